import { type NodeType, type SyntaxNode, Tree, type TreeBuffer } from "@lezer/common";

const NO_HEADING = 7;

/** The level of a heading's node type, from 1; 0 for any other type. */
export function headingLevel(type: NodeType): number {
  return Number(/^(?:ATX|Setext)Heading([1-6])$/.exec(type.name)?.[1] ?? 0);
}

/** Calls `visit` with the type and the start of each outermost node in a buffer, until it returns true. */
function someOutermost(
  { buffer, set }: TreeBuffer,
  visit: (type: NodeType, from: number) => boolean,
): boolean {
  for (let i = 0; i < buffer.length; i = buffer[i + 3])
    if (visit(set.types[buffer[i]], buffer[i + 1])) return true;
  return false;
}

const topLevels = new WeakMap<Tree | TreeBuffer, number>();

/** The lowest level number among the sibling blocks that `part` stands for. Reused subtrees keep theirs. */
function topLevel(part: Tree | TreeBuffer): number {
  if (part instanceof Tree && !part.type.isAnonymous) return headingLevel(part.type) || NO_HEADING;
  let level = topLevels.get(part);
  if (level === undefined) {
    let top = NO_HEADING;
    if (part instanceof Tree) for (const child of part.children) top = Math.min(top, topLevel(child));
    else someOutermost(part, (type) => (top = Math.min(top, headingLevel(type) || top)) === 1);
    topLevels.set(part, (level = top));
  }
  return level;
}

/** The start of the first child heading of `tree` from `pos` on with at most this level, or -1. */
function findHeading(tree: Tree, start: number, pos: number, level: number): number {
  let found = -1;
  for (let i = 0; i < tree.children.length && found < 0; i++) {
    const child = tree.children[i];
    const from = start + tree.positions[i];
    if (from + child.length <= pos || topLevel(child) > level) continue;
    if (child instanceof Tree) found = child.type.isAnonymous ? findHeading(child, from, pos, level) : from;
    else {
      someOutermost(child, (type, offset) => {
        if (from + offset >= pos && (headingLevel(type) || NO_HEADING) <= level) found = from + offset;
        return found >= 0;
      });
    }
  }
  return found;
}

/** The last block of a heading's section, which may be the heading itself. It does not walk the section. */
export function lastOfSection(heading: SyntaxNode): SyntaxNode {
  const level = headingLevel(heading.type);
  const parent = heading.parent!;
  let last = heading;
  if (parent.tree) {
    const next = findHeading(parent.tree, parent.from, heading.to, level);
    last = (next < 0 ? parent.lastChild : parent.childBefore(next))!;
  } else {
    while (last.nextSibling && (headingLevel(last.nextSibling.type) || NO_HEADING) > level)
      last = last.nextSibling;
  }
  while (last.name === "QuoteMark") last = last.prevSibling!;
  return last;
}
