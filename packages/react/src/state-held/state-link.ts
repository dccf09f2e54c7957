import {
  type Annotation,
  type ChangeDesc,
  type EditorState,
  StateEffect,
  type Transaction,
} from "@quoin/state";
import type { EditorView, EditorViewConfig } from "@quoin/view";
import { flushSync } from "react-dom";
import type { Session } from "../core/session";
import { remember, takePath } from "./origins";

type Owner = Pick<EditorViewConfig, "state" | "dispatch" | "dispatchTransactions">;

/** `transactions`, made to start from `state`, where `missed` has happened since they were made. */
function rebase(transactions: readonly Transaction[], state: EditorState, missed: ChangeDesc): Transaction[] {
  return transactions.map((old) => {
    const changes = old.changes.map(missed);
    missed = missed.mapDesc(old.changes, true);
    const rebased = state.update({
      changes,
      selection: old.selection?.map(missed),
      effects: StateEffect.mapEffects(old.effects, missed),
      annotations: (old as unknown as { annotations: Annotation<unknown>[] }).annotations,
      scrollIntoView: old.scrollIntoView,
      filter: false,
    });
    state = rebased.state;
    return rebased;
  });
}

/**
 * Passes a view's transactions to the state's owner, and the owner's states to the view. The view never runs
 * ahead: it shows a transaction once the owner has taken it. Commands read `view.state` right after they
 * dispatch, so React is made to render at once wherever it can.
 */
export class StateLink {
  /** Whether the owner has been given transactions, and React has not rendered since. */
  private awaiting = false;
  private queue: { transactions: readonly Transaction[]; missed: ChangeDesc }[] = [];

  constructor(
    private readonly session: Session,
    private readonly owner: { readonly current: Owner },
    private readonly render: () => void,
  ) {}

  readonly dispatch = (transactions: readonly Transaction[], view: EditorView): void => {
    if (transactions.length === 0) return;
    const { startState } = transactions[0];
    if (!this.owner.current.state) {
      this.tell(transactions, view);
      if (view.state === startState) view.update(transactions);
    } else if (this.awaiting) this.queue.push({ transactions, missed: startState.changes() });
    else if (this.session.inEffect || view !== this.session.view) this.offer(transactions, view);
    else flushSync(() => this.offer(transactions, view));
  };

  /** Called after each render, with the owner's state. */
  show(state: EditorState): void {
    const { session } = this;
    const { view } = session;
    const answered = this.awaiting;
    const shown = session.getState();
    const path = takePath(shown, state);
    this.awaiting = false;
    if (!view || !path) {
      this.queue = [];
      if (state !== shown) session.setState(state);
      return;
    }
    for (const entry of this.queue)
      for (const { changes } of path) entry.missed = entry.missed.composeDesc(changes);
    if (path.length > 0) view.update(path);
    // The owner has dropped it, but the browser may have moved its own selection.
    else if (answered && view.hasFocus) view.focus();
    const next = this.awaiting ? undefined : this.queue.shift();
    if (next) this.offer(rebase(next.transactions, view.state, next.missed), view);
  }

  private offer(transactions: readonly Transaction[], view: EditorView): void {
    transactions.forEach(remember);
    this.awaiting = true;
    this.render();
    this.tell(transactions, view);
  }

  private tell(transactions: readonly Transaction[], view: EditorView): void {
    const { dispatch, dispatchTransactions } = this.owner.current;
    if (dispatchTransactions) dispatchTransactions(transactions, view);
    else for (const transaction of transactions) dispatch?.(transaction, view);
  }
}
