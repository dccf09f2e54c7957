import type { ChangeDesc, EditorState } from "@quoin/state";
import type { DecorationSet } from "../decoration/decoration";
import { decorations, drawEverything, outerDecorations } from "../extension/facets";
import type { ScrollTarget } from "../extension/scroll-target";
import { Changed } from "../extension/view-update";
import { type BlockInfo, BlockType, partsOf } from "./block-info";
import { type Band, Compression } from "./compression";
import { HeightMap } from "./height-map";
import { type Extent, type LineGap, LineWindows, LONG_LINE, type Stretch } from "./line-windows";
import type { Metrics } from "./metrics";
import { shownSpans } from "./shown-text";
import { joinSpans, sameSpans, type Span, subtractSpans } from "./span";

/** Pixels drawn beyond what is in view, on average; more goes in the direction of scrolling. */
const MARGIN = 450;
/** The viewport moves when fewer than these are left. */
const MIN_MARGIN = 120;
/** A document taller than this opens with little more than what is in view, and gets its margin when scrolled. */
const TALL = 5000;
const OPENING_MARGIN = 150;

/** What is in view: pixels below the top of the document, and across from where its lines start. */
export interface VisibleArea extends Band, Extent {}

/** A line, and where its top was on the page. If that changes, the editor scrolls along. */
interface Anchor {
  /** Null stands for the bottom of the document. */
  readonly pos: number | null;
  readonly top: number;
}

/** The decorations that are known before the viewport is, and so may shape lines. */
function directDecorations(state: EditorState): DecorationSet[] {
  return [...state.facet(decorations), ...state.facet(outerDecorations)].filter(
    (source) => typeof source !== "function",
  );
}

/**
 * Decides what is drawn, and knows where everything is on the vertical axis. It is given measurements, and
 * touches no DOM. Heights that it hands out are the page's, after compression.
 */
export class Layout {
  readonly heights: HeightMap;
  viewport: Span = { from: 0, to: 0 };
  /** The viewport, and the lines at the ends of the main selection, which the browser needs wherever they are. */
  drawn: readonly Span[] = [];
  visibleRanges: readonly Span[] = [];
  /** Where to scroll at the next measurement. */
  scrollTarget: ScrollTarget | null = null;
  printing = false;
  /** A position that is drawn wherever it is, so that it can be measured. An edit lets it go. */
  pinned: number | null = null;

  private sets: readonly DecorationSet[];
  private compression = new Compression(0, []);
  private readonly windows = new LineWindows();
  private anchor: Anchor | null = null;
  private lineCache: BlockInfo[] | null = null;

  constructor(
    public state: EditorState,
    public metrics: Metrics,
    public visible: VisibleArea,
    target: ScrollTarget | null,
  ) {
    this.sets = directDecorations(state);
    this.heights = new HeightMap(state.doc, this.sets, metrics);
    this.scrollTarget = target;
    this.fit();
  }

  get height(): number {
    return this.compression.toPage(this.heights.height);
  }

  get gaps(): readonly LineGap[] {
    return this.windows.gaps;
  }

  /** See `LineWindows.steadyPos`. */
  get steadyPos(): number | null {
    return this.windows.steadyPos;
  }

  get viewportLines(): BlockInfo[] {
    return (this.lineCache ??= this.heights.linesIn(this.viewport).map((line) => this.onPage(line)));
  }

  lineAt(pos: number): BlockInfo {
    return this.onPage(this.heights.lineAt(pos));
  }

  lineAtHeight(height: number): BlockInfo {
    return this.onPage(this.heights.lineAtHeight(this.compression.fromPage(height)));
  }

  blockAtHeight(height: number): BlockInfo {
    const parts = partsOf(this.lineAtHeight(height));
    return parts.find(({ bottom }) => height < bottom) ?? parts[parts.length - 1];
  }

  /** Follows the state. Returns bits of `Changed`. */
  update(state: EditorState, changes: ChangeDesc, target: ScrollTarget | null): number {
    if (!this.anchor) this.setAnchor(false);
    const before = this.visibleRanges;
    const { from, to } = this.viewport;
    this.state = state;
    this.scrollTarget = target;
    this.sets = directDecorations(state);
    let flags = this.heights.update(state.doc, this.sets, changes) ? Changed.height : 0;
    if (!changes.empty) {
      const map = (span: Span): Span => ({
        from: changes.mapPos(span.from, -1),
        to: changes.mapPos(span.to, 1),
      });
      if (this.anchor?.pos) this.anchor = { pos: followPos(this.anchor.pos, changes), top: this.anchor.top };
      this.pinned = null;
      this.windows.map(changes);
      this.viewport = map(this.viewport);
      this.visibleRanges = before.map(map);
    }
    flags |= this.fit();
    const same =
      this.viewport.from === from && this.viewport.to === to && sameSpans(before, this.visibleRanges);
    return same ? flags : flags | Changed.viewport;
  }

  setMetrics(metrics: Metrics): void {
    const old = this.metrics;
    this.metrics = metrics;
    if (metrics.lineHeight !== old.lineHeight || metrics.rowLength !== old.rowLength)
      this.heights.reestimate(metrics);
  }

  /** To be called after measurements have changed `heights`. */
  heightsChanged(): void {
    const bands = this.drawn.map(({ from, to }) => ({
      top: this.heights.lineAt(from).top,
      bottom: this.heights.lineAt(to).bottom,
    }));
    this.compression = new Compression(this.heights.height, bands);
    this.lineCache = null;
  }

