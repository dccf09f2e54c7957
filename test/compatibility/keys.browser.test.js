// The same random keys, really pressed, in Quoin and in CodeMirror 6. `QUOIN_FUZZ=10` searches ten times as long.
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { describeInBrowsers } from "../support/browser.js";
import { seeded } from "../support/random.js";

const SEEDS = Number(process.env.QUOIN_FUZZ ?? 1);
const KEYS_IN_A_RUN = 45;

const PACKAGES = ["state", "view", "language", "commands"];
const globals = {
  Q: PACKAGES.map((name) => `@quoin/${name}`),
  CM: PACKAGES.map((name) => `@codemirror/${name}`),
};

const LATIN = [
  "a",
  "word",
  "camelCase",
  "x_1",
  "(",
  ")",
  "{}",
  "...",
  "e\u0301",
  "👍🏽",
  "\t",
  "extraordinarily",
];
const MIXED = ["שלום", "עולם", "مرحبا", "one", "two", "12", "3.5", "(", ")", ",", "-"];

const SCENES = {
  "plain text": { words: LATIN, perLine: 6 },
  "wrapped lines": { words: LATIN, perLine: 25, wrap: true },
  "several cursors": { words: LATIN, perLine: 6, cursors: 3 },
  "bidirectional text": { words: MIXED, perLine: 6 },
  "a right-to-left editor": { words: MIXED, perLine: 14, wrap: true, rtl: true },
  folds: { words: LATIN, perLine: 4, folds: true },
};

const withShift = (keys) => keys.flatMap((key) => [key, key, `Shift+${key}`]);
const HORIZONTAL = withShift([
  "ArrowLeft",
  "ArrowRight",
  "Control+ArrowLeft",
  "Control+ArrowRight",
  "Home",
  "End",
]);
const VERTICAL = withShift(["ArrowUp", "ArrowDown"]);
const TYPING = ["a", "b", "Z", "1", " ", ".", "(", "Enter", "Backspace", "Backspace", "Delete"];
const OTHERS = [
  ...[
    "Control+Backspace",
    "Control+Delete",
    "Control+z",
    "Control+z",
    "Control+y",
    "Control+u",
    "Control+]",
    "Control+[",
  ],
  ...[
    "Alt+ArrowUp",
    "Alt+ArrowDown",
    "Shift+Alt+ArrowDown",
    "Control+Enter",
    "Control+/",
    "Tab",
    "Shift+Tab",
  ],
  ...["Control+Home", "Control+End", "Shift+Control+End", "PageDown", "PageUp"],
];

function randomRun(scene, seed) {
  const random = seeded(seed);
  const times = (count, make) => Array.from({ length: count }, make);
  const words = () => times(random.between(0, scene.perLine), () => random.pick(scene.words)).join(" ");
  const lines = times(12, () => random.pick(["", "", "  "]) + words());
  const endOf = (line) => lines.slice(0, line + 1).join("\n").length;
  const others = scene.cursors ? [...OTHERS, ...times(4, () => "Control+Alt+ArrowDown")] : OTHERS;
  return {
    start: {
      ...scene,
      doc: lines.join("\n"),
      cursors: times(scene.cursors ?? 1, () => endOf(random.pick([0, 3, 4, 5, 8]))),
      folds: scene.folds
        ? [
            [1, 3],
            [6, 7],
            [9, 11],
          ].map((fold) => fold.map(endOf))
        : [],
    },
    keys: times(KEYS_IN_A_RUN, () =>
      random.pick(random.pick([HORIZONTAL, HORIZONTAL, VERTICAL, TYPING, others])),
    ),
  };
}

/** In the page. */
async function open(side, { doc, cursors, folds, wrap, rtl }) {
  T.reset();
  const library = window[side];
  const { EditorSelection, EditorState, EditorView } = library;
  const view = await T.editor(library, {
    doc,
    selection: EditorSelection.create(cursors.map((pos) => EditorSelection.cursor(pos))),
    width: wrap ? 300 : 700,
    height: 170,
    extensions: [
      // No pause ends an undo step, so the speed of the machine does not matter.
      library.history({ newGroupDelay: 1e15 }),
      library.keymap.of([...library.defaultKeymap, ...library.historyKeymap, library.indentWithTab]),
      library.codeFolding(),
      EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
      cursors.length > 1 ? [EditorState.allowMultipleSelections.of(true), library.drawSelection()] : [],
      wrap ? EditorView.lineWrapping : [],
      EditorView.theme({ ".cm-scroller": { scrollbarGutter: "stable" } }),
      rtl ? EditorView.theme({ "&": { direction: "rtl" } }) : [],
    ],
  });
  view.dispatch({ effects: folds.map(([from, to]) => library.foldEffect.of({ from, to })) });
  await T.frames();
}

