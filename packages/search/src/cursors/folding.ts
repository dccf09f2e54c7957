import { bisect } from "./span";

/** Makes case irrelevant. The two lower-case sigmas become one, so that no character depends on its neighbours. */
export function foldCase(text: string): string {
  return text.toLowerCase().replaceAll("ς", "σ");
}

/** Turns text into the form in which it is compared: NFKD, then the caller's function. */
export class Folding {
  /** What characters fold to; null for those that `foldPlain` handles, one unit for one. */
  private readonly special = new Map<number, string | null>();
  /** Finds the next character that may be special. */
  readonly suspect: RegExp;

  private constructor(private readonly normalize?: (text: string) => string) {
    this.suspect = !normalize || normalize === foldCase ? /[^\0-\x7f]/g : /[^]/g;
  }

  private static readonly shared = new Map<unknown, Folding>();

  static of(normalize?: (text: string) => string): Folding {
    if (normalize && normalize !== foldCase) return new Folding(normalize);
    if (!Folding.shared.has(normalize)) Folding.shared.set(normalize, new Folding(normalize));
    return Folding.shared.get(normalize)!;
  }

  fold(text: string): string {
    const decomposed = text.normalize("NFKD");
    return this.normalize ? this.normalize(decomposed) : decomposed;
  }

  foldPlain(text: string): string {
    return this.normalize === foldCase ? foldCase(text) : text;
  }

  foldSpecial(code: number): string | null {
    let folded = this.special.get(code);
    if (folded === undefined) {
      const char = String.fromCodePoint(code);
      folded = this.fold(char);
      if (code <= 0xffff && folded.length === 1 && folded === this.foldPlain(char)) folded = null;
      this.special.set(code, folded);
    }
    return folded;
  }
}

/** A character whose folded form is not one unit for one. */
export interface Cell {
  readonly from: number;
  readonly to: number;
  readonly foldedFrom: number;
  readonly foldedTo: number;
}

/** A stretch of the document in folded form, which the engine's own string search can run over. */
export class FoldedText {
  readonly folded: string;
  private readonly cells: Cell[] = [];

  constructor(
    readonly text: string,
    readonly start: number,
    folding: Folding,
  ) {
    const { suspect } = folding;
    let folded = "";
    let done = 0;
    for (let pos = 0; pos < text.length;) {
      let code = text.codePointAt(pos)!;
      if (code < 0x80) {
        suspect.lastIndex = pos;
        if (!suspect.test(text)) break;
        code = text.codePointAt((pos = suspect.lastIndex - 1))!;
      }
      const width = code > 0xffff ? 2 : 1;
      const special = folding.foldSpecial(code);
      if (special !== null) {
        folded += folding.foldPlain(text.slice(done, pos));
        const foldedFrom = folded.length;
        folded += special;
        done = pos + width;
        if (width > 1 || special.length !== 1)
          this.cells.push({ from: start + pos, to: start + done, foldedFrom, foldedTo: folded.length });
      }
      pos += width;
    }
    this.folded = folded + folding.foldPlain(text.slice(done));
  }

  /** The character of the document that gave the folded unit at `index`. */
  characterAt(index: number): Cell {
    const { cells } = this;
    const cell = cells.length
      ? cells[bisect(cells.length, (at) => cells[at].foldedFrom > index) - 1]
      : undefined;
    if (cell && index < cell.foldedTo) return cell;
    const from = cell ? cell.to + index - cell.foldedTo : this.start + index;
    return { from, to: from + 1, foldedFrom: index, foldedTo: index + 1 };
  }
}
