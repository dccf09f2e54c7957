/** The `[` and `![` that are open in some inline content, and what its parse has needed of them. */
export class OpenBrackets {
  /** Their indices among the context's parts. */
  readonly indices: number[] = [];
  /** The position of the earliest one that made a difference to a parser. */
  tiedTo = Infinity;
  /** Whether one would have made a difference when there was none. */
  wasWanted = false;
  /** The fewest that were open. */
  lowest = 0;
  /** How many `]` came while none was open. */
  strays = 0;

  /** Starts the record afresh. */
  resetRecord(): void {
    this.tiedTo = Infinity;
    this.wasWanted = false;
    this.lowest = this.indices.length;
    this.strays = 0;
  }

  /** Closes those from this index on. */
  closeFrom(index: number): void {
    const { indices } = this;
    while (indices.length > 0 && indices[indices.length - 1] >= index) indices.pop();
    this.lowest = Math.min(this.lowest, indices.length);
  }

  /** Closes the innermost, if there is one. */
  closeLast(): void {
    if (this.indices.length === 0) this.strays++;
    else this.closeFrom(this.indices[this.indices.length - 1]);
  }
}
