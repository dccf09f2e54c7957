import {
  demoteSection,
  formatTable,
  insertLink,
  markdown,
  markdownLanguage,
  nextCell,
  previousCell,
  promoteSection,
  reflowParagraph,
  reflowWidth,
  setHeading,
  toggleCode,
  toggleEmphasis,
  toggleStrikethrough,
  toggleStrong,
} from "@quoin/lang-markdown";
import { behaviours, editorWith, type } from "../../../prose/test/support.js";

const edit = editorWith([markdown({ base: markdownLanguage }), reflowWidth.of(20)]);

describe("Markdown: toggleStrong", () => {
  behaviours(edit, toggleStrong, {
    "marks the text of each block": [
      ["a w¦d b", "a **w¦d** b"],
      ["«# h\n\n> a\n> b\n\n```\nx\n```\n- [ ] t»", "«# **h**\n\n> **a\n> b**\n\n```\nx\n```\n- [ ] **t»**"],
      ["«a **b** c»", "**«a b c»**"],
    ],
    "puts marks only where they work": [
      ["*a¦b*", "***a¦b***"],
      ["`a¦b`", "**`a¦b`**"],
      ["[a¦b](u)", "[**a¦b**](u)"],
      ["a«(b)»c", "a«(**b**)»c"],
    ],
    unmarks: [
      ["«***a***»", "«*a*»"],
      ["__a¦b__", "a¦b"],
      ["**«a**\n\n**b»**", "«a\n\nb»"],
    ],
    "does not apply in code": [
      ["```\na¦\n```", null],
      ["```\n¦", null],
    ],
  });
});

describe("Markdown: styles while typing", () => {
  behaviours(edit, [toggleStrong, toggleEmphasis, type("a"), toggleEmphasis, toggleStrong], {
    "start and end with the same key": [["¦", "***a***¦"]],
  });
});

describe("Markdown: toggleCode", () => {
  behaviours(edit, toggleCode, {
    "picks marks that the text lacks": [
      ["«a`»", "`` «a`» ``"],
      ["`` «a`» ``", "«a`»"],
    ],
  });
});

describe("Markdown: toggleStrikethrough", () => {
  behaviours(edit, toggleStrikethrough, {
    "goes on and off": [
      ["a¦b", "~~a¦b~~"],
      ["~~a¦b~~", "a¦b"],
      ["~~¦~~", "¦"],
    ],
  });
});

describe("Markdown: insertLink", () => {
  behaviours(edit, insertLink, {
    "puts the cursor where something is missing": [
      ["a¦b", "[ab](¦)"],
      ["«https://a.b»", "[¦](https://a.b)"],
      ["[a¦](u)", "[a](«u»)"],
      ["`a¦`", null],
    ],
    "escapes what would break the link": [
      ["«a]b[c»", "[a\\]b\\[c](¦)"],
      ["«xs[0] `]` \\]»", "[xs[0] `]` \\]](¦)"],
      ["«C:\\» d", "[C:\\\\](¦) d"],
      ["Look!«here»", "Look\\![here](¦)"],
      ["Look!¦", "Look\\![¦]()"],
      ["«https://a.b/(c»", "[¦](<https://a.b/(c>)"],
    ],
  });
});

describe("Markdown: setHeading(2)", () => {
  behaviours(edit, setHeading(2), {
    "sets, changes and removes the level": [
      ["a¦", "## a¦"],
      ["> - a¦", "> - ## a¦"],
      ["# a¦ #", "## a¦ ##"],
      ["a¦\n===", "a¦\n---"],
      ["## a¦ ##", "a¦"],
    ],
    "does not apply in code": [["```\na¦", null]],
  });
});

describe("Markdown: demoteSection", () => {
  behaviours(edit, demoteSection, {
    "takes subsections along": [
      ["# a¦\n## b\n# c", "## a¦\n### b\n# c"],
      ["a¦\n===\nb\n---", "a¦\n---\n### b"],
    ],
    "stops at level 6": [["###### a¦", null]],
  });
});

describe("Markdown: promoteSection", () => {
  behaviours(edit, promoteSection, {
    "works from the section's text": [["# a\n## b\nx¦\n### c", "# a\n# b\nx¦\n## c"]],
  });
});

describe("Markdown: typing in a heading", () => {
  behaviours(edit, type("xy"), {
    "takes along an underline of its width": [
      ["Abc¦\n===", "Abcxy¦\n====="],
      ["Abcdef¦\n===", "Abcdefxy¦\n==="],
    ],
  });
});

describe("Markdown: reflowParagraph", () => {
  behaviours(edit, reflowParagraph, {
    "keeps containers and hard breaks, and starts no line with a marker": [
      [
        "> - aaa bbb ccc ddd eee - fff 1. ggg  \n>   hhh¦",
        "> - aaa bbb ccc ddd\n>   eee - fff 1. ggg  \n>   hhh¦",
      ],
      ["aaa bbb ccc ddd eeee # f¦", "aaa bbb ccc ddd\neeee # f¦"],
    ],
    "keeps code, alerts and Chinese line breaks": [
      ["aaa bbb ccc `d  e f g h`¦", "aaa bbb ccc\n`d  e f g h`¦"],
      ["> [!NOTE]\n> a¦\n> b", "> [!NOTE]\n> a¦ b"],
      ["日本\n語¦", "日本\n語¦"],
    ],
    "never changes the meaning": [
      ["[aaaaaaaa]: bbbbbbb ccc¦", "[aaaaaaaa]: bbbbbbb ccc¦"],
      ['[a]: u\n"tttttt tttttt tttt" ok¦', '[a]: u\n"tttttt tttttt tttt" ok¦'],
    ],
  });
});

describe("Markdown: formatTable", () => {
  behaviours(edit, formatTable, {
    "aligns by display width, and keeps every cell": [
      [
        "a|b¦|c\n:-|:-:|-:\n日本語|x\\|y\n1|2|3|4",
        "| a      |  b¦   |   c |\n| :----- | :--: | --: |\n| 日本語 | x\\|y |     |\n| 1      |  2   |   3 | 4 |",
      ],
    ],
    "completes a table that is being drawn": [
      ["> |a|b¦|", "> | a   | b¦   |\n> | --- | --- |"],
      [
        "- |a|b|c¦|\n  |-|-|\n  |1|2|",
        "- | a   | b   | c¦   |\n  | --- | --- | --- |\n  | 1   | 2   |     |",
      ],
    ],
  });
});

describe("Markdown: nextCell", () => {
  behaviours(edit, nextCell, {
    "selects the next cell, or adds a row": [
      ["a¦|b\n-|-", "| a   | «b»   |\n| --- | --- |"],
      ["> a|b¦\n> -|-:", "> | a   |   b |\n> | --- | --: |\n> | ¦    |     |"],
    ],
  });
});

describe("Markdown: previousCell", () => {
  behaviours(edit, previousCell, {
    "steps over the row of dashes": [["a|b\n-|-\n1¦|2", "| a   | «b»   |\n| --- | --- |\n| 1   | 2   |"]],
  });
});
