import { scaleOf } from "../browser/dom";
import { commonArea, type Port, portsAround } from "../browser/scrolling";
import type { EditorView } from "../editor-view";
import { lineElement } from "../extension/facets";
import { Changed } from "../extension/view-update";
import { Direction } from "../geometry/bidi-span";
import type { VisibleArea } from "../layout/layout";
import type { LineNode } from "../render/nodes";
import { readLines, readTextSize } from "../render/read-sizes";

/** What a line's padding takes from its row, by default. */
const LINE_PADDING = 8;
const SHORTEST_ROW = 5;
/** Browsers round boxes to 1/64 of a pixel. */
const ROUNDING = 0.02;

/** How the page lays the editor out. Reading it passes what the layout needs on to that. */
export class PageGeometry {
  scale = { x: 1, y: 1 };
  /** In screen pixels. */
  padding = { top: 0, bottom: 0 };
  direction = Direction.LTR;
  wraps = false;
  inView = true;
  /** Whether the editor has a box at all. */
  laidOut = false;
  ports: readonly Port[] = [];
  /** Whether lines may have changed their heights since they were read. */
  linesStale = true;
  /** What the size of text was measured for; null if it has to be measured again. */
  font: string | null = null;
  /** Where the text of lines starts, in pixels from the content's starting edge. */
  textInset = 0;
  private size = { width: 0, height: 0, outerWidth: 0, outerHeight: 0 };
  private top = 0;
  private left = 0;

  constructor(private readonly view: EditorView) {}

  /** The content's width on the screen. */
  get width(): number {
    return this.size.width;
  }

  /** Whether the content and the scroller are where they were, and as large, when they were last read. */
  isUnmoved(): boolean {
    const { contentDOM, scrollDOM } = this.view;
    const { left, top, width, height } = contentDOM.getBoundingClientRect();
    const { size } = this;
    return (
      this.laidOut &&
      left === this.left &&
      top + this.padding.top === this.top &&
      width === size.width &&
      height === size.height &&
      scrollDOM.clientWidth === size.outerWidth &&
      scrollDOM.clientHeight === size.outerHeight
    );
  }

  /** Whether `lines` are as tall as the layout takes them to be. */
  predicts(lines: readonly LineNode[]): boolean {
    return lines.every(({ from, dom }) => {
      const { height } = this.view.layout.lineAt(from);
      return Math.abs(dom!.getBoundingClientRect().height - height) <= ROUNDING;
    });
  }

  /** What to draw before anything can be measured. */
  guessVisible(): VisibleArea {
    const { innerWidth, innerHeight } = this.view.win;
    return { top: 0, bottom: innerHeight, start: 0, end: innerWidth };
  }

