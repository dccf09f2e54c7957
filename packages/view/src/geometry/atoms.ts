import { EditorSelection, type RangeSet, type SelectionRange } from "@quoin/state";
import type { EditorView } from "../editor-view";
import { atomicRanges } from "../extension/facets";

function atomsOf(view: EditorView): RangeSet<any>[] {
  return view.state.facet(atomicRanges).map((source) => source(view));
}

/** Moves `pos` out of any atomic range, in `direction`; or, if that is 0, to the nearer end. */
function leaveAtoms(atoms: readonly RangeSet<any>[], pos: number, direction: number): number {
  for (let before = -1; before !== pos;) {
    before = pos;
    for (const set of atoms)
      set.between(pos, pos, (from, to) => {
        if (pos <= from || pos >= to) return;
        direction ||= pos - from < to - pos ? -1 : 1;
        pos = direction < 0 ? from : to;
      });
  }
  return pos;
}

/** The cursor `moved`, pushed on through any atomic range that it entered coming from `start`. */
export function skipAtoms(view: EditorView, start: SelectionRange, moved: SelectionRange): SelectionRange {
  const pos = leaveAtoms(atomsOf(view), moved.head, moved.head < start.head ? -1 : 1);
  return pos === moved.head
    ? moved
    : EditorSelection.cursor(pos, pos < moved.head ? 1 : -1, undefined, moved.goalColumn);
}

/** `selection` with its cursors at the nearer end of any atomic range, and its ranges grown to whole ones. */
export function snapToAtoms(view: EditorView, selection: EditorSelection): EditorSelection {
  const atoms = atomsOf(view);
  if (atoms.length === 0) return selection;
  const ranges = selection.ranges.map((range) => {
    const from = leaveAtoms(atoms, range.from, range.empty ? 0 : -1);
    const to = range.empty ? from : leaveAtoms(atoms, range.to, 1);
    if (from === range.from && to === range.to) return range;
    if (range.empty) return EditorSelection.cursor(from, from < range.from ? 1 : -1);
    return range.anchor === range.from ? EditorSelection.range(from, to) : EditorSelection.range(to, from);
  });
  return EditorSelection.create(ranges, selection.mainIndex);
}
