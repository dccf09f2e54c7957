import assert from "node:assert/strict";
import * as CM from "@codemirror/merge";
import * as CMState from "@codemirror/state";
import {
  acceptChunk,
  Chunk,
  diff,
  getChunks,
  getOriginalDoc,
  mergeTexts,
  originalDocChangeEffect,
  rejectChunk,
  unifiedMergeView,
} from "@quoin/merge";
import { ChangeSet, Compartment, EditorState } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { seeded } from "../../../test/support/random.js";
import { checkChunks, cost, line, lines, noise, textOf, word } from "./texts.js";

const extents = (chunks) =>
  chunks.map(({ fromA, toA, endA, fromB, toB, endB }) => [fromA, toA, endA, fromB, toB, endB]);

function randomEdit(random, { length }, alphabet) {
  const specs = Array.from({ length: random.pick([1, 1, 4]) }, () => {
    const from = random.pick([0, length, ...Array(6).fill(random.between(0, length))]);
    return {
      from,
      to: Math.min(length, from + random.between(0, random.pick([0, 3, 3, 700]))),
      insert: noise(random, alphabet, random.pick([0, 2, 40])),
    };
  });
  return ChangeSet.of(specs, length);
}

describe("Chunk", () => {
  it("has CodeMirror's extents at the ends of documents and round blank lines", () => {
    const pairs =
      "a/b|a/b/c a/b/c|a/b a/b/|a/b/c/ a/b|a/b/ |a a| |a/ |/ a/c|a/b/c b|a/b aaa//ccc|xaaa//cccy aaa/b/ccc|xaaa/b/cccy aaa//ccc|aaa/b/ccc aaa/ccc|aaa//ccc a//b|a//x//b a/b/|a/b/c aaa/bbb/ccc|aaa/xxx/bbb/yyy/ccc";
    for (const pair of pairs.split(" ")) {
      const [a, b] = pair.split("|").map((text) => text.split("/"));
      const theirs = CM.Chunk.build(CMState.Text.of(a), CMState.Text.of(b));
      assert.deepEqual(
        extents(Chunk.build(textOf(a.join("\n")), textOf(b.join("\n")))),
        extents(theirs),
        pair,
      );
    }
  });

  it("has as many chunks as CodeMirror, and none larger, for lines that are added, removed and reworded", () => {
    const random = seeded(1);
    for (let round = 0; round < 200; round++) {
      const a = Array.from({ length: 20 }, () => line(random));
      const edit = (text) =>
        random.pick([[], [text, line(random).toUpperCase()], [text.replace(/ \w+/, ` ${word(random)}`)]]);
      const b = a.flatMap((text, index) => (index % 5 === 2 ? edit(text) : text));
      const theirs = CM.Chunk.build(CMState.Text.of(a), CMState.Text.of(b));
      const ours = Chunk.build(textOf(a.join("\n")), textOf(b.join("\n")));
      assert.equal(ours.length, theirs.length, `round ${round}`);
      ours.forEach((chunk, index) => assert.ok(cost([chunk]) <= cost([theirs[index]]), `round ${round}`));
    }
  });

  it("stays a diff by lines through random edits to either side", () => {
    const random = seeded(2);
    for (let round = 0; round < 80; round++) {
      const alphabet = random.pick(["ab\n", "abcdefgh  \n", "abcdefgh "]);
      const config = { scanLimit: random.pick([10, 500]) };
      const start = textOf(noise(random, alphabet, random.pick([10, 6000])));
      const docs = {
        A: start,
        B: round % 8 ? start : textOf(start + lines(random, 900).join(random.pick(["\n", " "]))),
      };
      let chunks = Chunk.build(docs.A, docs.B, config);
      for (let step = 0; step < 25; step++) {
        const side = random.pick("AB");
        const changes = randomEdit(random, docs[side], alphabet);
        docs[side] = changes.apply(docs[side]);
        chunks = Chunk[`update${side}`](chunks, docs.A, docs.B, changes, config);
        checkChunks(docs.A.toString(), docs.B.toString(), chunks);
      }
    }
  });

  it("compares only the text round a keystroke, in many lines, in one line, and in one huge change", () => {
    const random = seeded(3);
    const old = lines(random, 5000);
    const edited = old.map((text, index) => (index % 9 ? text : `#${text}`));
    for (const [a, b] of [
      [old.join("\n"), edited.join("\n")],
      [old.join(" "), edited.join(" ")],
      ["", old.join("\n")],
      [old.join("\n"), old.join("\n").toUpperCase()],
    ].map((pair) => pair.map(textOf))) {
      let compared = 0;
      const override = (first, second) => ((compared += first.length + second.length), diff(first, second));
      const changes = ChangeSet.of({ from: 70_000, insert: "!" }, b.length);
      const chunks = Chunk.updateB(Chunk.build(a, b, { scanLimit: 500 }), a, changes.apply(b), changes, {
        override,
      });
      checkChunks(a.toString(), changes.apply(b).toString(), chunks);
      assert.ok(compared < 5000, `${compared} characters`);
    }
  });

  it("is marked imprecise only where the diff gave up", () => {
    const [a, b] = [`a\nsame\nsame\n${"x y".repeat(50)}`, `b\nsame\nsame\n${"pq".repeat(70)}`].map(textOf);
    assert.equal(Chunk.build(a, b, { scanLimit: 20 }).at(-1).precise, false);
    assert.deepEqual(
      Chunk.build(a, b).map(({ precise }) => precise),
      [true, true],
    );
  });

  it("refuses changes that do not lead to the document", () => {
    assert.throws(
      () => Chunk.updateA([], textOf("a"), textOf("a"), ChangeSet.empty(5)),
      /length 5, but document A has length 1/,
    );
  });
});

