import type { SyntaxNodeRef } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState, Extension, Range } from "@quoin/state";
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from "@quoin/view";

/** Gives classes to parts of a node, by calling `mark` for each. */
export type NodeMarker = (
  node: SyntaxNodeRef,
  mark: (classes: string, from: number, to: number) => void,
  state: EditorState,
) => void;

function decorate(view: EditorView, marker: NodeMarker): DecorationSet {
  const { state } = view;
  const ranges: Range<Decoration>[] = [];
  for (const visible of view.visibleRanges) {
    const mark = (classes: string, from: number, to: number) => {
      from = Math.max(from, visible.from);
      to = Math.min(to, visible.to);
      if (from < to) ranges.push(Decoration.mark({ class: classes }).range(from, to));
    };
    syntaxTree(state).iterate({ ...visible, enter: (node) => marker(node, mark, state) });
  }
  return Decoration.set(ranges, true);
}

/** Runs `marker` on the visible nodes. For classes that depend on more than highlighting tags can say. */
export function markNodes(marker: NodeMarker): Extension {
  return ViewPlugin.define(
    (view) => ({
      decorations: decorate(view, marker),
      update({ state, startState, docChanged, viewportChanged, transactions }: ViewUpdate) {
        const isOutdated = docChanged || viewportChanged || syntaxTree(state) !== syntaxTree(startState);
        if (isOutdated || transactions.some(({ reconfigured }) => reconfigured))
          this.decorations = decorate(view, marker);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}
