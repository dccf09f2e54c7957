import type { EditorView } from "@quoin/view";
import type { Display } from "./display/display";
import { type Box, boxRound, type CoordSystem } from "./display/geometry";
import type { ScrollInfo } from "./display/scrollbars";
import { commands } from "./editing/commands";
import { findPosH, findWordAt, type Unit } from "./editing/horizontal";
import { type IndentHow, indentLine, indentSelection, triggerElectric } from "./editing/indent";
import { deleteH, findPosV, moveH, moveV, repeatMotion } from "./editing/motion";
import { type KeyMap, resolveKeyMap } from "./input/key-maps";
import { keyDown, keyPress, keyUp } from "./input/keys";
import { mouseDown } from "./input/mouse";
import type { Doc } from "./model/doc";
import { claimed, Emitter, signal } from "./model/events";
import type { LineRef } from "./model/line-data";
import { endOperation, operate, type Operation, signalLater, startOperation } from "./model/operation";
import { Pos, type Position } from "./model/pos";
import type { Range } from "./model/selection";
import type { Overlay } from "./modes/highlighter";
import type { Mode, ModeSpec } from "./modes/mode";
import { lineTokens, modeAt, type Token, tokenAt, tokenTypeAt } from "./modes/queries";
import { getMode, helpersFor } from "./modes/registry";
import { loadMode, optionHandlers, type Options } from "./options";

/** What an editor is in the middle of. Addons keep their own data here too. */
export interface EditorStatus {
  keyMaps: KeyMap[];
  overlays: Overlay[];
  modeGen: number;
  overwrite: boolean;
  focused: boolean;
  /** Set while a key's command runs in a read-only editor. */
  suppressEdits: boolean;
  selectingText: boolean;
  draggingText: false | { copy: boolean };
  /** The strokes so far of a longer binding. */
  keySeq: string | null;
  specialChars: RegExp;
  [addon: string]: any;
}

/** The methods that an editor passes on to its document. */
export const DOC_METHODS =
  `getValue setValue getRange replaceRange getLine lineCount firstLine lastLine clipPos
  posFromIndex indexFromPos splitLines lineSeparator getLineHandle getLineNumber getLineHandleVisualStart eachLine
  getCursor listSelections somethingSelected setCursor setSelection setSelections addSelection extendSelection
  extendSelections extendSelectionsBy setExtending getExtending getSelection getSelections replaceSelection
  replaceSelections undo redo undoSelection redoSelection historySize clearHistory getHistory setHistory markClean
  changeGeneration isClean markText setBookmark findMarksAt findMarks getAllMarks setGutterMarker clearGutter
  addLineClass removeLineClass lineInfo addLineWidget removeLineWidget linkedDoc unlinkDoc iterLinkedDocs getMode
  setDirection`.split(/\s+/);

type MethodsOf<T> = { [Name in keyof T as T[Name] extends (...args: any[]) => any ? Name : never]: T[Name] };

const WithDocMethods = class extends Emitter {} as new () => Omit<
  MethodsOf<Doc>,
  "copy" | "getEditor" | "iter"
>;
for (const name of DOC_METHODS)
  WithDocMethods.prototype[name] = function (this: Editor, ...args: unknown[]) {
    return (this.doc as any)[name](...args);
  };

/** An editor. `CodeMirror` makes them; the manual of CodeMirror 5 describes each method. */
export class Editor extends WithDocMethods {
  /** Its options. Change them with `setOption`. */
  declare options: Options;
  /** The document that it shows. */
  declare doc: Doc;
  /** What it is in the middle of. */
  declare state: EditorStatus;
  /** Its elements. */
  declare display: Display;
  /** The operation that is open. */
  declare curOp: Operation | null;
  /** Whatever `defineExtension` has added. */
  [extension: string]: any;

  /** The Quoin view that draws the editor. What is dispatched to it changes the editor's document. */
  get view(): EditorView {
    this.display.bridge.sync();
    return this.display.view;
  }

  /** Runs `work`, and draws and reports all that it does in one go. */
  operation<T>(work: () => T): T {
    return operate(this, work);
  }

  /** Opens an operation that lasts until `endOperation`. */
  startOperation(): void {
    if (!this.curOp) startOperation(this);
  }

  /** Ends the operation that `startOperation` has opened. */
  endOperation(): void {
    endOperation(this);
  }

  /** The value of an option. */
  getOption(name: string): any {
    return this.options[name];
  }

  /** Changes an option. */
  setOption(name: string, value: any): void {
    const old = this.options[name];
    // eslint-disable-next-line eqeqeq -- programs count on null and undefined, or 0 and false, being no change
    if (old == value && name !== "mode") return;
    this.options[name] = value;
    if (Object.hasOwn(optionHandlers, name)) this.operation(() => optionHandlers[name](this, value, old));
    signal(this, "optionChange", this, name);
  }

