/* global F, copied, isComplete, searchable */
import assert from "node:assert/strict";
import { assertNear, describeFeature } from "./suite.js";

describeFeature("findInPage", { reload: true }, (tab) => {
  beforeEach(() =>
    tab.run(() => {
      window.copied = () => F.all(".cm-findInPage > * > *");
      /** The lines that the browser can search, in the order in which it meets them. */
      window.searchable = () => F.texts(".cm-findInPage > * > *, .cm-line").filter((text) => text.trim());
      window.isComplete = () => searchable().join("\n") === view.state.doc.toString();
    }),
  );

  it("offers each line once and in order, through scrolling and edits", async () => {
    const hidden = await tab.run(async () => {
      await T.editor(Q, { doc: F.lines(5000), height: 200, extensions: Q.findInPage() });
      await F.until(isComplete);
      await F.dispatch({ selection: { anchor: 20_000 }, scrollIntoView: true });
      await F.until(isComplete);
      const untouched = copied().at(-1);
      view.dispatch({
        changes: [
          { from: 3, insert: "<b>" },
          { from: 30_000, to: 30_100, insert: "new" },
        ],
      });
      await F.until(isComplete);
      return [
        untouched.isConnected,
        [...new Set(copied().map((line) => line.hidden))],
        view.scrollDOM.scrollWidth === view.scrollDOM.clientWidth,
      ];
    });
    assert.deepEqual(hidden, [true, ["until-found"], true]);
  });

  it("reaches no further than maxLength, round the viewport", async () => {
    const [first, last] = await tab.run(async () => {
      await T.editor(Q, {
        doc: F.lines(9000, (number) => String(number).padStart(9, "0")),
        height: 200,
        extensions: Q.findInPage({ maxLength: 10_000 }),
      });
      await F.dispatch({ selection: { anchor: 50_000 }, scrollIntoView: true });
      await F.until(() => Number(copied()[0]?.textContent) > 4000);
      return [copied()[0], copied().at(-1)].map((line) => Number(line.textContent));
    });
    assert.ok(first < 4600 && last > 5400 && last - first <= 1001, `${first}–${last}`);
  });

  it("reaches the undrawn parts of a huge line", async () => {
    await tab.run(async () => {
      await T.editor(Q, {
        doc: `${"word ".repeat(20_000)}needle ${"word ".repeat(20_000)}`,
        height: 200,
        extensions: Q.findInPage(),
      });
      const piece = await F.until(() => copied().find((line) => line.textContent.includes("needle")));
      piece.dispatchEvent(new Event("beforematch", { bubbles: true }));
      piece.hidden = piece.parentNode.hidden = false;
      await T.frames();
    });
    assert.ok(await tab.run(() => view.scrollDOM.scrollLeft > 90_000 * view.defaultCharacterWidth));
  });

  if (tab.browser === "firefox")
    it("lets the browser step through matches in order, skipping none that scroll in", async () => {
      const wanted = [700, 1400, 1401, 1425, 2800];
      await tab.run(async (wanted) => {
        const doc = F.lines(3000, (number) => (wanted.includes(number) ? "needle" : `line ${number}`));
        await T.editor(Q, { doc, height: 200, extensions: Q.findInPage() });
        await F.until(isComplete);
        view.contentDOM.blur();
      }, wanted);
      const centred = [];
      while (centred.length < wanted.length)
        centred.push(
          await tab.run(async () => {
            window.find("needle");
            await F.until(() => !getSelection().anchorNode.parentNode.hidden && copied().length === 3000);
            return view.state.doc.lineAt(view.lineBlockAtHeight(view.scrollDOM.scrollTop + 96).from).number;
          }),
        );
      assert.deepEqual(centred, wanted);
    });

  it("scrolls to what the browser finds, lays it over the real text, and takes over its selection", async () => {
    await tab.run(async (browser) => {
      const doc = F.lines(3000, (number) => (number === 2000 ? "a rare needle here" : `line ${number}`));
      await T.editor(Q, { doc, height: 200, extensions: [Q.lineNumbers(), Q.findInPage()] });
      await F.until(isComplete);
      view.contentDOM.blur();
      // No test can reach the find bar. These go through the same search, each in its browser.
      if (browser === "firefox") window.find("needle");
      else location.hash = ":~:text=needle";
    }, tab.browser);
    await tab.until(() => view.contentDOM.textContent.includes("needle"));
    const [ghost, real, inView] = await tab.run(async () => {
      await T.frames(3);
      const range = new Range();
      const text = copied().find((line) => !line.hidden).firstChild;
      range.setStart(text, 7);
      range.setEnd(text, 13);
      const { left, top } = range.getBoundingClientRect();
      const real = view.coordsAtPos(view.state.doc.line(2000).from + 7);
      getSelection().removeAllRanges();
      await T.frames();
      getSelection().setBaseAndExtent(text, 7, text, 13);
      return [[left, top], [real.left, real.top], real.top > 0 && real.bottom < 210];
    });
    assertNear([ghost, inView], [real, true]);
    await tab.until(() => view.hasFocus);
    await tab.type("pin");
    await tab.until(() => view.state.doc.line(2000).text === "a rare pin here" && isComplete());
  });
});
