import type { EditorView } from "../../editor-view";
import { guarded } from "../../extension/exceptions";
import type { ViewUpdate } from "../../extension/view-update";
import type { Tooltip, TooltipView } from "./tooltip";

/** A tooltip that is open. */
export interface Shown {
  tooltip: Tooltip;
  readonly view: TooltipView;
}

/** Runs a tooltip's own code. One faulty tooltip does not take the others with it. */
export function callTooltip<T>(view: EditorView, run: () => T): T | undefined {
  return guarded(view.state, "A tooltip", run);
}

/** Keeps a view for each of a changing list of tooltips. */
export class TooltipList<Entry extends Shown> {
  entries: readonly Entry[] = [];
  private tooltips: readonly (Tooltip | null)[] = [];

  constructor(
    private readonly view: EditorView,
    /** Puts a new tooltip into the document, given the one before it in the list. */
    private readonly attach: (shown: Shown, previous: Entry | undefined) => Entry,
    private readonly detach?: (entry: Entry) => void,
  ) {}

  /** Passes `update` to the views that stay, and returns the new ones, which are yet to be mounted. */
  sync(tooltips: readonly (Tooltip | null)[], update?: ViewUpdate): Entry[] {
    const added = tooltips === this.tooltips ? [] : this.replace(tooltips);
    if (update)
      for (const entry of this.entries)
        if (!added.includes(entry)) callTooltip(this.view, () => entry.view.update?.(update));
    return added;
  }

  mount(entries: readonly Entry[]): void {
    for (const entry of entries) callTooltip(this.view, () => entry.view.mount?.(this.view));
  }

  destroy(): void {
    this.replace([]);
  }

  private replace(tooltips: readonly (Tooltip | null)[]): Entry[] {
    const unused = [...this.entries];
    const entries: Entry[] = [];
    const added: Entry[] = [];
    for (const tooltip of tooltips) {
      if (!tooltip) continue;
      const index = unused.findIndex((entry) => entry.tooltip.create === tooltip.create);
      if (index >= 0) {
        entries.push(Object.assign(unused.splice(index, 1)[0], { tooltip }));
        continue;
      }
      const view = callTooltip(this.view, () => tooltip.create(this.view));
      if (!view) continue;
      const entry = this.attach({ tooltip, view }, entries.at(-1));
      entries.push(entry);
      added.push(entry);
    }
    this.tooltips = tooltips;
    this.entries = entries;
    for (const entry of unused) {
      // A tooltip may hand its element on to its successor.
      if (!entries.some(({ view }) => view.dom === entry.view.dom)) {
        this.detach?.(entry);
        entry.view.dom.remove();
      }
      callTooltip(this.view, () => entry.view.destroy?.());
    }
    return added;
  }
}
