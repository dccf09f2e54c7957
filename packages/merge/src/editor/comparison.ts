import { type EditorState, Facet } from "@quoin/state";
import type { Chunk } from "../chunk/chunk";
import type { Side } from "../chunk/side";
import type { DiffConfig } from "../diff/change";

/** How an editor's document differs from another. */
export interface Comparison {
  chunks: readonly Chunk[];
  /** Which of the two is the editor's. */
  side: Side;
}

export const comparison = Facet.define<Comparison, Comparison | null>({
  combine: (values) => values[0] ?? null,
});

/** The views' diffs have a limit unless they are told otherwise, since they run as the user types. */
export const DEFAULT_DIFF_CONFIG: DiffConfig = { scanLimit: 500 };

/** The chunks that an editor shows, and the side that its document is on; null if it is in no merge view. */
export function getChunks(state: EditorState): { chunks: readonly Chunk[]; side: "a" | "b" | null } | null {
  return state.facet(comparison);
}
