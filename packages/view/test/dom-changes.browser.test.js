import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { quoin } from "./support/libraries.js";

const CHANGES = {
  "a replaced word, as from a spelling checker": [
    (lines) => (lines[0].firstChild.data = "won"),
    "won\ntwo\nthree",
  ],
  "a line's text replaced whole": [(lines) => (lines[1].textContent = "2"), "one\n2\nthree"],
  "a removed line": [(lines) => lines[1].remove(), "one\nthree"],
  "a removed first line": [(lines) => lines[0].remove(), "two\nthree"],
  "a removed last line": [(lines) => lines[2].remove(), "one\ntwo"],
  "an emptied line": [(lines) => lines[1].replaceChildren(), "one\n\nthree"],
  "an added line": [
    (lines) => lines[0].after(Object.assign(document.createElement("div"), { textContent: "new" })),
    "one\nnew\ntwo\nthree",
  ],
  "an added empty line": [
    (lines) =>
      lines[2].parentNode.appendChild(document.createElement("div")).append(document.createElement("br")),
    "one\ntwo\nthree\n",
  ],
  "a line break": [(lines) => lines[1].append(document.createElement("br"), "b"), "one\ntwo\nb\nthree"],
  "a trailing line break": [
    (lines) => lines[1].append(document.createElement("br"), document.createElement("br")),
    "one\ntwo\n\nthree",
  ],
  "bare text between lines": [(lines) => lines[0].after("bare"), "one\nbare\ntwo\nthree"],
  "changes in two lines": [(lines) => [lines[0].append("1"), lines[2].prepend("3")], "one1\ntwo\n3three"],
  "swapped lines": [(lines) => lines[0].before(lines[2]), "three\none\ntwo"],
  "everything replaced": [(lines) => (lines[0].parentNode.textContent = "all"), "all"],
  "everything removed": [(lines) => lines[0].parentNode.replaceChildren(), ""],
  "a wrapper round text": [
    (lines) => lines[0].appendChild(document.createElement("font")).append(lines[0].firstChild),
    "one\ntwo\nthree",
  ],
  "a changed attribute": [
    (lines) => [lines[0].setAttribute("title", "x"), lines[1].firstChild.classList?.add("y")],
    "one\ntwo\nthree",
  ],
  "a split text node": [(lines) => lines[0].firstChild.splitText(1), "one\ntwo\nthree"],
};

describeInBrowsers("foreign DOM changes", { globals: quoin }, (tab) => {
  for (const [name, [change, expected]] of Object.entries(CHANGES))
    it(`reads back or repairs ${name}`, async () => {
      const result = await tab.run(async (source) => {
        const marks = H.decorationField(Q, [
          Q.Decoration.mark({ class: "m" }).range(4, 6),
          Q.Decoration.widget({ widget: H.widget(Q, "w") }).range(10),
        ]);
        await T.editor(Q, { doc: "one\ntwo\nthree", extensions: marks.extension });
        (0, eval)(source)([...view.contentDOM.children]);
        await T.frames(1);
        const fresh = T.track(new Q.EditorView({ state: view.state }));
        return [view.state.doc.toString(), H.markup(view.contentDOM), H.markup(fresh.contentDOM)];
      }, String(change));
      assert.equal(result[0], expected);
      assert.equal(result[1], result[2]);
    });

  it("goes by the caret where a change is ambiguous, and splits no surrogate pair", async () => {
    const changes = await tab.run(async () => {
      const changes = [];
      for (const [doc, text, caret] of [
        ["aaaa", "aaaaa", 2],
        ["aaaa", "aaa", 1],
        ["a😀b", "a😁b", 3],
      ]) {
        await T.editor(Q, {
          doc,
          extensions: Q.EditorView.updateListener.of((update) =>
            update.changes.iterChanges((from, to, _, __, text) => changes.push([from, to, String(text)])),
          ),
        });
        const node = view.contentDOM.firstChild.firstChild;
        node.data = text;
        getSelection().collapse(node, caret);
        view.observer.flush();
      }
      return changes;
    });
    assert.deepEqual(changes, [
      [1, 1, "a"],
      [1, 2, ""],
      [1, 3, "😁"],
    ]);
  });

  it("deletes the text of a removed widget, and ignores changes inside one", async () => {
    const docs = await tab.run(async () => {
      await T.editor(Q, {
        doc: "a12b",
        extensions: H.decorationField(Q, [Q.Decoration.replace({ widget: H.widget(Q, "w") }).range(1, 3)])
          .extension,
      });
      const dom = view.contentDOM.querySelector("b");
      return [() => dom.append("more"), () => dom.remove()].map(
        (change) => (change(), view.observer.flush(), view.state.doc.toString()),
      );
    });
    assert.deepEqual(docs, ["a12b", "ab"]);
  });

  it("does not delete the lines that a removed spacer stands for", async () => {
    const result = await tab.run(async () => {
      await T.editor(Q, { doc: H.lines(2000), height: 100 });
      view.contentDOM.querySelector(".cm-gap").remove();
      view.observer.flush();
      return [view.state.doc.lines, view.contentDOM.querySelectorAll(".cm-gap").length];
    });
    assert.deepEqual(result, [2000, 1]);
  });

  it("keeps typed text that a dispatch overtakes", async () => {
    const doc = await tab.run(async () => {
      await T.editor(Q, { doc: "ab" });
      view.contentDOM.firstChild.firstChild.appendData("c");
      view.dispatch({ changes: { from: 0, insert: "remote " } });
      return [view.state.doc.toString(), view.contentDOM.textContent];
    });
    assert.deepEqual(doc, ["remote abc", "remote abc"]);
  });
});
