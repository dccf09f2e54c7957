import assert from "node:assert/strict";
import { seeded } from "../../../test/support/random.js";
import { parser } from "../src/parser/parser.ts";
import { randomDocument } from "./documents.js";
import { listNodes, outlineOf, skeleton } from "./support.js";

const skeletonOf = (text) => skeleton(parser.parse(text).topNode);
const partsOf = (text) => outlineOf(parser.parse(text).topNode, text);

// The skeletons are those that docutils 0.19 gives.
const BLOCKS = [
  [
    "nests sections by the order of their styles",
    "A\n=\n\nB\n-\n\nC\n~\n\nD\n-\n\nE\n=\n",
    "Section(Title Section(Title Section(Title)) Section(Title)) Section(Title)",
  ],
  [
    "tells an overlined style from the underlined one",
    "===\n A\n===\n\nB\n===\n\n===\nC\n===\n",
    "Section(Title Section(Title)) Section(Title)",
  ],
  [
    "measures a title in columns",
    "日本\n===\n\n日本\n====\n\né\n=\n",
    "Paragraph Section(Title) Section(Title)",
  ],
  [
    "takes four characters between blank lines for a transition",
    "a\n\n----\n\nb\n\n---\n\nc\n",
    "Paragraph Transition Paragraph Paragraph Paragraph",
  ],
  [
    "starts a new list at another bullet",
    "- a\n- b\n\n* c\n\n• d\n",
    "BulletList(ListItem(Paragraph) ListItem(Paragraph)) BulletList(ListItem(Paragraph)) BulletList(ListItem(Paragraph))",
  ],
  [
    "nests lists by indentation",
    "- a\n\n  - b\n\n    c\n\n- d\n",
    "BulletList(ListItem(Paragraph BulletList(ListItem(Paragraph Paragraph))) ListItem(Paragraph))",
  ],
  [
    "reads every style of enumerator",
    "1. a\n2. b\n\n(a) c\n(b) d\n\ni) e\nii) f\n\n#. g\n#. h\n",
    "EnumeratedList(ListItem(Paragraph) ListItem(Paragraph)) EnumeratedList(ListItem(Paragraph) ListItem(Paragraph)) EnumeratedList(ListItem(Paragraph) ListItem(Paragraph)) EnumeratedList(ListItem(Paragraph) ListItem(Paragraph))",
  ],
  [
    "starts a new list where the numbers jump",
    "1. a\n\n3. b\n",
    "EnumeratedList(ListItem(Paragraph)) EnumeratedList(ListItem(Paragraph))",
  ],
  ["leaves an initial at the start of a paragraph alone", "A. Einstein was a\nphysicist.\n", "Paragraph"],
  [
    "reads terms with classifiers",
    "term *a* : one : two\n   text\nnext\n   more\n",
    "DefinitionList(DefinitionListItem(Term(Emphasis) Definition(Paragraph)) DefinitionListItem(Term Definition(Paragraph)))",
  ],
  [
    "reads fields, also empty ones",
    ":a *b*: c\n   d\n:e:\n",
    "FieldList(Field(FieldName(Emphasis) FieldBody(Paragraph)) Field(FieldName FieldBody))",
  ],
  ["does not take a role for a field", ":math:`a` b\n", "Paragraph(InterpretedText)"],
  [
    "reads options",
    "-a  one\n--long=x, -l x  two\n/V\n   three\n",
    "OptionList(OptionListItem(Paragraph) OptionListItem(Paragraph) OptionListItem(Paragraph))",
  ],
  [
    "reads indented literal blocks",
    "a::\n\n   *b*\n\n  c\n\n::\n\n   d\n",
    "Paragraph LiteralBlock LiteralBlock",
  ],
  ["reads quoted literal blocks", "a::\n\n> *b*\n> c\n\nd\n", "Paragraph LiteralBlock Paragraph"],
  ["reads line blocks with continued lines", "| a *b\n  c*\n|    d\n|\n", "LineBlock(Emphasis)"],
  ["ends a doctest block at a blank line", ">>> *a*\nb\n\nc\n", "DoctestBlock Paragraph"],
  [
    "starts a new quote after an attribution",
    "a\n\n   b\n\n   -- *c*\n\n   d\n",
    "Paragraph BlockQuote(Paragraph Attribution(Emphasis)) BlockQuote(Paragraph)",
  ],
  [
    "reads footnotes and citations",
    ".. [1] a\n.. [#] b\n.. [#x] c\n.. [*] d\n.. [Ab] e\n\n   f\n",
    "Footnote(Paragraph) Footnote(Paragraph) Footnote(Paragraph) Footnote(Paragraph) Citation(Paragraph Paragraph)",
  ],
  [
    "reads targets",
    ".. _a: http://b.c\n.. _`d: e`:\n.. __: f_\n\n__ http://g.h\n",
    "Target Target Target Target",
  ],
  [
    "ends an empty comment at a blank line",
    "..\n\n   a\n\n.. b\n\n   c\n",
    "Comment BlockQuote(Paragraph) Comment",
  ],
  [
    "puts tab stops every eight columns",
    "-\ta\n\n        b\n\n\tc\n",
    "BulletList(ListItem(Paragraph Paragraph Paragraph))",
  ],
];

