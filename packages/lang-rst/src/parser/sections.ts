import type { SyntaxNode } from "@lezer/common";

/**
 * How many sections lie round `node`, counting `node` itself: 1 for an outermost section or its title, 0
 * before the first title.
 */
export function sectionLevel(node: SyntaxNode): number {
  let level = 0;
  for (let scan: SyntaxNode | null = node; scan; scan = scan.parent) if (scan.name === "Section") level++;
  return level;
}
