import { StateEffect } from "@quoin/state";
import { type BlockInfo, type Command, EditorView, type KeyBinding } from "@quoin/view";
import { forceParsing } from "../parse/background";
import type { Span } from "../spans";
import { codeFolding, firstFold, foldedRanges, foldEffect, foldState, unfoldEffect } from "./fold-state";
import { foldable } from "./foldable";

/** The line blocks that hold a cursor, each once. */
function cursorLines(view: EditorView): BlockInfo[] {
  const lines: BlockInfo[] = [];
  for (const { head } of view.state.selection.ranges)
    if (head > (lines.at(-1)?.to ?? -1)) lines.push(view.lineBlockAt(head));
  return lines;
}

/** The effect that folds or unfolds `range`, and the one that tells a screen reader. */
function announced({ state }: EditorView, range: Span, folding: boolean): StateEffect<unknown>[] {
  const [first, last] = [range.from, range.to].map((pos) => state.doc.lineAt(pos).number);
  const action = state.phrase(folding ? "Folded lines" : "Unfolded lines");
  return [
    (folding ? foldEffect : unfoldEffect).of(range),
    EditorView.announce.of(`${action} ${first} ${state.phrase("to")} ${last}.`),
  ];
}

function apply(view: EditorView, effects: StateEffect<unknown>[]): boolean {
  if (effects.length === 0) return false;
  if (!view.state.field(foldState, false)) effects.push(StateEffect.appendConfig.of(codeFolding()));
  view.dispatch({ effects });
  return true;
}

/** Folds the first line with a cursor that can be folded. */
export const foldCode: Command = (view) =>
  cursorLines(view).some(({ from, to }) => {
    const range = foldable(view.state, from, to);
    return range !== null && apply(view, announced(view, range, true));
  });

/** Unfolds the lines that have a cursor. */
export const unfoldCode: Command = (view) =>
  apply(
    view,
    cursorLines(view).flatMap(({ from, to }) => {
      const fold = firstFold(view.state, from, to);
      return fold ? announced(view, fold, false) : [];
    }),
  );

/** Folds every outermost foldable range. It first parses whatever of the document is not parsed yet. */
export const foldAll: Command = (view) => {
  forceParsing(view, view.state.doc.length, Infinity);
  const { state } = view;
  const effects: StateEffect<unknown>[] = [];
  for (let pos = 0; pos < state.doc.length;) {
    const line = view.lineBlockAt(pos);
    const range = foldable(state, line.from, line.to);
    if (range) effects.push(foldEffect.of(range));
    pos = Math.max(line.to, range ? view.lineBlockAt(range.to).to : 0) + 1;
  }
  return apply(view, effects);
};

/** Unfolds everything. */
export const unfoldAll: Command = (view) => {
  const effects: StateEffect<unknown>[] = [];
  for (const fold = foldedRanges(view.state).iter(); fold.value; fold.next())
    effects.push(unfoldEffect.of({ from: fold.from, to: fold.to }));
  return apply(view, effects);
};

/** The nearest foldable range that starts on or above `line` and reaches it. */
function foldableAround(view: EditorView, line: BlockInfo): Span | null {
  for (let above = line; ; above = view.lineBlockAt(above.from - 1)) {
    const range = foldable(view.state, above.from, above.to);
    if (range && range.to > line.from) return range;
    if (above.from === 0) return null;
  }
}

/** At each cursor, unfolds the line if it is folded, and otherwise folds the nearest range around it. */
export const toggleFold: Command = (view) =>
  apply(
    view,
    cursorLines(view).flatMap((line) => {
      const fold = firstFold(view.state, line.from, line.to);
      const range = fold ?? foldableAround(view, line);
      return range ? announced(view, range, !fold) : [];
    }),
  );

/**
 * Ctrl-Shift-[ and Ctrl-Shift-] (Cmd-Alt-[ and Cmd-Alt-] on macOS) fold and unfold at the cursor; Ctrl-Alt-[
 * and Ctrl-Alt-] fold and unfold everything.
 */
export const foldKeymap: readonly KeyBinding[] = [
  { key: "Ctrl-Shift-[", mac: "Cmd-Alt-[", run: foldCode },
  { key: "Ctrl-Shift-]", mac: "Cmd-Alt-]", run: unfoldCode },
  { key: "Ctrl-Alt-[", run: foldAll },
  { key: "Ctrl-Alt-]", run: unfoldAll },
];