const INLINE = [
  [
    "reads each kind of markup",
    "*a* **b** ``c`` `d` :e:`f` `g`:h: i_ `j k`_ l__ _`m` [1]_ [N]_ |o| |p|_",
    "Paragraph(Emphasis Strong Literal InterpretedText InterpretedText InterpretedText Reference Reference Reference InlineTarget FootnoteReference CitationReference SubstitutionReference Reference)",
  ],
  ["needs a boundary on the outside", "2*a*b a*b* x``y``z a_b", "Paragraph"],
  ["needs text on the inside", "a * b * c ** d ** e", "Paragraph"],
  ["does not start between paired quotes or brackets", "\"*\" '*' (*) [*] “*” «*» （*） a", "Paragraph"],
  [
    "starts and ends at Unicode punctuation",
    "“*a*” —*b*— 「**c**」、",
    "Paragraph(Emphasis Emphasis Strong)",
  ],
  ["does not nest", "*a ``b`` c* ``d *e* f``", "Paragraph(Emphasis Literal)"],
  [
    "honours escapes, except in literals",
    "\\*a* *b\\* c* ``d\\`` e\\ *f*\\ g",
    "Paragraph(Emphasis Literal Emphasis)",
  ],
  [
    "finds standalone URIs and addresses",
    "http://a.b/c, (mailto:d@e.f) g@h.ij nosuch:k",
    "Paragraph(Reference Reference Reference)",
  ],
  [
    "lets the content of a role end in a colon",
    ":a:`b:` and :c:`d::`",
    "Paragraph(InterpretedText InterpretedText)",
  ],
];

for (const [title, cases] of Object.entries({ "rst blocks": BLOCKS, "rst inline markup": INLINE })) {
  describe(title, () => {
    for (const [name, text, expected] of cases) it(name, () => assert.equal(skeletonOf(text), expected));
  });
}

