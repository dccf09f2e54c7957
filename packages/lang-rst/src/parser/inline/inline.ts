// Inline markup, by the recognition rules of the specification. It does not nest, so one pass finds it all.
import { Char, codePointBefore, isAlphanumeric, isEscaped, isWhitespace, SIMPLE_NAME } from "../characters";
import type { Dialect } from "../dialect";
import { INLINE_SPAN } from "../limits";
import { Node } from "../nodes";
import type { Range } from "../source";
import { NodeList } from "../tree/node-list";
import { addPhraseParts, addRole, addRoleContent } from "./parts";
import { isPair, mayFollow, mayPrecede } from "./punctuation";
import { LinkFinder } from "./standalone";

export interface InlineOptions {
  readonly dialect: Dialect;
  readonly defaultRole: string;
}

/** Markup that runs from a start-string to an end-string. */
interface Enclosure {
  readonly index: number;
  readonly endString: string;
}

const EMPHASIS: Enclosure = { index: 0, endString: "*" };
const STRONG: Enclosure = { index: 1, endString: "**" };
const LITERAL: Enclosure = { index: 2, endString: "``" };
const TARGET: Enclosure = { index: 3, endString: "`" };
const SUBSTITUTION: Enclosure = { index: 4, endString: "|" };
const INTERPRETED: Enclosure = { index: 5, endString: "`" };

/** Longer names, roles and labels are not recognised. */
const NAME_LENGTH = 256;
const NOTE = new RegExp(String.raw`^\[(?:([0-9]+|#(?:${SIMPLE_NAME})?|\*)|${SIMPLE_NAME})\]_`, "u");
const ROLE = new RegExp(`^:${SIMPLE_NAME}:`, "u");

const SIGNIFICANT = Uint8Array.from({ length: 128 }, (_, code) =>
  Number("*`|[_\\:@".includes(String.fromCharCode(code))),
);

function isNameSeparator(code: number): boolean {
  return (
    code === Char.Hyphen ||
    code === Char.Period ||
    code === Char.Underscore ||
    code === Char.Plus ||
    code === Char.Colon
  );
}

class InlineParse {
  /** Where the text that has no nodes yet starts. */
  private floor: number;
  /** Whether that text has a character that a link or an escape needs. */
  private needsLook = false;
  /** For each enclosure, a position before which it has no end-string. This keeps unmatched starts linear. */
  private searched: number[] | null = null;
  /** Where the end-string that was found last ends, with its suffix. */
  private suffixEnd = 0;

  constructor(
    private readonly out: NodeList,
    private readonly text: string,
    private readonly from: number,
    private readonly end: number,
    private readonly options: InlineOptions,
    /** Null in ordinary text. In part of a huge paragraph, whether the paragraph started before `from`. */
    private readonly resumed: boolean | null,
  ) {
    this.floor = from;
  }

  run(): void {
    const { text, end } = this;
    for (let pos = this.from; pos < end;) {
      const code = text.charCodeAt(pos);
      pos = code < 128 && SIGNIFICANT[code] === 1 ? this.read(code, pos) : pos + 1;
    }
    this.flush(end);
  }

  /** Returns where to go on. */
  private read(code: number, pos: number): number {
    const next = pos + 1 < this.end ? this.text.charCodeAt(pos + 1) : -1;
    switch (code) {
      case Char.Star:
        return next === code
          ? this.enclosed(STRONG, Node.Strong, Node.EmphasisMark, pos, 2)
          : this.enclosed(EMPHASIS, Node.Emphasis, Node.EmphasisMark, pos, 1);
      case Char.Backquote:
        return next === code
          ? this.enclosed(LITERAL, Node.Literal, Node.CodeMark, pos, 2)
          : this.interpreted(pos);
      case Char.Bar:
        return next === code
          ? pos + 1
          : this.enclosed(SUBSTITUTION, Node.SubstitutionReference, Node.SubstitutionMark, pos, 1);
      case Char.Underscore:
        return next === Char.Backquote
          ? this.enclosed(TARGET, Node.InlineTarget, Node.TargetMark, pos, 2)
          : this.simpleReference(pos, next === code ? pos + 2 : pos + 1);
      case Char.OpenBracket:
        return this.noteReference(pos);
      case Char.Backslash:
        this.needsLook = true;
        return pos + 2;
      default:
        if (next > Char.Space && next !== Char.Backquote)
          this.needsLook ||= code === Char.At || this.followsWord(pos);
        else if (code === Char.At) this.needsLook = true;
        return pos + 1;
    }
  }

  private followsWord(pos: number): boolean {
    return pos > this.floor && this.text.charCodeAt(pos - 1) > Char.Space;
  }

  /** Whether `pos` counts as the start of the text. So does the end of other markup, in ordinary text. */
  private isEdge(pos: number): boolean {
    return this.resumed === null ? pos === this.floor : pos === this.from && !this.resumed;
  }

