import type { EditorState, Text } from "@quoin/state";

/** What a language's "closeBrackets" data holds. */
export interface CloseBracketConfig {
  /** The opening brackets and quotes, each one character or three equal quotes. By default `(`, `[`, `{`, `'`, `"`. */
  brackets?: string[];
  /** The characters, besides white space, in front of which a bracket gets its partner. By default `)]}:;>`. */
  before?: string;
  /** What may stand right before a string's opening quote, like Python's `f`. */
  stringPrefixes?: string[];
}

const DEFAULT_BRACKETS = [..."([{'\""];

/** The configuration at the main cursor. */
export function bracketConfig(state: EditorState): Required<CloseBracketConfig> {
  const [given] = state.languageDataAt<CloseBracketConfig>("closeBrackets", state.selection.main.head);
  return {
    brackets: given?.brackets ?? DEFAULT_BRACKETS,
    before: given?.before || ")]}:;>",
    stringPrefixes: given?.stringPrefixes ?? [],
  };
}

const OPENERS = "([{<«»［｛";
const CLOSERS = ")]}>»«］｝";

/** The character that closes `open`. Beyond ASCII, Unicode puts it right after the opening one. */
export function closerOf(open: string): string {
  const code = open.codePointAt(0)!;
  return CLOSERS[OPENERS.indexOf(open[0])] ?? String.fromCodePoint(code < 128 ? code : code + 1);
}

/** The code point after `pos`, or "" at the end. */
export function charAfter(doc: Text, pos: number): string {
  const text = doc.sliceString(pos, pos + 2);
  return text.codePointAt(0)! > 0xffff ? text : text.slice(0, 1);
}

/** The code point before `pos`, or "" at the start. */
export function charBefore(doc: Text, pos: number): string {
  const text = doc.sliceString(pos - 2, pos);
  return text.codePointAt(0)! > 0xffff ? text : text.slice(-1);
}