describe("the parts of rst nodes", () => {
  it("splits a role into its name, title and target", () => {
    assert.equal(
      partsOf(":py:func:`a <b>`"),
      "Paragraph(InterpretedText(RoleMark«:» RoleName«py:func» RoleMark«:» InterpretedMark«`» RoleContent(ReferenceText«a» ReferenceMark«<» RoleTarget«b» ReferenceMark«>») InterpretedMark«`»))",
    );
  });

  it("tells names that are defined from names that are looked up", () => {
    assert.match(partsOf("`a <http://b>`_"), /TargetName«a» .* URL«http:\/\/b»/);
    assert.match(partsOf("`a <b_>`__"), /ReferenceText«a» .* ReferenceName«b»/);
    assert.match(partsOf(".. _a: b_"), /TargetName«a» .*ReferenceName«b»/);
  });

  it("sets the prompts and output of sessions apart", () => {
    assert.equal(
      partsOf(">>> if a:\n...     b\nc\n>>> d"),
      "DoctestBlock(PromptInput(Prompt«>>>» Prompt«...») PromptOutput«c» PromptInput(Prompt«>>>»))",
    );
    assert.equal(
      partsOf("::\n\n  In [1]: a\n     ...: b\n  Out[1]: c"),
      "LiteralMark«::» LiteralBlock(PromptInput(Prompt«In [1]:» Prompt«...:») PromptOutput(Prompt«Out[1]:»))",
    );
  });
});

describe("half-typed rst", () => {
  const after = "\n\nTitle\n=====\n\nSome *text*.\n\n- item\n";
  const finished = [
    "see :math:`a` and ``b`` or `c <http://d>`_ |e| **f**",
    "+---+---+\n| a | b |\n+===+===+\n| c | d |\n+---+---+",
    "=== ===\na   b\n=== ===\nc   d\n=== ===",
    ".. code-block:: python\n   :linenos:\n\n   x = '''",
    ".. |a| image:: b\n.. _c: d\n.. [#e] f",
  ];
  for (const text of finished) {
    it(`leaves the text below alone while ${JSON.stringify(text.slice(0, 16))}… is typed`, () => {
      for (let length = 1; length <= text.length; length++) {
        const typed = text.slice(0, length) + after;
        assert.equal(
          outlineOf(parser.parse(typed).topNode.lastChild, typed),
          outlineOf(parser.parse(after).topNode.lastChild, after),
          typed,
        );
      }
    });
  }

  it("takes a bare enumerator and a space for the next item", () => {
    assert.equal(skeletonOf("1. a\n2. "), "EnumeratedList(ListItem(Paragraph) ListItem)");
    assert.equal(skeletonOf("1. a\n2."), "Paragraph");
  });

  it("reads on after a start-string that is never closed", () => {
    assert.match(partsOf("see :math: and `a *b*"), /^Paragraph\(UnclosedMark«`» Emphasis/);
  });
});

describe("the limits of the rst parser", () => {
  it("finds the first title behind a byte-order mark", () => {
    assert.equal(skeletonOf("\uFEFFAb\n==\n"), "Section(Title)");
    assert.equal(skeletonOf("\uFEFF====\n Ab\n====\n"), "Section(Title)");
  });

  it("gives CRLF text the same structure", () => {
    for (let seed = 0; seed < 500; seed++) {
      const text = randomDocument(seeded(seed), 12);
      assert.equal(String(parser.parse(text.replaceAll("\n", "\r\n"))), String(parser.parse(text)), text);
    }
  });

  for (const [marker, name] of [
    ["- ", "ListItem"],
    [".. note:: ", "Directive"],
    [":a: ", "Field"],
  ]) {
    it(`nests a ${name} 100 deep, and reads what lies deeper as text`, () => {
      const nodes = listNodes(parser.parse(marker.repeat(5000) + "*a*"));
      assert.equal(nodes.filter((node) => node.startsWith(`${name} `)).length, 100);
      assert.match(nodes.at(-1), /^Paragraph /);
    });
  }

  it("reads quotes that are nested too deep as text", () => {
    const text = Array.from({ length: 600 }, (_, depth) => `${" ".repeat(depth)}a\n\n`).join("");
    assert.equal(listNodes(parser.parse(text)).filter((node) => node.startsWith("BlockQuote")).length, 100);
  });

  it("marks each of 100,000 unmatched start-strings", () => {
    for (const piece of ["*a ", "`a "]) {
      let count = 0;
      parser
        .parse(piece.repeat(100000))
        .iterate({ enter: ({ name }) => void (count += name === "UnclosedMark") });
      assert.equal(count, 100000);
    }
  });
});
