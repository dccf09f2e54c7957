import { element } from "../display/dom";
import type { Box, CoordSystem } from "../display/geometry";
import { Editor } from "../editor";
import type { Line } from "../model/line";
import type { LineRef } from "../model/line-data";
import type { TextMarker } from "../model/marker";
import { Pos, type Position } from "../model/pos";
import type { Token } from "../modes/queries";
import { showBrackets } from "./brackets";
import { MARKER_GUTTER } from "./options";
import { SearchCursor } from "./search-cursor";

interface LineMarker {
  readonly text: string | null | undefined;
  readonly className: string | null | undefined;
  /** The line number that its element was made for. */
  label?: number;
}

type Coords = Box & { x: number; y: number; yBot: number };

const markers = new WeakMap<Line, LineMarker>();
const hidingMarks = new WeakMap<Line, TextMarker>();
const NUMBER_GUTTER = "CodeMirror-linenumbers";

function withOldNames(box: Box): Coords {
  return { ...box, x: box.left, y: box.top, yBot: box.bottom };
}

function handleOf(cm: Editor, line: LineRef): Line | null {
  return typeof line === "number" ? cm.getLineHandle(cm.doc.clipLine(line))! : line.parent && line;
}

/** A marker's text is HTML, by version 2's definition. */
function drawMarker(cm: Editor, line: Line, marker: LineMarker): void {
  marker.label = line.lineNo()! + cm.options.firstLineNumber;
  const dom = element(`CodeMirror-gutter-text CodeMirror-linenumber ${marker.className ?? ""}`.trim());
  dom.innerHTML = (marker.text || (cm.options.lineNumbers ? "%N%" : "&nbsp;")).replaceAll(
    "%N%",
    String(marker.label),
  );
  for (const gutter of [NUMBER_GUTTER, MARKER_GUTTER]) cm.setGutterMarker(line, gutter, dom);
}

function renumberMarkers(cm: Editor): void {
  for (const line of cm.doc.handles.within()) {
    const marker = markers.get(line);
    if (marker && marker.label !== line.lineNo()! + cm.options.firstLineNumber) drawMarker(cm, line, marker);
  }
}

/** An editor with the methods of CodeMirror 2. Those of version 5 that do not clash with them work too. */
export class Editor2 extends Editor {
  /** Leaves the new text selected, unless `collapse` is `"start"` or `"end"`. */
  replaceSelection = (text: string, collapse?: string | null, origin?: string): void =>
    this.doc.replaceSelection(text, collapse ?? (origin ? null : "around"), origin);

  /** Returns a function that removes the mark, and has its `clear` and `find`. With options, this is version 5's method. */
  markText = (from: Position, to: Position, className?: any): any => {
    if (typeof className !== "string") return this.doc.markText(from, to, className);
    const mark = this.doc.markText(from, to, { className });
    const clear = (): void => mark.clear();
    return Object.assign(clear, { clear, find: () => mark.find() ?? { from: null, to: null } });
  };

  /** Has `markerText`, `markerClass`, `lineClass` and `bgClass` too. */
  lineInfo = (line: LineRef): any => {
    const info = this.doc.lineInfo(line);
    const marker = info && markers.get(info.handle);
    return (
      info && { ...info, markerText: marker?.text, markerClass: marker?.className, lineClass: info.textClass }
    );
  };

  /** The place of the selection's start, or else its end, on the page: `{x, y, yBot}`. */
  cursorCoords(start?: boolean | Position | null, system?: CoordSystem): Coords {
    return withOldNames(super.cursorCoords(start, system));
  }

  /** As `cursorCoords`, for any position. */
  charCoords(pos: Position, system?: CoordSystem): Coords {
    return withOldNames(super.charCoords(pos, system));
  }

  /** The position at `{x, y}` on the page. */
  coordsChar(point: { x?: number; y?: number; left?: number; top?: number }, system?: CoordSystem): Position {
    return super.coordsChar({ left: point.x ?? point.left!, top: point.y ?? point.top! }, system);
  }

  /** The position at an offset into the text. */
  coordsFromIndex(index: number): Position {
    return this.posFromIndex(index);
  }

  /** The token before `pos`, with its style as `className`. */
  getTokenAt(pos: Position, precise?: boolean): Token & { className: string | null } {
    const token = super.getTokenAt(pos, precise);
    return { ...token, className: token.type };
  }

  /** A cursor for the matches of `query`. A string in lower case matches either case, unless `caseFold` is false. */
  getSearchCursor(
    query: string | RegExp,
    start?: Position | null,
    caseFold?: boolean | { caseFold?: boolean },
  ): SearchCursor {
    return new SearchCursor(
      this.doc,
      query,
      start,
      typeof caseFold === "object" ? caseFold?.caseFold : caseFold,
    );
  }

  /** Highlights the bracket at the cursor and its partner for a moment. */
  matchBrackets(): void {
    showBrackets(this, true);
  }

  /** Replaces the text of a line. */
  setLine(line: number, text: string): void {
    if (this.doc.hasLine(line)) this.replaceRange(text, new Pos(line, 0), new Pos(line, null));
  }

  /** Deletes a line, with its line break. */
  removeLine(line: number): void {
    if (this.doc.hasLine(line)) this.replaceRange("", new Pos(line, 0), new Pos(line + 1, 0));
  }

  /** Shows `text`, which is HTML, in the gutter instead of the line's number. `%N%` stands for that number. */
  setMarker(line: LineRef, text?: string | null, className?: string | null): Line | null {
    const handle = handleOf(this, line);
    if (!handle) return null;
    const marker = { text, className };
    markers.set(handle, marker);
    this.off("change", renumberMarkers);
    this.on("change", renumberMarkers);
    this.operation(() => drawMarker(this, handle, marker));
    return handle;
  }

  /** Removes what `setMarker` has put beside a line. */
  clearMarker(line: LineRef): void {
    const handle = handleOf(this, line);
    if (handle && markers.delete(handle))
      for (const gutter of [NUMBER_GUTTER, MARKER_GUTTER]) this.setGutterMarker(handle, gutter, null);
  }

  /** Sets the class of a line's text, and that of its background; null clears them. */
  setLineClass(line: LineRef, className?: string | null, backgroundClass?: string | null): Line | null {
    const handle = handleOf(this, line);
    if (!handle) return null;
    this.operation(() => {
      for (const [where, name] of Object.entries({ text: className, background: backgroundClass })) {
        this.removeLineClass(handle, where);
        if (name) this.addLineClass(handle, where, name);
      }
    });
    return handle;
  }

  /** Takes a line out of the display, but not out of the text. */
  hideLine(line: LineRef): Line | null {
    const handle = handleOf(this, line);
    if (!handle || hidingMarks.get(handle)?.span()) return handle;
    const number = handle.lineNo()!;
    const options = { collapsed: true, inclusiveLeft: true, inclusiveRight: true, clearWhenEmpty: false };
    hidingMarks.set(handle, this.doc.markText(new Pos(number, 0), new Pos(number, null), options));
    return handle;
  }

  /** Shows a hidden line again. */
  showLine(line: LineRef): Line | null {
    const handle = handleOf(this, line);
    if (handle) hidingMarks.get(handle)?.clear();
    return handle;
  }
}
