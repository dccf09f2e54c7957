import type { Tree } from "@lezer/common";
import { skipSpace } from "../characters";
import type { InlineParser } from "../config";
import type { Element } from "../element";
import type { MarkdownParser } from "../markdown-parser";
import { MAX_NESTING, Type } from "../node-types";
import { OpenBrackets } from "./brackets";
import {
  CLOSES,
  Delimiter,
  DelimiterMatcher,
  EMPHASIS_ASTERISK,
  EMPHASIS_UNDERSCORE,
  IMAGE_START,
  LINK_START,
  OPENS,
} from "./delimiters";
import type { DelimiterType } from "./delimiters";

/** A locating parser sees this much text beyond the part that is being scanned. */
const LOCATOR_MARGIN = 128;

/** What inline parsers use to read a block's text, and to add nodes. Positions count from the document's start. */
export class InlineContext {
  /** @internal The elements and delimiters so far, in order. */
  readonly parts: (Element | Delimiter | null)[] = [];
  /** @internal The index in `text` that has been reached. */
  index = 0;
  /** @internal A link cannot hold a link, so no link can open before this position. */
  linkFloor = -1;
  /** @internal Where each length of backtick run occurs last, once that is known. */
  lastBackticks: Map<number, number> | null = null;
  /** @internal The furthest index that a parser has looked at. One that stays close to its node need not say. */
  horizon = 0;
  /** @internal */
  readonly brackets = new OpenBrackets();
  /** Nothing can open before this index in `parts`, as it would nest too deeply. */
  private nestingFloor = 0;
  /** Strings that are known not to occur in the rest of the text. */
  private absent: string[] | null = null;

  /** @internal */
  constructor(
    /** The parser that is running. */
    readonly parser: MarkdownParser,
    /** The inline content, with spaces in place of the containers' markup. */
    readonly text: string,
    /** The position of `text` in the document. */
    readonly offset: number,
  ) {}

  /** The type of the delimiter that `[` adds. */
  static get linkStart(): DelimiterType {
    return LINK_START;
  }

  /** The type of the delimiter that `![` adds. */
  static get imageStart(): DelimiterType {
    return IMAGE_START;
  }

  /** The type of the delimiter that a run of `*` adds. */
  static get emphasisAsterisk(): DelimiterType {
    return EMPHASIS_ASTERISK;
  }

  /** The type of the delimiter that a run of `_` adds. */
  static get emphasisUnderscore(): DelimiterType {
    return EMPHASIS_UNDERSCORE;
  }

  /** Where the content ends. */
  get end(): number {
    return this.offset + this.text.length;
  }

  /** The code of the character at `pos`, or -1 from the end on. */
  char(pos: number): number {
    return pos >= this.end ? -1 : this.text.charCodeAt(pos - this.offset);
  }

  /** The text between two positions. */
  slice(from: number, to: number): string {
    return this.text.slice(from - this.offset, to - this.offset);
  }

  /** The first position from `from` on that is not white space, or the end. */
  skipSpace(from: number): number {
    return skipSpace(this.text, from - this.offset) + this.offset;
  }

  /** Adds a delimiter that may open a span, close one, or do either. Returns `to`. */
  addDelimiter(type: DelimiterType, from: number, to: number, open: boolean, close: boolean): number {
    return this.append(new Delimiter(type, from, to, (open ? OPENS : 0) | (close ? CLOSES : 0)));
  }

  /** Adds a node. Returns its end. */
  addElement(elt: Element): number {
    if (elt.height >= MAX_NESTING) {
      this.nestingFloor = this.parts.length;
      this.brackets.closeFrom(0);
      this.brackets.tiedTo = -1;
    }
    if (elt.type === Type.Link && elt.children.length > 0) this.linkFloor = elt.from;
    return this.append(elt);
  }

  /** Whether a `[` or `![` before this point is still open. */
  get hasOpenLink(): boolean {
    return this.openBracket() >= 0;
  }

  /** The index of the last delimiter of this type that can open a span, or null. */
  findOpeningDelimiter(type: DelimiterType): number | null {
    for (let i = this.parts.length - 1; i >= this.nestingFloor; i--) {
      const part = this.parts[i];
      if (part instanceof Delimiter && part.type === type && part.side & OPENS) {
        return type === LINK_START && part.from < this.linkFloor ? null : i;
      }
    }
    return null;
  }

