import { type ChangeDesc, type EditorState, RangeSet } from "@quoin/state";
import { type DOMPosition, isElement, isTextNode } from "../browser/dom";
import { readAttributes } from "../decoration/attributes";
import { type DecorationSet, MarkDecoration, PointDecoration } from "../decoration/decoration";
import type { Span } from "../layout/span";
import { MarkNode, nodeAround, nodeOf, TextNode, WidgetNode, WrapperNode } from "./nodes";

/**
 * The text node that an input method is writing in, and the range that it shows. The input method gives up if
 * that node is replaced or moved, so it is drawn as it is, in the elements that are round it now, whatever the
 * decorations say; the rest of its line is drawn as usual.
 */
export interface Composition extends Span {
  readonly text: Text;
  /** The caret's offset in the text node as it is now, and in the text that it has to show. */
  readonly caret: { readonly old: number; readonly fresh: number };
  /** Innermost first. */
  readonly marks: readonly { readonly dom: HTMLElement; readonly mark: MarkDecoration }[];
  readonly line: HTMLElement;
}

function textAt({ node, offset }: DOMPosition): { text: Text; offset: number } | null {
  if (isTextNode(node)) return { text: node, offset };
  let before: Node | null = node.childNodes[offset - 1] ?? null;
  while (before?.lastChild) before = before.lastChild;
  return before && isTextNode(before) ? { text: before, offset: before.length } : null;
}

/** Where the text of `text` is in `state`, which `changes` led to from what is drawn. */
function rangeOf(text: Text, offset: number, state: EditorState, changes: ChangeDesc): Span | null {
  const { head } = state.selection.main;
  const line = state.doc.lineAt(head);
  const from = head - offset;
  const to = from + text.length;
  if (from >= line.from && to <= line.to && state.doc.sliceString(from, to) === text.data)
    return { from, to };
  // Otherwise the document was changed from elsewhere, and the node has to follow.
  const node = nodeOf(text);
  if (
    !(node instanceof TextNode) ||
    node.to > changes.length ||
    changes.touchesRange(node.from, node.to) === "cover"
  )
    return null;
  // What was just composed at the node's very start belongs to it.
  const startsAlike = from >= line.from && state.doc.sliceString(from, head) === text.data.slice(0, offset);
  const mapped = {
    from: startsAlike ? from : Math.max(line.from, changes.mapPos(node.from, 1)),
    to: Math.min(line.to, changes.mapPos(node.to, 1)),
  };
  return mapped.from <= head && head <= mapped.to ? mapped : null;
}

/** Whether a block widget, or a replacement that reaches outside it, cuts `range` up. */
function isCut(range: Span, sets: readonly DecorationSet[]): boolean {
  for (
    const cursor = RangeSet.iter(sets, range.from);
    cursor.value && cursor.from < range.to;
    cursor.next()
  ) {
    const { from, to, value } = cursor;
    if (
      value instanceof PointDecoration &&
      to > range.from &&
      (value.block || from < range.from || to > range.to)
    )
      return true;
  }
  return false;
}

/** The composition at the browser's caret, unless the state has made it impossible to keep. */
export function findComposition(
  content: HTMLElement,
  caret: DOMPosition,
  state: EditorState,
  changes: ChangeDesc,
  sets: readonly DecorationSet[],
): Composition | null {
  const found = textAt(caret);
  if (!found || !content.contains(found.text) || nodeAround(content, found.text) instanceof WidgetNode)
    return null;
  const range = rangeOf(found.text, found.offset, state, changes);
  if (!range || range.from === range.to || isCut(range, sets)) return null;

  const ancestors: HTMLElement[] = [];
  for (
    let dom = found.text.parentNode!;
    dom !== content && isElement(dom) && !(nodeOf(dom) instanceof WrapperNode);
    dom = dom.parentNode!
  )
    ancestors.push(dom);
  const line = ancestors.pop();
  if (!line) return null;
  const marks = ancestors.map((dom) => {
    const node = nodeOf(dom);
    return {
      dom,
      mark:
        node instanceof MarkNode
          ? node.mark
          : new MarkDecoration({ tagName: dom.localName, attributes: readAttributes(dom) }),
    };
  });
  return {
    ...range,
    text: found.text,
    caret: { old: found.offset, fresh: state.selection.main.head - range.from },
    marks,
    line,
  };
}
