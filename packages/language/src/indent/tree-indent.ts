// Indentation from the syntax tree: the innermost node that has a strategy decides.
import { NodeProp, type SyntaxNode, type Tree } from "@lezer/common";
import { IndentContext } from "./indent-context";

type Strategy = (context: TreeIndentContext) => number | null;

/** On a node type: computes the indentation of lines inside such a node, in columns, or null for "unknown". */
export const indentNodeProp = new NodeProp<(context: TreeIndentContext) => number | null>();

function sameNode(a: SyntaxNode, b: SyntaxNode): boolean {
  return a.type === b.type && a.from === b.from && a.to === b.to;
}

function encloses(outer: SyntaxNode, inner: SyntaxNode): boolean {
  let node: SyntaxNode | null = inner;
  while (node && !sameNode(node, outer)) node = node.parent;
  return node !== null;
}

/** The nodes that `pos` is in, from the inside out. An unfinished node just before it counts as still open. */
function openNodes(tree: Tree, pos: number): SyntaxNode[] {
  const around: SyntaxNode[] = [];
  for (let link: ReturnType<Tree["resolveStack"]> | null = tree.resolveStack(pos); link; link = link.next)
    around.push(link.node);
  const [innermost] = around;
  const within = (node: SyntaxNode): boolean =>
    node.from >= innermost.from &&
    node.to <= innermost.to &&
    (node.from !== innermost.from || node.type !== innermost.type);

  const unfinished: SyntaxNode[] = [];
  let node: SyntaxNode | null = tree.resolveInner(pos, -1).resolve(pos, 0).enterUnfinishedNodesBefore(pos);
  for (; node && within(node); node = node.parent) unfinished.push(node);
  return [...unfinished, ...around];
}

/** Where the content of a bracketed node starts, if there is any on the line of its opening bracket. */
function alignmentOf(context: TreeIndentContext): { bracket: number; content: number } | null {
  const { node, simulatedBreak } = context;
  const opener = node.childAfter(node.from);
  if (!opener) return null;
  const line = context.state.doc.lineAt(opener.from);
  const end =
    simulatedBreak !== null && simulatedBreak > line.from ? Math.min(simulatedBreak, line.to) : line.to;
  let first = node.childAfter(opener.to);
  while (first?.type.isSkipped && first.from < end) first = first.nextSibling;
  if (!first || first.from >= end) return null;
  const gap = context.state.sliceDoc(opener.to, Math.min(first.from, opener.to + 1000));
  return { bracket: opener.from, content: opener.to + gap.search(/[^ ]|$/) };
}

function indentBetween(context: TreeIndentContext, closes: boolean, align: boolean, units: number): number {
  const alignment = align ? alignmentOf(context) : null;
  if (alignment) return context.column(closes ? alignment.bracket : alignment.content);
  return context.baseIndent + (closes ? 0 : units * context.unit);
}

function strategyOf(node: SyntaxNode): Strategy | undefined {
  const own = node.type.prop(indentNodeProp);
  if (own) return own;
  const closers = node.firstChild?.type.prop(NodeProp.closedBy);
  if (!closers) return node.parent ? undefined : () => 0;
  return (context) => {
    const { textAfter, pos } = context;
    const last = node.lastChild!;
    const next = pos + textAfter.length - textAfter.trimStart().length;
    const closes = closers.includes(last.name) && last.from === next && !context.isDoubleBreakAt(pos);
    return indentBetween(context, closes, true, 1);
  };
}

/** What an indentation strategy is given: an `IndentContext` that also knows the position and the node. */
export class TreeIndentContext extends IndentContext {
  private constructor(
    private readonly base: IndentContext,
    /** The position whose indentation is wanted. */
    readonly pos: number,
    /** This context's node, then those around it. */
    private readonly nodes: readonly SyntaxNode[],
  ) {
    super(base.state, base.options);
  }

  /** @internal */
  static indent(base: IndentContext, tree: Tree, pos: number): number | null {
    return TreeIndentContext.decide(base, pos, openNodes(tree, pos));
  }

  private static decide(base: IndentContext, pos: number, nodes: readonly SyntaxNode[]): number | null {
    for (const [index, node] of nodes.entries()) {
      const strategy = strategyOf(node);
      if (strategy) return strategy(new TreeIndentContext(base, pos, nodes.slice(index)));
    }
    return 0;
  }

  /** The node whose strategy is being asked. */
  get node(): SyntaxNode {
    return this.nodes[0];
  }

  /** The rest of the line after `pos`, cut off at 100 characters. */
  get textAfter(): string {
    return this.textAfterPos(this.pos);
  }

  /** `baseIndentFor(node)`. */
  get baseIndent(): number {
    return this.baseIndentFor(this.node);
  }

  /**
   * The indentation of the line on which `node` starts. If that line begins in the middle of some other
   * construct, such as a parameter list, the line on which that one starts counts instead.
   */
  baseIndentFor(node: SyntaxNode): number {
    for (let pos = node.from; ;) {
      const lineStart = this.state.doc.lineAt(pos).from;
      let crossing = node.resolve(lineStart);
      while (crossing.parent?.from === crossing.from) crossing = crossing.parent;
      if (crossing.from >= lineStart || encloses(crossing, node)) return this.lineIndent(lineStart);
      pos = crossing.from;
    }
  }

  /** Leaves the decision to the nodes around this one. */
  continue(): number | null {
    return TreeIndentContext.decide(this.base, this.pos, this.nodes.slice(1));
  }
}

/**
 * A strategy for bracketed nodes: `units` levels deeper than the node, except on a line that starts with
 * `closing`. With `align`, the default, content that follows the opening bracket on its line sets the column.
 */
export function delimitedIndent({
  closing,
  align = true,
  units = 1,
}: {
  closing: string;
  align?: boolean;
  units?: number;
}): (context: TreeIndentContext) => number {
  return (context) =>
    indentBetween(
      context,
      Boolean(closing) && context.textAfter.trimStart().startsWith(closing),
      align,
      units,
    );
}

/** A strategy that indents a node's lines like its first. */
export const flatIndent = (context: TreeIndentContext): number => context.baseIndent;

/** A strategy that indents a node's later lines by `units` levels, except those that match `except`. */
export function continuedIndent({ except, units = 1 }: { except?: RegExp; units?: number } = {}): (
  context: TreeIndentContext,
) => number {
  return (context) => context.baseIndent + (except?.test(context.textAfter) ? 0 : units * context.unit);
}
