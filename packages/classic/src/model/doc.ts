import type { Editor } from "../editor";
import { Highlighter } from "../modes/highlighter";
import type { Mode, ModeSpec } from "../modes/mode";
import { makeChange, replaceRange, replaceSelections } from "./change";
import { DocText } from "./doc-text";
import { visualStart } from "./folds";
import { copyStack, History, type HistoryData, isEdit } from "./history";
import type { Line } from "./line";
import * as lineData from "./line-data";
import type { LineInfo, LineRef } from "./line-data";
import { LineTable } from "./line-table";
import type { LineWidget, LineWidgetOptions } from "./line-widget";
import { type Link, linkedDocs } from "./links";
import { allMarks, copyMarker, type Marker, marksAt, marksBetween, markText } from "./mark-text";
import type { MarkOptions, SharedTextMarker, TextMarker } from "./marker";
import { operate } from "./operation";
import { Pos, type Position } from "./pos";
import { clipRange, NO_SCROLL, select, selectionOf, type SelectOptions } from "./select";
import { extendRange, type Range, Selection } from "./selection";
import { travel } from "./undo";

export interface BookmarkOptions {
  widget?: Node;
  insertLeft?: boolean;
  shared?: boolean;
  handleMouseEvents?: boolean;
}

export interface LinkOptions {
  sharedHist?: boolean;
  from?: number;
  to?: number;
  mode?: ModeSpec;
}

let docCount = 0;

/** A text with its selection, history, marks and mode. At most one editor shows it at a time. */
export class Doc extends DocText {
  /** A number of its own. */
  readonly id = ++docCount;
  /** The editor that shows it. */
  cm: Editor | null = null;
  /** The selection. */
  sel: Selection;
  /** The undo and redo stacks. */
  history = new History();
  /** The generation that `markClean` has noted. */
  cleanGeneration = 1;
  /** Whether motion extends the selection, as if Shift were held. */
  extend = false;
  /** Whether atomic marks leave the cursor no place. */
  cantEdit = false;
  /** How far down it is scrolled. */
  scrollTop = 0;
  /** How far across it is scrolled. */
  scrollLeft = 0;
  /** The direction of its text. */
  direction: "ltr" | "rtl";
  /** Set once the document has been in an editor. */
  declare mode: Mode;
  /** The documents that it is directly linked to. */
  declare linked?: Link[];
  /** @internal */
  readonly handles: LineTable = new LineTable(this);
  /** @internal */
  readonly highlighter: Highlighter = new Highlighter(this);

  constructor(
    text: string | readonly string[],
    /** The spec of its mode. */
    public modeOption?: ModeSpec,
    firstLine?: number | null,
    lineSeparator?: string | null,
    direction?: string,
  ) {
    super(text ?? "", firstLine ?? 0, lineSeparator);
    this.direction = direction === "rtl" ? "rtl" : "ltr";
    this.sel = Selection.single(new Pos(this.first, 0));
    this.history.addSelection(this, NaN);
  }

  /** The height of all lines, in pixels. */
  get height(): number {
    return this.cm ? this.cm.display.geometry.height : this.size;
  }

  /** Replaces the whole text, read-only marks or not. */
  setValue(text: string): void {
    const from = new Pos(this.first, 0);
    const to = new Pos(this.lastLine(), this.lengthOf(this.lastLine()));
    operate(this.cm, () => {
      makeChange(this, { from, to, text: this.splitLines(text), origin: "setValue", full: true }, true);
      this.cm?.scrollTo(0, 0);
      select(this, Selection.single(from), NO_SCROLL);
    });
  }

  /** Replaces the text between two positions, or inserts at one. */
  replaceRange(text: string | string[], from: Position, to?: Position | null, origin?: string | null): void {
    const start = this.clipPos(from);
    replaceRange(this, text, start, to ? this.clipPos(to) : start, origin);
  }

  /** The handle of a line, if there is such a line. */
  getLineHandle(line: number): Line | undefined {
    return this.hasLine(line) ? this.handles.get(Math.floor(line)) : undefined;
  }

  /** The present number of a line; null if it has been deleted. */
  getLineNumber(handle: Line): number | null {
    return handle.lineNo();
  }

  /** The line that starts the visual line which `line` is folded into. */
  getLineHandleVisualStart(line: LineRef): Line {
    const number = typeof line === "number" ? line : line.lineNo();
    if (number === null) return line as Line;
    if (!this.hasLine(number)) throw new RangeError(`There is no line ${number} in the document.`);
    return this.handles.get(visualStart(this, number));
  }

