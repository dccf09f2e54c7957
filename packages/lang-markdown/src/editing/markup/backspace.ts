// Backspace behind the marks of quotes and lists.
import type { SyntaxNode } from "@lezer/common";
import { combineEdits, command, type Edit, Item, LINE_HEAD, lineHead, spaces } from "@quoin/prose";
import { countColumn, type EditorState, type SelectionRange, type StateCommand } from "@quoin/state";
import { nodesAt } from "../context";
import { type Level, levelsAt, levelsOf, withTabs } from "./levels";

/** White space after a list belongs to no node, but is where a writer goes on with its last item. */
function levelsBefore(state: EditorState, pos: number): Level[] {
  const path = nodesAt(state, pos, -1);
  let last: SyntaxNode | null | undefined = path.at(-1);
  if (last?.name === "QuoteMark") last = last.parent;
  const added = [];
  while ((last = last?.childBefore(pos))) {
    while (last?.name === "QuoteMark") last = last.prevSibling;
    if (!last?.name.endsWith("List")) break;
    last = last.lastChild;
    if (Item.of(last)) added.push(last!);
  }
  const levels = levelsAt(state, pos);
  return path.some(({ name }) => name === "FencedCode") ? levels : levels.concat(levelsOf(state.doc, added));
}

function planBackspace(state: EditorState, range: SelectionRange): Edit | null {
  const { doc } = state;
  const pos = range.head;
  const line = doc.lineAt(pos);
  const offset = pos - line.from;
  const inner = range.empty && offset < LINE_HEAD ? levelsBefore(state, pos).at(-1) : null;
  if (!inner) return null;
  const text = lineHead(doc, line);
  const margin = text.slice(0, inner.end);
  const markEnd = inner.end - Math.max(0, inner.gap.length - 1);
  if (offset > markEnd && text.slice(markEnd, offset).trim() === "") {
    return { changes: [{ from: line.from + markEnd, to: pos, insert: "" }] };
  }
  const { item } = inner;
  const opensHere = item && inner.from >= line.from;
  if (offset !== markEnd || !(opensHere || /^[\s>]*$/.test(margin))) return null;

  const from = line.from + inner.start;
  if (item?.previous && margin.slice(inner.start).trim() !== "") {
    const blank = spaces(countColumn(margin, 4) - countColumn(text, 4, inner.start));
    const insert = inner.start === 0 ? withTabs(state, blank) : blank;
    return { changes: [{ from, to: Math.min(line.to, line.from + inner.end), insert }] };
  }
  return from < pos ? { changes: [{ from, to: pos, insert: "" }] } : null;
}

/**
 * Deletes the quote mark or list marker before the cursor. The marker of any item but the first becomes spaces,
 * so that its text joins the item above. It applies only if every range is a cursor in such a place, so bind it
 * ahead of a general command for Backspace.
 */
export const deleteMarkupBackward: StateCommand = command((state) => {
  const edits = state.selection.ranges.map((range) => planBackspace(state, range));
  return edits.every(Boolean) ? combineEdits(state, edits, "delete") : null;
});
