import type { Doc } from "./doc";
import { Emitter } from "./events";
import type { Line } from "./line";
import { operate, signalLater } from "./operation";

/** How a line widget is placed. */
export interface LineWidgetOptions {
  /** Whether it covers the gutters. */
  coverGutter?: boolean;
  /** Whether it stays while the text scrolls sideways. */
  noHScroll?: boolean;
  /** Whether it goes above the line. */
  above?: boolean;
  /** Whether the editor handles the mouse on it. */
  handleMouseEvents?: boolean;
  /** Its index among the line's widgets. */
  insertAt?: number;
  /** A class for the element round it. */
  className?: string;
}

const WithOptions = Emitter as new () => Emitter & LineWidgetOptions;

/** An element above or below a line. */
export class LineWidget extends WithOptions {
  /** The line that it belongs to. */
  declare line: Line;

  constructor(
    /** The document that it is in. */
    readonly doc: Doc,
    /** Its element. */
    readonly node: HTMLElement,
    options?: LineWidgetOptions,
  ) {
    super();
    Object.assign(this, options, { doc, node });
  }

  /** The height of its element. */
  get height(): number {
    return this.doc.cm?.display.structure.heightOf(this) ?? 0;
  }

  /** Addons assign to this to have it measured again, which it always is. */
  set height(_height: number | null) {}

  /** Removes it. */
  clear(): void {
    const { line } = this;
    const number = line.lineNo();
    if (number === null || !line.widgets?.includes(this)) return;
    const others = line.widgets.filter((widget) => widget !== this);
    line.widgets = others.length > 0 ? others : null;
    this.report("lineWidgetCleared");
  }

  /** Tells the editor that its height may have changed. */
  changed(): void {
    if (this.line.parent) this.report("lineWidgetChanged");
  }

  /** @internal */
  report(type: string): void {
    const { cm } = this.doc;
    const number = this.line.lineNo()!;
    if (!cm) return;
    operate(cm, () => {
      cm.display.reshape(this.line);
      cm.display.remeasure();
      cm.display.redrawLines(number, number);
      signalLater(cm, type, cm, this, number);
    });
  }
}
