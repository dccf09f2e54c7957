import type { Doc } from "./doc";
import { Emitter } from "./events";
import type { Line } from "./line";
import { operate, signalLater } from "./operation";

export interface LineWidgetOptions {
  coverGutter?: boolean;
  noHScroll?: boolean;
  above?: boolean;
  handleMouseEvents?: boolean;
  insertAt?: number;
  className?: string;
}

const WithOptions = Emitter as new () => Emitter & LineWidgetOptions;

/** An element above or below a line. */
export class LineWidget extends WithOptions {
  declare line: Line;

  constructor(
    readonly doc: Doc,
    readonly node: HTMLElement,
    options?: LineWidgetOptions,
  ) {
    super();
    Object.assign(this, options, { doc, node });
  }

  /** The height of its element. Addons assign to this to have it measured again, which it always is. */
  get height(): number {
    return this.doc.cm?.display.structure.heightOf(this) ?? 0;
  }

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
