import type { EditorState } from "@quoin/state";
import type { Completion, CompletionResult, CompletionSection, CompletionSource } from "../completion";
import { settings } from "../config";
import { Matcher } from "./matcher";

/** A source's result, with the present place of the text that it completes. */
export interface Offer {
  readonly source: CompletionSource;
  readonly result: CompletionResult;
  readonly from: number;
  readonly to: number;
}

/** An option that passed the filter. */
export interface Candidate {
  readonly completion: Completion;
  readonly offer: Offer;
  /** Null if its result is not filtered. */
  readonly matcher: Matcher | null;
  /** Lower comes first. */
  cost: number;
}

// Far enough apart that nothing within a section, or among filtered options, outweighs them.
const SECTION_COST = 1e9;
const UNFILTERED_COST = -1e15;

/** How many options are put in order at first. Few users look further. */
const FIRST_BATCH = 256;

export function sectionOf({ section }: Completion): CompletionSection | undefined {
  return typeof section === "string" ? (section ? { name: section } : undefined) : section;
}

/** The stretches to mark in the candidate's shown label. */
export function matchedStretches({ completion, offer: { result }, matcher }: Candidate): readonly number[] {
  if (!matcher) return result.getMatch?.(completion) ?? [];
  const stretches = matcher.stretches(completion.label);
  return completion.displayLabel ? (result.getMatch?.(completion, stretches) ?? []) : stretches;
}

function filterOffers(offers: readonly Offer[], state: EditorState): Candidate[] {
  const candidates: Candidate[] = [];
  for (const offer of offers) {
    const matcher =
      offer.result.filter === false
        ? null
        : new Matcher(state.sliceDoc(offer.from, offer.to), state.facet(settings).filterStrict);
    for (const completion of offer.result.options) {
      const cost = matcher
        ? matcher.cost(completion.label) - (completion.boost || 0)
        : UNFILTERED_COST + candidates.length;
      if (cost < Infinity) candidates.push({ completion, offer, matcher, cost });
    }
  }
  return candidates;
}

function groupBySection(candidates: readonly Candidate[]): void {
  const groups = new Map<string, CompletionSection & { best: number; members: Candidate[] }>();
  for (const candidate of candidates) {
    const section = sectionOf(candidate.completion);
    if (!section) continue;
    let group = groups.get(section.name);
    if (!group)
      groups.set(
        section.name,
        (group = { name: section.name, rank: section.rank, best: Infinity, members: [] }),
      );
    group.best = Math.min(group.best, candidate.cost);
    group.members.push(candidate);
  }
  const fixedRank = ({ rank }: CompletionSection) => (typeof rank === "number" ? rank : Number.MAX_VALUE);
  const ordered = [...groups.values()].sort((a, b) => {
    const difference =
      a.rank === "dynamic" && b.rank === "dynamic" ? a.best - b.best : fixedRank(a) - fixedRank(b);
    return difference || (a.name < b.name ? -1 : 1);
  });
  ordered.forEach(({ members }, index) => {
    for (const member of members) member.cost += (index + 1) * SECTION_COST;
  });
}

const IDENTIFYING = ["detail", "apply", "boost"] as const;

function isRepeat(a: Completion, b: Completion): boolean {
  const typesDiffer = a.type != null && b.type != null && a.type !== b.type;
  return (
    a.label === b.label && !typesDiffer && IDENTIFYING.every((key) => (a[key] ?? null) === (b[key] ?? null))
  );
}

/** Of two repeats, the one that tells more is kept. */
const richness = ({ info, type }: Completion) => (info ? 2 : 0) + (type ? 1 : 0);

function dropRepeats(sorted: readonly Candidate[]): Candidate[] {
  const kept: Candidate[] = [];
  sorted.forEach((candidate, index) => {
    const previous = index ? sorted[index - 1].completion : null;
    if (!previous || !isRepeat(previous, candidate.completion)) kept.push(candidate);
    else if (richness(candidate.completion) > richness(previous)) kept[kept.length - 1] = candidate;
  });
  return kept;
}

/** The first `count` items of a stable sort, for about one comparison an item. */
function smallest<T>(items: readonly T[], count: number, compare: (a: T, b: T) => number): T[] {
  const best: T[] = [];
  let bar: T | undefined;
  for (const item of items) {
    if (bar && compare(item, bar) >= 0) continue;
    if (best.push(item) < 2 * count) continue;
    best.sort(compare).length = count;
    bar = best[count - 1];
  }
  return best.sort(compare).slice(0, count);
}

/**
 * The matching options, best first. Sorting costs far more than matching, so the order is worked out only as far
 * as it is read.
 */
export class Ranking {
  private readonly candidates: readonly Candidate[];
  private readonly compare: (a: Candidate, b: Candidate) => number;
  /** A prefix of the final order. */
  private known: readonly Candidate[] = [];
  private sortedCount = 0;
  private knownTail?: readonly Candidate[];
  private allCompletions?: readonly Completion[];

  constructor(offers: readonly Offer[], state: EditorState) {
    const { compareCompletions } = state.facet(settings);
    this.compare = (a, b) => a.cost - b.cost || compareCompletions(a.completion, b.completion);
    this.candidates = filterOffers(offers, state);
    groupBySection(this.candidates);
  }

  get empty(): boolean {
    return this.candidates.length === 0;
  }

  get length(): number {
    return this.tail().length ? this.candidates.length : this.reach(Infinity).length;
  }

  get completions(): readonly Completion[] {
    return (this.allCompletions ??= this.reach(Infinity).map(({ completion }) => completion));
  }

  at(index: number): Candidate | undefined {
    return index < 0 ? undefined : this.slice(index, index + 1)[0];
  }

  slice(from: number, to: number): Candidate[] {
    const tailStart = this.candidates.length - FIRST_BATCH;
    if (to > this.known.length && from >= tailStart && this.tail().length)
      return this.tail().slice(from - tailStart, to - tailStart);
    return this.reach(to).slice(from, to);
  }

  indexOf(completion: Completion): number {
    const isIt = (candidate: Candidate) => candidate.completion === completion;
    if (!this.candidates.some(isIt)) return -1;
    const index = this.reach(1).findIndex(isIt);
    return index >= 0 ? index : this.reach(Infinity).findIndex(isIt);
  }

  /**
   * The last options of a long list, for the user who wraps round to them. It is empty if any label occurs twice: only a full sort tells how many of those remain.
   */
  private tail(): readonly Candidate[] {
    const { candidates, compare } = this;
    if (this.knownTail) return this.knownTail;
    const usable =
      candidates.length > 8 * FIRST_BATCH &&
      new Set(candidates.map(({ completion }) => completion.label)).size === candidates.length;
    return (this.knownTail = usable
      ? smallest([...candidates].reverse(), FIRST_BATCH, (a, b) => compare(b, a)).reverse()
      : []);
  }

  private reach(count: number): readonly Candidate[] {
    const { candidates, compare } = this;
    while (this.known.length < count && this.sortedCount < candidates.length) {
      const wanted = Math.max(FIRST_BATCH, 2 * count, 4 * this.sortedCount);
      const all = 2 * wanted >= candidates.length;
      const sorted = all ? [...candidates].sort(compare) : smallest(candidates, wanted, compare);
      this.sortedCount = sorted.length;
      // The last one may yet be replaced by a repeat beyond the batch.
      this.known = all ? dropRepeats(sorted) : dropRepeats(sorted).slice(0, -1);
    }
    return this.known;
  }
}
