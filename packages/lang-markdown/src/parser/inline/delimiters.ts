import { Element } from "../element";
import type { MarkdownParser } from "../markdown-parser";
import { MAX_NESTING, Type } from "../node-types";

/** A kind of inline delimiter. Two delimiters can pair up only if they have the very same object. */
export interface DelimiterType {
  /**
   * The name of the node that wraps a pair and what is between them. With it, pairs are found
   * automatically; without it, the parser finds them with `findOpeningDelimiter` and `takeContent`.
   */
  resolve?: string;
  /** The name of a node to make for each delimiter of a pair. */
  mark?: string;
}

export const LINK_START: DelimiterType = {};
export const IMAGE_START: DelimiterType = {};
export const EMPHASIS_ASTERISK: DelimiterType = { resolve: "Emphasis", mark: "EmphasisMark" };
export const EMPHASIS_UNDERSCORE: DelimiterType = { resolve: "Emphasis", mark: "EmphasisMark" };

/** The bits of a delimiter's `side`. */
export const OPENS = 1;
export const CLOSES = 2;

/** Characters that become markup if they find a partner. Emphasis uses its characters up one pair at a time. */
export class Delimiter {
  /** The length before any characters were used. */
  readonly length: number;
  /** While pairs are being found: how many elements come before it. */
  elementIndex = 0;

  constructor(
    readonly type: DelimiterType,
    public from: number,
    public to: number,
    public side: number,
  ) {
    this.length = to - from;
  }
}

// Kinds of opening delimiter, as bits. Emphasis has six for each character, which the rule of three tells apart.
export const BRACKET_KIND = 1;
const OTHER_KIND = 2;

function emphasisKind(type: DelimiterType, length: number, side: number): number {
  return (type === EMPHASIS_ASTERISK ? 4 : 4 << 6) << ((length % 3) * 2 + (side & CLOSES ? 1 : 0));
}

function isEmphasisType(type: DelimiterType): boolean {
  return type === EMPHASIS_ASTERISK || type === EMPHASIS_UNDERSCORE;
}

export function openerKind({ type, length, side }: Delimiter): number {
  return isEmphasisType(type) ? emphasisKind(type, length, side) : OTHER_KIND;
}

/** The kinds of opener that `closer` would pair with. */
function partnerKinds(closer: Delimiter): number {
  if (!isEmphasisType(closer.type)) return OTHER_KIND;
  let kinds = 0;
  for (let length = 0; length < 3; length++) {
    for (let side = 0; side <= CLOSES; side += CLOSES) {
      if (!breaksRuleOfThree({ length, side }, closer)) kinds |= emphasisKind(closer.type, length, side);
    }
  }
  return kinds;
}

/** Pairs up delimiters in one pass from left to right, in linear time. */
export class DelimiterMatcher {
  /** The result so far. */
  readonly elements: Element[] = [];
  /** The delimiters that are still open. */
  readonly openers: Delimiter[] = [];
  /** The kinds of opener that a closer has looked for in vain. */
  wants = 0;
  /** The earliest position that a node, or its nesting, has reached back to. */
  tiedTo = Infinity;
  /** For each type and class of closer, the position before which no opener suits it. */
  private floors: Map<DelimiterType, number[]> | null = null;

  constructor(private readonly parser: MarkdownParser) {}

  add(part: Element | Delimiter | null): void {
    if (!(part instanceof Delimiter)) {
      if (part) this.addElement(part);
    } else if (part.type.resolve) {
      const isUsedUp = (part.side & CLOSES) > 0 && this.close(part);
      if (!isUsedUp && part.side & OPENS) {
        part.elementIndex = this.elements.length;
        this.openers.push(part);
      }
    }
  }

  private addElement(element: Element): void {
    this.elements.push(element);
    if (element.from < this.tiedTo) this.tiedTo = element.from;
    if (element.height >= MAX_NESTING && this.openers.length > 0) {
      this.tiedTo = Math.min(this.tiedTo, this.openers[0].from);
      this.openers.length = 0;
    }
  }

  /** Pairs `closer` with as many openers as it can. Returns whether nothing is left of it. */
  private close(closer: Delimiter): boolean {
    const { openers, parser } = this;
    const { type } = closer;
    const isEmphasis = isEmphasisType(type);
    for (;;) {
      const index = this.findOpener(closer, isEmphasis);
      if (index < 0) {
        this.wants |= partnerKinds(closer);
        return false;
      }
      const opener = openers[index];
      const size = Math.min(2, opener.to - opener.from, closer.to - closer.from);
      const from = isEmphasis ? opener.to - size : opener.from;
      const to = isEmphasis ? closer.from + size : closer.to;

      const mark = type.mark ? parser.getNodeType(type.mark) : 0;
      const children = mark ? [new Element(mark, from, opener.to)] : [];
      for (let i = opener.elementIndex; i < this.elements.length; i++) children.push(this.elements[i]);
      if (mark) children.push(new Element(mark, closer.from, to));
      while (this.elements.length > opener.elementIndex) this.elements.pop();
      while (openers.length > (from > opener.from ? index + 1 : index)) openers.pop();

      const node = isEmphasis && size === 2 ? Type.StrongEmphasis : parser.getNodeType(type.resolve!);
      this.addElement(new Element(node, from, to, children));
      opener.to = from;
      closer.from = to;
      if (to === closer.to) return true;
    }
  }

  private findOpener(closer: Delimiter, isEmphasis: boolean): number {
    const { openers } = this;
    if (openers.length === 0) return -1;
    const closerClass = isEmphasis ? (closer.length % 3) * 2 + (closer.side & OPENS) : 0;
    const floors = this.floors?.get(closer.type);
    const floor = floors?.[closerClass] ?? -1;
    for (let i = openers.length - 1; i >= 0 && openers[i].from >= floor; i--) {
      const opener = openers[i];
      if (opener.type === closer.type && !(isEmphasis && breaksRuleOfThree(opener, closer))) return i;
    }
    const raised = floors ?? [];
    raised[closerClass] = closer.from;
    (this.floors ??= new Map()).set(closer.type, raised);
    return -1;
  }
}

/** What keeps `*a**b**c*` from being read as three emphasised letters. */
function breaksRuleOfThree(opener: { length: number; side: number }, closer: Delimiter): boolean {
  const isAmbiguous = (opener.side & CLOSES) > 0 || (closer.side & OPENS) > 0;
  return isAmbiguous && (opener.length + closer.length) % 3 === 0 && closer.length % 3 !== 0;
}
