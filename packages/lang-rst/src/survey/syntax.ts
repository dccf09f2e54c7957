// Small questions about nodes that the tools share.
import type { SyntaxNode } from "@lezer/common";
import type { Text } from "@quoin/state";
import type { Range } from "../parser/source";

/** Names, titles and the like are read no further than this. */
const LONGEST_TEXT = 2000;

/** The text of a node, or its beginning if it is huge. */
export function textOf(doc: Text, { from, to }: Range): string {
  return doc.sliceString(from, Math.min(to, from + LONGEST_TEXT));
}

/** The innermost of `node` and its ancestors that has one of `names`. */
export function closest(node: SyntaxNode | null, ...names: string[]): SyntaxNode | null {
  while (node && !names.includes(node.name)) node = node.parent;
  return node;
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** In lower case. Empty for the part of a directive that lies on a later line of a table cell. */
export function directiveName(doc: Text, directive: SyntaxNode): string {
  const first = directive.firstChild;
  const name = first?.name === "ExplicitMark" ? first.nextSibling : first;
  return name?.name === "DirectiveName" ? textOf(doc, name).toLowerCase() : "";
}

/** The text of a node as a reader gets to see it, without the marks of its inline markup. Escapes remain. */
export function shownText(doc: Text, node: SyntaxNode): string {
  const children = childrenOf(node);
  const labelled = node.name === "Reference" || node.name === "RoleContent";
  const label = labelled && children.find(({ name }) => name === "ReferenceText" || name === "TargetName");
  if (label) return textOf(doc, label);
  let text = "";
  let pos = node.from;
  for (const child of children) {
    text += doc.sliceString(pos, child.from);
    if (!/(?<!Unclosed)Mark$|^RoleName$/.test(child.name)) text += shownText(doc, child);
    pos = child.to;
  }
  text += doc.sliceString(pos, node.to);
  return node.name === "Literal" ? text.replaceAll("\\", "\\\\") : text;
}
