// GitHub's tables. Rows are split here, since a table that is still being drawn is a paragraph to the parser.
import type { SyntaxNode } from "@lezer/common";
import {
  type CellLine,
  displayWidth,
  Drawing,
  fitColumns,
  formatTableCommand,
  lineHead,
  linesOf,
  moveCellCommand,
  skipSpace,
  type Span,
  type Table,
  type TableSyntax,
  textOf,
} from "@quoin/prose";
import type { EditorState, StateCommand, Text } from "@quoin/state";
import { blocksOfLine, contentStart, continuationPrefix, nodesAt } from "./context";

const NARROWEST = 3;
const DELIMITER_ROW = /^[ \t>]*(?=.*\|)\|?(?:[ \t]*:?-+:?[ \t]*(?:\||$))+[ \t]*$/;

interface Cell extends CellLine {
  readonly text: string;
}

/** Whether a paragraph has a row of dashes as its second line, or is a header that waits for one. */
export function isTableDraft(doc: Text, paragraph: SyntaxNode): boolean {
  const first = doc.lineAt(paragraph.from);
  if (paragraph.to > first.to) return DELIMITER_ROW.test(lineHead(doc, doc.line(first.number + 1)));
  return /^\|.+\|\s*$/.test(lineHead(doc, paragraph));
}

function splitRow(doc: Text, row: Span): Cell[] {
  const text = textOf(doc, row).trimEnd();
  const pipes = [...text.matchAll(/\\.|\|/g)].filter(([match]) => match === "|").map(({ index }) => index);
  if (pipes[0] !== 0) pipes.unshift(-1);
  if (pipes.at(-1) !== text.length - 1 || pipes.length === 1) pipes.push(row.to - row.from);
  return pipes.slice(1).map((end, index) => {
    const span = { from: row.from + pipes[index] + 1, to: row.from + end };
    const start = skipSpace(doc, span.from, span.to);
    return { ...span, start, text: doc.sliceString(start, span.to).replace(/(?<![ \t])[ \t]+$/, "") };
  });
}

function drawRule(rule: string, width: number): string {
  return (rule.startsWith(":") ? ":" : "-") + "-".repeat(width - 2) + (rule.endsWith(":") ? ":" : "-");
}

function draw(rows: readonly (readonly string[])[], rules: readonly string[]): Drawing {
  const extents = rows.flatMap((row) =>
    row.slice(0, rules.length).map((text, left) => ({ left, right: left + 1, width: displayWidth(text) })),
  );
  const widths = fitColumns(
    extents,
    rules.map(() => NARROWEST),
    3,
  );
  const drawing = new Drawing();
  let cell = 0;
  rows.forEach((row, index) => {
    drawing.startLine("|");
    row.forEach((text, column) => {
      const rule = rules[column] ?? "";
      const room = Math.max(0, (widths[column] ?? 0) - displayWidth(text));
      const lead = !rule.endsWith(":") || text === "" ? 0 : rule.startsWith(":") ? room >> 1 : room;
      drawing.writeCell(cell++, text, lead + 1, room - lead + 1);
      drawing.write("|");
    });
    if (index === 0)
      drawing.startLine(`| ${rules.map((rule, column) => drawRule(rule, widths[column])).join(" | ")} |`);
  });
  return drawing;
}

function read(state: EditorState, node: SyntaxNode): Table {
  const { doc } = state;
  const path = nodesAt(state, node.from, 1);
  const lines = linesOf(doc, node).map((line, index) => ({
    from: index > 0 ? contentStart(doc, line, path) : node.from,
    to: line.to,
  }));
  const [header, delimiter = [], ...body] = lines.map((line) => splitRow(doc, line));
  const columns = Math.max(header.length, delimiter.length);
  // A short row gets its missing cells. A long one keeps its extra cells, which are not shown.
  const rows = [header, ...body].map((row) => {
    const end = row.at(-1)!.to;
    const missing = { from: end + 1, to: end, start: end, text: "" };
    return row.concat(Array.from({ length: columns - row.length }, () => missing));
  });
  const rules = Array.from({ length: columns }, (_, column) => delimiter[column]?.text ?? "");
  return {
    lines,
    prefix: continuationPrefix(doc, node.from),
    cells: rows.flat().map((cell) => [cell]),
    draw({ addRow }) {
      const texts = rows.map((row) => row.map(({ text }) => text));
      return draw(addRow ? [...texts, rules.map(() => "")] : texts, rules);
    },
  };
}

const syntax: TableSyntax = {
  tableAt(state, pos) {
    const isTable = (node: SyntaxNode) =>
      node.name === "Table" || (node.name === "Paragraph" && isTableDraft(state.doc, node));
    return blocksOfLine(state, state.doc.lineAt(pos)).find(isTable) ?? null;
  },
  read,
};

/** Aligns the columns of the table at the cursor. A header alone gets its row of dashes. */
export const formatTable: StateCommand = formatTableCommand(syntax);

/** Aligns the table at the cursor and selects its next cell. After the last cell it adds a row. */
export const nextCell: StateCommand = moveCellCommand(syntax, 1);

/** Aligns the table at the cursor and selects its previous cell. */
export const previousCell: StateCommand = moveCellCommand(syntax, -1);
