import { findNodes, reflow, reflowCommand, spaces } from "@quoin/prose";
import type { StateCommand } from "@quoin/state";
import { columnOf, isVerbatim, nodesAt } from "./context";
import { paragraphColumn } from "./indentation";

/** Adornments, bullets and their like, enumerators, and what would be an option of a directive. */
const MARKER = /^(?:([!-/:-@[-`{-~])\1*|[•‣⁃]|\(?(?:\d+|[a-zA-Z#])[.)]|:[^`]*:)$/;
const FIELD_START = /^:(?![^`]*:`)/;
const VERBATIM = /^(?:Literal|URL|RoleTarget|CodeText)$/;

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
