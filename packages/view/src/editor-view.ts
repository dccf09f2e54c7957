import {
  EditorSelection,
  EditorState,
  type Line,
  type SelectionRange,
  type StateEffect,
  type Transaction,
  type TransactionSpec,
} from "@quoin/state";
import { type Rect, rootOf } from "./browser/dom";
import { Frame } from "./cycle/frame";
import { MeasureCycle, type MeasureRequest } from "./cycle/measure-cycle";
import { PageGeometry } from "./cycle/page-geometry";
import { type Phase, UpdateCycle } from "./cycle/update-cycle";
import { Watchers } from "./cycle/watchers";
import type { EditorViewConfig } from "./editor-view-config";
import { perLineTextDirection } from "./extension/facets";
import { PluginHost } from "./extension/plugin-host";
import { scrollEffect, ScrollTarget } from "./extension/scroll-target";
import { ViewExtensions } from "./extension/view-extensions";
import type { PluginValue, ViewPlugin } from "./extension/view-plugin";
import type { BidiSpan, Direction } from "./geometry/bidi-span";
import { coordsAtPos, coordsForChar } from "./geometry/coords";
import { hitTest } from "./geometry/hit-test";
import { lineSide, moveByChar, moveByGroup, moveToLineBoundary } from "./geometry/horizontal-motion";
import { bidiSpans, directionAt } from "./geometry/line-direction";
import { moveVertically } from "./geometry/vertical-motion";
import { DOMObserver } from "./input/dom-observer";
import { Input } from "./input/input";
import type { BlockInfo } from "./layout/block-info";
import { Layout } from "./layout/layout";
import { UNMEASURED } from "./layout/metrics";
import { Content } from "./render/content";
import { domAtPos, posAtDOM } from "./render/positions";
import { themeClasses } from "./theme/theme";

const viewsByElement = new WeakMap<Element, EditorView>();

/** An editor on a page. It draws a state, and turns what the user does into transactions. */
export class EditorView extends ViewExtensions {
  /** The outer element. */
  readonly dom: HTMLElement;
  /** The element that scrolls, if the editor has a limited height. */
  readonly scrollDOM: HTMLElement;
  /** The editable element. Change what it shows with transactions and decorations, not directly. */
  readonly contentDOM: HTMLElement;

  /** @internal */
  layout: Layout;
  /** @internal */
  readonly plugins = new PluginHost(this);
  /** @internal */
  readonly content = new Content(this);
  /** @internal */
  readonly geometry = new PageGeometry(this);
  /** @internal */
  readonly measures = new MeasureCycle(this);
  /** @internal */
  readonly updates: UpdateCycle;
  /** @internal */
  readonly frame: Frame;
  /** @internal */
  readonly observer: DOMObserver;
  /** @internal */
  readonly inputState: Input;
  /** @internal */
  readonly watchers: Watchers;
  /** @internal */
  destroyed = false;
  private currentRoot: Document | ShadowRoot;

  /** Makes an editor. Give it a `parent`, or put its `dom` into the page yourself. */
  constructor(config: EditorViewConfig = {}) {
    super();
    const { parent, scrollTo } = config;
    const state = config.state ?? EditorState.create(config);
    this.currentRoot = config.root ?? (parent && rootOf(parent)) ?? document;
    this.frame = new Frame(this, this.currentRoot.ownerDocument ?? (this.currentRoot as Document));
    this.dom = this.frame.outer;
    this.scrollDOM = this.frame.scroller;
    this.contentDOM = this.frame.content;
    viewsByElement.set(this.contentDOM, this);
    // Applications' end-to-end tests reach a view through these, which CodeMirror does not declare.
    Object.assign(this.contentDOM, { cmView: { view: this }, cmTile: { view: this } });
    this.dispatch = this.dispatch.bind(this);

    const target = scrollTo?.is(scrollEffect) ? scrollTo.value.clip(state) : null;
    this.updates = new UpdateCycle(this, config);
    this.layout = new Layout(state, UNMEASURED, this.geometry.guessVisible(), target);
    this.observer = new DOMObserver(this);
    this.inputState = new Input(this);
    this.watchers = new Watchers(this);
    parent?.appendChild(this.dom);
    this.updates.start();
  }

  /** The current state. */
  get state(): EditorState {
    return this.layout.state;
  }

  /** The range of the document that is drawn: what is in view, and a margin. */
  get viewport(): { from: number; to: number } {
    return this.layout.viewport;
  }

  /** The parts of the viewport that are shown: without what is folded, or far along a long line. */
  get visibleRanges(): readonly { from: number; to: number }[] {
    return this.layout.visibleRanges;
  }

  /** Whether any of the editor can be seen. */
  get inView(): boolean {
    return this.geometry.inView;
  }

  /** Whether an input method is composing text, and has changed the document. */
  get composing(): boolean {
    return this.inputState.composing > 0;
  }

  /** Whether a composition is open. On Android that is so whenever the cursor is in a word. */
  get compositionStarted(): boolean {
    return this.inputState.composing >= 0;
  }

