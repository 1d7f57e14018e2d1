import { splitSubscripts } from "../scene/text.ts";
import { known, type Paint } from "./palette.ts";
import { HALO, TYPE, type Drawing, type Ink, type Picture, type Pixel, type Text } from "./shapes.ts";
import { tag, type Attributes, type Tag } from "./tags.ts";
import { PLANE_WIDTH } from "./viewport.ts";

type Colouring = (paint: Paint) => string;

const followTheme: Colouring = (paint) => `var(--${known(paint)})`;

export function svgTag(picture: Picture, attributes: Attributes, colour = followTheme): Tag {
  return tag(
    "svg",
    {
      viewBox: `0 0 ${picture.width} ${picture.height}`,
      fill: "none",
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
      "text-anchor": "middle",
      ...attributes,
    },
    // Text is dear to lay out, so it is kept apart from the shapes, whose number changes with each step.
    [
      tag(
        "g",
        {},
        runsOf(picture.shapes.filter((shape) => shape.type !== "text")).flatMap((run) =>
          runTags(run, colour),
        ),
      ),
      tag(
        "g",
        {},
        textTags(
          picture.shapes.filter((shape) => shape.type === "text"),
          colour,
        ),
      ),
    ],
  );
}

/** So many shapes in a row, in one ink, become a single path. */
const LONG_RUN = 12;

function runsOf(shapes: readonly Drawing[]): Drawing[][] {
  const runs: Drawing[][] = [];
  shapes.forEach((shape, i) => {
    const last = shapes[i - 1];
    const continues =
      last &&
      !shape.tint &&
      !last.tint &&
      shape.type === last.type &&
      shape.stroke === last.stroke &&
      shape.width === last.width &&
      shape.dash === last.dash &&
      shape.fill === last.fill;
    if (continues) runs.at(-1)!.push(shape);
    else runs.push([shape]);
  });
  return runs;
}

function runTags(run: readonly Drawing[], colour: Colouring): Tag[] {
  const [first] = run;
  if (run.length >= LONG_RUN && run.every((shape) => isSpeckLike(shape, first)))
    return speckTags(run, colour);
  const ink = inkAttributes(first, colour);
  if (run.length >= LONG_RUN) return [tag("path", { d: run.map(outlineOf).join(""), ...ink })];
  return run.map((shape) =>
    shape.type === "disc"
      ? tag("circle", { cx: round(shape.at[0]), cy: round(shape.at[1]), r: round(shape.radius), ...ink })
      : tag("path", { d: outlineOf(shape), ...ink }),
  );
}

type Disc = Extract<Drawing, { type: "disc" }>;

/** The radius of a dot too small for its rim to matter where it overlaps another. */
const SPECK = 3.7;

function isSpeckLike(shape: Drawing, first: Drawing): shape is Disc {
  if (shape.type !== "disc" || first.type !== "disc") return false;
  return shape.radius === first.radius && shape.radius < SPECK && !!shape.fill && !shape.dash;
}

/** Specks are the round caps of strokes of no length, which cost the browser far less than arcs. */
function speckTags(run: readonly Disc[], colour: Colouring): Tag[] {
  const [{ radius, stroke, fill, width = 1 }] = run;
  const d = run.map(({ at }) => `M${pair(at)}h0`).join("");
  const layer = (paint: Paint, across: number): Tag =>
    tag("path", { d, stroke: colour(paint), "stroke-width": round(across) });
  return stroke
    ? [layer(stroke, 2 * radius + width), layer(fill!, 2 * radius - width)]
    : [layer(fill!, 2 * radius)];
}

function outlineOf(shape: Drawing): string {
  if (shape.type === "disc") {
    const radius = round(shape.radius);
    const half = `a${radius},${radius} 0 1 0 `;
    return `M${pair([shape.at[0] - radius, shape.at[1]])}${half}${2 * radius},0${half}${-2 * radius},0`;
  }
  let outline = "";
  for (const line of shape.lines) {
    for (let i = 0; i < line.length; i++) outline += (i === 0 ? "M" : " ") + pair(line[i]);
    if (shape.closed && line.length > 0) outline += "Z";
  }
  return outline;
}

/** Keyed by their words and in a steady order, so that text which has not changed is left alone. */
function textTags(texts: readonly Text[], colour: Colouring): Tag[] {
  const seen = new Map<string, number>();
  const keyed = texts.map((text) => {
    seen.set(text.text, (seen.get(text.text) ?? 0) + 1);
    return { ...textTag(text, colour), key: `${text.text} ${seen.get(text.text)}` };
  });
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1));
}

function inkAttributes({ stroke, width, dash, fill, tint }: Ink, colour: Colouring): Attributes {
  return {
    stroke: stroke && colour(stroke),
    "stroke-width": width && round(width),
    "stroke-dasharray": dash?.join(" "),
    fill: fill && colour(fill),
    "fill-opacity": tint,
  };
}

function textTag({ at, text, paint, size, alignRight, halo }: Text, colour: Colouring): Tag {
  const runs = splitSubscripts(text);
  const drop = round(size * TYPE.drop);
  const spans = runs.map(({ text, lowered }, i) =>
    tag(
      "tspan",
      lowered ? { dy: drop, "font-size": round(size * TYPE.subscript) } : { dy: i > 0 ? -drop : undefined },
      text,
    ),
  );
  const attributes = {
    x: round(at[0]),
    y: round(at[1] + size * TYPE.baseline),
    fill: colour(paint),
    "font-size": size,
    "text-anchor": alignRight ? "end" : undefined,
    ...(halo && {
      stroke: colour("surface"),
      "stroke-width": HALO.width,
      "stroke-opacity": HALO.opacity,
      "paint-order": "stroke",
    }),
  };
  return tag("text", attributes, runs.some((run) => run.lowered) ? spans : text);
}

function pair(pixel: Pixel): string {
  return `${written(pixel[0])},${written(pixel[1])}`;
}

/** Each tenth of a pixel across a picture. A crowd needs thousands, and writing a fraction is slow. */
const TENTHS = Array.from({ length: 10 * PLANE_WIDTH }, (_, tenths) => String(tenths / 10));

function written(value: number): string {
  return TENTHS[Math.round(value * 10)] ?? String(round(value));
}

export function round(value: number): number {
  return Math.round(value * 10) / 10;
}
