import { Change } from "./change";

/** Two sequences under comparison. */
export interface Sequences {
  /** How many items are equal from these indices on, up to `limit`. */
  equalAfter(indexA: number, indexB: number, limit: number): number;
  /** How many items are equal just before these indices, up to `limit`. */
  equalBefore(indexA: number, indexB: number, limit: number): number;
}

/** Once a run is this long, it is compared in blocks, which the engine does many times faster. */
const BLOCK = 256;

export class Characters implements Sequences {
  constructor(
    readonly a: string,
    readonly b: string,
  ) {}

  equalAfter(indexA: number, indexB: number, limit: number): number {
    const { a, b } = this;
    let run = 0;
    while (run < limit && a.charCodeAt(indexA + run) === b.charCodeAt(indexB + run))
      if (++run === BLOCK)
        while (run + BLOCK <= limit && this.sameBlock(indexA + run, indexB + run)) run += BLOCK;
    return run;
  }

  equalBefore(indexA: number, indexB: number, limit: number): number {
    const { a, b } = this;
    let run = 0;
    while (run < limit && a.charCodeAt(indexA - run - 1) === b.charCodeAt(indexB - run - 1))
      if (++run === BLOCK)
        while (run + BLOCK <= limit && this.sameBlock(indexA - run - BLOCK, indexB - run - BLOCK))
          run += BLOCK;
    return run;
  }

  private sameBlock(indexA: number, indexB: number): boolean {
    return this.a.slice(indexA, indexA + BLOCK) === this.b.slice(indexB, indexB + BLOCK);
  }
}

export class Numbers implements Sequences {
  constructor(
    readonly a: Int32Array,
    readonly b: Int32Array,
  ) {}

  equalAfter(indexA: number, indexB: number, limit: number): number {
    let run = 0;
    while (run < limit && this.a[indexA + run] === this.b[indexB + run]) run++;
    return run;
  }

  equalBefore(indexA: number, indexB: number, limit: number): number {
    let run = 0;
    while (run < limit && this.a[indexA - run - 1] === this.b[indexB - run - 1]) run++;
    return run;
  }
}

/** `box` without the items that its sides start and end with alike. */
export function trim(sequences: Sequences, { fromA, toA, fromB, toB }: Change): Change {
  const shorter = Math.min(toA - fromA, toB - fromB);
  const start = sequences.equalAfter(fromA, fromB, shorter);
  const end = sequences.equalBefore(toA, toB, shorter - start);
  return new Change(fromA + start, toA - end, fromB + start, toB - end);
}
