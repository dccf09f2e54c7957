import type { SelectionRange } from "@quoin/state";
import type { EditorView } from "../../editor-view";
import { layerOrigin, textEdges, type TextEdges } from "./frame";
import type { LayerMarker } from "./marker-list";
import { rangeBoxes } from "./range-boxes";

/** A layer marker that is a plain box. */
export class RectangleMarker implements LayerMarker {
  /** A box with the class `className`. */
  constructor(
    /** @internal */
    readonly className: string,
    /** Its left side, in pixels from that of the layer. */
    readonly left: number,
    /** Its top, in pixels from that of the layer. */
    readonly top: number,
    /** Its width, or null to leave that to CSS. */
    readonly width: number | null,
    /** Its height. */
    readonly height: number,
  ) {}

  /** Makes the box's element. */
  draw(): HTMLDivElement {
    const dom = document.createElement("div");
    dom.className = this.className;
    this.place(dom, null);
    return dom;
  }

  /** Moves the element of `prev` to this box, if it has the same class. */
  update(elt: HTMLElement, prev: RectangleMarker): boolean {
    if (prev.className !== this.className) return false;
    this.place(elt, prev);
    return true;
  }

  /** Whether `p` is the same box, with the same class. */
  eq(p: RectangleMarker): boolean {
    return this.className === p.className && SIDES.every((side) => this[side] === p[side]);
  }

  private place({ style }: HTMLElement, old: RectangleMarker | null): void {
    for (const side of SIDES)
      if (this[side] !== old?.[side]) style[side] = this[side] === null ? "" : `${this[side]}px`;
  }

  /**
   * The boxes that show `range` as a selection, following wrapped rows and changes of direction. An empty
   * range gives one box without a width. Reads the layout.
   */
  static forRange(view: EditorView, className: string, range: SelectionRange): readonly RectangleMarker[] {
    const measurer = new RangeMeasurer(view);
    return range.empty
      ? measurer.caret(className, range.head, range.assoc || 1)
      : measurer.boxes(className, range);
  }
}

/** Beyond this many pixels, a style no longer reads back as it was written. */
const EXACT_IN_STYLES = 10_000;

/** A cursor. Along a row it moves by `translate`, which spares each keystroke a second layout. */
class CursorMarker extends RectangleMarker {
  draw(): HTMLDivElement {
    const dom = super.draw();
    dom.style.translate = "0px";
    return dom;
  }

  update({ style }: HTMLElement, prev: RectangleMarker): boolean {
    if (prev.className !== this.className) return false;
    const placedAt = parseFloat(style.left);
    const slides =
      this.top === prev.top && this.height === prev.height && Math.abs(placedAt) < EXACT_IN_STYLES;
    style.translate = `${slides ? this.left - placedAt : 0}px`;
    if (!slides)
      Object.assign(style, { left: `${this.left}px`, top: `${this.top}px`, height: `${this.height}px` });
    return true;
  }
}

const SIDES = ["left", "top", "width", "height"] as const;

/** Makes markers during one reading of the layout, measuring what they share once, and only if needed. */
export class RangeMeasurer {
  private origin: { x: number; y: number } | undefined;
  private edges: TextEdges | undefined;

  constructor(private readonly view: EditorView) {}

  cursor(className: string, pos: number, side: -1 | 1): RectangleMarker[] {
    return this.caret(className, pos, side).map(
      ({ left, top, height }) => new CursorMarker(className, left, top, null, height),
    );
  }

  caret(className: string, pos: number, side: -1 | 1): RectangleMarker[] {
    const caret = this.view.coordsAtPos(pos, side);
    if (!caret) return [];
    const { x, y } = (this.origin ??= layerOrigin(this.view));
    return [new RectangleMarker(className, caret.left - x, caret.top - y, null, caret.bottom - caret.top)];
  }

  boxes(className: string, range: SelectionRange): RectangleMarker[] {
    const { x, y } = (this.origin ??= layerOrigin(this.view));
    return rangeBoxes(this.view, range, (this.edges ??= textEdges(this.view))).map(
      ({ left, top, right, bottom }) =>
        new RectangleMarker(className, left - x, top - y, right - left, bottom - top),
    );
  }
}