  private mayStart(pos: number): boolean {
    return this.isEdge(pos) || mayPrecede(codePointBefore(this.text, pos));
  }

  private mayEnd(pos: number): boolean {
    return pos === this.end || (pos < this.end && mayFollow(this.text.codePointAt(pos)!));
  }

  private isTextAt(pos: number): boolean {
    return pos < this.end && !isWhitespace(this.text.charCodeAt(pos));
  }

  /** Whether the start-string from `pos` to `inner` stands between a pair of brackets or quotation marks. */
  private isQuoted(pos: number, inner: number): boolean {
    if (this.isEdge(pos)) return false;
    const before = codePointBefore(this.text, pos);
    return before > Char.Space && isPair(before, this.text.codePointAt(inner)!);
  }

  /** Adds the links and escapes in the text before `pos`. */
  private flush(pos: number): void {
    if (!this.needsLook) return;
    this.needsLook = false;
    const finder = new LinkFinder(this.text, pos, this.resumed !== null, this.resumed ? -1 : this.from);
    let from = this.floor;
    // Like docutils, give up on the stretch at the first thing that looks like a URI and is not one.
    for (let link; (link = finder.find(from))?.known; from = link.to) {
      this.addEscapes(from, link.from);
      const node = this.out.add(Node.Reference, link.from, link.to);
      this.out.add(Node.URL, link.from, link.to);
      this.out.close(node);
    }
    this.addEscapes(from, pos);
  }

  private addEscapes(from: number, to: number): void {
    for (let pos = from; pos < to; pos++) {
      if (this.text.charCodeAt(pos) !== Char.Backslash) continue;
      const escaped = pos + 1 < to ? this.text.codePointAt(pos + 1)! : 0;
      const end = pos + (escaped < Char.Space ? 1 : escaped > 0xffff ? 3 : 2);
      this.out.add(Node.Escape, pos, end);
      pos = end - 1;
    }
  }

  /** Starts a node that directly follows plain text. */
  private begin(type: Node, from: number, to: number): number {
    this.flush(from);
    this.floor = to;
    return this.out.add(type, from, to);
  }

  private unclosed(from: number, to: number): number {
    this.begin(Node.UnclosedMark, from, to);
    return to;
  }

  /** Where up to two underscores from `pos` end, if markup may end there; else -1. */
  private underscoresEnd(pos: number): number {
    for (let count = 0; count < 2 && pos < this.end && this.text.charCodeAt(pos) === Char.Underscore; count++)
      pos++;
    return this.mayEnd(pos) ? pos : -1;
  }

  /** Where markup ends whose end-string stops at `pos`; -1 if it cannot end there. */
  private endAfter(enclosure: Enclosure, pos: number): number {
    if (enclosure === INTERPRETED && this.text.charCodeAt(pos) === Char.Colon) {
      const role = ROLE.exec(this.text.slice(pos, Math.min(this.end, pos + NAME_LENGTH)))?.[0] ?? "";
      for (let length = role.length; length > 2; length = role.lastIndexOf(":", length - 2) + 1) {
        if (this.mayEnd(pos + length)) return pos + length;
      }
    }
    if (enclosure === INTERPRETED || enclosure === SUBSTITUTION) return this.underscoresEnd(pos);
    return this.mayEnd(pos) ? pos : -1;
  }

  /** The position of the end-string for text that starts at `inner`; -1 if there is none. Sets `suffixEnd`. */
  private findEnd(enclosure: Enclosure, inner: number): number {
    const { text } = this;
    const { endString, index } = enclosure;
    const limit = Math.min(
      this.end - endString.length,
      this.resumed === null ? Infinity : inner + INLINE_SPAN,
    );
    let pos = Math.max(inner, this.searched?.[index] ?? 0);
    for (; pos <= limit && (pos = text.indexOf(endString, pos)) >= 0 && pos <= limit; pos++) {
      if (isWhitespace(text.charCodeAt(pos - 1))) {
        if (enclosure !== INTERPRETED || !isEscaped(text, pos - 1, inner)) continue;
      } else if (enclosure !== LITERAL && isEscaped(text, pos, inner)) continue;
      this.suffixEnd = this.endAfter(enclosure, pos + endString.length);
      if (this.suffixEnd >= 0) return pos > inner ? pos : -1;
    }
    (this.searched ??= [0, 0, 0, 0, 0, 0])[index] = pos < 0 ? this.end : pos;
    return -1;
  }

