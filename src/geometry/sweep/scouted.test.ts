import { expect, test } from "vitest";
import { times } from "../../testing/work.ts";
import { RedBlackTree } from "../structures/red-black-tree.ts";
import { endpointEvents } from "./endpoint-events.ts";
import { findIntersectingPair } from "./find-intersecting-pair.ts";
import { LARGE_TREE, scouted } from "./scouted.ts";
import { compareAtEntry } from "./swept-segment.ts";

/** Long, disjoint, and entering in a scrambled order. */
const lanes = (n) =>
  times(n, (i) => [
    [(i * 7919) % n, 2 * i],
    [n + ((i * 104729) % n), 2 * i + 1],
  ]);

test.each([0, 1, 8, 9, 100])(
  "hands over the events of %i segments as they came",
  (n) => {
    const events = [...endpointEvents(lanes(n))];
    const status = new RedBlackTree(compareAtEntry);
    expect([...scouted(events, status)]).toEqual(events);
  },
);

test("a sweep with a large status finds its only pair", () => {
  const n = LARGE_TREE + 1000;
  const segments = lanes(n);
  expect(findIntersectingPair(segments)).toBeUndefined();
  const upright = [
    [n - 0.5, 1000],
    [n - 0.5, 1001],
  ];
  expect(findIntersectingPair([...segments, upright])).toEqual([
    500,
    n,
  ]);
});
