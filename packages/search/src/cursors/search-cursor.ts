import type { Text } from "@quoin/state";
import { FoldedText, Folding } from "./folding";
import { wholeCharacter } from "./span";

/** The text is read in windows that grow, so that a near match is cheap and a far one is found at full speed. */
const windowSizes = { first: 512, largest: 65536 };

/** Steps through the places where a string occurs in a document. */
export class SearchCursor implements Iterator<{ from: number; to: number; precise: boolean }> {
  /**
   * The match that the last step found. It is not `precise` if it starts or ends inside a character that stands for
   * several, as "f" does in "ﬁ"; the range then covers more than was sought.
   */
  value = { from: 0, to: 0, precise: false };
  /** Whether the last step found nothing more. */
  done = false;

  private readonly folding: Folding;
  private readonly query: string;
  private readonly to: number;
  private window: FoldedText;
  private size = windowSizes.first;
  /** Where in the folded window the next match may start, if it may overlap the last one and if it may not. */
  private resumeOverlapping = 0;
  private resume = 0;

  /**
   * Searches `from`–`to` for `query`. Both sides are compared in Unicode's form NFKD, after passing through
   * `normalize`: give `(s) => s.toLowerCase()` to ignore case. `test` can refuse matches; it also gets some text round
   * the match's end, and the position of that text.
   */
  constructor(
    private readonly text: Text,
    query: string,
    from: number = 0,
    to: number = text.length,
    normalize?: (string: string) => string,
    private readonly test?:
      ((from: number, to: number, buffer: string, bufferPos: number) => boolean) | undefined,
  ) {
    this.folding = Folding.of(normalize);
    this.query = this.folding.fold(query);
    this.to = Math.min(to, text.length);
    this.window = new FoldedText("", Math.max(0, from), this.folding);
  }

  /** Moves to the next match that starts after the end of the last one. Call it once before reading `value`. */
  next(): this {
    return this.seek(this.resume);
  }

  /** Moves to the next match, which may overlap the last one. */
  nextOverlapping(): this {
    return this.seek(this.resumeOverlapping);
  }

  /** Iterates over the matches that `next` finds. */
  [Symbol.iterator](): Iterator<{ from: number; to: number }> {
    return this;
  }

  private seek(index: number): this {
    const { length } = this.query;
    this.done ||= length === 0;
    while (!this.done) {
      const { window } = this;
      const found = window.folded.indexOf(this.query, index);
      if (found < 0) {
        index = this.slide(Math.max(index, window.folded.length - length + 1));
        continue;
      }
      const first = window.characterAt(found);
      const last = window.characterAt(found + length - 1);
      index = found + 1;
      if (this.test && !this.test(first.from, last.to, window.text, window.start)) continue;
      const precise = first.foldedFrom === found && last.foldedTo === found + length;
      this.value = { from: first.from, to: last.to, precise };
      this.resume = last.foldedTo;
      // At most one match ends in each character.
      this.resumeOverlapping = last.foldedTo - length + 1;
      break;
    }
    return this;
  }

  /** Reads on, keeping the window's text from the folded `index`. Returns the new index of that place. */
  private slide(index: number): number {
    const { window } = this;
    const end = window.start + window.text.length;
    if (end >= this.to) {
      this.done = true;
      return 0;
    }
    const kept = index < window.folded.length ? window.characterAt(index) : { from: end, foldedFrom: index };
    const size = Math.max(this.size, this.query.length);
    const to = Math.min(this.to, wholeCharacter(this.text, end + size));
    this.size = Math.min(2 * this.size, windowSizes.largest);
    this.window = new FoldedText(this.text.sliceString(kept.from, to), kept.from, this.folding);
    return index - kept.foldedFrom;
  }
}
