import { continueBlock, formatTable, nextCell, previousCell, rst } from "@quoin/lang-rst";
import { behaviours, editorWith, type } from "../../../prose/test/support.js";

const edit = editorWith(rst());

describe("rst: formatTable", () => {
  behaviours(edit, formatTable, {
    "aligns a grid table that typing has pushed apart": [
      [
        "+---+---+\n| a | b |\n+===+===+\n| ccc¦c | 日本 |\n+---+---+",
        "+------+------+\n| a    | b    |\n+======+======+\n| ccc¦c | 日本 |\n+------+------+",
      ],
      ["+-+-+\n|a|b¦", "+---+---+\n| a | b¦ |\n+---+---+"],
    ],
    "keeps spans, and bars that are text": [
      [
        "+---+---+---+\n| spanning wide¦ | d |\n+---+---+---+\n| e | f | g |\n|   +---+---+\n| |x| y | h     |\n+---+-------+",
        "+---------+-----+---+\n| spanning wide¦ | d |\n+---------+-----+---+\n| e       | f   | g |\n|         +-----+---+\n| |x| y   | h       |\n+---------+---------+",
      ],
    ],
    "keeps the indentation within a cell": [
      ["+----------+\n|  - a¦     |\n|    b     |\n+----------+", "+-----+\n| - a¦ |\n|   b |\n+-----+"],
    ],
    "aligns a simple table, with spans": [
      ["== ==\nname  age¦\n== ==\nbob  1\n== ==", "====  ===\nname  age¦\n====  ===\nbob   1\n====  ==="],
      [
        "===  ===  ==\nInputs    Out¦\n--------  --\nA    B    C\n===  ===  ==\nxxxxxxxx  y    z\n===  ===  ==",
        "========  ==  ===\nInputs        Out¦\n------------  ---\nA         B   C\n========  ==  ===\nxxxxxxxx  y   z\n========  ==  ===",
      ],
    ],
    "finds the one cell that has grown": [
      ["=== === ===\naaaaaa¦ b c ddd\n=== === ===", "======  ===  ===\naaaaaa¦  b c  ddd\n======  ===  ==="],
    ],
    "does not apply in code": [["::\n\n  +-+\n  |a¦|\n  +-+", null]],
  });
});

describe("rst: nextCell", () => {
  behaviours(edit, nextCell, {
    "selects the next cell, for each cursor": [
      [
        "+---+---+\n| a¦ | b |\n+---+---+\n| c¦ | d |\n+---+---+",
        "+---+---+\n| a | «b» |\n+---+---+\n| c | «d» |\n+---+---+",
      ],
    ],
    "adds a row after the last": [
      ["+---+---+\n| a | b¦ |\n+---+---+", "+---+---+\n| a | b |\n+---+---+\n| ¦  |   |\n+---+---+"],
      ["- ==  ==\n  a   b¦\n  ==  ==", "- ==  ==\n  a   b\n  ¦\n  ==  =="],
    ],
  });
});

describe("rst: previousCell", () => {
  behaviours(edit, previousCell, {
    "goes back a row": [["==  ==\na   b\nc¦   d\n==  ==", "==  ==\na   «b»\nc   d\n==  =="]],
  });
});

describe("rst: typing in a cell", () => {
  behaviours(edit, type("日本"), {
    "uses up the padding, then widens the column": [
      [
        "+-----+---+\n| a¦   | b |\n+-----+---+\n| wide    |\n+---------+",
        "+-------+---+\n| a日本¦ | b |\n+-------+---+\n| wide      |\n+-----------+",
      ],
      ["===  ==\na¦    b\nc    d\n===  ==", "=====  ==\na日本¦  b\nc      d\n=====  =="],
    ],
  });
});

describe("rst: Enter in a cell", () => {
  behaviours(edit, continueBlock, {
    "adds a line to the row": [
      ["+-----+---+\n| a ¦b | c |\n+-----+---+", "+-----+---+\n| a   | c |\n| ¦b   |   |\n+-----+---+"],
    ],
  });
});