  /** Translates `text` by the `phrases` option. */
  phrase(text: string): string {
    const { phrases } = this.options;
    return phrases && Object.hasOwn(phrases, text) ? phrases[text] : text;
  }

  /** The document that it shows. */
  getDoc(): Doc {
    return this.doc;
  }

  /** Shows another document, and returns the one before. */
  swapDoc(doc: Doc): Doc {
    const old = this.doc;
    if (doc.cm && doc !== old) throw new Error("This document is already in use.");
    return this.operation(() => {
      const { display } = this;
      const { length } = old.content;
      old.cm = null;
      attachDoc(this, doc);
      display.edited(null, { from: 0, to: length, insert: doc.content }, length);
      display.reconfigure();
      display.refresh();
      this.scrollTo(doc.scrollLeft, doc.scrollTop);
      signalLater(this, "swapDoc", this, old);
      return old;
    });
  }

  /** Gives it the focus. */
  focus(): void {
    if (this.options.readOnly !== "nocursor") this.view.focus();
  }

  /** Whether it has the focus. */
  hasFocus(): boolean {
    const { lineDiv } = this.display;
    return (lineDiv.getRootNode() as Document).activeElement === lineDiv;
  }

  /** Whether the user is kept from editing. */
  isReadOnly(): boolean {
    return Boolean(this.options.readOnly || this.doc.cantEdit);
  }

  /** Switches between inserting and overwriting. */
  toggleOverwrite(value?: boolean | null): void {
    if (value != null && Boolean(value) === this.state.overwrite) return;
    this.state.overwrite = !this.state.overwrite;
    this.display.cursorDiv.classList.toggle("CodeMirror-overwrite", this.state.overwrite);
    signal(this, "overwriteToggle", this, this.state.overwrite);
  }

  /** Adds a key map that goes before the options' and, unless `bottom`, before others added so. */
  addKeyMap(map: string | KeyMap, bottom?: boolean): void {
    this.state.keyMaps[bottom ? "push" : "unshift"](resolveKeyMap(map)!);
  }

  /** Removes an added key map, given as such or by its `name`. */
  removeKeyMap(map: string | KeyMap): true | undefined {
    const index = this.state.keyMaps.findIndex((other) => other === map || other.name === map);
    if (index < 0) return undefined;
    this.state.keyMaps.splice(index, 1);
    return true;
  }

  /** Runs one of `CodeMirror.commands`. */
  execCommand(name: string): unknown {
    return Object.hasOwn(commands, name) ? commands[name](this) : undefined;
  }

  /** Handles a `keydown` event as its own, and takes the focus unless a handler has moved that. */
  triggerOnKeyDown(event: KeyboardEvent): void {
    const root = this.display.wrapper.getRootNode() as Document;
    const { activeElement } = root;
    this.operation(() => claimed(this, event, "keydown") || keyDown(this, event));
    if (root.activeElement === activeElement) this.display.takeFocus();
  }

  /** Handles a `keypress` event as its own. */
  triggerOnKeyPress(event: KeyboardEvent): void {
    this.operation(() => keyPress(this, event));
  }

  /** Handles a `keyup` event as its own. */
  triggerOnKeyUp(event: KeyboardEvent): void {
    keyUp(this, event);
  }

  /** Handles a `mousedown` event as its own. */
  triggerOnMouseDown(event: MouseEvent): void {
    this.operation(() => mouseDown(this, event));
  }

  /** Indents the cursor's line if typing `text` would. */
  triggerElectric(text: string): void {
    this.operation(() => triggerElectric(this, text));
  }

  /** Adds a stateless mode, whose styles go on top of the others. */
  addOverlay(spec: ModeSpec | Mode, options?: { opaque?: boolean; priority?: number }): void {
    const mode = (spec as Mode).token ? (spec as Mode) : getMode(this.options, spec);
    if (mode.startState) throw new Error("Overlays may not be stateful.");
    const overlay = {
      mode,
      modeSpec: spec,
      opaque: Boolean(options?.opaque),
      priority: options?.priority || 0,
    };
    setOverlays(
      this,
      [...this.state.overlays, overlay].sort((a, b) => a.priority - b.priority),
    );
  }

  /** Removes an overlay, given as it was added or by its name. */
  removeOverlay(spec: ModeSpec | Mode): void {
    const { overlays } = this.state;
    const index = overlays.findIndex(
      ({ modeSpec }) => modeSpec === spec || (typeof spec === "string" && modeSpec.name === spec),
    );
    if (index >= 0) setOverlays(this, overlays.toSpliced(index, 1));
  }

  /** The token before `pos`. Unless `precise`, the state may be a guess where highlighting has yet to arrive. */
  getTokenAt(pos: Position, precise?: boolean): Token {
    return tokenAt(this.doc, this.clipPos(pos), precise);
  }

