import { NodeProp, type Parser, type TreeFragment } from "@lezer/common";
import { type BlockContext, lookBehind, sameContext } from "../block/context";
import type { ParseSetup } from "../parse";
import type { Range, Source } from "../source";
import { EmbeddedReuse } from "@quoin/prose/embedded";
import { boundaryFrom, findStretch, type Stretch } from "./segments";

/** On a top node: the segments that the tree was made of, and the parser that made them. */
export const segmentsProp = new NodeProp<{ readonly parser: ParseSetup; readonly root: Stretch }>({
  perNode: true,
});

/** Finds what earlier parses have left that still holds. Positions must be asked for in rising order. */
export class Reuse {
  private index = 0;

  constructor(
    private readonly parser: Parser,
    private readonly fragments: readonly TreeFragment[],
    private readonly source: Source,
  ) {}

  private rootOf(fragment: TreeFragment): Stretch | null {
    const segments = fragment.tree.prop(segmentsProp);
    return segments?.parser === this.parser ? segments.root : null;
  }

  /** The fragments that end after `pos` and start before `limit`. */
  private between(pos: number, limit: number): TreeFragment[] {
    const { fragments } = this;
    while (this.index < fragments.length && fragments[this.index].to <= pos) this.index++;
    let end = this.index;
    while (end < fragments.length && fragments[end].from < limit) end++;
    return fragments.slice(this.index, end);
  }

  /** The longest stretch that a parse from `pos`, in `context`, would only make again. */
  take(pos: number, context: BlockContext): Stretch | null {
    const { source } = this;
    const end = source.ranges[source.ranges.length - 1].to;
    const start = source.positionAt(source.offsetAt(pos) - lookBehind(context), 1);
    for (const fragment of this.between(pos, start + 1)) {
      const root = this.rootOf(fragment);
      const holds = ({ reach, sawEnd, gaps, before }: Stretch) =>
        pos + reach <= fragment.to &&
        (sawEnd ? pos + reach === end : pos + reach <= end) &&
        sameContext(before, context) &&
        gaps !== null &&
        gaps === source.describeGaps(start, pos + reach);
      const found = root && findStretch(root, pos + fragment.offset, holds);
      if (found) return found;
    }
    return null;
  }

  /** The code that was embedded in the text of a segment. */
  embedded(segment: Range): EmbeddedReuse {
    const own = this.between(segment.from, segment.to).filter((fragment) => this.rootOf(fragment));
    return new EmbeddedReuse(own, segment);
  }

  /** The first position after `pos`, and before `limit`, where an old segment starts in unchanged text. */
  nextBoundary(pos: number, limit: number): number | null {
    for (const fragment of this.between(pos, limit)) {
      const root = this.rootOf(fragment);
      if (!root) continue;
      const boundary =
        boundaryFrom(root, Math.max(pos + 1, fragment.from) + fragment.offset) - fragment.offset;
      if (boundary > pos && boundary < Math.min(limit, fragment.to)) return boundary;
    }
    return null;
  }
}
