import type { ChangeDesc, Text } from "@quoin/state";
import { splitsPair } from "../diff/change";
import type { Chunk } from "./chunk";
import { firstWhere } from "./search";
import { fromOn, opposite, type Side, toOn } from "./side";

/** How much text on each side of an edit is compared again, so that the diff can settle differently. */
const MARGIN = 500;
/** A change longer than this is too costly to compare again for a keystroke. */
export const HUGE = 20_000;

/** Corresponding positions, outside any change: in the edited document before the edit, and in the other one. */
export interface Edge {
  edited: number;
  other: number;
}

/** A stretch to compare again. */
export interface Window {
  start: Edge;
  end: Edge;
  /** How much longer the edits in it made the document. */
  growth: number;
  /** How many characters they deleted and inserted. */
  editSize: number;
  /** How much of it may be margins. */
  reach: number;
}

/** The edge at `pos`, or the next one in the direction `step` if a change touches that. */
function edgeAt(chunks: readonly Chunk[], side: Side, pos: number, step: 1 | -1): Edge {
  const other = opposite(side);
  const chunk = chunks[firstWhere(chunks, (each) => fromOn(side, each) > pos) - 1];
  if (!chunk) return { edited: pos, other: pos };
  const [base, otherBase] = [fromOn(side, chunk), fromOn(other, chunk)];
  const change = chunk.changes[firstWhere(chunk.changes, (each) => base + fromOn(side, each) > pos) - 1];
  if (!change) return { edited: pos, other: otherBase + pos - base };
  const past = pos - base - toOn(side, change);
  if (past <= 0 && step < 0)
    return { edited: base + fromOn(side, change), other: otherBase + fromOn(other, change) };
  return { edited: Math.max(pos, pos - past), other: otherBase + toOn(other, change) + Math.max(0, past) };
}

/** The first edge a margin away from `pos`: at the end of a line if one is near, and never inside a character. */
function edgeNear(
  chunks: readonly Chunk[],
  side: Side,
  otherDoc: Text,
  length: number,
  pos: number,
  step: 1 | -1,
): Edge {
  const at = (target: number): Edge => edgeAt(chunks, side, Math.max(0, Math.min(length, target)), step);
  const edge = at(pos + MARGIN * step);
  const line = otherDoc.lineAt(edge.other);
  const distance = step < 0 ? edge.other - line.from : line.to + 1 - edge.other;
  if (distance <= MARGIN) return at(edge.edited + distance * step);
  return edge.other > 0 && splitsPair(otherDoc.sliceString(edge.other - 1, edge.other + 1), 1)
    ? at(edge.edited + step)
    : edge;
}

/** The windows round `edits` to the document on `side`, in order and apart. A change is in one or touches none. */
export function windowsRound(
  edits: ChangeDesc,
  chunks: readonly Chunk[],
  side: Side,
  otherDoc: Text,
): Window[] {
  const windows: Window[] = [];
  const { length } = edits;
  function edgeFor(pos: number, step: 1 | -1): Edge {
    const [tight, wide] = [
      edgeAt(chunks, side, pos, step),
      edgeNear(chunks, side, otherDoc, length, pos, step),
    ];
    const size =
      Math.abs(wide.edited - pos) + Math.abs(wide.other - edgeAt(chunks, side, pos, step < 0 ? 1 : -1).other);
    return size > HUGE ? tight : wide;
  }
  edits.iterChangedRanges((from, to, newFrom, newTo) => {
    const start = edgeFor(from, -1);
    const end = edgeFor(to, 1);
    const window = {
      start,
      end,
      growth: newTo - newFrom - (to - from),
      editSize: newTo - newFrom + (to - from),
      reach: 4 * MARGIN,
    };
    while (windows.length > 0 && windows.at(-1)!.end.edited >= window.start.edited) {
      const last = windows.pop()!;
      if (last.start.edited <= window.start.edited) window.start = last.start;
      if (last.end.edited > window.end.edited) window.end = last.end;
      window.growth += last.growth;
      window.editSize += last.editSize;
      window.reach += last.reach;
    }
    windows.push(window);
  });
  return windows;
}