  /** Calls `visit` for each line, or for those from `from` up to `to`, until it returns something truthy. */
  eachLine(visit: (line: Line) => unknown): void;
  /** The same, for the lines from `from` up to `to`. */
  eachLine(from: number, to: number, visit: (line: Line) => unknown): void;
  eachLine(from: any, to?: number, visit?: (line: Line) => unknown): void {
    if (!visit) return this.eachLine(this.first, this.first + this.size, from);
    for (let line = Math.max(from, this.first); line < to! && this.hasLine(line); line++)
      if (visit(this.handles.get(line))) return;
  }

  /** Another name of `eachLine`. */
  iter(from: any, to?: any, visit?: any): void {
    this.eachLine(from, to, visit);
  }

  /** One end of the primary selection: `"head"` (the default), `"anchor"`, `"from"` or `"to"`. */
  getCursor(end?: string | boolean | null): Position {
    const range = this.sel.primary();
    if (end == null || end === "head") return range.head;
    if (end === "anchor") return range.anchor;
    return end === "to" || end === "end" || end === false ? range.to() : range.from();
  }

  /** The selected ranges, in order. */
  listSelections(): Range[] {
    return this.sel.ranges;
  }

  /** Whether any range is not empty. */
  somethingSelected(): boolean {
    return this.sel.somethingSelected();
  }

  /** Leaves one cursor, at a position or at a line and character. */
  setCursor(pos: Position | number, ch?: number | null, options?: SelectOptions): void {
    const cursor = this.clipPos(typeof pos === "number" ? new Pos(pos, ch || 0) : pos);
    operate(this.cm, () => select(this, Selection.single(cursor), options));
  }

  /** Selects one range. */
  setSelection(anchor: Position, head?: Position | null, options?: SelectOptions): void {
    const selection = Selection.single(this.clipPos(anchor), this.clipPos(head || anchor));
    operate(this.cm, () => select(this, selection, options));
  }

  /** Selects several ranges. */
  setSelections(
    ranges: readonly { anchor: Position; head?: Position }[],
    primary?: number | null,
    options?: SelectOptions,
  ): void {
    if (ranges.length === 0) return;
    const clipped = ranges.map((range) => clipRange(this, range));
    const index = primary ?? Math.min(ranges.length - 1, this.sel.primIndex);
    operate(this.cm, () => select(this, selectionOf(this, clipped, index), options));
  }

  /** Selects a further range, as the primary one. */
  addSelection(anchor: Position, head?: Position, options?: SelectOptions): void {
    const ranges = [...this.sel.ranges, clipRange(this, { anchor, head })];
    operate(this.cm, () => select(this, selectionOf(this, ranges, ranges.length - 1), options));
  }

  /** Moves the head; and the anchor too, unless Shift is held or `setExtending` is on. */
  extendSelection(head: Position, other?: Position | null, options?: SelectOptions): void {
    const range = extendRange(
      this.sel.primary(),
      this.clipPos(head),
      other && this.clipPos(other),
      this.isExtending(),
    );
    operate(this.cm, () => select(this, new Selection([range], 0), options));
  }

  /** As `extendSelection`, with a head for each range. */
  extendSelections(heads: readonly Position[], options?: SelectOptions): void {
    const ranges = this.sel.ranges.map((range, index) =>
      extendRange(range, this.clipPos(heads[index]), null, this.isExtending()),
    );
    operate(this.cm, () => select(this, selectionOf(this, ranges, this.sel.primIndex), options));
  }

  /** As `extendSelections`, with a function that gives each head. */
  extendSelectionsBy(headOf: (range: Range, index: number) => Position, options?: SelectOptions): void {
    operate(this.cm, () =>
      this.extendSelections(
        this.sel.ranges.map((range, index) => headOf(range, index)),
        options,
      ),
    );
  }

  /** Makes motion extend the selection, or ends that. */
  setExtending(extend: boolean): void {
    this.extend = extend;
  }

  /** What `setExtending` was last given. */
  getExtending(): boolean {
    return this.extend;
  }

  /** @internal */
  isExtending(): boolean {
    return this.cm !== null && (this.cm.display.shift || this.extend);
  }

