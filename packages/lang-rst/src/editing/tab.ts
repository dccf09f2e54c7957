// Tab and Shift-Tab outside tables.
import {
  type Change,
  combineEdits,
  command,
  difference,
  isBlank,
  linesOf,
  moveItems,
  shiftLines,
  skipSpace,
  spaces,
  textOf,
} from "@quoin/prose";
import type { EditorState, Line, SelectionRange, StateCommand } from "@quoin/state";
import { blocksOfLine, indentOf, isVerbatim, STEP, TAB_SIZE } from "./context";
import { stopsAt } from "./indentation";
import { listSyntax } from "./lists";

/** The lines that move for a range. One that is on the first line of a block stands for all of that. */
function linesToMove(state: EditorState, range: SelectionRange): Line[] | null {
  const { doc } = state;
  const lines = linesOf(doc, range);
  const [first] = lines;
  const path = blocksOfLine(state, first);
  const code = path.find((node) => isVerbatim(node) && node.name !== "Comment");
  const isInCode =
    code && (lines.length === 1 || code.from < first.from) && range.to <= doc.lineAt(code.to).to + 1;
  if (path.length === 0 || isInCode) return null;
  if (lines.length > 1) return lines.filter((line) => !isBlank(doc, line));
  if (path.some(({ name }) => name === "Title")) return null;
  const start = skipSpace(doc, first.from, first.to);
  const block = path.find(
    (node) => node.from === start && node.type.is("Block") && node.name !== "BlockQuote",
  );
  return block ? linesOf(doc, block) : lines;
}

function shiftRange(state: EditorState, range: SelectionRange, direction: -1 | 1): Change[] | null {
  const { doc } = state;
  const lines = linesToMove(state, range);
  if (!lines?.length) return null;
  const [first] = lines;
  const column = lines.reduce(
    (least, line) => (line !== first && isBlank(doc, line) ? least : Math.min(least, indentOf(doc, line))),
    Infinity,
  );
  const stops = stopsAt(state, first);
  let target = direction > 0 ? stops.find((stop) => stop > column) : stops.findLast((stop) => stop < column);
  if (target === undefined) {
    // In running text with nothing to go into or out of, Tab is left to move the focus.
    const isInText = range.empty && range.head > skipSpace(doc, first.from, first.to);
    if (direction < 0 || (isInText && column === 0 && !listSyntax.itemAt(state, first))) return null;
    target = column + STEP;
  } else if (direction < 0 && column > stops.at(-1)!) target = Math.max(target, column - STEP - 1);
  if (isBlank(doc, first)) return difference(first.from, textOf(doc, first), spaces(target));
  return shiftLines(doc, lines, { column, distance: target - column, tabSize: TAB_SIZE });
}

function shiftCommand(direction: -1 | 1): StateCommand {
  return command((state) => {
    const moved = moveItems(state, listSyntax, direction);
    if (moved?.docChanged) return moved;
    // The first item of a list has no item to go into or out of, but its list may have another construct.
    const mayShift = ({ from }: SelectionRange) => {
      const line = state.doc.lineAt(from);
      const item = listSyntax.itemAt(state, line)!;
      const column = indentOf(state.doc, line);
      return (
        !item.previous &&
        item.mark.from >= line.from &&
        stopsAt(state, line).some((stop) => (stop - column) * direction > 0)
      );
    };
    if (moved && !state.selection.ranges.every(mayShift)) return moved;
    let done = -1;
    const edits = state.selection.ranges.map((range) => {
      const changes = range.from > done ? shiftRange(state, range, direction) : null;
      if (changes?.length) done = state.doc.lineAt(changes.at(-1)!.to).to;
      return changes && { changes };
    });
    return edits.some(Boolean)
      ? combineEdits(state, edits, direction > 0 ? "input.indent" : "delete.dedent")
      : moved;
  });
}

/**
 * Nests the selected list items under the item above, or moves the selected blocks into the construct above
 * them. It does not apply in code, nor in the midst of text that has nowhere to go.
 */
export const indentBlock: StateCommand = shiftCommand(1);

/** Takes the selected list items or blocks out of the construct that they are in. */
export const dedentBlock: StateCommand = shiftCommand(-1);
