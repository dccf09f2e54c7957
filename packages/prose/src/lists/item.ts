import type { SyntaxNode } from "@lezer/common";
import { countColumn, type EditorState, type Line, type Text } from "@quoin/state";
import { type Change, difference } from "../edit/edit";
import { columnAt, lineHead, linesOf, skipSpace, spaces, type Span, textOf } from "../edit/text";

/** How a language writes lists. Its tree has `ListItem` nodes, each with a `ListMark`, in nodes named `…List`. */
export interface ListSyntax {
  /** The distance between tab stops. */
  readonly tabSize: number;
  /** Whether a list has to be set off from what is round it by blank lines. */
  readonly needsBlankLines: boolean;
  /** The item's number; null if it has none. */
  numberOf(doc: Text, item: Item): number | null;
  /** The marker for an item with that number in the list that `model` is in. */
  markerFor(doc: Text, model: Item, number: number): string;
  /** The item that starts on the line or has its first paragraph there; null in code and outside lists. */
  itemAt(state: EditorState, line: Line): Item | null;
}

function isList(node: SyntaxNode | null): node is SyntaxNode {
  return node !== null && /^(?:Bullet|Ordered|Enumerated)List$/.test(node.name);
}

/** Steps over the quote marks that lie between the blocks in a quote. */
function sibling(node: SyntaxNode | null, side: "prevSibling" | "nextSibling"): SyntaxNode | null {
  let next = node?.[side] ?? null;
  while (next?.name === "QuoteMark") next = next[side];
  return next;
}

function lastBlock(node: SyntaxNode | null): SyntaxNode | null {
  const last = node?.lastChild ?? null;
  return last?.name === "QuoteMark" ? sibling(last, "prevSibling") : last;
}

/** An item of a list. */
export class Item {
  private constructor(
    /** Its marker. */
    readonly mark: Span,
    /** Its node; null if the parser does not accept the marker yet, as when no text follows it. */
    readonly node: SyntaxNode | null,
    /** The node that holds its list. */
    readonly container: SyntaxNode,
    /** Where it ends. */
    readonly to: number,
  ) {}

  /** The item for a `ListItem` node; null for any other. */
  static of(node: SyntaxNode | null | undefined): Item | null {
    if (node?.name !== "ListItem") return null;
    let mark = node.firstChild;
    while (mark && mark.name !== "ListMark") mark = mark.nextSibling;
    return mark && new Item(mark, node, node.parent!.parent!, node.to);
  }

  /** The item for a marker in `container` that the parser does not accept as things stand. */
  static pending(mark: Span, container: SyntaxNode, to = mark.to): Item {
    return new Item(mark, null, container, to);
  }

  /** Tells its list from others. */
  get listStart(): number {
    return (this.node?.parent ?? this.mark).from;
  }

  /** The item before it in its list. */
  get previous(): Item | null {
    return Item.of(sibling(this.node, "prevSibling"));
  }

  /** The item after it in its list. */
  get next(): Item | null {
    return Item.of(sibling(this.node, "nextSibling"));
  }

  /** The item that its list is directly in. */
  get parent(): Item | null {
    return Item.of(this.container);
  }

  /** The last item of the list that it ends with. */
  get lastChild(): Item | null {
    const list = lastBlock(this.node);
    return isList(list) ? Item.of(lastBlock(list)) : null;
  }

  /** The item before it at the same depth, which may be the last of a list with other markers. */
  get above(): Item | null {
    const list = sibling(this.node?.parent ?? null, "prevSibling");
    return this.previous ?? (isList(list) ? Item.of(lastBlock(list)) : null);
  }

  /** How many quote marks come before its indentation on each line. */
  get quoteDepth(): number {
    let depth = 0;
    for (let node: SyntaxNode | null = this.container; node; node = node.parent) {
      if (node.name === "Blockquote") depth++;
    }
    return depth;
  }
}

/** The column at which the content of an item starts. */
export function contentColumn(doc: Text, syntax: ListSyntax, { mark }: Item): number {
  const line = doc.lineAt(mark.to);
  const text = skipSpace(doc, mark.to, line.to);
  const markEnd = columnAt(doc, mark.to, syntax.tabSize);
  const gap = columnAt(doc, text, syntax.tabSize) - markEnd;
  // Where lists need no blank lines, a wide gap is the start of indented code.
  return markEnd + (text === line.to || (gap > 4 && !syntax.needsBlankLines) ? 1 : gap);
}

/** Moves the lines that are indented to `column` or further by `distance` columns. Other lines stay. */
export function shiftLines(
  doc: Text,
  lines: readonly Line[],
  shift: { column: number; distance: number; tabSize: number; quoteDepth?: number },
): Change[] {
  const { column, distance, tabSize, quoteDepth = 0 } = shift;
  const margin = new RegExp(`^((?:[ \\t]*> ?){${quoteDepth}})[ \\t]*(?=[^ \\t])`);
  return lines.flatMap((line) => {
    const [prefix, quotes] = margin.exec(lineHead(doc, line)) ?? [];
    if (prefix === undefined || countColumn(prefix, tabSize) < column) return [];
    // White space past the column may be code, so it is kept as it is written.
    let end = quotes.length;
    while (countColumn(prefix, tabSize, end) < column) end++;
    const width = countColumn(prefix, tabSize, end) + distance - countColumn(quotes, tabSize);
    return difference(line.from + quotes.length, prefix.slice(quotes.length, end), spaces(width));
  });
}

/** Gives an item a new marker and moves that by `distance` columns. The lines below keep in step. */
export function rewriteItem(
  doc: Text,
  syntax: ListSyntax,
  item: Item,
  marker: string,
  distance = 0,
): Change[] {
  const { tabSize } = syntax;
  const { mark } = item;
  const old = textOf(doc, mark);
  const changes = old === marker ? [] : [{ from: mark.from, to: mark.to, insert: marker }];
  const growth = distance + marker.length - old.length;
  if (distance === 0 && growth === 0) return changes;
  const { quoteDepth } = item;
  const [first, ...rest] = linesOf(doc, { from: mark.from, to: item.to });
  const head = { column: columnAt(doc, mark.from, tabSize), distance, tabSize, quoteDepth };
  const body = { column: contentColumn(doc, syntax, item), distance: growth, tabSize, quoteDepth };
  return [
    ...(distance === 0 ? [] : shiftLines(doc, [first], head)),
    ...changes,
    ...(growth === 0 ? [] : shiftLines(doc, rest, body)),
  ];
}

/** Lines up what `item` holds below the line of `pos` with a new item there, whose marker may be longer. */
export function handOverRest(
  doc: Text,
  syntax: ListSyntax,
  item: Item,
  pos: number,
  marker: string,
): Change[] {
  const distance = marker.length - (item.mark.to - item.mark.from);
  if (distance === 0) return [];
  const shift = {
    column: contentColumn(doc, syntax, item),
    distance,
    tabSize: syntax.tabSize,
    quoteDepth: item.quoteDepth,
  };
  return shiftLines(doc, linesOf(doc, { from: pos, to: item.to }).slice(1), shift);
}
