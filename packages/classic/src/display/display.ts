import { type ChangeSpec, Compartment, EditorState, type Extension, Prec } from "@quoin/state";
import { EditorView, type ViewUpdate } from "@quoin/view";
import type { Editor } from "../editor";
import { inputExtension } from "../input/listen";
import { signal } from "../model/events";
import { visualStart } from "../model/folds";
import { Line } from "../model/line";
import type { TextMarker } from "../model/marker";
import { Operation } from "../model/operation";
import type { Change, Span } from "../model/pos";
import { Bridge } from "./bridge";
import { configuration, drawsEverything } from "./configuration";
import { Cursors, showBoxes } from "./cursors";
import { Decorator } from "./decorate";
import { element } from "./dom";
import { Geometry } from "./geometry";
import { Gutters } from "./gutters";
import { LineRenders } from "./render-line";
import { nativeBarWidth, Scrollbars } from "./scrollbars";
import { Scrolling } from "./scrolling";
import { shapes, Structure } from "./structure";
import { styles } from "./styles";
import { WidestLine } from "./widest-line";

/** For this long after a touch, mouse events are the browser's imitation of it. */
const TOUCH_MS = 1000;
/** The reported viewport keeps up to this many lines that it no longer needs. */
const VIEWPORT_SLACK = 20;

const LINE_ELEMENT = { tagName: "pre", attrs: { class: "cm-line CodeMirror-line" } };

/** An editor's view, inside the elements that style sheets and addons expect. Addons read the members that are elements or sizes. */
export class Display {
  /** @internal */
  readonly view: EditorView;
  readonly wrapper = element("CodeMirror");
  readonly scroller: HTMLElement;
  readonly sizer: HTMLElement;
  readonly mover: HTMLElement;
  readonly lineSpace: HTMLElement;
  readonly lineDiv: HTMLElement;
  readonly gutters: HTMLElement;
  readonly selectionDiv: HTMLElement;
  readonly cursorDiv: HTMLElement;
  /** Lays things out without showing them. */
  readonly measure = element("CodeMirror-measure");
  readonly input: { textarea: HTMLElement; getField(): HTMLElement; focus(): void; blur(): void };
  /** Whether Shift is held. */
  shift = false;
  barWidth = 0;
  barHeight = 0;
  lastWrapHeight = 0;
  viewFrom = 0;
  viewTo = 0;
  /** Counts the changes to what lines look like. @internal */
  version = 0;
  /** @internal */
  touchedAt = -Infinity;
  /** @internal */
  readonly bridge: Bridge;
  /** @internal */
  readonly structure: Structure;
  /** @internal */
  readonly geometry: Geometry;
  /** @internal */
  readonly scrolling: Scrolling;
  /** @internal */
  readonly scrollbars: Scrollbars;
  /** @internal */
  readonly gutterColumns: Gutters;
  /** @internal */
  readonly cursors: Cursors;
  private readonly widest: WidestLine;
  private readonly renders: LineRenders;
  private readonly decorator: Decorator;
  private readonly backgrounds = element("CodeMirror-background-layer");
  private readonly configured = new Compartment();
  private readonly extensions = new Compartment();
  private drawsEverything: boolean;
  private committing = false;
  private reported = { viewFrom: 0, viewTo: 0 };

  constructor(private readonly cm: Editor) {
    cm.display = this;
    this.bridge = new Bridge(cm);
    this.structure = new Structure(cm);
    this.geometry = new Geometry(cm);
    this.scrolling = new Scrolling(cm);
    this.scrollbars = new Scrollbars(cm);
    this.gutterColumns = new Gutters(cm);
    this.cursors = new Cursors(cm);
    this.widest = new WidestLine(cm);
    this.renders = new LineRenders(cm);
    this.decorator = new Decorator(cm);
    this.drawsEverything = drawsEverything(cm);
    this.view = new EditorView({
      state: EditorState.create({ doc: cm.doc.content, extensions: this.viewExtensions() }),
      dispatchTransactions: (transactions) => this.bridge.receive(transactions),
      parent: this.wrapper,
    });
    this.scroller = this.view.scrollDOM;
    this.lineDiv = this.view.contentDOM;
    this.gutters = this.gutterColumns.backdrop;
    this.selectionDiv = this.cursors.selectionLayer;
    this.cursorDiv = this.cursors.cursorLayer;
    this.lineSpace = element(
      "CodeMirror-line-space",
      this.measure,
      this.backgrounds,
      this.selectionDiv,
      this.cursorDiv,
      this.lineDiv,
    );
    this.mover = element("CodeMirror-mover", element("CodeMirror-lines", this.lineSpace));
    this.sizer = element("CodeMirror-sizer", this.mover);
    this.scroller.append(
      element("CodeMirror-columns", this.gutterColumns.rowLayer, this.gutters, this.sizer),
    );
    this.scroller.classList.add("CodeMirror-scroll");
    this.scroller.addEventListener("scroll", () => this.scrolled());
    // A program that focuses the input field does not expect the browser to scroll the text to its cursor.
    const { focus } = this.lineDiv;
    this.lineDiv.focus = (options) => {
      const { scrollLeft, scrollTop } = this.scroller;
      focus.call(this.lineDiv, options);
      if (!options?.preventScroll)
        this.scroller.scrollTo({ left: scrollLeft, top: scrollTop, behavior: "instant" });
    };
    this.input = {
      textarea: this.lineDiv,
      getField: () => this.lineDiv,
      focus: () => cm.focus(),
      blur: () => this.lineDiv.blur(),
    };
    Object.assign(this.wrapper, { CodeMirror: cm, translate: false });
  }

