import {
  demoteSection,
  insertLink,
  promoteSection,
  reflowParagraph,
  reflowWidth,
  rst,
  setHeading,
  toggleEmphasis,
  toggleLiteral,
  toggleStrong,
} from "@quoin/lang-rst";
import { behaviours, editorWith, type } from "../../../prose/test/support.js";

const edit = editorWith([rst(), reflowWidth.of(20)]);

describe("rst: toggleStrong", () => {
  behaviours(edit, toggleStrong, {
    "marks words, and escapes the edges within one": [
      ["a w¦d b", "a **w¦d** b"],
      ["a ¦", "a **¦**"],
      ["a«b»c", "a\\ **«b»**\\ c"],
      ["«- a\n- b»", "«- **a**\n- **b»**"],
      ["a¦ b¦", "**a**¦ **b**¦"],
    ],
    "unmarks all or part": [
      ["a\\ **«b»**\\ c", "a«b»c"],
      ["**a «b» c**", "**a** «b» **c**"],
      ["**a¦b**", "a¦b"],
      ["**¦**", "¦"],
    ],
    "steps out at the closing mark": [["**ab¦**", "**ab**¦"]],
    "never nests markup": [
      ["*a¦b*", "**a¦b**"],
      ["«a :r:`x` ``c`` *e* b»", "**«a** :r:`x` ``c`` **e b»**"],
      [":r:`a¦b`", null],
    ],
    "does not apply in code": [["::\n\n  a¦", null]],
  });
});

describe("rst: toggleEmphasis", () => {
  behaviours(edit, toggleEmphasis, {
    "swaps with strong": [
      ["**a¦b**", "*a¦b*"],
      ["*a¦b*", "a¦b"],
    ],
  });
});

describe("rst: toggleLiteral", () => {
  behaviours(edit, toggleLiteral, {
    "goes on and off": [
      ["«a b»", "``«a b»``"],
      ["``a¦b``", "a¦b"],
    ],
  });
});

describe("rst: insertLink", () => {
  behaviours(edit, insertLink, {
    "puts the cursor where something is missing": [
      ["a¦b", "`ab <¦>`_"],
      ["«https://a.b»", "`¦ <https://a.b>`_"],
      ["`a¦ <u>`_", "`a <«u»>`_"],
    ],
    "escapes what would break the link": [
      ["«a` b \\` c»", "`a\\` b \\` c <¦>`_"],
      ["«https://a.b/c_»", "`¦ <https://a.b/c\\_>`_"],
    ],
  });
});

describe("rst: setHeading(1)", () => {
  behaviours(edit, setHeading(1), {
    "adorns a line in the document's style": [
      ["Ti¦tle", "Ti¦tle\n====="],
      ["a\nb¦\nc", "a\n\nb¦\n=\n\nc"],
      ["###\nAbc\n###\n\n¦日本", "###\nAbc\n###\n\n####\n¦日本\n####"],
    ],
    "undoes itself": [["T¦\n=", "T¦"]],
    "does not apply where rst has no titles": [
      ["- a¦", null],
      ["::\n\n  a¦", null],
    ],
  });
});

describe("rst: setHeading(3)", () => {
  behaviours(edit, setHeading(3), {
    "skips no level": [
      ["A\n=\n\nBb¦", "A\n=\n\nBb¦\n--"],
      ["A\n=\n\nB\n*\n\nCc¦", "A\n=\n\nB\n*\n\nCc¦\n--"],
    ],
  });
});

describe("rst: a new title", () => {
  behaviours(edit, [setHeading(1), type("日本 x")], {
    "gets its adornments as it is typed": [
      ["¦", "日本 x¦\n======"],
      ["####\nAbcd\n####\n\n¦", "####\nAbcd\n####\n\n######\n日本 x¦\n######"],
    ],
  });
});

describe("rst: typing in a title", () => {
  behaviours(edit, type("xy"), {
    "takes the adornments along": [
      ["T¦\n=", "Txy¦\n==="],
      ["=====\n Abc¦\n=====", "=======\n Abcxy¦\n======="],
      ["«Title»\n=====", "xy¦\n=="],
      ["Title¦\n====", "Titlexy¦\n======="],
      ["A¦\n=\n\nB¦\n=", "Axy¦\n===\n\nBxy¦\n==="],
    ],
    "leaves a longer underline, and code, alone": [
      ["T¦\n======", "Txy¦\n======"],
      ["::\n\n  T¦\n  =", "::\n\n  Txy¦\n  ="],
    ],
  });
});

describe("rst: demoteSection", () => {
  behaviours(edit, demoteSection, {
    "takes subsections along": [["A\n=\n\nB¦\n=\n\nCc\n--\n\nD\n=", "A\n=\n\nB¦\n-\n\nCc\n~~\n\nD\n="]],
    "skips no level": [["A¦\n=", null]],
  });
});

describe("rst: promoteSection", () => {
  behaviours(edit, promoteSection, {
    "adds the overline that the level has": [
      ["====\nAaaa\n====\n\nBb\n--\n\nx¦\n\nC\n~", "====\nAaaa\n====\n\n====\nBb\n====\n\nx¦\n\nC\n-"],
    ],
    "stops at the top": [["A¦\n=", null]],
  });
});

describe("rst: reflowParagraph", () => {
  behaviours(edit, reflowParagraph, {
    "keeps a paragraph in its construct": [
      ["- aaa bbb ccc ddd eee¦", "- aaa bbb ccc ddd\n  eee¦"],
      [".. note:: aaa bbb ccc ddd eee fff¦", ".. note:: aaa bbb\n   ccc ddd eee fff¦"],
      [":f: aaa bbb ccc ddd eee fff¦", ":f: aaa bbb ccc ddd\n   eee fff¦"],
      ["a¦\nb\nc::\n\n  x\n  y", "a¦ b c::\n\n  x\n  y"],
    ],
    "breaks no literal and starts no line with a marker": [
      ["aaa bbb ccc ddd eeee ---- ``a b c d e f g h``¦", "aaa bbb ccc ddd\neeee ----\n``a b c d e f g h``¦"],
    ],
    "counts East Asian width": [["日本語 日本語 日本語 日本語¦", "日本語 日本語 日本語\n日本語¦"]],
    "never changes the meaning": [
      ["A. Einstein\nwas¦", "A. Einstein\nwas¦"],
      [":Author: R. David Murray and others¦", ":Author: R. David Murray and others¦"],
    ],
  });
});