  /** Reads where the editor is, and what of it can be seen. Returns bits of `Changed`. */
  readPlace(): number {
    const { contentDOM, scrollDOM, win, layout } = this.view;
    const rect = contentDOM.getBoundingClientRect();
    const style = win.getComputedStyle(contentDOM);
    const { scale, padding, direction, size } = this;
    this.laidOut = rect.width > 0 || rect.height > 0;
    this.direction = style.direction === "rtl" ? Direction.RTL : Direction.LTR;
    if (!this.laidOut) {
      this.inView = false;
      return 0;
    }
    this.wraps = /^(normal|pre-wrap|pre-line|break-spaces)$| wrap$/.test(style.whiteSpace);
    const outer = scrollDOM.getBoundingClientRect();
    const found = scaleOf(scrollDOM, outer);
    if (Math.abs(found.x - scale.x) > 0.002 || Math.abs(found.y - scale.y) > 0.002) this.scale = found;
    const [top, bottom] = [style.paddingTop, style.paddingBottom].map(
      (length) => (parseFloat(length) || 0) * this.scale.y,
    );
    if (top !== padding.top || bottom !== padding.bottom) this.padding = { top, bottom };
    this.top = rect.top + top;
    this.left = rect.left;
    this.size = {
      width: rect.width,
      height: rect.height,
      outerWidth: scrollDOM.clientWidth,
      outerHeight: scrollDOM.clientHeight,
    };

    this.ports = portsAround(scrollDOM);
    const area = commonArea(this.ports);
    this.inView =
      area.bottom > Math.max(area.top, outer.top) &&
      area.top < outer.bottom &&
      area.right > outer.left &&
      area.left < outer.right;
    // Out of view, the part that will come into view first is drawn.
    const height = Math.min(outer.height, win.innerHeight);
    const start = outer.bottom <= area.top ? outer.bottom - height : outer.top;
    const seen = this.inView
      ? area
      : { left: outer.left, right: outer.right, top: start, bottom: start + height };
    const [left, right] = [seen.left - rect.left, seen.right - rect.left];
    const across =
      this.direction === Direction.LTR
        ? { start: left, end: right }
        : { start: rect.width - right, end: rect.width - left };
    layout.visible = { top: seen.top - this.top, bottom: seen.bottom - this.top, ...across };

    const resized =
      Math.abs(size.width - rect.width) > 0.5 ||
      size.outerWidth !== this.size.outerWidth ||
      size.outerHeight !== this.size.outerHeight;
    const changed =
      resized || scale !== this.scale || padding !== this.padding || direction !== this.direction;
    if (changed || Math.abs(size.height - rect.height) > 0.5) this.linesStale = true;
    return changed ? Changed.geometry : 0;
  }

  /** Reads the size of text and the heights of the drawn lines. Returns bits of `Changed`. */
  readHeights(): number {
    let flags = this.readMetrics();
    if (!this.linesStale) return flags;
    this.linesStale = false;
    const { layout, content, contentDOM } = this.view;
    const { lineHeight } = layout.metrics;
    // Boxes are single-precision numbers, so they blur with the distance from the content's origin.
    const tolerance = ROUNDING + layout.lineAt(layout.drawn[layout.drawn.length - 1].to).bottom / 4e6;
    const snap = (height: number): number => {
      const rows = Math.round(height / lineHeight);
      return Math.abs(rows * lineHeight - height) <= tolerance ? rows * lineHeight : height;
    };
    for (const line of readLines(contentDOM, content.blocks, this.top, snap))
      if (layout.heights.record(line, tolerance)) flags |= Changed.height;
    // Even a height that was estimated well enough shifts the estimates of its neighbours.
    layout.heightsChanged();
    return flags;
  }

  private readMetrics(): number {
    const { layout, contentDOM, observer, win } = this.view;
    const style = win.getComputedStyle(contentDOM);
    const old = layout.metrics;
    let { lineHeight, charWidth } = old;
    const font = [
      style.fontSize,
      style.fontFamily,
      style.lineHeight,
      style.letterSpacing,
      this.direction,
      this.scale.x,
      this.scale.y,
      win.devicePixelRatio,
    ].join();
    if (font !== this.font) {
      this.font = font;
      this.linesStale = true;
      const text = observer.ignore(() =>
        readTextSize(contentDOM, layout.state.facet(lineElement), this.direction === Direction.RTL),
      );
      this.textInset = text.inset;
      if (text.lineHeight > 0 && Math.abs(text.lineHeight - lineHeight) > 0.005) lineHeight = text.lineHeight;
      if (text.charWidth > 0 && Math.abs(text.charWidth - charWidth) > 0.005) charWidth = text.charWidth;
    }
    let rowLength = Infinity;
    if (this.wraps) {
      const inset =
        (parseFloat(style.paddingLeft) + parseFloat(style.paddingRight) + LINE_PADDING) * this.scale.x;
      rowLength = Math.max(SHORTEST_ROW, Math.floor((this.size.width - inset) / charWidth));
    }
    if (lineHeight === old.lineHeight && charWidth === old.charWidth && rowLength === old.rowLength) return 0;
    layout.setMetrics({ lineHeight, charWidth, rowLength });
    this.linesStale = true;
    return Changed.geometry | Changed.height;
  }
}
