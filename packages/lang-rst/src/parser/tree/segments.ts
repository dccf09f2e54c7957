// A parsed document is a balanced tree of segments. After an edit, the next parse takes over whole branches.
import type { BlockContext } from "../block/context";
import { type Forest, joinForests } from "./forest";

/** A stretch of parsed text: one segment, or two neighbouring stretches. Lengths count positions of the input. */
export interface Stretch {
  readonly length: number;
  /** How far from its start the text lies that its nodes depend on. */
  readonly reach: number;
  /** Whether they depend on the text ending there. */
  readonly sawEnd: boolean;
  /** The gaps between the parsed ranges within its reach. Null for a pair that has some. */
  readonly gaps: string | null;
  readonly before: BlockContext;
  /** Null if the text ends with it. */
  readonly after: BlockContext | null;
  readonly height: number;
  readonly left: Stretch | null;
  readonly right: Stretch | null;
  /** For a pair, worked out when first needed, as rebalancing throws many pairs away. */
  forest: Forest | null;
}

function pair(left: Stretch, right: Stretch): Stretch {
  return {
    length: left.length + right.length,
    reach: Math.max(left.reach, left.length + right.reach),
    sawEnd: left.sawEnd || right.sawEnd,
    gaps: left.gaps === "" && right.gaps === "" ? "" : null,
    before: left.before,
    after: right.after,
    height: Math.max(left.height, right.height) + 1,
    left,
    right,
    forest: null,
  };
}

/** Pairs two stretches whose heights differ by at most two. */
function balance(left: Stretch, right: Stretch): Stretch {
  if (right.height > left.height + 1) {
    const [inner, outer] = [right.left!, right.right!];
    if (inner.height <= outer.height) return pair(pair(left, inner), outer);
    return pair(pair(left, inner.left!), pair(inner.right!, outer));
  }
  if (left.height > right.height + 1) {
    const [outer, inner] = [left.left!, left.right!];
    if (inner.height <= outer.height) return pair(outer, pair(inner, right));
    return pair(pair(outer, inner.left!), pair(inner.right!, right));
  }
  return pair(left, right);
}

export function joinStretches(left: Stretch, right: Stretch): Stretch {
  if (left.height > right.height + 1) return balance(left.left!, joinStretches(left.right!, right));
  if (right.height > left.height + 1) return balance(joinStretches(left, right.left!), right.right!);
  return pair(left, right);
}

export function forestOf(stretch: Stretch): Forest {
  const { left, right } = stretch;
  return (stretch.forest ??= joinForests(forestOf(left!), forestOf(right!), left!.length));
}

/** The longest stretch within `root` that starts at `pos` and passes `test`. */
export function findStretch(root: Stretch, pos: number, test: (stretch: Stretch) => boolean): Stretch | null {
  for (let stretch: Stretch | null = root; stretch;) {
    if (pos === 0 && test(stretch)) return stretch;
    const left: Stretch | null = stretch.left;
    if (left && pos >= left.length) {
      pos -= left.length;
      stretch = stretch.right;
    } else stretch = left;
  }
  return null;
}

/** The first place from `pos` where a segment of `root` starts, or its end. */
export function boundaryFrom(root: Stretch, pos: number): number {
  let start = 0;
  let stretch = root;
  while (start < pos && stretch.left) {
    if (pos - start >= stretch.left.length) {
      start += stretch.left.length;
      stretch = stretch.right!;
    } else stretch = stretch.left;
  }
  return start < pos ? start + stretch.length : start;
}
