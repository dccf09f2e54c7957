import type { SyntaxNode } from "@lezer/common";
import type { EditorState } from "@quoin/state";
import { closest, nameIn } from "../shared/nodes";

const VOID =
  /^(area|base|br|col|command|embed|frame|hr|img|input|keygen|link|menuitem|meta|param|source|track|wbr)$/i;

/** Whether elements of this name never have a closing tag. */
export function isVoid(name: string): boolean {
  return VOID.test(name);
}

/** The name in a tag; empty if it has none. */
export function tagName(state: EditorState, tag: SyntaxNode | null | undefined): string {
  return nameIn(state, tag?.getChild("TagName"));
}

/** The elements in whose content `node` ends, from the inside out. */
export function elementsAround(node: SyntaxNode): SyntaxNode[] {
  const elements: SyntaxNode[] = [];
  for (let element = closest(node, "Element"); element; element = closest(element.parent, "Element"))
    if (
      node.name === "EndTag" ? node.to < element.to || isOpen(element) : element.firstChild!.to <= node.from
    )
      elements.push(element);
  return elements;
}

/** Whether an element ends in a closing tag. */
export function isClosed(element: SyntaxNode): boolean {
  return element.lastChild?.name === "CloseTag";
}

/** Whether an element has an opening tag that no closing tag answers. */
export function isOpen(element: SyntaxNode): boolean {
  return element.firstChild?.name === "OpenTag" && !isClosed(element);
}