  private enclosed(enclosure: Enclosure, type: Node, mark: Node, pos: number, startLength: number): number {
    const inner = pos + startLength;
    if (!this.mayStart(pos) || !this.isTextAt(inner)) return pos + 1;
    if (this.isQuoted(pos, inner)) return inner;
    const close = this.findEnd(enclosure, inner);
    if (close < 0) return this.unclosed(pos, inner);

    const { out, suffixEnd } = this;
    const end = close + enclosure.endString.length;
    const linked = suffixEnd > end;
    const outer = this.begin(linked ? Node.Reference : type, pos, suffixEnd);
    const node = linked ? out.add(type, pos, end) : outer;
    out.add(mark, pos, inner);
    if (enclosure === TARGET) out.add(Node.TargetName, inner, close);
    else if (enclosure === SUBSTITUTION) out.add(Node.SubstitutionName, inner, close);
    out.add(mark, close, end);
    out.close(node);
    if (linked) out.add(Node.ReferenceMark, end, suffixEnd);
    out.close(outer);
    return suffixEnd;
  }

  /**
   * The earliest place where a simple name that ends at `end` can start markup, or -1. For a role, that is
   * the colon before the name.
   */
  private nameStart(end: number, role: boolean): number {
    const { text } = this;
    const floor = Math.max(this.floor, end - NAME_LENGTH);
    let start = -1;
    for (let pos = end, afterSeparator = true; pos > floor;) {
      const code = codePointBefore(text, pos);
      const separator = isNameSeparator(code);
      if (separator ? afterSeparator : !isAlphanumeric(code)) break;
      pos -= code > 0xffff ? 2 : 1;
      if ((role ? code === Char.Colon : !separator) && this.mayStart(pos)) start = pos;
      afterSeparator = separator;
    }
    return start;
  }

  private simpleReference(pos: number, end: number): number {
    const from = this.mayEnd(end) ? this.nameStart(pos, false) : -1;
    if (from < 0) return pos + 1;
    const node = this.begin(Node.Reference, from, end);
    this.out.add(end - pos === 1 ? Node.ReferenceName : Node.ReferenceText, from, pos);
    this.out.add(Node.ReferenceMark, pos, end);
    this.out.close(node);
    return end;
  }

  private noteReference(pos: number): number {
    const match =
      this.mayStart(pos) && NOTE.exec(this.text.slice(pos, Math.min(this.end, pos + NAME_LENGTH)));
    if (!match || !this.mayEnd(pos + match[0].length)) return pos + 1;
    const end = pos + match[0].length;
    const node = this.begin(match[1] ? Node.FootnoteReference : Node.CitationReference, pos, end);
    this.out.add(Node.LabelMark, pos, pos + 1);
    this.out.add(Node.Label, pos + 1, end - 2);
    this.out.add(Node.LabelMark, end - 2, end);
    this.out.close(node);
    return end;
  }

  /** Reads interpreted text or a phrase reference, whose opening backquote is at `pos`. */
  private interpreted(pos: number): number {
    const { text, out } = this;
    const inner = pos + 1;
    if (!this.isTextAt(inner)) return inner;
    const roleStart =
      pos > this.floor && text.charCodeAt(pos - 1) === Char.Colon ? this.nameStart(pos - 1, true) : -1;
    if (roleStart < 0 && (!this.mayStart(pos) || this.isQuoted(pos, inner))) return inner;
    const close = this.findEnd(INTERPRETED, inner);
    if (close < 0) return this.unclosed(pos, inner);

    const end = this.suffixEnd;
    if (text.charCodeAt(end - 1) === Char.Underscore) {
      const node = this.begin(Node.Reference, pos, end);
      addPhraseParts(out, text, inner, close, end);
      out.close(node);
      return end;
    }
    const node = this.begin(Node.InterpretedText, roleStart < 0 ? pos : roleStart, end);
    const hasSuffix = end > close + 1;
    let role = hasSuffix ? text.slice(close + 2, end - 1) : this.options.defaultRole;
    if (roleStart >= 0) {
      role = text.slice(roleStart + 1, pos - 1);
      addRole(out, roleStart, pos);
    }
    out.add(Node.InterpretedMark, pos, inner);
    addRoleContent(out, text, inner, close, role, this.options.dialect);
    out.add(Node.InterpretedMark, close, close + 1);
    if (hasSuffix) addRole(out, close + 1, end);
    out.close(node);
    return end;
  }
}

/** Adds the inline markup between two offsets of `text`. */
export function parseInline(
  out: NodeList,
  text: string,
  from: number,
  to: number,
  options: InlineOptions,
): void {
  new InlineParse(out, text, from, to, options, null).run();
}

/**
 * Parses part of a huge paragraph, of which `known` can be seen. The part ends at `stop`, or after the markup
 * that lies across it. Wherever the parts end, together they give the same nodes.
 */
export function parseInlinePart(
  text: string,
  known: Range,
  stop: number,
  resumed: boolean,
  options: InlineOptions,
): { nodes: NodeList; stop: number } {
  const all = new NodeList();
  new InlineParse(all, text, known.from, known.to, options, resumed).run();
  const { data } = all;
  let node = 0;
  for (; node < data.length && data[node + 1] < stop; node = data[node + 3])
    stop = Math.max(stop, data[node + 2]);
  const nodes = new NodeList();
  nodes.append(all, 0, node);
  return { nodes, stop };
}
