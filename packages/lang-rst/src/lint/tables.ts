import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { Text } from "@quoin/state";
import { alignTableAt } from "../editing/tables/commands";
import type { Visit } from "../survey/survey";
import { closest, textOf } from "../survey/syntax";
import { fix, type Problem } from "./problem";

const redraw = [fix("Align the table", (state, from) => alignTableAt(state, from))];

const addBorder = fix("Add the bottom border", (state, _, to) => {
  const top = closest(syntaxTree(state).resolve(to, -1), "Table")?.firstChild;
  if (!top) return null;
  const indent = " ".repeat(top.from - state.doc.lineAt(top.from).from);
  return { from: to, insert: state.lineBreak + indent + state.sliceDoc(top.from, top.to) };
});

function isLoneGridBorder(doc: Text, table: SyntaxNode, { from, to }: SyntaxNode): boolean {
  return from === table.from && to === table.to && doc.sliceString(from, from + 1) === "+";
}

/** Checks a row, or a border that crosses the table. */
export function checkTablePart(part: SyntaxNode, { doc, found }: Visit<Problem>): void {
  const table = part.parent!;
  // docutils passes over a lone top border of a grid table.
  if (table.name !== "Table" || closest(table, "TableCell") || isLoneGridBorder(doc, table, part)) return;
  const { from, to } = part;
  const isBorder = part.name === "TableBorder";
  // The line that marks the spans of a row in a simple table does not end the table.
  const isBottom = isBorder && from > table.from && !textOf(doc, part).startsWith("-");
  if (to === table.to && !isBottom) {
    const message = "Broken table: it has no bottom border";
    found.push({ from, to, severity: "error", message, actions: from > table.from ? [addBorder] : [] });
  } else if (part.name === "MalformedRow") {
    const message = "Broken table: this row does not line up with the borders";
    found.push({ from, to, severity: "error", message, actions: redraw });
  }
}
