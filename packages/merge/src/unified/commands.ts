import { ChangeSet, type EditorState } from "@quoin/state";
import type { EditorView } from "@quoin/view";
import type { Chunk } from "../chunk/chunk";
import { copyChunk } from "../chunk/copy";
import { firstWhere } from "../chunk/search";
import { getOriginalDoc, originalDocChangeEffect, originalField } from "./original";

function chunkAt(state: EditorState, pos = state.selection.main.head): Chunk | null {
  const chunks = state.field(originalField, false)?.chunks ?? [];
  const chunk = chunks[firstWhere(chunks, ({ endB }) => endB >= pos)];
  return chunk && chunk.fromB <= pos ? chunk : null;
}

/** In a unified view, takes the chunk at `pos` or at the cursor into the original, so that it no longer shows. */
export function acceptChunk(view: EditorView, pos?: number): boolean {
  const { state } = view;
  const chunk = chunkAt(state, pos);
  if (!chunk) return false;
  const { length } = getOriginalDoc(state);
  const changes = ChangeSet.of(copyChunk(chunk, state.doc, "a", length), length);
  view.dispatch({ effects: originalDocChangeEffect(state, changes), userEvent: "accept" });
  return true;
}

/** In a unified view, gives the chunk at `pos` or at the cursor its original text back. */
export function rejectChunk(view: EditorView, pos?: number): boolean {
  const { state } = view;
  const chunk = chunkAt(state, pos);
  if (!chunk) return false;
  view.dispatch({
    changes: copyChunk(chunk, getOriginalDoc(state), "b", state.doc.length),
    userEvent: "revert",
  });
  return true;
}
