// What programs ask of an editor's mode.
import type { Doc } from "../model/doc";
import type { Position } from "../model/pos";
import { copyState, innerMode, type Mode } from "./mode";
import { readToken } from "./tokens";

/** What a mode has read. */
export interface Token {
  /** Its offset in the line. */
  start: number;
  /** The offset behind it. */
  end: number;
  /** Its text. */
  string: string;
  /** Its style. */
  type: string | null;
  /** The mode's state behind the token. */
  state: any;
}

export function tokenAt(doc: Doc, { line, ch }: Position, precise?: boolean): Token {
  const state = doc.highlighter.stateBefore(line, precise);
  const stream = doc.highlighter.streamFor(line);
  let type = null;
  while (stream.pos < ch && !stream.eol()) type = readToken(doc.mode, stream, state) || null;
  return { start: stream.start, end: stream.pos, string: stream.current(), type, state };
}

export function lineTokens(doc: Doc, line: number, precise?: boolean): Token[] {
  const state = doc.highlighter.stateBefore(line, precise);
  const stream = doc.highlighter.streamFor(line);
  const tokens: Token[] = [];
  while (!stream.eol()) {
    const type = readToken(doc.mode, stream, state) || null;
    tokens.push({
      start: stream.start,
      end: stream.pos,
      string: stream.current(),
      type,
      state: copyState(doc.mode, state),
    });
  }
  return tokens;
}

/** Undefined on an empty line. */
export function tokenTypeAt(doc: Doc, { line, ch }: Position): string | null | undefined {
  return doc.highlighter.styled(line).runs.find(({ end }) => end >= ch)?.style;
}

export function modeAt(doc: Doc, pos: Position): Mode {
  return doc.mode.innerMode ? innerMode(doc.mode, tokenAt(doc, doc.clipPos(pos)).state).mode : doc.mode;
}
