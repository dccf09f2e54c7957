import assert from "node:assert/strict";
import {
  Alerts,
  DollarMath,
  Emoji,
  Footnotes,
  FrontMatter,
  GFM,
  parser,
  Subscript,
  Superscript,
} from "@quoin/lang-markdown/parser";
import { seeded } from "../../../test/support/random.js";
import { randomDocument } from "./support/documents.js";
import { render } from "./support/render.js";
import { textsOf } from "./support/trees.js";

const full = parser.configure([
  GFM,
  Subscript,
  Superscript,
  Emoji,
  Footnotes,
  FrontMatter,
  Alerts,
  DollarMath,
]);
const find = (name, text, chosen = full) => textsOf(chosen.parse(text), text, name);
const shape = (text, chosen = full) => chosen.parse(text).toString().slice("Document(".length, -1);

describe("Markdown syntax", () => {
  it("reads two strong spans side by side", () => {
    assert.deepEqual(find("StrongEmphasis", "**a-**<wbr>b**c**"), ["**a-**", "**c**"]);
  });

  it("needs white space between a link's destination and its title", () => {
    assert.deepEqual(find("Link", '[a](<b>"c")'), []);
  });

  it("goes on with a list item's paragraph after two tabs", () => {
    assert.equal(shape(" - a\n\t\tb"), "BulletList(ListItem(ListMark,Paragraph))");
  });

  it("leaves the extensions out of strict CommonMark", () => {
    assert.equal(shape("a|b\n-|-\n~~c~~ www.d.e :f: ^g^ $h$ [^i]", parser), "Paragraph");
  });

  it("stops a bare address before the punctuation of its sentence", () => {
    assert.deepEqual(find("URL", 'See "http://a.b/c", (www.d.e/f(g)). _h@i.j_ but k_l@m.n_'), [
      "http://a.b/c",
      "www.d.e/f(g)",
      "h@i.j",
    ]);
  });

  describe("references", () => {
    it("are plain text until their label is defined, above or below", () => {
      assert.equal(shape("use xs[0] and [TODO]"), "Paragraph");
      assert.deepEqual(find("Link", "use xs[0] and [TODO]\n\n> - [todo]: /u"), ["[TODO]"]);
      assert.deepEqual(find("Link", "[0]: /u\n\nuse xs[0] and [TODO]"), ["[0]"]);
    });

    it("take precedence over emphasis only when defined", () => {
      assert.deepEqual(find("Emphasis", "*a [b*]"), ["*a [b*"]);
      assert.deepEqual(find("Emphasis", "*a [b*]\n\n[b*]: /u"), []);
    });

    it("are not defined by code that looks like a definition", () => {
      assert.deepEqual(find("Link", "[a]\n\n```\n[a]: /u\n```"), []);
    });

    it("are found however far away the definition is", () => {
      const filler = "text\n\n".repeat(60_000);
      assert.deepEqual(find("Link", `[a] [b]\n\n${filler}[a]: /u\n\n${filler}`), ["[a]"]);
    });

    it("are all links without validation", () => {
      assert.deepEqual(find("Link", "xs[0] [a][b]", parser.configure({ validateReferences: false })), [
        "[0]",
        "[a][b]",
      ]);
    });
  });

  describe("front matter", () => {
    it("lies between rules at the very start", () => {
      assert.deepEqual(find("FrontMatterContent", "---\na: *b*\n\nc: d\n---\n# e"), ["a: *b*\n\nc: d"]);
      assert.deepEqual(find("FrontMatter", "\n---\na\n---"), []);
    });

    it("is a rule if it is never closed", () => {
      assert.equal(shape("---\n# a"), "HorizontalRule,ATXHeading1(HeaderMark)");
    });
  });

  describe("math", () => {
    it("is not crossed by emphasis", () => {
      assert.deepEqual(find("MathText", "$a_i$ and $y_j$"), ["a_i", "y_j"]);
      assert.deepEqual(find("Emphasis", "$(a)_i$ and $y_{j}$ $a*b$ $c*d$"), []);
    });

    it("leaves prices and escaped dollars alone", () => {
      assert.deepEqual(find("InlineMath", "$5 and $10, \\$a\\$"), []);
    });

    it("makes blocks, also in containers", () => {
      assert.deepEqual(find("MathText", "> $$\n> a\n> b\n> $$\n\n$$c$$"), ["a\n", "b", "c"]);
    });
  });

  it("gives a footnote its indented blocks", () => {
    const text = "Wow![^n]\n\n[^n]: a\n\n    - b\n\nc";
    assert.deepEqual(find("FootnoteReference", text), ["[^n]"]);
    assert.deepEqual(find("FootnoteDefinition", text), ["[^n]: a\n\n    - b"]);
  });

  it("finds an alert only on the first line of a top-level quote", () => {
    assert.deepEqual(find("AlertMarker", "> [!TIP]\n> a\n\n> b\n> [!NOTE]\n\n- > [!NOTE]\n\n> [!OTHER]"), [
      "[!TIP]",
    ]);
  });

  describe("line ends and marks", () => {
    it("sees a title, or front matter, after a byte-order mark", () => {
      assert.deepEqual(find("ATXHeading1", "\uFEFF# a"), ["# a"]);
      assert.deepEqual(find("SetextHeading1", "\uFEFFa\n="), ["a\n="]);
      assert.equal(find("FrontMatter", "\uFEFF---\na\n---").length, 1);
    });

    it("gives the same nodes for CRLF and CR as for LF", () => {
      const nodes = (text) => {
        const found = [];
        full.parse(text).iterate({
          enter: ({ name, from, to }) =>
            void found.push(`${name} ${text.slice(from, to).replace(/\r\n?/g, "\n")}`),
        });
        return found;
      };
      for (let seed = 0; seed < 300; seed++) {
        const text = randomDocument(seeded(seed), 12, true);
        for (const end of ["\r\n", "\r"])
          assert.deepEqual(nodes(text.replaceAll("\n", end)), nodes(text), JSON.stringify(text));
      }
    });

    it("keeps a CRLF whole wherever reading stops", () => {
      for (let length = 8185; length < 8195; length++)
        assert.equal(shape(`${"a".repeat(length)}\r\nb`), "Paragraph");
    });
  });

  describe("limits", () => {
    const depthOf = (text) => {
      let [depth, deepest] = [0, 0];
      full
        .parse(text)
        .iterate({ enter: () => void (deepest = Math.max(deepest, ++depth)), leave: () => depth-- });
      return deepest;
    };

    it("nests 100 levels exactly", () => {
      assert.equal(find("Blockquote", `${"> ".repeat(100)}a`).length, 100);
      assert.equal(find("ListItem", `${"- ".repeat(100)}a`).length, 100);
      assert.equal(find("Emphasis", `${"*a ".repeat(100)}b${" c*".repeat(100)}`).length, 100);
    });

    it("leaves what nests too deeply as text", () => {
      const count = 20_000;
      for (const [open, close] of [
        ["> ", ""],
        ["- ", ""],
        ["[^a]: ", ""],
        ["*a ", " c*"],
        ["![", "](u)"],
        ["*", "*"],
      ]) {
        const depth = depthOf(`${open.repeat(count)}b${close.repeat(count)}`);
        assert.ok(depth > 100 && depth < 300, `${open} nests ${depth} deep`);
      }
    });

    it("keeps a link with a very long address", () => {
      assert.equal(
        shape(`a ![b](data:${"x".repeat(300_000)}) *c*`),
        "Paragraph(Image(LinkMark,LinkMark,LinkMark,URL,LinkMark),Emphasis(EmphasisMark,EmphasisMark))",
      );
    });

    for (const [name, text] of Object.entries({
      line: "a *b* ".repeat(200_000),
      paragraph: "a *b*\n".repeat(100_000),
      fence: "```\n" + "code\n".repeat(200_000),
      list: "- a\n".repeat(50_000),
    })) {
      it(`reads a huge ${name} a little at each step`, () => {
        let read = 0;
        const input = {
          length: text.length,
          lineChunks: false,
          chunk: (from) => input.read(from, from + 100),
          read: (from, to) => ((read += to - from), text.slice(from, to)),
        };
        for (let parse = full.startParse(input); !parse.advance(); read = 0)
          assert.ok(read < 300_000, `One step read ${read} characters`);
      });
    }

    it("pairs delimiters across a whole long paragraph", () => {
      const middle = "word ".repeat(20_000);
      assert.equal(
        render(parser.parse(`*a ${middle}b*`), `*a ${middle}b*`),
        `<p><em>a ${middle}b</em></p>\n`,
      );
    });
  });
});
