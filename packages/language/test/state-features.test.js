// Folds, indentation and highlight styles, as far as they need no view.
import assert from "node:assert/strict";
import { tags } from "@lezer/highlight";
import { EditorState } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { seeded } from "../../../test/support/random.js";
import { ours, parsed, theirs } from "./support/libraries.js";

function onBoth(action) {
  assert.deepEqual(action(ours), action(theirs));
}

describe("the fold state", () => {
  const fields = { folds: ours.foldState };
  const restore = (folds) =>
    EditorState.fromJSON(
      { doc: "a\nb\nc", selection: { ranges: [{ anchor: 0, head: 0 }], main: 0 }, folds },
      {},
      fields,
    );

  it("follows random folds, edits and selections as CodeMirror's does, with the same JSON", () => {
    onBoth((library) => {
      const random = seeded(5);
      return Array.from({ length: 150 }, () => {
        let state = library.EditorState.create({
          doc: "line\n".repeat(12),
          extensions: library.codeFolding(),
        });
        const made = [];
        return Array.from({ length: 10 }, () => {
          const from = random.between(0, state.doc.length - 1);
          const to = Math.min(state.doc.length, from + random.between(1, 12));
          made.push({ from, to });
          const specs = [
            { effects: library.foldEffect.of({ from, to }) },
            { effects: library.foldEffect.of({ from, to }) },
            { effects: library.unfoldEffect.of(random.pick(made)) },
            { changes: { from, to, insert: "xy" } },
            { changes: { from, insert: "xy" } },
            { changes: { from, to: from + 1 }, userEvent: "delete.backward" },
            { selection: { anchor: from } },
          ];
          state = state.update(random.pick(specs)).state;
          return state
            .toJSON({ folds: library.foldState })
            .folds.join()
            .match(/\d+,\d+/g)
            ?.sort();
        });
      });
    });
  });

  it("is restored from JSON", () => {
    assert.deepEqual(restore([1, 3, 3, 5]).toJSON(fields).folds, [1, 3, 3, 5]);
  });

  for (const folds of [null, {}, [1], [1, "3"], [3, 1], [1, 6], [-1, 2], [0.5, 2]])
    it(`rejects ${JSON.stringify(folds)}, naming the field`, () => {
      assert.throws(() => restore(folds), /Invalid JSON for fold state \(foldState\)/);
    });

  it("asks fold services before the tree", async () => {
    const service = ours.foldService.of((_state, from) => (from === 0 ? { from: 0, to: 4 } : null));
    const state = parsed(ours, "{\n[\n]\n}", [(await ours.load("lang-javascript")).javascript(), service]);
    assert.deepEqual(
      [ours.foldable(state, 0, 1), ours.foldable(state, 2, 3)],
      [
        { from: 0, to: 4 },
        { from: 3, to: 4 },
      ],
    );
  });
});

describe("indentation", () => {
  it("measures and writes units as CodeMirror does", () => {
    for (const unit of ["  ", "\t", "\t\t", "\u3000"])
      onBoth((library) => {
        const state = library.EditorState.create({ extensions: library.indentUnit.of(unit) });
        return [
          library.getIndentUnit(state),
          ...[0, 3, 9].map((columns) => library.indentString(state, columns)),
        ];
      });
  });

  it("rejects a unit that is not one kind of whitespace", () => {
    for (const unit of ["", "x", " \t"])
      assert.throws(
        () => EditorState.create({ extensions: ours.indentUnit.of(unit) }),
        /Invalid indent unit/,
      );
  });

  it("reads lines through simulated breaks and overrides as CodeMirror does", () => {
    const doc = "\t a b\n\n  c\td";
    for (let simulateBreak = 0; simulateBreak <= doc.length; simulateBreak++)
      for (const simulateDoubleBreak of [false, true])
        for (const overrideIndentation of [undefined, (pos) => (pos === 0 ? 1 : -1)])
          onBoth(({ IndentContext, EditorState }) => {
            const context = new IndentContext(EditorState.create({ doc }), {
              simulateBreak,
              simulateDoubleBreak,
              overrideIndentation,
            });
            return [...doc].flatMap((_, pos) =>
              [-1, 1].map((bias) => {
                const { text, from } = context.lineAt(pos, bias);
                return JSON.stringify([
                  simulateBreak,
                  simulateDoubleBreak,
                  pos,
                  bias,
                  text,
                  from,
                  context.textAfterPos(pos, bias),
                  context.column(pos, bias),
                  context.lineIndent(pos, bias),
                ]);
              }),
            );
          });
  });

  it("takes the first service that has an answer", () => {
    const ask = (...answers) =>
      ours.getIndentation(
        EditorState.create({ extensions: answers.map((answer) => ours.indentService.of(() => answer)) }),
        0,
      );
    assert.deepEqual([ask(undefined, 3, 4), ask(null, 3)], [3, null]);
  });

  it("reindents a line when its trigger is typed, and only then", async () => {
    const extensions = [(await ours.load("lang-javascript")).javascript(), ours.indentOnInput()];
    const state = EditorState.create({ doc: "{\n  ", selection: { anchor: 4 }, extensions });
    const after = (text, userEvent) =>
      state.update(state.replaceSelection(text), { userEvent }).newDoc.toString();
    assert.deepEqual(
      [after("}", "input.type"), after("}", "input.paste"), after("x", "input.type")],
      ["{\n}", "{\n  }", "{\n  x"],
    );
  });
});

