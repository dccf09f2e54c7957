import type { Doc } from "./doc";
import { Emitter } from "./events";
import type { HandleBlock } from "./line-table";
import type { LineWidget } from "./line-widget";
import type { MarkedSpan } from "./spans";

/** A handle that stays with a line while the document is edited. The text itself is kept in the document. */
export class Line extends Emitter {
  /** The parts of marks that lie on it. */
  declare markedSpans?: MarkedSpan[] | null;
  /** Its line widgets. */
  declare widgets?: LineWidget[] | null;
  /** Its markers, by gutter. */
  declare gutterMarkers?: Record<string, HTMLElement | null> | null;
  /** The classes of its text. */
  declare textClass?: string | null;
  /** The classes of its background. */
  declare bgClass?: string | null;
  /** The classes of the element round it and its widgets. */
  declare wrapClass?: string | null;
  /** The classes of its part of the gutters. */
  declare gutterClass?: string | null;
  /** What it held when it was deleted. @internal */
  declare lastText?: string;

  constructor(
    /** Null once the line is deleted. */
    public parent: HandleBlock | null,
    /** Its distance from the first line of its parent. @internal */
    public offset: number,
  ) {
    super();
  }

  /** The number of the line; null if it has been deleted. */
  lineNo(): number | null {
    return this.parent && this.parent.doc.first + this.parent.start + this.offset;
  }

  /** Its text. */
  get text(): string {
    return this.parent ? this.parent.doc.getLine(this.lineNo()!)! : this.lastText!;
  }

  /** The mode's state at its end, while it is in an editor. */
  get stateAfter(): any {
    const doc: Doc | undefined = this.parent?.doc;
    return doc?.cm ? doc.highlighter.stateBefore(this.lineNo()! + 1) : null;
  }

  /** While it is in an editor: a number that changes with the mode, and then the end and the style of each token. */
  get styles(): (number | string | null | undefined)[] | null {
    const doc: Doc | undefined = this.parent?.doc;
    if (!doc?.cm) return null;
    const { runs } = doc.highlighter.drawn(this.lineNo()!);
    return [doc.cm.state.modeGen, ...runs.flatMap(({ end, style }) => [end, style])];
  }

  /** Programs clear this to have the line read again. */
  set stateAfter(_state: unknown) {
    this.parent?.doc.highlighter.forget(this.lineNo()!);
  }

  /** Clearing this, too, has the line read again. */
  set styles(_styles: unknown) {
    this.stateAfter = null;
  }

  /** Its height in pixels, widgets included; 0 if it is folded into another line. */
  get height(): number {
    const doc: Doc | undefined = this.parent?.doc;
    return doc?.cm ? doc.cm.display.geometry.heightOf(this.lineNo()!) : 1;
  }
}
