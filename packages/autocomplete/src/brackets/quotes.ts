import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import { CharCategory, type EditorState } from "@quoin/state";

/** How many nodes up from a position a string is looked for. */
const STRING_DEPTH = 5;

/** Guesses where strings are, for one kind of quote, from a tree whose node names mean nothing to us. */
export class QuoteContext {
  private readonly categorize: (char: string) => CharCategory;
  /** All that a string can start with. */
  private readonly openings: readonly string[];

  constructor(
    private readonly state: EditorState,
    private readonly quote: string,
    private readonly prefixes: readonly string[],
  ) {
    this.categorize = state.charCategorizer(state.selection.main.head);
    this.openings = ["", ...prefixes].map((prefix) => prefix + quote);
  }

  isWordAt(pos: number): boolean {
    return this.categorize(this.state.sliceDoc(pos, pos + 1)) === CharCategory.Word;
  }

  hasAt(pos: number, text: string): boolean {
    return pos >= 0 && this.state.doc.sliceString(pos, pos + text.length) === text;
  }

  startsNode(pos: number): boolean {
    const node = syntaxTree(this.state).resolveInner(pos + 1);
    return node.from === pos && !!node.parent;
  }

  /** Where a string would start whose quote is at `pos`, or -1 if the quote would be an apostrophe in a word. */
  stringStart(pos: number): number {
    if (!this.isWordAt(pos - 1)) return pos;
    const prefix = this.prefixes.find(
      (text) => this.hasAt(pos - text.length, text) && !this.isWordAt(pos - text.length - 1),
    );
    return prefix === undefined ? -1 : pos - prefix.length;
  }

  /** Whether a quote at `pos` would end a string. */
  inString(pos: number): boolean {
    let node: SyntaxNode | null = syntaxTree(this.state).resolveInner(pos, -1);
    for (let depth = 0; node && depth < STRING_DEPTH; depth++) {
      const { from, to }: SyntaxNode = node;
      const opening = this.openings.find((text) => from + text.length <= to && this.hasAt(from, text));
      if (opening) return !this.startsWithWholeString(node, opening);
      node = to === pos ? node.parent : null;
    }
    return false;
  }

  /** Whether `node` has its opening quote only because its first operand is a string, as in `"a" + b`. */
  private startsWithWholeString(node: SyntaxNode, opening: string): boolean {
    for (let child = node.firstChild; child?.from === node.from; child = child.firstChild) {
      if (child.to - child.from <= opening.length) break;
      if (this.hasAt(child.to - this.quote.length, this.quote)) return true;
    }
    return false;
  }
}
