// Keeps count of the labels that a tree defines, and finds the runs that were parsed on a wrong assumption.
import type { Steps } from "./packer";
import type { Run } from "./run";

/** The labels that a tree takes to be defined. */
export interface LabelState {
  /** How often `counted` defines each label. */
  readonly counts: ReadonlyMap<string, number>;
  /** The root of this tree or, if this one stops early, of an earlier one that went further. */
  readonly counted: Run | null;
  /** Where `counted` stops, or Infinity. */
  readonly end: number;
  /** For a tree that stops early: further labels that are probably defined. */
  readonly expected: ReadonlySet<string>;
  /** Shared by states that have the same labels. */
  readonly version: object;
}

export const NO_LABELS: LabelState = {
  counts: new Map(),
  counted: null,
  end: 0,
  expected: new Set(),
  version: {},
};

/** How many runs are looked at in one step. */
const STEP = 64;

export function defines(state: LabelState, label: string): boolean {
  return state.counts.has(label) || state.expected.has(label);
}

/** How many more times `root` defines each label than `old` does. Runs that they share are not entered. */
function* differences(root: Run, old: Run | null): Steps<Map<string, number>> {
  const labels = new Map<string, number>();
  const runs = new Map<Run, number>();
  const add = <Key>(counts: Map<Key, number>, key: Key, step: number) => {
    const count = (counts.get(key) ?? 0) + step;
    if (count === 0) counts.delete(key);
    else counts.set(key, count);
  };
  add(runs, root, 1);
  if (old) add(runs, old, -1);
  // The largest are opened first, so that a shared run turns up from both sides before its turn comes.
  for (let opened = 0; runs.size > 0;) {
    let largest = 0;
    for (const run of runs.keys()) largest = Math.max(largest, run.definitionCount);
    for (const run of [...runs.keys()]) {
      const step = runs.get(run);
      if (!step || run.definitionCount < largest / 2) continue;
      runs.delete(run);
      for (const label of run.definitions) add(labels, label, step);
      for (const inner of run.inner) if (inner.run.definitionCount > 0) add(runs, inner.run, step);
      if (++opened % STEP === 0) yield;
    }
  }
  return labels;
}

/** The state for a tree that stops at `end`. `found` has the labels that its parse met, with their positions. */
export function* nextLabelState(
  known: LabelState,
  root: Run,
  end: number,
  found: ReadonlyMap<string, number>,
): Steps<LabelState> {
  // Only a parse that reaches the end can tell that a label is gone, so a short one need not count at all.
  const isShort = end < known.end;
  const likely: string[] = [];
  for (const [label, pos] of found)
    if ((isShort ? pos === 0 || pos >= end : pos >= end) && !defines(known, label)) likely.push(label);

  let counts: Map<string, number> | undefined;
  let hasChanged = likely.length > 0 || (end === Infinity && known.expected.size > 0);
  for (const [label, difference] of isShort ? [] : yield* differences(root, known.counted)) {
    counts ??= new Map(known.counts);
    const total = (counts.get(label) ?? 0) + difference;
    if (total > 0) {
      hasChanged ||= !defines(known, label);
      counts.set(label, total);
    } else {
      counts.delete(label);
      if (end === Infinity) hasChanged = true;
      else likely.push(label);
    }
  }
  let { expected } = end === Infinity ? NO_LABELS : known;
  if (likely.length > 0) expected = new Set([...expected, ...likely]);
  const version = hasChanged ? {} : known.version;
  return isShort
    ? { ...known, expected, version }
    : { counts: counts ?? known.counts, counted: root, end, expected, version };
}

/** The runs that were given an answer which `state` contradicts, and the runs that hold those. */
export function* staleRuns(root: Run, state: LabelState): Steps<Set<Run>> {
  const stale = new Set<Run>();
  let checked = 0;
  function* check(run: Run): Steps {
    let isStale = false;
    for (const lookups of run.lookups)
      lookups.forEach((answer, label) => (isStale ||= answer !== defines(state, label)));
    for (const { run: inner } of run.inner) {
      if (inner.hasLookups && inner.checkedFor !== state.version) yield* check(inner);
      isStale ||= stale.has(inner);
    }
    if (isStale) stale.add(run);
    else run.checkedFor = state.version;
    if (++checked % STEP === 0) yield;
  }
  yield* check(root);
  return stale;
}
