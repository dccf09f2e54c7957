// One document, the hub, is side B of a comparison with each of several others, the spokes.
import type { Chunk } from "../chunk/chunk";
import { firstWhere } from "../chunk/search";
import type { Extent } from "../chunk/side";

/** Lines in which any of the documents differ. Its positions are listed for each spoke, and then for the hub. */
export interface Region {
  from: number[];
  to: number[];
  /** For each spoke, whether it differs from the hub here. */
  differs: boolean[];
}

/** Joins the chunks that overlap or touch in the hub, from the hub's position `from` until one starts after `to`. */
export function regionsOf(spokes: readonly (readonly Extent[])[], from = 0, to = Infinity): Region[] {
  const reaching = (pos: number): number[] =>
    spokes.map((chunks) => firstWhere(chunks, (chunk) => chunk.toB >= pos));
  const startOf = (indices: number[]): number =>
    Math.min(...spokes.map((chunks, spoke) => chunks[indices[spoke]]?.fromB ?? Infinity));
  let next = reaching(from);
  while (startOf(next) < from) next = reaching((from = startOf(next)));

  const positions = (pos: number): number[] => [
    ...spokes.map((chunks, spoke) => pos + shiftAfter(chunks[next[spoke] - 1])),
    pos,
  ];
  const regions: Region[] = [];
  for (let end = startOf(next); end <= to && end < Infinity; end = startOf(next)) {
    const start = positions(end);
    const differs = spokes.map(() => false);
    while (startOf(next) <= end)
      spokes.forEach((chunks, spoke) => {
        if (!(chunks[next[spoke]]?.fromB <= end)) return;
        end = Math.max(end, chunks[next[spoke]++].toB);
        differs[spoke] = true;
      });
    regions.push({ from: start, to: positions(end), differs });
  }
  return regions;
}

function shiftAfter(chunk: Extent | undefined): number {
  return chunk ? chunk.toA - chunk.toB : 0;
}

/** The positions in all documents of the hub's `pos`, or null if a chunk covers or touches that. */
export function unchangedAt(spokes: readonly (readonly Chunk[])[], pos: number): number[] | null {
  const positions: number[] = [];
  for (const chunks of spokes) {
    const before = chunks[firstWhere(chunks, (chunk) => chunk.fromB > pos) - 1];
    if (before && before.toB >= pos) return null;
    positions.push(pos + shiftAfter(before));
  }
  return [...positions, pos];
}

/** The hub's position for one in a spoke; the end of the chunk for one inside a chunk. */
export function toHub(chunks: readonly Chunk[], pos: number): number {
  const before = chunks[firstWhere(chunks, (chunk) => chunk.fromA > pos) - 1];
  return Math.max(pos, before?.toA ?? 0) - shiftAfter(before);
}
