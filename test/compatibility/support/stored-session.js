// An editing session with everything that can be stored, for Quoin or for CodeMirror 6.

const fieldsOf = (library) => ({ history: library.historyField, folds: library.foldState });

const extensionsOf = (library) => [
  library.EditorState.allowMultipleSelections.of(true),
  library.history(),
  library.codeFolding(),
];

function run(command, state) {
  let next = null;
  command({ state, dispatch: (transaction) => (next = transaction.state) });
  return next;
}

/** A state with several ranges, folds, and a history that has selections, a remote change and an undone step. */
export function sampleSession(library) {
  const { EditorSelection, EditorState, Transaction } = library;
  const doc = "Title\n=====\n\nFamily: 👨‍👩‍👧, cafe\u0301.\n\nשלום \0 \ud800\n\n- one\n  more\n- two\n  more\n";
  let state = EditorState.create({ doc, extensions: extensionsOf(library) });
  let time = 1e6;
  const update = (spec, ...annotations) =>
    (state = state.update(spec, {
      annotations: [Transaction.time.of((time += 1000)), ...annotations],
    }).state);

  update({ selection: { anchor: 5 }, userEvent: "select" });
  update({ changes: { from: 5, insert: "s 😀" }, selection: { anchor: 9 }, userEvent: "input.type" });
  update({
    selection: EditorSelection.create([EditorSelection.range(23, 17), EditorSelection.cursor(42)], 1),
  });
  update(state.replaceSelection("a\n\udfff"));
  update({ changes: { from: 0, insert: ".. remote\n\n" } }, Transaction.addToHistory.of(false));
  update({ changes: { from: 21, to: 26 }, userEvent: "delete" });
  state = run(library.undo, state);
  const folds = [3, 1].map((up) => state.doc.line(state.doc.lines - up));
  update({ effects: folds.map(({ from, to }) => library.foldEffect.of({ from: from - 1, to })) });

  const edits = [
    { from: 0, to: 2 },
    { from: 4, insert: "x\n\ny" },
    { from: 9, to: 12, insert: "😀" },
  ];
  const changes = state.changes(edits);
  return { state, selection: state.selection, changes, description: changes.invertedDesc };
}

/** `session` after a trip through JSON text. */
export function store(library, session) {
  return JSON.parse(JSON.stringify({ ...session, state: session.state.toJSON(fieldsOf(library)) }));
}

export function load(library, stored) {
  return {
    state: library.EditorState.fromJSON(
      stored.state,
      { extensions: extensionsOf(library) },
      fieldsOf(library),
    ),
    selection: library.EditorSelection.fromJSON(stored.selection),
    changes: library.ChangeSet.fromJSON(stored.changes),
    description: library.ChangeDesc.fromJSON(stored.description),
  };
}

/** What a user would see of a stored session. It depends on no stored form. */
export function observe(library, stored) {
  const { state, selection, changes, description } = load(library, stored);
  const ranges = ({ ranges, main }) =>
    ranges.map((range) => `${range.anchor}-${range.head}${range === main ? "*" : ""}`);
  const show = (each) => `${ranges(each.selection)} ${each.sliceDoc()}`;
  const steps = (command, from) => {
    const next = run(command, from);
    return next ? [show(next), ...steps(command, next)] : [];
  };
  const folds = [];
  for (const fold = library.foldedRanges(state).iter(); fold.value; fold.next())
    folds.push(`${fold.from}-${fold.to}`);
  return {
    state: show(state),
    folds,
    undo: steps(library.undo, state),
    undoSelection: steps(library.undoSelection, state),
    redo: steps(library.redo, state),
    selection: ranges(selection),
    changed: changes.apply(state.doc).toString(),
    mapped: [0, 2, 5, 12, 20].map((pos) => description.mapPos(pos, 1)),
  };
}
