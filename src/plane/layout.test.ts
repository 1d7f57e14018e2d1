import { expect, test } from "vitest";
import { arrow, dot, segment, vertical } from "../scene/marks.ts";
import { layOut } from "./layout.ts";
import { svgTag } from "./svg.ts";
import { viewportOf } from "./viewport.ts";

const view = viewportOf({ x: [0, 25], y: [0, 20] }, { width: 480, height: 400 });
const points = Array.from({ length: 500 }, (_, i) => [i % 25, Math.floor(i / 25)]);
const pictureOf = (marks) => layOut({ marks, axes: "none" }, view);
const drawnElements = (marks) => svgTag(pictureOf(marks), {}).content[0].content;

test("a few guides are dashed, and a fan of them is not", () => {
  const dashes = (n) =>
    pictureOf(points.slice(1, n + 1).map((point) => segment([[0, 0], point], "guide"))).shapes.filter(
      ({ dash }) => dash,
    );
  expect(dashes(16)).toHaveLength(16);
  expect(dashes(17)).toEqual([]);
});

test("500 arrows are two paths, and none is lost", () => {
  const paths = drawnElements(points.map(([x, y]) => arrow([x, y], [x + 1, y + 1])));
  expect(paths.map(({ attributes }) => attributes.d.match(/M/g).length)).toEqual([500, 500]);
});

test("500 dots are a rim and a middle, each in the dot's place", () => {
  const marks = points.map((point) => dot(point));
  const [{ radius, width }] = pictureOf(marks).shapes;
  const [rim, middle] = drawnElements(marks).map(({ attributes }) => attributes);
  expect(rim["stroke-width"]).toBeCloseTo(2 * radius + width, 1);
  expect(middle["stroke-width"]).toBeCloseTo(2 * radius - width, 1);
  const places = [...middle.d.matchAll(/M([\d.]+),([\d.]+)/g)].map(([, x, y]) =>
    view.toPoint([Number(x), Number(y)]),
  );
  expect(places.map((place) => place.map((value) => Math.abs(Math.round(value))))).toEqual(points);
});

test("among 500 names, those in play keep their labels", () => {
  const roleOf = (i) => (i === 260 ? "active" : i === 110 ? "candidate" : i % 20 === 0 ? "left" : "plain");
  const { shapes } = pictureOf(points.map((point, i) => dot(point, roleOf(i), `n${i}`)));
  expect(shapes.filter(({ type }) => type === "text").map(({ text }) => text)).toEqual(["n260", "n110"]);
});

const labelsOf = (marks) => pictureOf(marks).shapes.filter(({ type }) => type === "text");

test("repeated segments share one label, whichever way they run", () => {
  const [p, q] = [
    [2, 2],
    [20, 9],
  ];
  expect(labelsOf([segment([p, q], "plain", "a"), segment([q, p], "active", "b")])).toMatchObject([
    { text: "a, b", paint: "active" },
  ]);
});

test("a segment is not named where another crosses it", () => {
  const [x, y] = view.toPixel([12, 10]);
  const labels = labelsOf([
    segment(
      [
        [2, 8],
        [22, 12],
      ],
      "plain",
      "a",
    ),
    segment(
      [
        [2, 12],
        [22, 8],
      ],
      "plain",
      "b",
    ),
  ]);
  expect(labels.map(({ at }) => Math.hypot(at[0] - x, at[1] - y) > 40)).toEqual([true, true]);
});

test("an endless line stops short of the axis numbers", () => {
  const { shapes } = layOut({ marks: [vertical(0)] }, view);
  const lowest = Math.max(...shapes.at(-1).lines[0].map(([, y]) => y));
  const zero = shapes.find(({ text, alignRight }) => text === "0" && !alignRight);
  expect(lowest).toBeLessThan(zero.at[1] - zero.size / 2);
  expect(lowest).toBeGreaterThan(view.toPixel([0, 0])[1]);
});

test("of two dots close together, each is the nearer to its own label", () => {
  const pair = [
    [12, 18],
    [12.8, 18],
  ];
  const labels = labelsOf([vertical(12.4, "plain"), dot(pair[0], "plain", "L"), dot(pair[1], "plain", "R")]);
  const [middle] = view.toPixel([12.4, 0]);
  expect(labels.map(({ text, at }) => [text, at[0] < middle])).toEqual([
    ["L", true],
    ["R", false],
  ]);
});

test("given its old place, a label keeps it until its own mark moves", () => {
  const places = new Map();
  const labelOf = (marks, remembered) =>
    layOut({ marks, axes: "none" }, view, remembered).shapes.find(({ text }) => text === "A").at;
  const named = dot([5, 5], "plain", "A");
  const first = labelOf([named], places);
  const intruder = dot(view.toPoint(first));
  expect(labelOf([named, intruder])).not.toEqual(first);
  expect(labelOf([named, intruder], places)).toEqual(first);
  const moved = dot([15, 9], "plain", "A");
  expect(labelOf([moved], places)).toEqual(labelOf([moved]));
});
