import { rootOf } from "../browser/dom";
import { scrollPort, verticalPort } from "../browser/scrolling";
import type { EditorView } from "../editor-view";
import { guarded } from "../extension/exceptions";
import { Changed, ViewUpdate } from "../extension/view-update";
import { Direction } from "../geometry/bidi-span";
import { coordsAtPos } from "../geometry/coords";
import { drawnLine } from "../geometry/hit-test";
import type { BlockInfo } from "../layout/block-info";
import type { Stretch } from "../layout/line-windows";
import { sameSpans } from "../layout/span";
import type { LineNode } from "../render/nodes";
import { readStretches } from "../render/read-sizes";
import { ScrollAnchor } from "./scroll-anchor";
import { offerToHandlers, scrollIntoView } from "./scroll-into-view";
import { Phase } from "./update-cycle";

/** Work on the DOM, split so that all the reading of a frame comes before its writing. */
export interface MeasureRequest<T> {
  /** Reads the layout, and changes nothing. */
  read(view: EditorView): T;
  /** Gets what `read` returned. Changes the DOM, and reads no layout. */
  write?(measure: T, view: EditorView): void;
  /** Of the waiting requests with the same key, only the last is run. */
  key?: any;
}

/** Drawing changes what is measured, which changes what is drawn. This settles in a few rounds, or never. */
const MAX_ROUNDS = 16;
/** Scrolling to estimated heights has to be repeated when the real ones are known. */
const MAX_SCROLLS = 3;

/** Reads the page's layout, draws what has come into view, scrolls, and serves extensions' requests. */
export class MeasureCycle {
  private requests: MeasureRequest<unknown>[] = [];
  private frame: { win: Window; id: number } | null = null;
  private readonly anchor: ScrollAnchor;
  /** The bits of `Changed` that this run has found. */
  private flags = 0;
  private scrolls = 0;
  private direction = 0;
  /**
   * While nothing but one redraw of some lines has happened since the layout was last read: those lines. Typing
   * mostly leaves all sizes as they were, and then a look at them spares the reading of all the rest.
   */
  private onlyPatched: readonly LineNode[] | null = null;

  constructor(private readonly view: EditorView) {
    this.anchor = new ScrollAnchor(view);
  }

  /** Without a `request`, anything on the page may have changed. */
  request(request?: MeasureRequest<any>): void {
    const { requests } = this;
    if (this.view.destroyed) return;
    if (!request) this.onlyPatched = null;
    else {
      const index = requests.findIndex(
        (other) => other === request || (request.key != null && other.key === request.key),
      );
      requests[index < 0 ? requests.length : index] = request;
    }
    this.schedule();
  }

  schedule(): void {
    const { view } = this;
    if (!view.destroyed)
      this.frame ??= { win: view.win, id: view.win.requestAnimationFrame(() => this.run()) };
  }

  cancel(): void {
    this.frame?.win.cancelAnimationFrame(this.frame.id);
    this.frame = null;
  }

  /** For when the editor has changed windows: the old one may draw no more frames. */
  reschedule(): void {
    this.cancel();
    this.request();
  }

  /** Has the heights of the lines read again. */
  invalidate(): void {
    this.view.geometry.linesStale = true;
    this.request();
  }

  restyled(): void {
    this.view.geometry.font = null;
    this.anchor.releaseWidth();
    this.request();
  }

  redrawn(textChanged: boolean): void {
    const { geometry, content, layout } = this.view;
    if (textChanged) this.anchor.releaseWidth();
    const isFirst = this.onlyPatched?.length === 0 && layout.gaps.length === 0;
    this.onlyPatched = isFirst ? content.patchedLines : null;
    geometry.linesStale = true;
    this.schedule();
  }

  /** Makes the layout fit to be read. */
  settle(): void {
    if (this.view.updates.phase === Phase.Updating)
      throw new Error("Reading the editor layout isn't allowed during an update; use view.requestMeasure");
    if (this.frame) this.run();
  }

