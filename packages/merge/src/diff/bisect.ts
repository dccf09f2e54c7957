// The search of E. Myers, "An O(ND) difference algorithm and its variations" (1986), from both ends at once.
import type { Change } from "./change";
import type { Sequences } from "./sequences";

/** A point at which to divide a comparison. */
export interface Cut {
  a: number;
  b: number;
  /** Whether a shortest script of edits passes through it. If not, it is the furthest that the search came from the start. */
  exact: boolean;
}

const UNREACHED = -1;

/**
 * For each diagonal (steps in A less steps in B), how many steps in A the paths from one corner have come.
 * Diagonals `low` to `high`, two apart, are those reached with the current number of edits.
 */
class Front {
  private reach = new Int32Array(64);
  private centre = 32;
  low = 0;
  high = 0;

  constructor(
    private readonly sequences: Sequences,
    private readonly box: Change,
    private readonly backward: boolean,
  ) {}

  at(diagonal: number): number {
    return diagonal < this.low || diagonal > this.high ? UNREACHED : this.reach[this.centre + diagonal];
  }

  /** Allows one more edit. Returns a diagonal on which this front has passed `other`, if that is given. */
  advance(other: Front | null): number | null {
    const { sequences, backward, low: oldLow, high: oldHigh } = this;
    const { fromA, toA, fromB, toB } = this.box;
    const [width, height] = [toA - fromA, toB - fromB];
    if (Math.max(-oldLow, oldHigh) + 2 >= this.centre) this.grow();
    const { reach, centre } = this;
    const low = (this.low += oldLow > -height ? -1 : 1);
    const high = (this.high += oldHigh < width ? 1 : -1);
    for (let diagonal = high; diagonal >= low; diagonal -= 2) {
      const byDeleting = diagonal > oldLow ? reach[centre + diagonal - 1] + 1 : 0;
      const byInserting = diagonal < oldHigh ? reach[centre + diagonal + 1] : 0;
      const end = Math.min(width, height + diagonal);
      let x = Math.min(end, Math.max(byDeleting, byInserting));
      x += backward
        ? sequences.equalBefore(toA - x, toB - x + diagonal, end - x)
        : sequences.equalAfter(fromA + x, fromB + x - diagonal, end - x);
      reach[centre + diagonal] = x;
      if (other !== null && x + other.at(width - height - diagonal) >= width) return diagonal;
    }
    return null;
  }

  cutAt(diagonal: number, exact: boolean): Cut {
    const x = this.at(diagonal);
    const { fromA, toA, fromB, toB } = this.box;
    return this.backward
      ? { a: toA - x, b: toB - x + diagonal, exact }
      : { a: fromA + x, b: fromB + x - diagonal, exact };
  }

  furthest(): number {
    let best = this.low;
    for (let diagonal = best; diagonal <= this.high; diagonal += 2)
      if (2 * this.at(diagonal) - diagonal > 2 * this.at(best) - best) best = diagonal;
    return best;
  }

  private grow(): void {
    const wider = new Int32Array(this.reach.length * 4);
    wider.set(this.reach, this.centre * 3);
    this.reach = wider;
    this.centre *= 4;
  }
}

/**
 * Finds the middle of a shortest script of edits for `box`, whose sides are not empty and differ in their first and
 * in their last items. Gives up beyond `maxEdits` edits, or at the time `deadline`.
 */
export function bisect(sequences: Sequences, box: Change, maxEdits: number, deadline: number): Cut {
  const fronts = [new Front(sequences, box, false), new Front(sequences, box, true)];
  const parity = (box.toA - box.fromA + box.toB - box.fromB) % 2;
  for (let edits = 1; edits <= maxEdits; edits++) {
    const front = fronts[(edits + 1) % 2];
    // A script's length has the parity of the sum of the sides, so the fronts can meet on every other turn only.
    const meeting = front.advance(edits % 2 === parity ? fronts[edits % 2] : null);
    if (meeting !== null) return front.cutAt(meeting, true);
    if (edits % 32 === 0 && Date.now() > deadline) break;
  }
  return fronts[0].cutAt(fronts[0].furthest(), false);
}
