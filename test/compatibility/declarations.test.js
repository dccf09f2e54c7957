import assert from "node:assert/strict";
import { loadDeclarations } from "./support/declarations.js";

const standIns = {
  "@codemirror/state": "@quoin/state",
  "@codemirror/view": "@quoin/view",
  "@codemirror/language": "@quoin/language",
  "@codemirror/commands": "@quoin/commands",
  "@codemirror/search": "@quoin/search",
  "@codemirror/autocomplete": "@quoin/autocomplete",
  "@codemirror/lint": "@quoin/lint",
  "@codemirror/collab": "@quoin/collab",
  "@codemirror/merge": "@quoin/merge",
  "@codemirror/lang-markdown": "@quoin/lang-markdown",
  "@lezer/markdown": "@quoin/lang-markdown/parser",
  codemirror: "@quoin/setup",
};

describe("declarations", function () {
  this.timeout(180_000);
  let compare;
  before(() => (compare = loadDeclarations(standIns)));
  after(() => (compare = null));

  for (const [theirs, ours] of Object.entries(standIns))
    it(`of ${ours} have every export, member and option of ${theirs}`, async () => {
      const { problems, compared, values } = compare(theirs);
      assert.ok(problems.length === 0, `\n${problems.join("\n")}`);
      assert.ok(compared > 0);
      const exports = await import(ours);
      assert.deepEqual(
        values.filter((name) => exports[name] === undefined),
        [],
        "exported as types only",
      );
    });

  it("are found wanting when the other package gains something", () => {
    const additions = [
      ["declare class Compartment {", "static shared: number; clear(): void;"],
      ["interface TransactionSpec {", "quiet?: boolean;"],
      ["type StateFieldSpec<Value> = {", "label?: string;"],
      ["declare enum MapMode {", "TrackAll = 9,"],
      ["declare function codePointSize(code: number", ", strict?: boolean"],
      ["declare function fromCodePoint(code: number", " | string"],
    ];
    const edit = (_, text) =>
      additions.reduce((result, [place, more]) => result.replace(place, place + more), text) +
      "declare const extra: number; export { extra };";
    const { problems } = loadDeclarations({ "@codemirror/state": "@quoin/state" }, edit)("@codemirror/state");
    assert.deepEqual(problems.map((problem) => problem.split(/:? /)[0]).sort(), [
      "Compartment#clear",
      "Compartment.shared",
      "MapMode.TrackAll",
      "StateField.define(config).label",
      "TransactionSpec#quiet",
      "codePointSize(strict)",
      "extra",
      "fromCodePoint",
    ]);
  });
});
