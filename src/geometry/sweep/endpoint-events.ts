import type { Segment } from "../primitives/point.ts";
import { prefetch } from "../structures/prefetch.ts";
import { sortedOrder } from "../structures/sorted-order.ts";
import { toSwept, type SweptSegment } from "./swept-segment.ts";

const BLOCK = 64;

/** The sweep line reaches one end of a segment. */
export interface EndpointEvent {
  readonly segment: SweptSegment;
  readonly end: "left" | "right";
}

/** Every end, by x, then left ends before right ends, then by y. */
export function endpointEvents(
  segments: readonly Segment[],
): Iterable<EndpointEvent> {
  const swept = segments.map(toSwept);
  const lefts = orderBy(swept, "left");
  const rights = orderBy(swept, "right");
  // Made on demand: keeping 2n objects costs more than the sort.
  return { [Symbol.iterator]: () => merge(swept, lefts, rights) };
}

/** The segments in the order of one end, and each end's x in turn. */
interface Ends {
  order: Uint32Array;
  xs: Float64Array;
}

function* merge(
  swept: readonly SweptSegment[],
  lefts: Ends,
  rights: Ends,
): Generator<EndpointEvent> {
  for (let entered = 0, gone = 0; gone < swept.length;) {
    if (
      entered < swept.length &&
      lefts.xs[entered] <= rights.xs[gone]
    ) {
      yield { segment: at(swept, lefts, entered++), end: "left" };
    } else {
      yield { segment: at(swept, rights, gone++), end: "right" };
    }
  }
}

/** The segment at a place in the order, fetched a block ahead. */
function at(
  swept: readonly SweptSegment[],
  { order }: Ends,
  place: number,
): SweptSegment {
  if (place % BLOCK === 0) {
    const to = Math.min(place + BLOCK, order.length);
    for (let i = place; i < to; i++) prefetch(swept[order[i]].top);
  }
  return swept[order[place]];
}

function orderBy(
  swept: readonly SweptSegment[],
  end: EndpointEvent["end"],
): Ends {
  const xs = new Float64Array(swept.length);
  const ys = new Float64Array(swept.length);
  for (let i = 0; i < swept.length; i++) {
    const point = swept[i][end];
    xs[i] = point[0];
    ys[i] = point[1];
  }
  const order = sortedOrder(xs, ys);
  return { order, xs: xs.map((_, i) => xs[order[i]]) };
}
