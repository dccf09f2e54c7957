import type { NestedParse, NodePropSource, ParseWrapper } from "@lezer/common";
import type { Tag } from "@lezer/highlight";
import type { BlockContext } from "./block/context";
import type { LeafBlock } from "./block/paragraph";
import type { Line } from "./block/line";
import type { Element } from "./element";
import type { InlineContext } from "./inline/context";
import type { MarkdownParser } from "./markdown-parser";

/** Describes a node type that an extension adds. */
export interface NodeSpec {
  /** The name of the type. A name that is already defined keeps its first definition. */
  name: string;
  /** Whether nodes of this type are blocks. */
  block?: boolean;
  /**
   * Makes the type a container of other blocks. Called at the start of every line while such a block is
   * open, with the value given to `startComposite`, to say whether the line still belongs to it. It may
   * step over its own markup with `line.moveBase` and `line.addMarker`. It may be called more than once
   * for a line, and not at all for lines whose nodes are reused, so it should keep no state.
   */
  composite?(cx: BlockContext, line: Line, value: number): boolean;
  /** The highlighting tags of the type, or rules in the form that `styleTags` takes. */
  style?: Tag | readonly Tag[] | { [selector: string]: Tag | readonly Tag[] };
  /** @internal Makes a composite type hold lines rather than blocks: parses one of them. */
  parseLine?(cx: BlockContext, line: Line): void;
}

/** Recognises one kind of inline markup. */
export interface InlineParser {
  /** Names the parser for `before`, `after` and `remove`. It replaces an earlier parser of this name. */
  name: string;
  /**
   * Called with the code of the character at `pos`. Adds an element or a delimiter to `cx` and returns
   * the position after it, or returns -1 to leave the character to the other parsers.
   */
  parse(cx: InlineContext, next: number, pos: number): number;
  /**
   * Runs this parser just before the named one. CommonMark's are Escape, Entity, InlineCode, HTMLTag,
   * Emphasis, HardBreak, Link, Image and LinkEnd. The default place is before the last parser.
   */
  before?: string;
  /** Runs this parser just after the named one. */
  after?: string;
  /** @internal The ASCII characters that the parser can start at. Without this, it is tried at every one. */
  triggers?: string;
  /** @internal The next index in `text`, from `from` on, at which to try it besides; or `text.length`. */
  locate?(text: string, from: number): number;
}

/**
 * Recognises one kind of block, in one of three ways. A container's `parse` calls `startComposite` and
 * returns null. A block that is known by its first line has a `parse` that consumes its lines, adds an
 * element and returns true. A block that starts out like a paragraph is watched through `leaf`.
 */
export interface BlockParser {
  /** Names the parser for `before`, `after` and `remove`. It replaces an earlier parser of this name. */
  name: string;
  /**
   * Called where a block may start. Returns false to decline, true after adding a block and moving past
   * it with `cx.nextLine`, or null after opening a container.
   */
  parse?(cx: BlockContext, line: Line): boolean | null;
  /** Called with the first line of a paragraph. May return an object that can take the paragraph over. */
  leaf?(cx: BlockContext, leaf: LeafBlock): LeafBlockParser | null;
  /**
   * Says whether `line` starts a block that ends the paragraph above it, with no blank line between. Past the
   * first 8 kB of a paragraph, it is not asked again about lines that an edit has left alone.
   */
  endLeaf?(cx: BlockContext, line: Line, leaf: LeafBlock): boolean;
  /**
   * Runs this parser just before the named one. CommonMark's are LinkReference, IndentedCode, FencedCode,
   * Blockquote, HorizontalRule, BulletList, OrderedList, ATXHeading, HTMLBlock and SetextHeading. The
   * default place is before the last parser.
   */
  before?: string;
  /** Runs this parser just after the named one. */
  after?: string;
  /** @internal Like `parse`, but tried only when every `parse` has declined. */
  parseLast?(cx: BlockContext, line: Line): boolean | null;
}

/** Watches a paragraph as its lines arrive, and may turn it into another kind of block. */
export interface LeafBlockParser {
  /**
   * Called for each line after the first, before the line is added to `leaf`. Returns true after adding
   * the finished block; it may consume this line and later ones first.
   */
  nextLine(cx: BlockContext, line: Line, leaf: LeafBlock): boolean;
  /** Called when something else ends the paragraph. Returns true after adding a block in its place. */
  finish(cx: BlockContext, leaf: LeafBlock): boolean;
  /** @internal Whether it would let every line pass that it has let pass in another paragraph. */
  readonly isPassive?: boolean;
}

/** Names the language inside an element, and the ranges that hold it. */
export type Embedder = (
  element: Element,
  read: (from: number, to: number) => string,
  outer: MarkdownParser,
) => NestedParse | null;

/** A change to a Markdown parser. */
export interface MarkdownConfig {
  /** Props to add to the node types. */
  props?: readonly NodePropSource[];
  /** New node types. A string is the name of an inline type with no style. */
  defineNodes?: readonly (string | NodeSpec)[];
  /** Block parsers to add. */
  parseBlock?: readonly BlockParser[];
  /** Inline parsers to add. */
  parseInline?: readonly InlineParser[];
  /** The names of block and inline parsers to switch off. */
  remove?: readonly string[];
  /** Wraps every parse; takes what `parseMixed` returns, for instance. */
  wrap?: ParseWrapper;
  /**
   * Whether `[label]` is a link only when the document defines that label, as CommonMark says. True by
   * default; with false, every bracketed text is a `Link`.
   */
  validateReferences?: boolean;
  /** Whether `#Title`, with no space, is a heading. False by default. */
  allowAtxHeaderWithoutSpace?: boolean;
  /** How deep block quotes nest; a further `>` is text. 0, the default, sets no limit of its own. */
  maxBlockquoteDepth?: number;
  /** @internal Whether it is known that none of its blocks starts with a plain word, a table apart. */
  isBuiltIn?: boolean;
  /** @internal Languages inside nodes, by node name. Unlike `wrap`, it costs nothing for other nodes. */
  embed?: Record<string, Embedder>;
}

/** A configuration, or any nesting of arrays of them. */
export type MarkdownExtension = MarkdownConfig | readonly MarkdownExtension[];
