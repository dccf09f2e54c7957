/** A rectangle in screen coordinates. */
export interface Rect {
  /** Its left edge. */
  readonly left: number;
  /** Its right edge. */
  readonly right: number;
  /** Its top edge. */
  readonly top: number;
  /** Its bottom edge. */
  readonly bottom: number;
}

/** A place in the DOM: a character offset in a text node, or a child index in an element. */
export interface DOMPosition {
  node: Node;
  offset: number;
}

// `instanceof` fails for the nodes of another window, so these go by node type.
export function isElement(node: Node): node is HTMLElement {
  return node.nodeType === 1;
}

export function isTextNode(node: Node): node is Text {
  return node.nodeType === 3;
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === 11 && "host" in node;
}

export function childIndex(node: Node): number {
  let index = 0;
  for (let before = node.previousSibling; before; before = before.previousSibling) index++;
  return index;
}

/** The element that `element` is laid out in, looking through slots and shadow roots. */
export function layoutParent(element: Element): HTMLElement | null {
  const parent = element.assignedSlot ?? element.parentNode;
  if (!parent) return null;
  return isShadowRoot(parent) ? (parent.host as HTMLElement) : isElement(parent) ? parent : null;
}

/** The document or shadow root that `node` is in, if it is in one. */
export function rootOf(node: Node): Document | ShadowRoot | null {
  const root = node.getRootNode();
  return root.nodeType === 9 || isShadowRoot(root) ? (root as Document | ShadowRoot) : null;
}

// A live range slows every DOM change down until it is collected, so one serves all measurements.
const scratchRanges = new WeakMap<Document, Range>();

/** The boxes of the characters `from`–`to` of a text node. */
export function textRects(node: Text, from: number, to: number): DOMRectList {
  const document = node.ownerDocument;
  let range = scratchRanges.get(document);
  if (!range) scratchRanges.set(document, (range = document.createRange()));
  range.setStart(node, Math.min(from, node.length));
  range.setEnd(node, Math.min(to, node.length));
  return range.getClientRects();
}

/** The left or right edge of `rect`, as a rectangle without width. */
export function edgeOf(rect: Rect, left: boolean): Rect {
  const x = left ? rect.left : rect.right;
  return { left: x, right: x, top: rect.top, bottom: rect.bottom };
}

/** How CSS transforms scale `element`, whose bounding box is `rect`. */
export function scaleOf(element: HTMLElement, rect: DOMRect): { x: number; y: number } {
  // Offset sizes are rounded, so a difference below one pixel says nothing.
  const ratio = (shown: number, laidOut: number): number =>
    shown > 0 && laidOut > 0 && Math.abs(shown - laidOut) >= 1 ? shown / laidOut : 1;
  return { x: ratio(rect.width, element.offsetWidth), y: ratio(rect.height, element.offsetHeight) };
}

/**
 * Makes `children` the children of `parent`, touching only what differs. `fixed`, if it is one of them, is
 * never taken out of the document, as that would end a composition inside it.
 */
export function setChildren(parent: Node, children: readonly Node[], fixed?: Node | null): void {
  let current: Node | null = parent.firstChild;
  let same = 0;
  for (; current && current === children[same]; same++) current = current.nextSibling;
  if (current) {
    const wanted = new Set(children);
    for (let node: Node | null = current, next; node; node = next) {
      next = node.nextSibling;
      if (!wanted.has(node)) parent.removeChild(node);
    }
    current = same > 0 ? children[same - 1].nextSibling : parent.firstChild;
  }
  for (let index = same; index < children.length; index++) {
    const child = children[index];
    if (child === current || (fixed && child.parentNode === parent && child.contains(fixed)))
      current = child.nextSibling;
    else parent.insertBefore(child, current);
  }
}
