// Quoin and CodeMirror 6 behind one shape.
import { register } from "node:module";
import * as theirLanguage from "@codemirror/language";
import * as theirState from "@codemirror/state";
import { classHighlighter, highlightTree } from "@lezer/highlight";
import * as ourLanguage from "@quoin/language";
import * as ourState from "@quoin/state";

register("./alias-hooks.js", import.meta.url);

/** `load` imports an unmodified CodeMirror package that runs on the library. */
export const ours = { ...ourState, ...ourLanguage, load: (name) => import(`aliased:@codemirror/${name}`) };
export const theirs = { ...theirState, ...theirLanguage, load: (name) => import(`@codemirror/${name}`) };

/** `state` with its whole syntax tree, however slow the machine. */
export function finished(library, state) {
  library.ensureSyntaxTree(state, state.doc.length, 1e6);
  return state.update({}).state;
}

export function parsed(library, doc, extensions) {
  return finished(library, library.EditorState.create({ doc, extensions }));
}

export function linesOf({ doc }) {
  return Array.from({ length: doc.lines }, (_, index) => doc.line(index + 1));
}

export function nodesOf(tree) {
  const nodes = [];
  tree.iterate({ enter: ({ name, from, to }) => void nodes.push(`${name} ${from}-${to}`) });
  return nodes;
}

export function coloursOf(tree) {
  const colours = [];
  highlightTree(tree, classHighlighter, (from, to, classes) => colours.push(`${classes} ${from}-${to}`));
  return colours;
}

/** The indentation of a line broken off at `pos`. */
export function indentAfterBreak(library, state, pos, simulateDoubleBreak = false) {
  return library.getIndentation(
    new library.IndentContext(state, { simulateBreak: pos, simulateDoubleBreak }),
    pos,
  );
}

/** `text` with a few stretches cut out or moved, as it is in the middle of editing. */
export function damaged(random, text) {
  for (let edits = random.between(1, 4); edits > 0; edits--) {
    const [at, source] = [random.between(0, text.length), random.between(0, text.length)];
    const insert = random.pick(["", "\n", text.slice(source, source + 12)]);
    text = text.slice(0, at) + insert + text.slice(at + random.pick([0, 1, 5, 40, 2000]));
  }
  return text;
}
