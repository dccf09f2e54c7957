import assert from "node:assert/strict";
import { NodeProp } from "@lezer/common";

const NESTED = new Set(
  `Section Title Paragraph BulletList EnumeratedList ListItem DefinitionList DefinitionListItem Term Definition
  FieldList Field FieldName FieldBody OptionList OptionListItem LineBlock BlockQuote Attribution Footnote
  Citation`.split(/\s+/),
);
const LEAVES = new Set(
  `LiteralBlock DoctestBlock Table Transition Comment Target SubstitutionDefinition Directive Emphasis Strong
  Literal InterpretedText Reference InlineTarget FootnoteReference CitationReference
  SubstitutionReference`.split(/\s+/),
);

/** The nodes below `parent` that docutils has too, as in `Section(Title(Emphasis) Paragraph)`. */
export function skeleton(parent) {
  const parts = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    const inner = LEAVES.has(node.name) ? "" : skeleton(node);
    if (NESTED.has(node.name) || LEAVES.has(node.name))
      parts.push(inner ? `${node.name}(${inner})` : node.name);
    else if (inner) parts.push(inner);
  }
  return parts.join(" ");
}

/** Every node below `parent`; one without children is shown with its text. */
export function outlineOf(parent, text) {
  const parts = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    parts.push(
      node.firstChild
        ? `${node.name}(${outlineOf(node, text)})`
        : `${node.name}«${text.slice(node.from, node.to)}»`,
    );
  }
  return parts.join(" ");
}

/** Every node with its place and what is mounted on it. Fails unless the nodes nest and come in order. */
export function listNodes(tree) {
  const nodes = [];
  const parents = [{ to: tree.length, pos: 0 }];
  tree.iterate({
    enter({ name, from, to, tree: own }) {
      const parent = parents.at(-1);
      if (from < parent.pos || to < from || to > parent.to)
        assert.fail(`${name} ${from}–${to} is out of place`);
      parent.pos = to;
      parents.push({ to, pos: from });
      const mount = own?.prop(NodeProp.mounted);
      nodes.push(`${name} ${from} ${to}${mount ? ` ${JSON.stringify(mount.overlay)} ${mount.tree}` : ""}`);
    },
    leave: () => void parents.pop(),
  });
  return nodes;
}

/** The document and selection of a state, from text in which `‸` stands for the cursor. */
export function cursorIn(marked) {
  return { doc: marked.replace("‸", ""), selection: { anchor: Math.max(0, marked.indexOf("‸")) } };
}

/** As much of a view as commands, lint sources, fixes and completions need. */
export function hostOf(state) {
  const host = {
    state,
    focus() {},
    dispatch(spec) {
      host.state = (spec.startState ? spec : host.state.update(spec)).state;
    },
  };
  return host;
}

/** The document with `‸` at the cursor. */
export function withCursor({ doc, selection }) {
  return `${doc.sliceString(0, selection.main.head)}‸${doc.sliceString(selection.main.head)}`;
}
