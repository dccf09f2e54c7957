import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { pointAt, quoin, reaches, shown } from "./support/libraries.js";

describeInBrowsers("the mouse", { globals: quoin }, (tab) => {
  const open = (doc, more = "[]") =>
    tab.run(
      async (doc, more) =>
        void (await T.editor(Q, {
          doc,
          height: 150,
          extensions: [Q.EditorState.allowMultipleSelections.of(true), (0, eval)(more)],
        })),
      doc,
      more,
    );

  async function click(pos, { count = 1, key } = {}) {
    if (key) await tab.page.keyboard.down(key);
    await tab.page.mouse.click(...(await pointAt(tab, pos)), { count });
    if (key) await tab.page.keyboard.up(key);
  }

  async function drag(from, to) {
    const { mouse } = tab.page;
    await mouse.move(...(await pointAt(tab, from)));
    await mouse.down();
    await mouse.move(...(await pointAt(tab, to)), { steps: 4 });
    await mouse.up();
  }

  const dropAt = async (pos, fill) =>
    tab.run(
      ([clientX, clientY], fill) => {
        const dataTransfer = new DataTransfer();
        (0, eval)(fill)(dataTransfer);
        view.contentDOM.dispatchEvent(
          new DragEvent("drop", { dataTransfer, clientX, clientY, bubbles: true, cancelable: true }),
        );
      },
      await pointAt(tab, pos),
      String(fill),
    );

  it("selects a position, a word or a line by one, two or three clicks", async () => {
    await open("one two_2, three\nfour");
    await click(1);
    assert.equal(await shown(tab), "o|ne two_2, three\nfour");
    await click(6, { count: 2 });
    assert.equal(await shown(tab), "one [two_2], three\nfour");
    await click(13, { count: 3 });
    assert.equal(await shown(tab), "[one two_2, three\n]four");
  });

  it("extends with Shift, and adds or removes ranges with Control", async () => {
    await open("one two three");
    await click(5);
    await click(1, { key: "Shift" });
    assert.equal(await shown(tab), "o]ne t[wo three");
    await click(10, { key: "Control" });
    assert.equal(await shown(tab), "o]ne t[wo th|ree");
    await click(3, { key: "Control" });
    assert.equal(await shown(tab), "one two th|ree");
  });

  it("selects by dragging, and places the cursor on a click in the selection", async () => {
    await open("one two\nthree four");
    await drag(12, 2);
    assert.equal(await shown(tab), "on]e two\nthre[e four");
    await click(5);
    await reaches(tab, "one t|wo\nthree four");
  });

  it("scrolls while a drag is held past the edge, and stops at the release", async () => {
    await open("line\n".repeat(500));
    await tab.page.mouse.move(...(await pointAt(tab, 2)));
    await tab.page.mouse.down();
    await tab.page.mouse.move(40, 260, { steps: 3 });
    await tab.page.waitForFunction(() => view.state.selection.main.head > 600);
    await tab.page.mouse.up();
    assert.deepEqual(
      await tab.run(() => [
        view.state.selection.main.anchor,
        view.scrollDOM.scrollTop > 1000,
        view.inputState.mouse,
      ]),
      [2, true, null],
    );
  });

  it("puts no cursor inside an atomic range", async () => {
    await open(
      "abcdefgh",
      "Q.EditorView.atomicRanges.of(() => Q.Decoration.set(Q.Decoration.mark({}).range(1, 7)))",
    );
    await click(6);
    assert.equal(await shown(tab), "abcdefg|h");
  });

  it("leaves a widget its own events", async () => {
    await open(
      "ab",
      'H.decorationField(Q, [Q.Decoration.widget({widget: H.widget(Q, "widget")}).range(1)]).extension',
    );
    await tab.page.click("[data-widget]");
    await tab.run(() => T.frames());
    assert.equal(await shown(tab), "|ab");
  });

  it("selects in content that cannot be edited", async () => {
    await open("one two", "Q.EditorView.editable.of(false)");
    await drag(1, 6);
    assert.deepEqual([await shown(tab), await tab.run(() => String(getSelection()))], ["o[ne tw]o", "ne tw"]);
  });

  if (tab.browser === "chromium")
    it("moves the selection by dragging it", async () => {
      await open("one two three\nfour and five");
      await tab.run(() => view.dispatch({ selection: { anchor: 4, head: 8 } }));
      await drag(5, 19);
      await reaches(tab, "one three\nfour [two ]and five");
    });

  it("inserts dropped text", async () => {
    await open("one two");
    await dropAt(4, (data) => data.setData("text/plain", "a\r\nb "));
    await reaches(tab, "one [a\nb ]two");
  });

  it("inserts dropped text files, and leaves binary ones out", async () => {
    await open("one two");
    await dropAt(4, (data) =>
      ["first", "\0\0\x01", "second"].forEach((text) => data.items.add(new File([text], "file"))),
    );
    await reaches(tab, "one [first\nsecond]two");
  });
});