  get nativeBarWidth(): number {
    return nativeBarWidth();
  }

  /** Whether the view can be updated now. @internal */
  get idle(): boolean {
    return this.view.updateState === 0;
  }

  /** @internal */
  justTouched(): boolean {
    return performance.now() - this.touchedAt < TOUCH_MS;
  }

  /** Notes a change that the document has just made to its text, which was `length` long. @internal */
  edited(change: Change | null, spec: ChangeSpec, length: number): void {
    this.bridge.addChange(spec, length, change?.origin);
    if (change && !change.full) {
      this.widest.edited(change);
      const growth = change.text.length - 1 - (change.to.line - change.from.line);
      if (change.to.line < this.viewFrom) this.viewFrom += growth;
      if (change.to.line < this.viewTo) this.viewTo += growth;
    } else {
      this.widest.invalidate();
      this.viewFrom = this.viewTo = this.cm.doc.first;
    }
    this.redrawLines();
    if (this.drawsEverything !== drawsEverything(this.cm)) this.reconfigure();
  }

  /** Notes that some lines, or all, may look different. @internal */
  redrawLines(from = -Infinity, to = Infinity): void {
    const { lines } = this.decorator.looks;
    this.version++;
    if (this.cm.curOp && from <= lines.to && to >= lines.from) this.cm.curOp.viewChanged = true;
  }

  /** Notes that a collapsed mark, or the widgets of a line, have changed. @internal */
  reshape(owner: TextMarker | Line): void {
    this.structure.reshape(owner);
    if (!(owner instanceof Line)) this.widest.invalidate();
    this.redrawLines();
  }

  /** @internal */
  remeasure(): void {
    this.view.measures.invalidate();
    this.redrawLines();
  }

  /** Forgets all that has been measured. @internal */
  refresh(): void {
    this.takeScrollerHeight();
    this.view.measures.restyled();
    this.gutterColumns.invalidate();
    this.renders.invalidate();
    this.widest.invalidate();
    this.remeasure();
  }

  /** Follows the options that the view has a part in. @internal */
  reconfigure(): void {
    this.drawsEverything = drawsEverything(this.cm);
    this.widest.invalidate();
    this.bridge.addEffect(this.configured.reconfigure(configuration(this.cm)));
    this.redrawLines();
  }

  /** @internal */
  setExtensions(extensions: Extension | null | undefined): void {
    this.bridge.addEffect(this.extensions.reconfigure(extensions ?? []));
    this.redrawLines();
  }

  /** @internal */
  takeFocus(): void {
    if (this.view.root.activeElement !== this.lineDiv) this.cm.focus();
  }

  /** Draws what `operation` has done. Returns what fires the events that tell of it. @internal */
  commit(operation: Operation): () => void {
    const { cm, view } = this;
    const { viewChanged, selectionChanged, scrollLeft, scrollTop, scrollToPos } = operation;
    if (!viewChanged && !selectionChanged && scrollLeft === null && scrollTop === null && !scrollToPos)
      return () => {};
    if (!this.idle || this.committing) {
      queueMicrotask(() => this.commit(operation)());
      return () => {};
    }
    let updated = viewChanged;
    this.committing = true;
    try {
      this.gutterColumns.fit();
      this.bridge.sync();
      this.widest.fit();
      if (viewChanged) view.requestMeasure();
      view.measures.settle();
      if (this.renders.fire()) view.measure();
      this.scrolling.settlePassed(operation);
      if (this.moveViewport(viewChanged, operation.scrollTop, scrollToPos)) updated = true;
      this.scrolling.carryOut(operation);
      if (this.moveViewport(false, null, null)) updated = true;
      this.paint();
      if (selectionChanged) this.cursors.restartBlink();
    } finally {
      this.committing = false;
    }
    return () => {
      if (updated) signal(cm, "update", cm);
      const { viewFrom, viewTo } = this;
      if (viewFrom === this.reported.viewFrom && viewTo === this.reported.viewTo) return;
      this.reported = { viewFrom, viewTo };
      signal(cm, "viewportChange", cm, viewFrom, viewTo);
    };
  }

