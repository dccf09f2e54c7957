import type { SyntaxNode } from "@lezer/common";
import { command, Item, lineHead, type ListSyntax, moveItems, renumberCommand, textOf } from "@quoin/prose";
import type { EditorState, Line, StateCommand } from "@quoin/state";
import { blocksOfLine, contentStart, isParagraph, isVerbatim } from "./context";

const LONE_MARKER = /^([ \t>]*)([-+*]|\d{1,9}[.)])[ \t]+$/;

/**
 * The item that a marker alone on its line is about to become. CommonMark lets no empty item interrupt a
 * paragraph, so until text follows, a new sublist is more of the paragraph above it, or its underline.
 */
export function pendingItem(state: EditorState, line: Line, path: readonly SyntaxNode[]): Item | null {
  const text = lineHead(state.doc, line);
  const match = text.length === line.length ? LONE_MARKER.exec(text) : null;
  const block = match && path.find((node) => isParagraph(node) || node.name === "SetextHeading2");
  if (!block || block.from >= line.from) return null;
  const from = line.from + match[1].length;
  return Item.pending({ from, to: from + match[2].length }, block.parent!);
}

export const listSyntax: ListSyntax = {
  tabSize: 4,
  needsBlankLines: false,
  numberOf(doc, { mark }) {
    return mark.to - mark.from > 1 ? parseInt(textOf(doc, mark), 10) : null;
  },
  markerFor(doc, { mark }, number) {
    return textOf(doc, mark).replace(/\d+/, String(number));
  },
  itemAt(state, line) {
    const path = blocksOfLine(state, line);
    const pending = pendingItem(state, line, path);
    if (pending) return pending;
    const item = Item.of(path.findLast((node) => node.name === "ListItem"));
    if (!item || item.mark.from >= line.from) return item;
    const isBlank = contentStart(state.doc, line, path) === line.to;
    return isBlank || path.some(isVerbatim) ? null : item;
  },
};

/** Nests the selected list items under the item above them, and renumbers both levels. */
export const indentListItem: StateCommand = command((state) => moveItems(state, listSyntax, 1));

/** Takes the selected list items out of the item that they are in, and renumbers both levels. */
export const dedentListItem: StateCommand = command((state) => moveItems(state, listSyntax, -1));

/** Makes each selected ordered list count up from its first number. */
export const renumberList: StateCommand = renumberCommand(listSyntax);
