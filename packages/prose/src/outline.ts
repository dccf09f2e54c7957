import { IterMode, type SyntaxNode, type Tree, type TreeCursor } from "@lezer/common";
import { ensureSyntaxTree, syntaxTree } from "@quoin/language";
import type { EditorState, Text } from "@quoin/state";
import { LINE_HEAD } from "./edit/text";

/** A heading of the document. */
export interface OutlineEntry {
  /** Its level. The highest is 1. */
  readonly level: number;
  /** What it says, without markup. */
  readonly text: string;
  /** Where the heading starts, with its marks or its overline. */
  readonly from: number;
  /** Where the heading ends, with its underline. */
  readonly to: number;
  /** Where its section ends: at the next heading of this level or a higher one, or at the document's end. */
  readonly end: number;
}

/** How a language's tree holds its headings. */
export interface HeadingSyntax {
  /** Whether headings are looked for inside nodes of this name. */
  holdsHeadings(name: string): boolean;
  /** Whether nodes of this name are headings. */
  isHeading(name: string): boolean;
  /** A heading's level. */
  levelOf(heading: SyntaxNode): number;
  /** What a node in a heading shows in place of its own text; undefined to look inside it. */
  shownFor(doc: Text, node: SyntaxNode): string | undefined;
}

function shownText(doc: Text, syntax: HeadingSyntax, node: SyntaxNode, limit: number): string {
  let text = "";
  let pos = node.from;
  for (let child = node.firstChild; child && child.to <= limit; child = child.nextSibling) {
    text +=
      doc.sliceString(pos, child.from) +
      (syntax.shownFor(doc, child) ?? shownText(doc, syntax, child, limit));
    pos = child.to;
  }
  return text + doc.sliceString(pos, Math.min(node.to, limit));
}

/**
 * Makes a language's `outline` function. That waits up to `timeout` milliseconds for the parser, and otherwise
 * lists what is parsed so far.
 */
export function outliner(
  syntax: HeadingSyntax,
): (state: EditorState, timeout?: number) => readonly OutlineEntry[] {
  const outlines = new WeakMap<Tree, readonly OutlineEntry[]>();
  /** Subtrees outlive edits, so those without headings are walked once. */
  const barren = new WeakSet<Tree>();

  function collect(doc: Text, cursor: TreeCursor, found: Omit<OutlineEntry, "end">[]): void {
    const { tree, type } = cursor;
    if (syntax.isHeading(type.name)) {
      const { node, from, to } = cursor;
      const text = shownText(doc, syntax, node, from + LINE_HEAD).replace(/[ \t\n]+/g, " ");
      found.push({ level: syntax.levelOf(node), text: text.trim(), from, to });
      return;
    }
    if (!(type.isAnonymous || type.isTop || syntax.holdsHeadings(type.name)) || (tree && barren.has(tree)))
      return;
    const { length } = found;
    if (cursor.firstChild()) {
      do collect(doc, cursor, found);
      while (cursor.nextSibling());
      cursor.parent();
    }
    if (tree && found.length === length) barren.add(tree);
  }

  return (state, timeout = 200) => {
    const { doc } = state;
    let tree = syntaxTree(state);
    if (tree.length < doc.length && timeout > 0) tree = ensureSyntaxTree(state, doc.length, timeout) ?? tree;
    const known = outlines.get(tree);
    if (known) return known;

    const headings: Omit<OutlineEntry, "end">[] = [];
    collect(doc, tree.cursor(IterMode.IncludeAnonymous), headings);
    const entries = headings.map((heading) => ({ ...heading, end: doc.length }));
    const open: typeof entries = [];
    for (const entry of entries) {
      while (open.length > 0 && open.at(-1)!.level >= entry.level)
        open.pop()!.end = doc.lineAt(entry.from).from;
      open.push(entry);
    }
    if (tree.length === doc.length) outlines.set(tree, entries);
    return entries;
  };
}

/** For each selected section that is not inside another, the indexes of its heading and of those below it. */
export function selectedSections(state: EditorState, outline: readonly OutlineEntry[]): number[][] {
  const sections: number[][] = [];
  let next = 0;
  for (const range of state.selection.ranges) {
    let index = next;
    while (index < outline.length && state.doc.lineAt(outline[index].from).from <= range.from) index++;
    for (index = Math.max(next, index - 1); index < outline.length; index = next) {
      const { from, end } = outline[index];
      if (state.doc.lineAt(from).from > (range.empty ? range.to : range.to - 1)) break;
      const section = [];
      for (next = index; next < outline.length && outline[next].from < end; next++) section.push(next);
      sections.push(section);
    }
  }
  return sections;
}
