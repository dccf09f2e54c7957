/* global F, L */
import assert from "node:assert/strict";
import { describeFeature } from "./suite.js";

describeFeature("Rectangular selection", {}, (tab) => {
  const start = (doc) =>
    tab.run(async (doc) => {
      const extensions = [
        L.rectangularSelection(),
        L.crosshairCursor(),
        L.drawSelection(),
        L.EditorState.allowMultipleSelections.of(true),
      ];
      await T.editor(L, { doc, extensions });
    }, doc);

  async function altDrag(from, to, beyond = 0) {
    const { mouse, keyboard } = tab.page;
    const [x, y] = await tab.run((pos) => F.pointAt(pos), to);
    await keyboard.down("Alt");
    await tab.pointAt(from);
    await mouse.down();
    await mouse.move(x + beyond, y, { steps: 3 });
    await mouse.up();
    await keyboard.up("Alt");
    return tab.run(() =>
      view.state.selection.ranges.map(({ anchor, head }) => `${anchor}-${head}`).join(" "),
    );
  }

  const DOC = "0123456789\nab\n\tcdefgh\n\n0123456789\nxyz";
  for (const [name, ...drag] of [
    ["downwards", 3, 30],
    ["backwards", 30, 3],
    ["past a line's end", 5, 37, 40],
    ["without width", 5, 28],
  ])
    it(`selects CodeMirror's ranges over tabs and short lines: ${name}`, async () => {
      const ranges = await tab.compare(async () => {
        await start(DOC);
        return altDrag(...drag);
      });
      assert.ok(ranges.split(" ").length > 2);
    });

  it("works far into huge lines", async () => {
    await tab.run(() => void (window.L = Q));
    await start(Array(3).fill("x".repeat(100_000)).join("\n"));
    await tab.run(() =>
      F.dispatch({ effects: Q.EditorView.scrollIntoView(50_000, { x: "center" }) }).then(() => T.frames()),
    );
    const ranges = (await altDrag(50_000, 250_012)).split(" ");
    assert.deepEqual(ranges, ["50000-50010", "150001-150011", "250002-250012"]);
  });

  it("shows a crosshair while Alt is held", async () => {
    await tab.run(() => void (window.L = Q));
    await start(DOC);
    const cursor = () => tab.run(() => getComputedStyle(view.contentDOM).cursor);
    await tab.page.keyboard.down("Alt");
    assert.equal(await cursor(), "crosshair");
    await tab.page.keyboard.up("Alt");
    assert.notEqual(await cursor(), "crosshair");
  });
});
