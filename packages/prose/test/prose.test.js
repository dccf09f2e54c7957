import assert from "node:assert/strict";
import {
  after,
  asURL,
  before,
  combineEdits,
  difference,
  displayWidth,
  fitColumns,
  insertion,
  reflowWidth,
  spanWidth,
} from "@quoin/prose";
import { EditorState } from "@quoin/state";
import { seeded } from "../../../test/support/random.js";
import { marked, stateOf } from "./support.js";

describe("displayWidth", () => {
  it("counts East Asian characters and emoji twice, and accents not at all", () => {
    const widths = {
      abc: 3,
      日本語: 6,
      ｶﾅ: 2,
      "e\u0301": 1,
      "😀": 2,
      "👩‍👩‍👧": 2,
      "❤️": 2,
      "🇯🇵": 2,
      "👍🏽": 2,
      "𠮷": 2,
      "1#": 2,
    };
    for (const [text, width] of Object.entries(widths)) assert.equal(displayWidth(text), width, text);
  });
});

describe("fitColumns", () => {
  it("shares what a span lacks among its columns", () => {
    const cells = [
      { left: 0, right: 2, width: 12 },
      { left: 0, right: 1, width: 3 },
    ];
    assert.deepEqual(fitColumns(cells, [1, 1], 2), [6, 4]);
  });

  it("makes room for every cell", () => {
    const random = seeded(1);
    for (let round = 0; round < 200; round++) {
      const cells = Array.from({ length: 6 }, () => {
        const left = random.between(0, 3);
        return { left, right: random.between(left + 1, 4), width: random.between(0, 30) };
      });
      const widths = fitColumns(cells, [1, 1, 1, 1], 3);
      for (const { left, right, width } of cells) assert.ok(spanWidth(widths, left, right, 3) >= width);
    }
  });
});

describe("difference", () => {
  it("leaves the common ends alone, and never splits a surrogate pair", () => {
    assert.deepEqual(difference(10, "abcd", "axd"), [{ from: 11, to: 13, insert: "x" }]);
    assert.deepEqual(difference(0, "😀", "😁"), [{ from: 0, to: 2, insert: "😁" }]);
    assert.deepEqual(difference(0, "a", "a"), []);
  });
});

describe("combineEdits", () => {
  const combine = (text, ...edits) => marked(combineEdits(stateOf(text, []), edits, "input").state);

  it("places each range among the changes of all", () => {
    const edits = [
      { changes: [insertion(1, "12")], anchor: before(1, 1) },
      { changes: [insertion(2, "34")], anchor: before(2), head: after(2) },
    ];
    assert.equal(combine("a¦b¦", ...edits), "a1¦2b«34»");
  });

  it("makes a change once when two ranges ask for it", () => {
    assert.equal(
      combine("a¦b¦", { changes: [insertion(0, "# ")] }, { changes: [insertion(0, "# ")] }),
      "# a¦b¦",
    );
  });

  it("leaves out the whole of an edit that collides with an earlier one", () => {
    const late = { changes: [{ from: 1, to: 3, insert: "y" }, insertion(4, "z")] };
    assert.equal(combine("¦abcd¦", { changes: [{ from: 0, to: 2, insert: "x" }] }, late), "¦xcd¦");
  });

  it("breaks lines whatever the line separator is", () => {
    const state = stateOf("a¦", EditorState.lineSeparator.of("\r\n"));
    assert.equal(
      combineEdits(state, [{ changes: [insertion(1, "\nb")] }], "input").state.sliceDoc(),
      "a\r\nb",
    );
  });
});

describe("asURL", () => {
  it("takes one address and nothing else", () => {
    assert.equal(asURL("www.example.com\n"), "https://www.example.com");
    assert.equal(asURL("https://example.com and more"), null);
    assert.equal(asURL("example"), null);
  });
});

describe("reflowWidth", () => {
  it("names a width that makes no sense", () => {
    assert.throws(() => EditorState.create({ extensions: reflowWidth.of(0) }), /at least 1, not 0/);
  });
});
