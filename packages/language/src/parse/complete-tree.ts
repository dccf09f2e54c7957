import { Tree } from "@lezer/common";
import type { EditorState } from "@quoin/state";
import type { Load } from "./loads";
import { ensureSyntaxTree, syntaxField } from "./syntax-field";

/**
 * The tree of the whole document, once the nested languages in it have loaded. It parses without pausing, so it is
 * meant for servers and scripts. Rejects if a language fails to load.
 */
export async function completeSyntaxTree(state: EditorState): Promise<Tree> {
  const awaited = new Set<Load>();
  for (;;) {
    const tree = ensureSyntaxTree(state, state.doc.length, Infinity) ?? Tree.empty;
    const loads = [...(state.field(syntaxField, false)?.context.newLoads ?? [])].filter(
      (load) => !awaited.has(load),
    );
    if (loads.length === 0) return tree;
    for (const load of loads) {
      awaited.add(load);
      await load.settled;
      if (load.status === "failed") throw load.error;
    }
  }
}
