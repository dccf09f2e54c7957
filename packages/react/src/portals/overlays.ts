import type { EditorView, Panel, PanelConstructor, TooltipView } from "@quoin/view";
import type { ReactNode } from "react";
import { type Content, setContent } from "./portals";

function overlay(view: EditorView, content: Content): { dom: HTMLElement; destroy(): void } {
  const dom = view.dom.ownerDocument.createElement("div");
  setContent(view, dom, content);
  return { dom, destroy: () => setContent(view, dom, null) };
}

/** A tooltip's `create` that shows `node`. A tooltip that replaces one with the same component and key keeps its state. */
export function reactTooltip(
  node: ReactNode,
  options: Pick<TooltipView, "offset" | "getCoords" | "overlap" | "resize"> = {},
): (view: EditorView) => TooltipView {
  return (view) => ({ ...options, ...overlay(view, { kind: "tooltip", node }) });
}

/** A value for `showPanel` that shows `node`. A panel that replaces one with the same component and key keeps its state. */
export function reactPanel(node: ReactNode, options: Pick<Panel, "top"> = {}): PanelConstructor {
  return (view) => ({ ...options, ...overlay(view, { kind: "panel", node }) });
}
