/** A stretch of document A, and the stretch of document B that stands in its place. */
export class Change {
  /** Makes a change from its four positions. */
  constructor(
    /** Where it starts in A. */
    readonly fromA: number,
    /** Where it ends in A; `fromA` for an insertion. */
    readonly toA: number,
    /** Where it starts in B. */
    readonly fromB: number,
    /** Where it ends in B; `fromB` for a deletion. */
    readonly toB: number,
  ) {}

  /** @internal */
  offset(byA: number, byB: number = byA): Change {
    return new Change(this.fromA + byA, this.toA + byA, this.fromB + byB, this.toB + byB);
  }
}

/** Trades a diff's precision for time. */
export interface DiffConfig {
  /**
   * The most changed characters that are searched for one by one in a stretch. A stretch with more is matched by
   * lines, then by words, and what is left of it counts as replaced.
   */
  scanLimit?: number;
  /** After this many milliseconds, whatever has not been compared yet counts as replaced. */
  timeout?: number;
  /** A diff function to use in place of the built-in one. */
  override?: (a: string, b: string) => readonly Change[];
}

/** Adds a change to an ordered list, as part of the last one if at most `gap` characters lie between them. */
export function appendChange(changes: Change[], change: Change, gap = 0): void {
  const last = changes.at(-1);
  if (last && change.fromA - last.toA <= gap)
    changes[changes.length - 1] = new Change(last.fromA, change.toA, last.fromB, change.toB);
  else if (change.fromA < change.toA || change.fromB < change.toB) changes.push(change);
}

/** Whether the change only inserts or only deletes. */
export function isOneSided({ fromA, toA, fromB, toB }: Change): boolean {
  return fromA === toA || fromB === toB;
}

/** Whether `pos` is between the halves of a surrogate pair. */
export function splitsPair(text: string, pos: number): boolean {
  return (text.charCodeAt(pos) & 0xfc00) === 0xdc00 && (text.charCodeAt(pos - 1) & 0xfc00) === 0xd800;
}

/** How far, up to `limit`, a one-sided change can move back (`step` -1) or on (1) and still have the same effect. */
export function slack(a: string, b: string, change: Change, step: 1 | -1, limit: number): number {
  const [text, from, to] =
    change.fromA < change.toA ? [a, change.fromA, change.toA] : [b, change.fromB, change.toB];
  let distance = 0;
  for (
    let at = step < 0 ? -1 : 0;
    distance < limit && text.charCodeAt(from + at) === text.charCodeAt(to + at);
    at += step
  )
    distance++;
  return distance;
}