  /** Picks what shall hold still, unless something does already. `atEnd`: the editor is scrolled all the way down. */
  setAnchor(atEnd: boolean): void {
    if (this.anchor || this.visible.top <= 0) return;
    if (atEnd && this.viewport.to < this.state.doc.length) {
      this.anchor = { pos: null, top: this.height };
      return;
    }
    // A line that is drawn has its true height, and is what the user has been looking at.
    const firstDrawn = this.lineAt(this.viewport.from);
    const inView = firstDrawn.top > this.visible.top && firstDrawn.top < this.visible.bottom;
    const { from, top } = inView ? firstDrawn : this.lineAtHeight(this.visible.top + 1);
    this.anchor = { pos: from, top };
  }

  /** How far the anchor has moved down since it was set. */
  get anchorShift(): number {
    if (!this.anchor) return 0;
    return (this.anchor.pos === null ? this.height : this.lineAt(this.anchor.pos).top) - this.anchor.top;
  }

  /** Drops the anchor if there is nothing to make up for. */
  releaseAnchor(): void {
    if (this.anchorShift === 0) this.clearAnchor();
  }

  clearAnchor(): void {
    this.anchor = null;
  }

  /**
   * Chooses what to draw for the visible area and the scroll target. `stretchesOf` tells how a long line is laid
   * out, when the DOM is up to date. Returns bits of `Changed`.
   */
  fit(stretchesOf: (line: BlockInfo) => readonly Stretch[] | null = () => null, direction = 0): number {
    const { heights, state } = this;
    const { viewport: old, visibleRanges: oldRanges } = this;
    const everything = this.printing || state.facet(drawEverything);
    const band = this.visibleBand();
    this.viewport = everything ? { from: 0, to: state.doc.length } : this.chooseViewport(band, direction);

    const { anchor, head } = state.selection.main;
    const cursors = [anchor, head];
    if (this.scrollTarget) cursors.push(this.scrollTarget.range.head);
    if (this.pinned !== null) cursors.push(this.pinned);
    const outside = cursors.filter((pos) => pos < this.viewport.from || pos > this.viewport.to);
    this.drawn = joinSpans([this.viewport, ...outside.map((pos) => heights.lineAt(pos))], 1);
    this.heightsChanged();

    const long = everything
      ? []
      : this.drawn.filter(({ from, to }) => to - from > LONG_LINE).flatMap((span) => heights.linesIn(span));
    const lines = long
      .filter(({ length }) => length > LONG_LINE)
      .flatMap(partsOf)
      .filter(({ type }) => type === BlockType.Text);
    const wraps = this.metrics.rowLength !== Infinity;
    const visibleIn = ({ top }: BlockInfo): Extent =>
      wraps ? { start: band.top - top, end: band.bottom - top } : this.visible;
    this.windows.choose(lines, {
      doc: state.doc,
      sets: this.sets,
      metrics: this.metrics,
      cursors,
      target: this.scrollTarget?.range.head ?? null,
      visibleIn,
      stretchesOf,
    });

    this.visibleRanges = shownSpans(this.sets, this.viewport).flatMap((span) =>
      subtractSpans(span, this.gaps),
    );
    if (!sameSpans([old], [this.viewport]) || !sameSpans(oldRanges, this.visibleRanges))
      return Changed.viewport | Changed.viewportMoved;
    this.viewport = old;
    this.visibleRanges = oldRanges;
    return 0;
  }

  /** What will be in view once the anchor is restored and the target scrolled to, in the height map's pixels. */
  private visibleBand(): Band {
    const { heights, visible, anchor, scrollTarget } = this;
    const size = visible.bottom - visible.top;
    let top = this.compression.fromPage(visible.top);
    if (anchor)
      top =
        (anchor.pos === null ? heights.height : heights.lineAt(anchor.pos).top) + visible.top - anchor.top;
    // The browser does not scroll past the end of a document that has shrunk.
    if (top > heights.height) top = Math.max(0, heights.height - size);
    if (scrollTarget) {
      const line = heights.lineAt(scrollTarget.range.head);
      if (line.bottom < top - MIN_MARGIN || line.top > top + size + MIN_MARGIN) {
        const { y } = scrollTarget;
        const atTop = y === "start" || (y === "nearest" && line.top < top);
        top = y === "center" ? line.top - size / 2 : atTop ? line.top : line.bottom - size;
      }
    }
    return { top, bottom: top + size };
  }

  private chooseViewport({ top, bottom }: Band, direction: number): Span {
    const { heights } = this;
    const first = heights.lineAt(this.viewport.from);
    const last = heights.lineAt(this.viewport.to);
    const covers =
      (first.from === 0 || first.top <= top - MIN_MARGIN) &&
      (last.to === this.state.doc.length || last.bottom >= bottom + MIN_MARGIN);
    const modest = first.bottom > top - 3 * MARGIN && last.top < bottom + 3 * MARGIN;
    if (covers && modest && this.drawn.length > 0) return { from: first.from, to: last.to };
    const margin = this.drawn.length === 0 && heights.height > TALL ? OPENING_MARGIN : MARGIN;
    const lead = (direction * margin) / 2;
    return {
      from: heights.lineAtHeight(top - margin + lead).from,
      to: heights.lineAtHeight(bottom + margin + lead).to,
    };
  }

  private onPage(block: BlockInfo): BlockInfo {
    return this.compression.factor === 1
      ? block
      : block.mapHeights((height) => this.compression.toPage(height));
  }
}

/** Maps a position; inside replaced text it keeps its offset, so that setting a similar text does not scroll. */
function followPos(pos: number, changes: ChangeDesc): number {
  let followed = changes.mapPos(pos, -1);
  changes.iterChangedRanges((fromA, toA, fromB, toB) => {
    if (fromA < pos && pos < toA) followed = Math.min(fromB + pos - fromA, toB);
  });
  return followed;
}
