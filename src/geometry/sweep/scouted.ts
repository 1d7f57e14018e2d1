import { prefetch } from "../structures/prefetch.ts";
import type { RedBlackTree } from "../structures/red-black-tree.ts";
import type { EndpointEvent } from "./endpoint-events.ts";
import type { SweptSegment } from "./swept-segment.ts";

const BLOCK = 16;
/** A smaller tree stays in the processor's cache. */
export const LARGE_TREE = 50_000;

/**
 * The same events in the same order. A walk down a large tree waits
 * for memory at each node in turn. Scouting the next few walks side
 * by side fetches their nodes together.
 */
export function* scouted(
  events: Iterable<EndpointEvent>,
  status: RedBlackTree<SweptSegment>,
): Generator<EndpointEvent> {
  let block: EndpointEvent[] = [];
  for (const event of events) {
    if (block.push(event) < BLOCK) continue;
    if (status.size >= LARGE_TREE) scout(block, status);
    yield* block;
    block = [];
  }
  yield* block;
}

/** Takes each walk down a level, until all have reached a leaf. */
function scout(
  block: readonly EndpointEvent[],
  { root, compare }: RedBlackTree<SweptSegment>,
): void {
  const nodes = block.map(() => root);
  while (nodes.some((node) => node)) {
    for (const node of nodes)
      if (node) prefetch(node.value.top + node.value.bottom);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      if (!node) continue;
      const order = compare(block[i].segment, node.value);
      nodes[i] = order < 0 ? node.left : node.right;
    }
  }
}
