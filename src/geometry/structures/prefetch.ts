const sink = /* @__PURE__ */ new Float64Array(1);

/**
 * Uses a number, so that the compiler cannot drop the read that
 * gave it. A large input lies scattered in memory, and an algorithm
 * waits for each piece in turn. A short loop of such reads, just
 * before, lets the processor fetch many pieces at once.
 */
export function prefetch(value: number): void {
  sink[0] += value;
}
