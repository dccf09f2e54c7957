import type { EditorView } from "../editor-view";
import { lineElement } from "../extension/facets";
import type { Composition } from "./composition";
import { type BlockNode, leavesOf, LineNode, WidgetNode } from "./nodes";
import { keepLine, LinePatcher } from "./patch-line";
import { drawWidgets, type PosMap } from "./widget-pool";

export function widgetsIn(blocks: readonly BlockNode[]): WidgetNode[] {
  return blocks
    .flatMap((block) => (block instanceof LineNode ? leavesOf(block) : block))
    .filter((leaf) => leaf instanceof WidgetNode);
}

/**
 * Gives each of the blocks `fresh` its DOM, reusing that of `old`. A line that looks the same is not touched.
 * Returns the blocks that were, and the widgets that are no longer drawn.
 */
export function patchBlocks(
  view: EditorView,
  fresh: readonly BlockNode[],
  old: readonly BlockNode[],
  map: PosMap,
  composition: Composition | null,
): { changed: BlockNode[]; dropped: WidgetNode[] } {
  const composed = old.find(({ dom }) => dom === composition?.line) as LineNode | undefined;
  const oldLines = old.filter((block): block is LineNode => block instanceof LineNode && block !== composed);
  const kept = new Set<BlockNode>();

  const starts = oldLines.map(({ from }) => map(from, 1));
  let next = 0;
  for (const line of fresh) {
    if (!(line instanceof LineNode) || line.dom) continue;
    while (starts[next] < line.from) next++;
    for (let index = next; starts[index] === line.from; index++) {
      if (!keepLine(line, oldLines[index])) continue;
      kept.add(line).add(oldLines[index]);
      next = index + 1;
      break;
    }
  }

  const changed = fresh.filter((block) => !kept.has(block));
  const dropped = drawWidgets(
    view,
    widgetsIn(changed),
    widgetsIn(old.filter((block) => !kept.has(block))),
    map,
  );

  const patcher = new LinePatcher(view.dom.ownerDocument, composition, view.state.facet(lineElement).tagName);
  const spare = oldLines.filter((line) => !kept.has(line));
  next = 0;
  for (const line of changed) {
    if (!(line instanceof LineNode)) continue;
    while (next < spare.length && map(spare[next].to, 1) < line.from) next++;
    const overlaps = next < spare.length && map(spare[next].from, -1) <= line.to;
    patcher.patch(line, line.dom ? composed : overlaps ? spare[next++] : undefined);
  }
  return { changed, dropped };
}
