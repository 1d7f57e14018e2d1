import { isPoint } from "../geometry/primitives/check.ts";
import type { Point } from "../geometry/primitives/point.ts";
import { allIntersections, type Intersection } from "../geometry/sweep/all-intersections.ts";
import { dot } from "../scene/marks.ts";
import type { Bounds } from "../scene/scene.ts";
import { count, list } from "../scene/text.ts";
import type { Input, InputShape, Random } from "./input.ts";
import { segmentMarks } from "./intersecting-pair.ts";
import type { Problem } from "./problem.ts";
import { randomInteger, roomFor, SEGMENTS } from "./shapes.ts";

/** How far a reader's point may be from the book's, as a share of the largest coordinate. */
const LEEWAY = 1e-9;

/** Segments no longer than `bounds` is wide, so that each crosses only a few however many there are. */
function tangle(random: Random, size: number, bounds: Bounds): Point[] {
  const { x, y } = roomFor(2 * size, bounds);
  const span = bounds.x[1] - bounds.x[0];
  return Array.from({ length: size }, (): Point[] => {
    const width = randomInteger(random, [0.4 * span, 0.9 * span]);
    const left = randomInteger(random, [x[0], x[1] - width]);
    const from = randomInteger(random, y);
    const to = randomInteger(random, [Math.max(y[0], from - span), Math.min(y[1], from + span)]);
    return [
      [left, from],
      [left + width, to],
    ];
  }).flat();
}

export const TANGLED_SEGMENTS: InputShape = { ...SEGMENTS, random: tangle };

/** "a×b", or "a×b×c", or "a×b×…×h" for more than four. */
export function meetingName(indices: readonly number[], { segments, name }: Input): string {
  const names = indices.toSorted((i, j) => i - j).map((index) => name(segments[index]));
  return (names.length > 4 ? [names[0], names[1], "…", names.at(-1)] : names).join("×");
}

export function meetingList(entries: readonly Intersection[], input: Input, most = 4): string {
  return list(
    entries.map(({ segments }) => meetingName(segments, input)),
    most,
  );
}

/** Those of `entries` that are not among `others`. */
export function entriesNotIn(
  entries: readonly Intersection[],
  others: readonly Intersection[],
  { points }: Input,
): Intersection[] {
  const leeway = LEEWAY * Math.max(0, ...points.flat().map(Math.abs));
  const keyOf = ({ segments }: Intersection): string => segments.toSorted((i, j) => i - j).join();
  const places = new Map<string, Point[]>();
  for (const other of others) places.set(keyOf(other), [...(places.get(keyOf(other)) ?? []), other.point]);
  const isNear = (p: Point, q: Point): boolean => Math.hypot(p[0] - q[0], p[1] - q[1]) <= leeway;
  return entries.filter((entry) => !places.get(keyOf(entry))?.some((point) => isNear(point, entry.point)));
}

/** A mistake's picture asks three times for each input. */
const answers = new WeakMap<Input["segments"], readonly Intersection[]>();

function solve({ segments }: Input): readonly Intersection[] {
  if (!answers.has(segments)) answers.set(segments, allIntersections(segments));
  return answers.get(segments)!;
}

export const ALL_INTERSECTIONS: Problem<readonly Intersection[]> = {
  shape: TANGLED_SEGMENTS,
  solve,
  expects: "an array of { point, segments } entries, each a point and a list of indices",
  isAnswer(value, { segments }) {
    const isIndex = (index: unknown): boolean => typeof index === "number" && index in segments;
    const isEntry = (entry: Partial<Intersection> | undefined): boolean =>
      isPoint(entry?.point) && Array.isArray(entry.segments) && Array.from(entry.segments).every(isIndex);
    return Array.isArray(value) && Array.from(value).every(isEntry);
  },
  /** Each entry once. The entries, and the indices within one, may come in any order. */
  isRight(answer, input) {
    const right = solve(input);
    return answer.length === right.length && entriesNotIn(right, answer, input).length === 0;
  },
  describe: (entries, input) =>
    entries.length === 0 ? "no points" : `${count(entries.length, "point")}, ${meetingList(entries, input)}`,
  draw(entries, input, role) {
    const lines = input.segments.flatMap((ends) => segmentMarks(ends, "plain", input.name(ends)));
    if (role !== "rejected") return [...lines, ...entries.map(({ point }) => dot(point, role))];
    // In a wrong answer, only what is missed or false is crossed out.
    const right = solve(input);
    const wrong = new Set(entriesNotIn(entries, right, input));
    return [
      ...lines,
      ...entries.map((entry) =>
        wrong.has(entry)
          ? dot(entry.point, role, `says ${meetingName(entry.segments, input)}`)
          : dot(entry.point, "accepted"),
      ),
      ...entriesNotIn(right, entries, input).map(({ point }) => dot(point, role, "missed")),
    ];
  },
};