  /** The lines of all selected ranges. */
  getSelection(separator: false): string[];
  /** The text of all selected ranges. */
  getSelection(separator?: string | null): string;
  getSelection(separator?: string | false | null): string | string[] {
    const lines = this.sel.ranges.flatMap((range) => this.getRange(range.from(), range.to(), false));
    return separator === false ? lines : lines.join(separator || this.lineSeparator());
  }

  /** The text of each selected range. */
  getSelections(separator?: string | null): string[] {
    return this.sel.ranges.map((range) =>
      this.getRange(range.from(), range.to(), separator === "" ? null : separator),
    );
  }

  /** Replaces each range. `select` may be `"around"` or `"start"`; else the cursor ends up behind. */
  replaceSelection(text: string, select?: string | null, origin?: string): void {
    this.replaceSelections(
      this.sel.ranges.map(() => text),
      select,
      origin || "+input",
    );
  }

  /** As `replaceSelection`, with a text for each range. */
  replaceSelections(texts: readonly string[], select?: string | null, origin?: string): void {
    operate(this.cm, () => replaceSelections(this, texts, select, origin));
  }

  /** Undoes one edit. */
  undo(): void {
    operate(this.cm, () => travel(this, "undo", false));
  }

  /** Redoes one edit. */
  redo(): void {
    operate(this.cm, () => travel(this, "redo", false));
  }

  /** Undoes one edit or change of selection. */
  undoSelection(): void {
    operate(this.cm, () => travel(this, "undo", true));
  }

  /** Redoes one edit or change of selection. */
  redoSelection(): void {
    operate(this.cm, () => travel(this, "redo", true));
  }

  /** How many edits can be undone and redone. */
  historySize(): { undo: number; redo: number } {
    const { done, undone } = this.history;
    return { undo: done.filter(isEdit).length, redo: undone.filter(isEdit).length };
  }

  /** Forgets all edits. */
  clearHistory(): void {
    this.history = new History(this.history);
    for (const { doc, sharedHist } of linkedDocs(this)) if (sharedHist) doc.history = this.history;
  }

  /** The history, fit for JSON. */
  getHistory(): HistoryData {
    return { done: copyStack(this.history.done), undone: copyStack(this.history.undone) };
  }

  /** Restores a history that was taken when the text was the same as now. */
  setHistory({ done, undone }: HistoryData): void {
    this.history = Object.assign(new History(this.history), {
      done: copyStack(done),
      undone: copyStack(undone),
    });
  }

  /** Notes the present text as the clean one. */
  markClean(): void {
    this.cleanGeneration = this.changeGeneration(true);
  }

  /** A name for the present text, for `isClean`. `closeEvent` keeps the next change from joining the last. */
  changeGeneration(closeEvent?: boolean): number {
    if (closeEvent) this.history.lastOp = this.history.lastSelOp = this.history.lastOrigin = null;
    return this.history.generation;
  }

  /** Whether no edit stands since `markClean`, or since `generation`. */
  isClean(generation?: number): boolean {
    return this.history.generation === (generation || this.cleanGeneration);
  }

  /** Marks a range. */
  markText(from: Position, to: Position, options?: MarkOptions & Record<string, any>): TextMarker {
    return markText(
      this,
      this.clipPos(from),
      this.clipPos(to),
      options ?? {},
      options?.type || "range",
    ) as TextMarker;
  }

  /** Marks a position, perhaps with a widget. */
  setBookmark(pos: Position, options?: BookmarkOptions | Node): TextMarker {
    const given: BookmarkOptions = options && "nodeType" in options ? { widget: options } : (options ?? {});
    const { widget: replacedWith, insertLeft, shared, handleMouseEvents } = given;
    const at = this.clipPos(pos);
    const settings = { replacedWith, insertLeft, shared, handleMouseEvents, clearWhenEmpty: false };
    return markText(this, at, at, settings, "bookmark") as TextMarker;
  }

  /** The marks that touch a position. */
  findMarksAt(pos: Position): Marker[] {
    return marksAt(this, this.clipPos(pos));
  }

  /** The marks that reach into a range. */
  findMarks(from: Position, to: Position, filter?: (marker: TextMarker) => unknown): Marker[] {
    return marksBetween(this, this.clipPos(from), this.clipPos(to), filter);
  }

  /** All marks, by their first line. */
  getAllMarks(): TextMarker[] {
    return allMarks(this);
  }

  /** Puts an element beside a line, in the gutter with that class; null removes it. */
  setGutterMarker(line: LineRef, gutter: string, marker: HTMLElement | null): Line | null {
    return lineData.setGutterMarker(this, line, gutter, marker);
  }

