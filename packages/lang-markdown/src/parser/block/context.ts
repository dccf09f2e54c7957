import type { NodeType, PartialParse, Tree } from "@lezer/common";
import { Element, treeElement, withMarks } from "../element";
import { normalizeLabel } from "../link-syntax";
import type { MarkdownParser } from "../markdown-parser";
import { Type } from "../node-types";
import type { Source } from "../source";
import type { Labels } from "../tree/labels";
import type { RunFinder } from "../tree/reuse";
import { CustomStart } from "./blocks.generated.terms";
import { Line } from "./line";
import type { LeafBlock } from "./paragraph";
import { Container, termOfElement, Token } from "./token";

/** Takes the next line of a leaf block, or finishes the block and returns true. */
export type LeafReader = (cx: BlockContext, line: Line) => boolean;

/** Text that the inline pass has yet to parse. The nodes that it finds join the element's children. */
export interface InlineText {
  readonly element: Element;
  /** Null for a long text that is left in the source, and ends where the element does. */
  readonly text: string | null;
  readonly offset: number;
  readonly container: Container;
}

/** A place that the context can return to. */
export interface Bookmark {
  readonly line: Line;
  readonly fields: Pick<BlockContext, "lineStart" | "nextLineStart" | "previousLineEnd" | "atEnd">;
}

/** What block parsers use to move through the lines, and to add nodes. */
export class BlockContext implements PartialParse {
  /** The position of the current line in the document. */
  lineStart = 0;
  /** @internal */
  readonly line = new Line();
  /** @internal Where the text starts, after any byte-order mark. */
  firstLineStart = 0;
  /** @internal */
  nextLineStart = 0;
  /** @internal */
  previousLineEnd = 0;
  /** @internal The source's horizon just after a line was last read. */
  lineHorizon = 0;
  /** @internal Whether the lines have run out. */
  atEnd = false;
  /** @internal The open containers, from the document inwards. */
  readonly stack: Container[];
  /** @internal The tokens of the current stretch. */
  tokens: Token[] = [];
  /** @internal The inline content of the current stretch. */
  inlines: InlineText[] = [];
  /** @internal The reader of the leaf block that is open. */
  openLeaf: LeafReader | null = null;
  /** @internal The innermost container, if it is a list item with no block in it yet. */
  emptyItem: Container | null = null;
  /** @internal Whether the block that is starting is the first in a list item. */
  startsItem = false;
  /** @internal Whether the block just added was taken from the start of a paragraph, which may go on. */
  isMidParagraph = false;
  /** Whether the containers are being asked about a new line. */
  private matching = false;

  /** @internal */
  constructor(
    /** The parser that is running. */
    readonly parser: MarkdownParser,
    /** @internal */
    readonly input: Source,
    /** @internal */
    readonly finder: RunFinder,
    private readonly labels: Labels,
    private readonly parse: PartialParse,
  ) {
    this.stack = [new Container(Type.Document, 0, input.start, input.start, null)];
  }

  /** How far the parse that this context belongs to has come. */
  get parsedPos(): number {
    return this.parse.parsedPos;
  }

  /** Where that parse has been told to stop, if anywhere. */
  get stoppedAt(): number | null {
    return this.parse.stoppedAt;
  }

  /** Runs one step of that parse. Not for use from within a block parser. */
  advance(): Tree | null {
    return this.parse.advance();
  }

  /** Tells that parse to stop soon after `pos`. */
  stopAt(pos: number): void {
    this.parse.stopAt(pos);
  }

  /** The number of open containers, counting the document. */
  get depth(): number {
    return this.stack.length;
  }

  /** The type of the open container at `depth`; by default, of the innermost. */
  parentType(depth = this.depth - 1): NodeType {
    return this.parser.nodeSet.types[this.stack[depth].type];
  }

  /** Moves to the next line, for a parser that has consumed the current one. False if there is none. */
  nextLine(): boolean {
    if (this.matching) throw new Error("A composite function cannot call nextLine; use line.moveBase");
    if (this.atEnd) return false;
    this.previousLineEnd = this.lineEnd;
    this.readLine(this.nextLineStart);
    return !this.atEnd;
  }

  /** The text of the next line, containers' markup included, without moving to it. */
  peekLine(): string {
    return this.atEnd || this.nextLineStart > this.input.length ? "" : this.input.line(this.nextLineStart);
  }

  /** Where the line before the current one ends. */
  prevLineEnd(): number {
    return this.previousLineEnd;
  }

  /** Opens a container at position `start` of the line. Its type's `composite` function gets `value`. */
  startComposite(type: string, start: number, value = 0): void {
    this.startContext(this.parser.getNodeType(type), start, value);
  }

