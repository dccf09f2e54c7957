// The workloads of search.bench.js that need no browser.
const PROSE = "The quick brown fox jumps over the lazy dog, and runs on into the wood.";

/** Stands in for a view. */
function editor(library, doc, query) {
  const target = {
    state: library.EditorState.create({ doc, extensions: library.search() }),
    plugin: () => null,
    dispatch: (spec) => (target.state = target.state.update(spec).state),
  };
  target.dispatch({ effects: library.setSearchQuery.of(new library.SearchQuery(query)) });
  return target;
}

/** Runs a command from the same state each time. */
const command = (name, makeDoc, query) => (library) => {
  const target = editor(library, makeDoc(), query);
  const start = target.state;
  return () => {
    target.state = start;
    return [library[name](target), target.state.doc.length, target.state.selection.main.from];
  };
};

const lines = (line, count) => () => `${line}\n`.repeat(count) + "needle";
const hugeLine = () => `${PROSE} `.repeat(70_000);

export const workloads = {
  replaceAll: command("replaceAll", lines(PROSE, 100_000), { search: "fox", replace: "badger" }),
  replacePattern: command("replaceAll", lines(PROSE, 100_000), {
    search: "f(o)x",
    replace: "$1",
    regexp: true,
  }),
  find: command("findNext", lines(PROSE, 140_000), { search: "needle" }),
  findCyrillic: command("findNext", lines("Съешь же ещё этих мягких французских булок.", 50_000), {
    search: "needle",
  }),
  findPattern: command("findNext", lines(PROSE, 140_000), { search: "ne+dle", regexp: true }),

  highlight(library) {
    let state = library.EditorState.create({ doc: hugeLine() });
    const finder = new library.SearchQuery({ search: "f.x", regexp: true }).create();
    return () => {
      let inside = 0;
      for (let key = 0; key < 20; key++) {
        state = state.update({ changes: { from: 3e6, insert: "x" } }).state;
        finder.highlight(state, 2e6, 2e6 + 5000, (from) => (inside += from >= 2e6 && from < 2e6 + 5000));
      }
      return inside;
    };
  },

  anyWord({ EditorState, CompletionContext, completeAnyWord }) {
    const state = EditorState.create({ doc: hugeLine() });
    return () => {
      const typed = state.update({ changes: { from: 0, insert: "q " } }).state;
      return completeAnyWord(new CompletionContext(typed, 1, false)).options.length;
    };
  },

  brackets({ EditorState, EditorSelection, closeBrackets, insertBracket }) {
    const state = EditorState.create({
      doc: "a\n".repeat(1000),
      selection: EditorSelection.create(
        Array.from({ length: 1000 }, (_, line) => EditorSelection.cursor(2 * line + 1)),
      ),
      extensions: [EditorState.allowMultipleSelections.of(true), closeBrackets()],
    });
    return () => insertBracket(state, "(").state.doc.length;
  },
};
