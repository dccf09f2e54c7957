import assert from "node:assert/strict";
import { CompletionContext } from "@quoin/autocomplete";
import { jumpToTarget, rst } from "@quoin/lang-rst";
import { EditorState } from "@quoin/state";
import { cursorIn, hostOf, withCursor } from "./support.js";

const DEFINITIONS = `

My title
========

.. _intro:
.. _site: http://a.b
.. [#note] a
.. [Knuth] b
.. |logo| image:: c
.. role:: shout(strong)
.. py:function:: mod.run(a)
.. glossary::

   widget
      d
`;

const hostFor = (marked, config) =>
  hostOf(EditorState.create({ ...cursorIn(marked), extensions: rst(config) }));

function complete({ state }, explicit) {
  const pos = state.selection.main.head;
  return state.languageDataAt("autocomplete", pos)[0](new CompletionContext(state, pos, explicit));
}

function labelsAt(marked, { explicit = false, ...config } = {}) {
  return complete(hostFor(marked + DEFINITIONS, config), explicit)?.options.map(({ label }) => label) ?? null;
}

function pick(marked, label, explicit) {
  const host = hostFor(marked + DEFINITIONS);
  const { from, options } = complete(host, explicit);
  const option = options.find((each) => each.label === label);
  const to = host.state.selection.main.head;
  if (typeof option.apply === "function") option.apply(host, option, from, to);
  else {
    const insert = option.apply ?? label;
    host.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length } });
  }
  return withCursor(host.state).replace(DEFINITIONS, "");
}

describe("rst completion", () => {
  it("translates the kind of each name", () => {
    const extensions = [rst(), EditorState.phrases.of({ footnote: "Fußnote" })];
    const state = EditorState.create({ doc: `see [${DEFINITIONS}`, selection: { anchor: 5 }, extensions });
    assert.deepEqual(
      complete({ state }, true).options.map(({ detail }) => detail),
      ["Fußnote", "citation"],
    );
  });

  const PICKS = [
    ["a directive", ".. no‸", "note", ".. note:: ‸"],
    ["a directive in a domain, in a list", "- .. py:f‸", "py:function", "- .. py:function:: ‸"],
    ["another directive for one that is there", ".. ti‸p:: a", "note", ".. note:: ‸a"],
    ["the directive of a substitution", ".. |a| re‸", "replace", ".. |a| replace:: ‸"],
    ["a language", ".. code:: p‸", "python", ".. code:: python‸"],
    ["an option", ".. image:: a\n   :‸", "alt", ".. image:: a\n   :alt: ‸"],
    [
      "an option after another",
      ".. toctree::\n   :glob:\n   :ma‸",
      "maxdepth",
      ".. toctree::\n   :glob:\n   :maxdepth: ‸",
    ],
    ["a role", "see :ma‸", "math", "see :math:`‸"],
    ["a role in a domain", ":py:‸", "py:func", ":py:func:`‸"],
    ["a role that the document declares", "(:sh‸", "shout", "(:shout:`‸"],
    ["a label", "see :ref:`‸", "intro", "see :ref:`intro`‸"],
    ["a label after a title", ":ref:`a <in‸>` b", "intro", ":ref:`a <intro>`‸ b"],
    ["a term", ":term:`w‸`", "widget", ":term:`widget`‸"],
    ["an object", ":func:`~m‸", "mod.run", ":func:`~mod.run`‸"],
    ["a phrase reference", "see `My t‸", "My title", "see `My title`_‸"],
    ["a reference before other markup", "`s‸ and `site`_", "site", "`site`_‸ and `site`_"],
    ["a word, on request", "see si‸", "site", "see site_‸", true],
    ["nothing to a phrase, on request", "see ‸", "My title", "see `My title`_‸", true],
    ["a footnote", "a [‸", "#note", "a [#note]_‸"],
    ["a citation in closed brackets", "a [K‸] b", "Knuth", "a [Knuth]_‸ b"],
    ["a substitution", "a |l‸", "logo", "a |logo|‸"],
  ];
  for (const [name, marked, label, expected, explicit = false] of PICKS)
    it(`completes ${name}`, () => assert.equal(pick(marked, label, explicit), expected));

  it("offers only what fits the place", () => {
    assert.deepEqual(labelsAt(":ref:`‸"), ["intro"]);
    assert.deepEqual(labelsAt("`a‸"), ["intro", "site", "My title"]);
    assert.deepEqual(labelsAt(".. note::\n   :class: a\n   :‸"), ["name"]);
  });

  it("offers declared directives, with their options, and roles", () => {
    const config = { directives: { plot: { options: ["scale"] } }, roles: { issue: {} } };
    assert.ok(labelsAt(".. ‸", config).includes("plot"));
    assert.deepEqual(labelsAt(".. plot::\n   :‸", config), ["scale"]);
    assert.ok(labelsAt(":i‸", config).includes("issue"));
  });

  it("keeps quiet in code, in comments, after closed markup and in plain words", () => {
    const places = [
      "::\n\n   .. no‸",
      "``:ma‸``",
      "``a‸",
      ".. a :ma‸",
      "`a` b‸",
      "`a`‸",
      "a[‸",
      "a:b‸",
      "si‸",
      ".. _a‸",
      ".. [‸",
      ":math:`a‸",
    ];
    for (const marked of places) assert.equal(labelsAt(marked), null, marked);
  });

  it("keeps quiet where Enter is likely to come next", () => {
    for (const marked of [
      "voici :‸",
      "| a |‸",
      ".. code:: ‸",
      ".. note::‸",
      ".. image:: a\n   :alt:‸",
      ":field:‸",
    ])
      assert.equal(labelsAt(marked), null, marked);
  });

  it("finds a target at the far end of a large document", async () => {
    const { options } = await complete(
      hostFor(`:ref:\`‸\n\n${"Some text.\n\n".repeat(20000)}.. _far:`),
      false,
    );
    assert.deepEqual(
      options.map(({ label }) => label),
      ["far"],
    );
  });
});

describe("jumpToTarget", () => {
  /** The rest of the line that the cursor lands in; null if the command declines. */
  function landing(marked) {
    const host = hostFor(marked + DEFINITIONS);
    return jumpToTarget(host) ? /‸(.*)/.exec(withCursor(host.state))[1] : null;
  }

  const JUMPS = [
    ["a target", "‸SITE_", "site: http://a.b"],
    ["a title", "`my\ntitle`_‸", "My title"],
    ["the target of an alias", "`a‸ <intro_>`_", "intro:"],
    ["a footnote", "[#no‸te]_", "#note] a"],
    ["a footnote by the number that it gets", "[1‸]_", "#note] a"],
    ["the matching automatic footnote", "[#]_ [#‸]_\n\n.. [#] x\n.. [#] y", "#] y"],
    ["the matching anonymous target", "a__ b‸__\n\n__ x\n__ y", "__ y"],
    ["a citation", "[knuth‸]_", "Knuth] b"],
    ["a substitution", "|lo‸go|", "logo| image:: c"],
    ["the label of a ref role", ":ref:`a‸ <intro>`", "intro:"],
    ["a term", ":term:`Widget‸`", "widget"],
    ["a described object", ":func:`~.run‸()`", "mod.run(a)"],
  ];
  for (const [name, marked, expected] of JUMPS)
    it(`goes to ${name}`, () => assert.equal(landing(marked), expected));

  it("declines where there is nothing to go to", () => {
    for (const marked of ["te‸xt", "nowhere‸_", ":ref:`other‸`", "http://a‸.b"])
      assert.equal(landing(marked), null, marked);
  });
});
