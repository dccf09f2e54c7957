import { EditorSelection, type Extension, type StateCommand } from "@quoin/state";
import { EditorView, type KeyBinding } from "@quoin/view";
import { closersField } from "./closers";
import { bracketConfig, charAfter, charBefore, closerOf } from "./config";
import { insertBracket } from "./insert-bracket";

const typedBrackets = EditorView.inputHandler.of((view, from, to, text) => {
  const { state } = view;
  const { main } = state.selection;
  // Android's keyboards keep a composition open all the time, so there only one that has changed text counts.
  const composing = /\bAndroid\b/.test(navigator.userAgent) ? view.composing : view.compositionStarted;
  const isOneCharacter = text.length === (text.codePointAt(0)! > 0xffff ? 2 : 1);
  if (composing || state.readOnly || !isOneCharacter || from !== main.from || to !== main.to) return false;
  const transaction = insertBracket(state, text);
  if (transaction) view.dispatch(transaction);
  return !!transaction;
});

/** Adds the closing bracket or quote when an opening one is typed, and lets the user type over it. */
export function closeBrackets(): Extension {
  return [closersField, typedBrackets];
}

/** Deletes both brackets when every cursor is in an empty pair. */
export const deleteBracketPair: StateCommand = ({ state, dispatch }) => {
  if (state.readOnly) return false;
  const { doc, selection } = state;
  const { brackets } = bracketConfig(state);
  const pairs: { from: number; to: number }[] = [];
  for (const { empty, head } of selection.ranges) {
    const open = charBefore(doc, head);
    if (!empty || !brackets.includes(open) || charAfter(doc, head) !== closerOf(open)) return false;
    pairs.push({ from: head - open.length, to: head + closerOf(open).length });
  }
  const changes = state.changes(pairs);
  const cursors = pairs.map(({ from }) => EditorSelection.cursor(changes.mapPos(from)));
  dispatch(
    state.update({
      changes,
      selection: EditorSelection.create(cursors, selection.mainIndex),
      userEvent: "delete.backward",
      scrollIntoView: true,
    }),
  );
  return true;
};

/** Binds Backspace to `deleteBracketPair`. Put it before the default keys. */
export const closeBracketsKeymap: readonly KeyBinding[] = [{ key: "Backspace", run: deleteBracketPair }];
