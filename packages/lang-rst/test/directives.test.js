import assert from "node:assert/strict";
import { parser } from "../src/parser/parser.ts";
import { outlineOf } from "./support.js";

/** The nodes of `text`, without the marks. */
function partsOf(text, subject = parser) {
  const outline = outlineOf(subject.parse(text).topNode, text);
  return outline.replace(/\w+Mark«[^»]*» | ?\w+Mark«[^»]*»/g, "").replaceAll("()", "");
}

const CASES = [
  [
    "has a name, an argument, options and a body",
    ".. figure:: a.png\n   :alt: b\n     c\n   :class:\n\n   d",
    "Directive(DirectiveName«figure» DirectiveArgument«a.png» DirectiveOption(DirectiveOptionName«alt» DirectiveOptionValue«b\n     c») DirectiveOption(DirectiveOptionName«class») DirectiveBody(Paragraph«d»))",
  ],
  [
    "nests",
    ".. note::\n\n   .. tip:: *a*\n\n   b",
    "Directive(DirectiveName«note» DirectiveBody(Directive(DirectiveName«tip» DirectiveBody(Paragraph(Emphasis))) Paragraph«b»))",
  ],
  ["needs no argument", ".. math::", "Directive(DirectiveName«math»)"],
  [
    "starts its body on the first line if it takes no argument",
    ".. line-block:: x",
    "Directive(DirectiveName«line-block» DirectiveBody«x»)",
  ],
  [
    "has options in the middle of such a body",
    ".. note:: a\n   :class: b\n\n   c",
    "Directive(DirectiveName«note» DirectiveBody(Paragraph«a») DirectiveOption(DirectiveOptionName«class» DirectiveOptionValue«b») DirectiveBody(Paragraph«c»))",
  ],
  [
    "has an argument over several lines",
    ".. py:function:: f(*a)\n                 g(**b)\n\n   :param a: c",
    "Directive(DirectiveName«py:function» DirectiveArgument«f(*a)\n                 g(**b)» DirectiveBody(FieldList(Field(FieldName«param a» FieldBody(Paragraph«c»)))))",
  ],
  [
    "finds no markup in code",
    ".. CODE:: c\n\n   *a* = 1;\n\n   - b",
    "Directive(DirectiveName«CODE» DirectiveArgument(CodeInfo«c») DirectiveBody(CodeText«*a* = 1;\n\n   - b»))",
  ],
  [
    "takes a formula for an argument or a body",
    ".. math:: *a*\n\n   *b*",
    "Directive(DirectiveName«math» DirectiveArgument(CodeText«*a*») DirectiveBody(CodeText«*b*»))",
  ],
  [
    "finds inline markup alone in a parsed literal",
    ".. parsed-literal::\n\n   - *a*",
    "Directive(DirectiveName«parsed-literal» DirectiveBody(Emphasis))",
  ],
  [
    "lists the entries of a toctree",
    ".. toctree::\n\n   a_\n   B <c>",
    "Directive(DirectiveName«toctree» DirectiveBody(TocEntry(RoleTarget«a_») TocEntry(ReferenceText«B» RoleTarget«c»)))",
  ],
  [
    "reads the body of an unknown directive as rst",
    ".. mine:: a\n\n   - b",
    "Directive(DirectiveName«mine» DirectiveArgument«a» DirectiveBody(BulletList(ListItem(Paragraph«b»))))",
  ],
  [
    "defines a substitution",
    ".. |a| image:: b\n   :alt: c",
    "SubstitutionDefinition(SubstitutionName«a» Directive(DirectiveName«image» DirectiveArgument«b» DirectiveOption(DirectiveOptionName«alt» DirectiveOptionValue«c»)))",
  ],
  [
    "is a comment with one colon, or without the space after two",
    ".. note: a\n.. note::a",
    "Comment Comment",
  ],
];

describe("an rst directive", () => {
  for (const [name, text, expected] of CASES) it(name, () => assert.equal(partsOf(text), expected));

  it("can be declared, in the place of a known one too", () => {
    const own = parser.configure({ directives: { Plot: { body: "code" }, note: { argument: "text" } } });
    assert.match(partsOf(".. plot::\n\n   *a*", own), /DirectiveBody\(CodeText«\*a\*»\)/);
    assert.match(partsOf(".. note:: *a*", own), /DirectiveArgument\(Emphasis\)/);
  });
});
