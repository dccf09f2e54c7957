// Finds long common stretches quickly, by comparing whole tokens. The result is good, but not surely the best.
import { bisect } from "./bisect";
import { Change, isOneSided } from "./change";
import { type Characters, Numbers, trim } from "./sequences";
import type { Tokenizer, Tokens } from "./tokens";

/** How many inserted and deleted tokens one search looks for. */
const MAX_EDITS = 256;

/** The longest series of `values` that rises, as indices. */
function longestRise(values: readonly number[]): number[] {
  const tails: number[] = [];
  const previous = new Int32Array(values.length);
  values.forEach((value, index) => {
    let low = 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if (values[tails[middle]] < value) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? tails[low - 1] : -1;
    tails[low] = index;
  });
  const series: number[] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index]) series.push(index);
  return series.reverse();
}

/** Pairs the tokens that occur once on each side of `box`, as far as they are in the same order on both. */
function uniquePairs({ a, b }: Numbers, box: Change): [number, number][] {
  function places(items: Int32Array, from: number, to: number): Map<number, number> {
    const found = new Map<number, number>();
    for (let index = from; index < to; index++) found.set(items[index], found.has(items[index]) ? -1 : index);
    return found;
  }
  const inB = places(b, box.fromB, box.toB);
  const pairs: [number, number][] = [];
  for (const [item, indexA] of places(a, box.fromA, box.toA))
    if (indexA >= 0 && (inB.get(item) ?? -1) >= 0) pairs.push([indexA, inB.get(item)!]);
  return longestRise(pairs.map((pair) => pair[1])).map((index) => pairs[index]);
}

class Matcher {
  /** How many more times a search may go far beyond `MAX_EDITS`. Unrelated texts would ask for it everywhere. */
  private wideSearches = 4;

  constructor(
    private readonly items: Numbers,
    private readonly deadline: number,
    private readonly pair: (indexA: number, indexB: number) => void,
  ) {}

  /** Reports the pairs of equal items in `outer`, in order. */
  match(outer: Change, tryUnique: boolean): void {
    const box = trim(this.items, outer);
    this.pairRun(outer.fromA, outer.fromB, box.fromA - outer.fromA);
    let rest: Change | null = box;
    for (; rest && !isOneSided(rest) && Date.now() <= this.deadline; tryUnique = false)
      rest = this.matchStart(rest, tryUnique);
    this.pairRun(box.toA, box.toB, outer.toA - box.toA);
  }

  private pairRun(indexA: number, indexB: number, length: number): void {
    for (let step = 0; step < length; step++) this.pair(indexA + step, indexB + step);
  }

  /** Matches a trimmed box, or the start of it. Returns the rest, trimmed, if there is any. */
  private matchStart(box: Change, tryUnique: boolean): Change | null {
    const { items } = this;
    const { fromA, toA, fromB, toB } = box;
    let cut = bisect(items, box, MAX_EDITS, this.deadline);
    const pairs = !cut.exact && tryUnique ? uniquePairs(items, box) : [];
    if (pairs.length > 0) {
      let [a, b] = [fromA, fromB];
      for (const [indexA, indexB] of pairs) {
        if (indexA > a && indexB > b) this.match(new Change(a, indexA, b, indexB), false);
        this.pair(indexA, indexB);
        [a, b] = [indexA + 1, indexB + 1];
      }
      this.match(new Change(a, toA, b, toB), false);
      return null;
    }
    // The forward search made half of the edits. Where it matched few items besides, look further once, then give up.
    for (let edits = MAX_EDITS; !cut.exact && cut.a - fromA + cut.b - fromB < edits;) {
      if (edits > MAX_EDITS || this.wideSearches-- <= 0) return null;
      cut = bisect(items, box, (edits *= 16), this.deadline);
    }
    this.match(new Change(fromA, cut.a, fromB, cut.b), false);
    const run = items.equalAfter(cut.a, cut.b, Math.min(toA - cut.a, toB - cut.b));
    this.pairRun(cut.a, cut.b, run);
    return new Change(cut.a + run, toA, cut.b + run, toB);
  }
}

/** The indices of the tokens that `other` has too. The rest cannot match, and would only lengthen the search. */
function sharedTokens({ hashes }: Tokens, other: Tokens): number[] {
  const present = new Set(other.hashes);
  const indices: number[] = [];
  for (let index = 0; index < hashes.length; index++) if (present.has(hashes[index])) indices.push(index);
  return indices;
}

/** Stretches of `box` that are equal on both sides, in order. */
export function findLandmarks(
  text: Characters,
  box: Change,
  tokenize: Tokenizer,
  deadline: number,
): Change[] {
  const a = tokenize(text.a, box.fromA, box.toA);
  const b = tokenize(text.b, box.fromB, box.toB);
  const [sharedA, sharedB] = [sharedTokens(a, b), sharedTokens(b, a)];
  const hashesOf = (tokens: Tokens, shared: number[]): Int32Array =>
    new Int32Array(shared).map((index) => tokens.hashes[index]);
  const runs: { fromA: number; toA: number; fromB: number; toB: number }[] = [];
  function pair(indexA: number, indexB: number): void {
    const [fromA, toA] = [a.starts[sharedA[indexA]], a.starts[sharedA[indexA] + 1]];
    const [fromB, toB] = [b.starts[sharedB[indexB]], b.starts[sharedB[indexB] + 1]];
    if (toA - fromA !== toB - fromB) return;
    const last = runs.at(-1);
    if (last?.toA === fromA && last.toB === fromB) [last.toA, last.toB] = [toA, toB];
    else runs.push({ fromA, toA, fromB, toB });
  }
  const items = new Numbers(hashesOf(a, sharedA), hashesOf(b, sharedB));
  new Matcher(items, deadline, pair).match(new Change(0, sharedA.length, 0, sharedB.length), true);
  return runs.map(({ fromA, toA, fromB }) => {
    const length = text.equalAfter(fromA, fromB, toA - fromA);
    return new Change(fromA, fromA + length, fromB, fromB + length);
  });
}

const SAMPLES = 48;
const SAMPLE_LENGTH = 10;

/** Whether any of some short samples of one side of a large `box` occurs in the other: far quicker than finding no landmarks. */
export function mayBeRelated(text: Characters, { fromA, toA, fromB, toB }: Change): boolean {
  const [short, long] = [text.a.slice(fromA, toA), text.b.slice(fromB, toB)].sort(
    (a, b) => a.length - b.length,
  );
  if (short.length < 50_000) return true;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const at = Math.floor((sample * short.length) / SAMPLES);
    if (long.includes(short.slice(at, at + SAMPLE_LENGTH))) return true;
  }
  return false;
}
