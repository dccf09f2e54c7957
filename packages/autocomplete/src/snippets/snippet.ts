import { indentUnit } from "@quoin/language";
import { type EditorState, Facet, Prec, StateEffect, Text, Transaction } from "@quoin/state";
import { type KeyBinding, keymap } from "@quoin/view";
import type { Completion } from "../completion";
import { pickedCompletion } from "../insert";
import { snippetDisplay } from "./display";
import {
  clearSnippet,
  fillingField,
  nextSnippetField,
  prevSnippetField,
  selectionAt,
  setFilling,
} from "./fields";
import { Template } from "./template";

const defaultKeys: readonly KeyBinding[] = [
  { key: "Tab", run: nextSnippetField, shift: prevSnippetField },
  { key: "Escape", run: clearSnippet },
];

/** Replaces the keys for filling in a snippet: Tab and Shift-Tab go to the next and previous field, Escape stops. */
export const snippetKeymap: Facet<readonly KeyBinding[], readonly KeyBinding[]> = Facet.define({
  combine: (keymaps) => keymaps[0] ?? defaultKeys,
});

const snippetSupport = [
  fillingField,
  snippetDisplay,
  Prec.highest(keymap.compute([snippetKeymap], (state) => state.facet(snippetKeymap))),
];

function indentationAt(doc: Text, pos: number): string {
  const { from, to } = doc.lineAt(pos);
  for (let reach = 128; ; reach *= 4) {
    const [space] = /^\s*/.exec(doc.sliceString(from, Math.min(to, from + reach)))!;
    if (space.length < reach) return space;
  }
}

/**
 * Makes an `apply` function that inserts a template, such as `"if (${test}) {\n\t${}\n}"`, and lets the user tab
 * through its fields.
 *
 * - `${name}` or `#{name}` is a field that starts out holding its name. Fields of one name are edited together.
 * - `${2}` and `${2:text}` give a field its turn. Unnumbered fields follow as written, and `${0}` comes last.
 * - Later lines are indented like the first, and one unit more for each tab that they start with.
 * - `\{` and `\}` are plain braces.
 *
 * Filling in ends at the last field, or when the selection leaves the current one.
 */
export function snippet(
  template: string,
): (
  editor: { state: EditorState; dispatch: (tr: Transaction) => void },
  completion: Completion | null,
  from: number,
  to: number,
) => void {
  let parsed: Template | undefined;
  return (editor, completion, from, to) => {
    const { state } = editor;
    const { main } = state.selection;
    parsed ??= new Template(template);
    const { lines, places } = parsed.expand(from, indentationAt(state.doc, from), state.facet(indentUnit));
    const effects: StateEffect<unknown>[] = [];
    if (places.some(({ stop }) => stop > 0)) {
      effects.push(setFilling.of({ places, stop: 0 }));
      if (state.field(fillingField, false) === undefined)
        effects.push(StateEffect.appendConfig.of(snippetSupport));
    }
    editor.dispatch(
      state.update({
        changes: { from, to: to === main.from ? main.to : to, insert: Text.of(lines) },
        selection: places.length ? selectionAt(places, 0) : undefined,
        effects,
        annotations: completion
          ? [pickedCompletion.of(completion), Transaction.userEvent.of("input.complete")]
          : [],
        scrollIntoView: true,
      }),
    );
  };
}

/** A copy of `completion` that inserts the snippet `template`. */
export function snippetCompletion(template: string, completion: Completion): Completion {
  return { ...completion, apply: snippet(template) };
}
