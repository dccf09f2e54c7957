import {
  continueBlock,
  dedentListItem,
  indentListItem,
  insertNewlineContinueMarkup,
  markdown,
  markdownLanguage,
  renumberList,
  toggleBulletList,
  toggleOrderedList,
  toggleQuote,
  toggleTaskDone,
  toggleTaskList,
} from "@quoin/lang-markdown";
import { behaviours, editorWith } from "../../../prose/test/support.js";

const edit = editorWith(markdown({ base: markdownLanguage }));

describe("Markdown: insertNewlineContinueMarkup", () => {
  behaviours(edit, insertNewlineContinueMarkup, {
    "leaves the list from an empty second item": [
      ["- a\n- ¦", "- a\n¦"],
      ["- a\n  - b\n  - ¦", "- a\n  - b\n- ¦"],
    ],
    "adds no blank line in a loose list": [["- a\n\n- b¦", "- a\n\n- b\n- ¦"]],
    "keeps a new task at its depth": [["- [ ] a\n  - [x] b¦", "- [ ] a\n  - [x] b\n  - [ ] ¦"]],
    "numbers for several cursors in one list": [["1. a¦\n2. b¦\n3. c", "1. a\n2. ¦\n3. b\n4. ¦\n5. c"]],
  });
});

describe("Markdown: continueBlock", () => {
  behaviours(edit, continueBlock, {
    "keeps code in its container": [
      ["> ```\n>   a¦\n> ```", "> ```\n>   a\n>   ¦\n> ```"],
      ["- ```¦", "- ```\n  ¦"],
      ["```\n- a¦", null],
    ],
    "steps over an underline": [["T¦\n===", "T\n===\n¦"]],
    "continues after a tab, and over a selection": [
      ["-\ta¦", "-\ta\n-\t¦"],
      ["- a«b»", "- a\n- ¦"],
    ],
    "renumbers only for a new item, and keeps sublists in line": [
      ["1. a\n   b¦\n2. c", "1. a\n   b\n   ¦\n2. c"],
      ["8. a¦\n9. b\n   - c", "8. a\n9. ¦\n10. b\n    - c"],
      ["9. a¦\n   - b", "9. a\n10. ¦\n    - b"],
    ],
    "leaves a sublist that has only its marker": [
      ["- a\n  - ¦", "- a\n- ¦"],
      ["1. a\n   - ¦\n2. b", "1. a\n2. ¦\n3. b"],
    ],
    "drops the indentation on a second blank line": [["- a\n  b\n\n  ¦", "- a\n  b\n\n¦"]],
    "serves cursors in and out of lists": [["- a¦\n\nb¦", "- a\n- ¦\n\nb\n¦"]],
  });
});

describe("Markdown: Tab", () => {
  behaviours(edit, indentListItem, {
    "nests an item and renumbers both levels": [
      ["1. a\n2. b¦\n3. c", "1. a\n   1. b¦\n2. c"],
      ["1. a\n- b¦", "1. a\n   - b¦"],
      ["- a\n  1. x\n- b¦", "- a\n  1. x\n  2. b¦"],
      ["1. a\n2. b¦\n3. c\n4. d¦\n5. e", "1. a\n   1. b¦\n2. c\n   1. d¦\n3. e"],
    ],
    "takes the content along, also in a quote": [
      ["> - a\n> - b¦\n>   c\n>   - d", "> - a\n>   - b¦\n>     c\n>     - d"],
    ],
    "leaves a first item, text and code alone": [
      ["- a¦", "- a¦"],
      ["a¦", null],
      ["- ```\n  a¦", null],
    ],
  });
});

describe("Markdown: Shift-Tab", () => {
  behaviours(edit, dedentListItem, {
    "makes the items below its sublist": [
      ["1. a\n   1. b¦\n   2. c\n2. d", "1. a\n2. b¦\n   1. c\n3. d"],
      ["- a\n\t- b¦", "- a\n- b¦"],
    ],
  });
});

describe("Markdown: Tab, then Shift-Tab", () => {
  behaviours(edit, [indentListItem, dedentListItem], {
    "restores the text": [
      ["1. a\n2. b¦\n3. c", "1. a\n2. b¦\n3. c"],
      ["- a\n- ¦", "- a\n- ¦"],
      ["1. a\n2. ¦\n3. c", "1. a\n2. ¦\n3. c"],
    ],
  });
});

describe("Markdown: renumberList", () => {
  behaviours(edit, renumberList, {
    "counts up from the first number": [["9. a\n1. b¦\n   c", "9. a\n10. b¦\n    c"]],
  });
});

describe("Markdown: toggleQuote", () => {
  behaviours(edit, toggleQuote, {
    "quotes whole blocks": [
      ["a¦\nb", "> a¦\n> b"],
      ["«a\n\nb»", "> «a\n>\n> b»"],
      ["¦", "> ¦"],
      ["- a\n\n  b¦", "- a\n\n  > b¦"],
    ],
    "removes one level": [
      ["> a¦\n> b", "a¦\nb"],
      ["> > a¦", "> a¦"],
      ["- > a¦", "- a¦"],
    ],
    "does not apply in code": [["```\na¦\n```", null]],
  });
});

describe("Markdown: toggleBulletList", () => {
  behaviours(edit, toggleBulletList, {
    "makes items": [
      ["a¦\nb", "- a¦\n  b"],
      ["«a\nb»", "- «a\n- b»"],
      ["1. a¦\n   b", "- a¦\n  b"],
      ["> a¦", "> - a¦"],
    ],
    "makes text that stands apart from the list": [
      ["«- a\n- b»", "«a\nb»"],
      ["- a\n- b¦\n- c", "- a\n\nb¦\n\n- c"],
    ],
  });
});

describe("Markdown: toggleOrderedList", () => {
  behaviours(edit, toggleOrderedList, {
    "counts on from the list above": [
      ["«- a\n  - x\n- b»", "«1. a\n   - x\n2. b»"],
      ["1. a\n\nb¦", "1. a\n\n2. b¦"],
    ],
  });
});

describe("Markdown: toggleTaskList", () => {
  behaviours(edit, toggleTaskList, {
    "adds and removes boxes": [
      ["a¦", "- [ ] a¦"],
      ["- a¦", "- [ ] a¦"],
      ["- [x] a¦", "- a¦"],
    ],
  });
});

describe("Markdown: toggleTaskDone", () => {
  behaviours(edit, toggleTaskDone, {
    "ticks all, or else clears all": [
      ["«- [ ] a\n- [x] b»", "«- [x] a\n- [x] b»"],
      ["- [x] a¦", "- [ ] a¦"],
    ],
  });
});