  /** All tokens of a line. */
  getLineTokens(line: number, precise?: boolean): Token[] {
    return lineTokens(this.doc, this.doc.clipLine(line), precise);
  }

  /** The style of the token before `pos`. */
  getTokenTypeAt(pos: Position): string | null | undefined {
    return tokenTypeAt(this.doc, this.clipPos(pos));
  }

  /** The innermost mode at `pos`. */
  getModeAt(pos: Position): Mode {
    return modeAt(this.doc, pos);
  }

  /** The mode's state at the end of a line; by default, of the last. */
  getStateAfter(line?: number | null, precise?: boolean): any {
    return this.doc.highlighter.stateBefore(this.doc.clipLine(line ?? this.lastLine()) + 1, precise);
  }

  /** The helpers of a type that apply at `pos`. */
  getHelpers(pos: Position, type: string): any[] {
    return helpersFor(this, () => this.getModeAt(pos), type);
  }

  /** The first of `getHelpers`. */
  getHelper(pos: Position, type: string): any {
    return this.getHelpers(pos, type)[0];
  }

  /** Indents a line: `"smart"`, `"prev"`, `"add"`, `"subtract"`, or by a number of columns. */
  indentLine(line: number, how?: IndentHow | boolean | null, eager?: boolean): void {
    const way =
      typeof how === "boolean"
        ? how
          ? "add"
          : "subtract"
        : (how ?? (this.options.smartIndent ? "smart" : "prev"));
    if (this.doc.hasLine(line)) this.operation(() => indentLine(this, line, way, Boolean(eager)));
  }

  /** Indents the selected lines, as `indentLine` does; by default, one unit more. */
  indentSelection(how?: IndentHow): void {
    this.operation(() => indentSelection(this, how ?? "add"));
  }

  /** The word, or run of spaces or punctuation, at `pos`. */
  findWordAt(pos: Position): Range {
    return findWordAt(this, this.clipPos(pos));
  }

  /** The position `amount` units from `start`: `"char"`, `"column"`, `"codepoint"`, `"word"` or `"group"`. */
  findPosH(start: Position, amount: number, unit: Unit, visually?: boolean): Position {
    return repeatMotion(this.clipPos(start), amount, (pos, direction) =>
      findPosH(this, pos, direction, unit, Boolean(visually)),
    );
  }

  /** The position `amount` times a `"line"` or `"page"` below `start`. */
  findPosV(start: Position, amount: number, unit: string, goalColumn?: number | null): Position {
    const from = this.clipPos(start);
    const left = goalColumn ?? this.display.geometry.cursorBox(from).left;
    return repeatMotion(from, amount, (pos, direction) => findPosV(this, pos, left, direction, unit));
  }

  /** Moves the cursors along the text. */
  moveH(direction: number, unit: Unit): void {
    this.operation(() => moveH(this, direction, unit));
  }

  /** Moves the cursors up (-1) or down. */
  moveV(direction: number, unit: string): void {
    this.operation(() => moveV(this, direction, unit));
  }

  /** Deletes the selection, or else a unit before (-1) or after each cursor. */
  deleteH(direction: number, unit: Unit): void {
    this.operation(() => deleteH(this, direction, unit));
  }

  /** The box of a cursor: at a position, at the selection's start (true) or end (false), or at its head. */
  cursorCoords(where?: boolean | Position | null, system?: CoordSystem): Box {
    const pos =
      where && typeof where === "object"
        ? this.clipPos(where)
        : this.getCursor(where == null ? null : Boolean(where));
    const { geometry } = this.display;
    return geometry.inSystem(geometry.cursorBox(pos), system);
  }

  /** The box of the character after `pos`. */
  charCoords(pos: Position, system?: CoordSystem): Box {
    const { geometry } = this.display;
    return geometry.inSystem(geometry.charBox(this.clipPos(pos)), system);
  }

  /** The position nearest to a point. */
  coordsChar({ left, top }: { left: number; top: number }, system?: CoordSystem): Position {
    const { geometry } = this.display;
    const { x, y } = geometry.offsetIn(system);
    return geometry.posAt(left - x, top - y);
  }

  /** The line at a height. */
  lineAtHeight(height: number, system?: CoordSystem): number {
    const { geometry } = this.display;
    return geometry.lineAt(height - geometry.offsetIn(system).y);
  }

  /** The top of a line. */
  heightAtLine(line: LineRef, system?: CoordSystem, includeWidgets?: boolean): number {
    const { geometry } = this.display;
    const top = geometry.topOf(
      typeof line === "number" ? line : (line.lineNo() ?? this.doc.first),
      includeWidgets,
    );
    return top + geometry.offsetIn(system).y;
  }

