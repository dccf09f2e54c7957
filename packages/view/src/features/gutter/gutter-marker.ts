import { MapMode, RangeValue } from "@quoin/state";
import type { EditorView } from "../../editor-view";

/* eslint-disable @typescript-eslint/no-unused-vars -- the defaults name the parameters that subclasses get */

/** Something shown beside a line, in a gutter. In a range set it belongs at the start of its line. */
export abstract class GutterMarker extends RangeValue {
  /** Classes for the gutter element that holds the marker. */
  declare elementClass: string;

  // On the prototype, so that a subclass can override them with a field, a getter or its own prototype.
  static {
    Object.assign(this.prototype, {
      elementClass: "",
      mapMode: MapMode.TrackBefore,
      startSide: -1,
      endSide: -1,
      point: true,
    });
  }

  /** Whether `other`, which is of the same class, would draw the same. By default no other marker does. */
  eq(other: GutterMarker): boolean {
    return false;
  }

  /** Makes the marker's DOM. A marker without this method only adds its `elementClass`. */
  toDOM?(view: EditorView): Node;

  /** The markup of that DOM. On a server, a gutter's spacer needs it to hold the gutter open. It is not escaped. */
  toHTML?(): string;

  /** Called when `dom`, made by `toDOM`, has left the gutter. */
  destroy(dom: Node): void {}

  /** `eq` for a marker of any class. Extensions call it. @internal */
  compare(other: GutterMarker): boolean {
    return this === other || (this.constructor === other.constructor && this.eq(other));
  }
}

/** Plain text. A gutter element rewrites its text node rather than replace it. */
export class TextMarker extends GutterMarker {
  constructor(readonly text: string) {
    super();
  }

  eq(other: TextMarker): boolean {
    return this.text === other.text;
  }

  toDOM(view: EditorView): Node {
    return view.dom.ownerDocument.createTextNode(this.text);
  }
}
