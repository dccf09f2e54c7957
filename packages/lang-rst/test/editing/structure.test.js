import {
  continueBlock,
  dedentBlock,
  deleteMarkupBackward,
  indentBlock,
  renumberList,
  rst,
  toggleComment,
} from "@quoin/lang-rst";
import { behaviours, editorWith } from "../../../prose/test/support.js";

const edit = editorWith(rst());

describe("rst: Enter", () => {
  behaviours(edit, continueBlock, {
    "continues each kind of list": [
      ["- a¦", "- a\n- ¦"],
      ["(a) x¦", "(a) x\n(b) ¦"],
      ["iv. x¦", "iv. x\nv. ¦"],
      ["h. a\ni. b¦", "h. a\ni. b\nj. ¦"],
      ["#. a¦", "#. a\n#. ¦"],
      ["z. a¦", "z. a\n#. ¦"],
      ["- a ¦b", "- a\n- ¦b"],
      ["- a\n  b¦", "- a\n  b\n- ¦"],
      ["1.  a¦", "1.  a\n2.  ¦"],
    ],
    "renumbers, and keeps the lines of an item in step with its marker": [
      ["1. a¦\n2. b", "1. a\n2. ¦\n3. b"],
      ["8. a¦\n9. b\n   c", "8. a\n9. ¦\n10. b\n    c"],
      ["9. a¦\n\n   p", "9. a\n10. ¦\n\n    p"],
      ["1. a¦\n2. b¦\n3. c", "1. a\n2. ¦\n3. b\n4. ¦\n5. c"],
    ],
    "leaves a list from an empty item": [
      ["- a\n- ¦", "- a\n\n¦"],
      ["- a\n- ¦\n- c", "- a\n\n¦\n\n- c"],
      ["1. a\n2. ¦", "1. a\n\n¦"],
      ["1. a\n2. b\n3. ¦\n4. c", "1. a\n2. b\n\n¦\n\n3. c"],
      ["1. a\n\n   - b\n   - ¦\n\n2. c", "1. a\n\n   - b\n\n2. ¦\n\n3. c"],
    ],
    "indents after :: and in explicit markup": [
      ["Text::¦", "Text::\n\n   ¦"],
      ["Text::\n\n   ¦", "Text::\n\n   ¦"],
      ["- Text::¦", "- Text::\n\n     ¦"],
      [".. note::¦", ".. note::\n   ¦"],
      [".. note::\n   ¦", ".. note::\n\n   ¦"],
      [".. [1] a¦", ".. [1] a\n   ¦"],
      [".. |a| image:: b¦", ".. |a| image:: b\n   ¦"],
    ],
    "stays in the column of fields, options and targets": [
      [":f: v¦", ":f: v\n¦"],
      [".. image:: a\n   :alt: b¦", ".. image:: a\n   :alt: b\n   ¦"],
      [".. _a:¦", ".. _a:\n¦"],
      [".. |a| replace:: b¦", ".. |a| replace:: b\n¦"],
    ],
    "leaves a construct on a second blank line, and code on a third": [
      [".. note::\n\n   a\n\n   ¦", ".. note::\n\n   a\n\n¦"],
      ["::\n\n   a\n\n   ¦", "::\n\n   a\n\n\n   ¦"],
      ["::\n\n   a\n\n\n   ¦", "::\n\n   a\n\n¦"],
    ],
    "continues and ends line blocks": [
      ["| a¦", "| a\n| ¦"],
      ["| a\n| ¦", "| a\n|\n| ¦"],
      ["| a\n|\n| ¦", "| a\n\n¦"],
    ],
    "keeps a title with its adornments, and completes a short underline": [
      ["Title¦\n=====", "Title\n=====\n¦"],
      ["Title\n===¦", "Title\n=====\n¦"],
      ["=====\n¦Title\n=====", "\n=====\n¦Title\n====="],
    ],
    "does not apply in code": [
      ["::\n\n   - a¦", null],
      [">>> a¦", null],
      [".. code:: c\n\n   1. a::¦", null],
    ],
  });
});

