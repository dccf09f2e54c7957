import { addClass, element } from "../display/dom";
import { initialize, type Place } from "../create";
import { Editor } from "../editor";
import { Line } from "../model/line";
import { Pos, type Position } from "../model/pos";
import { SearchCursor } from "../v2/search-cursor";
import { connect, keysFor } from "./behavior";
import { type Config, pageConfig } from "./config";
import { modeForFiles, modeForParser } from "./parsers";

/** What the methods that take a line handle throw for one that is not in the document. */
export const InvalidLineHandle = { toString: (): string => "CodeMirror.InvalidLineHandle" };

/** An editor with the API of CodeMirror 1. Lines count from 1. */
export class Editor1 {
  /** Its options. */
  readonly options: Config;
  /** The outer element. */
  readonly wrapping = element("CodeMirror-wrapping");
  /** The element that stands where the frame was. */
  readonly frame: HTMLElement;
  /** The window that the editor is in. */
  readonly win: Window;
  /** The editor beneath, with the API of version 5. */
  readonly cm: Editor = new Editor();
  /** What `grabKeys` was given. @internal */
  grab: { callback(event: KeyboardEvent): void; filter?: (keyCode: number) => boolean } | null = null;

  constructor(place: Place, given?: Partial<Config> | null) {
    const options = (this.options = { ...pageConfig(), ...given });
    const mode = options.mode ?? modeForFiles(options.parserfile, options.parserConfig);
    const dynamic = options.height === "dynamic";
    Object.assign(this.wrapping.style, { width: options.width, height: dynamic ? "" : options.height });
    if (typeof place === "function") place(this.wrapping);
    else place?.appendChild(this.wrapping);
    initialize(this.cm, this.wrapping, {
      value: options.content ?? "",
      mode,
      extensions: options.extensions,
      lineWrapping: options.textWrapping,
      lineNumbers: options.lineNumbers,
      firstLineNumber: options.firstLineNumber,
      readOnly: options.readOnly,
      spellcheck: !options.disableSpellcheck,
      indentUnit: options.indentUnit,
      electricChars: options.electricChars,
      historyEventDelay: options.undoDelay,
      extraKeys: keysFor(this),
    });
    this.frame = this.cm.getWrapperElement();
    this.win = this.frame.ownerDocument.defaultView!;
    addClass(this.frame, options.iframeClass ?? "");
    addClass(this.cm.getGutterElement(), "CodeMirror-line-numbers");
    if (dynamic) this.cm.getScrollerElement().style.minHeight = `${options.minHeight}px`;
    this.cm.setSize(null, dynamic ? "auto" : "100%");
    if (options.reindentOnLoad) {
      this.reindent();
      this.clearHistory();
    }
    connect(this);
    // The frame took a while to load, so programs expect to have the editor in a variable by then.
    setTimeout(() => (options.initCallback ?? options.onLoad)?.(this));
  }

  /** The text. */
  getCode(): string {
    return this.cm.getValue();
  }

  /** Replaces the text, and clears the history. */
  setCode(text: string): void {
    this.cm.setValue(text);
    this.clearHistory();
  }

  /** Gives the editor the focus. */
  focus(): void {
    this.cm.focus();
  }

  /** The selected text. */
  selection(): string {
    return this.cm.getSelection();
  }

  /** Replaces the selection, and selects the new text. */
  replaceSelection(text: string): void {
    this.cm.replaceSelection(text, "around", "replace");
  }

  /** Indents every line. */
  reindent(): void {
    const { cm } = this;
    cm.operation(() => {
      for (let line = 0; line < cm.lineCount(); line++) cm.indentLine(line, "smart");
    });
  }

  /** Indents the selected lines. */
  reindentSelection(): void {
    this.cm.indentSelection("smart");
  }

  /** A cursor for the matches of `text`, from the start or from the cursor. By default only capitals make case matter. */
  getSearchCursor(text: string | RegExp, atCursor?: boolean, caseFold?: boolean): SearchCursor {
    return new SearchCursor(this.cm.doc, text, atCursor ? this.cm.getCursor("to") : null, caseFold);
  }

  /** Undoes one edit. */
  undo(): void {
    this.cm.undo();
  }

  /** Redoes one edit. */
  redo(): void {
    this.cm.redo();
  }

  /** How many edits can be undone and redone. */
  historySize(): { undo: number; redo: number } {
    return this.cm.historySize();
  }

  /** Forgets all edits. */
  clearHistory(): void {
    this.cm.clearHistory();
  }

  /** Sends keys to `callback` instead of the editor: all, or those whose code passes `filter`. */
  grabKeys(callback: (event: KeyboardEvent) => void, filter?: (keyCode: number) => boolean): void {
    this.grab = { callback, filter };
  }

