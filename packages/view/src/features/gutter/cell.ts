import { setChildren } from "../../browser/dom";
import type { EditorView } from "../../editor-view";
import { sameItems } from "../drawn-ranges";
import { createElement } from "../elements";
import { type GutterMarker, TextMarker } from "./gutter-marker";

interface Drawn {
  readonly marker: GutterMarker;
  readonly node: Node;
}

const CLASS = "cm-gutterElement";

/** Heights are sums of fractions; a difference below this is rounding, and not worth a layout. */
const NOISE = 0.001;

function sameMarker(a: GutterMarker, b: GutterMarker): boolean {
  return a.compare(b);
}

/** One element of a gutter. It remembers what it shows, and writes only what differs. */
export class Cell {
  readonly dom: HTMLElement;
  /** The start of the block that it was last put beside. */
  from = 0;
  markers: readonly GutterMarker[] = [];
  private drawn: readonly Drawn[] = [];
  private className = CLASS;
  private height = -1;
  private gap = 0;

  constructor(private readonly view: EditorView) {
    this.dom = createElement(view, "div", CLASS);
  }

  /** Sets its height, and its distance from the cell above, in CSS pixels. */
  place(height: number, gap: number): void {
    if (Math.abs(height - this.height) > NOISE) this.dom.style.height = `${(this.height = height)}px`;
    if (Math.abs(gap - this.gap) > NOISE) {
      this.gap = gap;
      this.dom.style.marginTop = Math.abs(gap) > NOISE ? `${gap}px` : "";
    }
  }

  show(markers: readonly GutterMarker[]): void {
    if (sameItems(markers, this.markers, sameMarker)) return;
    this.markers = markers;
    let className = CLASS;
    for (const { elementClass } of markers) if (elementClass) className += ` ${elementClass}`;
    if (className !== this.className) this.dom.className = this.className = className;

    const unused = [...this.drawn];
    this.drawn = markers.filter((marker) => marker.toDOM).map((marker) => this.draw(marker, unused));
    setChildren(
      this.dom,
      this.drawn.map(({ node }) => node),
    );
    for (const { marker, node } of unused) marker.destroy(node);
  }

  destroy(): void {
    this.dom.remove();
    for (const { marker, node } of this.drawn) marker.destroy(node);
  }

  /** Takes the DOM for `marker` out of `unused` if it can. */
  private draw(marker: GutterMarker, unused: Drawn[]): Drawn {
    const isText = marker instanceof TextMarker;
    const index = unused.findIndex((old) =>
      isText ? old.marker instanceof TextMarker : marker.compare(old.marker),
    );
    if (index < 0) return { marker, node: marker.toDOM!(this.view) };
    const [{ node }] = unused.splice(index, 1);
    if (isText && node.nodeValue !== marker.text) node.nodeValue = marker.text;
    return { marker, node };
  }
}
