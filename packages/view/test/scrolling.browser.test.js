import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { quoin } from "./support/libraries.js";

describeInBrowsers("scrolling", { globals: quoin }, (tab) => {
  for (const height of [200, undefined]) {
    const by = height ? "its own scroller" : "the window";

    it(`shows any position of a wrapped document, scrolled by ${by}`, async () => {
      const missed = await tab.run(async (height) => {
        const random = T.seeded(1);
        await T.editor(Q, {
          doc: H.lines(5000, () => "word ".repeat(random.pick([0, 2, 80]))),
          extensions: Q.EditorView.lineWrapping,
          height,
          width: 300,
        });
        const missed = [];
        for (const y of ["nearest", "start", "center", "end"])
          for (const pos of [
            view.state.doc.length,
            0,
            ...[1, 2, 3].map(() => random.between(0, view.state.doc.length)),
          ]) {
            view.dispatch({ effects: Q.EditorView.scrollIntoView(pos, { y }) });
            await T.frames(1);
            if (!H.isVisible(view, pos)) missed.push([y, pos]);
          }
        return missed;
      }, height);
      assert.deepEqual(missed, []);
    });

    it(`holds still when heights above change, scrolled by ${by}`, async () => {
      const shifts = await tab.run(async (height) => {
        const blocks = H.decorationField(Q);
        await T.editor(Q, { doc: H.lines(3000), extensions: blocks.extension, height });
        let pos = view.state.doc.line(2990).from;
        view.dispatch({ effects: Q.EditorView.scrollIntoView(pos, { y: "center" }) });
        await T.frames();
        const start = view.coordsAtPos(pos).top;
        const near = view.viewport.from + 30;
        const tall = Q.Decoration.widget({ widget: H.widget(Q, "w", 300), block: true }).range(
          view.state.doc.lineAt(near).from,
        );
        const shifts = [];
        for (const spec of [
          { effects: blocks.set.of([tall]) },
          { changes: { from: 0, insert: "\n".repeat(500) } },
          { changes: { from: 0, to: 9000 } },
        ]) {
          const tr = view.state.update(spec);
          view.dispatch(tr);
          pos = tr.changes.mapPos(pos);
          await T.frames(3);
          shifts.push(Math.abs(view.coordsAtPos(pos)?.top - start) <= 1.5);
        }
        return shifts;
      }, height);
      assert.deepEqual(shifts, [true, true, true]);
    });
  }

  it("moves text by just the distance scrolled, up through lines that were only estimated", async () => {
    const jumps = await tab.run(async () => {
      const random = T.seeded(2);
      await T.editor(Q, {
        doc: H.lines(2000, () => "word ".repeat(random.pick([1, 1, 40]))),
        extensions: Q.EditorView.lineWrapping,
        height: 300,
        width: 300,
      });
      view.dispatch({ effects: Q.EditorView.scrollIntoView(view.state.doc.length) });
      await T.frames();
      const jumps = [];
      for (let step = 0; step < 25; step++) {
        const pos = view.posAtCoords({ x: 20, y: 50 });
        const before = view.coordsAtPos(pos).top;
        view.scrollDOM.scrollTop -= 150;
        await T.frames();
        const moved = view.coordsAtPos(pos).top - before;
        if (Math.abs(moved - 150) > 1.5) jumps.push(moved);
      }
      return jumps;
    });
    assert.deepEqual(jumps, []);
  });

  it("puts a position at the start, centre or end, with its margin", async () => {
    const offsets = await tab.run(async () => {
      await T.editor(Q, { doc: H.lines(1000), height: 200 });
      const box = view.scrollDOM.getBoundingClientRect();
      return ["start", "center", "end"].map((y) => {
        view.dispatch({ effects: Q.EditorView.scrollIntoView(4000, { y, yMargin: 20 }) });
        const { top, bottom } = view.coordsAtPos(4000);
        return {
          start: top - box.top - 20,
          center: (top + bottom - box.top - box.bottom) / 2,
          end: box.bottom - bottom - 20,
        }[y];
      });
    });
    assert.ok(
      offsets.every((offset) => Math.abs(offset) <= 1),
      String(offsets),
    );
  });

  it("lets a scroll handler take over", async () => {
    const result = await tab.run(async () => {
      const calls = [];
      await T.editor(Q, {
        doc: H.lines(1000),
        height: 200,
        extensions: Q.EditorView.scrollHandler.of((view, range, { y }) => calls.push([range.head, y]) > 0),
      });
      view.dispatch({ selection: { anchor: 4000 }, scrollIntoView: true });
      await T.frames();
      return [calls, view.scrollDOM.scrollTop];
    });
    assert.deepEqual(result, [[[4000, "nearest"]], 0]);
  });

  it("restores a snapshot in a new editor", async () => {
    const [before, after] = await tab.run(async () => {
      const config = {
        doc: H.lines(3000, (index) => "word ".repeat(index % 30)),
        extensions: Q.EditorView.lineWrapping,
        height: 200,
        width: 300,
      };
      const place = () => {
        const pos = view.posAtCoords({ x: 20, y: 60 });
        return [pos, Math.round(view.coordsAtPos(pos).top / 2)];
      };
      await T.editor(Q, config);
      view.scrollDOM.scrollTop = 20007;
      await T.frames(3);
      const [before, scrollTo] = [place(), view.scrollSnapshot()];
      T.reset();
      await T.editor(Q, { ...config, scrollTo });
      return [before, place()];
    });
    assert.equal(after[0], before[0]);
    assert.ok(Math.abs(after[1] - before[1]) <= 1);
  });

  it("reaches every part of a document taller than the browser's largest element", async () => {
    const result = await tab.run(async () => {
      await T.editor(Q, { doc: "x\n".repeat(3_000_000), height: 300 });
      const { length } = view.state.doc;
      view.scrollDOM.scrollTop = view.scrollDOM.scrollHeight;
      await T.frames(3);
      const atEnd = H.isVisible(view, length);
      view.dispatch({
        selection: { anchor: 4_000_000 },
        effects: Q.EditorView.scrollIntoView(4_000_000, { y: "center" }),
      });
      await T.frames();
      const inMiddle = H.isVisible(view, 4_000_000);
      const jumps = [];
      for (let step = 0; step < 10; step++) {
        const pos = view.posAtCoords({ x: 20, y: 250 });
        const before = view.coordsAtPos(pos).top;
        view.scrollDOM.scrollTop += 200;
        await T.frames();
        const moved = before - view.coordsAtPos(pos)?.top;
        if (!(Math.abs(moved - 200) <= 2)) jumps.push(moved);
      }
      return [atEnd, inMiddle, jumps];
    });
    assert.deepEqual(result, [true, true, []]);
  });

  for (const wrap of [false, true])
    it(`draws only a window of a huge ${wrap ? "wrapped" : "unwrapped"} line, wherever one scrolls or types`, async () => {
      const result = await tab.run(async (wrap) => {
        const doc = `first\n${H.lines(200_000, (index) => `w${index}`).replaceAll("\n", " ")}\nlast`;
        await T.editor(Q, {
          doc,
          extensions: wrap ? Q.EditorView.lineWrapping : [],
          height: 200,
          width: 400,
        });
        const faults = [];
        const check = (step) => {
          const y = wrap ? 100 : view.documentTop + view.lineBlockAt(10).top + 5;
          if (view.contentDOM.textContent.length > 12_000) faults.push(`${step}: too much is drawn`);
          for (const x of [30, 350])
            if (document.elementFromPoint(x, y).matches(".cm-lineGap"))
              faults.push(`${step}: a gap is in view`);
        };
        const axis = wrap ? "scrollTop" : "scrollLeft";
        view.scrollDOM[axis] = (wrap ? view.scrollDOM.scrollHeight : view.scrollDOM.scrollWidth) / 3;
        await T.frames(3);
        check("jump");
        for (let step = 0; step < 30; step++) {
          const pos = view.posAtCoords({ x: 200, y: wrap ? 100 : 35 });
          const before = view.coordsAtPos(pos);
          const distance = (step < 15 ? 1 : -1) * (wrap ? 90 : 380);
          view.scrollDOM[axis] += distance;
          await T.frames();
          const moved = wrap
            ? before.top - view.coordsAtPos(pos).top
            : before.left - view.coordsAtPos(pos).left;
          if (Math.abs(moved - distance) > (wrap ? 20 : 2)) faults.push(`step ${step} moved ${moved}`);
          check(`step ${step}`);
        }
        for (const anchor of [doc.length - 5, 900_000]) {
          view.dispatch({ selection: { anchor }, scrollIntoView: true });
          await T.frames();
          if (!H.isVisible(view, anchor)) faults.push(`${anchor} is not in view`);
        }
        return faults;
      }, wrap);
      assert.deepEqual(result, []);
      await tab.type("typed");
      assert.deepEqual(
        await tab.run(() => [view.state.sliceDoc(900_000, 900_005), H.isVisible(view, 900_005)]),
        ["typed", true],
      );
    });

  for (const wrap of [false, true])
    it(`jumps along a huge ${wrap ? "wrapped" : "unwrapped"} line at once, and holds still under typing`, async () => {
      const faults = await tab.run(async (wrap) => {
        const doc = "some words ".repeat(400_000);
        await T.editor(Q, {
          doc,
          extensions: wrap ? Q.EditorView.lineWrapping : [],
          height: 200,
          width: 400,
        });
        const faults = [];
        for (const head of [2_000_000, 0, 2_000_000, doc.length, 1_000_000]) {
          view.dispatch({
            selection: { anchor: view.state.selection.main.head, head },
            scrollIntoView: true,
          });
          view.measure();
          if (!H.isVisible(view, head)) faults.push(`${head} is not in view`);
        }
        const pos = 3_000_000;
        view.dispatch({
          selection: { anchor: pos },
          effects: Q.EditorView.scrollIntoView(pos, { x: "center", y: "center" }),
        });
        const start = view.coordsAtPos(pos, -1);
        for (let count = 1; count <= 10; count++) {
          view.dispatch(view.state.replaceSelection("x"), { scrollIntoView: true });
          const { left, top } = view.coordsAtPos(pos, -1);
          if (Math.abs(top - start.top) > 1 || (!wrap && Math.abs(left - start.left) > 1))
            faults.push(`key ${count} moved the text`);
        }
        return faults;
      }, wrap);
      assert.deepEqual(faults, []);
    });

  it("notices a line that an edit makes taller, though the content keeps its size", async () => {
    const [before, after, drawn] = await tab.run(async () => {
      const large = Q.Decoration.mark({ attributes: { style: "font-size: 40px" } });
      const extensions = Q.EditorView.decorations.of(({ state }) =>
        state.sliceDoc(0, 1) === "#" ? Q.Decoration.set(large.range(0, 1)) : Q.Decoration.none,
      );
      await T.editor(Q, { doc: "one\ntwo", extensions, height: 300 });
      const before = view.lineBlockAt(0).height;
      view.dispatch({ changes: { from: 0, insert: "#" } });
      await T.frames();
      return [before, view.lineBlockAt(0).height, view.contentDOM.firstChild.getBoundingClientRect().height];
    });
    assert.ok(after > before + 10, `${before} became ${after}`);
    assert.ok(Math.abs(after - drawn) < 0.1, `${after} is not ${drawn}`);
  });

  it("opens 10 MB, and takes typing at its end", async () => {
    await tab.run(() =>
      T.editor(Q, {
        doc: "Ten megabytes of text, in lines of fifty letters.\n".repeat(200_000),
        height: 300,
        extensions: [Q.lineNumbers(), Q.keymap.of(Q.defaultKeymap)],
      }).then(() => {}),
    );
    await tab.press("Control+End");
    await tab.type("end");
    assert.deepEqual(await tab.run(() => [view.state.sliceDoc(10_000_000), H.isVisible(view, 10_000_003)]), [
      "end",
      true,
    ]);
  });
});
