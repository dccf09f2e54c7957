import { completionStatus } from "@quoin/autocomplete";
import type { Compartment, EditorState, Extension } from "@quoin/state";
import { useClientLayoutEffect } from "../core/layout-effect";
import { Likeness, likeness, reuse } from "../core/likeness";
import { remember } from "./origins";

/** States made by a render that is not committed yet. React repeats that render, with new inline extensions. */
const justMade = new WeakSet<EditorState>();

/**
 * Keeps each of `compartments` filled with the extension at the same index. It calls `setEditorState` while
 * rendering, so it belongs in the component whose `useState` holds the state.
 */
export function useSyncExtensions(
  compartments: readonly Compartment[],
  extensions: readonly Extension[],
  editorState: EditorState,
  setEditorState: (editorState: EditorState) => void,
): void {
  useClientLayoutEffect(() => void justMade.delete(editorState));
  if (compartments.length !== extensions.length)
    throw new RangeError(
      `useSyncExtensions got ${compartments.length} compartments, but ${extensions.length} extensions`,
    );
  if (justMade.has(editorState)) return;
  // New completion sources would close an open list.
  const enough = completionStatus(editorState) === null ? Likeness.Same : Likeness.Alike;
  const effects = compartments.flatMap((compartment, index) => {
    const current = compartment.get(editorState);
    if (!current)
      throw new RangeError(`Compartment ${index} of useSyncExtensions is not among the state's extensions`);
    return likeness(current, extensions[index]) >= enough
      ? []
      : compartment.reconfigure(reuse(current, extensions[index]));
  });
  if (effects.length === 0) return;
  const transaction = editorState.update({ effects });
  remember(transaction);
  justMade.add(transaction.state);
  setEditorState(transaction.state);
}