  /** Adds a node to the innermost container. */
  addElement(elt: Element): void {
    if (this.matching) return this.line.addMarker(elt);
    if (elt.type === Type.LinkReference && !elt.tree) this.define(elt);
    this.tokens.push(new Token(termOfElement(elt.type), elt.to, elt));
  }

  /** Adds the node for a leaf block, and puts the containers' marks on its lines inside it. */
  addLeafElement(leaf: LeafBlock, elt: Element): void {
    this.addElement(withMarks(elt, leaf.marks));
  }

  /** Makes a node of the named type. */
  elt(type: string, from: number, to: number, children?: readonly Element[]): Element;
  /** Makes a node of a finished tree. */
  elt(tree: Tree, at: number): Element;
  elt(type: string | Tree, from: number, to?: number, children?: readonly Element[]): Element {
    return this.parser.element(type, from, to, children);
  }

  /** @internal The innermost container. */
  get block(): Container {
    return this.stack[this.stack.length - 1];
  }

  /** @internal */
  get lineEnd(): number {
    return this.lineStart + this.line.text.length;
  }

  /** @internal Whether there is a line, and it belongs to every open container. */
  get inContainer(): boolean {
    return this.line.depth === this.stack.length && !this.atEnd;
  }

  /** @internal Undeclared in the API that this follows, but used by extensions, as are the next three. */
  get absoluteLineStart(): number {
    return this.lineStart;
  }

  /** @internal */
  get absoluteLineEnd(): number {
    return this.lineEnd;
  }

  /** @internal */
  get to(): number {
    return this.input.length;
  }

  /** @internal */
  addNode(node: number | Tree, from: number, to = this.previousLineEnd): void {
    this.addElement(typeof node === "number" ? new Element(node, from, to) : treeElement(node, from));
  }

  /** @internal */
  get buffer(): never {
    throw new Error("BlockContext.buffer is not supported; build nodes with elt and addElement");
  }

  /** @internal */
  startContext(type: number, start: number, value = 0, term: number = CustomStart): void {
    if (!this.parser.containers[type]) {
      throw new RangeError(`Node type "${this.parser.nodeSet.types[type].name}" has no composite function`);
    }
    const container = new Container(type, value, this.lineStart + start, this.lineEnd, this.block);
    this.line.depth = this.stack.push(container);
    this.tokens.push(new Token(term, container.from, null, container));
  }

  /** @internal Leaves `text`, which starts at `offset` inside `element`, to the inline pass. */
  withInline(element: Element, text: string | null, offset: number): Element {
    this.inlines.push({ element, text, offset, container: this.block });
    return element;
  }

  /** @internal Consumes the first line of a leaf block, whose other lines go to `reader`. */
  startLeaf(reader: LeafReader): true {
    this.openLeaf = reader;
    this.nextLine();
    return true;
  }

  /** @internal Makes the line at `start` the current one, and steps over the containers' markup in it. */
  readLine(start: number): void {
    const { line, stack, input } = this;
    if (start > input.length) return this.endInput(input.length);
    this.lineStart = start;
    line.reset(input.line(start));
    this.nextLineStart = input.nextLineStart;
    this.matching = true;
    for (; line.depth < stack.length; line.depth++) {
      const { type, value } = stack[line.depth];
      const { basePos } = line;
      const markerCount = line.markers.length;
      const continues = this.parser.containers[type].composite!(this, line, value);
      line.forward();
      if (!continues) {
        line.closesContainer = line.basePos !== basePos || line.markers.length > markerCount;
        break;
      }
    }
    this.matching = false;
    this.lineHorizon = input.horizon;
  }

  /** @internal */
  endInput(pos: number): void {
    this.lineStart = pos;
    this.atEnd = true;
    this.line.reset("");
  }

  /** @internal */
  bookmark(): Bookmark {
    const { line, lineStart, nextLineStart, previousLineEnd, atEnd } = this;
    return {
      line: Object.assign(new Line(), line, { markers: line.markers.slice() }),
      fields: { lineStart, nextLineStart, previousLineEnd, atEnd },
    };
  }

  /** @internal */
  returnTo(bookmark: Bookmark): void {
    Object.assign(this.line, bookmark.line);
    Object.assign(this, bookmark.fields);
  }

  private define(definition: Element): void {
    if (!definition.defines) {
      // An extension made this node.
      const label = definition.children.find((child) => child.type === Type.LinkLabel);
      if (label) definition.defines = [normalizeLabel(this.input.peek(label.from + 1, label.to - 1))];
    }
    for (const label of definition.defines ?? []) this.labels.define(label);
  }
}
