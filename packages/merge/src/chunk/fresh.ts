import type { Chunk } from "./chunk";

/** How many chunks at the start and at the end of `after` are those of `before`, moved at most. */
export function survivors(before: readonly Chunk[], after: readonly Chunk[]): { head: number; tail: number } {
  const limit = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < limit && before[head].changes === after[head].changes) head++;
  while (
    head + tail < limit &&
    before[before.length - 1 - tail].changes === after[after.length - 1 - tail].changes
  )
    tail++;
  return { head, tail };
}
