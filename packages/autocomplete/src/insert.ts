import {
  Annotation,
  type AnnotationType,
  EditorSelection,
  type EditorState,
  type TransactionSpec,
} from "@quoin/state";
import type { Completion } from "./completion";

/** Tells which option a transaction inserts. */
export const pickedCompletion: AnnotationType<Completion> = Annotation.define();

/** The edit that puts `text` in `from`–`to`, and likewise at each other cursor that has the same text round it. */
export function insertCompletionText(
  state: EditorState,
  text: string,
  from: number,
  to: number,
): TransactionSpec {
  const { doc, selection } = state;
  const insert = state.toText(text);
  const replaced = doc.sliceString(from, to);
  const edit = state.changeByRange((range) => {
    const shift = range.from - selection.main.from;
    const start = from + shift;
    if (shift && doc.sliceString(start, to + shift) !== replaced) return { range };
    return {
      changes: { from: start, to: to === selection.main.from ? range.to : to + shift, insert },
      range: EditorSelection.cursor(start + insert.length),
    };
  });
  return { ...edit, userEvent: "input.complete", scrollIntoView: true };
}
