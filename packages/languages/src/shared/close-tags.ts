import type { Language } from "@quoin/language";
import { EditorSelection, type EditorState, type Extension } from "@quoin/state";
import { EditorView } from "@quoin/view";

/** What to add at `pos`, just after a typed `>` or `/`; null for nothing. */
export type TagCloser = (state: EditorState, pos: number, typed: ">" | "/") => string | null;

/** The rest of a closing tag whose `</` ends at `pos`. A `>` that is already there is not doubled. */
export function restOfClosingTag(state: EditorState, pos: number, name: string): string {
  return state.sliceDoc(pos, pos + 1) === ">" ? name : `${name}>`;
}

/** Runs `closer` at each cursor. The cursor stays before a whole closing tag, and ends after a completed one. */
export function closeTagsWith(language: Language, closer: TagCloser): Extension {
  return EditorView.inputHandler.of((view, from, to, text, insertTyped) => {
    if ((text !== ">" && text !== "/") || from !== to || view.composing || view.state.readOnly) return false;
    const typing = insertTyped();
    const { state } = typing;
    const closing = state.changeByRange((range) => {
      const { head } = range;
      const applies =
        head > 0 && state.sliceDoc(head - 1, head) === text && language.isActiveAt(state, head - 1, 1);
      const insert = applies ? closer(state, head, text) : null;
      if (insert === null) return { range };
      const end = head + insert.length + (insert.endsWith(">") ? 0 : 1);
      return {
        changes: { from: head, insert },
        range: text === ">" ? range : EditorSelection.cursor(end, -1),
      };
    });
    if (closing.changes.empty) return false;
    view.dispatch([typing, state.update(closing, { userEvent: "input.complete", scrollIntoView: true })]);
    return true;
  });
}
