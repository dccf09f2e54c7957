// The Enter key of `markdown()`: `insertNewlineContinueMarkup`, and the places where that has nothing to offer.
import type { SyntaxNode } from "@lezer/common";
import {
  before,
  combineEdits,
  command,
  type Edit,
  isBlank,
  Item,
  lineHead,
  replacement,
  skipSpace,
  skipSpaceBack,
  textOf,
} from "@quoin/prose";
import type { EditorState, SelectionRange, StateCommand } from "@quoin/state";
import { blocksOfLine, contentStart, continuationPrefix, isVerbatim, nodesAt } from "./context";
import { Newline } from "./markup/newline";

function breakWith(from: number, to: number, prefix: string): Edit {
  return { changes: [{ from, to, insert: "\n" + prefix }], anchor: before(from, prefix.length + 1) };
}

/** Code ends at the first line that lacks the marks or the indentation of its containers. */
function inNestedCode(state: EditorState, range: SelectionRange): Edit | null {
  const { doc } = state;
  const line = doc.lineAt(range.from);
  const path = nodesAt(state, range.from, -1);
  const code = path.find(isVerbatim);
  const needsPrefix = ({ name, from }: SyntaxNode) =>
    name === "Blockquote" || (name === "ListItem" && from >= line.from);
  if (!code || !path.some(needsPrefix)) return null;
  const start = contentStart(doc, line, path);
  if (range.from < skipSpaceBack(doc, start, line.from)) return null;
  return breakWith(range.from, range.to, continuationPrefix(doc, Math.min(start, range.from)));
}

/** A heading's text is not parted from its underline. */
function afterHeading(state: EditorState, { empty, head }: SelectionRange): Edit | null {
  const { doc } = state;
  const line = doc.lineAt(head);
  const heading = empty ? nodesAt(state, head, -1).find(({ name }) => name.startsWith("Setext")) : null;
  if (!heading || skipSpace(doc, head, line.to) < line.to) return null;
  const underline = doc.lineAt(heading.to);
  if (underline.number !== line.number + 1 || /^[ \t>]*- +$/.test(lineHead(doc, underline))) return null;
  return breakWith(underline.to, underline.to, continuationPrefix(doc, heading.from));
}

/** Items whose marker has a tab after it, and a selection in the first line of an item. */
function inItem(state: EditorState, range: SelectionRange, newline: Newline): Edit | null {
  const { doc } = state;
  const line = doc.lineAt(range.from);
  const path = blocksOfLine(state, line);
  const item = Item.of(path.findLast(({ name }) => name === "ListItem"));
  if (!item || item.mark.from < line.from || range.to > line.to || path.some(isVerbatim)) return null;
  const gap = { from: item.mark.to, to: skipSpace(doc, item.mark.to, line.to) };
  if (gap.from === gap.to || range.from < gap.to || (range.empty && !textOf(doc, gap).includes("\t")))
    return null;
  if (gap.to === line.to) return { changes: [replacement({ from: item.mark.from, to: line.to })] };
  const box = /^\[[ xX]\] /.test(doc.sliceString(gap.to, gap.to + 4)) ? "[ ] " : "";
  const prefix =
    continuationPrefix(doc, item.mark.from) + newline.numbering.insertAfter(item) + textOf(doc, gap) + box;
  return breakWith(skipSpaceBack(doc, range.from, gap.to), range.to, prefix);
}

/** A second blank line drops the indentation that would keep it in the list above. */
function afterList(state: EditorState, { empty, head }: SelectionRange): Edit | null {
  const { doc } = state;
  const line = doc.lineAt(head);
  if (!empty || line.number < 3 || line.length === 0 || !isBlank(doc, line)) return null;
  if (!isBlank(doc, doc.line(line.number - 1)) || nodesAt(state, head, -1).length !== 1) return null;
  const above = blocksOfLine(state, doc.line(line.number - 2));
  return above.some(({ name }) => name === "ListItem") && !above.some(isVerbatim)
    ? { changes: [replacement(line)] }
    : null;
}

function plainBreak({ doc }: EditorState, { from, to }: SelectionRange): Edit {
  const line = doc.lineAt(from);
  return breakWith(from, to, doc.sliceString(line.from, skipSpace(doc, line.from, from)));
}

/**
 * Enter as `markdown()` binds it. Beyond `insertNewlineContinueMarkup`, it keeps code in its quote, steps over
 * a heading's underline, keeps sublists in line when a number gains a digit, and serves cursors in different
 * kinds of place at once.
 */
export const continueBlock: StateCommand = command((state) => {
  const newline = new Newline(state, { nonTightLists: false, careful: true });
  const { ranges } = state.selection;
  const edits = ranges.map(
    (range) =>
      inNestedCode(state, range) ??
      afterHeading(state, range) ??
      inItem(state, range, newline) ??
      afterList(state, range) ??
      newline.plan(range),
  );
  if (!edits.some(Boolean)) return null;
  const all = edits.map((edit, index) => edit ?? plainBreak(state, ranges[index]));
  return combineEdits(state, all, "input", newline.numbering.finish());
});
