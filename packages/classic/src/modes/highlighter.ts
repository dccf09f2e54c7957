import type { Doc } from "../model/doc";
import { countColumn } from "../model/text-tools";
import { copyState, type Mode, startState } from "./mode";
import { StringStream } from "./string-stream";
import { TreeCache } from "./tree-cache";
import { overlayRuns, passLine, type Run, type StyledLine, styleLine } from "./tokens";

/** A stateless mode that is drawn over the main one. */
export interface Overlay {
  mode: Mode;
  modeSpec: any;
  opaque: boolean;
  priority: number;
}

interface KnownLine extends StyledLine {
  stateAfter: unknown;
  /** Whether it started from a guessed state. */
  guessed: boolean;
  withOverlays?: StyledLine;
}

const CHECKPOINT_LINES = 32;
/** Further than this from what is known, a state is guessed, and put right in the background. */
const MAX_CATCH_UP = 2000;
/** How far back a guess looks for a line that is likely to be at the top level. */
const GUESS_LINES = 100;
const MAX_KNOWN_LINES = 2000;
const SLICE_MS = 15;

/** Runs a document's mode on demand, and remembers states and styles until an edit outdates them. */
export class Highlighter {
  readonly trees: TreeCache;
  /** How many lines before an edit may look different because of it. */
  reach = 0;
  /** The true state before every `CHECKPOINT_LINES`th line, as far as it is known. */
  private checkpoints: unknown[] = [];
  /** By the line's index in the document. */
  private readonly known = new Map<number, KnownLine>();
  private outdatedFrom = Infinity;
  /** The index up to which the background has to work. */
  private owed = -1;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly doc: Doc) {
    this.trees = new TreeCache(doc);
  }

  /** `prefix` and `suffix` are the lengths of text that the edit has left alone. */
  edited(line: number, prefix: number, suffix: number): void {
    const index = this.doc.mode?.restartLine ? 0 : line - this.doc.first - this.reach;
    this.outdatedFrom = Math.min(this.outdatedFrom, Math.max(0, index));
    this.trees.edited(prefix, suffix);
  }

  /** Has the mode read the lines from `line` on again. */
  forget(line: number): void {
    this.outdatedFrom = Math.min(this.outdatedFrom, line - this.doc.first);
  }

  reset(): void {
    this.checkpoints = [];
    this.known.clear();
  }

  overlaysChanged(): void {
    for (const line of this.known.values()) line.withOverlays = undefined;
  }

  /** Has the lines up to `line` highlighted anew, once what they depend on has been worked out. */
  owe(line: number): void {
    this.owed = Math.max(this.owed, line - this.doc.first);
    this.timer ??= setTimeout(() => this.work(), this.doc.cm?.options.workDelay);
  }

  streamFor(line: number, base?: readonly Run[]): StringStream {
    const { doc } = this;
    return new StringStream(doc.getLine(line)!, doc.cm?.options.tabSize, {
      doc,
      line,
      lookAhead: (count) => {
        this.reach = Math.max(this.reach, count);
        return doc.getLine(line + count);
      },
      baseToken: (ch) => {
        const run = base?.find(({ end }) => end > ch);
        return run ? { type: run.style?.replace(/( |^)overlay .*/, "") ?? null, size: run.end - ch } : null;
      },
    });
  }

  /** A state of the caller's own, for the start of `line`. */
  stateBefore(line: number, precise = false): any {
    return this.startOf(line, precise).state;
  }

  /** The mode's styles. */
  styled(line: number): StyledLine {
    return this.knownLine(line);
  }

  /** The mode's styles under those of the overlays. */
  drawn(line: number): StyledLine {
    const known = this.knownLine(line);
    const { options, state } = this.doc.cm!;
    return (known.withOverlays ??= state.overlays.reduce<StyledLine>((base, { mode, opaque }) => {
      const over = styleLine(mode, this.streamFor(line, base.runs), null, {
        ...options,
        addModeClass: false,
      });
      return {
        runs: overlayRuns(base.runs, over.runs, opaque),
        textClasses: [...base.textClasses, ...over.textClasses],
        backgroundClasses: [...base.backgroundClasses, ...over.backgroundClasses],
      };
    }, known));
  }

  private knownLine(line: number): KnownLine {
    this.dropOutdated();
    const { doc } = this;
    const index = line - doc.first;
    let known = this.known.get(index);
    if (known) return known;
    const { state, guessed } = this.startOf(line, false);
    const stream = this.streamFor(line);
    const before = this.isTooLong(stream) ? copyState(doc.mode, state) : undefined;
    known = { ...styleLine(doc.mode, stream, state, doc.cm!.options), stateAfter: before ?? state, guessed };
    if (this.known.size >= MAX_KNOWN_LINES) this.known.clear();
    this.known.set(index, known);
    return known;
  }

  private startOf(line: number, precise: boolean): { state: any; guessed: boolean } {
    this.dropOutdated();
    const { doc, checkpoints } = this;
    const { mode } = doc;
    const index = line - doc.first;
    const previous = this.known.get(index - 1);
    if (previous && !(precise && previous.guessed)) {
      if (!previous.guessed) this.keep(index, previous.stateAfter);
      return { state: copyState(mode, previous.stateAfter), guessed: previous.guessed };
    }
    if (mode.restartLine)
      return { state: this.run(startState(mode), mode.restartLine(doc, line), line, false), guessed: false };
    if (checkpoints.length === 0) checkpoints.push(startState(mode));
    const nearest = Math.min(Math.floor(index / CHECKPOINT_LINES), checkpoints.length - 1);
    const from = doc.first + nearest * CHECKPOINT_LINES;
    if (precise || line - from <= MAX_CATCH_UP)
      return { state: this.run(copyState(mode, checkpoints[nearest]), from, line, true), guessed: false };
    if (!mode.startState) return { state: true, guessed: false };
    this.owe(line);
    return { state: this.run(startState(mode), this.leastIndented(line), line, false), guessed: true };
  }

  private run(state: unknown, from: number, to: number, exact: boolean): unknown {
    for (let line = from; line < to; line++) {
      const stream = this.streamFor(line);
      if (!this.isTooLong(stream)) passLine(this.doc.mode, stream, state);
      if (exact) this.keep(line + 1 - this.doc.first, state);
    }
    return state;
  }

  /** Only part of such a line is read, and the state that this leaves would mislead the next. */
  private isTooLong(stream: StringStream): boolean {
    return stream.string.length > (this.doc.cm?.options.maxHighlightLength ?? Infinity);
  }

  private keep(index: number, state: unknown): void {
    if (index === this.checkpoints.length * CHECKPOINT_LINES)
      this.checkpoints.push(copyState(this.doc.mode, state));
  }

  private leastIndented(line: number): number {
    let best = { line, indent: Infinity };
    for (let other = line - 1; other >= line - GUESS_LINES && best.indent > 0; other--) {
      const text = this.doc.getLine(other)!;
      const indent = /\S/.test(text) ? countColumn(text, null, 1) : Infinity;
      if (indent < best.indent) best = { line: other, indent };
    }
    return best.line;
  }

  private dropOutdated(): void {
    const from = this.outdatedFrom;
    if (from === Infinity) return;
    this.outdatedFrom = Infinity;
    this.checkpoints.length = Math.min(this.checkpoints.length, Math.floor(from / CHECKPOINT_LINES) + 1);
    for (const index of this.known.keys()) if (index >= from) this.known.delete(index);
  }

  private work(): void {
    const { doc } = this;
    this.timer = undefined;
    if (!doc.cm) return;
    this.dropOutdated();
    const goal = Math.min(this.owed, doc.size - 1);
    const deadline = performance.now() + Math.min(SLICE_MS, doc.cm.options.workTime);
    let done = this.trees.work(doc.first + goal, SLICE_MS);
    while (done && !doc.mode.restartLine && this.checkpoints.length * CHECKPOINT_LINES <= goal) {
      const next = this.checkpoints.length * CHECKPOINT_LINES;
      this.known.delete(next - 1);
      this.startOf(doc.first + next, true);
      done = performance.now() < deadline;
    }
    if (!done) return void (this.timer ??= setTimeout(() => this.work()));
    this.owed = -1;
    this.known.clear();
    if (this.trees.takeShortfall()) this.reset();
    doc.cm.operation(() => doc.cm!.display.redrawLines());
  }
}
