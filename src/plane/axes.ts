import { ticks } from "d3-array";
import type { Axis, Scene } from "../scene/scene.ts";
import { textWidth, type Pixel, type Shape, type Text } from "./shapes.ts";
import type { Viewport } from "./viewport.ts";

const TICK_SIZE = 14;
/** The room that a grid leaves for its numbers. */
export const GRID_MARGIN = { left: 26, bottom: 24 };

const grids = { x: new WeakMap<Viewport, Shape[]>(), xy: new WeakMap<Viewport, Shape[]>() };

export function axesShapes(axes: Scene["axes"], view: Viewport): readonly Shape[] {
  if (axes === "none") return [];
  if (typeof axes === "object") return chartAxes(axes, view);
  const made = grids[axes === "x" ? "x" : "xy"];
  if (!made.has(view)) made.set(view, grid(view, axes !== "x"));
  return made.get(view)!;
}

function grid(view: Viewport, withY: boolean): Shape[] {
  const { width, height } = view;
  const [left, bottom] = view.toPoint([28, height - 26]);
  const [right, top] = view.toPoint([width - 12, 12]);
  const step = gridStep(right / 2 - left / 2);
  const [xs, ys] = [multiples(left, right, step), withY ? multiples(bottom, top, step) : []];
  const across = (x: number): number => view.toPixel([x, 0])[0];
  const down = (y: number): number => view.toPixel([0, y])[1];
  const column = (x: number): Pixel[] => [
    [across(x), 0],
    [across(x), height - GRID_MARGIN.bottom],
  ];
  const row = (y: number): Pixel[] => [
    [GRID_MARGIN.left, down(y)],
    [width, down(y)],
  ];
  const isZero = (value: number): boolean => value === 0;

  const widest = Math.max(0, ...xs.map((x) => textWidth(tickText(x), TICK_SIZE)));
  const stride = [2, 4, 10].find((n) => (n * (width - 40)) / xs.length > widest + 24) ?? 20;
  const every = (n: number) => (value: number) => Math.round(value / step) % n === 0;
  const fits = (x: number): boolean => Math.min(across(x), width - across(x)) > widest / 2;
  return [
    { type: "lines", lines: [...xs.map(column), ...ys.map(row)], stroke: "grid", width: 1 },
    {
      type: "lines",
      lines: withY ? [...xs.filter(isZero).map(column), ...ys.filter(isZero).map(row)] : [row(0)],
      stroke: "rule",
      width: 1.5,
    },
    ...xs
      .filter(every(stride))
      .filter(fits)
      .map((x) => tick([across(x), height - 12], tickText(x))),
    ...ys.filter(every(2)).map((y) => {
      const text = tickText(y);
      return tick([Math.max(21, textWidth(text, TICK_SIZE) + 3), down(y)], text, true);
    }),
  ];
}

/** 1, 2 or 5 times a power of ten; and 1 whenever that is legible, to show what points snap to. */
function gridStep(halfSpan: number): number {
  if (halfSpan >= 2 && halfSpan <= 13) return 1;
  const power = 10 ** Math.floor(Math.log10(halfSpan / 9));
  return power * ([1, 2, 5].find((factor) => halfSpan / (power * factor) <= 9) ?? 10);
}

function multiples(low: number, high: number, step: number): number[] {
  const [first, last] = [Math.ceil(low / step), Math.floor(high / step)];
  if (!Number.isSafeInteger(first) || !(last - first < 60)) return [];
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
}

function chartAxes(axes: { x: Axis; y: Axis }, view: Viewport): Shape[] {
  const { x, y } = view.inner;
  const [left, bottom] = view.toPixel([x[0], y[0]]);
  const [right, top] = view.toPixel([x[1], y[1]]);
  const xs = chartTicks(axes.x, x).map(({ value, text }) => ({ text, at: view.toPixel([value, y[0]])[0] }));
  const ys = chartTicks(axes.y, y).map(({ value, text }) => ({ text, at: view.toPixel([x[0], value])[1] }));
  const lines = [
    ...xs.map(({ at }): Pixel[] => [
      [at, top],
      [at, bottom],
    ]),
    ...ys.map(({ at }): Pixel[] => [
      [left, at],
      [right, at],
    ]),
  ];
  return [
    { type: "lines", lines, stroke: "grid", width: 1 },
    {
      type: "lines",
      lines: [
        [
          [left, top],
          [left, bottom],
          [right, bottom],
        ],
      ],
      stroke: "rule",
      width: 1.5,
    },
    ...xs.map(({ at, text }) => tick([at, bottom + 15], text)),
    ...ys.map(({ at, text }) => tick([left - 8, at], text, true)),
    tick([(left + right) / 2, bottom + 36], axes.x.title),
    tick([12 + textWidth(axes.y.title, TICK_SIZE) / 2, 17], axes.y.title),
  ];
}

function chartTicks(
  { log }: Axis,
  [low, high]: readonly [number, number],
): { value: number; text: string }[] {
  const powers = multiples(low - 1e-9, high + 1e-9, Math.max(1, Math.ceil((high - low) / 7)));
  const between = multiples(low - 1, high, 1).flatMap((power) =>
    [1, 2, 5].map((factor) => power + Math.log10(factor)),
  );
  const logs = powers.length >= 2 ? powers : between.filter((value) => value >= low && value <= high);
  return (log ? logs : ticks(low, high, 5)).map((value) => ({
    value,
    text: compact(log ? 10 ** value : value),
  }));
}

function compact(value: number): string {
  const size = Math.abs(value);
  if (size < 1e4 || size >= 1e9) return tickText(value);
  return size < 1e6 ? `${tickText(value / 1e3)}k` : `${tickText(value / 1e6)}M`;
}

function tickText(value: number): string {
  const rounded = Number(value.toPrecision(12));
  const [plain, short] = [String(rounded), rounded.toExponential()];
  const text =
    Math.abs(rounded) >= 1e9 || (Math.abs(rounded) >= 1e6 && short.length < plain.length) ? short : plain;
  return text.replaceAll("-", "−").replace("+", "");
}

function tick(at: Pixel, text: string, alignRight = false): Text {
  return { type: "text", at, text, paint: "soft", size: TICK_SIZE, alignRight, halo: true };
}
