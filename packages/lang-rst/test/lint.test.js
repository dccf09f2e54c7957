import assert from "node:assert/strict";
import { rstLanguage, rstLinter } from "@quoin/lang-rst";
import { EditorState } from "@quoin/state";
import { seeded } from "../../../test/support/random.js";
import { defineRstLanguage, editorParser } from "../src/language.ts";
import { Survey } from "../src/survey/survey.ts";
import { wholeTree } from "../src/survey/task.ts";
import { randomDocument, randomEdit } from "./documents.js";
import { hostOf } from "./support.js";

const hostFor = (doc, extensions = rstLanguage) => hostOf(EditorState.create({ doc, extensions }));
const lint = (doc, config) => rstLinter(config)(hostFor(doc));

/** Each has one fault: the text, the message, the text marked, and the text after each fix. */
const FAULTS = {
  "a short underline": ["A title\n=====\n", /underline is too short/, "=====", "A title\n=======\n"],
  "an underline too short to count": ["日本語\n---\n", /6 columns/, "---", "日本語\n------\n"],
  "a short overline": ["====\n Title\n====", /too short/, "====\n Title\n====", "=======\n Title\n======="],
  "unequal lines round a title": [
    "=====\nTitle\n======",
    /differ/,
    "=====\nTitle\n======",
    "=====\nTitle\n=====",
  ],
  "an overline alone": [
    "=====\nTitle\n",
    /no matching underline/,
    "=====\nTitle",
    "=====\nTitle\n=====\n",
    "=====\n\nTitle\n",
  ],
  "a title that skips a level": [
    "A\n=\nB\n-\nC\n=\nDd\n~~",
    /level 3, but the title before is level 1/,
    "Dd\n~~",
    "A\n=\nB\n-\nC\n=\nDd\n--",
    "A\n=\nB\n-\nC\n=\nDd\n==",
  ],
  "an indented title": ["a\n\n  B\n  =\n", /cannot be indented/, "B\n  ="],
  "unclosed emphasis": ["see *this, now", /Unclosed emphasis/, "*", "see *this*, now", "see \\*this, now"],
  "a literal closed by one backquote": ["``a b` c", /inline literal/, "``", "``a b`` c", "\\`\\`a b` c"],
  "an end-string before a letter": ["``word``s", /Unclosed/, "``", "``word``\\ s", "\\`\\`word``s"],
  "an end-string after a space": ["**a b ** c", /Unclosed strong/, "**", "**a b** c", "\\*\\*a b ** c"],
  "an unclosed role in a directive": [
    ".. note:: (:ref:`a)",
    /interpreted/,
    "`",
    ".. note:: (:ref:`a`)",
    ".. note:: (:ref:\\`a)",
  ],
  "a misspelt target": [
    "pyhton_\n\n.. _Python: x\n",
    /Unknown target “pyhton”/,
    "pyhton",
    "Python_\n\n.. _Python: x\n",
    "pyhton_\n\n.. _Python: x\n\n.. _pyhton: \n",
  ],
  "a word that is meant for a phrase": [
    "A bc\n====\n\nabc_",
    /Unknown target/,
    "abc",
    "A bc\n====\n\n`A bc`_",
    "A bc\n====\n\nabc_\n\n.. _abc: \n",
  ],
  "an unknown footnote": ["[1]_", /Unknown footnote/, "1", "[1]_\n\n.. [1] \n"],
  "too few automatic footnotes": [
    "[#]_ [#]_\n\n.. [#] a",
    /more references/,
    "#",
    "[#]_ [#]_\n\n.. [#] a\n\n.. [#] \n",
  ],
  "too few anonymous targets": ["a__", /more anonymous references/, "a__", "a__\n\n.. __: \n"],
  "too many anonymous targets": ["__ http://a.b", /Unused/, "__ http://a.b"],
  "a duplicate target": [
    ".. _a: x\n.. _A: y",
    /Duplicate target “A”, first defined on line 1/,
    "A",
    ".. _a: x\n.. _A-2: y",
  ],
  "two links with the same text": ["`a <x>`_ `a <y>`_", /Duplicate/, "a", "`a <x>`_ `a <y>`__"],
  "a duplicate footnote": [
    ".. [1] a\n.. [1] b\n.. [2] c",
    /Duplicate footnote/,
    "1",
    ".. [1] a\n.. [3] b\n.. [2] c",
  ],
  "a reference to one of two titles": ["A\n=\nA\n=\na_", /ambiguous/, "a"],
  "a target without its colon": [".. _a http://b", /Malformed target/, ".. _a http://b", ".. _a: http://b"],
  "text right after a list": ["- a\nb", /missing after the list/, "b", "- a\n\nb"],
  "a title right after a target": ["A\n=\n.. _a:\nB\n=", /after the target/, "B", "A\n=\n.. _a:\n\nB\n="],
  "unexpected indentation": ["a\nb::\n  c", /before this indented/, "c", "a\nb::\n\n  c"],
  "a literal block that is a definition": ["a::\n  b", /not a literal block/, "b", "a::\n\n  b"],
  "a missing literal block": ["a::\n\nb", /literal block is expected/, "::", "a:\n\nb"],
  "code right below its directive": [
    ".. code:: c\n   x;",
    /before the directive's body/,
    "x;",
    ".. code:: c\n\n   x;",
  ],
  "a body right below options": [
    ".. topic:: a\n   :class: b\n   c",
    /options and its body/,
    "c",
    ".. topic:: a\n   :class: b\n\n   c",
  ],
  "a grid table without a bottom": ["+---+\n| a |", /no bottom border/, "| a |", "+---+\n| a |\n+---+"],
  "a row that is too wide": [
    "+---+\n| abc |\n+---+",
    /does not line up/,
    "| abc |",
    "+-----+\n| abc |\n+-----+",
  ],
  "text between two columns": [
    "== ==\nabc  d\n== ==",
    /does not line up/,
    "abc  d",
    "===  ==\nabc  d\n===  ==",
  ],
  "a simple table without a bottom": [
    "- == ==\n  a  b",
    /no bottom border/,
    "a  b",
    "- == ==\n  a  b\n  == ==",
  ],
};

