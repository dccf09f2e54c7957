import type { Doc } from "../model/doc";
import type { StringStream } from "./string-stream";

/** A mode's name or MIME type, or an object with such a `name` and options for the mode. */
export type ModeSpec = string | { name?: string; [option: string]: any } | null | undefined;

/** A tokenizer. Addons look for many further properties, such as `lineComment` or `fold`. */
export interface Mode<State = any> {
  /** The name that it was defined under. */
  name?: string;
  /** Reads one token, and returns its style. */
  token(stream: StringStream, state: State): string | null | undefined | void;
  /** The state at the start of a document. */
  startState?(...context: any[]): State;
  /** A copy of a state that later tokens cannot change. */
  copyState?(state: State): State;
  /** Takes a state past an empty line. */
  blankLine?(state: State): string | null | undefined | void;
  /** The mode that is nested at this state, with its own state. */
  innerMode?(state: State): { mode: Mode; state: any } | null | undefined;
  /** The column to indent the next line to, or `CodeMirror.Pass`. */
  indent?(state: State, textAfter: string, line: string): number | object | undefined;
  /** Typing one of these indents the line. */
  electricChars?: string;
  /** Typing indents the line if the text up to the cursor matches this. */
  electricInput?: RegExp;
  /** For a mode that reads a syntax tree: a line up to `line` at which a fresh state is as good as any. @internal */
  restartLine?(doc: Doc, line: number): number;
  [property: string]: any;
}

/** What a key handler or a mode's `indent` returns to say that it has no answer. */
export const Pass = { toString: (): string => "CodeMirror.Pass" };

export function startState(mode: Mode, ...context: unknown[]): any {
  return mode.startState ? mode.startState(context[0], context[1]) : true;
}

/** Unless the mode says how, the copy is shallow but for arrays. */
export function copyState(mode: Mode, state: any): any {
  if (state === true) return state;
  if (mode.copyState) return mode.copyState(state);
  const copy: Record<string, unknown> = {};
  for (const name in state) copy[name] = Array.isArray(state[name]) ? state[name].slice() : state[name];
  return copy;
}

/** The innermost of the modes that are nested in `state`. */
export function innerMode(mode: Mode, state: any): { mode: Mode; state: any } {
  const inner = mode.innerMode?.(state);
  if (!inner) return { mode, state };
  return inner.mode === mode ? inner : innerMode(inner.mode, inner.state);
}
