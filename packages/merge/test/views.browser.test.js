import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const globals = {
  Q: [
    "@quoin/state",
    "@quoin/view",
    "@quoin/language",
    "@quoin/commands",
    "@quoin/merge",
    "@quoin/languages/javascript",
  ],
  CM: ["@codemirror/state", "@codemirror/view", "@codemirror/merge"],
};

const MIDDLE = Array.from({ length: 12 }, (_, index) => `same ${index}`).join("\n");
const A = `one\ntwo words here\ngone\nthree\n${MIDDLE}\nkeep\nold\nend\nfin`;
const B = `one\ntwo birds here\nthree\nnew\n${MIDDLE}\nkeep\nend\nfin x`;

describeInBrowsers("merge views", { globals }, (tab) => {
  const texts = (selector) =>
    tab.run((selector) => [...document.querySelectorAll(selector)].map((dom) => dom.textContent), selector);
  const docs = () =>
    tab.run(() =>
      [...document.querySelectorAll(".cm-editor")].map((dom) =>
        Q.EditorView.findFromDOM(dom).state.doc.toString(),
      ),
    );

  /** Waits until at least `least` lines that start with "same" are on screen, each at one height in all editors. */
  const level = (least) =>
    tab.page.waitForFunction(
      (least) => {
        const tops = new Map();
        for (const line of document.querySelectorAll(".cm-line"))
          if (line.textContent.startsWith("same"))
            tops.set(line.textContent, [
              ...(tops.get(line.textContent) ?? []),
              line.getBoundingClientRect().top,
            ]);
        const shown = [...tops.values()].filter((each) => each.some((top) => top > 0 && top < 400));
        const editors = document.querySelectorAll(".cm-editor").length;
        return (
          shown.length >= least &&
          shown.every((each) => each.length === editors && Math.max(...each) - Math.min(...each) < 1)
        );
      },
      { timeout: 20_000 },
      least,
    );

  const sideBySide = (a, b, config = {}) =>
    tab.run(
      async (a, b, { wrap, ...config }) => {
        const extensions = wrap ? Q.EditorView.lineWrapping : [];
        window.merge = T.track(
          new Q.MergeView({
            a: { doc: a, extensions },
            b: { doc: b, extensions },
            parent: document.body,
            ...config,
          }),
        );
        await T.frames();
      },
      a,
      b,
      config,
    );

  const unified = (original, doc, config = {}) =>
    tab.run(
      (doc, config) => T.editor(Q, { doc, extensions: Q.unifiedMergeView(config) }).then(() => {}),
      doc,
      { original, ...config },
    );

  it("has CodeMirror's classes on the same text, and its commands make the same transactions", async () => {
    const [ours, theirs] = await tab.run(
      async (a, b) => {
        const results = [];
        for (const library of [Q, CM]) {
          const log = [];
          const parent = document.body.appendChild(document.createElement("div"));
          const listener = library.EditorView.updateListener.of(({ transactions, state }) => {
            for (const transaction of transactions) {
              const event = transaction.annotation(library.Transaction.userEvent);
              if (event) log.push([event, state.doc.toString(), state.selection.main.head]);
            }
          });
          const merge = new library.MergeView({
            a: { doc: a },
            b: { doc: b, extensions: listener },
            parent,
            revertControls: "a-to-b",
            collapseUnchanged: {},
          });
          const views = [{ collapseUnchanged: { margin: 1 } }, { allowInlineDiffs: true }].map(
            (config) =>
              new library.EditorView({
                doc: b,
                parent,
                extensions: [listener, library.unifiedMergeView({ original: a, ...config })],
              }),
          );
          await T.frames(5);
          const names =
            "changedLine changedText deletedLine insertedLine deletedText deletedChunk chunkButtons collapsedLines inlineChangedLine merge-revert merge-a merge-b changedLineGutter inlineChangedLineGutter mergeViewEditor";
          for (const name of names.split(" "))
            log.push([
              name,
              ...[...parent.querySelectorAll(`.cm-${name}`)].map((dom) => dom.tagName + dom.textContent),
            ]);
          for (const command of ["goToNextChunk", "goToPreviousChunk"])
            for (let turn = 0; turn < 5; turn++) library[command](views[0]);
          log.push(
            library.acceptChunk(views[0], 0),
            library.acceptChunk(views[0], 5),
            library.rejectChunk(views[0], b.length),
          );
          log.push(
            library.getOriginalDoc(views[0].state).toString(),
            library.mergeViewSiblings(views[0]),
            library.mergeViewSiblings(merge.a).b === merge.b,
          );
          parent
            .querySelector(".cm-merge-revert button")
            .dispatchEvent(new MouseEvent("mousedown", { bubbles: true }));
          for (const each of [merge, ...views]) each.destroy();
          results.push(log);
        }
        return results;
      },
      A,
      B,
    );
    assert.deepEqual(ours, theirs);
  });

  describe("MergeView", () => {
    it("keeps equal lines level as the user types", async () => {
      await sideBySide(A, B);
      await level(12);
      await tab.run(() => window.merge.a.focus());
      await tab.run(() => window.merge.a.dispatch({ changes: { from: 0, insert: "x\ny\n" } }));
      await tab.type("z");
      await level(12);
      assert.deepEqual((await texts(".cm-merge-a .cm-changedLine")).slice(0, 2), ["zx", "y"]);
      assert.ok(
        await tab.run(() =>
          [window.merge.a, window.merge.b].every(
            ({ state }) => Q.getChunks(state).chunks === window.merge.chunks,
          ),
        ),
      );
    });

    it("keeps long documents level wherever it is scrolled, with lines wrapped at different widths", async () => {
      const old = Array.from({ length: 5000 }, (_, index) => `same ${index} ${"word ".repeat(index % 17)}`);
      await sideBySide(
        old.join("\n"),
        old.flatMap((text, index) => (index % 7 ? text : [text, "new", "lines"])).join("\n"),
        { wrap: true, revertControls: "b-to-a" },
      );
      await tab.run(() => {
        window.merge.dom.style.height = "400px";
        window.merge.a.dom.parentElement.style.flexGrow = "1.5";
      });
      for (const share of [0, 0.5, 0.49, 1]) {
        await tab.run(
          (share) => ((window.merge.dom.scrollTop = share * window.merge.dom.scrollHeight), T.frames()),
          share,
        );
        await level(4);
      }
      assert.ok((await texts(".cm-line, .cm-merge-revert button")).length < 1000);
    });

    it("reverts chunks by mouse and by key until the documents are equal, without submitting a form", async () => {
      await sideBySide(A, B, { revertControls: "b-to-a" });
      await tab.run(() => document.body.appendChild(document.createElement("form")).append(window.merge.dom));
      await tab.page.focus(".cm-merge-revert button");
      await tab.press("Enter");
      for (let left = 3; left > 0; left--) await tab.page.click(".cm-merge-revert button");
      assert.deepEqual(await docs(), [B, B]);
    });

    it("expands collapsed lines on both sides, on a click or when they change", async () => {
      await sideBySide(A, B, { collapseUnchanged: { margin: 0 } });
      assert.deepEqual(await texts(".cm-collapsedLines"), ["13 unchanged lines", "13 unchanged lines"]);
      await tab.page.waitForFunction(
        () =>
          new Set(
            [...document.querySelectorAll(".cm-collapsedLines")].map((dom) =>
              Math.round(dom.getBoundingClientRect().top),
            ),
          ).size === 1,
      );
      await tab.page.click(".cm-collapsedLines");
      await level(12);
      await tab.run(() => window.merge.reconfigure({ collapseUnchanged: { margin: 2 } }));
      assert.deepEqual(await texts(".cm-collapsedLines"), ["9 unchanged lines", "9 unchanged lines"]);
      await tab.run(() =>
        window.merge.b.dispatch({ changes: { from: window.merge.b.state.doc.line(10).to, insert: "!" } }),
      );
      assert.deepEqual(await texts(".cm-collapsedLines"), []);
    });

    it("changes the options that reconfigure names, and no others", async () => {
      await sideBySide(A, B, { revertControls: "a-to-b" });
      await tab.run(() => (window.merge.reconfigure({ orientation: "b-a", gutter: false }), T.frames()));
      assert.deepEqual(
        [await docs(), await texts(".cm-changeGutter"), (await texts(".cm-merge-revert button"))[0]],
        [[B, A], [], "⇜"],
      );
      await tab.run(
        () => (
          window.merge.reconfigure({
            highlightChanges: false,
            renderRevertControl: () => document.createElement("hr"),
          }),
          T.frames()
        ),
      );
      assert.deepEqual(
        [await texts(".cm-changedText, .cm-changeGutter"), (await texts(".cm-merge-revert > hr")).length],
        [[], 4],
      );
      await tab.run(() => window.merge.destroy());
      assert.deepEqual(await texts(".cm-mergeView"), []);
    });
  });

  describe("unifiedMergeView", () => {
    it("accepts and rejects with the buttons, after edits have moved them", async () => {
      await unified("a\nold 1\nmiddle\nold 2\nz", "a\nnew 1\nmiddle\nnew 2\nz");
      await tab.run(() => view.dispatch({ changes: { from: 7, insert: "\nmore" } }));
      await (await tab.page.$$("button[name=reject]"))[1].click();
      await tab.page.click("button[name=accept]");
      const merged = "a\nnew 1\nmore\nmiddle\nold 2\nz";
      assert.deepEqual(
        await tab.run(() => [view.state.doc.toString(), Q.getOriginalDoc(view.state).toString()]),
        [merged, merged],
      );
      assert.deepEqual(await texts(".cm-deletedChunk"), []);
    });

    it("shows markup in deleted text as text, in the editor's language and phrases", async () => {
      await tab.run(async (middle) => {
        const phrases = Q.EditorState.phrases.of({
          Accept: "<i>Ja",
          Reject: "Nein",
          "$ unchanged lines": "$ Zeilen",
        });
        const merge = Q.unifiedMergeView({
          original: `const a = "<img src=x>"\n${middle}`,
          collapseUnchanged: {},
        });
        const style = Q.syntaxHighlighting(Q.defaultHighlightStyle);
        await T.editor(Q, { doc: middle, extensions: [phrases, merge, Q.javascript(), style] });
      }, MIDDLE);
      assert.deepEqual(await texts(".cm-deletedChunk :is(button, del, img, i), .cm-collapsedLines"), [
        "<i>Ja",
        "Nein",
        'const a = "<img src=x>"',
        "9 Zeilen",
      ]);
      assert.equal(
        await tab.run(() => getComputedStyle(document.querySelector("del span")).color),
        "rgb(119, 0, 136)",
      );
    });

    it("draws no more deleted lines than it may, and says how many are left out", async () => {
      await unified(`a\n${MIDDLE}\nz`, "a\nz", { deletedChunkMaxLines: 2, mergeControls: false });
      assert.deepEqual(await texts(".cm-deletedChunk > *"), ["same 0", "same 1", "10 more deleted lines"]);
    });

    it("uses the application's own buttons", async () => {
      await tab.run(async () => {
        const mergeControls = (type, action) =>
          Object.assign(document.createElement("b"), { textContent: type, id: type, onclick: action });
        await T.editor(Q, { doc: "new", extensions: Q.unifiedMergeView({ original: "old", mergeControls }) });
      });
      await tab.page.click("#reject");
      assert.deepEqual(await docs(), ["old"]);
    });
  });

  describe("ThreeWayMergeView", () => {
    const version = (first, second, last) => `${first}\nsame a\nsame b\n${second}\n${MIDDLE}\n${last}`;
    const open = (config) =>
      tab.run(
        async (base, ours, theirs, config) => {
          const result = { extensions: [Q.history(), Q.keymap.of(Q.historyKeymap)] };
          window.merge = T.track(
            new Q.ThreeWayMergeView({
              base,
              ours: { doc: ours },
              theirs: { doc: theirs },
              result,
              parent: document.body,
              ...config,
            }),
          );
          await T.frames();
        },
        version("title", "body", "end"),
        version("TITLE\nadded", "our\nlong\ntext", "end 1"),
        version("title", "theirs", "end 2"),
        config,
      );
    const result = () =>
      tab.run(() => [window.merge.result.state.doc.toString(), window.merge.conflicts.length]);

    it("merges what it can, and settles conflicts with buttons that undo reverses", async () => {
      await open();
      await level(10);
      assert.deepEqual(await texts(".cm-conflictLine"), ["body", "end"]);
      await tab.page.click("button[name=ours]");
      await level(10);
      await tab.page.click("button[name=both]");
      const done = [version("TITLE\nadded", "our\nlong\ntext", "end 1\nend 2"), 0];
      assert.deepEqual(await result(), done);
      await tab.run(() => window.merge.result.focus());
      await tab.press("Control+z", "Control+z");
      assert.deepEqual(await texts(".cm-conflictLine"), ["body", "end"]);
      await tab.press("Control+y", "Control+y");
      assert.deepEqual(await result(), done);
    });

    it("lets the user write a resolution, while the two versions stay as they are", async () => {
      await open();
      const before = await docs();
      await tab.run(() => window.merge.ours.focus());
      await tab.type("no");
      await tab.run(() => (Q.goToNextConflict(window.merge.result), window.merge.result.focus()));
      await tab.type("my ");
      await tab.run(() => Q.resolveConflict(window.merge.result, "current"));
      assert.deepEqual(await docs(), before.with(1, version("TITLE\nadded", "my body", "end")));
      await tab.run(() => Q.undo(window.merge.result));
      assert.deepEqual(await texts(".cm-conflictLine"), ["my body", "end"]);
    });

    it("collapses and expands the same lines in all three editors", async () => {
      await open({ collapseUnchanged: { margin: 1 } });
      assert.deepEqual(await texts(".cm-collapsedLines"), Array(3).fill("10 unchanged lines"));
      await level(4);
      await tab.page.click(".cm-collapsedLines");
      await level(10);
    });
  });
});