  /** The height of a row of ordinary text. */
  defaultTextHeight(): number {
    return this.display.geometry.textHeight();
  }

  /** The width of an `x`. */
  defaultCharWidth(): number {
    return this.display.geometry.charWidth();
  }

  /** The visible lines with `viewportMargin` more on each side; `to` is not among them. */
  getViewport(): { from: number; to: number } {
    return { from: this.display.viewFrom, to: this.display.viewTo };
  }

  /** `vertical` may be `"over"`, `"above"` or `"near"`, and `horizontal` `"left"`, `"middle"` or `"right"`. */
  addWidget(
    pos: Position,
    node: HTMLElement,
    scroll?: boolean,
    vertical?: string,
    horizontal?: string,
  ): void {
    const { sizer, wrapper } = this.display;
    const box = this.cursorCoords(pos, "local");
    node.style.position = "absolute";
    node.setAttribute("cm-ignore-events", "true");
    sizer.append(node);
    const { offsetWidth: width, offsetHeight: height } = node;
    const room = sizer.clientWidth - width;
    let { left, bottom: top } = box;
    if (vertical === "over") top = box.top;
    else if (vertical === "above" || vertical === "near") {
      const fitsBelow = top + height <= Math.max(wrapper.clientHeight, this.doc.height);
      if ((vertical === "above" || !fitsBelow) && box.top > height) top = box.top - height;
      left = Math.min(left, room);
    }
    left = { left: 0, middle: room / 2, right: room }[horizontal ?? ""] ?? left;
    Object.assign(node.style, { top: `${top}px`, left: `${left}px`, right: "" });
    if (scroll) this.scrollIntoView({ left, top, right: left + width, bottom: top + height });
  }

  /** Scrolls to a place in pixels. Null leaves a direction alone. */
  scrollTo(left?: number | null, top?: number | null): void {
    this.operation(() => this.display.scrolling.scrollTo(left, top));
  }

  /** The scroll position, and the sizes of the text and of what is shown of it. */
  getScrollInfo(): ScrollInfo {
    return this.display.scrollbars.scrollInfo();
  }

  /** Scrolls a position, a local box, a range of either, or the cursor into view. */
  scrollIntoView(
    what?: Position | Box | number | { from: Position | Box; to?: Position | Box | null } | null,
    margin?: number,
  ): void {
    const target = typeof what === "number" ? new Pos(what, 0) : (what ?? this.getCursor());
    const [from, to] = "from" in target ? [target.from, target.to ?? target.from] : [target, target];
    const room = margin ?? (what == null ? this.options.cursorScrollMargin : 0);
    const { scrolling } = this.display;
    this.operation(() => {
      if ("line" in from) scrolling.reveal({ from, to: to as Position }, room);
      else scrolling.revealBox(boxRound(from, to as Box, room));
    });
  }

  /** Sets the size, in pixels or as a CSS length. Null leaves a side alone. */
  setSize(width?: number | string | null, height?: number | string | null): void {
    const { style } = this.display.wrapper;
    const length = (size: number | string): string =>
      typeof size === "number" || /^\d+$/.test(size) ? `${size}px` : size;
    this.operation(() => {
      if (width != null) style.width = length(width);
      if (height != null) style.height = length(height);
      this.display.remeasure();
      signal(this, "refresh", this);
    });
  }

  /** Measures everything again. */
  refresh(): void {
    this.operation(() => {
      const { display, doc } = this;
      display.refresh();
      // An element that has been moved or hidden has lost its scroll position.
      if (
        !display.scroller.scrollTop &&
        !display.scroller.scrollLeft &&
        !this.curOp!.scrollToPos &&
        this.curOp!.scrollTop === null
      )
        this.scrollTo(doc.scrollLeft, doc.scrollTop);
      signal(this, "refresh", this);
    });
  }

  /** The editable element, whatever the `inputStyle`. */
  getInputField(): HTMLElement {
    return this.display.lineDiv;
  }

  /** The outer element. */
  getWrapperElement(): HTMLElement {
    return this.display.wrapper;
  }

  /** The element that scrolls. */
  getScrollerElement(): HTMLElement {
    return this.display.scroller;
  }

  /** The element that holds the gutters. */
  getGutterElement(): HTMLElement {
    return this.display.gutters;
  }
}

export function attachDoc(cm: Editor, doc: Doc): void {
  cm.doc = doc;
  doc.cm = cm;
  cm.options.mode = doc.modeOption;
  loadMode(cm);
  cm.display.structure.reset();
  cm.curOp!.selectionChanged = true;
}

function setOverlays(cm: Editor, overlays: Overlay[]): void {
  cm.state.overlays = overlays;
  cm.state.modeGen++;
  cm.doc.highlighter.overlaysChanged();
  cm.operation(() => cm.display.redrawLines());
}
