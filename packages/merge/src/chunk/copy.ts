import type { ChangeSpec, Text } from "@quoin/state";
import { type Extent, fromOn, opposite, type Side, toOn } from "./side";

/**
 * The change that gives the document on side `target` the lines that `source` has in a chunk. If one side of a
 * chunk reaches past its document so does the other, so cutting both off there keeps the line breaks right.
 */
export function copyChunk(chunk: Extent, source: Text, target: Side, targetLength: number): ChangeSpec {
  const insert = source.slice(fromOn(opposite(target), chunk), toOn(opposite(target), chunk));
  return { from: fromOn(target, chunk), to: Math.min(targetLength, toOn(target, chunk)), insert };
}
