import type { SyntaxNode } from "@lezer/common";
import {
  type Change,
  type Edit,
  ensureBlankLine,
  insertion,
  isBlank,
  lineHead,
  linesOf,
  rangeCommand,
  replacement,
  shiftLines,
  skipSpace,
  spaces,
  type Span,
} from "@quoin/prose";
import type { EditorState, Line, SelectionRange, StateCommand, Text } from "@quoin/state";
import { blocksOfLine, columnOf, indentOf, isVerbatim, STEP, TAB_SIZE } from "./context";

/** After `.. `, text that starts like this would be a footnote, a target, a substitution or a directive. */
const NO_COMMENT = /^[[_|]|^\S+ ?::(?:\s|$)/;
/** Blocks that cannot be taken apart line by line. */
const WHOLE = /^(?:Title|ListItem|DefinitionListItem|Field|OptionListItem|DirectiveOption|TocEntry)$/;

function uncomment(doc: Text, comment: SyntaxNode): Change[] {
  const [first, ...rest] = linesOf(doc, comment);
  const start = columnOf(doc, comment.from);
  const text = skipSpace(doc, comment.from + 2, first.to);
  let column = text < first.to ? columnOf(doc, text) : Infinity;
  for (const line of rest) if (!isBlank(doc, line)) column = Math.min(column, indentOf(doc, line));
  const shifts = shiftLines(doc, rest, { column, distance: start - column, tabSize: TAB_SIZE });
  const isAlone = text === first.to && rest.length > 0 && skipSpace(doc, first.from) === comment.from;
  return [
    replacement(isAlone ? { from: first.from, to: first.to + 1 } : { from: comment.from, to: text }),
    ...shifts,
  ];
}

/** The innermost block round a line that has its lines to itself. */
function blockOf(state: EditorState, line: Line): Span {
  const { doc } = state;
  const block = blocksOfLine(state, line).findLast((node) => {
    const isBlock = WHOLE.test(node.name) || (node.type.is("Block") && !/^Section$|List$/.test(node.name));
    return isBlock && skipSpace(doc, doc.lineAt(node.from).from) === node.from;
  });
  return block ?? line;
}

function comment(state: EditorState, selected: readonly Line[]): Change[] {
  const { doc } = state;
  const written = selected.filter((line) => !isBlank(doc, line));
  if (written.length === 0) return [insertion(selected[0].to, ".. ")];
  const [head, tail] = [blockOf(state, written[0]), blockOf(state, written.at(-1)!)];
  const lines = linesOf(doc, { from: Math.min(head.from, tail.from), to: Math.max(head.to, tail.to) });
  const column = lines.reduce(
    (least, line) => (isBlank(doc, line) ? least : Math.min(least, indentOf(doc, line))),
    Infinity,
  );
  // A comment takes in whatever is indented below it, so that has to move along.
  let end = lines.at(-1)!;
  for (let number = end.number + 1; number <= doc.lines; number++) {
    const line = doc.line(number);
    if (isBlank(doc, line)) continue;
    if (indentOf(doc, line) <= column) break;
    end = line;
  }
  const all = linesOf(doc, { from: lines[0].from, to: end.to });
  const [first] = all;
  const isPlain = indentOf(doc, first) === column && !NO_COMMENT.test(lineHead(doc, first).trimStart());
  const shifts = shiftLines(doc, isPlain ? all.slice(1) : all, { column, distance: STEP, tabSize: TAB_SIZE });
  const mark = isPlain
    ? insertion(skipSpace(doc, first.from), ".. ")
    : insertion(first.from, spaces(column) + "..\n");
  return [...ensureBlankLine(doc, first.from, -1), mark, ...shifts, ...ensureBlankLine(doc, end.to, 1)];
}

function planComment(state: EditorState, range: SelectionRange): Edit | null {
  const { doc } = state;
  const lines = linesOf(doc, range);
  const written = lines.filter((line) => !isBlank(doc, line));
  const paths = (written.length > 0 ? written : lines).map((line) => blocksOfLine(state, line));
  const comments = paths.map((path) => path.find(({ name }) => name === "Comment"));
  if (comments.every(Boolean)) {
    const distinct = comments.filter((node, index) => node!.from !== comments[index - 1]?.from);
    return { changes: distinct.flatMap((node) => uncomment(doc, node!)) };
  }
  const code = paths[0].find((node) => isVerbatim(node) && node.name !== "Comment");
  if (paths[0].length === 0 || (code && lines.at(-1)!.from <= code.to)) return null;
  return { changes: comment(state, lines) };
}

/**
 * Turns the selected blocks into a comment, or the selected comments back into text. It does not apply in code,
 * which has the comments of its own language.
 */
export const toggleComment: StateCommand = rangeCommand(planComment);
