import {
  samePoint,
  type Point,
  type Segment,
} from "../primitives/point.ts";
import { prefetch } from "../structures/prefetch.ts";
import { RedBlackTree } from "../structures/red-black-tree.ts";
import { sortedOrder } from "../structures/sorted-order.ts";
import { compareStops, stopAt, type Stop } from "./stop.ts";
import { toSwept, type SweptSegment } from "./swept-segment.ts";

const BLOCK = 64;

/**
 * The stops still to come, each once. The ends are known at the
 * start and are sorted then. Crossings wait in a tree.
 */
export class Schedule {
  readonly #segments: readonly SweptSegment[];
  /** 2i stands for the left end of segment i, 2i + 1 for its right. */
  readonly #ends: Uint32Array;
  readonly #crossings = new RedBlackTree(compareStops);
  #passed = 0;
  #nextEnd: Stop | undefined;

  constructor(segments: readonly Segment[]) {
    this.#segments = segments.map(toSwept);
    const xs = new Float64Array(2 * segments.length);
    const ys = new Float64Array(2 * segments.length);
    for (let end = 0; end < xs.length; end++) {
      const point = this.#pointOf(end);
      xs[end] = point[0];
      ys[end] = point[1];
    }
    this.#ends = sortedOrder(xs, ys);
    this.#nextEnd = this.#peekEnd();
  }

  /** Every crossing comes before the ends of its segments. */
  get isEmpty(): boolean {
    return !this.#nextEnd;
  }

  /** Adds a crossing, unless one is already waiting there. */
  add(crossing: Stop): void {
    this.#crossings.insert(crossing);
  }

  /** Removes the first stop, and says which segments start there. */
  next(): { stop: Stop; starting: SweptSegment[] } {
    const end = this.#nextEnd!;
    const crossing = this.#firstCrossing();
    if (crossing) {
      const order = compareStops(crossing, end);
      if (order <= 0) this.#crossings.delete(crossing);
      if (order < 0) return { stop: crossing, starting: [] };
    }
    return { stop: end, starting: this.#passEnds(end.point) };
  }

  #passEnds(point: Point): SweptSegment[] {
    const starting: SweptSegment[] = [];
    while (this.#nextEnd && samePoint(this.#nextEnd.point, point)) {
      const end = this.#ends[this.#passed++];
      if (end % 2 === 0) starting.push(this.#segments[end >> 1]);
      this.#nextEnd = this.#peekEnd();
    }
    return starting;
  }

  #firstCrossing(): Stop | undefined {
    let node = this.#crossings.root;
    while (node?.left) node = node.left;
    return node?.value;
  }

  #peekEnd(): Stop | undefined {
    if (this.#passed === this.#ends.length) return undefined;
    if (this.#passed % BLOCK === 0) this.#prefetchBlock();
    return stopAt(this.#pointOf(this.#ends[this.#passed]));
  }

  #prefetchBlock(): void {
    const ends = this.#ends.subarray(
      this.#passed,
      this.#passed + BLOCK,
    );
    for (const end of ends)
      prefetch(this.#segments[end >> 1].index);
    for (const end of ends) {
      const { left, right } = this.#segments[end >> 1];
      prefetch(left[0] + right[0]);
    }
  }

  #pointOf(end: number): Point {
    const { left, right } = this.#segments[end >> 1];
    return end % 2 === 0 ? left : right;
  }
}
