import type { NodeType } from "@lezer/common";
import type { Highlighter, Tag } from "@lezer/highlight";
import { type EditorState, Facet } from "@quoin/state";

export const mainHighlighters = Facet.define<Highlighter>();

/** Of the fallbacks, only the first is used. */
export const fallbackHighlighters = Facet.define<Highlighter>({ combine: (values) => values.slice(0, 1) });

/**
 * The highlighters that an editor with this state colours its text with: those that suit its theme, or else
 * the fallback. Pass them to Lezer's `highlightTree` to highlight without a view.
 */
export function activeHighlighters(state: EditorState): readonly Highlighter[] {
  const main = state.facet(mainHighlighters);
  return main.length > 0 ? main : state.facet(fallbackHighlighters);
}

/**
 * The classes that the state's highlighters give to `tags`, or null. A highlighter that is limited to one
 * language counts only if `scope` is that language's top node type.
 */
export function highlightingFor(state: EditorState, tags: readonly Tag[], scope?: NodeType): string | null {
  const classes = activeHighlighters(state)
    .filter((highlighter) => !highlighter.scope || (scope && highlighter.scope(scope)))
    .map((highlighter) => highlighter.style(tags));
  return classes.filter(Boolean).join(" ") || null;
}
