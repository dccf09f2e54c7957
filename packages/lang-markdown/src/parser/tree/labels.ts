// Whether `[text]` is a link depends on definitions anywhere in the document, even further down. A parse
// works from its best knowledge and records every answer that it gave. At the end the answers are checked,
// and the runs that got a wrong one are parsed again.
import { normalizeLabel } from "../link-syntax";
import type { Source } from "../source";
import type { TreeRecord } from "./reuse";
import type { Run } from "./run";

/** The labels that a tree takes to be defined. */
export interface LabelState {
  /** How often the tree defines each label. */
  readonly counts: ReadonlyMap<string, number>;
  /** For a tree that stops early: labels that are probably defined in the rest of the document. */
  readonly expected: ReadonlySet<string>;
  /** Where the tree stops, or Infinity. */
  readonly end: number;
  /** Whether every run's answers agree with the above. */
  readonly verified: boolean;
}

const NO_LABELS: LabelState = { counts: new Map(), expected: new Set(), end: 0, verified: true };

/** Definitions tend to follow their uses closely, or to be at the end. This much of each is skimmed. */
const SKIM_LENGTH = 1 << 18;
const LIKELY_DEFINITION = /^[ >]*\[([^[\]\n]{1,999})\]:/gm;

/** The labels of the parse that is running. `parser.parseInline` has no other way to reach them. */
let current: Labels | null = null;

export function isDefined(label: string): boolean {
  return label !== "" && (current?.lookUp(label) ?? true);
}

/** Makes `labels` answer `isDefined`, and returns the ones that did so before. */
export function useLabels(labels: Labels | null): Labels | null {
  const previous = current;
  current = labels;
  return previous;
}

/** Answers lookups during one pass over a document. */
export class Labels {
  /** How far the block pass has come. */
  pos = 0;
  private lookups: Map<string, boolean> | null = null;
  private readonly known: LabelState;
  /** The labels that this pass has met, each with its position; 0 if it is a definition for certain. */
  private readonly found = new Map<string, number>();
  private skimmedTo: number;
  private hasSkimmedEnd: boolean;

  constructor(
    private readonly source: Source,
    private readonly base: TreeRecord | undefined,
    /** Whether `base` already has the right labels, as this pass only corrects it. */
    isCorrection: boolean,
  ) {
    this.known = base?.labels ?? NO_LABELS;
    this.skimmedTo = isCorrection ? Infinity : this.known.end;
    this.hasSkimmedEnd = !!base;
  }

  define(label: string): void {
    if (!this.found.has(label)) this.found.set(label, 0);
  }

  lookUp(label: string): boolean {
    // One answer a stretch, so that its record is true of all of it.
    let answer = this.lookups?.get(label);
    if (answer === undefined) {
      answer = has(this.known, label) || this.found.has(label) || this.skimFor(label);
      (this.lookups ??= new Map()).set(label, answer);
    }
    return answer;
  }

  /** The answers given since this was last called. */
  takeLookups(): Map<string, boolean> | null {
    const { lookups } = this;
    this.lookups = null;
    return lookups;
  }

  /** A guess that saves parsing runs twice. The tree alone decides in the end. */
  private skimFor(label: string): boolean {
    const { pos, source } = this;
    if (this.skimmedTo < Math.min(source.length, pos + SKIM_LENGTH / 2)) {
      this.skim(Math.max(pos, this.skimmedTo), (this.skimmedTo = pos + SKIM_LENGTH));
    }
    if (!this.hasSkimmedEnd) this.skim(Math.max(this.skimmedTo, source.length - SKIM_LENGTH), source.length);
    this.hasSkimmedEnd = true;
    return this.found.has(label);
  }

  private skim(from: number, to: number): void {
    const text = from < to ? this.source.peek(from, to) : "";
    if (!text.includes("]:")) return;
    for (const match of text.matchAll(LIKELY_DEFINITION))
      this.found.set(normalizeLabel(match[1]), from + match.index);
  }

  /**
   * Works out the labels of a finished tree, and the runs whose answers disagree, with their ancestors. It
   * looks only at what is not `shared` with the base tree, unless the set of labels has changed.
   */
  settle(root: Run, shared: ReadonlySet<Run>, end: number): { state: LabelState; stale: Set<Run> } {
    const { known } = this;
    const differences = new Map<string, number>();
    const count = (run: Run, step: number) => {
      if (!run.hasDefinitions || shared.has(run)) return;
      for (const label of run.definitions) differences.set(label, (differences.get(label) ?? 0) + step);
      for (const inner of run.inner) count(inner.run, step);
    };
    count(root, 1);
    if (this.base) count(this.base.root, -1);

    let counts: Map<string, number> | undefined;
    const ahead: string[] = [];
    for (const [label, difference] of differences) {
      if (difference === 0) continue;
      counts ??= new Map(known.counts);
      const total = (counts.get(label) ?? 0) + difference;
      if (total > 0) counts.set(label, total);
      else {
        counts.delete(label);
        // Only a parse that reaches the end can tell that a label is gone.
        ahead.push(label);
      }
    }
    for (const [label, pos] of this.found) if (pos >= end && !known.expected.has(label)) ahead.push(label);

    let { expected } = known;
    if (end === Infinity) expected = NO_LABELS.expected;
    else if (ahead.length > 0) expected = new Set([...expected, ...ahead]);
    const state = { counts: counts ?? known.counts, expected, end, verified: true };
    const isUnchanged = known.verified && !counts && expected.size === known.expected.size;

    const stale = new Set<Run>();
    const check = (run: Run): boolean => {
      if (!run.hasLookups || (isUnchanged && shared.has(run))) return false;
      let isStale = false;
      for (const lookups of run.lookups)
        lookups.forEach((answer, label) => (isStale ||= answer !== has(state, label)));
      for (const inner of run.inner) if (check(inner.run)) isStale = true;
      if (isStale) stale.add(run);
      return isStale;
    };
    state.verified = !check(root);
    return { state, stale };
  }
}

function has(state: LabelState, label: string): boolean {
  return state.counts.has(label) || state.expected.has(label);
}
