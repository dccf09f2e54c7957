// Changing a document's selection.
import { selectionOutsideAtoms } from "./atoms";
import type { Doc } from "./doc";
import { hasHandlers, signal } from "./events";
import { noteCursorActivity, signalLater } from "./operation";
import { cmpPos, type Position } from "./pos";
import { Range, Selection } from "./selection";

export interface SelectOptions {
  /** Whether to scroll the head into view; true by default. */
  scroll?: boolean;
  /** Decides whether the history merges this with the last change of selection. */
  origin?: string;
  /** The way out of an atomic mark: -1 or 1. */
  bias?: number;
}

export const NO_SCROLL: SelectOptions = { scroll: false };

export function selectionOf(doc: Doc, ranges: readonly Range[], primary: number): Selection {
  return Selection.of(ranges, primary, doc.cm?.options.selectionsMayTouch);
}

export function clipRange(doc: Doc, { anchor, head }: { anchor: Position; head?: Position }): Range {
  return new Range(doc.clipPos(anchor), doc.clipPos(head ?? anchor));
}

/** Sets the selection, and records that in the history. */
export function select(doc: Doc, selection: Selection, options?: SelectOptions): void {
  selectUnrecorded(doc, selection, options);
  doc.history.addSelection(doc, doc.cm?.curOp?.id ?? NaN, options);
}

export function selectUnrecorded(doc: Doc, wanted: Selection, options?: SelectOptions): void {
  const selection = offer(doc, wanted, options?.origin);
  const bias = options?.bias || (cmpPos(selection.primary().head, doc.sel.primary().head) < 0 ? -1 : 1);
  install(doc, selectionOutsideAtoms(doc, selection, bias, true));
  if (options?.scroll !== false && doc.cm && doc.cm.options.readOnly !== "nocursor")
    doc.cm.display.scrolling.revealCursor();
}

/** Moves the selection out of marks that have come to cover it. */
export function leaveAtoms(doc: Doc): void {
  install(doc, selectionOutsideAtoms(doc, doc.sel, null, false));
}

function offer(doc: Doc, selection: Selection, origin: string | undefined): Selection {
  const targets = [doc, doc.cm].filter((target) => target !== null);
  if (!targets.some((target) => hasHandlers(target, "beforeSelectionChange"))) return selection;
  const event = {
    ranges: selection.ranges,
    update(ranges: readonly Range[]) {
      event.ranges = ranges.map((range) => clipRange(doc, range));
    },
    origin,
  };
  for (const target of targets) signal(target, "beforeSelectionChange", target, event);
  return event.ranges === selection.ranges
    ? selection
    : selectionOf(doc, event.ranges, event.ranges.length - 1);
}

function install(doc: Doc, selection: Selection): void {
  if (selection.equals(doc.sel)) return;
  doc.sel = selection;
  if (doc.cm) {
    doc.cm.curOp!.selectionChanged = true;
    noteCursorActivity(doc.cm);
  }
  signalLater(doc, "cursorActivity", doc);
}
