/** One of the two documents of a comparison. */
export type Side = "a" | "b";

/** A pair of stretches, such as a change or a chunk. */
export interface Extent {
  readonly fromA: number;
  readonly toA: number;
  readonly fromB: number;
  readonly toB: number;
}

export function fromOn(side: Side, extent: Extent): number {
  return side === "a" ? extent.fromA : extent.fromB;
}

export function toOn(side: Side, extent: Extent): number {
  return side === "a" ? extent.toA : extent.toB;
}

export function opposite(side: Side): Side {
  return side === "a" ? "b" : "a";
}
