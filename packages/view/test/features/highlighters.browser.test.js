/* global F, L, matcher */
import assert from "node:assert/strict";
import { assertNear, describeFeature } from "./suite.js";

describeFeature("Highlighters", {}, (tab) => {
  before(() =>
    tab.run(() => {
      window.matcher = (library, config) => {
        const decorator = new library.MatchDecorator(config);
        const create = (view) => ({
          decorator,
          set: decorator.createDeco(view),
          update(update) {
            this.set = decorator.updateDeco(update, this.set);
          },
        });
        return library.ViewPlugin.define(create, { decorations: ({ set }) => set });
      };
    }),
  );

  it("replace the special characters that CodeMirror does, with the same symbols and words", async () => {
    await tab.same(async () => {
      const ranges = [
        [0, 0x100],
        [0x610, 0x620],
        [0x2000, 0x2070],
        [0xfef0, 0x10000],
      ];
      const codes = ranges.flatMap(([from, to]) =>
        Array.from({ length: to - from }, (_, index) => from + index),
      );
      const phrases = L.EditorState.phrases.of({ "Control character": "Steuerzeichen" });
      const doc = L.Text.of([String.fromCharCode(...codes)]);
      await T.editor(L, { doc, extensions: [phrases, L.highlightSpecialChars()] });
      return F.all(".cm-specialChar").map(
        (dom) => `${view.posAtDOM(dom)} ${dom.textContent} ${dom.title} ${dom.ariaLabel}`,
      );
    });
  });

  it("draw added characters, tabs and custom symbols as CodeMirror does", async () => {
    await tab.same(async () => {
      const render = (code, description, symbol) => F.element("i", `${code}|${description}|${symbol}`);
      await T.editor(L, {
        doc: "a\tb\u00a0\x01😀",
        extensions: L.highlightSpecialChars({ render, addSpecialChars: /[\t\u00a0😀]/u }),
      });
      return [
        F.outline(view.contentDOM),
        F.box(".cm-tab").right - F.box(".cm-tab").left > 2.5 * view.defaultCharacterWidth,
      ];
    });
  });

  it("mark whitespace, trailing whitespace and active lines as CodeMirror does, through typing", async () => {
    await tab.compare(async () => {
      await tab.run(async () => {
        const { cursor, range, create } = L.EditorSelection;
        const extensions = [
          L.highlightWhitespace(),
          L.highlightTrailingWhitespace(),
          L.highlightActiveLine(),
          L.EditorState.allowMultipleSelections.of(true),
        ];
        await T.editor(L, {
          doc: "a b \t\n\tc\n  \nd e",
          selection: create([cursor(5), range(7, 13)]),
          extensions,
        });
      });
      const seen = [];
      for (const text of ["", "x", " "]) {
        await tab.type(text);
        seen.push(await tab.run(() => T.frames().then(() => F.outline(view.contentDOM))));
      }
      return seen;
    });
  });

  for (const boundary of [false, true])
    it(`a MatchDecorator's updates equal a fresh search${boundary ? ", with a boundary" : ""}`, async () => {
      const faults = await tab.run(async (boundary) => {
        const plugin = matcher(Q, {
          regexp: /\bab+\b|c{2,}/g,
          decoration: Q.Decoration.mark({ class: "m" }),
          boundary: boundary ? /\s/ : undefined,
        });
        await T.editor(Q, { doc: F.lines(300, () => "ab abb cc cab"), height: 200, extensions: plugin });
        const random = T.seeded(5).fraction;
        const pick = (count) => Math.floor(random() * count);
        const inView = (set) => {
          const found = [];
          for (const { from, to } of view.visibleRanges)
            set.between(from, to, (...range) => void found.push(range.slice(0, 2)));
          return found.join(" ");
        };
        const faults = [];
        for (let step = 0; step < 400; step++) {
          const edit = (from) => ({
            from,
            to: from + pick(4),
            insert: Array.from({ length: pick(4) }, () => "abbcc \n"[pick(7)]).join(""),
          });
          view.dispatch({
            changes: [edit(view.viewport.from + pick(300)), edit(view.viewport.to - 8 + pick(12))],
          });
          if (step % 100 === 99) await F.scrollTo(pick(2000));
          const { set, decorator } = view.plugin(plugin);
          if (inView(set) !== inView(decorator.createDeco(view))) faults.push(step);
        }
        return faults;
      }, boundary);
      assert.deepEqual(faults, []);
    });

  it("a MatchDecorator searches only a slice of a huge line", async () => {
    const [calls, marks] = await tab.run(async () => {
      let calls = 0;
      const decorate = (add, from, to) => (calls++, add(from, to, Q.Decoration.mark({ class: "m" })));
      await T.editor(Q, {
        doc: "word, and ".repeat(500_000),
        height: 200,
        extensions: matcher(Q, { regexp: /word/g, decorate }),
      });
      await F.dispatch({ selection: { anchor: 2e6 }, scrollIntoView: true });
      await F.dispatch(view.state.replaceSelection("word"));
      return [calls, F.all(".m").length];
    });
    assert.ok(marks > 10 && calls < 10_000, `${marks} marks, ${calls} calls`);
  });

  it("a MatchDecorator says what is wrong with its options", async () => {
    await assert.rejects(
      tab.run(() => new Q.MatchDecorator({ regexp: /a/ })),
      /'g' flag, which \/a\/ lacks/,
    );
    await assert.rejects(
      tab.run(() => new Q.MatchDecorator({ regexp: /a/g })),
      /'decorate' or a 'decoration'/,
    );
  });

  it("take the cut in a huge line for no line end", async () => {
    const marked = await tab.run(async () => {
      await T.editor(Q, {
        doc: `a${" ".repeat(100_000)}b`,
        height: 200,
        extensions: Q.highlightTrailingWhitespace(),
      });
      return F.all(".cm-trailingSpace").length;
    });
    assert.equal(marked, 0);
  });

  it("show a placeholder while the document is empty, with a cursor of one line's height", async () => {
    const seen = await tab.compare(async () => {
      await tab.run(() =>
        T.editor(L, { extensions: [L.placeholder("Type <here>\nplease"), L.drawSelection()] }).then(() => {}),
      );
      const look = () =>
        tab.run(() =>
          T.frames().then(() => [
            F.outline(view.contentDOM),
            view.contentDOM.ariaPlaceholder,
            F.box(".cm-cursor"),
          ]),
        );
      const seen = [await look()];
      await tab.page.mouse.click(40, 20);
      await tab.type("a");
      seen.push(await look());
      await tab.press("Backspace");
      return [...seen, await look()];
    }, 2);
    assert.deepEqual(
      seen.map(([dom]) => dom.includes("Type <here>")),
      [true, false, true],
    );
  });

  it("scrollPastEnd lets the last line reach the top, also after a resize", async () => {
    const gaps = await tab.run(async () => {
      await T.editor(Q, { doc: F.lines(100), height: 200, extensions: Q.scrollPastEnd() });
      const gaps = [];
      for (const height of [200, 350, 120]) {
        view.dom.style.height = `${height}px`;
        await F.until(() => Math.abs(parseFloat(view.contentDOM.style.paddingBottom) - height) < 30);
        await F.scrollTo(1e5);
        gaps.push(F.box(F.all(".cm-line").at(-1)).top - F.box(view.scrollDOM).top);
      }
      return gaps;
    });
    assertNear(gaps, [4, 4, 4], 2);
  });

  it("scrollPastEnd does not make an editor without a height grow for ever", async () => {
    await tab.run(async () => {
      await T.editor(Q, { doc: F.lines(50), extensions: Q.scrollPastEnd() });
      await T.frames(5);
    });
    assert.deepEqual(await tab.run(() => F.mutations(view.dom, () => T.frames(3))), []);
  });
});
