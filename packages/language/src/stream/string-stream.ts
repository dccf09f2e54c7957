type CharacterTest = string | RegExp | ((ch: string) => boolean);

/** One line of text with a position in it, from which a stream parser reads its tokens. */
export class StringStream {
  /** How far the line has been read. */
  pos = 0;
  /** Where the current token starts. */
  start = 0;
  // `column` goes on from its last answer, so that calling it for each token stays linear.
  private measuredTo = 0;
  private measuredColumn = 0;

  constructor(
    /** The text of the line. */
    public string: string,
    private readonly tabSize: number,
    /** The width of one level of indentation, in columns. */
    public indentUnit: number,
    private readonly overrideIndent?: number | undefined,
  ) {}

  /** Whether the whole line has been read. */
  eol(): boolean {
    return this.pos >= this.string.length;
  }

  /** Whether none of it has. */
  sol(): boolean {
    return this.pos === 0;
  }

  /** The next code unit, left unread; undefined at the end of the line. */
  peek(): string | undefined {
    return this.string[this.pos];
  }

  /** Reads one code unit, if there is any left. */
  next(): string | void {
    if (!this.eol()) return this.string[this.pos++];
  }

  /** Reads the next code unit if it equals the string, or passes the expression or the function. */
  eat(match: CharacterTest): string | void {
    const next = this.peek();
    if (next === undefined) return;
    if (typeof match === "string" ? next === match : match instanceof RegExp ? match.test(next) : match(next))
      return this.next();
  }

  /** Repeats `eat` for as long as it succeeds, and tells whether it did at all. */
  eatWhile(match: CharacterTest): boolean {
    let ate = false;
    while (this.eat(match)) ate = true;
    return ate;
  }

  /** Reads any whitespace, and tells whether there was some. */
  eatSpace(): boolean {
    return this.eatWhile(isSpace);
  }

  /** Reads the rest of the line. */
  skipToEnd(): void {
    this.pos = this.string.length;
  }

  /** Reads up to the next occurrence of `ch` and returns true; without one, reads nothing. */
  skipTo(ch: string): boolean | void {
    const index = this.string.indexOf(ch, this.pos);
    if (index < 0) return;
    this.pos = index;
    return true;
  }

  /** Unreads `n` code units. */
  backUp(n: number): void {
    this.pos -= n;
  }

  /** The column at which the current token starts. */
  column(): number {
    if (this.start < this.measuredTo) this.measuredTo = this.measuredColumn = 0;
    this.measuredColumn = this.columnAfter(this.measuredTo, this.start, this.measuredColumn);
    this.measuredTo = this.start;
    return this.measuredColumn;
  }

  /** The indentation of the line, in columns. */
  indentation(): number {
    return this.overrideIndent ?? this.columnAfter(0, this.string.search(/\S|$/), 0);
  }

  /**
   * Tests whether the unread text starts with `pattern`, and reads the match unless `consume` is false. Gives
   * true for a string and the match for an expression, which should start with `^`; otherwise null.
   */
  match(
    pattern: string | RegExp,
    consume?: boolean,
    caseInsensitive?: boolean,
  ): boolean | RegExpMatchArray | null {
    if (typeof pattern !== "string") {
      const found = this.string.slice(this.pos).match(pattern);
      if (!found || found.index) return null;
      if (consume !== false) this.pos += found[0].length;
      return found;
    }
    const found = caseInsensitive
      ? this.string.slice(this.pos, this.pos + pattern.length).toLowerCase() === pattern.toLowerCase()
      : this.string.startsWith(pattern, this.pos);
    if (found && consume !== false) this.pos += pattern.length;
    return found || null;
  }

  /** The text of the current token so far. */
  current(): string {
    return this.string.slice(this.start, this.pos);
  }

  private columnAfter(from: number, to: number, column: number): number {
    for (let index = from; index < to; index++)
      column += this.string[index] === "\t" ? this.tabSize - (column % this.tabSize) : 1;
    return column;
  }
}

function isSpace(character: string): boolean {
  return character === " " || ((character < "!" || character > "~") && /\s/.test(character));
}
