import { ChangeSet, type EditorState, type Transaction } from "@quoin/state";
import type { EditorView } from "../editor-view";

/** What an update changed besides the state, as bits. */
export const Changed = { focus: 1, height: 2, viewport: 4, viewportMoved: 8, geometry: 16 };

/** What happened in one update of a view. */
export class ViewUpdate {
  /** The state before. */
  readonly startState: EditorState;
  /** All the changes to the document, as one. */
  readonly changes: ChangeSet;
  /** Bits of `Changed`. @internal */
  flags = 0;

  private constructor(
    /** The view that was updated. */
    readonly view: EditorView,
    /** The state after. */
    readonly state: EditorState,
    /** The transactions that led there; none if only the layout or the focus changed. */
    readonly transactions: readonly Transaction[],
  ) {
    this.startState = transactions[0]?.startState ?? state;
    this.changes =
      transactions.length === 0
        ? ChangeSet.empty(state.doc.length)
        : transactions.map(({ changes }) => changes).reduce((all, next) => all.compose(next));
  }

  /** @internal */
  static create(
    view: EditorView,
    state: EditorState,
    transactions: readonly Transaction[],
    flags = 0,
  ): ViewUpdate {
    const update = new ViewUpdate(view, state, transactions);
    update.flags = flags;
    return update;
  }

  /** Whether `viewport` or `visibleRanges` changed. */
  get viewportChanged(): boolean {
    return (this.flags & Changed.viewport) !== 0;
  }

  /** Whether they changed by more than following the document's changes. */
  get viewportMoved(): boolean {
    return (this.flags & Changed.viewportMoved) !== 0;
  }

  /** Whether the height of a line or a block widget changed. */
  get heightChanged(): boolean {
    return (this.flags & Changed.height) !== 0;
  }

  /** Whether the document changed, or the size of the editor or of something in it. */
  get geometryChanged(): boolean {
    return this.docChanged || (this.flags & (Changed.geometry | Changed.height)) !== 0;
  }

  /** Whether the editor gained or lost the focus. */
  get focusChanged(): boolean {
    return (this.flags & Changed.focus) !== 0;
  }

  /** Whether the document changed. */
  get docChanged(): boolean {
    return !this.changes.empty;
  }

  /** Whether a transaction set the selection. */
  get selectionSet(): boolean {
    return this.transactions.some(({ selection }) => selection !== undefined);
  }

  /** Whether nothing at all happened. @internal */
  get empty(): boolean {
    return this.flags === 0 && this.transactions.length === 0;
  }

  /** Not declared by CodeMirror, but read by extensions. @internal */
  get changedRanges(): { fromA: number; toA: number; fromB: number; toB: number }[] {
    const ranges: ViewUpdate["changedRanges"] = [];
    this.changes.iterChangedRanges((fromA, toA, fromB, toB) => ranges.push({ fromA, toA, fromB, toB }));
    return ranges;
  }
}
