import { sum } from "d3-array";
import { fingerprint } from "./fingerprint.ts";
import type { Picture, Shape } from "./shapes.ts";

/** A picture in three layers, from the back. A still layer is missing if it is the same as last time. */
export interface Layers {
  stillLines?: Shape[];
  moving: Shape[];
  stillDots?: Shape[];
}

/** A shape that has lasted this many pictures is likely to stay. */
export const SETTLED_AGE = 8;
/** It takes this many settled shapes to pay for redrawing a still layer. */
export const WORTH_A_REDRAW = 16;
/** A longer path is drawn edge by edge, so that one corner can move without the rest. */
const MOST_CORNERS = 20;

/** Sorts the shapes of a changing picture into those that stay still and those that move. */
export class Stillness {
  #lines = new StillLayer();
  #dots = new StillLayer();

  layersOf({ shapes, firstDot = shapes.length }: Picture): Layers {
    const moving: Shape[] = [];
    const stillLines = this.#lines.sift(shapes.slice(0, firstDot).flatMap(inPieces), moving);
    const stillDots = this.#dots.sift(shapes.slice(firstDot), moving);
    return { stillLines, moving, stillDots };
  }
}

function inPieces(shape: Shape): Shape | Shape[] {
  if (shape.type !== "lines" || shape.fill || shape.dash || shape.lines.length !== 1) return shape;
  const [line] = shape.lines;
  if (line.length <= MOST_CORNERS) return shape;
  const edges = line.map((to, i) => ({ ...shape, lines: [[line.at(i - 1)!, to]], closed: false }));
  return shape.closed ? edges : edges.slice(1);
}

class StillLayer {
  /** The fingerprints of the layer's shapes, and their sum. */
  #held: Set<number> | undefined;
  #total = 0;
  /** How many pictures in a row each moving shape has been in. */
  #ages = new Map<number, number>();

  /** Adds to `moving` the shapes that the layer will not hold. Gives the others, if they are not what it held. */
  sift(shapes: readonly Shape[], moving: Shape[]): Shape[] | undefined {
    const prints = shapes.map(fingerprint);
    const isFirst = !this.#held;
    const held = (this.#held ??= new Set(prints));
    const ages = new Map<number, number>();
    for (const print of prints) if (!held.has(print)) ages.set(print, (this.#ages.get(print) ?? 0) + 1);
    this.#ages = ages;
    const settled = [...ages.keys()].filter((print) => ages.get(print)! >= SETTLED_AGE);
    if (settled.length >= WORTH_A_REDRAW) for (const print of settled) ages.delete(print);

    shapes.forEach((shape, i) => ages.has(prints[i]) && moving.push(shape));
    const still = prints.filter((print) => !ages.has(print));
    if (!isFirst && sum(still) === this.#total) return undefined;
    this.#held = new Set(still);
    this.#total = sum(still);
    return shapes.filter((_, i) => !ages.has(prints[i]));
  }
}
