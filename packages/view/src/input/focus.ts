import type { EditorView } from "../editor-view";
import { focusChangeEffect } from "../extension/facets";

/** Tells extensions about the focus, a moment late: it often leaves only to come straight back. */
export class Focus {
  /** Whether the editor had the focus at the last update. */
  reported = false;
  /** When the browser gave it the focus, unless a selection has been set since. */
  gainedAt = -Infinity;
  /** What `focusChangeEffect` was last asked about. */
  private effectsFor = false;
  private timer: number | undefined;

  constructor(private readonly view: EditorView) {}

  /** Whether the content is the focused element, be its window the active one or not. */
  get active(): boolean {
    return this.view.root.activeElement === this.view.contentDOM;
  }

  get held(): boolean {
    return this.active && this.view.dom.ownerDocument.hasFocus();
  }

  gained(): void {
    this.gainedAt = performance.now();
    // A tap places the selection itself.
    if (this.gainedAt - this.view.inputState.lastPointerAt > 500) this.view.observer.selection.write();
    this.reportSoon();
  }

  lost(): void {
    this.reportSoon();
  }

  /** To be called in an update, when the view has its new state. Returns whether the focus has changed. */
  report(): boolean {
    const { state, updates } = this.view;
    const { held } = this;
    if (held !== this.effectsFor) {
      this.effectsFor = held;
      const effects = state.facet(focusChangeEffect).flatMap((effectFor) => effectFor(state, held) ?? []);
      if (effects.length > 0) {
        // The update that brings the effects is the one to tell of the change.
        updates.defer([state.update({ effects })]);
        return false;
      }
    }
    const changed = held !== this.reported;
    this.reported = held;
    return changed;
  }

  destroy(): void {
    clearTimeout(this.timer);
  }

  private reportSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.held !== this.reported) this.view.update([]);
    });
  }
}
