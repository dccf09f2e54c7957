import { Facet, type RangeSet } from "@quoin/state";
import { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { sameItems } from "../drawn-ranges";
import { createOrnament } from "../elements";
import { type LayerMarker, MarkerList } from "../layer/marker-list";
import { type Band, bandsOf, TrackScale } from "./bands";

/** One kind of mark on the scrollbar. */
export interface ScrollbarMarks {
  /** What to mark; the values do not matter. A function is asked on every update, so it should return a stored set. */
  ranges: RangeSet<any> | ((view: EditorView) => RangeSet<any>);
  /** A class for the marks' elements, besides `cm-scrollbarMark`. They are painted in their CSS `color`. */
  class?: string;
  /** The marks' colour, if no style rule is to give it. */
  color?: string;
}

/** Marks hardly move while the user types or scrolls, so they wait for a pause of this many milliseconds. */
const PAUSE = 200;

/** They do not wait for longer than this. */
const LONGEST_WAIT = 2000;

class Mark implements LayerMarker {
  constructor(
    private readonly className: string,
    private readonly color: string,
    private readonly band: Band,
  ) {}

  eq({ className, color, band }: Mark): boolean {
    const sameBand = band.top === this.band.top && band.bottom === this.band.bottom;
    return sameBand && className === this.className && color === this.color;
  }

  draw(): HTMLElement {
    const dom = document.createElement("div");
    this.update(dom);
    return dom;
  }

  update(dom: HTMLElement): boolean {
    const { top, bottom } = this.band;
    dom.className = this.className;
    Object.assign(dom.style, { top: `${top}px`, height: `${bottom - top}px`, color: this.color });
    return true;
  }
}

interface Reading {
  readonly top: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

const NOTHING: Reading = { top: 0, height: 0, marks: [] };

/** The track over the scrollbar. Its element exists only while there are marks. */
class Track {
  private sets: readonly RangeSet<any>[] = [];
  private drawn: { dom: HTMLElement; list: MarkerList } | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private staleSince = 0;
  private lastStir = 0;
  private readonly request = {
    key: this,
    read: () => this.read(),
    write: (reading: Reading) => this.write(reading),
  };

  constructor(private readonly view: EditorView) {
    this.sets = this.readSets();
    if (this.hasRanges) view.requestMeasure(this.request);
  }

  update(update: ViewUpdate): void {
    const before = this.sets;
    this.sets = this.readSets();
    if (!this.hasRanges) return this.removeElement();
    const changed =
      !sameItems(before, this.sets) ||
      update.state.facet(scrollbarMarks) !== update.startState.facet(scrollbarMarks);
    if (changed && !update.docChanged && !this.drawn) this.view.requestMeasure(this.request);
    else if (changed || update.geometryChanged) this.drawLater();
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.sets = [];
    this.removeElement();
  }

  private get hasRanges(): boolean {
    return this.sets.some(({ size }) => size > 0);
  }

  private readSets(): RangeSet<any>[] {
    const { view } = this;
    return view.state
      .facet(scrollbarMarks)
      .map(({ ranges }) => (typeof ranges === "function" ? ranges(view) : ranges));
  }

  private drawLater(): void {
    this.lastStir = performance.now();
    if (this.timer !== undefined) return;
    this.staleSince = this.lastStir;
    const check = (): void => {
      const wait = Math.min(this.lastStir + PAUSE, this.staleSince + LONGEST_WAIT) - performance.now();
      this.timer = wait > 0 ? setTimeout(check, wait) : undefined;
      if (wait <= 0) this.view.requestMeasure(this.request);
    };
    check();
  }

  private read(): Reading {
    const { view } = this;
    const { offsetTop, clientTop, clientHeight: height, scrollHeight } = view.scrollDOM;
    if (!this.hasRanges || scrollHeight <= height + 1) return NOTHING;
    const scale = new TrackScale(view, height);
    const kinds = view.state.facet(scrollbarMarks).map((kind, index) => {
      const className = kind.class ? `cm-scrollbarMark ${kind.class}` : "cm-scrollbarMark";
      const bands = bandsOf(this.sets[index], scale, view.state.doc.length);
      return bands.map((band) => new Mark(className, kind.color ?? "", band));
    });
    return { top: offsetTop + clientTop, height, marks: kinds.reverse().flat() };
  }

  private write({ top, height, marks }: Reading): void {
    if (marks.length === 0 || !this.hasRanges) return this.removeElement();
    if (!this.drawn) {
      const dom = createOrnament(this.view, "cm-scrollbarMarks");
      this.view.scrollDOM.after(dom);
      this.drawn = { dom, list: new MarkerList(dom) };
    }
    Object.assign(this.drawn.dom.style, { top: `${top}px`, height: `${height}px` });
    this.drawn.list.show(marks);
  }

  private removeElement(): void {
    this.drawn?.dom.remove();
    this.drawn = null;
  }
}

const trackTheme = EditorView.baseTheme({
  // The pointer goes through to the scrollbar.
  ".cm-scrollbarMarks": {
    position: "absolute",
    insetInlineEnd: "2px",
    width: "10px",
    contain: "strict",
    pointerEvents: "none",
  },
  ".cm-scrollbarMark": { position: "absolute", insetInline: 0, background: "currentColor", opacity: 0.8 },
  "@media (forced-colors: active)": { ".cm-scrollbarMark": { forcedColorAdjust: "none" } },
  "@media print": { ".cm-scrollbarMarks": { display: "none" } },
});

/**
 * Marks ranges on the editor's vertical scrollbar, while it has one. Kinds of higher precedence are painted over
 * the others; null is skipped. The cost does not grow with the number of ranges.
 */
export const scrollbarMarks: Facet<ScrollbarMarks | null, readonly ScrollbarMarks[]> = Facet.define({
  combine: (kinds) => kinds.filter((kind) => kind !== null),
  compare: sameItems,
  enables: [ViewPlugin.fromClass(Track), trackTheme],
});
