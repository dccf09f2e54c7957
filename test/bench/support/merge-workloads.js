import { seeded } from "../../support/random.js";

const LIMIT = { scanLimit: 500 };

/** Lines of made-up words, and a copy in which every `every`th line has one word replaced. */
function versions(count, every, seed = 1) {
  const random = seeded(seed);
  const word = () =>
    Array.from({ length: random.between(2, 8) }, () => random.pick("abcdefghiklmnoprstuw")).join("");
  const lines = Array.from({ length: count }, () => Array.from({ length: 8 }, word).join(" "));
  return [lines, lines.map((line, index) => (index % every ? line : line.replace(/ \w+/, " CHANGED")))];
}

/** The result is whether the changes turn one text into the other. */
function diffing(library, [a, b], config) {
  return () => {
    let [text, pos] = ["", 0];
    for (const { fromA, toA, fromB, toB } of library.diff(a, b, config))
      [text, pos] = [text + a.slice(pos, fromA) + b.slice(fromB, toB), toA];
    return text + a.slice(pos) === b;
  };
}

function typing({ EditorState, unifiedMergeView }, [original, doc]) {
  const start = EditorState.create({ doc, extensions: unifiedMergeView({ original }) });
  return () => {
    let state = start;
    for (let key = 0; key < 50; key++)
      state = state.update({ changes: { from: (doc.length >> 1) + key, insert: "x" } }).state;
    return state.doc.length;
  };
}

const joined = (pair, separator = "\n") => pair.map((lines) => lines.join(separator));

export const workloads = {
  fewEdits: (library) => diffing(library, joined(versions(100_000, 1000))),
  manyEdits: (library) => diffing(library, joined(versions(20_000, 20))),
  limited: (library) => diffing(library, joined(versions(20_000, 20)), LIMIT),
  unrelated: (library) =>
    diffing(library, joined([versions(20_000, 20, 1)[0], versions(20_000, 20, 2)[0]]), LIMIT),
  typeInChunks: (library) => typing(library, joined(versions(20_000, 20))),
  typeInLine: (library) => typing(library, joined(versions(20_000, 200), " ")),
};
