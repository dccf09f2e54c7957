// Where the marks of a range set lie on a track. The work follows the track's height, not the set's size.
import type { RangeSet, RangeValue } from "@quoin/state";
import type { EditorView } from "../../editor-view";

/** The least height of a mark, and so the finest step at which a set is sampled. */
const MARK_HEIGHT = 3;

/** A stretch of the track, in whole CSS pixels from its top. */
export interface Band {
  top: number;
  bottom: number;
}

/** Converts between positions and heights on a track that stands for all of the content. */
export class TrackScale {
  private readonly factor: number;

  constructor(
    private readonly view: EditorView,
    readonly height: number,
  ) {
    this.factor = height / view.contentHeight;
  }

  /** The top of the row that `pos` is in. In a wrapped line, text is taken to be spread evenly. */
  heightOf(pos: number): number {
    const { view } = this;
    const { from, length, top, height } = view.lineBlockAt(pos);
    const inside = length > 0 ? (Math.max(0, height - view.defaultLineHeight) * (pos - from)) / length : 0;
    return (view.documentPadding.top + top + inside) * this.factor;
  }

  /** The first position at or below `height`. Beyond the document if there is none. */
  posAt(height: number): number {
    const { view } = this;
    const wanted = height / this.factor - view.documentPadding.top;
    const block = view.lineBlockAtHeight(wanted);
    const rows = block.height - view.defaultLineHeight;
    if (wanted <= block.top) return block.from;
    if (wanted - block.top > rows) return block.to + 1;
    return block.from + Math.ceil((block.length * (wanted - block.top)) / rows);
  }
}

export function bandsOf(ranges: RangeSet<RangeValue>, scale: TrackScale, docLength: number): Band[] {
  const bands: Band[] = [];
  const cursor = ranges.iter();
  while (cursor.value && cursor.from <= docLength) {
    const to = Math.min(cursor.to, docLength);
    const lowest = scale.height - MARK_HEIGHT;
    const top = Math.min(lowest, Math.floor(scale.heightOf(cursor.from)));
    const bottom = Math.min(lowest, Math.floor(scale.heightOf(to))) + MARK_HEIGHT;
    const last = bands.at(-1);
    if (last && top <= last.bottom) last.bottom = Math.max(last.bottom, bottom);
    else bands.push({ top, bottom });
    const next = Math.max(to + 1, scale.posAt(bottom));
    if (next > docLength) break;
    cursor.goto(next);
  }
  return bands;
}
