// Quoin and CodeMirror 6 behind one shape, and random input for both.
import * as theirCommands from "@codemirror/commands";
import * as theirLanguage from "@codemirror/language";
import * as theirState from "@codemirror/state";
import { parser } from "@lezer/javascript";
import * as ourCommands from "@quoin/commands";
import * as ourLanguage from "@quoin/language";
import * as ourState from "@quoin/state";

function library(...modules) {
  const all = Object.assign({}, ...modules);
  const indentation = all.indentNodeProp.add({
    Block: all.delimitedIndent({ closing: "}" }),
    IfStatement: all.continuedIndent(),
    "TemplateString BlockComment": () => null,
  });
  const javascript = all.LRLanguage.define({
    parser: parser.configure({ props: [indentation] }),
    languageData: { commentTokens: { line: "//", block: { open: "/*", close: "*/" } } },
  });
  return { ...all, javascript };
}

export const ours = library(ourState, ourLanguage, ourCommands);
export const theirs = library(theirState, theirLanguage, theirCommands);

/** `state` with its whole syntax tree, however slow the machine. */
export function parsed(library, state) {
  library.ensureSyntaxTree(state, state.doc.length, 1e6);
  return state.update({}).state;
}

/** Runs a command; gives what it returned and the transaction that it dispatched, if any. */
export function runCommand(command, state) {
  let transaction = null;
  const result = command({ state, dispatch: (dispatched) => (transaction = dispatched) });
  return { result, transaction, state: transaction?.state ?? state };
}

const PIECES = [
  ...["a", "foo", "fooBar", "x_y", "12", "é", "e\u0301", "👍🏽", "❤️", "👨‍👩‍👧", "🇳🇱🇩🇪", "中文", "אבג", "\ud800"],
  ...[" ", " ", "  ", "\t", "\u00a0", "\n", "\n", "\n", "\n  ", "\n    ", "\n\t", "\n \t ", "\n\n"],
  ...[
    "(",
    ")",
    "()",
    "{",
    "}",
    "{}",
    "{ }",
    "[",
    "]",
    "f(a, b)",
    "if (a) {\n",
    "\n}",
    ";",
    ".",
    " = ",
    "'s'",
  ],
  ...["// ", "//", "\n// ", "\n  //", "/* ", " */", "/*", "*/", "/* a */", "\n# "],
];

export function randomText(random, pieces) {
  return Array.from({ length: random.between(0, pieces) }, () => random.pick(PIECES)).join("");
}

/** The JSON of a selection of up to four ranges. */
export function randomSelection(random, length) {
  const ranges = Array.from({ length: random.pick([1, 1, 2, 3, 4]) }, () => {
    const anchor = random.between(0, length);
    const reach = random.pick([0, 0, 0, 3, 12, length]);
    return { anchor, head: Math.max(0, Math.min(length, anchor + random.between(-reach, reach))) };
  });
  return { ranges, main: random.between(0, ranges.length - 1) };
}

export function selectionFrom({ EditorSelection }, { ranges, main }) {
  return EditorSelection.create(
    ranges.map(({ anchor, head }) => EditorSelection.range(anchor, head)),
    main,
  );
}

/** A state of ours from text in which `|` is a cursor, `«` an anchor and `»` a head. */
export function stateOf(marked, extensions = []) {
  const ranges = [];
  let open = {};
  let marks = 0;
  const doc = marked.replace(/[|«»]/g, (mark, index) => {
    const pos = index - marks++;
    if (mark !== "»") open.anchor = pos;
    if (mark !== "«") open.head = pos;
    if ("anchor" in open && "head" in open) {
      ranges.push(open);
      open = {};
    }
    return "";
  });
  const { EditorState } = ours;
  const selection = selectionFrom(ours, { ranges, main: 0 });
  return parsed(
    ours,
    EditorState.create({
      doc,
      selection,
      extensions: [EditorState.allowMultipleSelections.of(true), extensions],
    }),
  );
}

/** The inverse of `stateOf`. */
export function marked({ doc, selection }) {
  return selection.ranges.reduceRight((text, { from, to, anchor }) => {
    const [open, close] = from === to ? ["|", ""] : anchor === from ? "«»" : "»«";
    return text.slice(0, from) + open + text.slice(from, to) + close + text.slice(to);
  }, doc.toString());
}
