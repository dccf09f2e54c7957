import type { Doc } from "./doc";
import { Emitter } from "./events";
import type { Line } from "./line";
import { operate, signalLater } from "./operation";
import { Pos, type Position, type Span } from "./pos";
import { leaveAtoms } from "./select";
import { type MarkedSpan, spanOf } from "./spans";

/** How a mark looks and behaves. Further properties are copied to the mark too. */
export interface MarkOptions {
  /** A class for the text. */
  className?: string;
  /** A class for its first piece. */
  startStyle?: string;
  /** A class for its last piece. */
  endStyle?: string;
  /** Inline styles for the text. */
  css?: string;
  /** A tooltip. */
  title?: string;
  /** Attributes other than `class` and `style`. */
  attributes?: Record<string, string>;
  /** Whether text inserted at its start becomes part of it. */
  inclusiveLeft?: boolean;
  /** Whether text inserted at its end becomes part of it. */
  inclusiveRight?: boolean;
  /** Whether a cursor may stand at the start of an atomic mark; by default, unless it is inclusive there. */
  selectLeft?: boolean;
  /** The same, for its end. */
  selectRight?: boolean;
  /** Keeps the cursor out. */
  atomic?: boolean;
  /** Hides the text. Implies `atomic`. */
  collapsed?: boolean;
  /** Clears the mark when the cursor enters it. */
  clearOnEnter?: boolean;
  /** Whether it goes when its text does; true by default. */
  clearWhenEmpty?: boolean;
  /** A node to show instead of the text. Implies `collapsed`. */
  replacedWith?: Node | null;
  /** Whether the editor handles the mouse on that node. */
  handleMouseEvents?: boolean;
  /** Protects the text from all but `setValue`. Making such a mark clears the history. */
  readOnly?: boolean;
  /** Makes the marking an edit that can be undone. */
  addToHistory?: boolean;
  /** Puts the mark into all linked documents. */
  shared?: boolean;
  /** For a bookmark: whether text typed at it goes before it. */
  insertLeft?: boolean;
}

let markerCount = 0;

const WithOptions = Emitter as new () => Emitter & MarkOptions;

/** A marked range or a bookmark. */
export class TextMarker extends WithOptions {
  /** A number that is higher for later marks. */
  readonly id = ++markerCount;
  /** Whether `clear` has been called. */
  declare explicitlyCleared?: boolean;
  /** The element round `replacedWith`. */
  declare widgetNode?: HTMLElement;
  /** The shared mark that it is part of. */
  declare parent?: SharedTextMarker | null;
  /** The lines that have a span of it; none while edits have removed it. @internal */
  declare readonly covered: Set<Line>;
  declare private readonly ends: { start?: Line; end?: Line };

  constructor(
    /** The document that it is in. */
    readonly doc: Doc,
    /** Whether it marks a range or a position. */
    readonly type: "range" | "bookmark",
  ) {
    super();
    // Programs pass one mark as the options of another, which must not come to share these.
    Object.defineProperties(this, { covered: { value: new Set() }, ends: { value: {} } });
  }

  /** The lines that it covers. */
  get lines(): Line[] {
    return [...this.covered];
  }

  /**
   * Where it is: a position for a bookmark, else `{from, to}`; undefined if it is not in the document. A `side`
   * of -1 or 1 asks for one end, and with `withHandles` each `line` is a handle.
   */
  find(side?: number | null, withHandles?: boolean): any {
    const span = this.span();
    if (!span) return undefined;
    if (withHandles) Object.assign(span.from, { line: this.ends.start });
    if (withHandles) Object.assign(span.to, { line: this.ends.end });
    side ??= this.type === "bookmark" ? 1 : 0;
    return side === -1 ? span.from : side === 1 ? span.to : span;
  }

  /** @internal */
  span(): Span | undefined {
    const { start, end } = this.ends;
    if (!start || !end) return undefined;
    const at = (line: Line, side: "from" | "to"): Position =>
      new Pos(line.lineNo()!, spanOf(line, this)![side]);
    return { from: at(start, "from"), to: at(end, "to") };
  }

  /** Removes it for good. */
  clear(): void {
    if (this.explicitlyCleared) return;
    const { doc } = this;
    const { cm } = doc;
    operate(cm, () => {
      const found = this.find();
      if (found) signalLater(this, "clear", found.from, found.to);
      const span = this.span();
      for (const line of this.covered) {
        const others = line.markedSpans!.filter(({ marker }) => marker !== this);
        line.markedSpans = others.length > 0 ? others : null;
      }
      this.covered.clear();
      this.ends.start = this.ends.end = undefined;
      this.explicitlyCleared = true;
      if (this.collapsed) cm?.display.reshape(this);
      if (span) cm?.display.redrawLines(span.from.line, span.to.line);
      if (this.atomic && doc.cantEdit) {
        doc.cantEdit = false;
        if (cm) leaveAtoms(doc);
      }
      const unfolded = this.collapsed ? span : undefined;
      if (cm)
        signalLater(cm, "markerCleared", cm, this, unfolded?.from.line ?? null, unfolded?.to.line ?? null);
    });
    this.parent?.clear();
  }

  /** Tells the editor that the size of its widget may have changed. */
  changed(): void {
    const { cm } = this.doc;
    if (!cm || !this.span()) return;
    operate(cm, () => {
      cm.display.remeasure();
      signalLater(cm, "markerChanged", cm, this);
    });
  }

  /** @internal */
  enter(line: Line, span: MarkedSpan): void {
    const { cm } = this.doc;
    if (this.covered.size === 0 && !cm?.curOp?.vanished.has(this)) cm?.curOp?.appeared.add(this);
    this.covered.add(line);
    if (span.from !== null) this.ends.start = line;
    if (span.to !== null) this.ends.end = line;
    if (this.collapsed) cm?.display.reshape(this);
  }

  /** @internal */
  leave(line: Line): void {
    const { cm } = this.doc;
    this.covered.delete(line);
    if (this.ends.start === line) this.ends.start = undefined;
    if (this.ends.end === line) this.ends.end = undefined;
    if (this.covered.size === 0) cm?.curOp?.vanished.add(this);
    if (this.collapsed) cm?.display.reshape(this);
  }
}

/** One mark in each of several linked documents. */
export class SharedTextMarker extends Emitter {
  declare explicitlyCleared?: boolean;

  constructor(
    public markers: TextMarker[],
    readonly primary: TextMarker,
  ) {
    super();
    for (const marker of markers) marker.parent = this;
  }

  clear(): void {
    if (this.explicitlyCleared) return;
    this.explicitlyCleared = true;
    for (const marker of this.markers) marker.clear();
    signalLater(this, "clear");
  }

  find(side?: number | null, withHandles?: boolean): any {
    return this.primary.find(side, withHandles);
  }
}
