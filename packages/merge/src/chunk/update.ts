import type { ChangeDesc, Text } from "@quoin/state";
import { Change, type DiffConfig, isOneSided, splitsPair } from "../diff/change";
import { Characters } from "../diff/sequences";
import type { Chunk } from "./chunk";
import type { ChunkList } from "./chunk-list";
import { firstWhere } from "./search";
import { fromOn, type Side, toOn } from "./side";
import { HUGE, windowsRound } from "./windows";

/** A small edit inside a huge change only stretches that, after a look at its ends in steps of this size. */
const RIM = 2000;

/** How many characters the sides of `box` have alike at the start (`step` 1) or the end (-1), read a rim at a time. */
function alike(a: Text, b: Text, box: Change, step: 1 | -1): number {
  const limit = Math.min(box.toA - box.fromA, box.toB - box.fromB);
  let run = 0;
  for (let same = RIM; same === RIM && run < limit; run += same) {
    const size = Math.min(RIM, limit - run);
    const [atA, atB] =
      step > 0 ? [box.fromA + run, box.fromB + run] : [box.toA - run - size, box.toB - run - size];
    const text = new Characters(a.sliceString(atA, atA + size), b.sliceString(atB, atB + size));
    same = step > 0 ? text.equalAfter(0, 0, size) : text.equalBefore(size, size, size);
  }
  const cuts = (doc: Text, pos: number): boolean =>
    pos > 0 && splitsPair(doc.sliceString(pos - 1, pos + 1), 1);
  const [posA, posB] = step > 0 ? [box.fromA + run, box.fromB + run] : [box.toA - run, box.toB - run];
  return run > 0 && (cuts(a, posA) || cuts(b, posB)) ? run - 1 : run;
}

/** The sides of `box` without what they start and end with alike, giving back part of a line to keep whole lines. */
function narrow(a: Text, b: Text, box: Change): Change {
  function trimFrom(start: number): Change {
    const rest = new Change(box.fromA + start, box.toA, box.fromB + start, box.toB);
    const end = alike(a, b, rest, -1);
    return new Change(rest.fromA, rest.toA - end, rest.fromB, rest.toB - end);
  }
  const start = alike(a, b, box, 1);
  const byLines = trimFrom(Math.max(0, a.lineAt(box.fromA + start).from - box.fromA));
  return isOneSided(byLines) ? byLines : trimFrom(start);
}

/** The chunks after `edits` to the document on `side`. `list` is empty, and has the new documents. */
export function updateChunks(
  chunks: readonly Chunk[],
  side: Side,
  edits: ChangeDesc,
  list: ChunkList,
  config?: DiffConfig,
): readonly Chunk[] {
  const { a, b } = list;
  const { length } = side === "a" ? a : b;
  if (edits.newLength !== length)
    throw new RangeError(
      `The changes make a document of length ${edits.newLength}, but document ${side.toUpperCase()} has length ${length}`,
    );
  if (edits.empty) return chunks;
  let growth = 0;

  /** Carries over what lies strictly between two old positions. */
  function keep(after: number, before: number): void {
    const [byA, byB] = side === "a" ? [growth, 0] : [0, growth];
    for (
      let index = firstWhere(chunks, (chunk) => toOn(side, chunk) > after);
      index < chunks.length;
      index++
    ) {
      const chunk = chunks[index];
      const base = fromOn(side, chunk);
      if (base >= before) break;
      if (base > after && toOn(side, chunk) < before) list.add(chunk.offset(byA, byB));
      else {
        const first = firstWhere(chunk.changes, (change) => base + fromOn(side, change) > after);
        const end = firstWhere(chunk.changes, (change) => base + toOn(side, change) >= before);
        list.addChanges(chunk.changes.slice(first, end), chunk.fromA + byA, chunk.fromB + byB, chunk.precise);
      }
    }
  }

  let done = -1;
  for (const { start, end, editSize, reach, growth: added } of windowsRound(
    edits,
    chunks,
    side,
    side === "a" ? b : a,
  )) {
    keep(done, start.edited);
    const [from, to] = [start.edited + growth, end.edited + (growth += added)];
    const box =
      side === "a"
        ? new Change(from, to, start.other, end.other)
        : new Change(start.other, end.other, from, to);
    const isHuge = (each: Change): boolean =>
      each.toA - each.fromA + each.toB - each.fromB > HUGE + 2 * (editSize + reach);
    const core = isHuge(box) && editSize < HUGE ? narrow(a, b, box) : box;
    if (core !== box && isHuge(core)) list.addChanges([core], 0, 0, isOneSided(core));
    else list.addDiff(core, config);
    done = end.edited;
  }
  keep(done, Infinity);
  return list.finish();
}
