import type { EditorView } from "../editor-view";

/** A new element of the editor's document. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  view: EditorView,
  tag: Tag,
  className?: string,
): HTMLElementTagNameMap[Tag] {
  const element = view.dom.ownerDocument.createElement(tag);
  if (className) element.className = className;
  return element;
}

/** A `div` that assistive technology skips, as it only repeats or adorns the content. */
export function createOrnament(view: EditorView, className: string): HTMLDivElement {
  const element = createElement(view, "div", className);
  element.setAttribute("aria-hidden", "true");
  return element;
}

/** The window that the editor is in now. */
export function windowOf(view: EditorView): Window & typeof globalThis {
  return view.dom.ownerDocument.defaultView ?? window;
}
