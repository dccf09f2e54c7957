import { MountedTree, NodeProp, Tree, TreeBuffer } from "@lezer/common";
import type { NestedParse, Parser, PartialParse, TreeFragment } from "@lezer/common";
import { EmbeddedReuse } from "@quoin/prose/embedded";
import { type Element, openingFence } from "../element";
import type { MarkdownParser } from "../markdown-parser";
import { Type } from "../node-types";
import type { Range, Source } from "../source";
import { balancePieces, makeTree } from "./run";
import type { Piece } from "./run";

/** Work that pauses now and then, so that the caller can keep to a time budget. */
export type Steps<T = void> = Generator<void, T, void>;

/** The most characters that one buffer spans. Its positions have 16 bits, and it is searched linearly. */
const BUFFER_SPAN = 8192;
/** A buffer has four numbers for each node. */
const BUFFER_CAPACITY = 4 * 2048;
/** Embedded code that is shorter is parsed afresh, which is quicker than finding its old tree. */
const MIN_REUSED_CODE = 4096;

const MAX_CACHED_TAG = 200;
const MAX_CACHED_TAGS = 2000;
/** The mounted trees of inline tags, by their text. A few tags make up most, and starting a parser is slow. */
const parsedTags = new WeakMap<Parser, Map<string, Tree["propValues"]>>();

function withProp<T>(tree: Tree, prop: NodeProp<T>, value: T): Tree {
  return new Tree(tree.type, tree.children, tree.positions, tree.length, [...tree.propValues, [prop, value]]);
}

/** Turns elements into Lezer's trees: flat buffers wherever possible, which take 8 bytes a node. */
export class Packer {
  /** Nothing after this source position goes into the tree. */
  limit = Infinity;
  private readonly scratch = new Uint16Array(BUFFER_CAPACITY);
  private used = 0;
  private bufferFrom = 0;
  private bufferTo = 0;

  constructor(
    private readonly parser: MarkdownParser,
    private readonly source: Source,
    private readonly fragments: readonly TreeFragment[],
    /** The parse that this works for. */
    private readonly outer: PartialParse,
  ) {}

  private readonly read = (from: number, to: number): string => this.source.peek(from, to);

  realFrom(element: { from: number }): number {
    return this.source.toReal(Math.min(element.from, this.limit), 1);
  }

  realTo(element: Range): number {
    const to = Math.min(element.to, this.limit);
    return this.source.toReal(to, to > element.from ? -1 : 1);
  }

  *pack(elements: readonly Element[]): Steps<readonly Piece[]> {
    const pieces: Piece[] = [];
    for (const element of elements) {
      if (element.from >= this.limit) break;
      if (this.tryToBuffer(element)) continue;
      const hadContent = this.flush(pieces);
      if (!element.tree) yield;
      if (hadContent && this.tryToBuffer(element)) continue;
      pieces.push({ tree: element.tree ?? (yield* this.buildTree(element)), from: this.realFrom(element) });
    }
    this.flush(pieces);
    return balancePieces(pieces);
  }

  private tryToBuffer(element: Element): boolean {
    const { used } = this;
    if (used === 0) this.bufferTo = this.bufferFrom = this.realFrom(element);
    const to = this.realTo(element);
    if (to - this.bufferFrom <= BUFFER_SPAN && this.write(element)) {
      this.bufferTo = Math.max(this.bufferTo, to);
      return true;
    }
    this.used = used;
    return false;
  }

  /** Fails if the buffer is full, or if the element holds something that only a tree can. */
  private write(element: Element): boolean {
    const { scratch, used: index, bufferFrom } = this;
    const from = this.realFrom(element);
    if (index === BUFFER_CAPACITY || from < bufferFrom || element.tree || this.embeddedIn(element))
      return false;
    scratch[index] = element.type;
    scratch[index + 1] = from - bufferFrom;
    scratch[index + 2] = this.realTo(element) - bufferFrom;
    this.used += 4;
    const { children } = element;
    for (let i = 0; i < children.length && children[i].from < this.limit; i++) {
      if (!this.write(children[i])) return false;
    }
    scratch[index + 3] = this.used;
    return true;
  }

  private flush(pieces: Piece[]): boolean {
    if (this.used === 0) return false;
    const { bufferFrom: from } = this;
    const tree = new TreeBuffer(this.scratch.slice(0, this.used), this.bufferTo - from, this.parser.nodeSet);
    pieces.push({ tree, from });
    this.used = 0;
    return true;
  }

  private embeddedIn(element: Element): NestedParse | null {
    const { embedders } = this.parser;
    if (element.type >= embedders.length) return null;
    if (element.embedded === undefined)
      element.embedded = embedders[element.type]?.(element, this.read, this.parser) ?? null;
    return element.embedded;
  }

  private *buildTree(element: Element): Steps<Tree> {
    const type = this.parser.nodeSet.types[element.type];
    const pieces = element.children.length > 0 ? yield* this.pack(element.children) : [];
    let tree = makeTree(type, pieces, this.realFrom(element), this.realTo(element));
    if (element.fence) tree = withProp(tree, openingFence, element.fence);
    const embedded = this.embeddedIn(element);
    if (!embedded) return tree;

    const isPlain =
      pieces.length === 0 &&
      tree.length === element.to - element.from &&
      element.to < (this.outer.stoppedAt ?? Infinity);
    if (element.type !== Type.HTMLTag || !isPlain || tree.length > MAX_CACHED_TAG)
      return yield* this.mount(element, tree, embedded);
    let known = parsedTags.get(embedded.parser);
    if (!known || known.size > MAX_CACHED_TAGS) parsedTags.set(embedded.parser, (known = new Map()));
    const text = this.read(element.from, element.to);
    let props = known.get(text);
    // The key is copied, as a slice would keep all the text around it alive.
    if (!props)
      known.set([...text].join(""), (props = (yield* this.mount(element, tree, embedded)).propValues));
    return new Tree(type, [], [], tree.length, props);
  }

  /** Parses the language inside a node, and mounts its tree there as an overlay. */
  private *mount(element: Element, tree: Tree, { parser, overlay, bracketed }: NestedParse): Steps<Tree> {
    const from = this.realFrom(element);
    const to = from + tree.length;
    const ranges = (overlay as readonly Range[]).flatMap((range) =>
      this.source.realRanges(range.from, Math.min(range.to, this.limit)),
    );
    if (ranges.length === 0) return tree;

    const old = tree.length < MIN_REUSED_CODE ? null : new EmbeddedReuse(this.fragments, { from, to });
    const parse = parser.startParse(this.source.input, old?.fragmentsFor(parser, ranges), ranges);
    let inner: Tree | null = null;
    for (let step = 1; !inner; step++) {
      const { stoppedAt } = this.outer;
      if (stoppedAt !== null && stoppedAt < to && stoppedAt !== parse.stoppedAt) parse.stopAt(stoppedAt);
      inner = parse.advance();
      if (step % 16 === 0) yield;
    }
    const relative = ranges.map((range) => ({ from: range.from - from, to: range.to - from }));
    return withProp(tree, NodeProp.mounted, new MountedTree(inner, relative, parser, bracketed));
  }
}
