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
const MAX_STRIDE = 64 * MIN_STRIDE;

/**
 * What has been learned about a parser's speed on one document, handed on from state to state. It decides
 * only when work is done, never what comes of it.
 */
export class Pace {
  /**
   * How much new text suits one run. A Lezer parser builds its tree in a single step at the end of a run,
   * so it is the length of a run that bounds the length of a task.
   */
  private stride = MIN_STRIDE;
  /** Within a huge block each run starts that block anew, and only growing strides keep the sum linear. */
  private leastStride = 0;
  /** What it last cost to restore the whole tree after an edit. */
  repairCost = 0;
  /** Whether the last edit failed to get even the visible part parsed in time. */
  strained = false;

  /** Adjusts the stride after a run of full length, which read `reread` characters that were parsed before. */
  learn({ longest }: Cost, reread: number): void {
    if (longest <= 3) this.stride = Math.min(MAX_STRIDE, this.stride * 2);
    else if (longest > 6) this.stride = Math.max(MIN_STRIDE, this.stride >> 1);
    this.leastStride = Math.min(4 * MAX_STRIDE, reread >> 2);
  }

  /** How much new text the next run takes on. */
  get nextStride(): number {
    return Math.max(this.stride, this.leastStride);
  }

  /** Whether an edit should try to restore the whole tree. After a failure it tries again now and then. */
  mayRepair(): boolean {
    if (this.repairCost <= EDIT_BUDGET) return true;
    this.repairCost = Math.min(this.repairCost, 100) * 0.9;
    return false;
  }
}
