// Commands that set the selection as a whole, rather than moving each range by a step.
import { EditorSelection } from "@quoin/state";
import type { StateCommand } from "@quoin/state";
import { apply } from "../target";
import { selectedRuns } from "../text/lines";
import { selecting } from "./motion";

/** Leaves one cursor, at the start of the document. */
export const cursorDocStart: StateCommand = (target) => apply(target, selecting({ anchor: 0 }));

/** Leaves one cursor, at the end of the document. */
export const cursorDocEnd: StateCommand = (target) =>
  apply(target, selecting({ anchor: target.state.doc.length }));

/** Selects from the anchor of the main range to the start of the document. */
export const selectDocStart: StateCommand = (target) =>
  apply(target, selecting({ anchor: target.state.selection.main.anchor, head: 0 }));

/** Selects from the anchor of the main range to the end of the document. */
export const selectDocEnd: StateCommand = (target) =>
  apply(target, selecting({ anchor: target.state.selection.main.anchor, head: target.state.doc.length }));

/** Selects everything, without scrolling. */
export const selectAll: StateCommand = (target) =>
  apply(target, { selection: { anchor: 0, head: target.state.doc.length }, userEvent: "select" });

/** Selects the whole of each line that the selection touches, with its line break. */
export const selectLine: StateCommand = (target) => {
  const { length } = target.state.doc;
  const ranges = selectedRuns(target.state).map(({ from, to }) =>
    EditorSelection.undirectionalRange(from, Math.min(length, to + 1)),
  );
  return apply(target, { selection: EditorSelection.create(ranges), userEvent: "select" });
};

/** Drops every range but the main one or, if that is the only one, collapses it to its head. */
export const simplifySelection: StateCommand = (target) => {
  const { ranges, main } = target.state.selection;
  if (ranges.length === 1 && main.empty) return false;
  const kept = ranges.length > 1 ? main : EditorSelection.cursor(main.head);
  return apply(target, selecting(EditorSelection.create([kept])));
};