  /** The delimiter at an index that `findOpeningDelimiter` gave, or null if there is none. */
  getDelimiterAt(index: number): { from: number; to: number; type: DelimiterType } | null {
    const part = this.parts[index];
    return part instanceof Delimiter ? part : null;
  }

  /** Removes everything from `startIndex` on, pairs up the delimiters in it, and returns the nodes. */
  takeContent(startIndex: number): Element[] {
    const { parts, brackets } = this;
    const matcher = new DelimiterMatcher(this.parser);
    for (let i = startIndex; i < parts.length; i++) matcher.add(parts[i]);
    while (parts.length > startIndex) parts.pop();
    brackets.closeFrom(startIndex);
    return matcher.elements;
  }

  /** Makes a node of the named type. */
  elt(type: string, from: number, to: number, children?: readonly Element[]): Element;
  /** Makes a node of a finished tree. */
  elt(tree: Tree, at: number): Element;
  elt(type: string | Tree, from: number, to?: number, children?: readonly Element[]): Element {
    return this.parser.element(type, from, to, children);
  }

  /** @internal */
  append(part: Element | Delimiter): number {
    if (part.type === LINK_START || part.type === IMAGE_START) this.brackets.indices.push(this.parts.length);
    this.parts.push(part);
    return part.to;
  }

  /** @internal The index in `parts` of the last open `[` or `![`, or -1. */
  openBracket(): number {
    const { parts, brackets } = this;
    // An extension may have struck one out.
    while (brackets.indices.length > 0 && !parts[brackets.indices.at(-1)!]) brackets.closeLast();
    const index = brackets.indices.at(-1) ?? -1;
    if (index < 0) brackets.wasWanted = true;
    else brackets.tiedTo = Math.min(brackets.tiedTo, parts[index]!.from);
    return index;
  }

  /** @internal Drops all that has been found, and goes on at `index`. */
  restartAt(index: number): void {
    this.index = index;
    this.parts.length = this.brackets.indices.length = this.nestingFloor = 0;
    this.linkFloor = -1;
  }

  /** @internal To be called before going back: what is absent further on may occur there. */
  forgetSearches(): void {
    this.absent = this.lastBackticks = null;
  }

  /** @internal Notes that a parser has looked as far as `index`. Returns -1, for one that gives up. */
  sawUpTo(index: number): -1 {
    if (index > this.horizon) this.horizon = index;
    return -1;
  }

  /** @internal The index after the next `closer` in `text`, or -1. A search that failed is not repeated. */
  findEnd(closer: string, from: number): number {
    if (this.absent?.includes(closer)) return this.sawUpTo(this.text.length);
    const index = this.text.indexOf(closer, from);
    if (index >= 0) return index + closer.length;
    (this.absent ??= []).push(closer);
    return this.sawUpTo(this.text.length);
  }

  /** @internal Runs the inline parsers until `index` has reached `limit`. */
  scan(limit: number): void {
    const { text } = this;
    const { isTrigger, byCharacter, general, locators, all } = this.parser.dispatch;
    const searched = limit + LOCATOR_MARGIN < text.length ? text.slice(0, limit + LOCATOR_MARGIN) : text;
    let { index } = this;
    let located = -1;
    while (index < limit) {
      if (located < index) {
        located = text.length;
        for (const parser of locators) located = Math.min(located, parser.locate!(searched, index));
      }
      if (general.length === 0) {
        for (const stop = Math.min(limit, located); index < stop; index++) {
          const code = text.charCodeAt(index);
          if (code < isTrigger.length && isTrigger[code] === 1) break;
        }
        if (index === limit) break;
      }
      const code = text.charCodeAt(index);
      const parsers = index === located ? all : code < byCharacter.length ? byCharacter[code] : general;
      index = this.parseAt(parsers, code, index);
    }
    this.index = index;
  }

  private parseAt(parsers: readonly InlineParser[], code: number, index: number): number {
    const pos = index + this.offset;
    for (const parser of parsers) {
      const end = parser.parse(this, code, pos);
      if (end > pos) return end - this.offset;
      if (end >= 0)
        throw new RangeError(
          `Inline parser "${parser.name}" returned ${end} at ${pos}, so it would never end`,
        );
    }
    return index + 1;
  }
}
