/* global A */
import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const globals = {
  Q: ["@quoin/state", "@quoin/view", "@quoin/autocomplete"],
  H: [new URL("page.js", import.meta.url)],
  A: ["axe-core"],
};

describeInBrowsers("completion", { globals }, (tab) => {
  const { run, type, press } = tab;
  const doc = () => run(() => view.state.sliceDoc());
  const selected = () => run(() => H.texts("li[aria-selected]")[0]);
  const labels = () => run(() => H.settled(Q, view).then(() => H.texts(".cm-completionLabel")));

  it("opens on typing, narrows without asking again, and inserts on Enter", async () => {
    await run(async () => {
      window.asked = 0;
      const source = H.offering(["apple", "apricot", "avocado", "pear"]);
      await H.editor(Q, [(context) => (window.asked++, source(context))]);
    });
    await type("a");
    assert.deepEqual(await labels(), ["apple", "apricot", "avocado"]);
    await type("p");
    assert.deepEqual(await labels(), ["apple", "apricot"]);
    await press("ArrowDown", "Enter");
    assert.deepEqual([await doc(), await labels(), await run(() => window.asked)], ["apricot", [], 1]);
  });

  it("opens on Ctrl-Space, and closes on Escape and on losing focus", async () => {
    await run(() => H.editor(Q, [H.offering(["one"])]).then(() => {}));
    await press("Control+ ");
    assert.deepEqual(await labels(), ["one"]);
    await press("Escape");
    assert.deepEqual(await labels(), []);
    await press("Control+ ");
    assert.deepEqual(await labels(), ["one"]);
    await run(() => (view.contentDOM.blur(), H.until(() => !document.querySelector("li"))));
  });

  it("takes sources and lists from language data", async () => {
    await run(async () => {
      const data = [{ autocomplete: ["one"] }, { autocomplete: H.offering(["two"]) }];
      await H.open(Q, null, { extensions: Q.EditorState.languageData.of(() => data) });
    });
    assert.deepEqual(await labels(), ["one", "two"]);
  });

  it("ranks a dynamic section by its best option", async () => {
    await run(async () => {
      const option = (label, name) => ({ label, section: { name, rank: "dynamic" } });
      await H.open(Q, [H.offering([option("a", "y"), option("Ab", "y"), option("ac", "x")])], { doc: "a" });
    });
    assert.deepEqual(await labels(), ["a", "Ab", "ac"]);
  });

  it("ignores keys that come before the user can have seen the list", async () => {
    await run(() => H.open(Q, [H.offering(["one"])], { interactionDelay: 1e6 }).then(() => {}));
    assert.equal(await run(() => Q.acceptCompletion(view)), false);
  });

  it("inserts on a click and on a commit character", async () => {
    await run(() => H.open(Q, [H.offering(["one", "two"], { commitCharacters: ["."] })]).then(() => {}));
    await tab.page.click("li:nth-child(2)");
    await type(" o");
    await labels();
    await type(".");
    assert.equal(await doc(), "two one.");
  });

  it("draws a page of 100,000 options without sorting the rest, and reaches both ends", async () => {
    await run(async () => {
      window.comparisons = 0;
      const labels = Array.from(
        { length: 100_000 },
        (_, index) => `w${100_000 + ((index * 7919) % 100_000)}`,
      );
      await H.open(Q, [H.offering(labels)], {
        compareCompletions: (a, b) => (window.comparisons++, a.label < b.label ? -1 : 1),
      });
    });
    assert.equal((await labels()).length, 100);
    await press("PageDown");
    assert.match(await selected(), /^w1000(0[2-9]|1\d)$/);
    await press("PageUp", "PageUp", "ArrowUp");
    assert.equal(await selected(), "w199999");
    const inView = await run(async () => {
      await T.frames();
      const [list, row] = ["ul", "li[aria-selected]"].map((s) =>
        document.querySelector(s).getBoundingClientRect(),
      );
      return row.top >= list.top - 1 && row.bottom <= list.bottom + 1;
    });
    assert.ok(inView);
    await press("ArrowDown");
    assert.equal(await selected(), "w100000");
    const comparisons = await run(() => window.comparisons);
    assert.ok(comparisons < 400_000, `${comparisons} comparisons`);
  });

  it("turns the page when the dots are clicked", async () => {
    const { x, y } = await run(async () => {
      await H.open(Q, [H.offering([..."abcde"])], { maxRenderedOptions: 2 });
      const { left, bottom } = document.querySelector("ul").getBoundingClientRect();
      return { x: left + 50, y: bottom - 4 };
    });
    await tab.page.mouse.click(x, y);
    assert.deepEqual(await labels(), ["c", "d"]);
  });

  it("shows a fast source's options while a slow one works, and brings the late answer up to date", async () => {
    await run(async () => {
      const slow = (context) =>
        new Promise((resolve) => (window.answer = () => resolve(H.offering(["abc", "axe"])(context))));
      await H.editor(Q, [H.offering(["abd"]), slow], { updateSyncTime: 0 });
    });
    await type("a");
    await run(() => H.until(() => H.texts("li").join() === "abd"));
    await type("b");
    await run(() => window.answer());
    assert.deepEqual(await labels(), ["abc", "abd"]);
  });

  it("aborts a source on a jump, on closing, on destruction, and on typing if it asked for that", async () => {
    const aborted = await run(async () => {
      const typeKey = () => view.dispatch(view.state.replaceSelection("b"), { userEvent: "input.type" });
      const outcomes = [];
      for (const [act, onDocChange] of [
        [() => view.dispatch({ selection: { anchor: 0 } })],
        [() => Q.closeCompletion(view)],
        [() => view.setState(Q.EditorState.create())],
        [typeKey, true],
        [typeKey, false],
      ]) {
        let context;
        let heard = false;
        await H.editor(Q, [(given) => new Promise(() => (context ??= given))], { doc: "a" });
        Q.startCompletion(view);
        await H.until(() => context);
        context.addEventListener("abort", () => (heard = true), { onDocChange });
        act();
        outcomes.push(heard && context.aborted);
      }
      return outcomes;
    });
    assert.deepEqual(aborted, [true, true, true, true, false]);
  });

  it("reports faulty sources, and lists the options of the others", async () => {
    const messages = await run(async () => {
      const messages = [];
      const sources = [
        () => Promise.reject(new Error("rejected")),
        () => ({ from: 9, options: [] }),
        () => ({ from: 0, options: [{}] }),
        H.offering(["fine"]),
      ];
      await H.open(Q, sources, {
        extensions: Q.EditorView.exceptionSink.of(({ message }) => messages.push(message)),
      });
      return messages.sort();
    });
    assert.deepEqual(messages, [
      "Completion range 9–0 is outside a document of length 0",
      "Option 0 of a completion result has no label",
      "rejected",
    ]);
    assert.deepEqual(await labels(), ["fine"]);
  });

  it("shows info beside the selected option, and destroys it, even if it comes too late", async () => {
    const beside = await run(async () => {
      window.destroyed = [];
      const info = (text) => ({ dom: new Text(text), destroy: () => window.destroyed.push(text) });
      const late = () => new Promise((resolve) => (window.answer = () => resolve(info("late"))));
      await H.open(Q, [
        H.offering([
          { label: "a", info: () => info("first") },
          { label: "b", info: late },
          { label: "c", info: "third" },
        ]),
      ]);
      const [list, box] = ["ul", ".cm-completionInfo-right"].map((s) =>
        document.querySelector(s).getBoundingClientRect(),
      );
      return Math.abs(box.left - list.right) < 3 && Math.abs(box.top - list.top) < 3;
    });
    assert.ok(beside);
    await press("ArrowDown", "ArrowDown");
    await run(() => window.answer());
    assert.deepEqual(await run(() => [H.texts(".cm-completionInfo"), window.destroyed]), [
      ["third"],
      ["first", "late"],
    ]);
  });

  it("heeds the options for how the list looks", async () => {
    const found = await run(async () => {
      const options = [{ label: "a", displayLabel: "the a", detail: "d", info: "i" }];
      await H.open(Q, [H.offering(options, { getMatch: () => [4, 5] })], {
        icons: false,
        tooltipClass: () => "one two",
        optionClass: ({ label }) => `option-${label}`,
        addToOptions: [{ position: 60, render: () => new Text("+") }],
        positionInfo: () => ({ class: "placed", style: "top: 7px" }),
        extensions: Q.EditorState.phrases.of({ Completions: "Vorschläge" }),
      });
      return [
        H.texts(".one.two [aria-label=Vorschläge] .option-a, .cm-completionMatchedText, .cm-completionIcon"),
        document.querySelector(".placed").style.top,
      ];
    });
    assert.deepEqual(found, [["the a+d", "a"], "7px"]);
  });

  it("writes labels, details, headings and info as text", async () => {
    const found = await run(async () => {
      const text = "<b>x</b>";
      await H.open(Q, [H.offering([{ label: text, detail: text, info: text, section: text }])]);
      return [H.texts(".cm-tooltip-autocomplete")[0], H.texts("b")];
    });
    assert.deepEqual(found, ["<b>x</b>".repeat(4), []]);
  });

  it("can be worked from inside the list", async () => {
    await run(() => H.open(Q, [H.offering([..."abcdefghijklmnopqrstuvwxyz"])]).then(() => {}));
    await press("Tab", "ArrowDown", "Enter");
    assert.deepEqual([await doc(), await run(() => view.hasFocus)], ["b", true]);
  });

  for (const dark of [false, true])
    it(`passes axe-core in a ${dark ? "dark" : "light"} editor`, async () => {
      const violations = await run(async (dark) => {
        const options = Array.from({ length: 40 }, (_, index) => ({
          label: `item${index}`,
          ...{ type: "class", detail: "detail", info: "About it", section: index < 3 ? "Near" : "Other" },
        }));
        await H.open(Q, [H.offering(options)], {
          extensions: [
            Q.EditorView.theme(dark ? { "&": { background: "#222", color: "#eee" } } : {}, { dark }),
            Q.EditorView.contentAttributes.of({ "aria-label": "Text" }),
          ],
        });
        const { violations } = await A.default.run(view.dom);
        return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      }, dark);
      assert.deepEqual(violations, []);
    });

  it("fills in a snippet by Tab, Shift-Tab and clicks", async () => {
    await run(async () => {
      const option = Q.snippetCompletion("for (${i} of ${list}) use(${i}, ${});${}", { label: "for" });
      await H.open(Q, [H.offering([option])], {
        activateOnTyping: false,
        extensions: [Q.EditorState.allowMultipleSelections.of(true), Q.drawSelection()],
      });
    });
    await press("Enter", "Tab");
    await type("xs");
    await press("Shift+Tab");
    await type("x");
    await (await tab.page.$$(".cm-snippetField"))[1].click();
    await type("ys");
    await press("Tab");
    await type("1");
    await press("Tab");
    await type("!");
    assert.deepEqual(
      [await doc(), await run(() => H.texts(".cm-snippetField"))],
      ["for (x of ys) use(x, 1);!", []],
    );
  });

  it("closes, passes over and deletes typed brackets", async () => {
    await run(() =>
      T.editor(Q, { extensions: [Q.closeBrackets(), Q.keymap.of(Q.closeBracketsKeymap)] }).then(() => {}),
    );
    await type('f("a", [');
    assert.equal(await doc(), 'f("a", [])');
    await press("Backspace");
    await type("1);");
    assert.equal(await doc(), 'f("a", 1);');
  });
});