  /** The document or shadow root that the editor is in. */
  get root(): DocumentOrShadowRoot {
    return this.currentRoot;
  }

  /** @internal */
  get win(): Window & typeof globalThis {
    return this.dom.ownerDocument.defaultView ?? window;
  }

  /** Not declared by CodeMirror, but read by extensions. @internal */
  get viewState(): Layout {
    return this.layout;
  }

  /** Not declared by CodeMirror, but read by extensions. @internal */
  get updateState(): Phase {
    return this.updates.phase;
  }

  /**
   * Applies a transaction. The method is bound to its view. Called during an update, it takes effect right after
   * that, with its positions mapped through whatever came first.
   */
  dispatch(tr: Transaction): void;
  /** Applies transactions, each of which starts where the last one ended, in one update. */
  dispatch(trs: readonly Transaction[]): void;
  /** Applies the one transaction that `specs` describe together. */
  dispatch(...specs: TransactionSpec[]): void;
  dispatch(...input: (Transaction | readonly Transaction[] | TransactionSpec)[]): void {
    this.updates.dispatch(input);
  }

  /** Shows the outcome of `transactions`. This is what `dispatch` does unless the view was told otherwise. */
  update(transactions: readonly Transaction[]): void {
    this.updates.update(transactions);
  }

  /** Shows a state that does not follow from the current one. All plugins start again. */
  setState(newState: EditorState): void {
    this.updates.setState(newState);
  }

  /** The classes through which the active themes apply. */
  get themeClasses(): string {
    return themeClasses(this.state);
  }

  /** Has the layout measured in the next frame, with `request` taking part. */
  requestMeasure<T>(request?: MeasureRequest<T>): void {
    this.measures.request(request);
  }

  /** Measures at once. Not declared by CodeMirror, but called by extensions. @internal */
  measure(): void {
    this.measures.invalidate();
    this.measures.run();
  }

  /** The value of a plugin; null if the editor does not have it, or it has thrown. */
  plugin<T extends PluginValue>(plugin: ViewPlugin<T, any>): T | null {
    return this.plugins.value(plugin);
  }

  /** The screen position of the top of the first line. */
  get documentTop(): number {
    return this.contentDOM.getBoundingClientRect().top + this.geometry.padding.top;
  }

  /** The padding above and below the document. */
  get documentPadding(): { top: number; bottom: number } {
    return this.geometry.padding;
  }

  /** How CSS transforms scale the editor horizontally. */
  get scaleX(): number {
    return this.geometry.scale.x;
  }

  /** How CSS transforms scale the editor vertically. */
  get scaleY(): number {
    return this.geometry.scale.y;
  }

  /** The line of text or block widget that is `height` pixels below `documentTop`. */
  elementAtHeight(height: number): BlockInfo {
    this.measures.settle();
    return this.layout.blockAtHeight(height);
  }

  /** The line block that is `height` pixels below `documentTop`. */
  lineBlockAtHeight(height: number): BlockInfo {
    this.measures.settle();
    return this.layout.lineAtHeight(height);
  }

  /** The line blocks of the viewport. */
  get viewportLineBlocks(): BlockInfo[] {
    return this.layout.viewportLines;
  }

  /** The line block at `pos`: all between two line breaks that are not hidden, block widgets included. */
  lineBlockAt(pos: number): BlockInfo {
    return this.layout.lineAt(pos);
  }

  /** The height of the document with its padding. */
  get contentHeight(): number {
    const { top, bottom } = this.geometry.padding;
    return this.layout.height + top + bottom;
  }

  /**
   * The cursor one character further, in the order in which the line is shown. `by` gets that character, and
   * returns a test for passing further ones.
   */
  moveByChar(
    start: SelectionRange,
    forward: boolean,
    by?: (initial: string) => (next: string) => boolean,
  ): SelectionRange {
    return moveByChar(this, start, forward, by);
  }

  /** The cursor past the next word, or run of punctuation. */
  moveByGroup(start: SelectionRange, forward: boolean): SelectionRange {
    return moveByGroup(this, start, forward);
  }

  /** The cursor at the visual start or end of `line`. */
  visualLineSide(line: Line, end: boolean): SelectionRange {
    return lineSide(line, end);
  }

  /** The cursor at the end or start of the line; with `includeWrap`, of the row of a wrapped line. */
  moveToLineBoundary(start: SelectionRange, forward: boolean, includeWrap = true): SelectionRange {
    return moveToLineBoundary(this, start, forward, includeWrap);
  }

  /** The cursor a row, or `distance` pixels, down or up. It keeps its goal column. */
  moveVertically(start: SelectionRange, forward: boolean, distance?: number): SelectionRange {
    return moveVertically(this, start, forward, distance);
  }

  /** The place in the DOM that shows `pos`. Outside `visibleRanges` that is beside a filler. */
  domAtPos(pos: number, side: -1 | 1 = 1): { node: Node; offset: number } {
    const { length } = this.state.doc;
    if (!(pos >= 0 && pos <= length))
      throw new RangeError(`Position ${pos} is outside a document of length ${length}`);
    return domAtPos(this.content.blocks, pos, side, true);
  }

