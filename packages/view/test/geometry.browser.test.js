import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { both } from "./support/libraries.js";

const ALPHABETS = { plain: "abcdefg  hij\t.,\n", "mixed directions": "abc אבג  دهو 12.()\n" };

describeInBrowsers("geometry", { globals: both }, (tab) => {
  for (const [name, alphabet] of Object.entries(ALPHABETS))
    for (const dir of ["ltr", "rtl"])
      it(`orders and moves through ${name} text in an ${dir} editor as CodeMirror does`, async () => {
        const differences = await tab.run(
          async (alphabet, dir) => {
            const views = [];
            for (const library of [Q, CM])
              views.push(
                await T.editor(library, { extensions: library.EditorView.contentAttributes.of({ dir }) }),
              );
            const differences = [];
            for (let seed = 1; seed <= 150; seed++) {
              const doc = H.randomText(T.seeded(seed), 14, alphabet.replace("\t", ""));
              const [ours, theirs] = [Q, CM].map((library, index) => {
                const view = views[index];
                view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: doc } });
                const walk = (move, forward) => {
                  const heads = [];
                  let cursor = view.visualLineSide(
                    view.state.doc.line(forward ? 1 : view.state.doc.lines),
                    !forward,
                  );
                  for (let step = 0; step < 16; step++)
                    heads.push((cursor = view[move](cursor, forward)).head);
                  return heads.join();
                };
                const spans = view
                  .bidiSpans(view.state.doc.line(1))
                  .map(({ from, to, level }) => `${from}-${to}:${level}`);
                return [
                  spans.join(),
                  walk("moveByChar", true),
                  walk("moveByChar", false),
                  walk("moveByGroup", true),
                  walk("moveByGroup", false),
                ];
              });
              const at = ours.findIndex((result, index) => result !== theirs[index]);
              const { from, length } = views[0].state.doc.line(1);
              const inOrder = views[0].bidiSpans(views[0].state.doc.line(1)).flatMap((span) => {
                const offsets = Array.from({ length: span.to - span.from }, (_, index) => span.from + index);
                return (span.dir === Q.Direction.RTL) === (dir === "rtl") ? offsets : offsets.reverse();
              });
              const left = (offset) => views[0].coordsForChar(from + offset).left * (dir === "rtl" ? -1 : 1);
              const onScreen = Array.from({ length }, (_, index) => index).sort((a, b) => left(a) - left(b));
              if (String(inOrder) !== String(onScreen))
                differences.push({ doc: escape(doc), inOrder, onScreen });
              // Where CodeMirror orders brackets otherwise than the browser shows them, we go by the browser.
              else if (at > 0 || (at === 0 && !/\(.*\)/.test(doc)))
                differences.push({ doc: escape(doc), at, ours: ours[at], theirs: theirs[at] });
            }
            return differences.length ? [differences.length, ...differences.slice(0, 4)] : [];
          },
          alphabet,
          dir,
        );
        assert.deepEqual(differences, []);
      });

  for (const wrap of [false, true])
    it(`finds coordinates and positions as CodeMirror does${wrap ? ", wrapped" : ""}`, async () => {
      const differences = await tab.run(
        async (alphabet, wrap) => {
          const differences = [];
          for (let seed = 1; seed <= 12; seed++) {
            const random = T.seeded(seed);
            const doc = H.randomText(random, 90, alphabet);
            const decorations = H.randomDecorations(random, doc, seed % 2 ? 8 : 0, ["mark", "line", "block"]);
            const points = Array.from({ length: 40 }, () => ({
              x: random.between(0, 140) + 0.25,
              y: random.between(0, 260) + 0.25,
            }));
            const results = [];
            const [aims, middles] = [new Map(), []];
            for (const library of [Q, CM]) {
              const extensions = [
                H.decorationField(library, H.toRanges(library, decorations)).extension,
                wrap ? library.EditorView.lineWrapping : [],
              ];
              await T.editor(library, { doc, extensions, width: 100 });
              const found = new Map();
              for (let pos = 0; pos <= doc.length; pos++) {
                for (const side of [-1, 1]) {
                  const { left, top } = view.coordsAtPos(pos, side);
                  const cursor = library.EditorSelection.cursor(pos, side);
                  found.set(`coords ${pos} ${side}`, `${Math.round(left)} ${Math.round(top)}`);
                  for (const forward of [true, false]) {
                    aims.set(`vertical ${pos} ${side} ${forward}`, left);
                    found.set(
                      `vertical ${pos} ${side} ${forward}`,
                      view.moveVertically(cursor, forward).head,
                    );
                    found.set(
                      `boundary ${pos} ${side} ${forward}`,
                      view.moveToLineBoundary(cursor, forward).head,
                    );
                  }
                }
                const box = view.coordsForChar(pos);
                middles[pos] = box && (box.left + box.right) / 2;
                const { node, offset } = view.domAtPos(pos);
                found.set(`dom ${pos}`, view.posAtDOM(node, offset));
              }
              for (const point of points) found.set(`pos ${point.x} ${point.y}`, view.posAtCoords(point));
              for (const { x, y } of points) aims.set(`pos ${x} ${y}`, x);
              results.push(found);
              T.reset();
            }
            for (const [key, ours] of results[0]) {
              const theirs = results[1].get(key) ?? ours;
              const tie =
                Math.abs(ours - theirs) === 1 &&
                Math.abs(aims.get(key) - middles[Math.min(ours, theirs)]) < 0.05;
              if (ours !== theirs && !tie) differences.push(`${seed} ${key}: ${ours} / ${theirs}`);
            }
          }
          return differences.length ? [differences.length, ...differences.slice(0, 25)] : [];
        },
        ALPHABETS.plain,
        wrap,
      );
      assert.deepEqual(differences, []);
    });

  it("steps over a replaced range of several lines, never into it", async () => {
    const heads = await tab.run(async () => {
      const heads = [];
      for (const block of [true, false]) {
        const replaced = Q.Decoration.replace({ widget: H.widget(Q, "w", block ? 50 : 0), block }).range(
          7,
          27,
        );
        await T.editor(Q, { doc: H.lines(6), extensions: H.decorationField(Q, [replaced]).extension });
        for (const [start, forward] of [
          [3, true],
          [31, false],
        ])
          heads.push(view.moveVertically(Q.EditorSelection.cursor(start), forward).head);
      }
      return heads;
    });
    assert.deepEqual(heads, [31, 3, 27, 27]);
  });

  it("steps over atomic ranges", async () => {
    const heads = await tab.run(async () => {
      const atoms = Q.Decoration.set(Q.Decoration.mark({}).range(1, 4));
      await T.editor(Q, { doc: "abcde\nabcde", extensions: Q.EditorView.atomicRanges.of(() => atoms) });
      const { cursor } = Q.EditorSelection;
      return [
        view.moveByChar(cursor(1), true),
        view.moveByChar(cursor(4), false),
        view.moveVertically(cursor(8), false),
      ].map(({ head }) => head);
    });
    assert.deepEqual(heads, [4, 1, 1]);
  });

  it("follows isolates and the direction of each line", async () => {
    const [ours, theirs] = await tab.run(async () => {
      const results = [];
      for (const library of [Q, CM]) {
        const { Decoration, EditorView, Direction } = library;
        const isolate = Decoration.mark({
          attributes: { style: "direction: ltr; unicode-bidi: isolate" },
          bidiIsolate: Direction.LTR,
        });
        const marks = Decoration.set(isolate.range(7, 12));
        const rtl = Decoration.set(Decoration.line({ attributes: { dir: "rtl" } }).range(4));
        const extensions = [
          EditorView.decorations.of(marks),
          EditorView.decorations.of(rtl),
          EditorView.bidiIsolatedRanges.of(marks),
          EditorView.perLineTextDirection.of(true),
        ];
        await T.editor(library, { doc: "abc\nאב <a ג> דה", extensions });
        results.push([
          view.textDirectionAt(0),
          view.textDirectionAt(5),
          view.bidiSpans(view.state.doc.line(2)).map(({ from, to, level }) => [from, to, level]),
        ]);
      }
      return results;
    });
    assert.deepEqual(ours, theirs);
    assert.equal(ours[1], 1);
  });

  const places = {
    "scaled by CSS": () => {
      const parent = document.body.appendChild(document.createElement("div"));
      parent.style.cssText = "transform: scale(0.5, 1.5); transform-origin: 0 0";
      return parent;
    },
    "in a shadow root": () =>
      document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" }),
    "in an iframe": async () => {
      const frame = Object.assign(document.createElement("iframe"), {
        srcdoc: "<body>",
        width: 500,
        height: 400,
      });
      await new Promise((resolve) => document.body.appendChild(frame).addEventListener("load", resolve));
      return frame.contentDocument.body;
    },
  };
  for (const [name, makeParent] of Object.entries(places))
    it(`measures, scrolls and takes typing ${name}`, async () => {
      const result = await tab.run(async (makeParent) => {
        const parent = await (0, eval)(makeParent)();
        await T.editor(Q, { doc: H.lines(3000), parent, height: 200 });
        const { from } = view.state.doc.line(2000);
        view.dispatch({ selection: { anchor: from + 2 }, scrollIntoView: true });
        await T.frames(3);
        const rect = view.coordsAtPos(from + 2);
        const line = view.domAtPos(from).node.parentNode.getBoundingClientRect();
        const block = view.lineBlockAt(from);
        const isClose = (a, b) => Math.abs(a - b) < 1;
        return [
          H.isVisible(view, from + 2),
          view.posAtCoords({ x: rect.left, y: rect.top + 2 }) - from,
          isClose(block.top + view.documentTop, line.top),
          isClose(block.height, line.height),
          getComputedStyle(view.contentDOM).whiteSpace,
        ];
      }, String(makeParent));
      assert.deepEqual(result, [true, 2, true, true, "pre"]);
      await tab.type("x");
      await tab.press("ArrowRight");
      await tab.type("y");
      assert.equal(await tab.run(() => view.state.doc.line(2000).text), "lixnye 2000");
    });

  it("measures an editor once it is shown, and scrolls where it was asked to", async () => {
    const result = await tab.run(async () => {
      document.body.style.display = "none";
      await T.editor(Q, { doc: H.lines(2000), height: 200, scrollTo: Q.EditorView.scrollIntoView(10000) });
      const hidden = view.inView;
      document.body.style.display = "";
      await H.until(() => view.inView);
      return [hidden, H.isVisible(view, 10000)];
    });
    assert.deepEqual(result, [false, true]);
  });

  it("follows a change of width or of font", async () => {
    const heights = await tab.run(async () => {
      const parent = document.body.appendChild(document.createElement("div"));
      await T.editor(Q, { doc: "word ".repeat(60), parent, extensions: Q.EditorView.lineWrapping });
      const agrees = () =>
        Math.abs(view.lineBlockAt(0).height - view.contentDOM.firstChild.getBoundingClientRect().height) <
        0.1;
      const heights = [view.lineBlockAt(0).height];
      for (const style of ["width: 200px", "width: 200px; font-size: 30px"]) {
        parent.style.cssText = style;
        await H.until(agrees);
        heights.push(view.lineBlockAt(0).height);
      }
      return heights;
    });
    assert.ok(heights[0] < heights[1] && heights[1] < heights[2], String(heights));
  });

  it("measures again when a font has loaded", async () => {
    const [before, after] = await tab.run(async () => {
      await T.editor(Q, {
        doc: "text",
        extensions: Q.EditorView.theme({ ".cm-content": { fontFamily: "Late, monospace" } }),
      });
      const before = view.defaultCharacterWidth;
      const face = new FontFace("Late", 'local("DejaVu Sans"), local("Arial"), local("Liberation Sans")', {
        sizeAdjust: "200%",
      });
      document.fonts.add(face);
      await face.load();
      await H.until(() => view.defaultCharacterWidth !== before);
      document.fonts.delete(face);
      return [before, view.defaultCharacterWidth];
    });
    assert.ok(after > before * 1.3, `${before} → ${after}`);
  });
});
