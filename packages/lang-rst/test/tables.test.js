import assert from "node:assert/strict";
import { parser } from "../src/parser/parser.ts";

/** Each row's type, and the text of its cells line by line. */
function rowsOf(...lines) {
  const text = lines.join("\n");
  const rows = [];
  const table = parser.parse(text).topNode.getChild("Table");
  for (let row = table.firstChild; row; row = row.nextSibling) {
    const cells = row.getChildren("TableCell").map(({ from, to }) => text.slice(from, to).trim());
    if (row.name !== "TableBorder") rows.push(`${row.name} ${cells.join("/")}`);
  }
  return rows;
}

/** The text of each node called `name`. */
function textsOf(name, ...lines) {
  const text = lines.join("\n");
  const found = [];
  parser
    .parse(text)
    .iterate({ enter: (node) => void (node.name === name && found.push(text.slice(node.from, node.to))) });
  return found;
}

describe("an rst grid table", () => {
  it("has a header and rows", () => {
    assert.deepEqual(rowsOf("+---+---+", "| a | b |", "+===+===+", "| c | d |", "| e |   |", "+---+---+"), [
      "TableHeader a/b",
      "TableRow c/d/e/",
    ]);
  });

  it("has cells that span columns, and bars that are text", () => {
    assert.deepEqual(rowsOf("+---+---+", "| a|b c |", "+---+---+"), ["TableRow a|b c"]);
  });

  it("makes one row of those that a cell spans", () => {
    assert.deepEqual(rowsOf("+---+---+", "| a | b |", "+---+ c |", "| d | e |", "+---+---+"), [
      "TableRow a/b/c/d/e",
    ]);
  });

  it("counts East Asian characters as two columns, and combining ones as none", () => {
    assert.deepEqual(rowsOf("+------+---+", "| 日本 | e\u0301 |", "+------+---+"), ["TableRow 日本/e\u0301"]);
  });

  it("parses each cell as a document of its own", () => {
    const table = ["+-----+-----+", "| *a  | - b |", "| c*  | - d |", "+-----+-----+"];
    assert.deepEqual(textsOf("Emphasis", ...table), ["*a", "c*"]);
    assert.deepEqual(textsOf("ListItem", ...table), ["- b", "- d"]);
  });

  it("tells a line of prose in a cell from a block of one line", () => {
    const table = ["+------+-----+-----+-----+", "| 1. a | b:: | *c* | :d: |", "+------+-----+-----+-----+"];
    const found = ["ListMark", "LiteralMark", "Emphasis", "FieldName"].map((name) => textsOf(name, ...table));
    assert.deepEqual(found, [["1."], ["::"], ["*c*"], ["d"]]);
  });

  it("applies the default role in its cells", () => {
    assert.deepEqual(textsOf("CodeText", ".. default-role:: math", "", "+-----+", "| `a` |", "+-----+"), [
      "a",
    ]);
  });

  it("keeps a mistake to its row", () => {
    assert.deepEqual(rowsOf("+---+---+", "| ab | c |", "+---+---+", "| d | e |", "+---+---+"), [
      "MalformedRow ab/c",
      "TableRow d/e",
    ]);
  });
});

describe("an rst simple table", () => {
  it("has a header, rows of several lines and an unbounded last column", () => {
    assert.deepEqual(rowsOf("== ==", "a  b", "== ==", "c  d e f", "   g", "", "h  i", "== =="), [
      "TableHeader a/b",
      "TableRow c/d e f/g",
      "TableRow h/i",
    ]);
  });

  it("joins the columns that an underline joins", () => {
    assert.deepEqual(rowsOf("== == ==", "a b c d", "----- --", "e  f  g", "== == =="), [
      "TableRow a b c/d",
      "TableRow e/f/g",
    ]);
  });

  it("counts East Asian characters as two columns", () => {
    assert.deepEqual(rowsOf("==== ==", "日本 a", "==== =="), ["TableRow 日本/a"]);
  });

  it("marks a row that has text between the columns", () => {
    assert.deepEqual(rowsOf("== ==", "abcd", "e  f", "== =="), ["MalformedRow abc/d", "TableRow e/f"]);
  });

  it("ends at a blank line while it has no bottom border", () => {
    assert.deepEqual(textsOf("Table", "== ==", "a  b", "", "Some text."), ["== ==\na  b"]);
  });
});
