// A motion says where a cursor goes. `move` and `extend` apply one to every range of the selection.
import { EditorSelection } from "@quoin/state";
import type { EditorState, SelectionRange, TransactionSpec } from "@quoin/state";
import { Direction } from "@quoin/view";
import type { EditorView } from "@quoin/view";
import { apply } from "../target";
import type { Target } from "../target";

/** Gives the cursor that is one step from the head of `range`. */
export type Motion<On extends Target = EditorView> = (
  target: On,
  range: SelectionRange,
  forward: boolean,
) => SelectionRange;

/** Whether rightward is forward, in the line of the main cursor. */
export function rightIsForward(view: EditorView): boolean {
  return view.textDirectionAt(view.state.selection.main.head) === Direction.LTR;
}

/** Whether leftward is forward, in the line of the main cursor. */
export function leftIsForward(view: EditorView): boolean {
  return !rightIsForward(view);
}

/** The selection with each range replaced, and the same one as main. */
export function mapRanges(
  { selection }: EditorState,
  replace: (range: SelectionRange) => SelectionRange,
): EditorSelection {
  return EditorSelection.create(
    selection.ranges.map((range) => replace(range)),
    selection.mainIndex,
  );
}

/** A transaction that sets the selection on the user's behalf, and shows it. */
export function selecting(selection: TransactionSpec["selection"]): TransactionSpec {
  return { selection, scrollIntoView: true, userEvent: "select" };
}

/** Selects `selection`, unless that would change nothing. */
function selectIfNew(target: Target, selection: EditorSelection): boolean {
  return apply(target, selection.eq(target.state.selection, true) ? null : selecting(selection));
}

/** The selection after `motion`, where a range with content only collapses to its end in that direction. */
export function stepped<On extends Target>(
  target: On,
  motion: Motion<On>,
  forward: boolean,
): EditorSelection {
  return mapRanges(target.state, (range) =>
    range.empty ? motion(target, range, forward) : EditorSelection.cursor(forward ? range.to : range.from),
  );
}

/** Moves each cursor by `motion`, and collapses each range with content. */
export function move<On extends Target>(target: On, motion: Motion<On>, forward: boolean): boolean {
  return selectIfNew(target, stepped(target, motion, forward));
}

/** Replaces each range, with content or not, by a cursor where `motion` takes its head. */
export function jump<On extends Target>(target: On, motion: Motion<On>, forward: boolean): boolean {
  return selectIfNew(
    target,
    mapRanges(target.state, (range) => motion(target, range, forward)),
  );
}

/** Moves the head of each range by `motion`. An undirectional range grows at the end that it moves towards. */
export function extend<On extends Target>(target: On, motion: Motion<On>, forward: boolean): boolean {
  const selection = mapRanges(target.state, (range) => {
    const turn = range.undirectional && range.head >= range.anchor !== forward;
    const start = turn ? EditorSelection.range(range.head, range.anchor) : range;
    const { head, goalColumn, bidiLevel, assoc } = motion(target, start, forward);
    return EditorSelection.range(start.anchor, head, goalColumn, bidiLevel || undefined, assoc);
  });
  return apply(target, selection.eq(target.state.selection) ? null : selecting(selection));
}
