import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { seeded } from "../../../test/support/random.js";

const CASES = Number(process.env.QUOIN_CASES ?? 25);

const PACKAGES = ["state", "view", "language", "commands"];
const globals = {
  Q: PACKAGES.map((name) => `@quoin/${name}`),
  CM: PACKAGES.map((name) => `@codemirror/${name}`),
  JS: ["@lezer/javascript"],
};

const MOTIONS = `CharLeft CharRight CharForward CharBackward GroupLeft GroupRight GroupForward GroupBackward
  GroupForwardWin SubwordForward SubwordBackward SyntaxLeft SyntaxRight LineUp LineDown PageUp PageDown LineStart
  LineEnd LineBoundaryLeft LineBoundaryRight LineBoundaryForward LineBoundaryBackward`.split(/\s+/);

/** Every command that needs a view. */
const COMMANDS = [
  ...MOTIONS.flatMap((motion) => [`cursor${motion}`, `select${motion}`]),
  ...`addCursorAbove addCursorBelow deleteLine deleteGroupForwardWin deleteToLineEnd deleteToLineStart
    deleteLineBoundaryBackward deleteLineBoundaryForward deleteCharBackward deleteCharForward deleteGroupBackward
    deleteGroupForward`.split(/\s+/),
];

const PIECES = [
  ...[
    "a",
    "foo",
    "fooBar",
    "HTMLParser",
    "X",
    "x_y",
    "__",
    "A_B",
    "12",
    "e\u0301",
    " ",
    " ",
    " ",
    "  ",
    "\t",
  ],
  ...[
    "\n",
    "\n",
    "\n  ",
    "\n\n",
    "(",
    ")",
    "{ }",
    "f(a, b)",
    "[1, [2]]",
    "if (a) {",
    "}",
    ";",
    ".",
    " = ",
    "'s'",
  ],
];

function randomCase(seed) {
  const random = seeded(seed);
  const doc = Array.from({ length: random.pick([4, 15, 70]) }, () => random.pick(PIECES)).join("");
  const position = (low = 0, high = doc.length) => {
    const pos = random.between(low, Math.min(high, doc.length));
    return doc[pos] === "\u0301" ? pos - 1 : pos;
  };
  const ranges = Array.from({ length: random.pick([1, 1, 2, 3]) }, () => {
    const anchor = position();
    return { anchor, head: random.chance(0.7) ? anchor : position() };
  });
  const atom = position();
  return {
    doc,
    selection: { ranges, main: random.between(0, ranges.length - 1) },
    wrap: random.chance(0.4),
    atom: random.chance(0.2) ? [atom, position(atom, atom + 4)] : null,
  };
}

/** The differences that docs/codemirror-6.md lists. */
function differsOnPurpose(name, { doc }) {
  return name.includes("Subword") && /\u0301|[A-Z]{2}_/.test(doc);
}

/** In the page: what each of the commands `names` does from the start that `input` describes. */
async function outcomes(side, input, names) {
  const library = window[side];
  const { Decoration, EditorSelection, EditorState, EditorView } = library;
  const atoms = input.atom && input.atom[0] < input.atom[1] ? Decoration.mark({}).range(...input.atom) : [];
  const view = await T.editor(library, {
    doc: input.doc,
    width: 160,
    height: 90,
    extensions: [
      EditorState.allowMultipleSelections.of(true),
      library.LRLanguage.define({ parser: window.JS.parser }),
      input.wrap ? EditorView.lineWrapping : [],
      // Otherwise text can wrap in two stable ways: with a scrollbar, and without.
      EditorView.theme({ ".cm-scroller": { scrollbarGutter: "stable" } }),
      EditorView.atomicRanges.of(() => Decoration.set(atoms)),
    ],
  });
  library.forceParsing(view, view.state.doc.length, 1e6);
  const { ranges, mainIndex } = EditorSelection.fromJSON(input.selection);
  view.dispatch({ selection: EditorSelection.create(ranges, mainIndex) });
  await T.frames();
  let transaction;
  // Each command starts from the same state, since its transaction is only looked at.
  Object.defineProperty(view, "dispatch", {
    configurable: true,
    value: (...specs) => (transaction = view.state.update(...specs)),
  });
  const results = names.map((name) => {
    transaction = null;
    let result;
    try {
      result = library[name](view);
    } catch (error) {
      return `${name} throws ${error.name}`;
    }
    if (!transaction) return `${name}: ${result}`;
    const { changes, newSelection, effects, scrollIntoView } = transaction;
    // Where a side comes from measuring, rounding decides it, except at a wrap point, where it shows.
    const isMeasured = /Line(Up|Down|Boundary)|Page|addCursor|deleteLine$/.test(name);
    const row = (pos, side) => changes.empty && Math.round(view.coordsAtPos(pos, side).top);
    const ranges = newSelection.ranges.map(({ anchor, head, assoc }) =>
      isMeasured && row(head, -1) === row(head, 1) ? `${anchor}-${head}` : `${anchor}-${head}/${assoc}`,
    );
    const event = transaction.annotation(library.Transaction.userEvent);
    return `${name}: ${[result, changes, ranges, newSelection.mainIndex, event, effects.length, scrollIntoView].join(" ")}`;
  });
  delete view.dispatch;
  T.reset();
  return results;
}