  private viewExtensions(): Extension {
    const { cm, decorator } = this;
    return [
      this.extensions.of([]),
      this.configured.of(configuration(cm)),
      EditorState.allowMultipleSelections.of(true),
      EditorView.lineElement.of(LINE_ELEMENT),
      Prec.low(EditorView.styleModule.of(styles)),
      shapes,
      EditorView.decorations.of((view) => decorator.looksFor(view).chars),
      EditorView.decorations.of((view) => decorator.looksFor(view).text),
      EditorView.outerDecorations.of((view) => decorator.looksFor(view).wholeLines),
      EditorView.blockWrappers.of((view) => decorator.looksFor(view).wrappers),
      EditorView.scrollMargins.of(() => (cm.options.fixedGutter ? { left: this.gutterColumns.width } : null)),
      EditorView.updateListener.of((update) => this.viewUpdated(update)),
      inputExtension(cm),
    ];
  }

  /** The view's own rule for the scroller's height outweighs a page's, so the page's is read off a stand-in. */
  private takeScrollerHeight(): void {
    const { wrapper, scroller } = this;
    const standIn = wrapper.appendChild(element("CodeMirror-scroll"));
    standIn.style.display = "none";
    const height = scroller.style.height || getComputedStyle(standIn).height || "100%";
    standIn.remove();
    scroller.style.setProperty("--scroller-height", height);
    wrapper.classList.toggle("CodeMirror-sized-scroller", height !== "100%");
  }

  /** The view also moves by itself: it is scrolled, resized or shown, or an extension changes it. */
  private viewUpdated(update: ViewUpdate): void {
    if (
      this.committing ||
      !(update.geometryChanged || update.viewportChanged || update.transactions.length > 0)
    )
      return;
    if (this.cm.curOp) this.cm.curOp.selectionChanged = true;
    else this.catchUp();
  }

  private catchUp(): void {
    const operation = new Operation(this.cm);
    // Nothing has changed but where things are; the cursor goes on blinking.
    operation.scrollLeft = this.scroller.scrollLeft;
    this.commit(operation)();
  }

  private scrolled(): void {
    const { cm, scroller } = this;
    if (!scroller.clientHeight) return;
    [cm.doc.scrollLeft, cm.doc.scrollTop] = [scroller.scrollLeft, scroller.scrollTop];
    if (!cm.curOp) this.catchUp();
    signal(cm, "scroll", cm);
  }

  /** Draws what lies round and behind the text. */
  private paint(): void {
    const { view, scroller } = this;
    if (this.renders.fire() || this.gutterColumns.fit()) view.measure();
    const drawSelection = this.cursors.measure();
    const padding = this.geometry.offsetIn("local").y / view.scaleY;
    const width = `${scroller.clientWidth}px`;
    this.lastWrapHeight = this.wrapper.clientHeight;
    this.scrollbars.update();

    drawSelection();
    const blocks = view.viewportLineBlocks;
    this.gutterColumns.draw(blocks, padding, view.scaleY);
    if (scroller.style.getPropertyValue("--shown-width") !== width)
      scroller.style.setProperty("--shown-width", width);
    const { backgrounds } = this.decorator.looks;
    showBoxes(
      this.backgrounds,
      blocks
        .filter(({ from }) => backgrounds.has(from))
        .map(({ from, top, height }) => ({
          className: `${backgrounds.get(from)} CodeMirror-linebackground`,
          lengths: { top: top / view.scaleY, height: height / view.scaleY },
        })),
    );
  }

  /** Keeps `viewFrom` and `viewTo` a margin round the visible lines. Returns whether they had to be set. */
  private moveViewport(redrawn: boolean, scrollTop: number | null, target: Span | null): boolean {
    const { doc, options } = this.cm;
    const end = doc.lastLine() + 1;
    if (!this.view.geometry.laidOut) return false;
    const visible = this.geometry.visibleLines(scrollTop ?? this.scroller.scrollTop, target);
    if (!redrawn && visible.from >= this.viewFrom && Math.min(visible.to, end) <= this.viewTo) return false;
    const margin = options.viewportMargin ?? 0;
    let [from, to] = [visible.from - margin, visible.to + margin];
    if (this.viewFrom < from && from - this.viewFrom < VIEWPORT_SLACK) from = this.viewFrom;
    if (this.viewTo > to && this.viewTo - to < VIEWPORT_SLACK) to = this.viewTo;
    this.viewFrom = visualStart(doc, doc.clipLine(Math.max(from, doc.first)));
    this.viewTo = to >= end ? end : this.geometry.lineAfter(to - 1);
    return true;
  }
}
