/* global A */
import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const packages = ["state", "view", "search"];
const globals = {
  Q: packages.map((name) => `@quoin/${name}`),
  CM: packages.map((name) => `@codemirror/${name}`),
  A: ["axe-core"],
};

describeInBrowsers("search", { globals }, (tab) => {
  const { run, type, press } = tab;
  const texts = (selector) =>
    run((s) => [...document.querySelectorAll(s)].map((e) => e.textContent), selector);
  const doc = () => run(() => view.state.sliceDoc());
  const selection = () => run(() => view.state.selection.ranges.map(({ from, to }) => [from, to]));
  const click = (selector) => tab.page.click(`.cm-search ${selector}`);
  async function count() {
    await tab.page.waitForSelector(".cm-search-count[aria-busy=false]");
    return (await texts(".cm-search-count"))[0];
  }
  const editor = (doc, options = {}) =>
    run(
      async (doc, { selection, repeat = 1, dark = false }) => {
        window.extra = new Q.Compartment();
        await T.editor(Q, {
          doc: doc.repeat(repeat),
          selection,
          height: 300,
          extensions: [
            Q.keymap.of(Q.searchKeymap),
            Q.EditorState.allowMultipleSelections.of(true),
            Q.EditorView.theme(dark ? { "&": { background: "#222", color: "#eee" } } : {}, { dark }),
            Q.EditorView.contentAttributes.of({ "aria-label": "Text" }),
            window.extra.of([]),
          ],
        });
      },
      doc,
      options,
    );
  async function find(text) {
    await press("Control+f");
    await type(text);
  }

  it("finds, counts and highlights as the user types, and gives the focus back on Escape", async () => {
    await editor("one two One\nthree one");
    await find("one");
    assert.equal(await count(), "3 matches");
    await press("Enter", "Enter");
    assert.deepEqual([await count(), await texts(".cm-searchMatch-selected")], ["2 of 3", ["One"]]);
    await press("Shift+Enter", "Shift+F3");
    assert.equal(await count(), "3 of 3");
    await click("[name=case]");
    assert.deepEqual([await count(), await texts(".cm-searchMatch")], ["2 of 2", ["one", "one"]]);
    await find("x");
    assert.equal(await count(), "no matches");
    await press("Escape");
    assert.deepEqual(
      [await texts(".cm-search, .cm-searchMatch"), await run(() => view.hasFocus)],
      [[], true],
    );
  });

  it("replaces one match and then all, and counts again", async () => {
    await editor("a1 a2 a3");
    await find("a(\\d)");
    await click("[name=re]");
    await click("input[name=replace]");
    await type("$1b");
    await press("Enter", "Enter");
    assert.deepEqual([await doc(), await count()], ["1b a2 a3", "1 of 2"]);
    await click("[name=replaceAll]");
    assert.deepEqual([await doc(), await count()], ["1b 2b 3b", "no matches"]);
  });

  it("searches inside the selection", async () => {
    await editor("a\na\na\na", { selection: { anchor: 2, head: 5 } });
    await find("a");
    await click("[name=selection]");
    assert.deepEqual([await count(), await texts(".cm-searchMatch")], ["2 matches", ["a", "a"]]);
    await click("[name=select]");
    assert.deepEqual(await selection(), [
      [2, 3],
      [4, 5],
    ]);
    await click("[name=selection]");
    assert.equal(await count(), "2 of 4");
  });

  it("explains a bad pattern, as text", async () => {
    await editor("<b>");
    await find("<b>(");
    await click("[name=re]");
    assert.match((await texts(".cm-search-error"))[0], /^Invalid regular expression: unterminated/i);
    assert.deepEqual([await texts("b"), await texts("[aria-invalid=true]")], [[], [""]]);
    await press("Control+f", "End", "Backspace");
    assert.deepEqual([await texts(".cm-search-error"), await count()], [[""], "1 match"]);
  });

  it("counts a large document over many tasks, none of them a keystroke's, and marks the scrollbar", async () => {
    await editor("some words, and a needle\n", { repeat: 100_000 });
    await press("Control+f");
    const { inKeystroke, tasks, total } = await run(async () => {
      let tested = 0;
      const test = () => ++tested > 0;
      view.dispatch({
        effects: Q.setSearchQuery.of(new Q.SearchQuery({ search: "needle", wholeWord: true, test })),
      });
      view.dispatch({ changes: { from: 0, insert: "needle " } });
      const inKeystroke = tested;
      const progress = new Set();
      for (; !Q.searchMatchCount(view.state); progress.add(tested))
        await new Promise((done) => setTimeout(done));
      return { inKeystroke, tasks: progress.size, total: Q.searchMatchCount(view.state).total };
    });
    assert.ok(inKeystroke < 1000 && tasks > 2, `${inKeystroke} matches in the keystroke, ${tasks} tasks`);
    assert.equal(total, 100_001);
    await tab.page.waitForSelector(".cm-scrollbarMark-search");
    await press("Escape");
    await tab.page.waitForFunction(() => !document.querySelector(".cm-scrollbarMark-search"));
  });

  it("counts what a cursor finds, wherever the strides end", async () => {
    await editor("aaa b\n\né ab", { repeat: 8000 });
    await press("Control+f");
    const totals = await run(async () => {
      const totals = [];
      const patterns = ["a*", "^", "$", "\\s+", "\\w+", "b\\n\\n", "[^z]+", "\\b"];
      for (const search of ["aa", "e", "b\\n", ...patterns]) {
        const query = new Q.SearchQuery({ search, regexp: patterns.includes(search) });
        view.dispatch({ effects: Q.setSearchQuery.of(query) });
        while (!Q.searchMatchCount(view.state)) await T.frames(1);
        totals.push([search, Q.searchMatchCount(view.state).total, [...query.getCursor(view.state)].length]);
      }
      return totals;
    });
    for (const [search, actual, expected] of totals) assert.equal(actual, expected, search);
  });

  it("follows outside changes of the query, the phrases and read-only", async () => {
    await editor("a a");
    await find("(");
    await run(() => {
      const phrases = new Proxy(
        {},
        {
          getOwnPropertyDescriptor: () => ({ configurable: true }),
          get: (_, phrase) => (typeof phrase === "string" ? `«${phrase}»` : undefined),
        },
      );
      view.dispatch({
        effects: [
          window.extra.reconfigure([Q.EditorState.phrases.of(phrases), Q.EditorState.readOnly.of(true)]),
          Q.setSearchQuery.of(new Q.SearchQuery({ search: "a", wholeWord: true })),
        ],
      });
    });
    await count();
    assert.deepEqual(await texts(".cm-search"), [
      "«next»«previous»«all»«match case»«regexp»«by word»«in selection»«2 matches»×",
    ]);
    const fields = await run(() =>
      ["[name=search]", "[name=word]"].map((s) => document.querySelector(s)).map((e) => e.checked || e.value),
    );
    assert.deepEqual(fields, ["a", true]);
  });

  it("uses a custom panel, its main field, and a custom way to scroll", async () => {
    const outcome = await run(async () => {
      const dom = document.createElement("div");
      const field = dom.appendChild(document.createElement("input"));
      field.setAttribute("main-field", "true");
      let scrolledTo;
      const scrollToMatch = (range) => Q.EditorView.scrollIntoView((scrolledTo = range.from));
      const extensions = Q.search({ createPanel: () => ({ dom }), scrollToMatch, caseSensitive: true });
      await T.editor(Q, { doc: "a A a", selection: { anchor: 0, head: 1 }, extensions });
      for (const command of [Q.openSearchPanel, Q.openSearchPanel, Q.findNext]) command(view);
      return [document.activeElement === field, scrolledTo];
    });
    assert.deepEqual(outcome, [true, 4]);
  });

  it("selects occurrences and goes to a line by keys", async () => {
    await editor("ab abc ab\nab\ncd");
    await press("Control+d", "Control+d");
    assert.deepEqual(await selection(), [
      [0, 2],
      [7, 9],
    ]);
    await press("Control+Alt+g");
    await type("3:1");
    await press("Enter");
    assert.deepEqual([await selection(), await texts(".cm-goto-line")], [[[14, 14]], []]);
  });

  it("reads the answers to “Go to line” as CodeMirror does", async () => {
    const [actual, expected] = await run(async () => {
      const sides = [];
      for (const library of [Q, CM]) {
        const view = await T.editor(library, { doc: "line\n".repeat(19) });
        const heads = {};
        for (const answer of [
          "3",
          "0",
          "99",
          "+2",
          "-2",
          "-99",
          "50%",
          "+10%",
          "-10%",
          "4:2",
          "4:99",
          ":3",
          "",
          "x",
        ]) {
          view.dispatch({ selection: { anchor: 51 } });
          library.gotoLine(view);
          view.dom.querySelector("input").value = answer;
          view.dom.querySelector("[type=submit]").click();
          while (view.dom.querySelector("input")) await T.frames(1);
          heads[answer] = view.state.selection.main.head;
        }
        sides.push(heads);
      }
      return sides;
    });
    assert.deepEqual(actual, expected);
  });

  it("highlights the selection's matches as CodeMirror does", async () => {
    const [actual, expected] = await run(async () => {
      const sides = [];
      for (const library of [Q, CM]) {
        const random = T.seeded(1);
        const view = await T.editor(library, {});
        const steps = [];
        for (let round = 0; round < 300; round++) {
          const doc = Array.from({ length: 20 }, () => random.pick([..."aaab  .", "é"])).join("");
          const anchor = random.between(0, 16);
          const selection = { anchor, head: anchor + random.between(0, 3) };
          const options = {
            highlightWordAroundCursor: random.chance(0.7),
            wholeWords: random.chance(0.3),
            minSelectionLength: random.pick([1, 1, 2]),
            maxMatches: random.pick([100, 100, 3]),
          };
          const extensions = library.highlightSelectionMatches(options);
          view.setState(library.EditorState.create({ doc, selection, extensions }));
          steps.push({ selection, options, html: view.contentDOM.firstChild.innerHTML });
        }
        sides.push(steps);
      }
      return sides;
    });
    actual.forEach((step, index) => assert.deepEqual(step, expected[index]));
  });

  for (const dark of [false, true])
    it(`passes axe-core in a ${dark ? "dark" : "light"} editor`, async () => {
      await editor("some text, some more", { dark });
      const violations = () =>
        run(async () =>
          (await A.default.run(view.dom)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        );
      await find("some");
      await press("Enter");
      await count();
      assert.deepEqual(await violations(), []);
      await type("(");
      await click("[name=re]");
      assert.deepEqual(await violations(), []);
    });
});
