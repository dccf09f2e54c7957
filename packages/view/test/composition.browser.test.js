import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { quoin, reaches } from "./support/libraries.js";

describeInBrowsers("composition", { globals: quoin, only: "chromium" }, (tab) => {
  let session;
  before(async () => (session = await tab.page.createCDPSession()));
  const compose = (text, more) =>
    session.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
      ...more,
    });
  const commit = (text) => session.send("Input.insertText", { text });

  const open = (doc, ranges, more = "[]") =>
    tab.run(
      async (doc, ranges, more) => {
        window.starts = 0;
        const selection = Q.EditorSelection.create(
          ranges.map(([anchor, head = anchor]) => Q.EditorSelection.range(anchor, head)),
        );
        const extensions = [
          Q.EditorState.allowMultipleSelections.of(true),
          Q.history(),
          H.userEvents(Q),
          Q.EditorView.domEventObservers({ compositionstart: () => void window.starts++ }),
          (0, eval)(more),
        ];
        await T.editor(Q, { doc, selection, extensions, height: 200 });
      },
      doc,
      ranges,
      more,
    );

  /** Checks the outcome, that it took one unbroken composition, and that the DOM is as if freshly drawn. */
  async function endsAs(expected, compositions = 1) {
    await reaches(tab, expected);
    const [starts, composing] = await tab.run(async () => {
      const fresh = T.track(new Q.EditorView({ state: view.state }));
      await H.until(() => H.markup(fresh.contentDOM) === H.markup(view.contentDOM));
      return [window.starts, view.compositionStarted];
    });
    assert.deepEqual([starts, composing], [compositions, false]);
  }

  async function write(between = async () => {}) {
    for (const text of ["n", "に", "にh", "にほ"]) {
      await compose(text);
      await between();
    }
    await commit("日本");
  }

  const HIGHLIGHT = (pattern, decoration) =>
    `Q.EditorView.decorations.compute(["doc"], (state) => Q.Decoration.set([...String(state.doc).matchAll(${pattern})].map(({index, 0: text}) => ${decoration})))`;

  it("composes in a line, as one step of history", async () => {
    await open("ab", [[1]]);
    await write(async () => assert.ok(await tab.run(() => view.composing)));
    await endsAs("a日本|b");
    assert.deepEqual(await tab.run(() => [...new Set(window.events)]), [
      "input.type.compose.start",
      "input.type.compose",
    ]);
    assert.equal(await tab.run(() => (Q.undo(view), view.state.doc.toString())), "ab");
  });

  it("composes in an empty line with a placeholder", async () => {
    await open("", [[0]], 'Q.placeholder("Write")');
    await write();
    await endsAs("日本|");
  });

  it("composes a dead key with its letter", async () => {
    await open("caf", [[3]]);
    await compose("´");
    await commit("é");
    await tab.type("s");
    await endsAs("cafés|");
  });

  it("leaves nothing of a cancelled composition", async () => {
    await open("a\n", [[2]]);
    await compose("に");
    await compose("");
    await endsAs("a\n|");
  });

  it("reopens a word, as on-screen keyboards do", async () => {
    await open("a wrod", [[6]]);
    await compose("word", { replacementStart: 2, replacementEnd: 6 });
    await commit("words");
    await reaches(tab, "a words|");
  });

  for (const [name, range, expected] of [
    ["in a line", [1, 3], "o日本|\ntwo\nthree"],
    ["over lines", [2, 10], "on日本|ree"],
  ])
    it(`replaces a selection ${name}`, async () => {
      await open("one\ntwo\nthree", [range]);
      await write();
      await endsAs(expected);
      assert.equal(await tab.run(() => (Q.undo(view), view.state.doc.toString())), "one\ntwo\nthree");
    });

  it("composes at every cursor", async () => {
    await open("a b\nc", [[1], [3], [5]]);
    await write();
    await endsAs("a日本| b日本|\nc日本|");
  });

  it("goes on from a selected letter that is typed again", async () => {
    await open("a n b", [[2, 3]]);
    await compose("n");
    await reaches(tab, "a n| b");
    await compose("に");
    await commit("日本");
    await endsAs("a 日本| b");
  });

  it("composes at the start of a text that holds another cursor", async () => {
    await open("ab cd", [[0], [3]]);
    await write();
    await endsAs("日本|ab 日本|cd");
  });

  const decorations = {
    "marks that come and go": HIGHLIGHT(
      "/[a-z]+/g",
      'Q.Decoration.mark({class: "k" + text.length}).range(index, index + text.length)',
    ),
    "a mark on each character": HIGHLIGHT(
      "/./g",
      'Q.Decoration.mark({class: "c" + (index + state.doc.length)}).range(index, index + 1)',
    ),
    "widgets that move": HIGHLIGHT(
      "/$|に/gm",
      'Q.Decoration.widget({widget: H.widget(Q, "w" + index), side: 1}).range(index)',
    ),
    "replacements of what is composed": HIGHLIGHT(
      "/h|b/g",
      'Q.Decoration.replace({widget: H.widget(Q, "r")}).range(index, index + 1)',
    ),
    "a line class that changes": HIGHLIGHT(
      "/^/gm",
      'Q.Decoration.line({class: "l" + state.doc.length}).range(index)',
    ),
  };
  for (const [name, extension] of Object.entries(decorations))
    for (const pos of [0, 1, 2, 5])
      it(`goes on among ${name}, at ${pos}`, async () => {
        await open("ab cd", [[pos]], extension);
        await write();
        await endsAs(`${"ab cd".slice(0, pos)}日本|${"ab cd".slice(pos)}`);
      });

  const remote = {
    "in other lines": ["{from: 0, insert: '\\n'}", "\n\n\n\none\na日本|b"],
    "before it in its line": ["{from: view.state.doc.line(2).from, insert: 'r'}", "one\nrrrra日本|b"],
    "after it in its line": ["{from: view.state.doc.length, insert: 'r'}", "one\na日本|brrrr"],
    "that split its line": [
      "{from: view.state.doc.lineAt(view.state.doc.length).from, insert: 'r\\n'}",
      "one\nr\nr\nr\nr\na日本|b",
    ],
    "on both sides": [
      "[{from: view.state.doc.line(2).from, insert: '<'}, {from: view.state.doc.length, insert: '>'}]",
      "one\n<<<<a日本|b>>>>",
    ],
  };
  for (const [name, [changes, expected]] of Object.entries(remote))
    it(`goes on through remote changes ${name}`, async () => {
      await open("one\nab", [[5]]);
      await write(() => tab.run(`view.dispatch({changes: ${changes}})`));
      await endsAs(expected);
    });

  it("takes keys again after a remote change has deleted the composition", async () => {
    await open("ab", [[1]], "Q.keymap.of(Q.defaultKeymap)");
    await compose("に");
    await tab.run(() => view.dispatch({ changes: { from: 0, to: 3, insert: "new" } }));
    await tab.press("End", "Enter");
    await tab.type("x");
    await reaches(tab, "new\nx|");
  });

  it("composes in the middle of a huge line", async () => {
    await open("x".repeat(1_000_000), [[500_000]]);
    await write();
    assert.deepEqual(
      await tab.run(() => [view.state.sliceDoc(499_999, 500_003), view.state.doc.length, window.starts]),
      ["x日本x", 1_000_002, 1],
    );
  });
});
