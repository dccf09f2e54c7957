import {
  type EditorState,
  type Extension,
  RangeSet,
  RangeSetBuilder,
  RangeValue,
  StateEffect,
  StateField,
  type Transaction,
} from "@quoin/state";
import { type EditorView, logException, scrollbarMarks, ViewPlugin, type ViewUpdate } from "@quoin/view";
import { bisect } from "./cursors/span";
import { finderOf, scopeField } from "./scope";
import { shownQuery } from "./state";

/** How many characters are searched between looks at the clock. */
const STRIDE = 32_768;
/** How far beyond a stride a pattern may have to read to recognise a match that starts in it. */
const REACH = 32_768;
/** How long one task counts for, and how long after an edit counting starts, in milliseconds. */
const TIME_SLICE = 6;
const TYPING_PAUSE = 120;
/** More marks than this could not be told apart on any scrollbar. */
const MAX_MARKS = 4000;

/** Start, end, start, end… of every match. Typed, as there can be millions. */
type Edges = Uint32Array;

interface Tally {
  /** Null until the present document has been counted. */
  readonly edges: Edges | null;
  readonly marks: RangeSet<RangeValue>;
}

class Tick extends RangeValue {}

const uncounted: Tally = { edges: null, marks: RangeSet.empty };
const counted = StateEffect.define<Tally>();

function searchChanged({ startState, state, docChanged }: Transaction | ViewUpdate): boolean {
  const [before, after] = [startState, state].map(shownQuery);
  if (!before || !after) return before !== after;
  return (
    !before.findsSame(after) || (!docChanged && startState.field(scopeField) !== state.field(scopeField))
  );
}

const tallyField = StateField.define<Tally>({
  create: () => uncounted,
  update(tally, tr) {
    if (searchChanged(tr)) return uncounted;
    if (tr.docChanged)
      return tally === uncounted ? tally : { edges: null, marks: tally.marks.map(tr.changes) };
    return tr.effects.find((effect) => effect.is(counted))?.value ?? tally;
  },
});

function marksFor(edges: Edges, docLength: number): RangeSet<RangeValue> {
  const marks = new RangeSetBuilder<RangeValue>();
  const tick = new Tick();
  const count = edges.length / 2;
  const gap = count > MAX_MARKS ? docLength / MAX_MARKS : 0;
  for (let index = 0; index < count;) {
    const from = edges[2 * index];
    marks.add(from, edges[2 * index + 1], tick);
    index = bisect(count, (at) => edges[2 * at] > from + gap);
  }
  return marks.finish();
}

/** Counts the matches in `state`, pausing after each stride. */
function* count(state: EditorState): Generator<void, Tally> {
  const finder = finderOf(state);
  let edges: Edges = new Uint32Array(256);
  let used = 0;
  let lastEnd = -1;
  for (let pos = 0; pos <= state.doc.length; pos = Math.max(pos + STRIDE + 1, lastEnd)) {
    finder.scan(state, pos, pos + STRIDE, REACH, (from, to) => {
      if (to <= lastEnd) return;
      if (used === edges.length) {
        const full = edges;
        (edges = new Uint32Array(2 * used)).set(full);
      }
      edges[used++] = from;
      edges[used++] = lastEnd = to;
    });
    yield;
  }
  edges = edges.subarray(0, used);
  return { edges, marks: marksFor(edges, state.doc.length) };
}

/** Counts in short tasks, so that keys and frames come in between. */
class Counter {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly view: EditorView) {
    if (!view.state.field(tallyField).edges) this.restart(0);
  }

  update(update: ViewUpdate): void {
    const changed = update.transactions.some(searchChanged);
    if (changed || update.docChanged) this.restart(changed ? 0 : TYPING_PAUSE);
  }

  destroy(): void {
    clearTimeout(this.timer);
  }

  private restart(delay: number): void {
    const { state } = this.view;
    clearTimeout(this.timer);
    if (shownQuery(state)) this.timer = setTimeout(() => this.work(count(state)), delay);
  }

  private work(counting: Generator<void, Tally>): void {
    try {
      for (const deadline = performance.now() + TIME_SLICE; performance.now() < deadline;) {
        const step = counting.next();
        if (step.done) return this.view.dispatch({ effects: counted.of(step.value) });
      }
      this.timer = setTimeout(() => this.work(counting));
    } catch (error) {
      logException(this.view.state, error, "Counting matches");
    }
  }
}

/**
 * How many matches there are, and which of them is selected, counting from 1 (0 if none is). Null unless the panel is
 * open with a valid query, and while counting is under way; a transaction tells when that has ended.
 */
export function searchMatchCount(state: EditorState): { current: number; total: number } | null {
  const edges = state.field(tallyField, false)?.edges;
  if (!edges) return null;
  const { from, to } = state.selection.main;
  const total = edges.length / 2;
  const index = bisect(total, (at) => edges[2 * at] >= from);
  return { current: edges[2 * index] === from && edges[2 * index + 1] === to ? index + 1 : 0, total };
}

export const matchCounting: Extension = [
  tallyField,
  ViewPlugin.fromClass(Counter),
  scrollbarMarks.from(tallyField, ({ marks }) =>
    marks.size ? { ranges: marks, class: "cm-scrollbarMark-search" } : null,
  ),
];
