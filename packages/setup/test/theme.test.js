import assert from "node:assert/strict";
import { tags } from "@lezer/highlight";
import { darkHighlightStyle, lightHighlightStyle } from "@quoin/setup";
import { darkPalette, lightPalette } from "../src/theme/palettes.ts";
import { contrast, flatten, parseHex } from "./contrast.js";

describe("contrast", () => {
  it("gives WCAG's own figures", () => {
    assert.equal(contrast(parseHex("#000000"), parseHex("#ffffff")).toFixed(2), "21.00");
    assert.equal(contrast(parseHex("#ffffff"), parseHex("#767676")).toFixed(2), "4.54");
  });
});

for (const [name, { ink, ground, wash, edge }, style] of [
  ["lightTheme", lightPalette, lightHighlightStyle],
  ["darkTheme", darkPalette, darkHighlightStyle],
])
  describe(name, () => {
    const { page, raised, selection, idleSelection } = ground;
    const grounds = [
      [raised],
      ...[page, selection, idleSelection].flatMap((under) => [[under], [under, wash.activeLine]]),
      ...Object.values(wash).flatMap((over) => [
        [page, over],
        [page, wash.activeLine, over],
      ]),
      [selection, wash.activeLine, wash.currentMatch],
      [idleSelection, wash.activeLine, wash.currentMatch],
    ];

    it("has WCAG AA contrast for every text colour on the page, the selection, the active line and matches", () => {
      const colours = new Set([...Object.values(ink), ...style.specs.flatMap(({ color }) => color ?? [])]);
      const faults = [...colours].flatMap((colour) =>
        grounds.flatMap((layers) => {
          const ratio = contrast(parseHex(colour), flatten(layers.map(parseHex)));
          return ratio < 4.5 ? `${colour} on ${layers}: ${ratio.toFixed(2)}` : [];
        }),
      );
      assert.deepEqual(faults, []);
    });

    it("has edges of controls with a contrast of 3", () => {
      for (const under of [page, raised]) assert.ok(contrast(parseHex(edge), parseHex(under)) >= 3, under);
    });

    it("tells the six title levels apart, and styles the tags of prose", () => {
      const levels = [1, 2, 3, 4, 5, 6].map(
        (level) => style.specs.find(({ tag }) => tag === tags[`heading${level}`]).color,
      );
      assert.equal(new Set(levels).size, 6);
      for (const tag of "emphasis strong strikethrough link url monospace quote contentSeparator processingInstruction".split(
        " ",
      ))
        assert.ok(style.style([tags[tag]]), tag);
    });
  });
