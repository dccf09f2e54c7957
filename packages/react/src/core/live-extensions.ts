import { completionStatus } from "@quoin/autocomplete";
import { Annotation, Compartment, type Extension, StateEffect } from "@quoin/state";
import { EditorView, type ViewUpdate } from "@quoin/view";
import { Likeness, likeness, reuse } from "./likeness";

/** Marks a reconfiguration that is probably nothing but the same code, run again. */
const renewal = Annotation.define<true>();

/** An inline listener that sets React state on every update would otherwise be renewed for ever. */
const MAX_RENEWALS_IN_A_ROW = 5;

export function isRenewal({ transactions }: ViewUpdate): boolean {
  return transactions.length > 0 && transactions.every((tr) => tr.annotation(renewal));
}

/**
 * Extensions that come from props. They sit in a compartment, so that what commands have added to the
 * configuration, such as the search panel and folds, outlasts a change of them.
 */
export class LiveExtensions {
  private readonly compartment = new Compartment();
  private wanted: Extension = [];
  private waiting = false;
  private renewals = 0;
  private readonly catchUp = EditorView.updateListener.of((update) => {
    if (isRenewal(update)) return;
    if (update.transactions.length > 0) this.renewals = 0;
    if (this.waiting) queueMicrotask(() => this.waiting && this.apply(update.view));
  });

  /** For a new state. */
  of(extension: Extension): Extension {
    this.wanted = extension;
    return [this.compartment.of(extension), this.catchUp];
  }

  set(view: EditorView, extension: Extension): void {
    this.wanted = extension;
    this.apply(view);
  }

  private apply(view: EditorView): void {
    const { compartment, wanted } = this;
    const current = compartment.get(view.state);
    this.waiting = false;
    if (!current) return view.dispatch({ effects: StateEffect.appendConfig.of(this.of(wanted)) });
    const found = likeness(current, wanted);
    if (found === Likeness.Same) return;
    const renewing = found === Likeness.Alike;
    // Completion goes by the identity of its sources, so new ones would close its list at every keystroke.
    this.waiting =
      renewing &&
      (view.composing || completionStatus(view.state) !== null || this.renewals >= MAX_RENEWALS_IN_A_ROW);
    if (this.waiting) return;
    if (renewing && this.renewals++ === 0) queueMicrotask(() => (this.renewals = 0));
    view.dispatch({
      effects: compartment.reconfigure(reuse(current, wanted)),
      annotations: renewing ? renewal.of(true) : [],
    });
  }
}
