import type { Transaction } from "@quoin/state";
import { Phase } from "../cycle/update-cycle";
import type { EditorView } from "../editor-view";
import { LineNode, nodeAround, nodeOf, WidgetNode } from "../render/nodes";
import { applyEdit, type Edit, inputTransaction } from "./apply-input";
import { SelectionSync } from "./selection-sync";
import { readEdit } from "./read-dom";

const WATCHED: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributes: true,
};

/** Notices changes to the content that the editor did not make. Changed text is read back; the rest is undone. */
export class DOMObserver {
  readonly selection: SelectionSync;
  private readonly observer: MutationObserver;
  /** The lines whose text may have been changed. Null stands for the arrangement of the lines. */
  private readonly edited = new Set<LineNode | null>();
  private ignoring = false;

  constructor(private readonly view: EditorView) {
    this.selection = new SelectionSync(view);
    this.observer = new view.win.MutationObserver((records) => {
      this.note(records);
      this.flushMutations();
    });
    this.observer.observe(view.contentDOM, WATCHED);
  }

  /** Runs `change`, which is the editor's own doing. */
  ignore<T>(change: () => T): T {
    if (this.ignoring || this.view.destroyed) return change();
    this.note(this.observer.takeRecords());
    this.observer.disconnect();
    this.ignoring = true;
    try {
      return change();
    } finally {
      this.ignoring = false;
      if (!this.view.destroyed) this.observer.observe(this.view.contentDOM, WATCHED);
    }
  }

  /** Brings the state up to date with the DOM's text and selection. */
  flush(): void {
    this.flushMutations();
    if (this.view.updates.phase === Phase.Idle) this.selection.read();
  }

  flushMutations(): void {
    const { view } = this;
    if (view.updates.phase !== Phase.Idle || view.destroyed) return;
    const edit = this.takeEdit();
    if (edit && !this.replayAsKey(edit)) applyEdit(view, edit, true);
    // The edit was refused or changed, or there was none.
    if (view.content.dirty) view.update([]);
  }

  /** What the user has typed that the state lacks, as a transaction that is not dispatched yet. */
  takeInput(): Transaction | null {
    const edit = this.takeEdit();
    return edit && !this.view.state.readOnly ? inputTransaction(this.view, edit) : null;
  }

  selectionChanged(event: Event): void {
    this.flushMutations();
    this.selection.read(event);
  }

  destroy(): void {
    this.observer.disconnect();
  }

  private takeEdit(): Edit | null {
    const { edited, view } = this;
    this.note(this.observer.takeRecords());
    if (edited.size === 0) return null;
    const [only] = edited.size === 1 ? edited : [null];
    edited.clear();
    return readEdit(view, only, view.inputState.focus.active ? this.selection.current() : null);
  }

  /** If the browser has done what an unsent key does, extensions get that key, to do it their way. */
  private replayAsKey({ from, to, insert }: Edit): boolean {
    const { keys } = this.view.inputState;
    const { pending } = keys;
    const { main } = this.view.state.selection;
    keys.pending = null;
    const fits =
      pending === "Enter"
        ? insert.length === 1 && insert.lines === 2
        : insert.length === 0 && to - from <= Math.max(2, main.to - main.from);
    return pending !== null && fits && from <= main.to && to >= main.from && keys.simulate(pending);
  }

  private note(records: readonly MutationRecord[]): void {
    const { content, contentDOM } = this.view;
    for (const { target, type } of records) {
      if (!contentDOM.contains(target) || nodeAround(contentDOM, target) instanceof WidgetNode) continue;
      let dom: Node = target;
      while (dom !== contentDOM && !(nodeOf(dom) instanceof LineNode)) dom = dom.parentNode!;
      const line = dom === contentDOM ? null : (nodeOf(dom) as LineNode);
      if (type !== "attributes") this.edited.add(line);
      else if (target === contentDOM) continue;
      content.dirty = true;
      // A line that was taken out may have been changed unobserved.
      for (const block of line ? [line] : content.blocks) if (block instanceof LineNode) block.dirty = true;
    }
  }
}
