import { NodeProp, TreeFragment } from "@lezer/common";

/** Every node with its position, and the trees mounted on it, as a string that equal trees share. */
export function dump(tree, offset = 0) {
  let text = "";
  tree.iterate({
    enter(node) {
      text += `${node.name} ${node.from + offset}-${node.to + offset}(`;
      const mount = node.tree?.prop(NodeProp.mounted);
      if (mount?.overlay) text += `{${dump(mount.tree, offset + node.from + mount.overlay[0].from)}}`;
    },
    leave: () => void (text += ")"),
  });
  return text;
}

/** The texts of the nodes with this name. */
export function textsOf(tree, text, name) {
  const found = [];
  tree.iterate({ enter: (node) => void (node.name === name && found.push(text.slice(node.from, node.to))) });
  return found;
}

/** A copy of `parser` that parses and reuses in tiny units, so that short documents take every path. */
export function withTinyRuns(parser, runLength) {
  return Object.assign(parser.configure({}), { runLength });
}

export function applyEdit(text, fragments, { from, to, insert }) {
  const range = { fromA: from, toA: to, fromB: from, toB: from + insert.length };
  return [text.slice(0, from) + insert + text.slice(to), TreeFragment.applyChanges(fragments, [range], 0)];
}

export function finish(parse) {
  for (;;) {
    const tree = parse.advance();
    if (tree) return tree;
  }
}
