import { ChangeSet, type ChangeSpec, type Text } from "@quoin/state";
import { Chunk } from "../chunk/chunk";
import { Change, type DiffConfig } from "../diff/change";
import { DEFAULT_DIFF_CONFIG } from "../editor/comparison";
import { regionsOf } from "../panes/regions";
import { toText } from "../unified/original";

/** Whole lines that two versions changed in different ways. The texts include their last line break, if they have one. */
export interface Conflict {
  /** Where it starts in the merged document. */
  readonly from: number;
  /** Where it ends there, after its last line break. */
  readonly to: number;
  /** The lines before either change. */
  readonly base: Text;
  /** What our version has in their place. */
  readonly ours: Text;
  /** What their version has. */
  readonly theirs: Text;
}

/** The chunks that a view of `version` shows, turned round so that the base is side B, as the hub of regions is. */
export function chunksToBase(base: Text, version: Text, config: DiffConfig): Change[] {
  return Chunk.build(base, version, config).map(
    ({ fromA, toA, fromB, toB }) => new Change(fromB, toB, fromA, toA),
  );
}

/**
 * Merges two versions of `base` by lines. Where both change the same or neighbouring lines, and not in the same
 * way, `doc` keeps the lines of `base`, and a conflict is listed.
 */
export function mergeTexts(
  base: Text | string,
  ours: Text | string,
  theirs: Text | string,
  config: DiffConfig = DEFAULT_DIFF_CONFIG,
): { doc: Text; conflicts: readonly Conflict[] } {
  const ancestor = toText(base, "base");
  const versions = [toText(ours, "ours"), toText(theirs, "theirs")];
  const spokes = versions.map((version) => chunksToBase(ancestor, version, config));
  const edits: ChangeSpec[] = [];
  const conflicts: Conflict[] = [];
  let growth = 0;
  for (const { from, to } of regionsOf(spokes)) {
    const [our, their, old] = [...versions, ancestor].map((doc, index) => doc.slice(from[index], to[index]));
    const insert = our.eq(old) ? their : their.eq(old) || their.eq(our) ? our : null;
    if (insert) {
      edits.push({ from: from[2], to: from[2] + old.length, insert });
      growth += insert.length - old.length;
    } else
      conflicts.push({
        from: from[2] + growth,
        to: from[2] + growth + old.length,
        base: old,
        ours: our,
        theirs: their,
      });
  }
  return { doc: ChangeSet.of(edits, ancestor.length).apply(ancestor), conflicts };
}
