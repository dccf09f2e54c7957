import { appendChange, Change, type DiffConfig, isOneSided, slack, splitsPair } from "./change";
import { diff } from "./diff";

/** Unchanged text up to this long between two changes is more noise than help. */
const NOISE = 2;
/** The most characters by which a change grows to reach the edge of a word. */
const WORD_REACH = 7;
/** An insertion or deletion up to this long is a slip of the pen, and is shown as it is. */
const SLIP = 3;
const WORD_CHARACTER = /^[\p{Alphabetic}\p{Number}\p{Mark}]/u;

function isWordAt(text: string, pos: number): boolean {
  return pos >= 0 && WORD_CHARACTER.test(text.slice(splitsPair(text, pos) ? pos - 1 : pos, pos + 2));
}

function insideWord(text: string, pos: number): boolean {
  return splitsPair(text, pos) || (isWordAt(text, pos - 1) && isWordAt(text, pos));
}

/** Moves an insertion or deletion, by at most `back` or `on`, to where it covers whole lines, or else whole words. */
function slide(a: string, b: string, change: Change, back: number, on: number): Change {
  const [text, from, to] =
    change.fromA < change.toA ? [a, change.fromA, change.toA] : [b, change.fromB, change.toB];
  const [first, last] = [-slack(a, b, change, -1, back), slack(a, b, change, 1, on)];
  const startsLine = (pos: number): boolean => pos === 0 || text[pos - 1] === "\n";
  const fitsLines = (by: number): boolean => startsLine(from + by) && startsLine(to + by);
  const endsLine = (by: number): boolean => to + by === text.length && text[from + by] === "\n";
  const fitsWords = (by: number): boolean => !insideWord(text, from + by) && !insideWord(text, to + by);
  for (const fits of [fitsLines, endsLine, fitsWords])
    for (let distance = 0; distance <= Math.max(-first, last); distance++) {
      if (distance <= last && fits(distance)) return change.offset(distance);
      if (-distance >= first && fits(-distance)) return change.offset(-distance);
    }
  return change;
}

/** How far, up to `limit`, the edge of a change has to move in the direction `step` to be outside words. */
function toWordEdge(text: string, pos: number, step: number, limit: number): number {
  for (let distance = 0; distance <= Math.min(WORD_REACH, limit); distance++)
    if (!insideWord(text, pos + distance * step)) return distance;
  return limit <= WORD_REACH ? limit : 0;
}

function joinAcross(changes: readonly Change[], gap: number): Change[] {
  const joined: Change[] = [];
  for (const change of changes) appendChange(joined, change, gap);
  return joined;
}

/** Makes a diff of `a` and `b` easier to read, at the price of being longer. */
export function present(a: string, b: string, raw: readonly Change[]): Change[] {
  const changes = joinAcross(raw, 0);
  const result: Change[] = [];
  changes.forEach((change, index) => {
    const floor = result.at(-1)?.toA ?? 0;
    const ceiling = changes[index + 1]?.fromA ?? a.length;
    if (isOneSided(change)) change = slide(a, b, change, change.fromA - floor, ceiling - change.toA);
    const { fromA, toA, fromB, toB } = change;
    if (!isOneSided(change) || toA - fromA + toB - fromB > SLIP) {
      const before = toWordEdge(a, fromA, -1, fromA - floor);
      const after = toWordEdge(a, toA, 1, ceiling - toA);
      change = new Change(fromA - before, toA + after, fromB - before, toB + after);
    }
    appendChange(result, change, NOISE);
  });
  return result;
}

/** A `diff` for people to read: changes cover whole words and lines where they can, and close ones are joined. */
export function presentableDiff(a: string, b: string, config?: DiffConfig): readonly Change[] {
  return present(a, b, diff(a, b, config));
}
