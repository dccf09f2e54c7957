// Edits that the editor makes itself instead of letting the browser make them. That spares a second layout, and
// keeps the browser from editing across what is not drawn.
import { platform } from "../browser/platform";
import type { EditorView } from "../editor-view";
import { ordered, type Span } from "../layout/span";
import { applyEdit } from "./apply-input";
import type { EditingKey } from "./keys";

const KEYS: Record<string, EditingKey | undefined> = {
  insertParagraph: "Enter",
  insertLineBreak: "Enter",
  deleteContentBackward: "Backspace",
  deleteContentForward: "Delete",
};

function replace(view: EditorView, event: InputEvent, text: string, range: Span): true {
  const { inputType, data } = event;
  applyEdit(view, { ...ordered(range), insert: view.state.toText(text), range: null }, false);
  // Pages listen for this, and the browser sends none for an edit that it was kept from making.
  view.contentDOM.dispatchEvent(
    new view.win.InputEvent("input", { inputType, data, bubbles: true, composed: true }),
  );
  return true;
}

/** Spelling and prediction go by the edits that the browser has made itself. */
function browserMustType(view: EditorView): boolean {
  return platform().android || platform().ios || view.contentDOM.spellcheck;
}

function reachesPastCursor(event: InputEvent): boolean {
  return event.getTargetRanges().some(({ collapsed }) => !collapsed);
}

export function beforeInput(event: InputEvent, view: EditorView): boolean {
  const { inputType } = event;
  const { keys } = view.inputState;
  // The browser's own history knows nothing of transactions, and plain text has no formatting.
  if (view.state.readOnly || /^(history|format)/.test(inputType)) return true;
  if (event.isComposing && !KEYS[inputType]) return false;
  view.observer.flush();

  const key = KEYS[inputType];
  const unseen = !keys.seen;
  keys.seen = false;
  if (key && unseen) {
    if (!event.cancelable || view.composing) keys.pending = key;
    // An on-screen keyboard that corrects a word deletes all of it in one go, which no key does.
    else if (!deletesSeveral(view, event) && keys.simulate(key)) return true;
  }
  if (!event.cancelable || !event.isTrusted || view.composing) return false;

  const { main } = view.state.selection;
  if (key === "Enter") return replace(view, event, view.state.lineBreak, main);
  if (inputType === "insertText" && event.data)
    return (
      (!main.empty || !(browserMustType(view) || reachesPastCursor(event))) &&
      replace(view, event, event.data, main)
    );
  if (!/^delete.*(Backward|Forward)$/.test(inputType)) return false;
  if (!main.empty) return replace(view, event, "", main);
  const { doc } = view.state;
  const line = doc.lineAt(main.head);
  const backward = inputType.endsWith("Backward");
  if (main.head !== (backward ? line.from : line.to)) return false;
  const from = backward ? main.head - 1 : main.head;
  return from < 0 || from === doc.length || replace(view, event, "", { from, to: from + 1 });
}

function deletesSeveral(view: EditorView, event: InputEvent): boolean {
  const [range] = event.getTargetRanges();
  if (!range || !view.state.selection.main.empty) return false;
  const text = view.state.sliceDoc(
    view.posAtDOM(range.startContainer, range.startOffset),
    view.posAtDOM(range.endContainer, range.endOffset),
  );
  return /\p{L}\p{L}/u.test(text);
}
