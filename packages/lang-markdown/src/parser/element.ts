import { type NestedParse, NodeProp, type Tree } from "@lezer/common";

/** Where the tree of a long code block keeps the `fence` of its element. */
export const openingFence = new NodeProp<string>({ perNode: true });

const NO_CHILDREN: readonly Element[] = [];

/** A syntax node under construction. Make one with the `elt` method of a parse context. */
export class Element {
  /** @internal The number of levels below this node. */
  readonly height: number;
  /** @internal Set when the element stands for a finished tree. */
  tree: Tree | null = null;
  /** @internal The normalised labels that this block, and the blocks in it, define. */
  defines: readonly string[] | null = null;
  /** @internal The marks that open this block, if it is fenced code. */
  fence = "";
  /** @internal The language inside this node; undefined until it has been asked for. */
  embedded: NestedParse | null | undefined = undefined;

  /** @internal */
  constructor(
    /** The id of the node's type in the parser's node set. */
    readonly type: number,
    /** Where the node starts in the document. */
    readonly from: number,
    /** Where the node ends. */
    readonly to: number,
    /** @internal */
    public children: readonly Element[] = NO_CHILDREN,
  ) {
    let height = 0;
    for (let i = 0; i < children.length; i++) height = Math.max(height, children[i].height + 1);
    this.height = height;
  }
}

export function treeElement(tree: Tree, from: number): Element {
  const element = new Element(tree.type.id, from, from + tree.length);
  element.tree = tree;
  return element;
}

/** Merges two ordered lists. A mark that lies inside one of the elements becomes its descendant. */
export function mergeMarks(elements: readonly Element[], marks: readonly Element[]): readonly Element[] {
  if (marks.length === 0) return elements;
  if (elements.length === 0) return marks;
  const merged: Element[] = [];
  let next = 0;
  for (const element of elements) {
    while (next < marks.length && marks[next].from <= element.from && marks[next].from < element.to) {
      merged.push(marks[next++]);
    }
    const first = next;
    while (next < marks.length && marks[next].from < element.to) next++;
    merged.push(next === first ? element : withMarks(element, marks.slice(first, next)));
  }
  while (next < marks.length) merged.push(marks[next++]);
  return merged;
}

/** A copy of `element` with `marks` inside. A finished tree cannot take any. */
export function withMarks(element: Element, marks: readonly Element[]): Element {
  if (element.tree || marks.length === 0) return element;
  return new Element(element.type, element.from, element.to, mergeMarks(element.children, marks));
}
