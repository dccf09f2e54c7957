import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState } from "@quoin/state";
import type { Row } from "./rows";

/** How many siblings are listed on each side of a node that holds the cursor. */
const REACH = 12;

/** The siblings on one side of `node`, nearest first, with null for any further ones. */
function siblings(node: SyntaxNode, side: "prevSibling" | "nextSibling"): (SyntaxNode | null)[] {
  const found: (SyntaxNode | null)[] = [];
  for (let next = node[side]; next; next = next[side]) {
    if (found.length === REACH) return [...found, null];
    found.push(next);
  }
  return found;
}

function rowFor(node: SyntaxNode | null, depth: number): Row {
  if (!node) return { label: "…", depth };
  const { from, to } = node;
  return {
    label: node.type.isError ? "⚠ Error" : node.name,
    detail: `${from}–${to}`,
    depth,
    range: { from, to },
  };
}

/** The syntax tree, opened along the path to the cursor. */
export function treeRows(state: EditorState): Row[] {
  const tree = syntaxTree(state);
  const { head } = state.selection.main;
  if (!tree.type.name) return [{ label: "Plain text has no tree", depth: 0 }];
  if (head > tree.length) return [{ label: "Parsing…", depth: 0 }];
  const path: SyntaxNode[] = [];
  const atEnd = head === state.doc.lineAt(head).to;
  for (let node: SyntaxNode | null = tree.resolveInner(head, atEnd ? -1 : 1); node; node = node.parent)
    path.unshift(node);

  const child = path[path.length - 1].childBefore(head) ?? path[path.length - 1].firstChild;
  const current = path.length - 1;
  if (child) path.push(child);
  return path.reduceRight<Row[]>((inner, node, depth) => {
    const rows = (side: "prevSibling" | "nextSibling"): Row[] =>
      siblings(node, side).map((sibling) => rowFor(sibling, depth));
    return [
      ...rows("prevSibling").reverse(),
      { ...rowFor(node, depth), current: depth === current },
      ...inner,
      ...rows("nextSibling"),
    ];
  }, []);
}
