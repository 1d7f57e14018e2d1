import {
  compareYX,
  samePoint,
  type Point,
} from "../primitives/point.ts";
import { sortInto } from "../structures/sorted-order.ts";

/** For so few, making typed arrays costs more than it saves. */
const FEW = 64;

/** The first copy of each point, by y and then by x. */
export function bottomToTop(points: readonly Point[]): Point[] {
  if (points.length > FEW) return byRadixSort(points);
  return points
    .toSorted(compareYX)
    .filter((p, i, all) => i === 0 || !samePoint(p, all[i - 1]));
}

/** Several times as fast as a comparator, on many points. */
function byRadixSort(points: readonly Point[]): Point[] {
  const n = points.length;
  // One buffer, since each large one can set off a full collection.
  const memory = new ArrayBuffer(32 * n);
  const xs = new Float64Array(memory, 0, n);
  const ys = new Float64Array(memory, 8 * n, n);
  const order = new Uint32Array(memory, 16 * n, n);
  for (let i = 0; i < n; i++) {
    xs[i] = points[i][0];
    ys[i] = points[i][1];
  }
  sortInto(order, new Uint32Array(memory, 20 * n), ys, xs);
  const sorted = new Array<Point>(n);
  let count = 0;
  for (let k = 0; k < n; k++) {
    const i = order[k];
    const isCopy =
      k > 0 &&
      ys[i] === ys[order[k - 1]] &&
      xs[i] === xs[order[k - 1]];
    if (!isCopy) sorted[count++] = points[i];
  }
  sorted.length = count;
  return sorted;
}
