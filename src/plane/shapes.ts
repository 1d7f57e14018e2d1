import type { Paint } from "./palette.ts";

/** A place in the picture, measured right and down from its top left corner. */
export type Pixel = readonly [x: number, y: number];

export interface Size {
  width: number;
  height: number;
}

export interface Ink {
  stroke?: Paint;
  width?: number;
  dash?: readonly number[];
  fill?: Paint;
  /** The opacity of the fill. */
  tint?: number;
}

export interface Text {
  type: "text";
  /** The middle of the words, or of their right edge. */
  at: Pixel;
  text: string;
  paint: Paint;
  size: number;
  alignRight?: boolean;
  halo?: boolean;
}

/** All that a picture is made of, so that SVG and TikZ each have three things to draw. */
export type Shape =
  | ({ type: "lines"; lines: readonly (readonly Pixel[])[]; closed?: boolean } & Ink)
  | ({ type: "disc"; at: Pixel; radius: number } & Ink)
  | Text;

export type Drawing = Exclude<Shape, Text>;

/** As shares of a text's size: how far its baseline is below its middle, and a subscript's size and drop. */
export const TYPE = { baseline: 0.33, subscript: 0.75, drop: 0.2 };

/** The rim of background that keeps a label legible over lines. */
export const HALO = { width: 3, opacity: 0.8 };

export interface Picture extends Size {
  shapes: Shape[];
  /** Where the axes, tints and lines end among the shapes, and the dots and labels begin. */
  firstDot?: number;
}

/** An estimate, so that the build and every browser lay a picture out alike. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const letter of text) {
    ems += /[ ,.:()ijlftr₀-₉]/.test(letter) ? 0.33 : /[A-Zmw→]/.test(letter) ? 0.66 : 0.53;
  }
  return ems * size;
}
