import { Text } from "@quoin/state";
import type { EditorView } from "../editor-view";
import { LONG_LINE } from "../layout/line-windows";
import { inputTransaction } from "./apply-input";

export function compositionStarted(view: EditorView): void {
  const { inputState } = view;
  view.observer.flush();
  inputState.composing = 0;
  const { from, to } = view.state.selection.main;
  const line = view.state.doc.lineAt(from);
  // To replace such a selection the browser would join lines, and the input method would lose its place.
  if (from < to && !view.state.readOnly && (to > line.to || line.length > LONG_LINE)) {
    view.dispatch(inputTransaction(view, { from, to, insert: Text.empty, range: null }));
    inputState.composing = 1;
  }
}

export function compositionEnded(view: EditorView): void {
  const { inputState } = view;
  view.observer.flushMutations();
  inputState.composing = -1;
  inputState.compositionEndedAt = performance.now();
  // The composed text was kept out of the decorations' way. The next composition may follow at once, though.
  view.win.setTimeout(() => {
    if (view.destroyed || view.compositionStarted) return;
    view.observer.flushMutations();
    if (view.content.keepsComposition) view.update([]);
  });
}
