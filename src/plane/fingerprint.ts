import type { Shape } from "./shapes.ts";

/** Differences of less than one part in this many of a pixel go unnoticed. */
const FINENESS = 16;

/** A small integer that is the same for shapes that look the same, and almost never for others. */
export function fingerprint(shape: Shape): number {
  if (shape.type === "text") {
    const { at, text, paint, size, alignRight, halo } = shape;
    const look = mixWord(mixWord(mix(1, size + (alignRight ? 0.25 : 0) + (halo ? 0.5 : 0)), text), paint);
    return mix(mix(look, at[0]), at[1]) >> 1;
  }
  const { stroke = "", fill = "", width = 1, tint = 1, dash } = shape;
  let hash = mix(mix(mixWord(mixWord(2, stroke), fill), width), 100 * tint);
  if (dash) hash = dash.reduce(mix, hash);
  if (shape.type === "disc") return mix(mix(mix(hash, shape.radius), shape.at[0]), shape.at[1]) >> 1;
  for (const line of shape.lines) {
    hash = mix(hash, shape.closed ? -line.length : line.length);
    for (const pixel of line) hash = mix(mix(hash, pixel[0]), pixel[1]);
  }
  return hash >> 1;
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ (value * FINENESS), 0x9e3779b1);
  return product ^ (product >>> 15);
}

function mixWord(hash: number, word: string): number {
  for (let i = 0; i < word.length; i++) hash = mix(hash, word.charCodeAt(i));
  return mix(hash, -1);
}