describeInBrowsers("commands that need a view", { globals }, (tab) => {
  it("do what CodeMirror's do, on random documents and selections", async () => {
    const differences = [];
    for (let seed = 0; seed < CASES; seed++) {
      const input = randomCase(seed);
      const names = COMMANDS.filter((name) => !differsOnPurpose(name, input));
      const ours = await tab.run(outcomes, "Q", input, names);
      const theirs = await tab.run(outcomes, "CM", input, names);
      const wrong = ours.flatMap((line, at) =>
        line === theirs[at] ? [] : `  Q  ${line}\n  CM ${theirs[at]}`,
      );
      if (wrong.length > 0) differences.push(`${JSON.stringify(input)}\n${wrong.slice(0, 3).join("\n")}`);
    }
    differences.sort((a, b) => a.length - b.length);
    assert.ok(
      differences.length === 0,
      `${differences.length} differ:\n${differences.slice(0, 8).join("\n")}`,
    );
  });

  it("stop at subwords, but not inside a run of capitals or at an accent", async () => {
    const parts = await tab.run(async () => {
      const view = await T.editor(Q, { doc: "MAX_SIZE cafe\u0301sHTMLParser" });
      const parts = [];
      for (let from = 0; Q.cursorSubwordForward(view) && from < view.state.doc.length;)
        parts.push(view.state.sliceDoc(from, (from = view.state.selection.main.head)));
      return parts;
    });
    assert.deepEqual(parts, ["MAX", "_", "SIZE", " cafe\u0301s", "HTML", "Parser"]);
  });

  it("do not move backward from beyond the syntax tree", async () => {
    const head = await tab.run(async () => {
      const view = await T.editor(Q, { doc: "no language", selection: { anchor: 4 } });
      Q.cursorSyntaxRight(view);
      return view.state.selection.main.head;
    });
    assert.equal(head, 4);
  });

  for (const wrap of [false, true])
    it(`read only a slice of a huge ${wrap ? "wrapped " : ""}line`, async () => {
      const more = `cursorCharForwardLogical selectCharBackwardLogical cursorMatchingBracket selectParentSyntax selectLine
        deleteCharBackwardStrict deleteTrailingWhitespace transposeChars splitLine insertNewlineAndIndent insertBlankLine
        insertNewlineKeepIndent insertSoftTab indentMore indentLess indentSelection moveLineUp copyLineDown toggleComment
        toggleBlockComment undo`;
      const greedy = await tab.run(
        async (names, wrap) => {
          const commentTokens = { line: "//", block: { open: "/*", close: "*/" } };
          const view = await T.editor(Q, {
            doc: `first\n${"some (camelCase) words, ".repeat(80_000)}\nlast`,
            height: 200,
            extensions: [
              wrap ? Q.EditorView.lineWrapping : [],
              Q.history(),
              Q.EditorState.languageData.of(() => [{ commentTokens }]),
            ],
          });
          view.dispatch({ selection: { anchor: 960_012 }, scrollIntoView: true });
          await T.frames();
          const { doc } = view.state;
          const { sliceString, lineAt, line } = Q.Text.prototype;
          let read;
          const watched = (found) =>
            Object.create(found, { text: { get: () => ((read += found.length), found.text) } });
          doc.sliceString = (from, to = doc.length) => ((read += to - from), sliceString.call(doc, from, to));
          doc.lineAt = (pos) => watched(lineAt.call(doc, pos));
          doc.line = (number) => watched(line.call(doc, number));
          Object.defineProperty(view, "dispatch", { value() {} });
          return names.filter((name) => ((read = 0), Q[name](view), read > 100_000));
        },
        [...COMMANDS, ...more.split(/\s+/)],
        wrap,
      );
      assert.deepEqual(greedy, []);
    });
});