  run(): void {
    const { view } = this;
    const { updates } = view;
    if (view.destroyed || updates.phase !== Phase.Idle) return;
    view.observer.flushMutations();
    view.setRoot(rootOf(view.dom) ?? (view.root as Document));
    updates.chain(() => {
      this.flags = this.scrolls = this.direction = 0;
      updates.phase = Phase.Measuring;
      try {
        let rounds = 0;
        while (!view.destroyed && this.round())
          if (++rounds === MAX_ROUNDS) return console.warn("The editor's layout did not settle");
      } finally {
        updates.phase = Phase.Idle;
        this.cancel();
        view.layout.clearAnchor();
        view.watchers.watchSpacers();
        updates.notify(ViewUpdate.create(view, view.state, [], this.flags));
      }
    });
  }

  /** Returns whether another round is needed. */
  private round(): boolean {
    const { geometry, observer } = this.view;
    const { onlyPatched } = this;
    this.onlyPatched = [];
    if (onlyPatched?.length && geometry.isUnmoved() && geometry.predicts(onlyPatched))
      geometry.linesStale = false;
    else if (this.fitToPage()) return true;
    if (geometry.laidOut) {
      if (this.scrollToTarget()) return true;
      observer.selection.leanAtWrap();
    }
    this.serveRequests();
    return this.requests.length > 0;
  }

  /** Returns whether the content was redrawn. */
  private fitToPage(): boolean {
    const { view, anchor } = this;
    const { geometry, layout } = view;
    const { drawn, visible } = layout;
    let flags = geometry.readPlace();
    if (geometry.laidOut) {
      this.direction ||= Math.sign(layout.visible.top - visible.top);
      anchor.set();
      flags |= geometry.readHeights();
      view.content.sizeSpacers();
      if (anchor.restore()) flags |= geometry.readPlace();
      anchor.remember();
      anchor.set();
    }
    flags |= layout.fit((line) => this.stretchesOf(line), this.direction);
    if (flags === 0 && sameSpans(drawn, layout.drawn)) return false;

    this.flags |= flags;
    if (geometry.laidOut && flags & Changed.viewportMoved) anchor.holdWidth();
    const steady = layout.steadyPos;
    const before = steady === null ? null : coordsAtPos(view, steady, 1);
    const redrawn = view.updates.draw(ViewUpdate.create(view, view.state, [], flags));
    const after = before && coordsAtPos(view, steady!, 1);
    if (after) this.scrollAlongLine(after.left - before.left, after.top - before.top);
    if (redrawn) this.onlyPatched = null;
    // A gutter that has widened, say, leaves the text less room.
    return redrawn || (flags & Changed.geometry) !== 0;
  }

  private stretchesOf(block: BlockInfo): Stretch[] | null {
    const { view } = this;
    const line = view.geometry.laidOut ? drawnLine(view, block) : null;
    return line && readStretches(line, view.lineWrapping, view.textDirection === Direction.RTL);
  }

  private scrollAlongLine(x: number, y: number): void {
    const { ports, wraps } = this.view.geometry;
    const port = wraps ? verticalPort(ports) : ports[0];
    if (port) scrollPort(port, wraps ? 0 : x, wraps ? y : 0);
  }

  /** Returns whether anything moved. */
  private scrollToTarget(): boolean {
    const { view } = this;
    const target = view.layout.scrollTarget;
    if (!target) return false;
    const handled = this.scrolls === 0 && offerToHandlers(view, target);
    const moved = handled || scrollIntoView(view, target);
    if (handled || !moved || ++this.scrolls === MAX_SCROLLS) view.layout.scrollTarget = null;
    if (moved) view.layout.clearAnchor();
    return moved;
  }

  private serveRequests(): void {
    const { view, requests } = this;
    this.requests = [];
    const results = requests.map((request) =>
      guarded(view.state, "A measure request", () => ({ value: request.read(view) })),
    );
    requests.forEach((request, index) => {
      const result = results[index];
      if (result && request.write)
        guarded(view.state, "A measure request", () => request.write!(result.value, view));
    });
  }
}
