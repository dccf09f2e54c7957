// From an edit that the user made to a transaction.
import {
  EditorSelection,
  type EditorState,
  type SelectionRange,
  type Text,
  type Transaction,
  type TransactionSpec,
} from "@quoin/state";
import type { EditorView } from "../editor-view";
import { inputHandler } from "../extension/facets";
import { ordered } from "../layout/span";

export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: Text;
  /** The main selection afterwards, if it is known. */
  readonly range: SelectionRange | null;
}

/** Some browsers make a composition's last change after saying that it has ended. */
const LATE_CHANGE_MS = 50;

/** An edit at the main cursor is made at each of the others too, where the same text stands round it. */
function atEveryCursor(state: EditorState, { from, to, insert, range: after }: Edit): TransactionSpec {
  const main = ordered(state.selection.main);
  const before = state.sliceDoc(from, main.from);
  const behind = state.sliceDoc(main.to, to);
  const head = (after?.head ?? from + insert.length) - from;
  const anchor = after ? after.anchor - from : head;
  return state.changeByRange((range) => {
    const own = ordered(range);
    const start = own.from - (main.from - from);
    const end = own.to + (to - main.to);
    const alike =
      start >= 0 &&
      start <= end &&
      end <= state.doc.length &&
      state.sliceDoc(start, own.from) === before &&
      state.sliceDoc(own.to, end) === behind;
    if (!alike) return { range };
    const within = (offset: number): number => start + Math.min(Math.max(offset, 0), insert.length);
    const moved =
      anchor === head
        ? EditorSelection.cursor(within(head), -1)
        : EditorSelection.range(within(anchor), within(head));
    return { changes: { from: start, to: end, insert }, range: moved };
  });
}

/** What `edit` does if no input handler takes it. */
export function inputTransaction(view: EditorView, edit: Edit, afterComposition = false): Transaction {
  const { state, inputState } = view;
  const { from, to, insert, range } = edit;
  const main = ordered(state.selection.main);
  const atCursor = from <= main.to && to >= main.from;
  let spec: TransactionSpec;
  if (atCursor && state.selection.ranges.length > 1) spec = atEveryCursor(state, edit);
  else {
    const changes = state.changes({ from, to, insert });
    const moved = range ?? (atCursor ? EditorSelection.cursor(from + insert.length, -1) : null);
    const leaning = moved?.empty ? EditorSelection.cursor(moved.head, -1) : moved;
    spec = { changes, selection: leaning ? state.selection.map(changes).replaceRange(leaning) : undefined };
  }
  const composed =
    inputState.composing === 0
      ? ".compose.start"
      : inputState.composing > 0 || afterComposition
        ? ".compose"
        : "";
  return state.update(spec, { userEvent: `input.type${composed}`, scrollIntoView: true });
}

/** Offers `edit` to the input handlers, and makes it if none takes it. `seen`: it was found in the DOM. */
export function applyEdit(view: EditorView, edit: Edit, seen: boolean): void {
  const { inputState, state } = view;
  if (state.readOnly) return;
  const late = seen && performance.now() - inputState.compositionEndedAt < LATE_CHANGE_MS;
  const opening = inputState.composing === 0;
  let transaction: Transaction | undefined;
  const plain = (): Transaction => (transaction ??= inputTransaction(view, edit, late));
  // The transaction is labelled by the count before this change; handlers see the count after it.
  if (opening) plain();
  if (inputState.composing >= 0) inputState.composing++;
  const text = edit.insert.toString();
  if (!state.facet(inputHandler).some((handler) => handler(view, edit.from, edit.to, text, plain)))
    view.dispatch(plain());
}
