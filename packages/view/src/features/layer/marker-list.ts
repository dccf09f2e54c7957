import { setChildren } from "../../browser/dom";

/**
 * Something drawn in a layer. It is made while the layout is read, and holds all it needs to draw itself.
 * Its element is positioned absolutely, from the top left of the scrolled area.
 */
export interface LayerMarker {
  /** Whether `other`, which is of the same class, would draw the same. */
  eq(other: LayerMarker): boolean;
  /** Makes the marker's element. */
  draw(): HTMLElement;
  /** Makes `dom`, drawn by `oldMarker` of the same class, show this marker. Returns false if it cannot. */
  update?(dom: HTMLElement, oldMarker: LayerMarker): boolean;
}

/** Keeps the children of an element in step with a list of markers. */
export class MarkerList {
  private markers: readonly LayerMarker[] = [];
  private elements: readonly HTMLElement[] = [];

  constructor(private readonly parent: HTMLElement) {}

  show(markers: readonly LayerMarker[]): void {
    const { markers: before, elements: drawn } = this;
    const elements = markers.map((marker, index) => {
      const old = before[index];
      const reusable =
        old?.constructor === marker.constructor && (marker.eq(old) || marker.update?.(drawn[index], old));
      return reusable ? drawn[index] : marker.draw();
    });
    this.markers = markers;
    this.elements = elements;
    if (elements.length !== drawn.length || elements.some((element, index) => element !== drawn[index]))
      setChildren(this.parent, elements);
  }
}
