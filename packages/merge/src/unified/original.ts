import {
  type ChangeSet,
  type EditorState,
  type Extension,
  StateEffect,
  StateField,
  Text,
} from "@quoin/state";
import { Chunk } from "../chunk/chunk";
import type { DiffConfig } from "../diff/change";
import { comparison, DEFAULT_DIFF_CONFIG } from "../editor/comparison";

interface Original {
  readonly doc: Text;
  /** From `doc` to the editor's document. */
  readonly chunks: readonly Chunk[];
  readonly diffConfig: DiffConfig;
}

/** Changes the document that a unified view compares with: `doc` is that document after `changes`. */
export const updateOriginalDoc = StateEffect.define<{ doc: Text; changes: ChangeSet }>();

export const originalField = StateField.define<Original>({
  create: ({ doc }) => ({ doc, chunks: [], diffConfig: DEFAULT_DIFF_CONFIG }),
  update(original, { effects, changes, startState, newDoc }) {
    let { doc, chunks } = original;
    const { diffConfig } = original;
    for (const effect of effects) {
      if (!effect.is(updateOriginalDoc)) continue;
      // Changes that do not lead from the old text to the new say nothing about where the two differ.
      const fits =
        effect.value.changes.length === doc.length &&
        effect.value.changes.newLength === effect.value.doc.length;
      doc = effect.value.doc;
      chunks =
        fits && !effect.value.changes.empty
          ? Chunk.updateA(chunks, doc, startState.doc, effect.value.changes, diffConfig)
          : Chunk.build(doc, startState.doc, diffConfig);
    }
    chunks = Chunk.updateB(chunks, doc, newDoc, changes, diffConfig);
    return chunks === original.chunks ? original : { doc, chunks, diffConfig };
  },
  provide: (field) => comparison.from(field, ({ chunks }) => ({ chunks, side: "b" as const })),
});

export function toText(text: Text | string, name: string): Text {
  if (typeof text === "string") return Text.of(text.split(/\r\n?|\n/));
  if (text instanceof Text) return text;
  throw new TypeError(
    `"${name}" should be a string or a Text, but is ${text === null ? "null" : typeof text}`,
  );
}

/** Keeps the editor's `comparison` up to date, with `doc` as side A. */
export function compareWith(doc: Text, diffConfig: DiffConfig = DEFAULT_DIFF_CONFIG): Extension {
  return originalField.init((state) => ({
    doc,
    chunks: Chunk.build(doc, state.doc, diffConfig),
    diffConfig,
  }));
}

/** The document that a unified view compares with. */
export function getOriginalDoc(state: EditorState): Text {
  const original = state.field(originalField, false);
  if (!original) throw new RangeError("This state has no original document; add unifiedMergeView()");
  return original.doc;
}

/** An effect that applies `changes` to the original document of a unified view. */
export function originalDocChangeEffect(
  state: EditorState,
  changes: ChangeSet,
): StateEffect<{ doc: Text; changes: ChangeSet }> {
  return updateOriginalDoc.of({ doc: changes.apply(getOriginalDoc(state)), changes });
}
