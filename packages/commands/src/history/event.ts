import { StateEffect } from "@quoin/state";
import type { ChangeDesc, ChangeSet, EditorSelection, Transaction } from "@quoin/state";
import { invertedEffects } from "./config";

/** What it takes to go back by one step. */
export interface Reversal {
  /** Applies to the document as the step left it. */
  readonly changes: ChangeSet;
  readonly effects: readonly StateEffect<any>[];
  /** The selection to restore. */
  readonly startSelection: EditorSelection;
  /**
   * The unrecorded changes that older events have not been told of yet. Only the newest event is mapped when such
   * a change arrives; it hands the debt down when it leaves the stack.
   */
  readonly mapped?: ChangeDesc;
}

/** One entry of the undo or redo stack. */
export interface HistoryEvent {
  /** Null for the entry at the bottom of a stack that only holds the selections made before any edit. */
  readonly reversal: Reversal | null;
  /** The selections that the user has left behind since the step, oldest first. */
  readonly selectionsAfter: readonly EditorSelection[];
}

/** What takes `tr` back; null if it has neither changes nor invertible effects. */
export function reversalOf(tr: Transaction, startSelection = tr.startState.selection): Reversal | null {
  const effects = tr.startState.facet(invertedEffects).flatMap((invert) => invert(tr));
  if (!tr.docChanged && effects.length === 0) return null;
  return { changes: tr.changes.invert(tr.startState.doc), effects, startSelection };
}

/** One reversal that takes back `later` and then `earlier`. */
export function joinReversals(earlier: Reversal, later: Reversal): Reversal {
  return {
    ...earlier,
    changes: later.changes.compose(earlier.changes),
    effects: [...StateEffect.mapEffects(later.effects, earlier.changes), ...earlier.effects],
  };
}

/** `event`, for the document that `mapping` makes of the one that it applied to. */
export function mapEvent({ reversal, selectionsAfter }: HistoryEvent, mapping: ChangeDesc): HistoryEvent {
  const selections = selectionsAfter.map((selection) => selection.map(mapping));
  if (!reversal) return { reversal, selectionsAfter: selections };
  // The same change, as it would apply with the step taken back.
  const underneath = mapping.mapDesc(reversal.changes, true);
  return {
    selectionsAfter: selections,
    reversal: {
      changes: reversal.changes.map(mapping),
      effects: StateEffect.mapEffects(reversal.effects, mapping),
      startSelection: reversal.startSelection.map(underneath),
      mapped: reversal.mapped ? reversal.mapped.composeDesc(underneath) : underneath,
    },
  };
}

/** Whether `later`, which is inverted as `earlier` is, touches text that `earlier` does. One pass over each. */
export function areAdjacent(earlier: ChangeDesc, later: ChangeDesc): boolean {
  const starts: number[] = [];
  const ends: number[] = [];
  later.iterChangedRanges((_fromA, _toA, from, to) => {
    starts.push(from);
    ends.push(to);
  });
  let index = 0;
  let touching = false;
  earlier.iterChangedRanges((from, to) => {
    while (index < ends.length && ends[index] < from) index++;
    touching ||= index < starts.length && starts[index] <= to;
  });
  return touching;
}
