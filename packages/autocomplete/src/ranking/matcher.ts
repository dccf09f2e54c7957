// What each flaw of a match costs. A `boost` counts in the same units, so the sizes are part of the API.
const INCOMPLETE = 100;
const BY_INITIALS = 100;
const OTHER_CASE = 200;
const NOT_AT_START = 700;
const GAPS = 1100;

/** Loose matches are sought only this far into a label. */
const SCAN_LIMIT = 200;

// The kinds of character that tell where a word starts.
const SEPARATOR = 0;
const UPPER = 1;
const LOWER = 2;

function kindOf(code: number): number {
  if (code < 0xff) {
    if ((code >= 97 && code <= 122) || (code >= 48 && code <= 57)) return LOWER;
    return code >= 65 && code <= 90 ? UPPER : SEPARATOR;
  }
  const char = String.fromCodePoint(code);
  if (char !== char.toLowerCase()) return UPPER;
  return char !== char.toUpperCase() ? LOWER : SEPARATOR;
}

function hasLowerCase(label: string): boolean {
  for (let pos = 0; pos < label.length; pos++)
    if (label.charCodeAt(pos) >= 97 && label.charCodeAt(pos) <= 122) return true;
  return false;
}

const widthOf = (code: number) => (code > 0xffff ? 2 : 1);

/** Judges labels against typed text. Scoring allocates nothing, as it runs for every option on every key. */
export class Matcher {
  private readonly codes: number[];
  /** For each typed character, the same in the other case. */
  private readonly twins: number[];
  private readonly lowered: string;
  /** Where each typed character was found in the label last scored, unless they were found in one run. */
  private readonly places: number[];
  /** The start of that run, or -1. */
  private runStart = 0;

  constructor(
    private readonly typed: string,
    private readonly prefixOnly: boolean,
  ) {
    const chars = [...typed];
    this.codes = chars.map((char) => char.codePointAt(0)!);
    this.twins = chars.map((char) => {
      const upper = char.toUpperCase();
      return (upper === char ? char.toLowerCase() : upper).codePointAt(0)!;
    });
    this.lowered = typed.toLowerCase();
    this.places = chars.map(() => 0);
  }

  /** How badly `label` matches: 0 if it is the typed text, and Infinity if it does not match. */
  cost(label: string): number {
    const { typed } = this;
    this.runStart = 0;
    if (!typed) return INCOMPLETE;
    if (label.length < typed.length) return Infinity;
    const incomplete = label.length > typed.length ? INCOMPLETE : 0;
    if (label.startsWith(typed)) return incomplete;
    if (this.prefixOnly)
      return label.slice(0, typed.length).toLowerCase() === this.lowered ? OTHER_CASE + incomplete : Infinity;
    // One letter is in too many labels to mean anything, except as the first.
    if (this.codes.length === 1)
      return this.fits(0, label.codePointAt(0)!) ? OTHER_CASE + incomplete : Infinity;
    return this.looseCost(label, incomplete) + label.length;
  }

  /** The matched stretches of a label that matches, as start, end, start, end… */
  stretches(label: string): number[] {
    if (!this.typed) return [];
    this.cost(label);
    if (this.runStart >= 0) return [this.runStart, this.runStart + this.typed.length];
    if (this.findInitials(label) === Infinity) this.findScattered(label);
    const edges: number[] = [];
    for (const place of this.places) {
      if (edges.at(-1) === place) edges.pop();
      else edges.push(place);
      edges.push(place + widthOf(label.codePointAt(place)!));
    }
    return edges;
  }

  private fits(index: number, code: number): boolean {
    return code === this.codes[index] || code === this.twins[index];
  }

  private looseCost(label: string, incomplete: number): number {
    const scattered = this.findScattered(label);
    const first = this.places[0];
    const exactAt = scattered || label.length > SCAN_LIMIT ? label.indexOf(this.typed) : -1;
    if (!scattered && exactAt < 0) return Infinity;
    const initials = this.findInitials(label);
    this.runStart = -1;
    if (initials < GAPS) return initials;
    this.runStart = exactAt;
    if (exactAt > 0) return NOT_AT_START;
    // Of a run and a loose reading as initials, the one that ends first counts.
    this.runStart = this.findRun(label, first, initials < Infinity ? this.places.at(-1)! + 1 : label.length);
    if (this.runStart >= 0) return OTHER_CASE + (this.runStart > 0 ? NOT_AT_START : incomplete);
    if (initials < Infinity) return initials;
    if (this.codes.length === 2) return Infinity;
    return GAPS + OTHER_CASE + (first > 0 ? NOT_AT_START : 0);
  }

  /** Whether the typed characters occur in order at all. */
  private findScattered(label: string): boolean {
    const end = Math.min(label.length, SCAN_LIMIT);
    for (let pos = 0, found = 0; pos < end;) {
      const code = label.codePointAt(pos)!;
      if (this.fits(found, code)) {
        this.places[found] = pos;
        if (++found === this.codes.length) return true;
      }
      pos += widthOf(code);
    }
    return false;
  }

  /** Where the typed characters first occur side by side, in either case, or -1. */
  private findRun(label: string, from: number, before: number): number {
    const end = Math.min(before, SCAN_LIMIT);
    for (let pos = from, found = 0, start = 0; pos < end;) {
      const code = label.codePointAt(pos)!;
      if (!this.fits(found, code)) found = 0;
      else {
        if (found === 0) start = pos;
        if (++found === this.codes.length) return start;
      }
      pos += widthOf(code);
    }
    return -1;
  }

  /** The cost of reading the typed characters as the initials of the label's words: `gEB` for `getElementById`. */
  private findInitials(label: string): number {
    const end = Math.min(label.length, SCAN_LIMIT);
    let otherCase = 0;
    let gaps = 0;
    let mixedCase: boolean | undefined;
    for (let pos = 0, found = 0, previous = SEPARATOR; pos < end;) {
      const code = label.codePointAt(pos)!;
      const kind = kindOf(code);
      const startsWord =
        previous === SEPARATOR ? kind !== SEPARATOR : kind === UPPER && (mixedCase ??= hasLowerCase(label));
      if (startsWord || pos === 0) {
        if (this.fits(found, code)) {
          if (code !== this.codes[found]) otherCase = OTHER_CASE;
          this.places[found++] = pos;
        } else gaps = GAPS + NOT_AT_START;
        if (found === this.codes.length) return BY_INITIALS + otherCase + gaps;
      }
      previous = kind;
      pos += widthOf(code);
    }
    return Infinity;
  }
}
