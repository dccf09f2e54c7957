import { type Range, RangeSet, RangeValue } from "@quoin/state";
import { type Attrs, NO_ATTRIBUTES, sameAttributes } from "./attributes";

export interface BlockWrapperSpec {
  /** The tag of the wrapping element. */
  tagName: string;
  /** Its attributes. */
  attributes?: { [key: string]: string };
  /** From 0 to 100; 50 by default. Of two wrappers in one set, the one of lower rank goes inside. */
  rank?: number;
}

/** An element round the lines and block widgets that start in a range, both its ends included. */
export class BlockWrapper extends RangeValue {
  /** @internal */
  readonly tagName: string;
  /** @internal */
  readonly attributes: Attrs;
  /** @internal */
  readonly rank: number;

  private constructor(spec: BlockWrapperSpec) {
    super();
    this.startSide = this.endSide = -1;
    this.tagName = spec.tagName;
    this.attributes = spec.attributes ?? NO_ATTRIBUTES;
    this.rank = Math.min(Math.max(spec.rank ?? 50, 0), 100);
  }

  /** Whether `other` makes the same element. */
  eq(other: RangeValue): boolean {
    return (
      other instanceof BlockWrapper &&
      other.tagName === this.tagName &&
      sameAttributes(other.attributes, this.attributes)
    );
  }

  /** Makes a wrapper. Give it a place with `range`. */
  static create(spec: BlockWrapperSpec): BlockWrapper {
    return new BlockWrapper(spec);
  }

  /** Makes a set of ranges, which must be in order unless `sort` is true. */
  static set(of: Range<BlockWrapper> | readonly Range<BlockWrapper>[], sort = false): RangeSet<BlockWrapper> {
    return RangeSet.of<BlockWrapper>(of, sort);
  }
}
