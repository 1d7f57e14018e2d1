import { boxAround, boxOf, cuts, grown, holds, isWithin, overlap, type Box } from "./boxes.ts";
import { fingerprint } from "./fingerprint.ts";
import type { Paint } from "./palette.ts";
import { textWidth, type Pixel, type Size, type Text } from "./shapes.ts";

export const LABEL_SIZE = 17;

/** Where a label might go: just clear of `at`, in the direction `away`. */
export interface Perch {
  at: Pixel;
  away: Pixel;
  gap: number;
  /** Whether `at` is one of many places along a line. */
  isAlong?: boolean;
}

export interface Label {
  text: string;
  paint: Paint;
  emphasis: number;
  /** From the best to the worst. Asked for only if the label is to be shown. */
  perches(): readonly Perch[];
}

export type Edge = readonly [Pixel, Pixel];

export interface Obstacles {
  dots: Pixel[];
  edges: Edge[];
  /** Thin lines, which matter less. */
  guides: Edge[];
  texts: Text[];
}

const MOST_LABELS = 40;
/** Among more named marks than this, each label hides several of them. */
const THRONG = 150;
const MOST_LABELS_IN_A_THRONG = 16;
/** Each keeps fewer labels than the last. */
const SIEVES: ((label: Label) => boolean)[] = [
  () => true,
  ({ emphasis }) => emphasis >= 2,
  ({ paint }) => paint === "active" || paint === "candidate",
  ({ paint }) => paint === "active",
];
const DOT_REACH = 6;
const DOT_COST = 40;
const EDGE_COST = 9;
const GUIDE_COST = 5;
/** For standing so near other words that they read as one. */
const HUDDLE_COST = 8;
/** For standing where it could be taken to name another dot or line. */
const DOUBT_COST = 12;
const DOUBT_REACH = 9;

/** Where labels stood in the last picture, by what they name and how wide they are. */
export type LabelPlaces = Map<number, Box>;

/** The words placed so far, and the space about each. */
interface Taken {
  boxes: Box[];
  surrounds: Box[];
}

/**
 * Gives each label its least cluttered perch. One that must hit another label or leave the frame is dropped.
 * One whose mark has not moved keeps its place in `places`, which is brought up to date.
 */
export function placeLabels(
  labels: readonly Label[],
  obstacles: Obstacles,
  frame: Size,
  places?: LabelPlaces,
): Text[] {
  const boxes = obstacles.texts.map(boxOf);
  const taken = { boxes, surrounds: boxes.map((box) => grown(box, 7)) };
  const before = new Map(places);
  places?.clear();
  const placed: Text[] = [];
  for (const label of worthShowing(labels)) {
    const { text, paint } = label;
    const halfWidth = textWidth(text, LABEL_SIZE) / 2 + 1;
    const perches = label.perches();
    const key = fingerprint({ type: "disc", at: perches[0].at, radius: halfWidth });
    const old = before.get(key);
    const best =
      old && !boxes.some((other) => overlap(old, other))
        ? old
        : bestBox(perches, halfWidth, taken, obstacles, frame);
    if (!best) continue;
    places?.set(key, best);
    taken.boxes.push(best);
    taken.surrounds.push(grown(best, 4));
    placed.push({ type: "text", at: [best.x, best.y], text, paint, size: LABEL_SIZE, halo: true });
  }
  return placed;
}

function bestBox(
  perches: readonly Perch[],
  halfWidth: number,
  taken: Taken,
  obstacles: Obstacles,
  frame: Size,
): Box | undefined {
  const boxes = perches.map((perch) => perchedBox(perch, halfWidth, LABEL_SIZE * 0.46));
  const near = obstaclesIn(grown(boxAround(boxes), DOUBT_REACH), obstacles);
  let best: Box | undefined;
  let least = Infinity;
  for (let rank = 0; rank < boxes.length && rank < least; rank++) {
    const box = boxes[rank];
    const isHuddled = taken.surrounds.some((space) => overlap(box, space));
    if (!isWithin(box, frame) || (isHuddled && taken.boxes.some((other) => overlap(box, other)))) continue;
    const cost = rank + clutter(box, near) + doubt(perches[rank], box, near) + (isHuddled ? HUDDLE_COST : 0);
    if (cost < least) [best, least] = [box, cost];
  }
  return best;
}

/** In a crowd, only the marks that the step is about keep their names. */
function worthShowing(labels: readonly Label[]): Label[] {
  const most = labels.length > THRONG ? MOST_LABELS_IN_A_THRONG : MOST_LABELS;
  for (const isKept of SIEVES) {
    const kept = labels.filter(isKept);
    if (kept.length <= most) return kept.sort((a, b) => b.emphasis - a.emphasis);
  }
  return [];
}

function perchedBox({ at, away: [dx, dy], gap }: Perch, halfWidth: number, halfHeight: number): Box {
  const lean = (share: number): number => Math.max(-1, Math.min(1, share * 1.3));
  return {
    x: at[0] + dx * gap + lean(dx) * halfWidth,
    y: at[1] + dy * gap + lean(dy) * halfHeight,
    halfWidth,
    halfHeight,
  };
}

function obstaclesIn(box: Box, { dots, edges, guides, texts }: Obstacles): Obstacles {
  const isCut = (edge: Edge): boolean => cuts(edge[0], edge[1], box);
  const reach = grown(box, DOT_REACH);
  return {
    dots: dots.filter((dot) => holds(reach, dot)),
    edges: edges.filter(isCut),
    guides: guides.filter(isCut),
    texts,
  };
}

function dotsBy(box: Box, dots: readonly Pixel[]): number {
  const reach = grown(box, DOT_REACH);
  return dots.reduce((count, dot) => count + Number(holds(reach, dot)), 0);
}

function cutting(box: Box, edges: readonly Edge[]): number {
  return edges.reduce((count, edge) => count + Number(cuts(edge[0], edge[1], box)), 0);
}

function clutter(box: Box, { dots, edges, guides }: Obstacles): number {
  return dotsBy(box, dots) * DOT_COST + cutting(box, edges) * EDGE_COST + cutting(box, guides) * GUIDE_COST;
}

function doubt({ at: [x, y], isAlong }: Perch, box: Box, near: Obstacles): number {
  if (isAlong) {
    const around = grown(box, DOUBT_REACH);
    // One of the edges is its own.
    return (dotsBy(around, near.dots) + Math.max(0, cutting(around, near.edges) - 1)) * DOUBT_COST;
  }
  const own = Math.hypot(x - box.x, y - box.y);
  const isRival = (dot: Pixel): boolean =>
    (dot[0] !== x || dot[1] !== y) && Math.hypot(dot[0] - box.x, dot[1] - box.y) < own + 3;
  return near.dots.some(isRival) ? DOUBT_COST : 0;
}
