import { NodeProp } from "@lezer/common";
import type { NodeIterator, SyntaxNode } from "@lezer/common";
import { matchBrackets, syntaxTree } from "@quoin/language";
import { EditorSelection } from "@quoin/state";
import type { EditorState, SelectionRange, StateCommand } from "@quoin/state";
import type { Command } from "@quoin/view";
import { apply } from "../target";
import type { Target } from "../target";
import { extend, jump, leftIsForward, mapRanges, rightIsForward, selecting } from "./motion";
import type { Motion } from "./motion";

/** Whether `node` is a bracket whose partner lies in the direction of travel. */
function opensTowards(node: SyntaxNode, forward: boolean): boolean {
  return node.type.prop(forward ? NodeProp.closedBy : NodeProp.openedBy) !== undefined;
}

/** Separators, and the empty nodes that error recovery leaves, are not worth a stop. */
function isFiller(state: EditorState, node: SyntaxNode): boolean {
  if (node.firstChild || node.to - node.from > 2) return false;
  return /^[\s,.;:]*$/.test(state.sliceDoc(node.from, node.to));
}

/** The innermost node worth a stop that `node` holds next to `pos`, or else `node` itself. */
function nextToken(state: EditorState, node: SyntaxNode, pos: number, forward: boolean): SyntaxNode {
  for (;;) {
    const child = forward ? node.childAfter(pos) : node.childBefore(pos);
    if (!child) return node;
    if (opensTowards(child, forward) || !isFiller(state, child)) node = child;
    else pos = forward ? child.to : child.from;
  }
}

const bySyntax: Motion = ({ state }, range, forward) => {
  const far = forward ? "to" : "from";
  const node = nextToken(state, syntaxTree(state).resolveInner(range.head), range.head, forward);
  const partner = opensTowards(node, forward)
    ? matchBrackets(state, forward ? node.from : node.to, forward ? 1 : -1)
    : null;
  const end = (partner?.matched ? partner.end! : node)[far];
  // The tree may stop short of the cursor: without a language, or while a long document is being parsed.
  if (forward && end < range.head) return EditorSelection.cursor(range.head, range.assoc);
  return EditorSelection.cursor(end, forward ? -1 : 1);
};

/** The position that mirrors `pos` at the partner of a bracket beside it: outside for outside, inside for inside. */
function mirroredPosition(state: EditorState, pos: number): number | null {
  const match =
    matchBrackets(state, pos, -1) ??
    matchBrackets(state, pos, 1) ??
    (pos > 0 ? matchBrackets(state, pos - 1, 1) : null) ??
    (pos < state.doc.length ? matchBrackets(state, pos + 1, -1) : null);
  if (!match?.end) return null;
  return match.start.from === pos ? match.end.to : match.end.from;
}

function goToPartners(
  target: Target,
  place: (range: SelectionRange, head: number) => SelectionRange,
): boolean {
  let found = false;
  const selection = mapRanges(target.state, (range) => {
    const head = mirroredPosition(target.state, range.head);
    found ||= head !== null;
    return head === null ? range : place(range, head);
  });
  return apply(target, found ? selecting(selection) : null);
}

/** Moves each cursor that is beside a bracket to that bracket's partner. */
export const cursorMatchingBracket: StateCommand = (target) =>
  goToPartners(target, (_, head) => EditorSelection.cursor(head));

/** Extends each range whose head is beside a bracket to that bracket's partner. */
export const selectMatchingBracket: StateCommand = (target) =>
  goToPartners(target, (range, head) => EditorSelection.range(range.anchor, head));

function enclosingNode(state: EditorState, { from, to, empty }: SelectionRange): SyntaxNode | null {
  const tree = syntaxTree(state);
  let nodes: NodeIterator = tree.resolveStack(from, 1);
  if (empty) {
    // A cursor touches a node on each side; start from the one before it unless that holds the other.
    const before = tree.resolveStack(from, -1);
    if (before.node.from >= nodes.node.from && before.node.to <= nodes.node.to) nodes = before;
  }
  // The outermost node is left out: `selectAll` is there for that.
  for (; nodes.next; nodes = nodes.next) {
    const { node } = nodes;
    if (node.from <= from && node.to >= to && node.to - node.from > to - from) return node;
  }
  return null;
}

/** Grows each range to the smallest syntax node that holds more than it does. */
export const selectParentSyntax: StateCommand = (target) => {
  const { state } = target;
  const selection = mapRanges(state, (range) => {
    const node = enclosingNode(state, range);
    return node ? EditorSelection.undirectionalRange(node.from, node.to) : range;
  });
  return apply(target, selection.eq(state.selection) ? null : selecting(selection));
};

/** Moves each cursor to the left over one token or bracketed group. */
export const cursorSyntaxLeft: Command = (view) => jump(view, bySyntax, leftIsForward(view));

/** Moves each cursor to the right over one token or bracketed group. */
export const cursorSyntaxRight: Command = (view) => jump(view, bySyntax, rightIsForward(view));

/** Extends each range to the left over one token or bracketed group. */
export const selectSyntaxLeft: Command = (view) => extend(view, bySyntax, leftIsForward(view));

/** Extends each range to the right over one token or bracketed group. */
export const selectSyntaxRight: Command = (view) => extend(view, bySyntax, rightIsForward(view));
