import { countColumn, type EditorState, type Text } from "@quoin/state";
import type { Span } from "../spans";
import { getIndentUnit } from "./indent-unit";

/** Indentation reads no more of a line than this. Beyond it, each character counts as one column. */
const LINE_WINDOW = 10_000;

export interface IndentOptions {
  /** The indentation to assume for the line that starts at `pos`, or -1 for what it has. */
  overrideIndentation?: (pos: number) => number;
  /** A position at which to assume a line break. */
  simulateBreak?: number;
  /** Assume two line breaks there, so that the position is on an empty line. */
  simulateDoubleBreak?: boolean;
}

/** The whitespace with which `from`–`to` starts. */
export function leadingSpace(doc: Text, from: number, to: number): string {
  for (let size = 128; ; size *= 8) {
    const end = Math.min(to, from + size);
    const text = doc.sliceString(from, end);
    const content = text.search(/\S/);
    if (content >= 0) return text.slice(0, content);
    if (end === to) return text;
  }
}

/** What indentation logic reads the document through, so that it can be asked about edits not yet made. */
export class IndentContext {
  /** The width of one level of indentation, in columns. */
  unit: number;
  /** @internal */
  readonly options: IndentOptions;

  constructor(
    /** The state whose document is indented. */
    readonly state: EditorState,
    options: IndentOptions = {},
  ) {
    this.options = options;
    this.unit = getIndentUnit(state);
  }

  /** The extent of what `lineAt` describes, found without reading it. @internal */
  spanAt(pos: number, bias: -1 | 1 = 1): Span {
    const { from, to } = this.state.doc.lineAt(pos);
    const cut = this.simulatedBreak;
    if (cut === null || cut < from || cut > to) return { from, to };
    if (this.isDoubleBreakAt(pos)) return { from: pos, to: pos };
    const afterCut = pos === cut ? bias > 0 : pos > cut;
    return afterCut ? { from: cut, to } : { from, to: cut };
  }

  /** @internal */
  isDoubleBreakAt(pos: number): boolean {
    return pos === this.simulatedBreak && Boolean(this.options.simulateDoubleBreak);
  }

  /** The line at `pos`, given the simulated break. Right at that break, `bias` picks the side. */
  lineAt(pos: number, bias: -1 | 1 = 1): { text: string; from: number } {
    const { from, to } = this.spanAt(pos, bias);
    const { doc } = this.state;
    if (to - from <= LINE_WINDOW) return { text: doc.sliceString(from, to), from };
    let text: string | undefined;
    return {
      get text() {
        return (text ??= doc.sliceString(from, to));
      },
      from,
    };
  }

  /** The rest of the line after `pos`, cut off at 100 characters. */
  textAfterPos(pos: number, bias: -1 | 1 = 1): string {
    return this.state.doc.sliceString(pos, Math.min(pos + 100, this.spanAt(pos, bias).to));
  }

  /** The column at which `pos` stands. */
  column(pos: number, bias: -1 | 1 = 1): number {
    const { from, to } = this.spanAt(pos, bias);
    const { doc } = this.state;
    const counted = Math.min(pos, from + LINE_WINDOW);
    const column = this.countColumn(doc.sliceString(from, counted)) + (pos - counted);
    const assumed = this.options.overrideIndentation?.(from) ?? -1;
    return assumed < 0 ? column : column + assumed - this.countColumn(leadingSpace(doc, from, to));
  }

  /** The column of offset `pos` in the string `line`, with tabs expanded. */
  countColumn(line: string, pos: number = line.length): number {
    return countColumn(line, this.state.tabSize, pos);
  }

  /** The indentation of the line at `pos`, in columns. */
  lineIndent(pos: number, bias: -1 | 1 = 1): number {
    const { from, to } = this.spanAt(pos, bias);
    const assumed = this.options.overrideIndentation?.(from) ?? -1;
    return assumed < 0 ? this.countColumn(leadingSpace(this.state.doc, from, to)) : assumed;
  }

  /** Where a line break is assumed, if anywhere. */
  get simulatedBreak(): number | null {
    return this.options.simulateBreak ?? null;
  }
}
