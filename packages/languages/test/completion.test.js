import assert from "node:assert/strict";
import { CompletionContext } from "@quoin/autocomplete";
import { css, html, javascript, latex, python } from "@quoin/languages";
import { completionPath, localCompletionSource, scopeCompletionSource } from "@quoin/languages/javascript";
import { finished, ours } from "../../language/test/support/libraries.js";
import { offered, stateAt } from "./support.js";

/** Each case is text with a mark, the labels that must be offered there, and those that must not; null for none. */
function offers(support, cases) {
  for (const [marked, wanted, unwanted = "", explicit] of cases)
    it(`offers ${wanted ?? "nothing"} at ${JSON.stringify(marked)}`, () => {
      const labels = offered(marked, support, explicit).map(({ label }) => label);
      if (wanted === null) return assert.deepEqual(labels, []);
      assert.deepEqual(
        wanted.split(" ").filter((label) => !labels.includes(label)),
        [],
      );
      assert.deepEqual(
        unwanted.split(" ").filter((label) => labels.includes(label)),
        [],
      );
    });
}

const contextAt = (marked) => new CompletionContext(...stateAt(marked, javascript()), false);

describe("JavaScript completion", () => {
  offers(javascript(), [
    ["let a, {b, c: [d]} = e; function f(g) { let h } x‸", "a b d f return function", "c e g h x interface"],
    ["import i, {j as k} from 'l'; class C { m(n) { for (let o of p) { x‸ } } }", "i k C n o", "j m p"],
    ["try {} catch (e) { ((a) => x‸) }", "e a"],
    ["let é; `${x‸}`", "é"],
    ["let a; ‸", "a", "", true],
    ["let a; ‸", null],
    ["let a; b.x‸", null],
    ["let a; 'x‸'", null],
    ["let a; // x‸", null],
    ["let a; let x‸", null],
  ]);
  offers(javascript({ typescript: true }), [
    ["type T = 1; interface I {} enum E {} let a: x‸", "T I E interface string"],
  ]);

  it("finds names among many statements, and keeps up with edits", () => {
    const doc = Array.from({ length: 3000 }, (_, index) => `let v${index} = 1;\n`).join("");
    const labels = (state) =>
      localCompletionSource(new CompletionContext(state, state.doc.length, true)).options.map(
        ({ label }) => label,
      );
    const [state] = stateAt(`${doc}x`, javascript());
    assert.equal(labels(state).length, 3000);
    const edited = finished(ours, state.update({ changes: { from: 4, insert: "z" } }).state);
    assert.deepEqual(
      labels(edited).filter((label) => label.endsWith("v0")),
      ["zv0"],
    );
  });

  it("tells the path that is being completed", () => {
    const paths = ["a.b.c‸", "a?.‸", "x‸", "f().x‸", "'x‸'"].map((marked) =>
      completionPath(contextAt(marked)),
    );
    assert.deepEqual(paths, [
      { path: ["a", "b"], name: "c" },
      { path: ["a"], name: "" },
      { path: [], name: "x" },
      null,
      null,
    ]);
  });

  it("completes the members of a scope object", () => {
    const source = scopeCompletionSource({ app: { run() {}, size: 1 } });
    const [first, second] = source(contextAt("app.r‸")).options;
    assert.deepEqual([first.label, first.type, second.type], ["run", "method", "property"]);
    assert.equal(source(contextAt("other.r‸")), null);
  });
});

describe("Python completion", () => {
  offers(python(), [
    ["import a.b, c as d\nfrom e import f\ng, (h, i) = j\nx‸", "a d f g h i print def None", "b c e j x"],
    ["def f(a, *b, c=d):\n  e = 1\n  x‸\ndef g(h): pass", "f g a b c e", "d h"],
    ["for a, b in c:\n  with d as e:\n    x‸", "a b e", "c d"],
    ["class A:\n  b = 1\n[c for c in d]\ne: int = 1\nx‸", "A e", "b c"],
    ["a = 1\nb.x‸", null],
    ["a = 1 # x‸", null],
    ["a = 'x‸'", null],
  ]);
});

describe("CSS completion", () => {
  offers(css(), [
    ["a { col‸ }", "color", "div"],
    ["a { top: 0; col‸: red }", "color", "red"],
    ["a { color: re‸ }", "red relative rgb", "color"],
    ["a { --b: 1 } c { top: var(--‸) }", "--b"],
    ["a:ho‸ {}", "hover"],
    ["di‸", "div", "color"],
    ["@media print { di‸ }", "div"],
    ["@me‸", "@media"],
    ["/* co‸ */", null],
    [".co‸ {}", null],
  ]);
});

describe("HTML completion", () => {
  offers(html(), [
    ["<‸", "div a"],
    ["<p>a <‸</p>", "b /p"],
    ["<ul><l‸</ul>", "li", "div"],
    ["<div><p></‸", "p div", "a"],
    ["<div><b></d‸", "div"],
    ["<a h‸>", "href hidden", "src"],
    ["<a ‸>", "href", "", true],
    ['<input type="‸">', "checkbox"],
    ["<input type=‸>", "checkbox"],
    ["<p>‸</p>", "<b </p", "", true],
    ["<p>a‸</p>", null],
    ['<a constructor="‸">', null],
    ["<script>let a; x‸</script>", "a return"],
    ['<p style="col‸">', "color"],
  ]);
  offers(
    html({
      extraTags: { "x-y": { attrs: { z: null }, globalAttrs: false } },
      extraGlobalAttributes: { w: ["v"] },
    }),
    [
      ["<x‸", "x-y div"],
      ["<x-y a‸>", "z", "class w"],
      ["<p w='‸'>", "v"],
    ],
  );

  it("adds only the quotes and brackets that are missing", () => {
    const applied = (marked) => offered(marked, html())[0].apply;
    assert.deepEqual(["<p dir=‸>", "<p dir='‸'>", "<p dir='l‸", "<p></‸", "<p></‸>"].map(applied), [
      '"ltr"',
      "ltr",
      "ltr'",
      "p>",
      "p",
    ]);
  });
});

describe("LaTeX completion", () => {
  offers(latex(), [
    ["\\sec‸", "\\section"],
    ["\\begin{it‸}", "itemize"],
    ["a\\\\b‸", null],
    ["% \\sec‸", null],
  ]);
});
