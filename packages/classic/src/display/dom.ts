import { classList } from "../model/text-tools";

export function element(className: string, ...children: (Node | string)[]): HTMLElement {
  const dom = document.createElement("div");
  if (className) dom.className = className;
  dom.append(...children);
  return dom;
}

/** Sets lengths in pixels. */
export function place(
  dom: HTMLElement,
  lengths: Partial<Record<"left" | "top" | "width" | "height", number>>,
): HTMLElement {
  for (const [name, length] of Object.entries(lengths)) dom.style.setProperty(name, `${length}px`);
  return dom;
}

/** Gives `parent` these children, moving none that is in its place already. */
export function arrange(parent: HTMLElement, children: readonly Node[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

export function addClass(dom: Element, classes: string): void {
  dom.classList.add(...classList(classes));
}

export function rmClass(dom: Element, classes: string): void {
  dom.classList.remove(...classList(classes));
}

/** As `parent.contains`, but through shadow roots too. */
export function contains(parent: Node, child: Node | null): boolean {
  return (
    child !== null &&
    (parent.contains(child) || contains(parent, (child.getRootNode() as ShadowRoot).host ?? null))
  );
}
