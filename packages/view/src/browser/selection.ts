import { type DOMPosition, isShadowRoot } from "./dom";

/** The ends of the browser's selection at one moment. */
export interface DOMSelection {
  readonly anchor: DOMPosition;
  readonly head: DOMPosition;
}

type Root = Document | ShadowRoot;

/** Chromium gives each shadow root a selection of its own; elsewhere the document's reaches into it. */
export function nativeSelection(root: Root): Selection | null {
  const holder = "getSelection" in root ? root : root.ownerDocument;
  return (holder as Document).getSelection();
}

export function readSelection(root: Root): DOMSelection | null {
  const selection = nativeSelection(root);
  if (!selection) return null;
  const { anchorNode, focusNode } = selection;
  // Safari hides nodes in a shadow root from `anchorNode`, and shows them only through composed ranges.
  if (isShadowRoot(root) && !root.contains(anchorNode) && "getComposedRanges" in selection) {
    const [range] = composedRanges(selection, root);
    if (!range) return null;
    const start = { node: range.startContainer, offset: range.startOffset };
    const end = { node: range.endContainer, offset: range.endOffset };
    return selection.direction === "backward" ? { anchor: end, head: start } : { anchor: start, head: end };
  }
  if (!anchorNode || !focusNode) return null;
  return {
    anchor: { node: anchorNode, offset: selection.anchorOffset },
    head: { node: focusNode, offset: selection.focusOffset },
  };
}

function composedRanges(selection: Selection, root: ShadowRoot): StaticRange[] {
  try {
    return selection.getComposedRanges({ shadowRoots: [root] });
  } catch {
    // Safari 17 takes the roots themselves as arguments.
    return selection.getComposedRanges(root as never);
  }
}

export function sameSelection(a: DOMSelection | null, b: DOMSelection | null): boolean {
  return a && b ? samePosition(a.anchor, b.anchor) && samePosition(a.head, b.head) : a === b;
}

function samePosition(a: DOMPosition, b: DOMPosition): boolean {
  return a.node === b.node && a.offset === b.offset;
}