describe("rst: Backspace", () => {
  behaviours(edit, deleteMarkupBackward, {
    "removes a marker and renumbers": [
      ["- ¦", "¦"],
      ["- a\n- ¦b", "- a\n  ¦b"],
      ["1. a\n2. ¦b\n3. c", "1. a\n   ¦b\n2. c"],
      ["1. a\n2. ¦", "1. a\n   ¦"],
      ["- ¦a\n  b", "¦a\nb"],
    ],
    "removes one level of indentation": [
      [".. note::\n\n   ¦", ".. note::\n\n¦"],
      ["- a\n\n  - b\n    ¦", "- a\n\n  - b\n  ¦"],
    ],
    "leaves text and the indentation within code alone": [
      ["a ¦", null],
      ["::\n\n   a\n      ¦b", null],
      ["::\n\n   - ¦a", null],
    ],
  });
});

describe("rst: Tab", () => {
  behaviours(edit, indentBlock, {
    "nests items, with the blank lines that rst needs": [
      ["1. a\n2. b¦\n3. c", "1. a\n\n   1. b¦\n\n2. c"],
      ["1. a\n2. ¦", "1. a\n\n   1. ¦"],
      ["- a\n«- b\n- c»\n- d", "- a\n\n  «- b\n  - c»\n\n- d"],
      ["- a\n\n  i. x\n- b¦", "- a\n\n  i. x\n  ii. b¦"],
    ],
    "moves a block into the construct above it": [
      ["10. a\n\nb¦\nc", "10. a\n\n    b¦\n    c"],
      [".. note::\n\n¦", ".. note::\n\n   ¦"],
      [".. note::\n\n- a¦\n- b", ".. note::\n\n   - a¦\n   - b"],
      ["term\n¦", "term\n   ¦"],
    ],
    "leaves a first item, running text and code where they are": [
      ["- a¦", "- a¦"],
      ["a¦", null],
      ["::\n\n   a¦", null],
    ],
  });
});

describe("rst: Shift-Tab", () => {
  behaviours(edit, dedentBlock, {
    "takes items and blocks out": [
      ["1. a\n\n   1. b¦\n   2. c\n\n2. d", "1. a\n\n2. b¦\n\n   1. c\n\n3. d"],
      ["a\n\n   b¦", "a\n\nb¦"],
      ["- a\n\n  .. note::\n\n     b¦", "- a\n\n  .. note::\n\n  b¦"],
    ],
  });
});

describe("rst: Tab, then Shift-Tab", () => {
  behaviours(edit, [indentBlock, dedentBlock], {
    "restores the text": [
      ["1. a\n2. b¦\n3. c", "1. a\n2. b¦\n3. c"],
      ["1. a\n2. ¦\n3. c", "1. a\n2. ¦\n3. c"],
      ["- a\n\nb¦\nc", "- a\n\nb¦\nc"],
      ["- a\n\n- b\n\n- c¦", "- a\n\n- b\n\n- c¦"],
    ],
  });
});

describe("rst: renumberList", () => {
  behaviours(edit, renumberList, {
    "mends a list that wrong numbers have broken": [
      ["1. a¦\n3. b\n7. c", "1. a¦\n2. b\n3. c"],
      ["c) a\n\nc) b¦", "c) a\n\nd) b¦"],
      ["9. a¦\n9. b\n   c", "9. a¦\n10. b\n    c"],
    ],
  });
});

describe("rst: toggleComment", () => {
  behaviours(edit, toggleComment, {
    "comments whole blocks": [
      ["a\nb¦\n\nc", ".. a\n   b¦\n\nc"],
      [".. note::¦\n\n   a", ".. .. note::¦\n\n      a"],
      ["- a\n- b¦\n- c", "- a\n\n.. - b¦\n\n- c"],
      ["a::¦\n\n   b", "..\n   a::¦\n\n      b"],
      ["«a\n\nb»", ".. «a\n\n   b»"],
    ],
    "keeps the comment from being other explicit markup": [
      ["[1] a¦", "..\n   [1] a¦"],
      ["_a: b¦", "..\n   _a: b¦"],
      ["a:: b¦", "..\n   a:: b¦"],
    ],
    uncomments: [
      [".. a\n   b¦", "a\nb¦"],
      ["..\n   [1] a¦", "[1] a¦"],
    ],
    "does not apply in code": [["::\n\n  a¦", null]],
  });
});
