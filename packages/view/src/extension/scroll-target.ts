import {
  type ChangeDesc,
  EditorSelection,
  type EditorState,
  type SelectionRange,
  StateEffect,
} from "@quoin/state";
import type { ScrollStrategy } from "../browser/scrolling";

/** A request to scroll. In a snapshot the margins hold the exact offsets to restore. */
export class ScrollTarget {
  constructor(
    readonly range: SelectionRange,
    readonly y: ScrollStrategy,
    readonly x: ScrollStrategy,
    readonly yMargin: number,
    readonly xMargin: number,
    readonly isSnapshot = false,
  ) {}

  /** The same target after `changes`. */
  map(changes: ChangeDesc): ScrollTarget {
    if (changes.empty) return this;
    return this.range.to > changes.length
      ? this.at(EditorSelection.cursor(changes.newLength))
      : this.at(this.range.map(changes));
  }

  /** The target, moved to the end of the document if it lies past that. */
  clip(state: EditorState): ScrollTarget {
    return this.range.to > state.doc.length ? this.at(EditorSelection.cursor(state.doc.length)) : this;
  }

  private at(range: SelectionRange): ScrollTarget {
    return new ScrollTarget(range, this.y, this.x, this.yMargin, this.xMargin, this.isSnapshot);
  }
}

export const scrollEffect = StateEffect.define<ScrollTarget>({
  map: (target, changes) => target.map(changes),
});
