import { applyChange, applyToLinked, selectionAfter } from "./apply";
import { offerChange } from "./change";
import type { Doc } from "./doc";
import { type Edit, type Entry, invert, isEdit, pushSelection, savedSpans } from "./history";
import { changeEnd } from "./pos";
import { select, type SelectOptions } from "./select";
import { Selection } from "./selection";
import { carrySpans, restoreSpans, type SpansByLine } from "./spans";

const KEEP_REDO = { clearRedo: false } as SelectOptions;

/** Undoes or redoes one edit; with `bySelection`, one change of selection if that comes first. */
export function travel(doc: Doc, way: "undo" | "redo", bySelection: boolean): void {
  const { history } = doc;
  const locked = doc.cm?.state.suppressEdits;
  const [source, target] = way === "undo" ? [history.done, history.undone] : [history.undone, history.done];
  const differs = (entry: Entry): boolean => !isEdit(entry) && !entry.equals(doc.sel);
  if (bySelection ? !source.some(differs) : locked || !source.some(isEdit)) return;
  history.lastOrigin = history.lastSelOrigin = null;

  let selection = doc.sel;
  while (source.at(-1) instanceof Selection) {
    selection = source.pop() as Selection;
    pushSelection(target, selection);
    if (bySelection && differs(selection)) return select(doc, selection, KEEP_REDO);
  }
  if (locked) return;
  const edit = source.pop() as Edit;
  const reverse: Edit = { changes: [], generation: history.generation };
  pushSelection(target, selection);
  target.push(reverse);
  history.generation = edit.generation || ++history.maxGeneration;

  for (const change of edit.changes.toReversed()) {
    change.origin = way;
    // What lies under a refused change no longer fits the text.
    if (!offerChange(doc, change, false)) return void (source.length = 0);
    reverse.changes.push(invert(doc, change));
    const isLast = change === edit.changes[0];
    const stored = source.at(-1);
    const after = isLast && stored instanceof Selection ? stored : selectionAfter(doc, change);
    const spansFor = (each: Doc): SpansByLine =>
      restoreSpans(savedSpans.get(change)?.get(each), carrySpans(each, change));
    applyChange(doc, change, after, spansFor(doc));
    if (isLast) doc.cm?.scrollIntoView({ from: change.from, to: changeEnd(change) });
    applyToLinked(doc, change, spansFor);
  }
}
