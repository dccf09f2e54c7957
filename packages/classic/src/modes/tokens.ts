// Running a mode over one line.
import { classList } from "../model/text-tools";
import { innerMode, type Mode } from "./mode";
import type { StringStream } from "./string-stream";

/** Whether a mode said null or undefined for "no style" is kept, as addons tell the two apart. */
export type Style = string | null | undefined;

/** A stretch of one style, which starts where the last one ended. */
export interface Run {
  end: number;
  style: Style;
}

export interface StyledLine {
  runs: Run[];
  /** The classes that `line-` and `line-background-` styles give the whole line. */
  textClasses: string[];
  backgroundClasses: string[];
}

export interface StyleOptions {
  flattenSpans: boolean;
  addModeClass: boolean;
  maxHighlightLength: number;
}

/** A mode may change its state without reading anything, but not forever. */
const MAX_EMPTY_TOKENS = 10;

/** `beforeTry` is called each time before the mode is asked. */
export function readToken(mode: Mode, stream: StringStream, state: unknown, beforeTry?: () => void): Style {
  stream.start = stream.pos;
  for (let tries = 0; tries < MAX_EMPTY_TOKENS; tries++) {
    beforeTry?.();
    const style = mode.token(stream, state) as Style;
    if (stream.pos > stream.start) return style;
  }
  throw new Error(`Mode ${mode.name} failed to advance stream.`);
}

function passBlankLine(mode: Mode, state: unknown): string | null {
  const owner = mode.blankLine ? { mode, state } : innerMode(mode, state);
  return owner.mode.blankLine?.(owner.state) || null;
}

/** Takes `state` past a line. */
export function passLine(mode: Mode, stream: StringStream, state: unknown): void {
  if (stream.string === "") passBlankLine(mode, state);
  while (!stream.eol()) readToken(mode, stream, state);
}

/** Moves the parts of `style` that are meant for the whole line into `line`. */
function takeLineClasses(style: Style, line: StyledLine): Style {
  if (typeof style !== "string" || !style.includes("line-")) return style;
  const rest = classList(style).filter((name) => {
    const [, background, own] = /^line-(background-)?(.+)/.exec(name) ?? [];
    const classes = background ? line.backgroundClasses : line.textClasses;
    if (own && !classes.includes(own)) classes.push(own);
    return !own;
  });
  return rest.join(" ");
}

/** As `passLine`, keeping the styles. Behind `maxHighlightLength` the line is plain. */
export function styleLine(
  mode: Mode,
  stream: StringStream,
  state: unknown,
  options: StyleOptions,
): StyledLine {
  const line: StyledLine = { runs: [], textClasses: [], backgroundClasses: [] };
  const flatten = mode.flattenSpans ?? options.flattenSpans;
  let name: string | undefined;
  const noteName = options.addModeClass ? () => void (name = innerMode(mode, state).mode.name) : undefined;
  if (stream.string === "") takeLineClasses(passBlankLine(mode, state), line);
  while (!stream.eol()) {
    if (stream.pos > options.maxHighlightLength) {
      line.runs.push({ end: stream.string.length, style: null });
      break;
    }
    let style = takeLineClasses(readToken(mode, stream, state, noteName), line);
    if (name) style = style ? `m-${name} ${style}` : `m-${name}`;
    const last = line.runs.at(-1);
    if (flatten && last && (last.style ?? null) === (style ?? null)) last.end = stream.pos;
    else line.runs.push({ end: stream.pos, style: flatten && !last ? (style ?? null) : style });
  }
  return line;
}

/** Lays the runs of an overlay over `base`. */
export function overlayRuns(base: readonly Run[], overlay: readonly Run[], opaque: boolean): Run[] {
  const runs: Run[] = [];
  for (let under = 0, over = 0; under < base.length && over < overlay.length;) {
    const [low, high] = [base[under], overlay[over]];
    const end = Math.min(low.end, high.end);
    const own = high.style && `overlay ${high.style}`;
    if (own && opaque && runs.at(-1)?.style === own) runs.pop();
    runs.push({ end, style: !own ? low.style : low.style && !opaque ? `${low.style} ${own}` : own });
    if (low.end === end) under++;
    if (high.end === end) over++;
  }
  return runs;
}
