import { bisect } from "./bisect";
import { appendChange, Change, type DiffConfig, isOneSided, slack, splitsPair } from "./change";
import { findLandmarks, mayBeRelated } from "./landmarks";
import { Characters, trim } from "./sequences";
import { lineTokens, wordTokens } from "./tokens";

/** Without a scan limit, a stretch with more changed characters than this is first divided at landmarks. */
const EXACT_EDITS = 2000;
/** Common text this long is no accident, and a shortest diff all but surely keeps it. */
const SURE_LENGTH = 32;
const TOKENIZERS = [lineTokens, wordTokens];

/** Changes, and the stretches among them that were given up on. */
export interface DiffResult {
  changes: readonly Change[];
  rough: readonly Change[];
}

const lengthOf = (run: Change): number => run.toA - run.fromA;

/** Keeps the sure runs, and of the others just enough that no exact search gets long. */
function thinOut(runs: readonly Change[]): Change[] {
  const kept: Change[] = [];
  for (const run of runs)
    if (lengthOf(run) >= SURE_LENGTH || run.fromA - (kept.at(-1) ?? runs[0]).toA > EXACT_EDITS / 2)
      kept.push(run);
  return kept;
}

/** Drops runs that lie far off the course of those before them and add up to little, such as blank lines matched by chance. */
function withoutStrays(runs: readonly Change[], box: Change): Change[] {
  const drift = (run: Change, before: Change): number =>
    Math.abs(run.fromA - run.fromB - (before.fromA - before.fromB));
  const kept: Change[] = [];
  runs.forEach((run, index) => {
    const needed = Math.min(SURE_LENGTH, drift(run, kept.at(-1) ?? box) / 4);
    let length = lengthOf(run);
    for (
      let next = index + 1;
      length < needed && next < runs.length && drift(runs[next], run) <= 4 * SURE_LENGTH;
      next++
    )
      length += lengthOf(runs[next]);
    if (length >= needed) kept.push(run);
  });
  return kept;
}

class Differ implements DiffResult {
  readonly changes: Change[] = [];
  readonly rough: Change[] = [];
  private readonly deadline: number;
  private readonly scanLimit: number;

  constructor(
    private readonly text: Characters,
    { scanLimit = Infinity, timeout }: DiffConfig,
  ) {
    this.scanLimit = scanLimit;
    this.deadline = timeout ? Date.now() + timeout : Infinity;
  }

  /** `level` is the index of the first tokenizer that has not been tried on this stretch. */
  compare(outer: Change, level: number): void {
    const box = trim(this.text, outer);
    if (isOneSided(box)) return appendChange(this.changes, box);
    if (Date.now() > this.deadline) return this.giveUp(box);
    if (this.findInside(box)) return;
    const limited = this.scanLimit < Infinity;
    if (this.divide(box, limited ? this.scanLimit : EXACT_EDITS, level)) return;
    if (limited && !mayBeRelated(this.text, box)) return this.giveUp(box);
    for (; level < TOKENIZERS.length && Date.now() <= this.deadline; level++)
      if (this.divideAtLandmarks(box, level)) return;
    if (limited || !this.divide(box, Infinity, level)) this.giveUp(box);
  }

  private giveUp(box: Change): void {
    appendChange(this.changes, box);
    this.rough.push(box);
  }

  /** Settles a box whose shorter side is part of the longer, or is one character that is not. */
  private findInside(box: Change): boolean {
    const { fromA, toA, fromB, toB } = box;
    const [a, b] = [this.text.a.slice(fromA, toA), this.text.b.slice(fromB, toB)];
    const length = Math.min(a.length, b.length);
    const at = a.length > length ? a.indexOf(b) : b.indexOf(a);
    if (at >= 0) {
      const [startA, startB] = a.length > length ? [fromA + at, fromB] : [fromA, fromB + at];
      appendChange(this.changes, new Change(fromA, startA, fromB, startB));
      appendChange(this.changes, new Change(startA + length, toA, startB + length, toB));
    } else if (length === 1) appendChange(this.changes, box);
    return at >= 0 || length === 1;
  }

