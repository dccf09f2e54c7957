import type { Doc } from "./doc";
import { signal } from "./events";
import { linkedDocs } from "./links";
import { barePos, type Change, changeEnd, cmpPos, Pos, type Position } from "./pos";
import { Range, Selection } from "./selection";
import { captureSpans, type SpansByLine } from "./spans";

/** Changes that are undone together, the last first. */
export interface Edit {
  changes: Change[];
  /** The generation that undoing them leads back to. */
  generation?: number;
}

/** In a stack, each edit lies between the selections from before and after it. */
export type Entry = Selection | Edit;

/** What `getHistory` returns: plain data, fit for JSON. */
export interface HistoryData {
  done: any[];
  undone: any[];
}

/** For the inverse of a change, the marks that each document had on those lines. */
export const savedSpans = new WeakMap<Change, Map<Doc, SpansByLine>>();

/** How long typing may pause and still be one edit, in a document that has no editor to say. */
const DETACHED_DELAY_MS = 500;

export function isEdit(entry: Entry | undefined): entry is Edit {
  return entry !== undefined && "changes" in entry;
}

/** The change that will undo `change`, which has not been made yet. */
export function invert(doc: Doc, change: Change): Change {
  const inverse = {
    from: barePos(change.from),
    to: changeEnd(change),
    text: doc.getRange(change.from, change.to, false),
  };
  const sharing = [doc, ...linkedDocs(doc).flatMap((link) => (link.sharedHist ? link.doc : []))];
  const spans = sharing
    .map((each) => [each, captureSpans(each, change)] as const)
    .filter(([, { size }]) => size > 0);
  if (spans.length > 0) savedSpans.set(inverse, new Map(spans));
  return inverse;
}

export function pushSelection(stack: Entry[], selection: Selection): void {
  const top = stack.at(-1);
  if (!(top instanceof Selection && top.equals(selection))) stack.push(selection);
}

function dropSelections(stack: Entry[]): void {
  stack.length = stack.findLastIndex(isEdit) + 1;
}

/** Copies a stack, be it a live one or one that has been through JSON. */
export function copyStack(stack: readonly any[]): Entry[] {
  return stack.map((entry) => {
    if (entry.changes)
      return { changes: (entry.changes as Change[]).map(({ from, to, text }) => ({ from, to, text })) };
    const copy = ({ line, ch, sticky }: Position): Position => new Pos(line, ch, sticky);
    return new Selection(
      (entry.ranges as Range[]).map(({ anchor, head }) => new Range(copy(anchor), copy(head))),
      entry.primIndex,
    );
  });
}

/** The undo and redo stacks. Key maps read `done`, and its form is that of stored histories. */
export class History {
  done: Entry[] = [];
  undone: Entry[] = [];
  undoDepth: number;
  /** Names the present text. Undo goes back to earlier names, and a new edit takes a fresh one. */
  generation: number;
  maxGeneration: number;
  lastModTime = 0;
  lastSelTime = 0;
  lastOp: number | null = null;
  lastSelOp: number | null = null;
  lastOrigin: string | null | undefined = null;
  lastSelOrigin: string | null | undefined = null;

  constructor(previous?: History) {
    this.undoDepth = previous?.undoDepth ?? Infinity;
    this.generation = this.maxGeneration = previous?.maxGeneration ?? 1;
  }

  /** Records a change that is about to be made, in operation `op`, and the selection that it leads to. */
  addChange(doc: Doc, change: Change, after: Selection, op: number): void {
    const now = Date.now();
    this.undone.length = 0;
    const edit = this.openEdit(doc, change, op, now);
    const previous = edit?.changes.at(-1);
    if (!edit) {
      if (!(this.done.at(-1) instanceof Selection)) this.done.push(doc.sel);
      this.done.push({ changes: [invert(doc, change)], generation: this.generation });
      this.trim();
    } else if (previous && cmpPos(change.from, change.to) === 0 && cmpPos(change.from, previous.to) === 0)
      previous.to = changeEnd(change);
    else edit.changes.push(invert(doc, change));
    this.done.push(after);
    this.generation = ++this.maxGeneration;
    this.lastModTime = this.lastSelTime = now;
    this.lastOp = this.lastSelOp = op;
    this.lastOrigin = this.lastSelOrigin = change.origin;
    if (!edit) signal(doc, "historyAdded");
  }

  /** Records the selection that `doc` has just been given. */
  addSelection(doc: Doc, op: number, options?: { origin?: string; clearRedo?: boolean }): void {
    const origin = options?.origin;
    if (op === this.lastSelOp || this.continuesSelection(doc, origin))
      this.done[Math.max(0, this.done.length - 1)] = doc.sel;
    else pushSelection(this.done, doc.sel);
    this.lastSelTime = Date.now();
    this.lastSelOrigin = origin;
    this.lastSelOp = op;
    if (options && options.clearRedo !== false) dropSelections(this.undone);
  }

  /** Follows a change that a linked document has made. What it overlaps is forgotten, with all that is older. */
  rebase({ from, to, text }: Change): void {
    const shift = text.length - 1 - (to.line - from.line);
    const move = (pos: Position): Position =>
      pos.line > to.line
        ? new Pos(pos.line + shift, pos.ch)
        : pos.line > from.line
          ? new Pos(from.line, 0)
          : barePos(pos);
    const overlaps = (change: Change): boolean => change.from.line <= to.line && from.line <= change.to.line;
    for (const stack of [this.done, this.undone]) {
      stack.splice(0, stack.findLastIndex((entry) => isEdit(entry) && entry.changes.some(overlaps)) + 1);
      stack.forEach((entry, index) => {
        if (isEdit(entry))
          for (const change of entry.changes) [change.from, change.to] = [move(change.from), move(change.to)];
        else
          stack[index] = new Selection(
            entry.ranges.map(({ anchor, head }) => new Range(move(anchor), move(head))),
            entry.primIndex,
          );
      });
    }
  }

  /** The edit that `change` joins, if any, with the selections above it taken off. */
  private openEdit(doc: Doc, { origin }: Change, op: number, now: number): Edit | undefined {
    if (op !== this.lastOp) {
      const recent = now - this.lastModTime < delayOf(doc);
      if (!origin || origin !== this.lastOrigin || !(origin[0] === "*" || (origin[0] === "+" && recent)))
        return;
      // A cursor that has been moved since ends the edit.
      if (!this.done.slice(-2).some(isEdit)) return;
    }
    dropSelections(this.done);
    return this.done.at(-1) as Edit | undefined;
  }

  private continuesSelection(doc: Doc, origin: string | undefined): boolean {
    if (!origin || origin !== this.lastSelOrigin) return false;
    if (origin[0] === "*" || (this.lastModTime === this.lastSelTime && origin === this.lastOrigin))
      return true;
    const last = this.done.at(-1);
    return (
      origin[0] === "+" &&
      last instanceof Selection &&
      last.ranges.length === doc.sel.ranges.length &&
      last.somethingSelected() === doc.sel.somethingSelected() &&
      Date.now() - this.lastSelTime <= delayOf(doc)
    );
  }

  /** The depth counts selections too. An edit goes with the selection before it. */
  private trim(): void {
    let excess = 0;
    while (excess < this.done.length && this.done.length - excess > this.undoDepth)
      excess += isEdit(this.done[excess + 1]) ? 2 : 1;
    if (excess > 0) this.done.splice(0, excess);
  }
}

function delayOf(doc: Doc): number {
  return doc.cm ? doc.cm.options.historyEventDelay : DETACHED_DELAY_MS;
}
