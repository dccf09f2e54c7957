import {
  combineEdits,
  command,
  contentColumn,
  type Edit,
  isBlank,
  Item,
  LINE_HEAD,
  linesOf,
  Renumbering,
  replacement,
  shiftLines,
  skipSpace,
  spaces,
} from "@quoin/prose";
import type { EditorState, Line, StateCommand } from "@quoin/state";
import { blocksOfLine, columnOf, isVerbatim, TAB_SIZE } from "./context";
import { stopsAt, textAbove } from "./indentation";
import { listSyntax } from "./lists";

function deleteMarker(state: EditorState, line: Line, pos: number, numbering: Renumbering): Edit | null {
  const { doc } = state;
  const node = blocksOfLine(state, line).findLast(
    ({ name, firstChild: mark }) =>
      (name === "ListItem" || name === "Line") &&
      mark!.from >= line.from &&
      mark!.to < pos &&
      skipSpace(doc, mark!.to, line.to) === pos,
  );
  if (!node) return null;
  const marker = { from: node.firstChild!.from, to: pos };
  const start = columnOf(doc, marker.from);
  const item = Item.of(node);
  if (item) numbering.remove(item);
  if (node.prevSibling) return { changes: [replacement(marker, spaces(columnOf(doc, pos) - start))] };
  const column = item ? contentColumn(doc, listSyntax, item) : start + 2;
  const shift = { column, distance: start - column, tabSize: TAB_SIZE };
  return { changes: [replacement(marker), ...shiftLines(doc, linesOf(doc, node).slice(1), shift)] };
}

function deleteIndentation(state: EditorState, line: Line, pos: number): Edit | null {
  const { doc } = state;
  if (pos === line.from || skipSpace(doc, line.from, line.to) !== pos) return null;
  const column = columnOf(doc, pos);
  const stops = stopsAt(state, line);
  const owner = isBlank(doc, line) ? textAbove(doc, line) : line;
  // Indentation within code is the code's own.
  const isCode = owner && blocksOfLine(state, owner).some(isVerbatim);
  if (column > stops.at(-1)! && (isCode || stops.length === 1)) return null;
  return {
    changes: [{ from: line.from, to: pos, insert: spaces(stops.findLast((stop) => stop < column)!) }],
  };
}

/**
 * Deletes the list marker or the level of indentation before the cursor. The marker of any item but the first
 * becomes spaces, so that its text joins the item above. It applies only if every range is a cursor in such a
 * place, so bind it ahead of a general command for Backspace.
 */
export const deleteMarkupBackward: StateCommand = command((state) => {
  const numbering = new Renumbering(state.doc, listSyntax);
  const edits = state.selection.ranges.map(({ empty, head }) => {
    const line = state.doc.lineAt(head);
    if (!empty || head - line.from > LINE_HEAD || !/[ \t]/.test(state.sliceDoc(Math.max(0, head - 1), head)))
      return null;
    return deleteIndentation(state, line, head) ?? deleteMarker(state, line, head, numbering);
  });
  return edits.every(Boolean) ? combineEdits(state, edits, "delete", numbering.finish()) : null;
});
