import assert from "node:assert/strict";
import * as oracle from "@codemirror/state";
import { countColumn, EditorState, findClusterBreak } from "@quoin/state";
import { agree, randomString, showRange, times } from "./support/programs.js";

const pieces = [..."ab_1-+ \t\té中👨👩🏽🇩🇪𝒳", "\u0301", "\u093f", "\u200d", "\ufe0f", "\ud800", "\udc00"];

describe("characters", () => {
  agree("are clustered and counted as in CodeMirror", 1500, (library, random, log) => {
    const text = randomString(random, 8, pieces);
    log(escape(text));
    for (let pos = 0; pos <= text.length; pos++) {
      for (const forward of [true, false])
        for (const marks of [true, false])
          log(pos, forward, marks, library.findClusterBreak(text, pos, forward, marks));
      log(
        "columns",
        pos,
        library.countColumn(text, 4, pos),
        library.findColumn(text, pos, 4),
        library.findColumn(text, pos, 3, true),
      );
      const code = library.codePointAt(text, pos);
      if (pos < text.length) log(code, library.codePointSize(code), library.fromCodePoint(code));
    }
  });

  agree("make up the same words as in CodeMirror", 150, (library, random, log) => {
    const doc = times(
      6,
      () => randomString(random, 4, [...pieces, "\n"]) + "w\u0301".repeat(random.pick([0, 1, 150])),
    ).join("");
    const data = times(random.between(0, 2), () => ({ wordChars: random.pick(["-", "+", "+-"]) }));
    const state = library.EditorState.create({
      doc,
      extensions: library.EditorState.languageData.of(() => data),
    });
    log(escape(doc).replaceAll("w%u0301".repeat(150), "…"), data, pieces.map(state.charCategorizer(0)));
    for (const pos of times(10, () => random.between(0, doc.length)))
      log(pos, state.wordAt(pos) && showRange(state.wordAt(pos)));
  });

  it("attach the same marks to a letter as in CodeMirror", () => {
    const differing = [];
    for (let code = 0; code < 0x1f400; code++) {
      const text = "a" + String.fromCodePoint(code);
      // Which characters exist depends on the engine's version of Unicode.
      if (findClusterBreak(text, 0) !== oracle.findClusterBreak(text, 0) && !/\p{Unassigned}/u.test(text))
        differing.push(code.toString(16));
    }
    assert.deepEqual(differing, []);
  });

  it("keep tag sequences and ideographic variants whole", () => {
    const scotland = "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
    assert.equal(findClusterBreak(scotland + "x", 0), scotland.length);
    assert.equal(countColumn("葛\u{e0100}", 4), 1);
  });

  it("are read only near the position when finding a word in a long line", () => {
    const state = EditorState.create({ doc: "word ".repeat(100_000) });
    let read = 0;
    const { sliceString } = state.doc;
    state.doc.sliceString = (from, to) => ((read += to - from), sliceString.call(state.doc, from, to));
    assert.deepEqual(state.wordAt(250_002).toJSON(), { anchor: 250_000, head: 250_004 });
    assert.ok(read > 0 && read < 1000);
  });
});