describe("the state of a unified view", () => {
  function editor(doc, extensions) {
    const view = {
      state: EditorState.create({ doc, extensions }),
      dispatch: (spec) => (view.state = view.state.update(spec).state),
    };
    return view;
  }

  function widgetPositions({ state }) {
    const positions = [];
    for (const set of state.facet(EditorView.decorations))
      set.between?.(0, state.doc.length, (from) => void positions.push(from));
    return positions;
  }

  it("has a widget at each chunk through edits, and no chunk after each is accepted or rejected", () => {
    const random = seeded(4);
    for (let round = 0; round < 150; round++) {
      const original = noise(random, "abcdef \n\n", random.pick([6, 3000]));
      const view = editor(original, unifiedMergeView({ original }));
      const check = () => {
        const { chunks } = getChunks(view.state);
        checkChunks(getOriginalDoc(view.state).toString(), view.state.doc.toString(), chunks);
        assert.deepEqual(
          widgetPositions(view),
          chunks.map(({ fromB }) => fromB),
        );
        return chunks;
      };
      for (let step = 0; step < 6; step++, check()) {
        const effects = random.chance(0.3)
          ? originalDocChangeEffect(view.state, randomEdit(random, getOriginalDoc(view.state), "xy\n"))
          : [];
        view.dispatch({ changes: randomEdit(random, view.state.doc, "abx\n"), effects });
      }
      for (let chunks, turns = 0; (chunks = check()).length > 0; assert.ok(++turns < 200))
        assert.ok(random.pick([acceptChunk, rejectChunk])(view, random.pick(chunks).fromB));
      assert.equal(acceptChunk(view), false);
    }
  });

  it("follows a new original in a compartment, reads CRLF, and can be removed", () => {
    const slot = new Compartment();
    const view = editor("a\nb", slot.of([]));
    const counts = [{ original: "a\r\nb" }, { original: "a\nc", collapseUnchanged: {} }, null].map(
      (config) => {
        view.dispatch({ effects: slot.reconfigure(config ? unifiedMergeView(config) : []) });
        return getChunks(view.state)?.chunks.length;
      },
    );
    assert.deepEqual(counts, [0, 1, undefined]);
    assert.throws(() => unifiedMergeView({}), /"original" should be a string or a Text, but is undefined/);
  });
});

describe("mergeTexts", () => {
  it("takes each side's own changes, and lists those that clash", () => {
    const random = seeded(5);
    for (let round = 0; round < 200; round++) {
      const parts = Array.from({ length: 6 }, () => {
        const [base, ours, theirs] = [
          line(random),
          line(random).toUpperCase(),
          String(random.fraction()),
        ].map((text) => `${text}\n`);
        const [our, their] = [random.pick([base, ours, ""]), random.pick([base, theirs, ours, ""])];
        const merged = our === base ? their : their === base || their === our ? our : null;
        return { context: `== ${line(random)} ==\n`, base, our, their, merged };
      });
      const version = (pick) => parts.map((part) => part.context + pick(part)).join("") + "end";
      const { doc, conflicts } = mergeTexts(
        ...["base", "our", "their"].map((name) => version((part) => part[name])),
      );
      assert.equal(
        doc.toString(),
        version((part) => part.merged ?? part.base),
      );
      assert.deepEqual(
        conflicts.map(({ from, to, ours, theirs }) => [
          doc.sliceString(from, to),
          ours.toString(),
          theirs.toString(),
        ]),
        parts.filter(({ merged }) => merged === null).map(({ base, our, their }) => [base, our, their]),
      );
    }
  });

  it("gives the other version when one side changed nothing", () => {
    const random = seeded(6);
    for (let round = 0; round < 300; round++) {
      const [base, other] = [0, 1].map(() => noise(random, "ab\n", 20));
      for (const sides of [
        [base, other],
        [other, base],
        [other, other],
      ]) {
        const { doc, conflicts } = mergeTexts(base, ...sides);
        assert.deepEqual([doc.toString(), conflicts], [other, []]);
      }
    }
  });
});
