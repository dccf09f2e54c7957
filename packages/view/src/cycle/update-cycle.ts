import { EditorSelection, EditorState, Transaction, type TransactionSpec } from "@quoin/state";
import type { EditorView } from "../editor-view";
import type { EditorViewConfig } from "../editor-view-config";
import { guarded, logException } from "../extension/exceptions";
import { cursorScrollMargin, updateListener } from "../extension/facets";
import { scrollEffect, ScrollTarget } from "../extension/scroll-target";
import { Changed, ViewUpdate } from "../extension/view-update";
import { Layout } from "../layout/layout";
import { type Apply, DispatchQueue } from "./dispatch-queue";

/** What the view is doing. Extensions test it for zero. */
export enum Phase {
  Idle = 0,
  Measuring = 1,
  Updating = 2,
}

/** A chain of dispatches counts as endless if it is this long, or has this many branches. */
const MAX_GENERATIONS = 100;
const MAX_DESCENDANTS = 2000;

const SECOND_COPY =
  "comes from a second copy of @quoin/state, or from @codemirror/state. Keep one copy (`npm ls @quoin/state` " +
  "lists them, `npm dedupe` merges them), and alias the @codemirror/* packages to their @quoin/* namesakes.";

/** Takes the view from state to state: plugins first, then the DOM, then the listeners. */
export class UpdateCycle {
  phase = Phase.Idle;
  private readonly queue = new DispatchQueue();
  private readonly applyNow: Apply = (transactions) => this.apply(transactions);
  private readonly handOver: Apply;
  /** The generation of the update that is running, with its listeners; 0 if none is. */
  private generation = 0;
  private descendants = 0;
  private halted = false;

  constructor(
    private readonly view: EditorView,
    { dispatch, dispatchTransactions }: EditorViewConfig,
  ) {
    if (dispatchTransactions)
      this.handOver = (transactions) => dispatchTransactions.call(view, transactions, view);
    else if (dispatch) this.handOver = (transactions) => transactions.forEach((tr) => dispatch(tr, view));
    else this.handOver = (transactions) => view.update(transactions);
  }

  /** Draws a state that no transaction led to. */
  start(): void {
    const { view } = this;
    checkState(view.state);
    this.chain(() => this.draw(null));
    view.requestMeasure();
  }

  dispatch(input: readonly (Transaction | readonly Transaction[] | TransactionSpec)[]): void {
    const [first] = input;
    const transactions: readonly Transaction[] =
      input.length === 1 && Array.isArray(first)
        ? first
        : input.length === 1 && "startState" in first
          ? [first]
          : [this.view.state.update(...(input as TransactionSpec[]))];
    if (this.phase === Phase.Idle) this.handOver(transactions);
    else this.defer(transactions);
  }

  /** Dispatches `transactions` once the update that is running, or the next one, is over. */
  defer(transactions: readonly Transaction[], apply = this.handOver): void {
    this.check(transactions);
    this.queue.add(transactions, apply, this.generation + 1);
  }

  update(transactions: readonly Transaction[]): void {
    if (this.phase === Phase.Idle) this.apply(transactions);
    else this.defer(transactions, this.applyNow);
  }

  setState(state: EditorState): void {
    const { view } = this;
    if (this.phase !== Phase.Idle)
      throw new Error("Calls to EditorView.setState are not allowed while an update is in progress");
    checkState(state);
    view.observer.takeInput();
    view.inputState.mouse?.end();
    this.phase = Phase.Updating;
    view.plugins.destroy();
    view.content.clear();
    this.phase = Phase.Idle;
    // What waits was meant for another document.
    this.queue.clear();
    view.layout = new Layout(state, view.layout.metrics, view.layout.visible, null);
    if (!view.destroyed) this.start();
  }

  /** Runs `work`; then, unless that is part of other such work, what was dispatched meanwhile. */
  chain(work: () => void): void {
    const outermost = this.generation === 0;
    this.generation++;
    try {
      work();
      for (let next; outermost && (next = this.queue.take(this.view.state));) {
        this.generation = next.generation - 1;
        next.apply(next.transactions);
      }
    } finally {
      this.generation = outermost ? 0 : this.generation - 1;
      if (outermost) {
        this.queue.clear();
        this.halted = false;
      }
    }
  }