describe("on a huge line", () => {
  it("brackets, folds, indentation and language data read only slices", async () => {
    const doc = `[${"[1, 2], ".repeat(30_000)}\n]`;
    const state = parsed(ours, doc, (await ours.load("lang-javascript")).javascript());
    const { sliceString } = state.doc;
    let longest = 0;
    state.doc.sliceString = (from, to) => {
      longest = Math.max(longest, to - from);
      return sliceString.call(state.doc, from, to);
    };
    const middle = 120_001;
    assert.equal(ours.matchBrackets(state, middle, 1).end.from, middle + 5);
    assert.equal(ours.matchBrackets(state, 0, 1).end.to, doc.length);
    assert.deepEqual(ours.foldable(state, 0, doc.length - 2), { from: 1, to: doc.length - 1 });
    assert.equal(ours.getIndentation(new ours.IndentContext(state, { simulateBreak: middle }), middle), 1);
    assert.ok(longest > 0 && longest <= 10_000, `read ${longest}`);
  });
});

describe("bracket matching without a tree", () => {
  it("agrees with CodeMirror's on random text", () => {
    onBoth((library) => {
      const random = seeded(9);
      return Array.from({ length: 100 }, () => {
        const doc = Array.from({ length: 20 }, () => random.pick([..."()()[]{}<>a\n"])).join("");
        const config = random.pick([undefined, { brackets: "<>()" }]);
        const state = library.EditorState.create({ doc });
        return [...doc].flatMap((_, pos) =>
          [-1, 1].map((dir) => library.matchBrackets(state, pos, dir, config)),
        );
      });
    });
  });

  it("gives up beyond maxScanDistance", () => {
    const state = EditorState.create({ doc: `(${"a".repeat(50)})` });
    assert.equal(ours.matchBrackets(state, 0, 1, { maxScanDistance: 20 }), null);
  });
});

describe("highlight styles", () => {
  const style = (name, options) => ours.HighlightStyle.define([{ tag: tags.keyword, class: name }], options);
  const classesWith = (extensions, scope) =>
    ours.highlightingFor(EditorState.create({ extensions }), [tags.keyword], scope);
  const { syntaxHighlighting } = ours;

  it("has CodeMirror's default colours", () => {
    onBoth(({ defaultHighlightStyle }) => defaultHighlightStyle.specs);
  });

  it("adds up the classes of several, and uses a fallback only alone", () => {
    const fallback = syntaxHighlighting(style("f"), { fallback: true });
    assert.equal(
      classesWith([fallback, syntaxHighlighting(style("a")), syntaxHighlighting(style("b"))]),
      "a b",
    );
    assert.deepEqual([classesWith(fallback), classesWith([])], ["f", null]);
  });

  it("follows the theme's type", () => {
    const both = ["dark", "light"].map((themeType) => syntaxHighlighting(style(themeType, { themeType })));
    assert.deepEqual(
      [classesWith(both), classesWith([both, EditorView.darkTheme.of(true)])],
      ["light", "dark"],
    );
  });

  it("keeps to its scope", async () => {
    const { jsonLanguage } = await ours.load("lang-json");
    const scoped = syntaxHighlighting(style("a", { scope: jsonLanguage, all: "all" }));
    assert.deepEqual(
      [classesWith(scoped), classesWith(scoped, jsonLanguage.parser.topNode)],
      [null, "all a"],
    );
  });
});
