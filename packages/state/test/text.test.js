import assert from "node:assert/strict";
import { EditorState, Line, Text } from "@quoin/state";
import { limits } from "../src/limits.ts";
import {
  agree,
  describeAtBothSizes,
  forSeeds,
  outcome,
  randomStretch,
  randomString,
  times,
} from "./support/programs.js";

// In the model, "|" is a line break, so that "\n" can be an ordinary character.
const alphabet = "abcdef||\n\r\ud83d\0";
const textOf = (model, library = { Text }) => library.Text.of(model.split("|"));

function checkBalance(node, isRoot = true) {
  const [size, most] = node.children
    ? [node.children.length, limits.textBranching]
    : [node.length, limits.chunkLength];
  assert.ok(size <= most && (isRoot || size * 4 >= most), `a node of size ${size}`);
  for (const child of node.children ?? []) {
    assert.equal(child.height, node.height - 1);
    checkBalance(child, false);
  }
}

function drain(iterator, skips = []) {
  const steps = [];
  for (let step = 0; step <= skips.length || !iterator.done; step++) {
    iterator.next(skips[step]);
    steps.push([iterator.value, iterator.lineBreak, iterator.done]);
  }
  return steps;
}

describeAtBothSizes("Text", () => {
  forSeeds("follows a string through random edits, and stays balanced", 30, (random) => {
    const scale = limits.chunkLength > 100 ? 3000 : 150;
    let model = randomString(random, scale * 4, alphabet);
    let doc = textOf(model);
    for (let step = 0; step < 25; step++) {
      const [from, to] = randomStretch(random, model.length, random.pick([0, 3, scale]));
      const insert = randomString(random, random.pick([0, 2, scale]), alphabet);
      const [previous, previousModel] = [doc, model];
      doc = doc.replace(from, to, textOf(insert));
      model = model.slice(0, from) + insert + model.slice(to);
      checkBalance(doc.rope);
      assert.equal(doc.sliceString(0, doc.length, "|"), model);
      assert.equal(doc.eq(previous), model === previousModel);
      assert.ok(doc.eq(textOf(model)));

      const [start, end] = randomStretch(random, model.length);
      checkBalance(doc.slice(start, end).rope);
      assert.equal(doc.slice(start, end).toJSON().join("|"), model.slice(start, end));
      const lines = model.split("|");
      const number = model.slice(0, start).split("|").length;
      const lineFrom = model.slice(0, start).lastIndexOf("|") + 1;
      const line = {
        from: lineFrom,
        to: lineFrom + lines[number - 1].length,
        number,
        text: lines[number - 1],
      };
      assert.deepEqual({ ...doc.lineAt(start) }, line);
      assert.deepEqual({ ...doc.line(number) }, line);
      assert.equal(doc.lines, lines.length);
    }
  });

  agree("reads and clips as CodeMirror does", 300, (library, random, log) => {
    const doc = textOf(randomString(random, 60, alphabet), library);
    const pos = () => random.between(-3, doc.length + 3);
    log(doc, doc.length, doc.lines, String(doc), [...doc]);
    log(doc.slice(pos(), pos()), doc.slice(pos()), doc.append(doc));
    log(doc.sliceString(pos(), pos()), doc.sliceString(pos()), doc.sliceString(pos(), pos(), "<>"));
    log(doc.replace(pos(), pos(), textOf("x|y", library)));
    log(outcome(() => doc.lineAt(pos())));
    log(outcome(() => doc.line(random.between(0, doc.lines + 1))));
  });

  agree("iterates as CodeMirror does", 400, (library, random, log) => {
    const doc = textOf(randomString(random, 40, "abcde||\n"), library);
    const skips = (low) => times(random.between(0, 4), () => random.between(low, 6));
    const [from, to] = randomStretch(random, doc.length);
    log(doc, from, to);
    log("forward", drain(doc.iter(), skips(0)));
    log("backward", drain(doc.iter(-1), skips(0)));
    log("range", drain(doc.iterRange(from, to), skips(0)));
    log("reverse range", drain(doc.iterRange(to, from)));
    log("lines", drain(doc.iterLines()));
    const first = random.between(1, doc.lines);
    log(
      "some lines",
      drain(doc.iterLines(first, random.between(0, doc.lines + 1))),
      drain(doc.iterLines(first)),
    );
    const lineSkips = skips(0);
    log("skipped lines", lineSkips, drain(doc.iterLines(), lineSkips));
  });

  it("steps back on a negative skip, and skips within a reversed range", () => {
    const doc = Text.of(["abc", "", "defg"]);
    const values = (iterator, skips) => skips.map((skip) => iterator.next(skip).value);
    assert.deepEqual(values(doc.iter(), [0, 0, -2, -3, 100, -3]), ["abc", "\n", "c", "abc", "", "efg"]);
    assert.deepEqual(values(doc.iterRange(8, 1), [1, 0, 0, 0]), ["de", "\n", "\n", "bc"]);
  });

  it("tells a line break from a newline character", () => {
    assert.ok(!Text.of(["a\nb", "c"]).eq(Text.of(["a", "b\nc"])));
    const state = EditorState.create({
      doc: "a\nb\r\nc\rd",
      extensions: EditorState.lineSeparator.of("\r\n"),
    });
    assert.deepEqual(state.doc.toJSON(), ["a\nb", "c\rd"]);
    assert.equal(
      state.update({ changes: { from: 0, insert: "\n\r\n" } }).state.sliceDoc(),
      "\n\r\na\nb\r\nc\rd",
    );
  });
});

describe("Text", () => {
  it("builds a long line's text only when it is read", () => {
    const line = Text.of(["a", "x".repeat(50_000), "b"]).line(2);
    assert.ok(line instanceof Line);
    assert.ok(Object.getOwnPropertyDescriptor(line, "text").get);
    assert.equal(line.length, 50_000);
    assert.equal(line.text, "x".repeat(50_000));
  });

  it("has children that are groups of whole lines", () => {
    const lines = times(5000, (index) => `line ${index}`);
    const collect = (text) => (text.children ? text.children.flatMap(collect) : text.text);
    assert.deepEqual(collect(Text.of(lines)), lines);
    assert.equal(Text.of(["a", "b"]).children, null);
  });
});
