// The shared tools, on a language of their own: a line that starts with `=` is a heading, and other lines are text.
import assert from "node:assert/strict";
import { NodeType, Parser, Tree } from "@lezer/common";
import { defineLanguageFacet, Language, languageDataProp } from "@quoin/language";
import {
  after,
  combineEdits,
  difference,
  displayWidth,
  findNodes,
  followTitles,
  insertLinkCommand,
  outliner,
  pathAt,
  reflow,
  reflowCommand,
  reflowWidth,
  selectedSections,
} from "@quoin/prose";
import { EditorSelection, EditorState } from "@quoin/state";
import { seeded } from "../../../test/support/random.js";
import { behaviours, editorWith, run, stateOf, type } from "./support.js";

const data = defineLanguageFacet();
const Top = NodeType.define({ id: 1, name: "Top", top: true, props: [[languageDataProp, data]] });
const [Heading, Mark, Paragraph] = ["Heading", "Mark", "Paragraph"].map((name, index) =>
  NodeType.define({ id: index + 2, name }),
);

class TinyParser extends Parser {
  createParse(input) {
    const blocks = [...input.read(0, input.length).matchAll(/^(=+).*|^[^=\n].*(?:\n[^=\n].*)*/gm)];
    const children = blocks.map(([{ length }, mark]) =>
      mark
        ? new Tree(Heading, [new Tree(Mark, [], [], mark.length)], [0], length)
        : new Tree(Paragraph, [], [], length),
    );
    const positions = blocks.map(({ index }) => index);
    const tree = new Tree(Top, children, positions, input.length);
    return { advance: () => tree, parsedPos: input.length, stoppedAt: null, stopAt() {} };
  }
}

const tiny = new Language(data, new TinyParser());

describe("outliner", () => {
  const outline = outliner({
    holdsHeadings: () => false,
    isHeading: (name) => name === "Heading",
    levelOf: ({ firstChild }) => firstChild.to - firstChild.from,
    shownFor: () => "",
  });

  it("ends each section at the next heading that is no deeper", () => {
    const random = seeded(1);
    for (let round = 0; round < 100; round++) {
      const levels = Array.from({ length: random.between(0, 9) }, () => random.between(1, 4));
      const parts = levels.map((level, index) => `${"=".repeat(level)}  Part ${index}\ntext\n`);
      const startOf = (index) => parts.slice(0, index < 0 ? undefined : index).join("").length;
      const expected = levels.map((level, index) => ({
        level,
        text: `Part ${index}`,
        from: startOf(index),
        to: startOf(index) + parts[index].indexOf("\n"),
        end: startOf(levels.findIndex((other, later) => later > index && other <= level)),
      }));
      assert.deepEqual(outline(stateOf(`¦${parts.join("")}`, tiny)), expected);
    }
  });

  it("gives the same array until the text changes", () => {
    const state = stateOf("= a¦", tiny);
    assert.equal(outline(state.update({ selection: { anchor: 0 } }).state), outline(state));
    assert.equal(outline(run(state, type("b")))[0].text, "ab");
  });

  it("selects each section once, with its subsections", () => {
    const sections = (text) => {
      const state = stateOf(text, tiny);
      return selectedSections(state, outline(state));
    };
    assert.deepEqual(sections("¦x\n= a"), []);
    assert.deepEqual(sections("= a\nx¦\n== b¦\n= c"), [[0, 1]]);
    assert.deepEqual(sections("= a\n== «b\n= c»\n= d"), [[1], [2]]);
    assert.deepEqual(sections("«= a\n»= b"), [[0]]);
  });
});

