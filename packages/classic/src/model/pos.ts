/** A place in a document, both numbers counted from zero. */
export interface Position {
  /** The line's number. */
  line: number;
  /** The offset in the line, in UTF-16 units. */
  ch: number;
  /** The character that a cursor here keeps to: `"before"` or `"after"`. */
  sticky?: string | null;
  /** From `coordsChar`: how far the point was to the right of the position. */
  xRel?: number;
  /** From `coordsChar`: -1 if the point was above the line's text, 1 if below. */
  outside?: number;
  /** From `findPosH` and `findPosV`: whether the motion ran into an end of the document. */
  hitSide?: boolean;
}

/** A range of a document. */
export interface Span {
  /** Its start. */
  from: Position;
  /** Its end. */
  to: Position;
}

export interface PosConstructor {
  (line: number, ch?: number | null, sticky?: string | null): Position;
  new (line: number, ch?: number | null, sticky?: string | null): Position;
}

/** Makes a position, with or without `new`. */
export const Pos = function Pos(this: unknown, line: number, ch: number, sticky: string | null = null) {
  if (!(this instanceof Pos)) return new (Pos as PosConstructor)(line, ch, sticky);
  const pos = this as Position;
  pos.line = line;
  pos.ch = ch;
  pos.sticky = sticky;
} as PosConstructor;

/** Negative if `a` comes before `b`, positive if after, zero if they are the same place. */
export function cmpPos(a: Position, b: Position): number {
  return a.line === b.line ? a.ch - b.ch : a.line - b.line;
}

export function sameCursor(a: Position, b: Position): boolean {
  return cmpPos(a, b) === 0 && (a.sticky ?? null) === (b.sticky ?? null);
}

export function barePos({ line, ch }: Position): Position {
  return new Pos(line, ch);
}

export function earlier(a: Position, b: Position): Position {
  return cmpPos(a, b) < 0 ? a : b;
}

export function later(a: Position, b: Position): Position {
  return cmpPos(a, b) < 0 ? b : a;
}

/** The replacement of a span by lines of text. */
export interface Change extends Span {
  /** The new lines. */
  text: string[];
  /** What caused it. The history merges changes whose origin is the same, and starts with `+` or `*`. */
  origin?: string | null;
  /** The lines that were replaced. */
  removed?: string[];
  /** Set when the whole document is replaced; no mark or line handle survives that. */
  full?: boolean;
}

/** Where the text of `change` ends, once it is made. */
export function changeEnd({ from, to, text }: Span & { text?: readonly string[] }): Position {
  if (!text) return to;
  const added = text.length - 1;
  return new Pos(from.line + added, (added > 0 ? 0 : from.ch) + text[added].length);
}

/** Moves a position that is at or behind `old`, when what was at `old` has gone to `now`. */
export function follow(pos: Position, old: Position, now: Position): Position {
  return new Pos(pos.line + now.line - old.line, pos.line === old.line ? pos.ch + now.ch - old.ch : pos.ch);
}

/** Where `pos` is after `change`. One that the change touches ends up behind the new text. */
export function mapPos(pos: Position, change: Change): Position {
  if (cmpPos(pos, change.from) < 0) return pos;
  const end = changeEnd(change);
  return cmpPos(pos, change.to) <= 0 ? end : follow(pos, change.to, end);
}