  /** The position that a place in the content shows. For a node outside the content, the nearer end. */
  posAtDOM(node: Node, offset = 0): number {
    return posAtDOM(this.contentDOM, this.state.doc.length, { node, offset });
  }

  /** The position nearest to a point on the screen; estimated if that part is not drawn. */
  posAtCoords(coords: { x: number; y: number }, precise: false): number;
  /** The position nearest to a point on the screen; null if that part is not drawn. */
  posAtCoords(coords: { x: number; y: number }): number | null;
  posAtCoords(coords: { x: number; y: number }, precise = true): number | null {
    return this.posAndSideAtCoords(coords, precise as false)?.pos ?? null;
  }

  /** As `posAtCoords`, with the side of the position on which the point lies. */
  posAndSideAtCoords(coords: { x: number; y: number }, precise: false): { pos: number; assoc: -1 | 1 };
  /** As `posAtCoords`, with the side of the position on which the point lies. */
  posAndSideAtCoords(coords: { x: number; y: number }): { pos: number; assoc: -1 | 1 } | null;
  posAndSideAtCoords(
    coords: { x: number; y: number },
    precise = true,
  ): { pos: number; assoc: -1 | 1 } | null {
    this.measures.settle();
    return hitTest(this, coords, precise);
  }

  /** Where `pos` is on the screen, going by what is before (-1) or after it; null if it is not drawn. */
  coordsAtPos(pos: number, side: -1 | 1 = 1): Rect | null {
    this.measures.settle();
    return coordsAtPos(this, pos, side);
  }

  /** The box of the character after `pos`; null if no such character is drawn. */
  coordsForChar(pos: number): Rect | null {
    this.measures.settle();
    return coordsForChar(this, pos);
  }

  /** The average width of a character of ordinary text. */
  get defaultCharacterWidth(): number {
    return this.layout.metrics.charWidth;
  }

  /** The height of a row of ordinary text. */
  get defaultLineHeight(): number {
    return this.layout.metrics.lineHeight;
  }

  /** The CSS direction of the content. */
  get textDirection(): Direction {
    return this.geometry.direction;
  }

  /** The direction of the line at `pos`, which differs from `textDirection` only with `perLineTextDirection`. */
  textDirectionAt(pos: number): Direction {
    if (this.state.facet(perLineTextDirection)) this.measures.settle();
    return directionAt(this, pos);
  }

  /** Whether lines wrap. */
  get lineWrapping(): boolean {
    return this.geometry.wraps;
  }

  /** The stretches of `line` that run one way, in the order shown, from the side where its text starts. */
  bidiSpans(line: Line): readonly BidiSpan[] {
    return bidiSpans(this, line);
  }

  /** Whether keys go to the editor's content. */
  get hasFocus(): boolean {
    return this.inputState.focus.held;
  }

  /** Gives the editor the focus, without scrolling. */
  focus(): void {
    this.contentDOM.focus({ preventScroll: true });
    this.inputState.focus.gainedAt = -Infinity;
    this.observer.selection.write();
  }

  /** Tells the editor that its element has been moved to another document or shadow root. */
  setRoot(root: Document | ShadowRoot): void {
    if (root === this.currentRoot) return;
    this.currentRoot = root;
    this.frame.sync();
    this.watchers.connect();
    this.measures.reschedule();
  }

  /** Takes the editor off the page, and stops its plugins. */
  destroy(): void {
    if (this.destroyed) return;
    this.destroyed = true;
    this.measures.cancel();
    this.watchers.disconnect();
    this.observer.destroy();
    this.inputState.destroy();
    this.frame.destroy();
    this.plugins.destroy();
    this.content.clear();
    this.dom.remove();
  }

  /** An effect that restores the present scroll position of `scrollDOM`. */
  scrollSnapshot(): StateEffect<ScrollTarget> {
    const { scrollTop, scrollLeft } = this.scrollDOM;
    const height = scrollTop * this.scaleY;
    const line = this.layout.lineAtHeight(height);
    return scrollEffect.of(
      new ScrollTarget(
        EditorSelection.cursor(line.from),
        "start",
        "start",
        line.top - height,
        scrollLeft,
        true,
      ),
    );
  }

  /**
   * Lets Tab move the focus, whatever is bound to it. Toggles without an argument; a number switches it on for
   * that many milliseconds, or until another key is pressed.
   */
  setTabFocusMode(to?: boolean | number): void {
    this.inputState.keys.setTabFocusMode(to);
  }

  /** The editor that `dom` is or holds, or whose content it is a part of. */
  static findFromDOM(dom: HTMLElement): EditorView | null {
    const content = viewsByElement.has(dom)
      ? dom
      : (dom.querySelector(".cm-content") ?? dom.closest(".cm-content"));
    return (content && viewsByElement.get(content)) ?? null;
  }
}
