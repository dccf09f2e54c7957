import type { Rect } from "../../browser/dom";
import type { EditorView } from "../../editor-view";
import type { ViewUpdate } from "../../extension/view-update";

/** A box that floats at a position in the document. Those with the same `create` function share their DOM. */
export interface Tooltip {
  /** Where it points. */
  pos: number;
  /** The end of the text that it is about, if that is not `pos`. */
  end?: number;
  /** Makes its DOM. */
  create(view: EditorView): TooltipView;
  /** Prefers the space above the text. Hover tooltips that show together follow the first. */
  above?: boolean;
  /** Keeps it on the preferred side even where the other has more room. */
  strictSide?: boolean;
  /** Adds a triangle that points at `pos`. */
  arrow?: boolean;
  /** False keeps it showing when `pos` is scrolled out of sight. */
  clip?: boolean;
}

/** The DOM of a tooltip, and how it wants to be placed. */
export interface TooltipView {
  /** Its element. */
  dom: HTMLElement;
  /** Moves it `x` pixels in the direction of the text, and `y` pixels away from its line. */
  offset?: { x: number; y: number };
  /** The screen position to point at, instead of that of the text. */
  getCoords?: (pos: number) => Rect;
  /** Lets it cover other tooltips, and be covered. By default they make way for each other. */
  overlap?: boolean;
  /** Called once the element is in the document. */
  mount?(view: EditorView): void;
  /** Called on each update of the view. */
  update?(update: ViewUpdate): void;
  /** Called when the tooltip is closed, or the editor destroyed. */
  destroy?(): void;
  /** Called after it was placed, with the space that tooltips may use. */
  positioned?(space: Rect): void;
  /** False keeps its full height where that does not fit. */
  resize?: boolean;
}
