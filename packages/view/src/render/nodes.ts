// The drawing of a state, as a tree that mirrors the DOM. A new tree is built for each update, and takes the
// DOM over from the last; so every node knows its place in the document outright.
import type { Attrs } from "../decoration/attributes";
import type { BlockWrapper } from "../decoration/block-wrapper";
import type { MarkDecoration, PointDecoration } from "../decoration/decoration";
import type { WidgetType } from "../decoration/widget-type";

export class TextNode {
  dom: Text | null = null;
  readonly to: number;

  constructor(
    readonly from: number,
    readonly text: string,
  ) {
    this.to = from + text.length;
  }
}

export class MarkNode {
  dom: HTMLElement | null = null;
  readonly children: InlineNode[] = [];
  to: number;

  constructor(
    readonly from: number,
    readonly mark: MarkDecoration,
  ) {
    this.to = from;
  }
}

/** DOM that the editor does not look into: a widget, or one of the editor's own fillers. */
export class WidgetNode {
  dom: HTMLElement | null = null;

  constructor(
    readonly from: number,
    readonly to: number,
    readonly widget: WidgetType,
    /** Null for a filler. */
    readonly decoration: PointDecoration | null,
    /** If it is empty: whether a cursor at its position goes after it, not before. */
    readonly precedesCursor: boolean,
  ) {}
}

export class LineNode {
  dom: HTMLElement | null = null;
  readonly children: InlineNode[] = [];
  to: number;
  /** The `<br>` that gives a cursor a place when nothing else does. */
  lineBreak: HTMLElement | null = null;
  /** Whether something other than the editor has changed the DOM. */
  dirty = false;

  constructor(
    readonly from: number,
    public attrs: Attrs,
  ) {
    this.to = from;
  }
}

export class WrapperNode {
  dom: HTMLElement | null = null;

  constructor(
    readonly from: number,
    readonly to: number,
    readonly wrapper: BlockWrapper,
  ) {}
}

export type LeafNode = TextNode | WidgetNode;
export type InlineNode = LeafNode | MarkNode;
export type BlockNode = LineNode | WidgetNode;
export type DrawnNode = InlineNode | LineNode | WrapperNode;

const NODE = Symbol("drawn node");

type Tagged = Node & { [NODE]?: DrawnNode };

export function bind<T extends DrawnNode>(node: T, dom: NonNullable<T["dom"]>): void {
  node.dom = dom;
  (dom as Tagged)[NODE] = node;
}

/** The node that last drew `dom`, in whichever editor. */
export function nodeOf(dom: Node): DrawnNode | undefined {
  return (dom as Tagged)[NODE];
}

/** The innermost node of the editor with the content element `content` that holds `dom`. */
export function nodeAround(content: Node, dom: Node): DrawnNode | undefined {
  let found: DrawnNode | undefined;
  for (let current: Node | null = dom; current !== content; current = current.parentNode) {
    if (!current) return undefined;
    const node = nodeOf(current);
    // What is found inside a widget belongs to another editor.
    if (!found || node instanceof WidgetNode) found = node;
  }
  return found;
}

export function leavesOf(parent: LineNode | MarkNode, leaves: LeafNode[] = []): LeafNode[] {
  for (const child of parent.children)
    if (child instanceof MarkNode) leavesOf(child, leaves);
    else leaves.push(child);
  return leaves;
}
