// Documents are written with the selection in them: `¦` is a cursor, and `«…»` a range.
import { ensureSyntaxTree } from "@quoin/language";
import { EditorSelection, EditorState } from "@quoin/state";

export function readMarked(marked) {
  const ranges = [];
  let removed = 0;
  let anchor;
  const doc = marked.replace(/[¦«»]/g, (mark, index) => {
    const pos = index - removed++;
    if (mark === "«") anchor = pos;
    else ranges.push({ anchor: mark === "¦" ? pos : anchor, head: pos });
    return "";
  });
  return { doc, ranges };
}

export function marked({ doc, selection }) {
  let text = doc.toString();
  for (const { from, to } of selection.ranges.toReversed()) {
    text = text.slice(0, from) + (from === to ? "¦" : `«${text.slice(from, to)}»`) + text.slice(to);
  }
  return text;
}

export function stateOf(text, extensions) {
  const { doc, ranges } = readMarked(text);
  const state = EditorState.create({
    doc,
    selection: EditorSelection.create(ranges.map(({ anchor, head }) => EditorSelection.range(anchor, head))),
    extensions: [extensions, EditorState.allowMultipleSelections.of(true)],
  });
  ensureSyntaxTree(state, doc.length, Infinity);
  return state.update().state;
}

/** The state after `command`; null if it does not apply. */
export function run(state, command) {
  let next = state;
  return command({ state, dispatch: (transaction) => (next = transaction.state) }) ? next : null;
}

/** A command that types `text`, a character at a time. */
export function type(text) {
  return ({ state, dispatch }) => {
    for (const character of text) {
      const transaction = state.update(state.replaceSelection(character), { userEvent: "input.type" });
      dispatch(transaction);
      state = transaction.state;
    }
    return true;
  };
}

/** Makes a function that runs commands on a marked document. It returns null if one does not apply. */
export function editorWith(extensions) {
  return (text, ...commands) => {
    const end = commands.reduce((state, command) => state && run(state, command), stateOf(text, extensions));
    return end && marked(end);
  };
}
