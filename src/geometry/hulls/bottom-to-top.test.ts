import * as fc from "fast-check";
import { expect, test } from "vitest";
import { gridPoints } from "../../testing/arbitraries.ts";
import { bottomToTop } from "./bottom-to-top.ts";

test.each([20, 400])(
  "gives the first copy of each of up to %i points, by y and then x",
  async (most) => {
    await fc.assert(
      fc.property(gridPoints(most, 4), (points) => {
        const cells = Array.from({ length: 25 }, (_, i) =>
          points.findIndex(([x, y]) => 5 * y + x === i),
        );
        expect(
          bottomToTop(points).map((point) => points.indexOf(point)),
        ).toEqual(cells.filter((first) => first >= 0));
      }),
    );
  },
);
