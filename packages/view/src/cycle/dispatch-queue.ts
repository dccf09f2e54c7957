import { type ChangeDesc, type EditorState, StateEffect, Transaction } from "@quoin/state";

export type Apply = (transactions: readonly Transaction[]) => void;

interface Waiting {
  readonly transactions: readonly Transaction[];
  readonly apply: Apply;
  /** How many dispatches, each caused by the last, led to this one. */
  readonly generation: number;
  /** What has happened to the document since. */
  missed: ChangeDesc | null;
}

/** Transactions that were dispatched while the view was busy. */
export class DispatchQueue {
  private waiting: Waiting[] = [];

  add(transactions: readonly Transaction[], apply: Apply, generation: number): void {
    this.waiting.push({ transactions, apply, generation, missed: null });
  }

  /** Notes changes that have gone before all that waits. */
  overtake(changes: ChangeDesc): void {
    if (changes.empty) return;
    for (const entry of this.waiting) entry.missed = entry.missed?.composeDesc(changes) ?? changes;
  }

  /** The next in line, made to start from `state`. */
  take(state: EditorState): Omit<Waiting, "missed"> | undefined {
    const next = this.waiting.shift();
    return next && { ...next, transactions: rebase(next.transactions, state, next.missed) };
  }

  clear(): void {
    this.waiting = [];
  }
}

/** Filters and extenders have had their turn when the transactions were made, and do not get a second one. */
function rebase(
  transactions: readonly Transaction[],
  state: EditorState,
  missed: ChangeDesc | null,
): readonly Transaction[] {
  if (transactions.length === 0 || transactions[0].startState === state) return transactions;
  return transactions.map((old) => {
    const changes = missed ? old.changes.map(missed) : old.changes;
    missed &&= missed.mapDesc(old.changes, true);
    const selection = missed ? old.selection?.map(missed) : old.selection;
    const effects = missed ? StateEffect.mapEffects(old.effects, missed) : old.effects;
    const rebased = Transaction.create(
      state,
      changes,
      selection,
      effects,
      old.annotations,
      old.scrollIntoView,
    );
    state = rebased.state;
    return rebased;
  });
}
