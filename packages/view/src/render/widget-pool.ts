import { isElement } from "../browser/dom";
import type { EditorView } from "../editor-view";
import { guarded } from "../extension/exceptions";
import { bind, type WidgetNode } from "./nodes";

/** Maps a position of the last drawing into the new one. */
export type PosMap = (pos: number, assoc: number) => number;

function isBlock(node: WidgetNode): boolean {
  return node.decoration?.block ?? false;
}

function addTo<K>(groups: Map<K, Set<WidgetNode>>, key: K, node: WidgetNode): void {
  groups.set(key, (groups.get(key) ?? new Set<WidgetNode>()).add(node));
}

/**
 * Gives each of `fresh` its DOM, from `old` where it can: an equal widget's, else one that it can update, those
 * in the same place first. Returns the old widgets whose DOM nobody took.
 */
export function drawWidgets(
  view: EditorView,
  fresh: readonly WidgetNode[],
  old: readonly WidgetNode[],
  map: PosMap,
): WidgetNode[] {
  const byPos = new Map<number, Set<WidgetNode>>();
  const byClass = new Map<unknown, Set<WidgetNode>>();
  for (const node of old) {
    addTo(byPos, map(node.from, -1), node);
    addTo(byPos, map(node.from, 1), node);
    addTo(byClass, node.widget.constructor, node);
  }

  function offer(anywhere: boolean, accepts: (node: WidgetNode, candidate: WidgetNode) => boolean): void {
    for (const node of fresh) {
      const free = node.dom ? undefined : byClass.get(node.widget.constructor);
      if (!free) continue;
      const near = byPos.get(node.from);
      for (const candidate of (anywhere ? free : near) ?? []) {
        if (!free.has(candidate) || isBlock(candidate) !== isBlock(node)) continue;
        // Those in the same place have been asked already.
        if ((anywhere && near?.has(candidate)) || !accepts(node, candidate)) continue;
        bind(node, candidate.dom!);
        free.delete(candidate);
        break;
      }
    }
  }

  const equal = (node: WidgetNode, candidate: WidgetNode): boolean => node.widget.compare(candidate.widget);
  const updates = (node: WidgetNode, candidate: WidgetNode): boolean =>
    guarded(view.state, "A widget's updateDOM", () =>
      node.widget.updateDOM(candidate.dom!, view, candidate.widget),
    ) ?? false;
  offer(false, equal);
  offer(true, equal);
  offer(false, updates);
  offer(true, updates);

  for (const node of fresh) {
    if (node.dom) continue;
    const dom =
      guarded(view.state, "A widget's toDOM", () => node.widget.toDOM(view)) ??
      view.dom.ownerDocument.createElement(isBlock(node) ? "div" : "span");
    if (isElement(dom) && !node.widget.editable) dom.contentEditable = "false";
    bind(node, dom);
  }
  return [...byClass.values()].flatMap((free) => [...free]);
}

export function destroyWidgets(view: EditorView, nodes: readonly WidgetNode[]): void {
  for (const { widget, dom } of nodes)
    guarded(view.state, "A widget's destroy method", () => widget.destroy(dom!));
}
