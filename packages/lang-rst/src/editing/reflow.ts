import type { SyntaxNode } from "@lezer/common";
import { findNodes, reflow, reflowCommand, spaces } from "@quoin/prose";
import type { StateCommand, Text } from "@quoin/state";
import { columnOf, isVerbatim, nodesAt } from "./context";
import { paragraphColumn } from "./indentation";

/** Adornments, bullets and their like, enumerators, and what would be an option of a directive. */
const MARKER = /^(?:([!-/:-@[-`{-~])\1*|[•‣⁃]|\(?(?:\d+|[a-zA-Z#])[.)]|:[^`]*:)$/;
const FIELD_START = /^:(?![^`]*:`)/;
const VERBATIM = /^(?:Literal|URL|RoleTarget|CodeText)$/;

/**
 * Whether a paragraph of one line is in a list that starts behind another marker, as in `:Author: R. Murray`.
 * A second line would set the indentation of the outer construct, and so fall out of the item.
 */
function isInHangingItem(doc: Text, paragraph: SyntaxNode): boolean {
  const line = doc.lineAt(paragraph.from);
  const names = [];
  for (let node = paragraph.parent; node && node.from >= line.from && node.to <= line.to; node = node.parent)
    names.push(node.name);
  return (
    names.includes("ListItem") &&
    names.some((name) => /^(?:Field|Footnote|Citation|Directive|Description)$/.test(name))
  );
}

/** Fills the selected paragraphs to `reflowWidth`, keeping their indentation and the spaces in literals. */
export const reflowParagraph: StateCommand = reflowCommand({
  paragraphsIn(state, span) {
    const [top] = nodesAt(state, span.from, 1);
    if (!top) return [];
    return findNodes(
      top,
      span,
      ({ name }) => name === "Paragraph",
      (node) => node.name === "Table" || isVerbatim(node),
    );
  },
  reflowNode(state, node) {
    const { doc } = state;
    if (isInHangingItem(doc, node)) return [];
    return reflow(state, {
      from: node.from,
      to: node.to,
      column: columnOf(doc, node.from),
      prefix: spaces(paragraphColumn(doc, node)),
      marks: [],
      verbatim: findNodes(node, node, ({ name }) => VERBATIM.test(name)),
      isMarker: (word) => MARKER.test(word) || FIELD_START.test(word),
    });
  },
});
