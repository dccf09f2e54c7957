// Commands that rearrange text. They insert slices of the document, which share its storage, not strings.
import { EditorSelection } from "@quoin/state";
import type { ChangeSpec, EditorState, SelectionRange, StateCommand, TransactionSpec } from "@quoin/state";
import type { Command, EditorView } from "@quoin/view";
import { mapRanges } from "../motion/motion";
import { edit } from "../target";
import { lineBreak, selectedRuns } from "../text/lines";
import { stepCluster } from "../text/scan";

/** Each run of selected lines trades places with its neighbour, which is the text that is rewritten. */
function moveLines(state: EditorState, down: boolean): TransactionSpec | null {
  const { doc } = state;
  const changes: ChangeSpec[] = [];
  const ranges: SelectionRange[] = [];
  for (const run of selectedRuns(state)) {
    if (down ? run.to === doc.length : run.from === 0) continue;
    const neighbour = doc.lineAt(down ? run.to + 1 : run.from - 1);
    const text = doc.slice(neighbour.from, neighbour.to);
    if (down)
      changes.push({ from: run.to, to: neighbour.to }, { from: run.from, insert: text.append(lineBreak) });
    else
      changes.push({ from: neighbour.from, to: run.from }, { from: run.to, insert: lineBreak.append(text) });
    const shift = (pos: number) => Math.min(doc.length, pos + (down ? 1 : -1) * (text.length + 1));
    for (const { anchor, head } of run.ranges) ranges.push(EditorSelection.range(shift(anchor), shift(head)));
  }
  if (ranges.length === 0) return null;
  const selection = EditorSelection.create(ranges, Math.min(state.selection.mainIndex, ranges.length - 1));
  return { changes, selection, scrollIntoView: true, userEvent: "move.line" };
}

/** Swaps the selected lines with the line above them. */
export const moveLineUp: StateCommand = (target) => edit(target, (state) => moveLines(state, false));

/** Swaps the selected lines with the line below them. */
export const moveLineDown: StateCommand = (target) => edit(target, (state) => moveLines(state, true));

function copyLines(state: EditorState, down: boolean): TransactionSpec {
  const changes = state.changes(
    selectedRuns(state).map(({ from, to }) => {
      const text = state.doc.slice(from, to);
      return down ? { from, insert: text.append(lineBreak) } : { from: to, insert: lineBreak.append(text) };
    }),
  );
  const selection = state.selection.map(changes, down ? 1 : -1);
  return { changes, selection, scrollIntoView: true, userEvent: "input.copyline" };
}

/** Duplicates the selected lines, and leaves the selection in the upper copy. */
export const copyLineUp: StateCommand = (target) => edit(target, (state) => copyLines(state, false));

/** Duplicates the selected lines, and leaves the selection in the lower copy. */
export const copyLineDown: StateCommand = (target) => edit(target, (state) => copyLines(state, true));

/** A cursor under the head of `range`, in the first row after its line. */
function belowLine(view: EditorView, range: SelectionRange): SelectionRange {
  const cursor = view.lineWrapping ? view.coordsAtPos(range.head, range.assoc || 1) : null;
  if (!cursor) return view.moveVertically(range, true);
  const toBottom = view.documentTop + view.lineBlockAt(range.head).bottom - cursor.bottom;
  return view.moveVertically(range, true, toBottom + view.defaultLineHeight / 2);
}

/** Deletes each line that the selection touches. The cursors keep their columns in the lines that follow. */
export const deleteLine: Command = (view) =>
  edit(view, (state) => {
    const changes = state.changes(
      selectedRuns(state).map(({ from, to }) =>
        from > 0 ? { from: from - 1, to } : { from, to: Math.min(state.doc.length, to + 1) },
      ),
    );
    const selection = mapRanges(state, (range) => belowLine(view, range)).map(changes);
    return { changes, selection, scrollIntoView: true, userEvent: "delete.line" };
  });

/** Swaps the two characters around each cursor, and moves the cursor past both. */
export const transposeChars: StateCommand = (target) =>
  edit(target, (state) => {
    const { doc } = state;
    const spec = state.changeByRange((range) => {
      const { head } = range;
      if (!range.empty || head === 0 || head === doc.length) return { range };
      const from = stepCluster(doc, head, false);
      const to = stepCluster(doc, head, true);
      const insert = doc.slice(head, to).append(doc.slice(from, head));
      return { changes: { from, to, insert }, range: EditorSelection.cursor(to) };
    });
    return spec.changes.empty ? null : { ...spec, scrollIntoView: true, userEvent: "move.character" };
  });
