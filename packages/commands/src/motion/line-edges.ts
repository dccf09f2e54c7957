import { EditorSelection } from "@quoin/state";
import type { Command } from "@quoin/view";
import { skipSpace } from "../text/scan";
import { extend, jump, leftIsForward, rightIsForward } from "./motion";
import type { Motion } from "./motion";

/** Home stops no further into a line than this, however deep the indentation. */
const DEEPEST_HOME = 100;

const toBoundary: Motion = (view, range, forward) => {
  const block = view.lineBlockAt(range.head);
  let end = view.moveToLineBoundary(range, forward);
  // From a wrap point, go on to the edge of the whole line.
  if (end.head === range.head && end.head !== (forward ? block.to : block.from))
    end = view.moveToLineBoundary(range, forward, false);
  if (forward || end.head !== block.from) return end;
  const textStart = skipSpace(view.state.doc, block.from, Math.min(block.to, block.from + DEEPEST_HOME));
  return textStart === block.from || textStart === range.head ? end : EditorSelection.cursor(textStart);
};

const toLineEdge: Motion = (view, range, forward) => view.moveToLineBoundary(range, forward, false);

const toBlockEdge: Motion = (view, range, forward) =>
  EditorSelection.cursor(view.lineBlockAt(range.head)[forward ? "to" : "from"]);

/** Moves each cursor to the start of its line, past any wrap points. */
export const cursorLineStart: Command = (view) => jump(view, toLineEdge, false);

/** Moves each cursor to the end of its line, past any wrap points. */
export const cursorLineEnd: Command = (view) => jump(view, toLineEdge, true);

/** Extends each range to the start of the line that its head is on. */
export const selectLineStart: Command = (view) => extend(view, toBlockEdge, false);

/** Extends each range to the end of the line that its head is on. */
export const selectLineEnd: Command = (view) => extend(view, toBlockEdge, true);

/** Moves each cursor to the left to the nearest wrap point or edge of the line. */
export const cursorLineBoundaryLeft: Command = (view) => jump(view, toBoundary, leftIsForward(view));

/** Moves each cursor to the right to the nearest wrap point or edge of the line. */
export const cursorLineBoundaryRight: Command = (view) => jump(view, toBoundary, rightIsForward(view));

/** Moves each cursor forward to the nearest wrap point or edge of the line. */
export const cursorLineBoundaryForward: Command = (view) => jump(view, toBoundary, true);

/** Moves each cursor backward to the nearest wrap point or edge of the line, stopping first at the indentation. */
export const cursorLineBoundaryBackward: Command = (view) => jump(view, toBoundary, false);

/** Extends each range to the left to the nearest wrap point or edge of the line. */
export const selectLineBoundaryLeft: Command = (view) => extend(view, toBoundary, leftIsForward(view));

/** Extends each range to the right to the nearest wrap point or edge of the line. */
export const selectLineBoundaryRight: Command = (view) => extend(view, toBoundary, rightIsForward(view));

/** Extends each range forward to the nearest wrap point or edge of the line. */
export const selectLineBoundaryForward: Command = (view) => extend(view, toBoundary, true);

/** Extends each range backward to the nearest wrap point or edge of the line, stopping first at the indentation. */
export const selectLineBoundaryBackward: Command = (view) => extend(view, toBoundary, false);
