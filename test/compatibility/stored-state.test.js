// `fixtures/stored-*.json` hold what released code wrote. They must always load: add files, and never edit one.
import assert from "node:assert/strict";
import fs from "node:fs";
import * as theirCommands from "@codemirror/commands";
import * as theirLanguage from "@codemirror/language";
import * as theirState from "@codemirror/state";
import * as ourCommands from "@quoin/commands";
import * as ourLanguage from "@quoin/language";
import * as ourState from "@quoin/state";
import { load, observe, sampleSession, store } from "./support/stored-session.js";

const ours = { ...ourState, ...ourLanguage, ...ourCommands };
const theirs = { ...theirState, ...theirLanguage, ...theirCommands };

const folder = new URL("fixtures/", import.meta.url);
const readFixture = (name) => JSON.parse(fs.readFileSync(new URL(name, folder), "utf8"));

describe("stored state", () => {
  for (const name of fs.readdirSync(folder).filter((file) => file.startsWith("stored-")))
    it(`loads from ${name}, and undoes, redoes and maps as it did`, () => {
      const { stored, observed } = readFixture(name);
      assert.deepEqual(observe(ours, stored), observed);
    });

  it("is written exactly as CodeMirror 6 writes it", () => {
    assert.equal(
      JSON.stringify(store(ours, sampleSession(ours))),
      JSON.stringify(store(theirs, sampleSession(theirs))),
    );
  });

  it("loads from CodeMirror 6, and behaves as it does there", () => {
    const stored = store(theirs, sampleSession(theirs));
    assert.deepEqual(observe(ours, stored), observe(theirs, stored));
  });

  it("is the same after loading and storing again", () => {
    const stored = store(ours, sampleSession(ours));
    assert.deepEqual(store(ours, load(ours, stored)), stored);
  });

  it("loads without the history and the folds", () => {
    const { doc, selection } = readFixture("stored-0.1.json").stored.state;
    const state = ours.EditorState.fromJSON({ doc, selection }, {}, { history: ours.historyField });
    assert.deepEqual([state.sliceDoc(), ours.undoDepth(state)], [doc, 0]);
  });
});

describe("damaged stored state", () => {
  for (const [path, value, message] of [
    ["doc", 7, /doc should be a string/],
    ["selection", undefined, /selection\.ranges/],
    ["selection.main", 9, /selection\.main/],
    ["selection.ranges.1.head", null, /selection\.ranges\[1\]\.head/],
    ["selection.ranges.1.head", 5000, /selection.*5000/i],
    ["history", null, /history.*"done" is missing/],
    ["history.undone", {}, /"undone" is not an array/],
    ["history.done.1", 3, /"done\[1\]" is not an object/],
    ["history.done.1.changes", ["x"], /"done\[1\]\.changes" is damaged/],
    ["history.done.1.changes", [2], /"done\[1\]\.changes" is for a document of length 2/],
    ["history.done.1.mapped", [1], /"done\[1\]\.mapped"/],
    ["history.done.1.startSelection", undefined, /"done\[1\]\.startSelection" is missing/],
    ["history.done.0.selectionsAfter.0.ranges", [], /"done\[0\]\.selectionsAfter\[0\]"/],
    ["history.done.0.selectionsAfter.0.ranges.0.head", 5000, /"done\[0\]\.selectionsAfter\[0\]" is outside/],
    ["history.undone.0.startSelection.ranges.0.head", 5000, /"undone\[0\]\.startSelection" is outside/],
    ["folds", "none", /in folds: /],
    ["folds", [1], /in folds: /],
    ["folds.1", "9", /in folds: /],
    ["folds.1", 5000, /in folds: .*5000/],
  ])
    it(`names the field when ${path} is ${JSON.stringify(value)}`, () => {
      const { stored } = readFixture("stored-0.1.json");
      const keys = path.split(".");
      keys.slice(0, -1).reduce((part, key) => part[key], stored.state)[keys.at(-1)] = value;
      assert.throws(() => load(ours, stored), { name: "RangeError", message });
    });
});
