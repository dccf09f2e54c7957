import { getIndentUnit } from "@quoin/language";
import { countColumn, EditorSelection } from "@quoin/state";
import type { EditorState, RangeSet, RangeValue, SelectionRange, StateCommand } from "@quoin/state";
import { EditorView } from "@quoin/view";
import type { Command } from "@quoin/view";
import { toNextGroup } from "../motion/groups";
import { edit } from "../target";
import type { Target } from "../target";
import type { Span } from "../text/lines";
import { ClusterWalker, skipSpace, stepCluster, stepUnit } from "../text/scan";

/** Gives the other end of what a cursor deletes. */
type Reach<On> = (target: On, cursor: SelectionRange, forward: boolean) => number;

/** `pos`, pushed in one direction out of the atomic ranges that it lies within. */
function leaveAtoms(atoms: readonly RangeSet<RangeValue>[], pos: number, forward: boolean): number {
  for (let start = -1; start !== pos;) {
    start = pos;
    for (const set of atoms)
      set.between(pos, pos, (from, to) => {
        if (from < pos && pos < to) pos = forward ? to : from;
      });
  }
  return pos;
}

/** Deletes each range with content, and from each cursor as far as `reach` says. Atomic ranges go whole. */
function deleteEach<On extends Target>(target: On, reach: Reach<On>, forward: boolean): boolean {
  return edit(target, (state) => {
    const atoms =
      target instanceof EditorView
        ? state.facet(EditorView.atomicRanges).map((source) => source(target))
        : [];
    let userEvent = "delete.selection";

    const doomed = (range: SelectionRange): Span => {
      if (!range.empty)
        return { from: leaveAtoms(atoms, range.from, false), to: leaveAtoms(atoms, range.to, true) };
      const end = reach(target, range, forward);
      if (end === range.head) return range;
      const ahead = end > range.head;
      userEvent = ahead ? "delete.forward" : "delete.backward";
      const outside = leaveAtoms(atoms, end, ahead);
      return ahead ? { from: range.head, to: outside } : { from: outside, to: range.head };
    };

    const spec = state.changeByRange((range) => {
      const { from, to } = doomed(range);
      if (from === to) return { range };
      return { changes: { from, to }, range: EditorSelection.cursor(from, from < range.head ? -1 : 1) };
    });
    if (spec.changes.empty) return null;
    const effects =
      userEvent === "delete.selection" ? EditorView.announce.of(state.phrase("Selection deleted")) : [];
    return { ...spec, effects, userEvent, scrollIntoView: true };
  });
}

/** Backward, a combining mark goes on its own, so that a wrong accent can be retyped. */
const character: Reach<Target> = ({ state: { doc } }, { head }, forward) => {
  const end = stepCluster(doc, head, forward, forward);
  // A variation selector is invisible: deleting it alone would seem to do nothing.
  const isSelector = !forward && /^[\ufe00-\ufe0f]/.test(doc.sliceString(end, head));
  return isSelector && end > doc.lineAt(head).from ? stepCluster(doc, end, false, false) : end;
};

/** Past this many characters, leading white space is not treated as indentation. */
const DEEPEST_INDENTATION = 200;

/** How many spaces lie between `pos` and the indent stop before it; 0 outside a line's indentation. */
function spacesToStop(state: EditorState, pos: number): number {
  const { from } = state.doc.lineAt(pos);
  if (pos - from >= DEEPEST_INDENTATION) return 0;
  const before = state.doc.sliceString(from, pos);
  if (!/^[ \t]+$/.test(before)) return 0;
  const unit = getIndentUnit(state);
  const spaces = before.length - 1 - before.lastIndexOf("\t");
  return Math.min(spaces, countColumn(before, state.tabSize) % unit || unit);
}

const characterOrIndentation: Reach<Target> = (target, cursor) => {
  const spaces = spacesToStop(target.state, cursor.head);
  return spaces > 0 ? cursor.head - spaces : character(target, cursor, false);
};

const group: Reach<Target> = ({ state }, { head }, forward) => {
  const walker = new ClusterWalker(state.doc, state.doc.lineAt(head), head, forward);
  const first = walker.next();
  if (!first) return stepUnit(state.doc, head, forward);
  const categorize = state.charCategorizer(head);
  // A single space goes with the group beyond it.
  let category = first === " " ? null : categorize(first);
  for (;;) {
    const end = walker.pos;
    const cluster = walker.next();
    if (!cluster || categorize(cluster) !== (category ??= categorize(cluster))) return end;
  }
};

const nextGroupStart: Reach<EditorView> = (view, cursor) => toNextGroup(view, cursor, true).head;

const lineEdge: Reach<EditorView> = (view, { head }, forward) => {
  const edge = view.lineBlockAt(head)[forward ? "to" : "from"];
  return edge === head ? stepUnit(view.state.doc, head, forward) : edge;
};

const lineBoundary: Reach<EditorView> = (view, cursor, forward) => {
  const boundary = view.moveToLineBoundary(cursor, forward).head;
  const isAhead = forward ? boundary > cursor.head : boundary < cursor.head;
  return isAhead ? boundary : stepCluster(view.state.doc, cursor.head, forward);
};

/** Deletes the selection or, at a cursor, the character before it; in indentation, back to the last stop. */
export const deleteCharBackward: Command = (view) => deleteEach(view, characterOrIndentation, false);

/** Deletes the selection or, at a cursor, just one character before it, in indentation too. */
export const deleteCharBackwardStrict: Command = (view) => deleteEach(view, character, false);

/** Deletes the selection or, at a cursor, the character after it. */
export const deleteCharForward: Command = (view) => deleteEach(view, character, true);

/** Deletes the selection or, at a cursor, the group before it, along with a single space between them. */
export const deleteGroupBackward: StateCommand = (target) => deleteEach(target, group, false);

/** Deletes the selection or, at a cursor, the group after it, along with a single space between them. */
export const deleteGroupForward: StateCommand = (target) => deleteEach(target, group, true);

/** Deletes the selection or, at a cursor, up to the start of the next group, as Windows does. */
export const deleteGroupForwardWin: Command = (view) => deleteEach(view, nextGroupStart, true);

/** Deletes the selection or, at a cursor, the rest of the line; at the end of a line, its line break. */
export const deleteToLineEnd: Command = (view) => deleteEach(view, lineEdge, true);

/** Deletes the selection or, at a cursor, the line up to it; at the start of a line, the break before it. */
export const deleteToLineStart: Command = (view) => deleteEach(view, lineEdge, false);

/** Like `deleteToLineStart`, but stops at a wrap point. */
export const deleteLineBoundaryBackward: Command = (view) => deleteEach(view, lineBoundary, false);

/** Like `deleteToLineEnd`, but stops at a wrap point. */
export const deleteLineBoundaryForward: Command = (view) => deleteEach(view, lineBoundary, true);

/** Removes the white space at the end of every line of the document. */
export const deleteTrailingWhitespace: StateCommand = (target) =>
  edit(target, ({ doc }) => {
    const changes = [];
    for (let number = 1; number <= doc.lines; number++) {
      const { from, to } = doc.line(number);
      const textEnd = skipSpace(doc, to, from);
      if (textEnd < to) changes.push({ from: textEnd, to });
    }
    return changes.length > 0 ? { changes, userEvent: "delete" } : null;
  });
