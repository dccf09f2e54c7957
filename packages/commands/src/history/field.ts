// The state field that records transactions, and decides which of them make one event.
import { Annotation, StateField, type Text, Transaction } from "@quoin/state";
import type { EditorSelection } from "@quoin/state";
import { historyConfig, isolateHistory } from "./config";
import { areAdjacent, joinReversals, reversalOf } from "./event";
import type { Reversal } from "./event";
import { stackFromJSON, stackToJSON } from "./json";
import { mapStack, pushSelection, pushStep } from "./stack";
import type { Stack } from "./stack";

/** Names one of the two stacks. */
export type Side = "done" | "undone";

interface History extends Readonly<Record<Side, Stack>> {
  /** The last recorded transaction, while a later one may still join it. */
  readonly latest: { time: number; userEvent: string | undefined } | null;
}

/** Marks the transaction of an undo or redo. */
export const travel = Annotation.define<{
  /** The stack that it takes from, and what is left of that. */
  side: Side;
  rest: Stack;
  /** The document that it was made for. */
  doc: Text;
  /** The selection that going the other way will restore. */
  returnTo?: EditorSelection;
}>();

function isRecent({ latest }: History, tr: Transaction): boolean {
  const pause = tr.annotation(Transaction.time)! - (latest?.time ?? 0);
  return pause < tr.state.facet(historyConfig).newGroupDelay;
}

function stamp(tr: Transaction): History["latest"] {
  return { time: tr.annotation(Transaction.time)!, userEvent: tr.annotation(Transaction.userEvent) };
}

/** The step that `reversal` becomes a part of, if any. */
function stepToJoin(history: History, tr: Transaction, reversal: Reversal): Reversal | null {
  const top = history.done?.top;
  if (!top?.reversal || top.reversal.changes.empty) return null;
  const userEvent = tr.annotation(Transaction.userEvent);
  // However slowly it is typed, one composition is one step.
  if (userEvent === "input.type.compose") return top.reversal;
  const joins =
    (!userEvent || tr.isUserEvent("input.type") || tr.isUserEvent("delete")) &&
    top.selectionsAfter.length === 0 &&
    isRecent(history, tr) &&
    tr.state.facet(historyConfig).joinToEvent(tr, areAdjacent(top.reversal.changes, reversal.changes));
  return joins ? top.reversal : null;
}

function recordStep(history: History, tr: Transaction, reversal: Reversal): History {
  const { minDepth } = tr.state.facet(historyConfig);
  const earlier = stepToJoin(history, tr, reversal);
  const done = earlier
    ? pushStep(history.done!.below, joinReversals(earlier, reversal), minDepth)
    : pushStep(history.done, reversal, minDepth);
  return { done, undone: null, latest: stamp(tr) };
}

function haveSameShape(a: EditorSelection, b: EditorSelection): boolean {
  return (
    a.ranges.length === b.ranges.length &&
    a.ranges.every(({ empty }, index) => empty === b.ranges[index].empty)
  );
}

function recordSelection(history: History, tr: Transaction): History {
  const { selection } = tr.startState;
  const noted = history.done?.top.selectionsAfter.at(-1);
  // A quick run of the same kind of motion is undone as one.
  const continuesRun =
    noted &&
    tr.isUserEvent("select") &&
    tr.annotation(Transaction.userEvent) === history.latest?.userEvent &&
    isRecent(history, tr) &&
    haveSameShape(noted, selection);
  return continuesRun
    ? history
    : { ...history, done: pushSelection(history.done, selection), latest: stamp(tr) };
}

function record(before: History, tr: Transaction): History {
  const isolation = tr.annotation(isolateHistory);
  const seal = (history: History) => (history.latest ? { ...history, latest: null } : history);
  let history = isolation === "before" || isolation === "full" ? seal(before) : before;

  if (tr.annotation(Transaction.addToHistory) === false) {
    if (!tr.docChanged) return history;
    const { desc } = tr.changes;
    return { ...history, done: mapStack(history.done, desc), undone: mapStack(history.undone, desc) };
  }

  const reversal = reversalOf(tr);
  if (reversal) history = recordStep(history, tr, reversal);
  else if (tr.selection) history = recordSelection(history, tr);
  return isolation === "after" || isolation === "full" ? seal(history) : history;
}

function update(history: History, tr: Transaction): History {
  const trip = tr.annotation(travel);
  // If it had to wait for an update and another edit went first, `rest` no longer fits.
  if (trip?.doc !== tr.startState.doc) return record(history, tr);
  const opposite = history[trip.side === "done" ? "undone" : "done"];
  const reversal = reversalOf(tr, trip.returnTo);
  const grown = reversal
    ? pushStep(opposite, reversal, tr.state.facet(historyConfig).minDepth)
    : pushSelection(opposite, tr.startState.selection);
  return trip.side === "done"
    ? { done: trip.rest, undone: grown, latest: null }
    : { done: grown, undone: trip.rest, latest: null };
}

/** Holds both stacks. */
export const stacksField = StateField.define<History>({
  create: () => ({ done: null, undone: null, latest: null }),
  update,
  toJSON: ({ done, undone }) => ({ done: stackToJSON(done), undone: stackToJSON(undone) }),
  fromJSON: (json, { doc }) => ({
    done: stackFromJSON(json, "done", doc.length),
    undone: stackFromJSON(json, "undone", doc.length),
    latest: null,
  }),
});
