import { NodeSet, Parser } from "@lezer/common";
import type { Input, ParseWrapper, PartialParse, Tree, TreeFragment } from "@lezer/common";
import { styleTags, Tag } from "@lezer/highlight";
import type {
  BlockParser,
  Embedder,
  InlineParser,
  MarkdownConfig,
  MarkdownExtension,
  NodeSpec,
} from "./config";
import { Element, treeElement } from "./element";
import { InlineContext } from "./inline/context";
import { InlineDispatch } from "./inline/dispatch";
import { defineType } from "./node-types";
import { MarkdownParse } from "./tree/parse";

/** A Markdown parser. It never changes: `configure` makes a new one. */
export class MarkdownParser extends Parser {
  /** The types of the nodes that this parser makes. */
  readonly nodeSet: NodeSet;
  /** @internal Ids by name. */
  nodeTypes: Record<string, number> = Object.create(null);
  /** @internal The specs of container types, by id. */
  containers: NodeSpec[] = [];
  /** @internal By node id. */
  embedders: Embedder[] = [];
  /** @internal A removed parser leaves its name behind, so that others can still be placed by it. */
  blocks: BlockParser[] = [];
  /** @internal */
  inlines: Partial<InlineParser>[] = [];
  /** @internal */
  wrappers: ParseWrapper[] = [];
  /** @internal */
  validateReferences = true;
  /** @internal */
  allowAtxHeaderWithoutSpace = false;
  /** @internal */
  maxBlockquoteDepth = 0;
  /** @internal Whether some block parser is not one of ours, and so has to see every line. */
  hasCustomBlocks = false;
  /** @internal About how many characters are parsed, and later reused, as a unit. Tests make it tiny. */
  runLength = 4096;
  /** @internal The parsers in `blocks` that have each method. */
  blocksWith: Record<"parse" | "parseLast" | "leaf" | "endLeaf", BlockParser[]>;
  /** @internal */
  dispatch = new InlineDispatch([]);

  /** @internal */
  constructor(nodeSet: NodeSet) {
    super();
    this.nodeSet = nodeSet;
    this.blocksWith = { parse: [], parseLast: [], leaf: [], endLeaf: [] };
    for (const type of nodeSet.types) this.nodeTypes[type.name] = type.id;
  }

  /** Starts a parse. `startParse` and `parse` are more convenient. */
  createParse(
    input: Input,
    fragments: readonly TreeFragment[],
    ranges: readonly { from: number; to: number }[],
  ): PartialParse {
    let parse: PartialParse = new MarkdownParse(this, input, fragments, ranges);
    for (const wrap of this.wrappers) parse = wrap(parse, input, fragments, ranges);
    return parse;
  }

  /** Returns a parser like this one, with the given extensions. */
  configure(spec: MarkdownExtension): MarkdownParser {
    const configs = ([spec] as unknown[]).flat(Infinity).filter(Boolean) as MarkdownConfig[];
    if (configs.length === 0) return this;

    const containers = this.containers.slice();
    const nodeSet = defineNodes(this.nodeSet, configs, containers);
    const parser = new MarkdownParser(nodeSet);
    Object.assign(parser, this, { nodeSet, nodeTypes: parser.nodeTypes, containers });
    const blocks = (parser.blocks = this.blocks.slice());
    const inlines = (parser.inlines = this.inlines.slice());
    parser.embedders = this.embedders.slice();

    // Removals come first, so that one extension can remove a parser and add another of its name.
    for (const name of configs.flatMap((config) => config.remove ?? [])) {
      for (const list of [blocks, inlines]) {
        const index = list.findIndex((other) => other.name === name);
        if (index >= 0) list[index] = { name };
      }
    }
    for (const config of configs) {
      for (const block of config.parseBlock ?? []) {
        parser.hasCustomBlocks ||= !config.isBuiltIn;
        // A replacement that does not say what interrupts a paragraph keeps the old answer.
        const endLeaf = (block.endLeaf ? null : this.blocks.find(({ name }) => name === block.name))?.endLeaf;
        place(blocks, endLeaf ? Object.assign(Object.create(block), { endLeaf }) : block);
      }
      for (const inline of config.parseInline ?? []) place(inlines, inline);
      for (const [name, embedder] of Object.entries(config.embed ?? {})) {
        parser.embedders[parser.getNodeType(name)] = embedder;
      }
      if (config.wrap) parser.wrappers = [...parser.wrappers, config.wrap];
      parser.validateReferences = config.validateReferences ?? parser.validateReferences;
      parser.maxBlockquoteDepth = config.maxBlockquoteDepth ?? parser.maxBlockquoteDepth;
      parser.allowAtxHeaderWithoutSpace =
        config.allowAtxHeaderWithoutSpace ?? parser.allowAtxHeaderWithoutSpace;
    }
    parser.blocksWith = {
      parse: blocks.filter((block) => block.parse),
      parseLast: blocks.filter((block) => block.parseLast),
      leaf: blocks.filter((block) => block.leaf),
      endLeaf: blocks.filter((block) => block.endLeaf),
    };
    parser.dispatch = new InlineDispatch(inlines.filter((inline) => inline.parse) as InlineParser[]);
    return parser;
  }

  /**
   * Parses `text` as inline content that starts at `offset` in the document. Called from an extension, it
   * checks references against the document being parsed; on its own, it takes them all for links.
   */
  parseInline(text: string, offset: number): Element[] {
    const cx = new InlineContext(this, text, offset);
    cx.scan(text.length);
    return cx.takeContent(0);
  }

  /** @internal */
  getNodeType(name: string): number {
    const id = this.nodeTypes[name];
    if (id === undefined) throw new RangeError(`Unknown node type "${name}": add it to defineNodes`);
    return id;
  }

  /** @internal */
  element(type: string | Tree, from: number, to?: number, children?: readonly Element[]): Element {
    return typeof type === "string"
      ? new Element(this.getNodeType(type), from, to!, children ?? undefined)
      : treeElement(type, from);
  }
}

/** The node set with the configurations' types and props. Adds the container types to `containers`. */
function defineNodes(base: NodeSet, configs: readonly MarkdownConfig[], containers: NodeSpec[]): NodeSet {
  const types = base.types.slice();
  const styles: Record<string, Tag | readonly Tag[]> = {};
  for (const given of configs.flatMap((config) => config.defineNodes ?? [])) {
    const spec = typeof given === "string" ? { name: given } : given;
    const { name, style } = spec;
    if (types.some((type) => type.name === name)) continue;
    if (spec.composite) containers[types.length] = spec;
    types.push(
      defineType(types.length, name, !!(spec.block || spec.composite), !!spec.composite && !spec.parseLine),
    );
    if (style instanceof Tag || Array.isArray(style)) styles[name] = style;
    else Object.assign(styles, style);
  }
  const props = configs.flatMap((config) => config.props ?? []);
  if (types.length === base.types.length && props.length === 0) return base;
  return new NodeSet(types).extend(styleTags(styles), ...props);
}

function place<T extends { name?: string; before?: string; after?: string }>(list: T[], parser: T): void {
  const indexOf = (name?: string) => list.findIndex((other) => other.name === name);
  const anchor = parser.before ?? parser.after;
  if (indexOf(parser.name) >= 0) {
    list[indexOf(parser.name)] = parser;
  } else if (!anchor) {
    list.splice(-1, 0, parser);
  } else if (indexOf(anchor) >= 0) {
    list.splice(indexOf(anchor) + (parser.before ? 0 : 1), 0, parser);
  } else {
    throw new RangeError(`Parser "${parser.name}" is placed next to an unknown parser, "${anchor}"`);
  }
}