/** In the page. */
async function snapshot(side) {
  await T.frames(1);
  const { doc, selection } = view.state;
  const folds = [];
  window[side].foldedRanges(view.state).between(0, doc.length, (from, to) => void folds.push([from, to]));
  const ranges = selection.ranges.map(({ anchor, head }) => `${anchor}-${head}`).join();
  return { doc: doc.toString(), ranges, main: selection.mainIndex, folds };
}

/** In the page: takes the selection `ranges` if it looks just like the present one, as where two directions meet. */
function adoptLookalike(ranges) {
  const { selection } = view.state;
  const isAlike = ({ anchor, head, assoc }, index) => {
    const own = selection.ranges[index];
    if (!own || (anchor === head ? !own.empty : anchor !== own.anchor)) return false;
    const [a, b] = [view.coordsAtPos(head, assoc || 1), view.coordsAtPos(own.head, own.assoc || 1)];
    return a && b && Math.abs(a.left - b.left) < 0.5 && Math.abs(a.top - b.top) < 4;
  };
  if (ranges.every(({ head }, index) => head === selection.ranges[index]?.head) || !ranges.every(isAlike))
    return;
  const adopted = ranges.map(({ anchor, head, assoc, goalColumn }) =>
    Q.EditorSelection.range(anchor, head, goalColumn, undefined, assoc),
  );
  const annotations = Q.Transaction.addToHistory.of(false);
  view.dispatch({ selection: Q.EditorSelection.create(adopted, selection.mainIndex), annotations });
}

/** In the page. */
function rangesInFull() {
  return view.state.selection.ranges.map(({ anchor, head, assoc, goalColumn }) => ({
    anchor,
    head,
    assoc,
    goalColumn,
  }));
}

/** In the page: whether `key` would meet a difference that docs/codemirror-6.md lists. */
function differsOnPurpose(key) {
  const { doc, selection } = view.state;
  const besideNestedRun = ({ head }) => {
    const line = doc.lineAt(head);
    return (head === line.from || head === line.to) && view.bidiSpans(line).some(({ level }) => level > 1);
  };
  return /(Up|Down)$/.test(key) && selection.ranges.some(besideNestedRun);
}

describeInBrowsers("random keys", { globals }, (tab) => {
  /** Gives each key that was pressed, with what it led to. */
  async function play(side, start, keys, model) {
    await tab.run(open, side, start);
    const steps = [{ key: "none", after: await tab.run(snapshot, side) }];
    for (const key of keys) {
      if (side === "CM" && (await tab.run(differsOnPurpose, key))) continue;
      await tab.press(key);
      const isVertical = start.words === MIXED && /(Up|Down)$/.test(key);
      if (isVertical && model) await tab.run(adoptLookalike, model[steps.length].ranges);
      const ranges = isVertical && (await tab.run(rangesInFull));
      steps.push({ key, ranges, after: await tab.run(snapshot, side) });
    }
    return steps;
  }

  for (const [index, [name, scene]] of Object.entries(SCENES).entries())
    for (let seed = index; seed < SEEDS * 10; seed += 10)
      it(`give CodeMirror's document and selection in ${name}, seed ${seed}`, async () => {
        const { start, keys } = randomRun(scene, seed);
        const expected = await play("CM", start, keys);
        const pressed = expected.slice(1).map(({ key }) => key);
        const actual = await play("Q", start, pressed, expected);
        assert.ok(
          new Set(expected.map(({ after }) => after.doc)).size > 2,
          "the keys did not reach the editor",
        );
        const at = expected.findIndex((step, index) => !isDeepStrictEqual(step.after, actual[index].after));
        if (at < 0) return;
        const steps = {
          before: expected[at - 1]?.after,
          Quoin: actual[at].after,
          CodeMirror: expected[at].after,
        };
        const shown = Object.entries(steps).map(([title, step]) => `${title}: ${JSON.stringify(step)}`);
        assert.fail([`At the last of ${pressed.slice(0, at).slice(-4)}`, ...shown].join("\n"));
      });
});
