import { limits } from "../limits";
import { LeafFinger } from "./read-rope";
import { buildRope, concatRopes, emptyRope, type Rope, sliceRope } from "./rope";

/** Builds a rope from stretches of others. Long stretches are shared; short ones are copied into new leaves. */
export class RopeBuilder {
  private built: Rope = emptyRope;
  private pending = "";
  private breaks: number[] = [];
  private readonly finger = new LeafFinger();

  add(rope: Rope, from: number, to: number): void {
    if (to - from > limits.chunkLength * 2) {
      this.built = concatRopes(this.finish(), sliceRope(rope, from, to));
      return;
    }
    while (from < to) {
      const { leaf, start } = this.finger.seek(rope, from);
      const end = Math.min(to - start, leaf.length);
      const shift = this.pending.length - (from - start);
      for (let at = leaf.breaksBefore(from - start); at < leaf.lineBreaks && leaf.breaks[at] < end; at++)
        this.breaks.push(leaf.breaks[at] + shift);
      this.pending += leaf.chunk.slice(from - start, end);
      from = start + end;
    }
    // Laying out a string of many pieces is cheapest while they are young.
    if (this.pending.length > limits.chunkLength * limits.textBranching) this.finish();
  }

  /** Everything that has been added so far. */
  finish(): Rope {
    if (this.pending) this.built = concatRopes(this.built, buildRope(this.pending, this.breaks));
    this.pending = "";
    this.breaks = [];
    return this.built;
  }
}
