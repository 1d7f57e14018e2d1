import * as fc from "fast-check";
import { expect, test } from "vitest";
import { dot, path, segment } from "../scene/marks.ts";
import { ROLES } from "../scene/scene.ts";
import { gridPoint } from "../testing/arbitraries.ts";
import { layOut } from "./layout.ts";
import { SETTLED_AGE, Stillness, WORTH_A_REDRAW } from "./stillness.ts";
import { viewportOf } from "./viewport.ts";

const view = viewportOf({ x: [0, 30], y: [0, 20] }, { width: 480, height: 400 });
const pictureOf = (marks) => layOut({ marks, axes: "none" }, view);
const row = (n, y) => Array.from({ length: n }, (_, x) => [x, y]);
const asText = (shapes) => shapes.map((shape) => JSON.stringify(shape)).sort();

test("the three layers always add up to the picture", async () => {
  const role = fc.constantFrom(...ROLES);
  const mark = fc.oneof(
    fc.tuple(gridPoint(3), role, fc.constantFrom("a", "b", undefined)).map((args) => dot(...args)),
    fc.tuple(fc.tuple(gridPoint(3), gridPoint(3)), role).map((args) => segment(...args)),
  );
  const edits = fc.array(fc.tuple(fc.nat(40), mark), { maxLength: 60, size: "max" });
  await fc.assert(
    fc.property(fc.array(mark, { maxLength: 10 }), edits, (marks, changes) => {
      const stillness = new Stillness();
      let [back, front] = [[], []];
      for (const [place, change] of changes) {
        marks = marks.toSpliced(place, 1, change);
        const picture = pictureOf(marks);
        const { stillLines = back, moving, stillDots = front } = stillness.layersOf(picture);
        [back, front] = [stillLines, stillDots];
        expect(asText([...back, ...moving, ...front])).toEqual(asText(picture.shapes));
      }
    }),
    { numRuns: 40 },
  );
});

test("moving one corner of a long path redraws only its dot and its two edges", () => {
  const stillness = new Stillness();
  const layersAt = (y) => {
    const points = row(30, 0).with(10, [10, y]);
    return stillness.layersOf(pictureOf([path(points), ...points.map((point) => dot(point))]));
  };
  const first = layersAt(1);
  expect([first.stillLines.length, first.moving.length, first.stillDots.length]).toEqual([29, 0, 30]);
  layersAt(2);
  const { stillLines, moving, stillDots } = layersAt(3);
  expect([stillLines, stillDots]).toEqual([undefined, undefined]);
  expect(moving.map(({ type }) => type)).toEqual(["lines", "lines", "disc"]);
});

test("many shapes that change once, and then stay, count as still again", () => {
  const stillness = new Stillness();
  const movingAt = (y) =>
    stillness.layersOf(pictureOf(row(WORTH_A_REDRAW, y).map((point) => dot(point)))).moving.length;
  movingAt(0);
  const counts = Array.from({ length: SETTLED_AGE }, () => movingAt(1));
  expect(counts.slice(-2)).toEqual([WORTH_A_REDRAW, 0]);
});
