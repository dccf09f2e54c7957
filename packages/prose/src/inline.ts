// Turning emphasis and its like on and off.
import type { SyntaxNode } from "@lezer/common";
import type { Language } from "@quoin/language";
import type { EditorState, SelectionRange, StateCommand, Text } from "@quoin/state";
import { after, before, type Change, type Edit, insertion, rangeCommand, replacement } from "./edit/edit";
import { type Span, textOf } from "./edit/text";
import { pathAt } from "./edit/tree";

/** A kind of inline markup. Its node has a mark as its first and as its last child. */
export interface InlineStyle {
  /** The name of its node. */
  readonly node: string;
  /** What is written on both sides of the text. */
  readonly mark: string;
}

/** Text that is to get a style. */
export interface Styled extends Span {
  /** The nodes in it whose marks give way to the new ones. */
  readonly absorbs: readonly SyntaxNode[];
}

/** How a language writes inline markup. */
export interface InlineSyntax {
  /** The language. */
  readonly language: Language;
  /** Whether markup can be started at `pos`: not in code, and not among the marks of a block. */
  allowsMarkup(state: EditorState, pos: number): boolean;
  /** The stretches, in order, that get `style` when it is applied to `span`. */
  stretches(state: EditorState, span: Span, style: InlineStyle): Styled[];
  /** What to write before and after a span so that it has `style`. */
  marksFor(doc: Text, span: Span, style: InlineStyle): readonly [string, string];
  /** What to delete before and after the content of a node so that it is plain text. */
  marksOf(doc: Text, node: SyntaxNode): readonly [Span, Span];
}

