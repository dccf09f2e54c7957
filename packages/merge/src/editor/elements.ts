import type { EditorView } from "@quoin/view";

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const dom = document.createElement(tag);
  if (className) dom.className = className;
  dom.append(...children);
  return dom;
}

/** Calls `action` when a mouse button goes down on `dom`, which leaves the focus alone, or when a key or script clicks it. */
export function onPress(dom: HTMLElement, action: (event: MouseEvent) => void): void {
  dom.addEventListener("mousedown", (event) => {
    if (event.button !== 0) return;
    event.preventDefault();
    action(event);
  });
  dom.addEventListener("click", (event) => {
    // Inside a form, a button would submit it.
    event.preventDefault();
    if (event.detail === 0) action(event);
  });
}

/** Runs `action`, which may remove `control` from the page, and then gives the editor the focus if that had it. */
export function keepingFocus(view: EditorView, control: HTMLElement, action: () => void): void {
  const hadFocus = control.matches(":focus-within");
  action();
  if (hadFocus) view.focus();
}
