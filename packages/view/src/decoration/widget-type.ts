import type { Rect } from "../browser/dom";
import type { EditorView } from "../editor-view";

/* eslint-disable @typescript-eslint/no-unused-vars -- the defaults name the parameters that subclasses get */

/**
 * Describes a piece of DOM to show in the document. The DOM is made only when it comes into view, and is kept
 * for as long as an equal widget stands in its place.
 */
export abstract class WidgetType {
  /** Makes the widget's DOM. */
  abstract toDOM(view: EditorView): HTMLElement;

  /** The markup of `toDOM`'s element, for rendering on a server. It is not escaped. Without it, nothing shows there. */
  toHTML?(): string;

  /** Whether `widget`, which is of the same class, would draw the same. By default no other widget does. */
  eq(widget: WidgetType): boolean {
    return false;
  }

  /**
   * Makes `dom`, drawn by the unequal widget `from` of the same class, show this widget. Returns false to have
   * new DOM made instead.
   */
  updateDOM(dom: HTMLElement, view: EditorView, from: this): boolean {
    return false;
  }

  /** The height in pixels to reckon with until the widget has been drawn, or -1 if it is not known. */
  get estimatedHeight(): number {
    return -1;
  }

  /** How many line breaks an inline widget puts into its line. */
  get lineBreaks(): number {
    return 0;
  }

  /** Whether the editor leaves `event`, from inside the widget, alone. By default it does. */
  ignoreEvent(event: Event): boolean {
    return true;
  }

  /**
   * The screen position of offset `pos` in the range that the widget stands for, seen from before it (negative
   * `side`) or after. Null uses the edges of `dom`.
   */
  coordsAt(dom: HTMLElement, pos: number, side: number): Rect | null {
    return null;
  }

  /** Called once, when `dom` has left the editor. */
  destroy(dom: HTMLElement): void {}

  /** Whether the browser may edit inside the widget. Extensions override it. @internal */
  get editable(): boolean {
    return false;
  }

  /** `eq` for a widget of any class. Extensions call it. @internal */
  compare(other: WidgetType): boolean {
    return this === other || (this.constructor === other.constructor && this.eq(other));
  }
}

export function sameWidget(a: WidgetType | null, b: WidgetType | null): boolean {
  return a && b ? a.compare(b) : a === b;
}