const SOUND = {
  "Sphinx's references to other files": ":ref:`a` :doc:`b` :py:func:`c` [Knuth]_ |version|",
  "names that an included file may define": "a_ |b|\n\n.. include:: c",
  "every kind of target":
    "Ti *tle*\n========\n\n`ti  TLE`_ b_ c_ d_ e_ `f <b_>`_ contents_ [1]_ _`b` `c <x>`_\n\n.. [#d] x\n.. image:: y\n   :name: e\n.. contents::",
  "the same link twice": "`a <x>`_ `a <x>`_",
  "a reference that bears the name of its target": "`a <a_>`_\n\n.. _a: x",
  "a title with the name of a target": ".. _a:\n\nA\n=\n\na_",
  "substitutions that differ in case":
    "|a| |B|\n\n.. |a| replace:: x\n.. |A| replace:: y\n.. |b| replace:: z",
  "a name over two lines of a cell":
    "+----+----+\n| `a | `c |\n| b`_| d`_|\n+----+----+\n\n.. _a b:\n.. _c d:",
  "code, and the body of an unknown directive": "::\n\n   *a b_\n\n.. plot::\n\n   f(*a)\n   x\n     y_",
  "a glossary with two terms": ".. glossary::\n\n   a\n   b\n      c",
  "explicit markup without blank lines": ".. _a:\n.. note:: b\n.. c",
};

describe("the rst lint source", () => {
  for (const [name, [doc, message, marked, ...fixed]] of Object.entries(FAULTS)) {
    it(`reports ${name}${fixed.length > 0 ? ", and mends it" : ""}`, () => {
      const [{ from, to, actions = [], ...diagnostic }, ...others] = lint(doc);
      assert.match(diagnostic.message, message);
      assert.deepEqual([doc.slice(from, to), others], [marked, []]);
      const results = actions.map((action) => {
        const host = hostFor(doc);
        action.apply(host, from, to);
        return host.state.doc.toString();
      });
      assert.deepEqual(results, fixed);
      if (fixed.length > 0) assert.deepEqual(lint(fixed[0]), []);
    });
  }

  for (const [name, doc] of Object.entries(SOUND))
    it(`accepts ${name}`, () => assert.deepEqual(lint(doc), []));

  it("checks citations and Sphinx's substitutions in a standalone document, except for known names", () => {
    const messages = lint("[A]_ |today| b_ |c|", { standalone: true, knownNames: ["B", "c"] }).map(
      ({ message }) => message,
    );
    assert.deepEqual(messages, ["Unknown citation “A”", "Unknown substitution “today”"]);
  });

  it("leaves a read-only document as it is", () => {
    const host = hostFor("*a b_", [rstLanguage, EditorState.readOnly.of(true)]);
    for (const { from, to, actions } of rstLinter()(host))
      for (const action of actions) action.apply(host, from, to);
    assert.equal(host.state.doc.toString(), "*a b_");
  });

  it("finds nothing in a document that is not rst", () =>
    assert.deepEqual(rstLinter()(hostFor("*a", [])), []));

  it("waits for the end of a large document before it calls a target unknown", async () => {
    const diagnostics = await lint(`a_ b_\n\n${"Some text.\n\n".repeat(20000)}.. _a:\n`);
    assert.deepEqual(
      diagnostics.map(({ message }) => message),
      ["Unknown target “b”"],
    );
  });

  it("gives after any edits what it gives afresh", () => {
    const summary = (host) => rstLinter()(host).map(({ from, to, message }) => `${from}–${to} ${message}`);
    for (let seed = 0; seed < 25 * Number(process.env.QUOIN_FUZZ ?? 1); seed++) {
      const random = seeded(seed);
      const host = hostFor(
        randomDocument(random, 200),
        defineRstLanguage(editorParser.configure({ segmentLength: 40 })),
      );
      for (let edit = 0; edit < 6; edit++) {
        assert.deepEqual(summary(host), summary(hostFor(host.state.doc)));
        host.dispatch({ changes: randomEdit(random, host.state.doc.toString()) });
      }
    }
  });

  it("looks only at the nodes near an edit", () => {
    let visits = 0;
    const survey = new Survey(() => visits++);
    const finish = (task) => {
      for (let step; ;) if ((step = task.next()).done) return step.value;
    };
    const countVisits = (state) => {
      visits = 0;
      finish(survey.of(finish(wholeTree(state)), state.doc));
      return visits;
    };
    const { state } = hostFor("- item\n".repeat(100000));
    assert.ok(countVisits(state) > 300000);
    assert.ok(countVisits(state.update({ changes: { from: 350004, insert: "x" } }).state) < 10000);
  });
});