  /** Removes all markers from a gutter. */
  clearGutter(gutter: string): void {
    operate(this.cm, () => {
      for (const line of this.handles.within())
        if (line.gutterMarkers?.[gutter]) lineData.setGutterMarker(this, line, gutter, null);
    });
  }

  /** Adds a class to a line's `"text"`, `"background"`, `"gutter"` or `"wrap"`. */
  addLineClass(line: LineRef, where: string, className: string): Line | null {
    return lineData.addLineClass(this, line, where, className);
  }

  /** Removes a class that `addLineClass` has added, or all of them. */
  removeLineClass(line: LineRef, where: string, className?: string | null): Line | null {
    return lineData.removeLineClass(this, line, where, className);
  }

  /** All that is attached to a line. */
  lineInfo(line: LineRef): LineInfo | null {
    return lineData.lineInfo(this, line);
  }

  /** Shows an element below or above a line. */
  addLineWidget(line: LineRef, node: HTMLElement, options?: LineWidgetOptions): LineWidget {
    return lineData.addLineWidget(this, line, node, options);
  }

  /** Removes a line widget. */
  removeLineWidget(widget: LineWidget): void {
    widget.clear();
  }

  /** A document with the same text and selection, and perhaps history. */
  copy(copyHistory?: boolean): Doc {
    const doc = new Doc("", this.modeOption, this.first, this.lineSep, this.direction);
    const { content, sel, scrollTop, scrollLeft } = this;
    Object.assign(doc, { content, sel, scrollTop, scrollLeft });
    if (copyHistory) {
      doc.history.undoDepth = this.history.undoDepth;
      doc.setHistory(this.history);
    }
    return doc;
  }

  /** A document that shares all edits with this one; of some lines only, with `from` and `to`. */
  linkedDoc(options?: LinkOptions | null): Doc {
    const from = this.clipLine(options?.from ?? this.first);
    const to = this.clipLine(Math.max(from, (options?.to ?? Infinity) - 1));
    const lines = this.getRange(new Pos(from, 0), new Pos(to, null), false);
    const doc = new Doc(lines, options?.mode || this.modeOption, from, this.lineSep, this.direction);
    const sharedHist = Boolean(options?.sharedHist);
    if (sharedHist) doc.history = this.history;
    (this.linked ??= []).push({ doc, sharedHist });
    doc.linked = [{ doc: this, sharedHist, isParent: true }];
    for (const shared of sharedMarkers(this)) {
      const span = shared.primary.span();
      const marker = span && copyMarker(shared.primary, doc, span.from, span.to);
      if (marker?.span()) shared.markers.push(Object.assign(marker, { parent: shared }));
    }
    return doc;
  }

  /** Ends a link. */
  unlinkDoc(target: Doc | Editor): void {
    const other = target instanceof Doc ? target : target.doc;
    this.linked = this.linked?.filter(({ doc }) => doc !== other);
    other.linked = other.linked?.filter(({ doc }) => doc !== this);
    for (const shared of [...sharedMarkers(this), ...sharedMarkers(other)]) {
      const home = shared.primary.doc;
      const reachable = new Set([home, ...linkedDocs(home).map(({ doc }) => doc)]);
      for (const marker of shared.markers) if (!reachable.has(marker.doc)) marker.parent = null;
      shared.markers = shared.markers.filter(({ parent }) => parent);
    }
    if (other.history !== this.history) return;
    const { done, undone } = this.history;
    other.history = Object.assign(new History(), { done: copyStack(done), undone: copyStack(undone) });
    for (const { doc, sharedHist } of linkedDocs(other)) if (sharedHist) doc.history = other.history;
  }

  /** Calls `visit` for each document that is linked to this one, directly or not. */
  iterLinkedDocs(visit: (doc: Doc, sharedHist: boolean) => void): void {
    for (const { doc, sharedHist } of linkedDocs(this)) visit(doc, sharedHist);
  }

  /** The mode object. */
  getMode(): Mode {
    return this.mode;
  }

  /** The editor that shows it. */
  getEditor(): Editor | null {
    return this.cm;
  }

  /** Sets the direction of its text. */
  setDirection(direction: string): void {
    this.direction = direction === "rtl" ? "rtl" : "ltr";
    operate(this.cm, () => this.cm?.display.reconfigure());
  }
}

function sharedMarkers(doc: Doc): SharedTextMarker[] {
  return allMarks(doc).flatMap(({ parent }) => parent ?? []);
}
