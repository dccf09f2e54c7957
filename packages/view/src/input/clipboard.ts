import { EditorSelection, type EditorState, type Facet, type Line, type TransactionSpec } from "@quoin/state";
import type { EditorView } from "../editor-view";
import { clipboardInputFilter, clipboardOutputFilter } from "../extension/facets";
import { ordered } from "../layout/span";

/** The text last copied from any editor with nothing selected. Pasted, it goes in as whole lines. */
let copiedLines: string | null = null;

export function filterText(
  state: EditorState,
  filters: Facet<(text: string, state: EditorState) => string>,
  text: string,
): string {
  return state.facet(filters).reduce((filtered, filter) => filter(filtered, state), text);
}

/** The lines that have a cursor, each once. */
function cursorLines({ doc, selection }: EditorState): Line[] {
  const lines: Line[] = [];
  for (const { from } of selection.ranges) if (from > (lines.at(-1)?.to ?? -1)) lines.push(doc.lineAt(from));
  return lines;
}

/** Handles `copy` and `cut`. */
export function copy(event: ClipboardEvent, view: EditorView): boolean {
  view.observer.flush();
  const { state } = view;
  const selected = state.selection.ranges.filter(({ empty }) => !empty).map(ordered);
  const byLine = selected.length === 0;
  const ranges = byLine ? cursorLines(state) : selected;
  const text = filterText(
    state,
    clipboardOutputFilter,
    ranges.map(({ from, to }) => state.sliceDoc(from, to)).join(state.lineBreak),
  );
  if (!event.clipboardData || (text === "" && !byLine)) return false;
  copiedLines = byLine ? text : null;
  event.clipboardData.clearData();
  event.clipboardData.setData("text/plain", text);
  if (event.type === "cut" && !state.readOnly) {
    const changes = ranges.map(({ from, to }) => ({
      from,
      to: byLine ? Math.min(to + 1, state.doc.length) : to,
    }));
    view.dispatch({ changes, userEvent: "delete.cut", scrollIntoView: true });
  }
  return true;
}

/** With as many lines as there are cursors, each cursor gets one. */
function pasteSpec(state: EditorState, input: string): TransactionSpec {
  const text = state.toText(input);
  const { ranges } = state.selection;
  const shared = text.lines === ranges.length;
  let taken = 0;
  // The system clipboard may have changed the line ends.
  if (copiedLines !== null && ranges.every(({ empty }) => empty) && state.toText(copiedLines).eq(text)) {
    const lines = cursorLines(state);
    const insertAt = (index: number): string =>
      (text.lines === lines.length ? text.line(index + 1).text : input) + state.lineBreak;
    const changes = state.changes(lines.map(({ from }, index) => ({ from, insert: insertAt(index) })));
    const moved = ranges.map(({ from }) => EditorSelection.cursor(changes.mapPos(from, 1), -1));
    return { changes, selection: EditorSelection.create(moved, state.selection.mainIndex) };
  }
  if (!shared) return state.replaceSelection(text);
  return state.changeByRange((range) => {
    const { from, to } = ordered(range);
    const line = text.line(++taken);
    return {
      changes: { from, to, insert: text.slice(line.from, line.to) },
      range: EditorSelection.cursor(from + line.length, -1),
    };
  });
}

export function paste({ clipboardData }: ClipboardEvent, view: EditorView): boolean {
  view.observer.flush();
  const { state } = view;
  if (state.readOnly) return true;
  if (!clipboardData) return false;
  const text = filterText(
    state,
    clipboardInputFilter,
    clipboardData.getData("text/plain") || clipboardData.getData("text/uri-list"),
  );
  // An image has no text, and must not wipe the selection out.
  if (text) view.dispatch(pasteSpec(state, text), { userEvent: "input.paste", scrollIntoView: true });
  return true;
}