  /** Brings plugins and the DOM up to the layout's state. Returns whether the content had to be redrawn. */
  draw(update: ViewUpdate | null): boolean {
    const { view, phase } = this;
    this.phase = Phase.Updating;
    try {
      // Plugins translate their labels when they start.
      if (update && update.startState.facet(EditorState.phrases) !== view.state.facet(EditorState.phrases))
        view.plugins.destroy();
      if (!update?.empty) view.plugins.update(update);
      if (view.destroyed) return false;
      view.inputState.update(update);
      view.frame.sync();
      const redrawn = view.content.redraw(update?.changes);
      if (redrawn || update?.selectionSet) view.observer.selection.write(update);
      if (redrawn) {
        view.measures.redrawn(update?.docChanged ?? true);
        if (update) view.plugins.contentRedrawn();
      }
      return redrawn;
    } finally {
      this.phase = phase;
    }
  }

  notify(update: ViewUpdate): void {
    if (update.empty) return;
    for (const listener of update.state.facet(updateListener))
      guarded(update.state, "An update listener", () => listener(update));
  }

  private apply(transactions: readonly Transaction[]): void {
    const { view } = this;
    const state = this.check(transactions);
    if (view.destroyed) {
      view.layout.state = state;
      return;
    }
    this.chain(() => {
      if (this.isEndless()) return;
      // The browser may have edited the DOM a moment ago, and the redraw would wipe that out.
      const typed = view.observer.takeInput();
      if (typed) this.defer([typed]);
      const update = ViewUpdate.create(view, state, transactions);
      this.queue.overtake(update.changes);
      const target = transactions.reduce(nextScrollTarget, view.layout.scrollTarget);
      update.flags = view.layout.update(state, update.changes, target);
      if (view.inputState.focus.report()) update.flags |= Changed.focus;

      this.draw(update);
      view.frame.announce(transactions);
      if (update.flags & (Changed.height | Changed.viewportMoved)) view.requestMeasure();
      else if (
        target ||
        update.geometryChanged ||
        update.viewportChanged ||
        (update.selectionSet && view.lineWrapping)
      )
        view.measures.schedule();
      else view.layout.releaseAnchor();
      this.notify(update);
    });
  }

  private isEndless(): boolean {
    this.descendants = this.generation <= 2 ? 0 : this.descendants + 1;
    if (!this.halted && (this.generation > MAX_GENERATIONS || this.descendants > MAX_DESCENDANTS)) {
      this.halted = true;
      const advice =
        "A plugin or an update listener dispatches on every update; have it check whether it needs to.";
      logException(
        this.view.state,
        new Error(`Stopped an endless chain of dispatches, each caused by the one before. ${advice}`),
      );
    }
    if (this.halted) this.queue.clear();
    return this.halted;
  }

  /** Returns the state that `transactions` lead to from the view's. */
  private check(transactions: readonly Transaction[]): EditorState {
    return transactions.reduce((state, tr) => {
      if (!(tr instanceof Transaction)) throw new Error(`This transaction ${SECOND_COPY}`);
      if (tr.startState !== state)
        throw new RangeError(
          "Trying to update the view with a transaction that doesn't start from the previous state",
        );
      return tr.state;
    }, this.view.state);
  }
}

function checkState(state: EditorState): void {
  if (!(state instanceof EditorState)) throw new Error(`This state ${SECOND_COPY}`);
}

function nextScrollTarget(pending: ScrollTarget | null, tr: Transaction): ScrollTarget | null {
  const effect = tr.effects.findLast((effect) => effect.is(scrollEffect));
  if (effect) return (effect.value as ScrollTarget).clip(tr.state);
  if (!tr.scrollIntoView) return pending?.map(tr.changes) ?? null;
  const { main } = tr.state.selection;
  const { x, y } = tr.state.facet(cursorScrollMargin);
  const cursor = main.empty ? main : EditorSelection.cursor(main.head, main.head > main.anchor ? -1 : 1);
  return new ScrollTarget(cursor, "nearest", "nearest", y, x);
}
