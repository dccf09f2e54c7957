import assert from "node:assert/strict";
import { describeThroughAlias } from "./support.js";

const modules = [
  ...["indentation-markers", "minimap", "interact", "css-color-picker"].map(
    (name) => `@replit/codemirror-${name}`,
  ),
  "@codemirror/lang-css",
  ...["uiw.js", "yjs.js"].map((file) => new URL(file, import.meta.url)),
];

describeThroughAlias("third parties' extensions", modules, (tab) => {
  it("@uiw/react-codemirror reports typing, and follows its props", async () => {
    await tab.run(() => H.mountUiw());
    await tab.shows(".cm-focused .cm-placeholder", "Code");
    await tab.type("if (1) {\n2");
    await tab.shows("output", "if (1) {\n  2\n}");
    await tab.run(() => window.setProps({ value: "let b", theme: "dark", height: "120px", readOnly: true }));
    await tab.shows(".cm-theme-dark .cm-line", "let b");
    await tab.type("x");
    assert.deepEqual(
      await tab.run(() => [view.state.doc.toString(), view.dom.offsetHeight, view instanceof Q.EditorView]),
      ["let b", 120, true],
    );
    assert.equal((await tab.texts(".cm-editor")).length, 1);
  });

  it("y-codemirror.next shares text and selections, and undoes one's own typing", async () => {
    const both = (text) =>
      tab.until((text) => window.views.every(({ state }) => state.doc.toString() === text), text);
    await tab.run(() => (window.views = H.sharedEditors("Left", "Right"))[0].focus());
    await tab.type("one");
    await tab.press("Shift+Home");
    await tab.shows(".cm-ySelection", "one");
    await tab.shows(".cm-ySelectionInfo", "Left");
    await tab.run(() => window.views[1].focus());
    await tab.press("Control+End");
    await tab.type(" two");
    await both("one two");
    await tab.press("Control+z");
    await both("one");
  });

  it("indentation markers follow typing", async () => {
    await tab.open("", () => [H.css(), H.indentationMarkers()]);
    await tab.type("@media {\n* {\n");
    await tab.until(() => document.querySelectorAll(".cm-indent-markers").length === 3);
  });

  it("the minimap is drawn, and scrolls the editor", async () => {
    await tab.open("a { top: 0 }\n".repeat(500), () => [
      Q.EditorView.theme({ "&": { height: "300px" } }),
      H.css(),
      H.showMinimap.of({ create: () => ({ dom: document.createElement("div") }) }),
    ]);
    await tab.until(() => {
      const canvas = document.querySelector(".cm-minimap-inner canvas");
      return canvas.getContext("2d").getImageData(0, 0, 50, 50).data.some(Boolean);
    });
    await tab.page.hover(".cm-minimap-overlay");
    await tab.page.mouse.down();
    await tab.page.mouse.move(560, 250, { steps: 4 });
    await tab.page.mouse.up();
    await tab.until(() => view.scrollDOM.scrollTop > 100);
  });

  it("interact changes a word on a click with its modifier", async () => {
    await tab.open("let a = true", () =>
      H.default({ rules: [{ regexp: /true/g, onClick: (_, setText) => setText("false") }] }),
    );
    const { left, top } = await tab.run(() => ({
      left: view.coordsAtPos(10).left,
      top: view.coordsAtPos(10).top,
    }));
    await tab.page.keyboard.down("Alt");
    await tab.page.mouse.click(left, top + 5);
    await tab.page.keyboard.up("Alt");
    assert.equal(await tab.doc(), "let a = false");
  });

  it("the colour picker rewrites its colour", async () => {
    await tab.open("a { color: #ff0000 }", () => [H.css(), H.colorPicker]);
    await tab.page.$eval("input[type=color]", (input) => {
      input.value = "#00ff00";
      input.dispatchEvent(new Event("change", { bubbles: true }));
    });
    assert.equal(await tab.doc(), "a { color: #00ff00 }");
  });

  it("find the members that CodeMirror has but does not declare", async () => {
    await tab.open("", () =>
      Q.EditorView.updateListener.of((update) => update.docChanged && (window.ranges = update.changedRanges)),
    );
    const found = await tab.run(() => {
      const inSnippet = () => view.state.values.some((value) => value?.constructor?.name === "ActiveSnippet");
      const before = inSnippet();
      Q.snippet("${a} ${b}")(view, null, 0, 0);
      const { cmView, cmTile } = view.contentDOM;
      return [before, inSnippet(), window.ranges, cmView.view === view, cmTile.view === view];
    });
    assert.deepEqual(found, [false, true, [{ fromA: 0, toA: 0, fromB: 0, toB: 3 }], true, true]);
  });
});
