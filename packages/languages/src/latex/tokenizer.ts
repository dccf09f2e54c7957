import type { StringStream } from "@quoin/language";

/** Something that is open: a group in braces, an environment or a formula. Never changed, so states share it. */
interface Scope {
  /** The text that closes it. */
  readonly closer: string;
  readonly mode: "text" | "math" | "verbatim";
  /** The style of the plain text in it. */
  readonly style: string | null;
  /** The indentation of the line that opened it; null if its content is not indented. */
  readonly indent: number | null;
  readonly outer: Scope | null;
}

export interface LatexState {
  scope: Scope;
  /** The command whose argument may come next. */
  command: string;
  /** The environment that the `\begin{…}` or `\end{…}` being read names. */
  environment: string;
}

/** The sectioning commands, the highest first. */
export const SECTIONS = [
  "part",
  "chapter",
  "section",
  "subsection",
  "subsubsection",
  "paragraph",
  "subparagraph",
];

const MATH_ENVIRONMENT = /^(math|displaymath|equation|eqnarray|align|alignat|flalign|gather|multline)\*?$/;
const VERBATIM_ENVIRONMENT = /^(verbatim\*?|Verbatim|lstlisting|minted|comment)$/;
const TAKES_TEXT = /^(text(rm|sf|tt|bf|it|normal)?|mbox|hbox|intertext)$/;
const TAKES_NAME =
  /^(label|(eq|page|auto|c|C)?ref|cite[a-z]*|documentclass|usepackage|input|include(graphics)?|bibliography(style)?)$/;
const FORMULA_CLOSERS: Record<string, string> = { $: "$", $$: "$$", "\\(": "\\)", "\\[": "\\]" };

export function startState(math: boolean): LatexState {
  const scope: Scope = { closer: "", mode: math ? "math" : "text", style: null, indent: null, outer: null };
  return { scope, command: "", environment: "" };
}

function open(
  stream: StringStream,
  state: LatexState,
  closer: string,
  mode: Scope["mode"],
  style: string | null,
): void {
  const indent = closer === "\\end{document}" ? null : stream.indentation();
  state.scope = { closer, mode, style, indent, outer: state.scope };
}

/** An `\end` also closes what was left open inside its environment; a stray one closes nothing. */
function close(state: LatexState, closer: string): boolean {
  for (let scope = state.scope; scope.outer; scope = scope.outer) {
    if (scope.closer === closer) {
      state.scope = scope.outer;
      return true;
    }
    if (!closer.startsWith("\\end") && scope.closer.startsWith("\\end")) break;
  }
  return false;
}

function argumentStyle(command: string): string | null {
  if (SECTIONS.includes(command)) return "heading";
  if (TAKES_NAME.test(command)) return "atom";
  if (command === "url" || command === "href") return "url";
  return command === "textbf" ? "strong" : command === "emph" || command === "textit" ? "emphasis" : null;
}

function readCommand(stream: StringStream, state: LatexState): string {
  if (stream.match(/^\\verb\*?([^a-zA-Z*\s]).*?(\1|$)/)) return "string";
  if (!stream.match(/^\\[a-zA-Z@]+\*?/)) {
    stream.match(/^\\.?/u);
    return "escape";
  }
  const command = (state.command = stream.current().slice(1).replace("*", ""));
  const named = (command === "begin" || command === "end") && stream.match(/^\s*\{([^{}\\%]+)\}/, false);
  if (named) state.environment = (named as RegExpMatchArray)[1];
  return named || SECTIONS.includes(command) ? command : "tagName";
}

/** Reads the braces and the name after `\begin` or `\end`, which take effect at the closing brace. */
function readEnvironmentName(stream: StringStream, state: LatexState): string | null {
  const { environment, command } = state;
  if (stream.eatSpace()) return null;
  if (stream.eat("{")) return "bracket";
  if (stream.match(/^[^}]+/)) return "atom";
  stream.next();
  state.environment = state.command = "";
  const closer = `\\end{${environment}}`;
  if (command === "end") close(state, closer);
  else if (VERBATIM_ENVIRONMENT.test(environment))
    open(stream, state, closer, "verbatim", environment === "comment" ? "comment" : "string");
  else open(stream, state, closer, MATH_ENVIRONMENT.test(environment) ? "math" : state.scope.mode, null);
  return "bracket";
}

function readFormulaMark(stream: StringStream, state: LatexState): boolean {
  const { closer, mode } = state.scope;
  // `$a$$b$` is two formulas.
  if (!(closer === "$" && stream.eat("$")) && !stream.match(/^(\$\$?|\\[()[\]])/)) return false;
  const mark = stream.current();
  if (mode === "math") close(state, mark);
  else if (mark in FORMULA_CLOSERS) open(stream, state, FORMULA_CLOSERS[mark], "math", null);
  return true;
}

function readMath(stream: StringStream): string | null {
  if (stream.match(/^\p{L}+/u)) return "variableName.special";
  if (stream.match(/^\d*\.?\d+/)) return "number";
  if (stream.match(/^[-+*/=<>^_&|!']+/)) return "operator";
  return /[()]/.test(stream.next()!) ? "bracket" : null;
}

export function token(stream: StringStream, state: LatexState): string | null {
  const { scope, command } = state;
  if (state.environment) return readEnvironmentName(stream, state);
  if (scope.mode === "verbatim" && !stream.match(scope.closer, false)) {
    if (!stream.skipTo(scope.closer)) stream.skipToEnd();
    return scope.style;
  }
  if (stream.eat("[")) {
    // An optional argument leaves the command waiting for its main one.
    if (scope.mode === "text" && command) open(stream, state, `]${command}`, "text", null);
    state.command = "";
    return "bracket";
  }
  state.command = "";
  if (stream.eat("]")) {
    if (scope.closer.startsWith("]") && close(state, scope.closer)) state.command = scope.closer.slice(1);
    return "bracket";
  }
  if (stream.eat("{")) {
    const style = argumentStyle(command);
    if (style === "url") open(stream, state, "}", "verbatim", style);
    else
      open(stream, state, "}", style || TAKES_TEXT.test(command) ? "text" : scope.mode, style ?? scope.style);
    return "bracket";
  }
  if (stream.eat("}")) {
    close(state, "}");
    return "bracket";
  }
  if (stream.match(/^%.*/)) return "comment";
  if (readFormulaMark(stream, state)) return "keyword";
  if (stream.peek() === "\\") return readCommand(stream, state);
  if (stream.match(/^#+\d/)) return "variableName.special";
  if (scope.mode === "math") return readMath(stream);
  if (stream.match(/^[&~]/)) return "operator";
  if (!stream.match(/^[^\\{}[\]$%&~#]+/)) stream.next();
  return scope.style;
}

/** No formula, name or option goes on past a paragraph, so a missing delimiter miscolours no more than one. */
export function blankLine(state: LatexState): void {
  state.command = "";
  for (let scope = state.scope; scope.outer && !scope.closer.startsWith("\\end"); scope = scope.outer)
    if (scope.closer !== "}" || scope.style) state.scope = scope.outer;
}

export function indent({ scope }: LatexState, textAfter: string, { unit }: { unit: number }): number | null {
  if (scope.mode === "verbatim") return null;
  if (scope.indent === null) return scope.outer ? 0 : null;
  const closer = scope.closer.startsWith("]") ? "]" : scope.closer;
  return scope.indent + (textAfter.startsWith(closer) ? 0 : unit);
}