describe("reflow", () => {
  const refill = (more = {}) =>
    reflowCommand({
      paragraphsIn: (state, span) =>
        findNodes(pathAt(state, tiny, span.from, 1)[0], span, ({ name }) => name === "Paragraph"),
      reflowNode: (state, { from, to }) =>
        reflow(state, {
          ...{ from, to, column: 0, prefix: "", marks: [], verbatim: [] },
          isMarker: (word) => word.startsWith("="),
          ...more,
        }),
    });
  const edit = editorWith([tiny, reflowWidth.of(10)]);

  behaviours(edit, refill(), {
    "joins and breaks lines, and keeps the cursor with its word": [
      ["a\nb cc¦c dddd e", "a b cc¦c\ndddd e"],
      ["¦unbreakable-word a", "¦unbreakable-word\na"],
    ],
    "starts no line with a marker": [["¦aaaa bbbb = c", "¦aaaa\nbbbb = c"]],
    "keeps two spaces after a sentence, and no others": [["¦a.  b  c", "¦a.  b c"]],
    "does not join lines of Japanese": [["¦日本\n語", "¦日本\n語"]],
    "does not apply outside paragraphs": [["= a¦", null]],
  });

  it("leaves verbatim spans whole", () => {
    assert.equal(edit("¦aaaa b  c d e", refill({ verbatim: [{ from: 5, to: 11 }] })), "¦aaaa\nb  c d e");
  });

  it("changes nothing if the text would parse differently", () => {
    assert.equal(edit("¦aaaa bbbb = c", refill({ isMarker: () => false })), "¦aaaa bbbb = c");
  });

  it("fills lines as a greedy model does, by display width", () => {
    const random = seeded(2);
    for (let round = 0; round < 200; round++) {
      const width = random.between(4, 30);
      const words = Array.from({ length: random.between(1, 30) }, () =>
        random.pick(["a", "word", "x語x", "e\u0301", "longer-word"]),
      );
      const lines = [];
      for (const word of words) {
        const fits = lines.length > 0 && displayWidth(`${lines.at(-1)} ${word}`) <= width;
        lines.push(fits ? `${lines.pop()} ${word}` : word);
      }
      const text = words.reduce((all, word) => all + random.pick([" ", "   ", "\n"]) + word);
      assert.equal(editorWith([tiny, reflowWidth.of(width)])(`¦${text}`, refill()), `¦${lines.join("\n")}`);
    }
  });
});

describe("followTitles", () => {
  const follow = followTitles(({ doc }, line) => ({
    rules: [doc.line(line.number + 1)],
    lengthFor: displayWidth,
  }));

  behaviours(editorWith(follow), type("語"), {
    "keeps an underline as wide as its title": [["ab¦\n--", "ab語¦\n----"]],
    "shortens it with the title": [["«abcde»\n-----", "語¦\n--"]],
    "leaves a longer one until the title outgrows it": [
      ["a¦\n-----", "a語¦\n-----"],
      ["abcd¦\n-----", "abcd語¦\n------"],
    ],
    "leaves other lines alone": [["a¦\n-+", "a語¦\n-+"]],
  });

  it("does not follow changes that the user did not type", () => {
    const { newDoc } = stateOf("¦a\n-", follow).update({ changes: { from: 0, insert: "b" } });
    assert.equal(newDoc.toString(), "ba\n-");
  });
});

describe("insertLinkCommand", () => {
  const command = insertLinkCommand({
    addressAt: () => null,
    canLink: ({ doc }, { from }) => !doc.lineAt(from).text.startsWith("="),
    marksFor: () => ["<", "|", ">"],
  });

  behaviours(editorWith(tiny), command, {
    "links the word or the selection, without its spaces": [
      ["a wo¦rd", "a <word|¦>"],
      ["a« b c »d", "a <b c|¦> d"],
    ],
    "makes a selected URL the address": [["«www.example.org»", "<¦|https://www.example.org>"]],
    "serves the cursors that it can": [
      ["= a¦\nb¦", "= a¦\n<b|¦>"],
      ["= a¦", null],
    ],
  });
});

describe("Planned edits", () => {
  const text = (random) =>
    Array.from({ length: random.between(0, 6) }, () => random.pick(["a", "b", "😀", "😁", "\n"])).join("");

  it("turn one text into another by its difference", () => {
    const random = seeded(3);
    for (let round = 0; round < 500; round++) {
      const [old, wanted] = [text(random), text(random)];
      const [{ from, to, insert } = { from: 0, to: 0, insert: "" }] = difference(0, old, wanted);
      assert.equal(old.slice(0, from) + insert + old.slice(to), wanted);
      assert.ok(insert.isWellFormed());
    }
  });

  it("give what changeByRange gives, where they do not collide", () => {
    const random = seeded(4);
    for (let round = 0; round < 200; round++) {
      const ranges = Array.from({ length: random.between(1, 8) }, (_, index) =>
        EditorSelection.range(index * 5, index * 5 + random.between(0, 3)),
      );
      const state = EditorState.create({
        doc: "0123456789".repeat(4),
        selection: EditorSelection.create(ranges),
        extensions: EditorState.allowMultipleSelections.of(true),
      });
      const changes = ranges.map(({ from, to }) => ({ from, to, insert: text(random) }));
      const edits = changes.map((change) => ({ changes: [change], anchor: after(change.to) }));
      const expected = state.update(
        state.changeByRange(({ from }) => ({
          changes: changes[from / 5],
          range: EditorSelection.cursor(from + changes[from / 5].insert.length),
        })),
      );
      assert.deepEqual(combineEdits(state, edits, "input").state.toJSON(), expected.state.toJSON());
    }
  });
});
