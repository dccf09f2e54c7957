// Whether `[text]` is a link depends on definitions anywhere in the document, even further down. A parse
// works from its best knowledge and records every answer that it gave. At the end the answers are checked,
// and the runs that got a wrong one are parsed again.
import { normalizeLabel } from "../link-syntax";
import type { Source } from "../source";
import { defines, type LabelState, NO_LABELS } from "./label-state";

/** Definitions tend to follow their uses closely, or to be at the end. This much of each is skimmed. */
const SKIM_LENGTH = 1 << 18;
const LIKELY_DEFINITION = /^[ >]*\[([^[\]\n]{1,999})\]:/gm;

/** The labels of the parse that is running. `parser.parseInline` has no other way to reach them. */
let current: Labels | null = null;

export function isDefined(label: string): boolean {
  return label !== "" && (current?.lookUp(label) ?? true);
}

/** Makes `labels` answer `isDefined`, and returns the ones that did so before. */
export function useLabels(labels: Labels | null): Labels | null {
  const previous = current;
  current = labels;
  return previous;
}

/** Answers lookups during one pass over a document. */
export class Labels {
  /** How far the block pass has come. */
  pos = 0;
  private lookups: Map<string, boolean> | null = null;
  readonly known: LabelState;
  /** The labels that this pass has met, each with its position if it was skimmed, or else 0. */
  readonly found = new Map<string, number>();
  private skimmedTo: number;
  private hasSkimmedEnd: boolean;

  constructor(
    private readonly source: Source,
    base: LabelState | undefined,
    /** Whether `base` already has the right labels, as this pass only corrects it. */
    isCorrection: boolean,
  ) {
    this.known = base ?? NO_LABELS;
    this.skimmedTo = isCorrection ? Infinity : this.known.end;
    this.hasSkimmedEnd = !!base;
  }

  define(label: string): void {
    if (!this.found.has(label)) this.found.set(label, 0);
  }

  lookUp(label: string): boolean {
    // One answer a stretch, so that its record is true of all of it.
    let answer = this.lookups?.get(label);
    if (answer === undefined) {
      answer = defines(this.known, label) || this.found.has(label) || this.skimFor(label);
      (this.lookups ??= new Map()).set(label, answer);
    }
    return answer;
  }

  /** The answers given since this was last called. */
  takeLookups(): Map<string, boolean> | null {
    const { lookups } = this;
    this.lookups = null;
    return lookups;
  }

  /** A guess that saves parsing runs twice. The tree alone decides in the end. */
  private skimFor(label: string): boolean {
    const { pos, source } = this;
    if (this.skimmedTo < Math.min(source.length, pos + SKIM_LENGTH / 2)) {
      this.skim(Math.max(pos, this.skimmedTo), (this.skimmedTo = pos + SKIM_LENGTH));
    }
    if (!this.hasSkimmedEnd) this.skim(Math.max(this.skimmedTo, source.length - SKIM_LENGTH), source.length);
    this.hasSkimmedEnd = true;
    return this.found.has(label);
  }

  private skim(from: number, to: number): void {
    const text = from < to ? this.source.peek(from, to) : "";
    if (!text.includes("]:")) return;
    for (const match of text.matchAll(LIKELY_DEFINITION))
      this.found.set(normalizeLabel(match[1]), from + match.index);
  }
}