  /** Ends `grabKeys`. */
  ungrabKeys(): void {
    this.grab = null;
  }

  /** Changes the language, to that of a stock parser such as `"CSSParser"`. */
  setParser(name: string, config?: object | null): void {
    this.cm.setOption("mode", modeForParser(name, config ?? this.options.parserConfig));
  }

  /** Does nothing but keep the names: with no frame, the page's own style sheets apply. */
  setStylesheet(names: string | string[]): void {
    this.options.stylesheet = names;
  }

  /** Changes the `undoDepth` option. */
  setUndoDepth(depth: number): void {
    this.options.undoDepth = depth;
  }

  /** Changes the `tabMode` option. */
  setTabMode(mode: Config["tabMode"]): void {
    this.options.tabMode = mode;
    this.cm.setOption("extraKeys", keysFor(this));
  }

  /** Changes the `enterMode` option. */
  setEnterMode(mode: Config["enterMode"]): void {
    this.options.enterMode = mode;
  }

  /** Switches the browser's spelling check. */
  setSpellCheck(on: boolean): void {
    this.options.disableSpellcheck = !on;
    this.cm.setOption("spellcheck", on);
  }

  /** Switches the wrapping of lines. */
  setTextWrapping(on: boolean): void {
    this.cm.setOption("lineWrapping", (this.options.textWrapping = on));
  }

  /** Switches the line numbers. */
  setLineNumbers(on: boolean): void {
    this.cm.setOption("lineNumbers", (this.options.lineNumbers = on));
  }

  /** Changes the width of a level of indentation. */
  setIndentUnit(spaces: number): void {
    this.cm.setOption("indentUnit", (this.options.indentUnit = spaces));
  }

  /** The place of the selection's start, or else its end, on the page. */
  cursorCoords(start = true): { x: number; y: number; yBot: number } {
    const { left, top, bottom } = this.cm.cursorCoords(Boolean(start));
    return { x: left, y: top, yBot: bottom };
  }

  /** The selection's start, or else its end, as a line handle and an offset. */
  cursorPosition(start = true): { line: Line; character: number } {
    const { line, ch } = this.cm.getCursor(Boolean(start));
    return { line: this.cm.getLineHandle(line)!, character: ch };
  }

  /** The line that the cursor is on. */
  cursorLine(): Line {
    return this.cursorPosition().line;
  }

  /** The first line. */
  firstLine(): Line {
    return this.cm.getLineHandle(0)!;
  }

  /** The last line. */
  lastLine(): Line {
    return this.cm.getLineHandle(this.cm.lastLine())!;
  }

  /** The line with this number, or false. */
  nthLine(number: number): Line | false {
    return this.cm.getLineHandle(number - 1) ?? false;
  }

  /** The line below, or false. */
  nextLine(line: Line): Line | false {
    return this.nthLine(this.lineNumber(line) + 1);
  }

  /** The line above, or false. */
  prevLine(line: Line): Line | false {
    return this.nthLine(this.lineNumber(line) - 1);
  }

  /** The number of a line. */
  lineNumber(line: Line): number {
    if (!(line instanceof Line) || line.parent?.doc !== this.cm.doc) throw InvalidLineHandle;
    return line.lineNo()! + 1;
  }

  /** The text of a line. */
  lineContent(line: Line): string {
    return this.cm.getLine(this.lineNumber(line) - 1)!;
  }

  /** Replaces the text of a line. */
  setLineContent(line: Line, text: string): void {
    this.cm.replaceRange(text, this.posIn(line, 0), this.posIn(line, null));
  }

  /** Deletes a line, with its line break. */
  removeLine(line: Line): void {
    const previous = !this.nextLine(line) && this.prevLine(line);
    this.cm.replaceRange(
      "",
      previous ? this.posIn(previous, null) : this.posIn(line, 0),
      new Pos(this.lineNumber(line), 0),
    );
  }

  /** Inserts text at an offset into a line, or at its `"end"`. */
  insertIntoLine(line: Line, offset: number | "end", text: string): void {
    this.cm.replaceRange(text, this.posIn(line, offset === "end" ? null : offset));
  }

  /** Puts the cursor at the start of a line, given by its handle or number. */
  jumpToLine(line: Line | number): void {
    this.cm.setCursor(typeof line === "number" ? new Pos(line - 1, 0) : this.posIn(line, 0));
    this.focus();
  }

  /** Selects a range; without an end, places the cursor. */
  selectLines(startLine: Line, startOffset: number, endLine?: Line, endOffset?: number): void {
    const start = this.posIn(startLine, startOffset);
    this.cm.setSelection(start, endLine === undefined ? start : this.posIn(endLine, endOffset));
  }

  private posIn(line: Line, ch: number | null | undefined): Position {
    return new Pos(this.lineNumber(line) - 1, ch);
  }
}