const REACH = 200;
const WORD_START = /[\p{L}\p{N}\p{M}]+(?:['’_][\p{L}\p{N}\p{M}]*)*$/u;
const WORD_END = /^[\p{L}\p{N}\p{M}]*(?:['’_][\p{L}\p{N}\p{M}]+)*/u;

/** The word that `pos` is in or touches; empty if there is none. */
export function wordAround(doc: Text, pos: number): Span {
  const head = WORD_START.exec(doc.sliceString(Math.max(0, pos - REACH), pos))?.[0] ?? "";
  return { from: pos - head.length, to: pos + WORD_END.exec(doc.sliceString(pos, pos + REACH))![0].length };
}

/** A span without the white space at its ends. */
export function trimSpan(doc: Text, { from, to }: Span): Span {
  while (from < to && /\s/.test(doc.sliceString(from, from + 1))) from++;
  while (to > from && /\s/.test(doc.sliceString(to - 1, to))) to--;
  return { from, to };
}

/** Whether the text has `mark` on both sides of `span`, which the tree does not show for an empty one. */
function isBetweenMarks(doc: Text, { from, to }: Span, mark: string): boolean {
  let run = 0;
  const isMark = (pos: number) => pos >= 0 && doc.sliceString(pos, pos + 1) === mark[0];
  while (run < 4 && isMark(from - run - 1) && isMark(to + run)) run++;
  if (isMark(from - run - 1) || isMark(to + run)) return false;
  return run === mark.length || (run === 3 && mark[0] === "*");
}

class Toggle {
  private readonly doc: Text;

  constructor(
    private readonly state: EditorState,
    private readonly syntax: InlineSyntax,
    private readonly style: InlineStyle,
  ) {
    this.doc = state.doc;
  }

  /** The node of the style that covers `span`, or that it covers but for further marks. */
  private covering(span: Span): SyntaxNode | undefined {
    const { state, syntax, style } = this;
    const own = (pos: number, side: -1 | 1) =>
      pathAt(state, syntax.language, pos, side).findLast(
        ({ name, to }) => name === style.node && to >= span.to,
      );
    const found = own(span.from, 1) ?? (span.from === span.to ? own(span.from, -1) : undefined);
    if (found || !/^\*{3}[^]*\*{3}$/.test(textOf(this.doc, span))) return found;
    return this.covering({ from: span.from + 3, to: span.to - 3 });
  }

  private unwrap(node: SyntaxNode): Change[] {
    return this.syntax.marksOf(this.doc, node).map((mark) => replacement(mark));
  }

  /** Takes the style off whole words in a node, and leaves it on the others. */
  private unwrapPart(node: SyntaxNode, span: Span): Change[] {
    const { doc } = this;
    const [open, close] = this.syntax.marksOf(doc, node);
    const head = trimSpan(doc, { from: open.to, to: Math.max(open.to, span.from) });
    const tail = trimSpan(doc, { from: Math.min(close.from, span.to), to: close.from });
    const [hasHead, hasTail] = [head.from < head.to, tail.from < tail.to];
    const isPlain = (pos: number) => node.resolve(pos, 0).from === node.from;
    const cutsWell =
      (!hasHead || (head.to < span.from && isPlain(head.to))) &&
      (!hasTail || (tail.from > span.to && isPlain(tail.from)));
    if (!cutsWell) return this.unwrap(node);
    const mark = textOf(doc, node.firstChild!);
    return [
      hasHead ? insertion(head.to, mark) : replacement(open),
      hasTail ? insertion(tail.from, mark) : replacement(close),
    ];
  }

  private wrap(stretch: Styled): Change[] {
    const [open, close] = this.syntax.marksFor(this.doc, stretch, this.style);
    const inner = stretch.absorbs.flatMap((node) => [
      replacement(node.firstChild!),
      replacement(node.lastChild!),
    ]);
    return [insertion(stretch.from, open), ...inner, insertion(stretch.to, close)];
  }

  /** Removes marks that are no node: an empty pair, or a style that the parser was not set up for. */
  private unwrapText(span: Span): Edit | null {
    const { length } = this.style.mark;
    if (!isBetweenMarks(this.doc, span, this.style.mark)) return null;
    const start = { from: span.from, to: span.from };
    if (this.covering(start) || !this.syntax.allowsMarkup(this.state, span.from - length)) return null;
    const marks = [span.from - length, span.to].map((from) => replacement({ from, to: from + length }));
    return { changes: marks };
  }

  atCursor(pos: number): Edit | null {
    const { state, syntax, style, doc } = this;
    const cursor = { from: pos, to: pos };
    const node = this.covering(cursor);
    if (node) {
      // The key that started the style also ends it, for someone who is typing on.
      const close = node.lastChild!;
      const isAtEnd = node.to - pos < REACH && /^[*_~`]+$/.test(doc.sliceString(pos, node.to));
      return isAtEnd
        ? { changes: [], anchor: after(Math.min(doc.lineAt(pos).to, pos + close.to - close.from)) }
        : { changes: this.unwrap(node) };
    }
    const word = wordAround(doc, pos);
    const bare = this.unwrapText(word);
    if (bare)
      return word.from < pos && word.to === pos
        ? { changes: [], anchor: after(pos, style.mark.length) }
        : bare;

    const [stretch] = syntax.stretches(state, word, style);
    if (stretch) {
      const anchor = pos === stretch.to || pos === stretch.from ? after(pos) : before(pos);
      return { changes: this.wrap(stretch), anchor };
    }
    if (word.from < word.to || !syntax.allowsMarkup(state, pos)) return null;
    return { changes: [insertion(pos, style.mark + style.mark)], anchor: before(pos, style.mark.length) };
  }

  overRange(range: SelectionRange): Edit | null {
    const span = trimSpan(this.doc, range);
    if (span.from === span.to) return null;
    const node = this.covering(span);
    if (node) return { changes: this.unwrapPart(node, span) };
    const bare = this.unwrapText(span);
    if (bare) return bare;
    const stretches = this.syntax.stretches(this.state, span, this.style);
    if (stretches.length === 0) return null;
    const nodes = stretches.map((stretch) => this.covering(stretch));
    if (nodes.every(Boolean)) return { changes: nodes.flatMap((styled) => this.unwrap(styled!)) };
    return { changes: stretches.flatMap((stretch, index) => (nodes[index] ? [] : this.wrap(stretch))) };
  }
}

/**
 * A command that takes `style` off the selected text if all of that has it, and otherwise puts it on. A cursor
 * stands for its word; away from a word it gets an empty pair of marks; before the closing mark it steps out.
 */
export function toggleStyleCommand(syntax: InlineSyntax, style: InlineStyle): StateCommand {
  return rangeCommand((state, range) => {
    const toggle = new Toggle(state, syntax, style);
    return range.empty ? toggle.atCursor(range.head) : toggle.overRange(range);
  });
}