  private divide(box: Change, maxEdits: number, level: number): boolean {
    const { fromA, toA, fromB, toB } = box;
    if (Math.abs(toA - fromA - (toB - fromB)) > maxEdits) return false;
    const { a, b, exact } = bisect(this.text, box, maxEdits, this.deadline);
    if (!exact) return false;
    this.compare(new Change(fromA, a, fromB, b), level);
    this.compare(new Change(a, toA, b, toB), level);
    return true;
  }

  private divideAtLandmarks(box: Change, level: number): boolean {
    let runs = findLandmarks(this.text, box, TOKENIZERS[level], this.deadline);
    // Unrelated texts share blank lines and short words too. Those only count where much else is shared.
    const shared = runs.reduce((sum, run) => sum + lengthOf(run), 0);
    const related = shared * 2 > Math.min(box.toA - box.fromA, box.toB - box.fromB);
    const isSmall = lengthOf(box) + box.toB - box.fromB < 10 * EXACT_EDITS;
    if (!related || (this.scanLimit === Infinity && isSmall))
      runs = runs.filter((run) => lengthOf(run) >= SURE_LENGTH);
    else runs = this.scanLimit === Infinity ? thinOut(runs) : withoutStrays(runs, box);
    if (runs.length === 0) return false;
    let { fromA, fromB } = box;
    for (const run of runs) {
      this.compare(new Change(fromA, run.fromA, fromB, run.fromB), level + 1);
      [fromA, fromB] = [run.toA, run.toB];
    }
    this.compare(new Change(fromA, box.toA, fromB, box.toB), level + 1);
    return true;
  }
}

/** Joins changes that can slide together, and widens those that would cut a surrogate pair. */
function tidy(a: string, b: string, changes: readonly Change[]): Change[] {
  const joined: Change[] = [];
  for (let change of changes) {
    for (let last; (last = joined.at(-1)); joined.pop()) {
      const gap = change.fromA - last.toA;
      if (isOneSided(change) && slack(a, b, change, -1, gap) === gap) change = change.offset(-gap);
      else if (isOneSided(last) && slack(a, b, last, 1, gap) === gap) last = last.offset(gap);
      else break;
      change = new Change(last.fromA, change.toA, last.fromB, change.toB);
    }
    joined.push(change);
  }
  const whole: Change[] = [];
  for (let change of joined) {
    const cutsStart = (): boolean => splitsPair(a, change.fromA) || splitsPair(b, change.fromB);
    if (
      cutsStart() &&
      isOneSided(change) &&
      slack(a, b, change, -1, change.fromA - (whole.at(-1)?.toA ?? 0)) > 0
    )
      change = change.offset(-1);
    const before = cutsStart() ? 1 : 0;
    const after = splitsPair(a, change.toA) || splitsPair(b, change.toB) ? 1 : 0;
    const { fromA, toA, fromB, toB } = change;
    appendChange(
      whole,
      before || after ? new Change(fromA - before, toA + after, fromB - before, toB + after) : change,
    );
  }
  return whole;
}

export function diffInDetail(a: string, b: string, config: DiffConfig = {}): DiffResult {
  if (typeof a !== "string" || typeof b !== "string")
    throw new TypeError(`A diff compares two strings, not ${typeof a} and ${typeof b}`);
  if (config.override) return { changes: config.override(a, b), rough: [] };
  const differ = new Differ(new Characters(a, b), config);
  differ.compare(new Change(0, a.length, 0, b.length), 0);
  return { changes: tidy(a, b, differ.changes), rough: differ.rough };
}

/**
 * The changes that turn `a` into `b`, in order. They never cut a surrogate pair. Without limits in `config` they
 * are the shortest possible if that is at most 2,000 characters; a greater difference is first divided at long
 * stretches of common text.
 */
export function diff(a: string, b: string, config?: DiffConfig): readonly Change[] {
  return diffInDetail(a, b, config).changes;
}
