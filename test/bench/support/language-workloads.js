// Edits in large parsed documents. See sides.js for the shape of a workload.
const CODE = "function f(a) {\n  return [a, 'text']; // note\n}\n";

function parsed(library, state) {
  library.ensureSyntaxTree(state, state.doc.length, 1e9);
  return state.update({}).state;
}

/** Types at `pos`, and after each key does `then`, which gives a number. */
function typing(library, doc, extensions, pos, then) {
  const start = parsed(library, library.EditorState.create({ doc, extensions }));
  return () => {
    let state = start;
    let sum = 0;
    for (let key = 0; key < 5; key++) {
      state = parsed(library, state.update({ changes: { from: pos, insert: "1" } }).state);
      sum += then(state);
    }
    return sum;
  };
}

export const workloads = {
  grammar: (library) =>
    typing(
      library,
      CODE.repeat(20_000),
      library.javascript(),
      CODE.length * 10_000 + 10,
      (state) => library.syntaxTree(state).length,
    ),
  stream: (library) =>
    typing(
      library,
      CODE.repeat(20_000),
      library.StreamLanguage.define(library.c),
      CODE.length * 10_000 + 10,
      (state) => library.syntaxTree(state).length,
    ),
  longLine: (library) =>
    typing(
      library,
      `[${'["some text", 1],'.repeat(60_000)}1]`,
      library.json(),
      17 * 30_000 + 15,
      (state) => library.matchBrackets(state, 17 * 30_000 + 1, 1).end.to,
    ),
};
