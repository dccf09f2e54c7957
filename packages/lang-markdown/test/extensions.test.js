import assert from "node:assert/strict";
import { NodeProp, parseMixed } from "@lezer/common";
import { parser as javascript } from "@lezer/javascript";
import * as lezer from "@lezer/markdown";
import * as quoin from "@quoin/lang-markdown/parser";
import { seeded } from "../../../test/support/random.js";
import * as extensions from "./support/extensions.js";
import { dump } from "./support/trees.js";

const { parser } = quoin;

/** The tree of `text` under an extension, having checked that @lezer/markdown gives the same. */
function sameTree(makeExtension, text) {
  const [ours, theirs] = [quoin, lezer].map((library) =>
    dump(library.parser.configure([makeExtension(library), { validateReferences: false }]).parse(text)),
  );
  assert.equal(ours, theirs, JSON.stringify(text));
  return ours;
}

describe("A Markdown extension", () => {
  const lines = [
    "",
    "",
    "a *b*",
    "::: tip",
    ":::",
    ":::: x",
    "::::",
    "$$",
    "Note: *a*",
    ";x",
    "[[a *b*]] [x]",
    "a ==b *c== d*",
    "{a *b} c* {{x}}",
    "# h",
    "```",
  ];

  for (const [name, extension] of Object.entries(extensions)) {
    it(`gives the tree that @lezer/markdown gives: ${name}`, () => {
      let uses = 0;
      for (let seed = 0; seed < 200; seed++) {
        const random = seeded(seed);
        const line = () => random.pick(["", "", "", "> ", "  ", "% "]) + random.pick(lines);
        if (
          sameTree(() => extension, Array.from({ length: random.between(1, 7) }, line).join("\n")).includes(
            `${name} `,
          )
        )
          uses++;
      }
      assert.ok(uses > 10, `Only ${uses} documents had a ${name}`);
    });
  }

  it("works inside lists", () => {
    const tree = sameTree(() => Object.values(extensions), "- ::: tip\n  [[a]]\n  $$\n  b\n  $$\n  :::\n- c");
    assert.match(tree, /ListItem.*Container.*WikiLink.*MathBlock.*ListItem/);
  });

  it("can remove any parser", () => {
    const text =
      "a\n==\n\n    b\n\n> c\n\n- d\n\n1. e\n\n# f\n\n***\n\n<div>\n\n[g]: h\n\n\\* &amp; `i` <j> *k* [l](m) ![n](o)  \np\n\n~~~";
    const whole = sameTree(() => [], text);
    const blocks =
      "LinkReference IndentedCode FencedCode Blockquote HorizontalRule BulletList OrderedList ATXHeading HTMLBlock SetextHeading";
    for (const name of `${blocks} Escape Entity InlineCode HTMLTag Emphasis HardBreak Link Image`.split(
      " ",
    )) {
      assert.notEqual(
        sameTree(() => ({ remove: [name] }), text),
        whole,
        name,
      );
    }
  });

  it("can add props", () => {
    const prop = new NodeProp();
    const { firstChild } = parser.configure({ props: [prop.add({ Paragraph: 7 })] }).parse("a").topNode;
    assert.equal(firstChild.type.prop(prop), 7);
  });

  it("can wrap the parse", () => {
    const wrap = parseMixed(({ name, from, to }) =>
      name === "InlineCode" ? { parser: javascript, overlay: [{ from: from + 1, to: to - 1 }] } : null,
    );
    assert.match(
      sameTree(() => ({ wrap }), "- a `f(1)`"),
      /CallExpression/,
    );
  });

  it("can nest code with parseCode", () => {
    const nest = ({ parseCode }) => parseCode({ codeParser: (info) => (info === "js" ? javascript : null) });
    assert.match(sameTree(nest, "> ```js\n> f(\n> 1)\n> ```\n\n```\nx\n```"), /CallExpression/);
  });

  it("can make a node of a finished tree", () => {
    const parse = (cx, next, pos) =>
      next === 64 ? cx.addElement(cx.elt(javascript.parse(cx.slice(pos + 1, cx.end)), pos + 1)) : -1;
    assert.match(
      dump(parser.configure({ parseInline: [{ name: "Script", parse }] }).parse("*a* @f(1)")),
      /CallExpression 5-9/,
    );
  });

  describe("gets an error that names its mistake:", () => {
    const inline = (parse, more) => ({ parseInline: [{ name: "Mine", parse, ...more }] });
    const block = (parse) => ({ defineNodes: ["Plain"], parseBlock: [{ name: "Mine", parse }] });
    for (const [mistake, extension, message] of [
      [
        "an undefined node",
        inline((cx, _next, pos) => cx.addElement(cx.elt("Nope", pos, pos + 1))),
        /Unknown node type "Nope"/,
      ],
      ["an unknown neighbour", inline(() => -1, { before: "Nope" }), /"Mine".*unknown parser, "Nope"/],
      ["an inline parser that stands still", inline((_cx, _next, pos) => pos), /"Mine" returned 0 at 0/],
      ["a block parser that stands still", block(() => true), /"Mine".*without consuming/],
      [
        "a container with no composite function",
        block((cx) => (cx.startComposite("Plain", 0), null)),
        /"Plain" has no composite/,
      ],
      ["the use of a private buffer", block((cx) => cx.buffer), /buffer is not supported/],
    ]) {
      it(mistake, () => assert.throws(() => parser.configure(extension).parse("a"), message));
    }
  });
});
