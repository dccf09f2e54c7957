import { EditorSelection } from "@quoin/state";
import type { SelectionRange } from "@quoin/state";
import { EditorView } from "@quoin/view";
import type { Command } from "@quoin/view";
import { apply } from "../target";
import { extend, move, selecting, stepped } from "./motion";
import type { Motion } from "./motion";

const byLine: Motion = (view, range, forward) => view.moveVertically(range, forward);

const byLineOrToEdge: Motion = (view, range, forward) => {
  const end = view.moveVertically(range, forward);
  return end.head === range.head ? view.moveToLineBoundary(range, forward) : end;
};

function byDistance(pixels: number): Motion {
  return (view, range, forward) => view.moveVertically(range, forward, pixels);
}

interface Page {
  /** How far one page key moves, in pixels. */
  height: number;
  /** What covers the top and bottom of the scroller; null where the window scrolls instead of the editor. */
  covered: { top: number; bottom: number } | null;
}

/** Consecutive pages share this many pixels. */
const PAGE_OVERLAP = 5;

function measurePage(view: EditorView): Page {
  const { clientHeight, scrollHeight } = view.scrollDOM;
  let visible = (view.dom.ownerDocument.defaultView ?? window).innerHeight;
  let covered = null;
  // Rounding can make a scroller that fits its content look a pixel or two too short.
  if (scrollHeight - clientHeight > 2) {
    const margins = view.state.facet(EditorView.scrollMargins).map((source) => source(view));
    const widest = (side: "top" | "bottom") => Math.max(0, ...margins.map((margin) => margin?.[side] ?? 0));
    covered = { top: widest("top"), bottom: widest("bottom") };
    visible = clientHeight - covered.top - covered.bottom;
  }
  return { height: Math.max(view.defaultLineHeight, visible - PAGE_OVERLAP), covered };
}

/** How far below the top of the uncovered scroller the main cursor is; null if it is not wholly in sight. */
function cursorOffset(view: EditorView, { covered }: Page): number | null {
  const cursor = covered && view.coordsAtPos(view.state.selection.main.head);
  if (!covered || !cursor) return null;
  const frame = view.scrollDOM.getBoundingClientRect();
  const offset = cursor.top - frame.top - covered.top;
  return offset > 0 && cursor.bottom < frame.bottom - covered.bottom ? offset : null;
}

function turnPage(view: EditorView, forward: boolean): boolean {
  const page = measurePage(view);
  const selection = stepped(view, byDistance(page.height), forward);
  if (selection.eq(view.state.selection)) return false;
  // The text moves and the cursor keeps its place on the screen.
  const yMargin = cursorOffset(view, page);
  const effects =
    yMargin === null ? [] : EditorView.scrollIntoView(selection.main.head, { y: "start", yMargin });
  return apply(view, { ...selecting(selection), effects });
}

/** A cursor in the line above or below the head of `range`; null if the document ends first. */
function inNextLine(view: EditorView, range: SelectionRange, forward: boolean): SelectionRange | null {
  const line = view.state.doc.lineAt(range.head);
  const edge = forward ? line.to : line.from;
  if (edge === (forward ? view.state.doc.length : 0)) return null;
  const isOutside = ({ head }: SelectionRange) => head < line.from || head > line.to;
  let next = view.moveVertically(range, forward);
  // A wrapped line may have thousands of rows: go on from the outermost instead of visiting each.
  if (!isOutside(next))
    next = view.moveVertically(
      EditorSelection.cursor(edge, forward ? -1 : 1, undefined, next.goalColumn),
      forward,
    );
  return isOutside(next) ? next : null;
}

function addCursors(view: EditorView, forward: boolean): boolean {
  const ranges = [...view.state.selection.ranges];
  const heads = new Set(ranges.map((range) => range.head));
  for (const range of view.state.selection.ranges) {
    const added = inNextLine(view, range, forward);
    if (!added || heads.has(added.head)) continue;
    heads.add(added.head);
    ranges.push(added);
  }
  if (ranges.length === view.state.selection.ranges.length) return false;
  return apply(view, selecting(EditorSelection.create(ranges, ranges.length - 1)));
}

/** Adds a cursor in the line above the head of each range. */
export const addCursorAbove: Command = (view) => addCursors(view, false);

/** Adds a cursor in the line below the head of each range. */
export const addCursorBelow: Command = (view) => addCursors(view, true);

/** Moves each cursor up by the height of the editor, and scrolls as far. */
export const cursorPageUp: Command = (view) => turnPage(view, false);

/** Moves each cursor down by the height of the editor, and scrolls as far. */
export const cursorPageDown: Command = (view) => turnPage(view, true);

/** Moves each cursor up by one visual line. */
export const cursorLineUp: Command = (view) => move(view, byLineOrToEdge, false);

/** Moves each cursor down by one visual line. */
export const cursorLineDown: Command = (view) => move(view, byLineOrToEdge, true);

/** Extends each range up by one visual line. */
export const selectLineUp: Command = (view) => extend(view, byLine, false);

/** Extends each range down by one visual line. */
export const selectLineDown: Command = (view) => extend(view, byLine, true);

/** Extends each range up by the height of the editor. */
export const selectPageUp: Command = (view) => extend(view, byDistance(measurePage(view).height), false);

/** Extends each range down by the height of the editor. */
export const selectPageDown: Command = (view) => extend(view, byDistance(measurePage(view).height), true);
