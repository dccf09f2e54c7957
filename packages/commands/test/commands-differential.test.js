import assert from "node:assert/strict";
import { seeded } from "../../../test/support/random.js";
import {
  marked,
  ours,
  parsed,
  randomSelection,
  randomText,
  runCommand,
  selectionFrom,
  theirs,
} from "./libraries.js";

const CASES = Number(process.env.QUOIN_CASES ?? 400);

/** Every command that needs no layout, the history's aside. */
const COMMANDS = `
  blockComment blockUncomment lineComment lineUncomment toggleBlockComment toggleBlockCommentByLine toggleComment
  toggleLineComment copyLineDown copyLineUp moveLineDown moveLineUp transposeChars splitLine
  cursorCharBackwardLogical cursorCharForwardLogical selectCharBackwardLogical selectCharForwardLogical
  cursorDocEnd cursorDocStart selectDocEnd selectDocStart cursorMatchingBracket selectMatchingBracket
  selectAll selectLine selectParentSyntax simplifySelection
  deleteCharBackward deleteCharBackwardStrict deleteCharForward deleteGroupBackward deleteGroupForward
  deleteTrailingWhitespace indentLess indentMore indentSelection insertTab
  insertBlankLine insertNewline insertNewlineAndIndent insertNewlineKeepIndent`
  .trim()
  .split(/\s+/);

/** Comment syntax that changes along the document, as it does with nested languages. */
const REGIONS = [{ line: "#" }, { block: { open: "/*", close: "*/" } }, { line: "//" }, {}];

function randomCase(seed) {
  const random = seeded(seed);
  const doc = randomText(random, random.pick([3, 10, 30]));
  return {
    doc,
    selection: randomSelection(random, doc.length),
    language: random.pick(["none", "javascript", "javascript", "regions"]),
    unit: random.pick(["  ", "  ", "    ", "\t", "   "]),
    tabSize: random.pick([4, 4, 2, 8]),
    separator: random.pick([null, null, null, "\r\n", "¶"]),
    readOnly: random.chance(0.05),
  };
}

function build(library, { doc, selection, language, unit, tabSize, separator, readOnly }) {
  const { EditorState } = library;
  const regions = EditorState.languageData.of((_, pos) => [
    { commentTokens: REGIONS[Math.floor(pos / 15) % REGIONS.length], wordChars: "." },
  ]);
  const state = EditorState.create({
    doc: library.Text.of(doc.split("\n")),
    selection: selectionFrom(library, selection),
    extensions: [
      EditorState.allowMultipleSelections.of(true),
      EditorState.tabSize.of(tabSize),
      EditorState.readOnly.of(readOnly),
      separator ? EditorState.lineSeparator.of(separator) : [],
      library.indentUnit.of(unit),
      { none: [], javascript: library.javascript, regions }[language],
    ],
  });
  return parsed(library, state);
}

function outcome(library, name, start) {
  const { result, transaction, state } = runCommand(library[name], start);
  return {
    result,
    text: marked(state),
    lines: state.doc.lines,
    main: state.selection.mainIndex,
    sides: state.selection.ranges.map((range) => `${range.assoc} ${range.undirectional}`).join(),
    changes: JSON.stringify(transaction?.changes),
    userEvent: transaction?.annotation(library.Transaction.userEvent),
    scrolls: transaction?.scrollIntoView,
    effects: transaction?.effects.map((effect) => effect.value),
  };
}

/** The differences that docs/codemirror-6.md lists; `commands.test.js` has what we do in these cases. */
function differsOnPurpose(name, state) {
  if (/^insert(Tab|Newline|NewlineKeepIndent)$/.test(name)) return state.readOnly;
  if (name.startsWith("copyLine")) return state.lineBreak !== "\n";
  if (name === "insertBlankLine")
    return state.selection.ranges.some(({ from, to }) => {
      const lines = [from, to].map((pos) => state.doc.lineAt(pos));
      return to > lines[0].to && lines.some((line) => line.text.trim() === "");
    });
  if (!name.startsWith("moveLine")) return false;
  const { selection } = runCommand(theirs[name], state).state;
  return selection.main === undefined;
}

describe("state commands, on random documents and selections", () => {
  let cases;
  before(() => {
    cases = Array.from({ length: CASES }, (_, seed) => randomCase(seed))
      .sort((a, b) => a.doc.length - b.doc.length)
      .map((input) => ({ input, our: build(ours, input), their: build(theirs, input) }));
  });

  for (const name of COMMANDS)
    it(`${name} does what CodeMirror's does`, () => {
      for (const { input, our, their } of cases) {
        if (differsOnPurpose(name, their)) continue;
        const context = JSON.stringify({ ...input, doc: marked(our), selection: input.selection.main });
        assert.deepEqual(
          { context, ...outcome(ours, name, our) },
          { context, ...outcome(theirs, name, their) },
        );
      }
    });
});

describe("keymaps", () => {
  const describeBinding = (library, binding) =>
    Object.entries(binding)
      .map(([key, value]) => [key, Object.keys(library).find((name) => library[name] === value) ?? value])
      .sort();

  for (const name of [
    "emacsStyleKeymap",
    "standardKeymap",
    "defaultKeymap",
    "historyKeymap",
    "indentWithTab",
  ])
    it(`${name} binds the keys that CodeMirror's does`, () => {
      const [our, their] = [ours, theirs].map((library) =>
        [library[name]].flat().map((binding) => describeBinding(library, binding)),
      );
      assert.deepEqual(our, their);
    });
});
