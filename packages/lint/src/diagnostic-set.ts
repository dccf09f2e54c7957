import { type ChangeDesc, type RangeSet, RangeSetBuilder, RangeValue } from "@quoin/state";
import { type Diagnostic, rankOf, SEVERITIES } from "./diagnostic";

/** A diagnostic, and where its text is now. */
export interface Located {
  readonly diagnostic: Diagnostic;
  readonly from: number;
  readonly to: number;
}

/** Text typed at either end stays outside, and a diagnostic goes when all of its text does. */
class Entry extends RangeValue {
  constructor(
    readonly diagnostic: Diagnostic,
    /** Its place in the list that it was given in. */
    readonly index: number,
    isEmpty: boolean,
  ) {
    super();
    this.startSide = isEmpty ? -1 : 1;
    this.endSide = -1;
  }
}

interface Indexed extends Located {
  readonly index: number;
}

function inOrder(a: Indexed, b: Indexed): number {
  return a.from - b.from || a.to - b.to || a.index - b.index;
}

/** A linter often reports the end of the input as a position past it, so positions are clamped. */
function locate(diagnostic: Diagnostic, index: number, docLength: number): Indexed {
  const { from, to = from, message } = diagnostic;
  if (!Number.isInteger(from) || !(Number.isInteger(to) || to === Infinity))
    throw new RangeError(`The diagnostic "${message}" needs whole numbers as positions, not ${from}–${to}`);
  const start = Math.max(0, Math.min(from, docLength));
  return { diagnostic, index, from: start, to: Math.max(start, Math.min(to, docLength)) };
}

/** Diagnostics that follow the document. Mapping costs only as much as the diagnostics that an edit touches. */
export class DiagnosticSet {
  private sorted: readonly Located[] | undefined;

  private constructor(
    /** One range set for each of `SEVERITIES`. */
    readonly bySeverity: readonly RangeSet<Entry>[],
    /** The same for a set and those mapped from it, and for no other. */
    readonly origin: object,
  ) {}

  static of(diagnostics: readonly Diagnostic[], docLength: number): DiagnosticSet {
    const sorted = diagnostics.map((diagnostic, index) => locate(diagnostic, index, docLength)).sort(inOrder);
    const builders = SEVERITIES.map(() => new RangeSetBuilder<Entry>());
    for (const { diagnostic, index, from, to } of sorted)
      builders[rankOf(diagnostic)].add(from, to, new Entry(diagnostic, index, from === to));
    return new DiagnosticSet(
      builders.map((builder) => builder.finish()),
      {},
    );
  }

  get size(): number {
    return this.bySeverity.reduce((sum, { size }) => sum + size, 0);
  }

  /** All of them, by start and then by end. The first reading after an edit takes linear time. */
  get all(): readonly Located[] {
    return (this.sorted ??= this.touching(0, Infinity));
  }

  map(changes: ChangeDesc): DiagnosticSet {
    if (changes.empty || this.size === 0) return this;
    return new DiagnosticSet(
      this.bySeverity.map((set) => set.map(changes)),
      this.origin,
    );
  }

  only(kept: ReadonlySet<Diagnostic>): DiagnosticSet {
    const filter = (_from: number, _to: number, { diagnostic }: Entry): boolean => kept.has(diagnostic);
    return new DiagnosticSet(
      this.bySeverity.map((set) => set.update({ filter })),
      {},
    );
  }

  /** Those that overlap or touch `start`–`end`, in order. */
  touching(start: number, end: number): Located[] {
    const found: Indexed[] = [];
    for (const set of this.bySeverity)
      set.between(start, end, (from, to, { diagnostic, index }) => {
        found.push({ diagnostic, index, from, to });
      });
    return found.sort(inOrder);
  }

  /** The index in `SEVERITIES` of the worst that touches `start`–`end` and starts at or after `earliest`, or -1. */
  worstIn(start: number, end: number, earliest = 0): number {
    return this.bySeverity.findIndex((set) => {
      let found = false;
      set.between(start, end, (from) => {
        found = from >= earliest;
        return found ? false : undefined;
      });
      return found;
    });
  }

  /** The first that ends at or after `pos`. */
  first(pos: number): Located | null {
    const firsts = this.bySeverity.flatMap((set) => {
      const { value, from, to } = set.iter(pos);
      return value ? { diagnostic: value.diagnostic, index: value.index, from, to } : [];
    });
    return firsts.sort(inOrder)[0] ?? null;
  }

  find(diagnostic: Diagnostic): Located | undefined {
    return this.all.find((located) => located.diagnostic === diagnostic);
  }
}
