import type { Tag } from "@lezer/highlight";
import type { IndentContext } from "../indent/indent-context";
import type { StringStream } from "./string-stream";

/** Of each line, only the tokens that start within this many characters are read. */
export const TOKENIZED_LENGTH = 10_000;
/** The stream is given this much of a line, so that the last of those tokens can end. */
export const READ_LENGTH = 2 * TOKENIZED_LENGTH;

/** A tokenizer that goes through the document line by line, keeping its context in a state that it mutates. */
export interface StreamParser<State> {
  /** The language's name. */
  name?: string;
  /** Makes the state for the start of the document. */
  startState?(indentUnit: number): State;
  /**
   * Reads one token and names its style, or returns null for none. A style is a name from Lezer's `tags` or
   * from `tokenTable`, perhaps with modifiers (`"variableName.definition"`); several are separated by spaces.
   * A call may read nothing if it changes the state so that a following one does.
   */
  token(stream: StringStream, state: State): string | null;
  /** Called in place of `token` for an empty line. */
  blankLine?(state: State, indentUnit: number): void;
  /** Copies a state. The default copies its properties, and the arrays among them one level deep. */
  copyState?(state: State): State;
  /** The indentation, in columns, of a line that starts in `state` and holds `textAfter`; or null. */
  indent?(state: State, textAfter: string, context: IndentContext): number | null;
  /** The language's data. */
  languageData?: { [name: string]: any };
  /** Styles of the parser's own, by name. */
  tokenTable?: { [name: string]: Tag | readonly Tag[] };
  /** Whether neighbouring tokens of one style become one node. True by default. */
  mergeTokens?: boolean;
}

function shallowCopy<State>(state: State): State {
  if (typeof state !== "object" || state === null) return state;
  // A state may be an instance of a class, and need its methods.
  const copy: typeof state = Object.assign(
    Array.isArray(state) ? [] : Object.create(Object.getPrototypeOf(state)),
    state,
  );
  for (const [key, value] of Object.entries(copy))
    if (Array.isArray(value)) copy[key as keyof State] = value.slice() as never;
  return copy;
}

/** `spec` with every optional member filled in. */
export function withDefaults<State>(spec: StreamParser<State>): Required<StreamParser<State>> {
  if (typeof spec?.token !== "function") throw new TypeError("A stream parser needs a token function");
  return {
    name: spec.name ?? "",
    token: spec.token,
    startState: spec.startState ?? (() => true as State),
    blankLine: spec.blankLine ?? (() => {}),
    copyState: spec.copyState ?? shallowCopy,
    indent: spec.indent ?? (() => null),
    languageData: spec.languageData ?? {},
    tokenTable: spec.tokenTable ?? {},
    mergeTokens: spec.mergeTokens ?? true,
  };
}

/** Reads the next token that is not empty, and returns its style. */
export function readToken<State>(
  parser: StreamParser<State>,
  stream: StringStream,
  state: State,
): string | null {
  stream.start = stream.pos;
  for (let tries = 10; tries > 0; tries--) {
    const style = parser.token(stream, state);
    if (stream.pos > stream.start) return style;
  }
  const text = JSON.stringify(stream.string.slice(stream.start, stream.start + 20));
  throw new Error(`Stream parser failed to advance stream at ${text}`);
}
