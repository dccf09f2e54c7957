import type { EditorState, StateEffect, Transaction } from "@quoin/state";
import { EditorView, type EditorViewConfig } from "@quoin/view";
import { Portals } from "../portals/portals";
import { measureNow, removeServed } from "./take-over";

/** A view that says when it has been given a state, by whomever. */
class ObservedView extends EditorView {
  onShown?: () => void;

  override update(transactions: readonly Transaction[]): void {
    super.update(transactions);
    this.onShown?.();
  }

  override setState(state: EditorState): void {
    super.setState(state);
    this.onShown?.();
  }
}

/**
 * An editor, as a store for React. It outlives its views: React takes effects down and up again in strict mode and
 * while a part is suspended or hidden, and the next view then goes on from the last one's state.
 */
export class Session {
  view: EditorView | null = null;
  readonly portals = new Portals();
  /** Whether an effect of this editor is running, where React cannot be made to render at once. */
  inEffect = false;
  private kept: EditorState;
  private scroll: StateEffect<unknown> | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(state: EditorState) {
    this.kept = state;
  }

  /** The view's state. Without a view, the state that the next one starts from. */
  readonly getState = (): EditorState => this.view?.state ?? this.kept;

  readonly getView = (): EditorView | null => this.view;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  runEffect<T>(effect: () => T): T {
    const before = this.inEffect;
    this.inEffect = true;
    try {
      return effect();
    } finally {
      this.inEffect = before;
    }
  }

  /** Shows a state that no transaction leads to. */
  setState(state: EditorState): void {
    if (this.view) this.view.setState(state);
    else [this.kept, this.scroll] = [state, undefined];
    this.notify();
  }

  /** Makes the view, in place of the server's markup if `parent` has that. */
  mount(parent: HTMLElement, config: EditorViewConfig): EditorView {
    if (this.view)
      throw new Error("An editor has one view: render one <CodeMirrorEditor> in each <CodeMirror>");
    const restoreScroll = removeServed(parent, this.kept);
    const view = new ObservedView({
      ...config,
      state: this.kept,
      parent,
      scrollTo: this.scroll ?? config.scrollTo,
    });
    view.onShown = () => this.notify();
    this.attach(view);
    restoreScroll?.(view);
    if (this.scroll) measureNow(view);
    return view;
  }

  attach(view: EditorView): void {
    this.view = view;
    this.portals.serve(view);
    this.notify();
  }

  unmount(): void {
    const { view } = this;
    if (!view) return;
    this.kept = view.state;
    this.scroll = view.scrollDOM.scrollTop || view.scrollDOM.scrollLeft ? view.scrollSnapshot() : undefined;
    this.view = null;
    view.destroy();
    this.portals.serve(null);
    this.notify();
  }

  private notify(): void {
    // Portals first, so that a widget's new props and the new state are rendered together.
    this.portals.settle();
    for (const listener of [...this.listeners]) listener();
  }
}
