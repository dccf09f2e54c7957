import type { Direction } from "../geometry/bidi-span";
import type { WidgetType } from "./widget-type";

export interface MarkDecorationSpec {
  /** Whether text inserted at either end joins the mark. False by default. */
  inclusive?: boolean;
  /** `inclusive`, for the start alone. */
  inclusiveStart?: boolean;
  /** `inclusive`, for the end alone. */
  inclusiveEnd?: boolean;
  /** Attributes of the elements that hold the marked text. */
  attributes?: { [key: string]: string };
  /** A class for those elements. */
  class?: string;
  /** Their tag; `span` by default. Line ends and marks of lower precedence split a mark into several. */
  tagName?: string;
  /** The direction of the isolate, for marks in `EditorView.bidiIsolatedRanges`. Null takes it from the text. */
  bidiIsolate?: Direction | null;
  /** Anything else is kept, and can be read from the decoration's `spec`. */
  [other: string]: any;
}

export interface WidgetDecorationSpec {
  /** What to draw. */
  widget: WidgetType;
  /**
   * Positive puts the widget after a cursor at its position, anything else before. It also orders widgets at
   * one position, lowest first. From -10000 to 10000; 0 by default.
   */
  side?: number;
  /** Orders a block widget among the inline ones by `side`, instead of outside them all. */
  inlineOrder?: boolean;
  /** Draws the widget between lines instead of in one. */
  block?: boolean;
  /** Anything else is kept, and can be read from the decoration's `spec`. */
  [other: string]: any;
}

export interface ReplaceDecorationSpec {
  /** What to draw instead of the text. Without it the text is just hidden. */
  widget?: WidgetType;
  /** Whether the range takes in its end positions, and text inserted there. By default only a block does. */
  inclusive?: boolean;
  /** `inclusive`, for the start alone. */
  inclusiveStart?: boolean;
  /** `inclusive`, for the end alone. */
  inclusiveEnd?: boolean;
  /** Draws the replacement between lines instead of in one. */
  block?: boolean;
  /** Anything else is kept, and can be read from the decoration's `spec`. */
  [other: string]: any;
}

export interface LineDecorationSpec {
  /** Attributes of the line's element. */
  attributes?: { [key: string]: string };
  /** A class for that element. */
  class?: string;
  /** Anything else is kept, and can be read from the decoration's `spec`. */
  [other: string]: any;
}
