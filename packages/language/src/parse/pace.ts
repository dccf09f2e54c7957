/** What one run of a parser has cost so far, in milliseconds. */
export interface Cost {
  spent: number;
  /** The longest stretch that could not be interrupted. */
  longest: number;
}

/** The time that a transaction may spend on bringing a large tree up to date, in milliseconds. */
export const EDIT_BUDGET = 5;

/** The time that it may spend on the part up to the viewport, which indentation and completion depend on. */
export const VISIBLE_BUDGET = 20;

const MIN_STRIDE = 8192;

/**
 * What has been learned about a parser's speed on one document, handed on from state to state. It decides
 * only when work is done, never what comes of it.
 */
export class Pace {
  /**
   * How much new text one run takes on. A Lezer parser builds its tree in a single step at the end of a run,
   * so it is the length of a run that bounds the length of a task.
   */
  stride = MIN_STRIDE;
  /** What it last cost to restore the whole tree after an edit. */
  repairCost = 0;
  /** Whether the last edit failed to get even the visible part parsed in time. */
  strained = false;

  /** Adjusts the stride after a run of full length that ended at `end`. */
  learn({ spent, longest }: Cost, end: number): void {
    // A slow run made of quick steps is going over a huge block again; fewer, longer runs waste less.
    const ceiling = spent > 30 ? 1024 * MIN_STRIDE : 64 * MIN_STRIDE;
    // Some parsers pay for the whole prefix in each run, and would crawl if the stride stayed small.
    const floor = Math.min(Math.max(MIN_STRIDE, end >> 8), 8 * MIN_STRIDE);
    if (longest <= 2 && this.stride < ceiling) this.stride *= 2;
    else if (longest > 4) this.stride = Math.max(floor, this.stride >> 1);
  }

  /** Whether an edit should try to restore the whole tree. After a failure it tries again now and then. */
  mayRepair(): boolean {
    if (this.repairCost <= EDIT_BUDGET) return true;
    this.repairCost = Math.min(this.repairCost, 100) * 0.9;
    return false;
  }
}
