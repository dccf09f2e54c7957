import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { both } from "./support/libraries.js";

const KINDS = ["mark", "mark", "widget", "replace", "line", "block", "blockReplace", "splitting"];

describeInBrowsers("drawing", { globals: both }, (tab) => {
  it("nests marks, widgets and blocks as CodeMirror does", async () => {
    const differences = await tab.run((kinds) => {
      const shape = (block) =>
        Array.isArray(block.type) ? block.type.map(shape) : [block.type, block.from, block.to];
      const differences = [];
      for (let seed = 1; seed <= 400; seed++) {
        const random = T.seeded(seed);
        const doc = H.randomText(random, 30);
        const sets = ["a", "b", "c"].map((set) =>
          H.withoutTwins(H.randomDecorations(random, doc, 3, kinds)).map((one) => ({
            ...one,
            name: set + one.name,
          })),
        );
        const [ours, theirs] = [Q, CM].map((library) => {
          const facets = [
            library.EditorView.outerDecorations,
            library.EditorView.decorations,
            library.EditorView.decorations,
          ];
          const extensions = sets.map((set, index) =>
            facets[index].of(
              library.Decoration.set(
                H.toRanges(library, index > 0 ? set : set.filter(({ kind }) => kind === "mark")),
                true,
              ),
            ),
          );
          const view = new library.EditorView({ doc, extensions });
          const drawn = H.outline(view.contentDOM) + JSON.stringify(view.viewportLineBlocks.map(shape));
          view.destroy();
          return drawn;
        });
        if (ours !== theirs) differences.push({ seed, doc, ours, theirs });
      }
      return differences.slice(0, 2);
    }, KINDS);
    assert.deepEqual(differences, []);
  });

  for (const wrap of [false, true])
    it(`equals a fresh drawing after random edits, decorations, folds and scrolls${wrap ? ", wrapped" : ""}`, async () => {
      const failure = await tab.run(
        async (kinds, wrap) => {
          for (let seed = 1; seed <= 6; seed++) {
            const random = T.seeded(seed);
            const marks = H.decorationField(Q);
            const folds = H.decorationField(Q);
            const extensions = [marks.extension, folds.extension, wrap ? Q.EditorView.lineWrapping : []];
            const view = await T.editor(Q, {
              doc: H.randomText(random, 3000, "abcdefgh  ijklmnop  qrstuvw\n"),
              extensions,
              height: 150,
              width: 200,
            });
            for (let step = 0; step < 50; step++) {
              const text = view.state.doc.toString();
              const near = () => random.between(view.viewport.from, view.viewport.to);
              const from = random.chance(0.7) ? near() : random.between(0, text.length);
              const to = Math.min(text.length, from + random.between(0, random.pick([2, 10, 200])));
              random.pick([
                () =>
                  view.dispatch({
                    changes: { from, to, insert: H.randomText(random, random.between(0, 120)) },
                  }),
                () =>
                  view.dispatch({
                    effects: marks.set.of(H.toRanges(Q, H.randomDecorations(random, text, 150, kinds))),
                  }),
                () =>
                  view.dispatch({
                    effects: folds.set.of(
                      from < to ? [Q.Decoration.replace({ widget: H.widget(Q, "…") }).range(from, to)] : [],
                    ),
                  }),
                () =>
                  view.dispatch({
                    selection: { anchor: from, head: to },
                    scrollIntoView: random.chance(0.5),
                  }),
                () => (view.scrollDOM.scrollTop = random.between(0, view.scrollDOM.scrollHeight)),
              ])();
              view.measure();

              const fresh = new Q.EditorView({ state: view.state });
              fresh.layout.drawn = view.layout.drawn;
              fresh.content.redraw();
              const [kept, drawn] = [view, fresh].map(({ contentDOM }) => H.markup(contentDOM));
              fresh.destroy();
              if (kept !== drawn) return { seed, step, kept, drawn };
              const height = view.contentDOM.getBoundingClientRect().height;
              if (height > 150 && Math.abs(view.contentHeight - height) > 1)
                return { seed, step, height, known: view.contentHeight };
              const box = view.scrollDOM.getBoundingClientRect();
              const [first, last] = [box.top, box.top + view.scrollDOM.clientHeight].map((y) =>
                view.lineBlockAtHeight(y - view.documentTop),
              );
              if (first.from < view.viewport.from || last.to > view.viewport.to)
                return { seed, step, uncovered: true };
            }
            T.reset();
          }
          return null;
        },
        KINDS,
        wrap,
      );
      assert.equal(failure, null);
    });

  it("leaves the DOM of other lines alone in an edit", async () => {
    const touched = await tab.run(async () => {
      const marks = H.decorationField(Q, [Q.Decoration.mark({ class: "m" }).range(1, 20)]);
      await T.editor(Q, { doc: H.lines(6), extensions: marks.extension });
      const observer = new MutationObserver(() => {});
      observer.observe(view.contentDOM, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
      view.dispatch({ changes: { from: 9, insert: "x" } });
      return observer.takeRecords().map(({ type, target }) => `${type} ${target.textContent}`);
    });
    assert.deepEqual(touched, ["characterData lixne 2"]);
  });

  it("keeps an equal widget's DOM, and destroys each widget once", async () => {
    const log = await tab.run(async () => {
      window.widgetLog = [];
      const at = (label, pos) => Q.Decoration.widget({ widget: H.widget(Q, label) }).range(pos);
      const widgets = H.decorationField(Q, [at("a", 1), at("b", 8)]);
      await T.editor(Q, { doc: H.lines(3), extensions: widgets.extension });
      view.dispatch({
        changes: { from: 0, insert: "\n" },
        effects: widgets.set.of([at("a", 2), at("c", 9)]),
      });
      view.dispatch({ effects: widgets.set.of([at("c", 9), at("a", 18)]) });
      view.destroy();
      view.destroy();
      return window.widgetLog.splice(0);
    });
    assert.deepEqual(log, ["draw a", "draw b", "draw c", "destroy b", "destroy c", "destroy a"]);
  });

  it("lets a widget update the DOM of the last one", async () => {
    const result = await tab.run(async () => {
      const calls = [];
      class Counter extends Q.WidgetType {
        constructor(count) {
          super();
          this.count = count;
        }
        toDOM = () => Object.assign(document.createElement("i"), { textContent: this.count });
        updateDOM(dom, view, from) {
          calls.push(from.count);
          dom.textContent = this.count;
          return true;
        }
      }
      const counter = (count) => [Q.Decoration.widget({ widget: new Counter(count) }).range(1)];
      const widgets = H.decorationField(Q, counter(1));
      await T.editor(Q, { doc: "ab", extensions: widgets.extension });
      const dom = view.contentDOM.querySelector("i");
      view.dispatch({ effects: widgets.set.of(counter(2)) });
      return [view.contentDOM.textContent, dom.isConnected, calls];
    });
    assert.deepEqual(result, ["a2b", true, [1]]);
  });

  it("nests block wrappers as CodeMirror does", async () => {
    const differences = await tab.run(() => {
      const differences = [];
      for (let seed = 1; seed <= 200; seed++) {
        const random = T.seeded(seed);
        const doc = H.randomText(random, 30);
        const sets = ["a", "b"].map((set) =>
          H.withoutTwins(H.randomDecorations(random, doc, 2, ["mark"])).map((one) => ({
            ...one,
            name: set + one.name,
          })),
        );
        const blocks = H.randomDecorations(random, doc, 1, ["block"]).filter(({ from }) =>
          sets.flat().every((wrapper) => wrapper.from !== from),
        );
        const [ours, theirs] = [Q, CM].map((library) => {
          const wrap = ({ name, from, to, height }) =>
            library.BlockWrapper.create({
              tagName: "section",
              attributes: { class: name },
              rank: seed % 2 ? height : undefined,
            }).range(from, to);
          const wrappers = sets.map((set) =>
            library.EditorView.blockWrappers.of(library.BlockWrapper.set(set.map(wrap), true)),
          );
          const view = new library.EditorView({
            doc,
            extensions: [wrappers, H.decorationField(library, H.toRanges(library, blocks)).extension],
          });
          const drawn = H.outline(view.contentDOM);
          view.destroy();
          return drawn;
        });
        if (ours !== theirs)
          differences.push({
            doc,
            sets: sets
              .flat()
              .concat(blocks)
              .map(({ name, from, to, height, side }) => [name, from, to, height, side].join())
              .join(" "),
            ours,
            theirs,
          });
      }
      return differences.length ? [differences.length, ...differences.slice(0, 4)] : [];
    });
    assert.deepEqual(differences, []);
  });

  it("counts the padding of block wrappers", async () => {
    const result = await tab.run(async () => {
      const wrapper = (from, to) =>
        Q.BlockWrapper.create({ tagName: "section", attributes: { style: "padding: 7px 0" } }).range(
          from,
          to,
        );
      await T.editor(Q, {
        doc: H.lines(6),
        extensions: Q.EditorView.blockWrappers.of(Q.BlockWrapper.set([wrapper(7, 15), wrapper(35, 41)])),
      });
      const hits = [0, 7, 14, 21, 28, 35].map((pos) =>
        view.posAtCoords({ x: 0, y: view.coordsAtPos(pos).top + 3 }),
      );
      return [Math.abs(view.contentHeight - view.contentDOM.offsetHeight) < 1, hits];
    });
    assert.deepEqual(result, [true, [0, 7, 14, 21, 28, 35]]);
  });

  it("refuses block decorations from a plugin, saying where they belong", async () => {
    const message = await tab.run(() => {
      const block = Q.Decoration.set(
        Q.Decoration.widget({ widget: H.widget(Q, "w", 10), block: true }).range(0),
      );
      try {
        T.track(new Q.EditorView({ doc: "a", extensions: Q.EditorView.decorations.of(() => block) }));
      } catch (error) {
        return error.message;
      }
    });
    assert.match(message, /Block decorations .* state field/);
  });

  it("draws a few screens of a large document, and all of it on request or in print", async () => {
    const counts = await tab.run(async () => {
      const count = () => view.contentDOM.querySelectorAll(".cm-line").length;
      const whole = new Q.Compartment();
      await T.editor(Q, {
        doc: `${"x".repeat(20000)}\n${H.lines(1999)}`,
        height: 200,
        extensions: whole.of([]),
      });
      const counts = [count() < 100];
      dispatchEvent(new Event("beforeprint"));
      counts.push(count(), view.contentDOM.firstChild.textContent.length);
      dispatchEvent(new Event("afterprint"));
      counts.push(count() < 100);
      view.dispatch({ effects: whole.reconfigure(Q.renderWholeDocument()) });
      return [...counts, count()];
    });
    assert.deepEqual(counts, [true, 2000, 20000, true, 2000]);
  });

  it("shows markup in the document as text", async () => {
    const doc = '</div><img src="x" onerror="alert(1)">';
    assert.equal(await tab.run(async (doc) => (await T.editor(Q, { doc })).contentDOM.textContent, doc), doc);
  });
});
