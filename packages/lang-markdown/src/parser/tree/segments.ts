// A very long paragraph is divided into segments that no node crosses. Each has the nodes that it would have as
// a paragraph of its own, with the real text around it to look at. That is its right parse, unless one of its
// closing delimiters was left without a partner and an earlier segment has left a suitable one open.
import { isSpace } from "../characters";
import type { Element } from "../element";
import type { InlineContext } from "../inline/context";
import { BRACKET_KIND, DelimiterMatcher, openerKind } from "../inline/delimiters";
import type { Labels } from "./labels";
import type { Steps } from "./packer";
import type { DelimiterBalance, Lookups } from "./run";

/** A stretch of inline text, and what its parse depended on. Positions are the source's. */
export class Segment {
  to = 0;
  readonly delimiters: DelimiterBalance = { opens: 0, wants: 0, closedBrackets: 0, openBrackets: 0 };
  /** How far ahead a parser searched without finding. */
  horizon = 0;
  /** The earliest position that something in it is tied to; it cannot be divided from that. */
  tiedTo = Infinity;
  readonly lookups: Lookups[] = [];
  elements: readonly Element[] = [];

  constructor(readonly from: number) {}

  absorb(next: Segment): void {
    this.to = next.to;
    const [own, added] = [this.delimiters, next.delimiters];
    const paired = Math.min(own.openBrackets, added.closedBrackets);
    own.opens |= added.opens;
    own.wants |= added.wants;
    own.closedBrackets += added.closedBrackets - paired;
    own.openBrackets += added.openBrackets - paired;
    this.horizon = Math.max(this.horizon, next.horizon);
    this.lookups.push(...next.lookups);
  }
}

/** Parses a part of a long text in short steps, as if nothing were open before it, and divides it. */
export class Region {
  /** One for each step. They are joined into segments at the end. */
  private readonly steps: Segment[] = [];

  constructor(
    private readonly cx: InlineContext,
    private readonly labels: Labels,
    from: number,
  ) {
    cx.restartAt(from - cx.offset);
  }

  get pos(): number {
    return this.cx.offset + this.cx.index;
  }

  /** Scans on to `limit`, or further if a node reaches past that. */
  scan(limit: number): void {
    const { cx } = this;
    const step = new Segment(this.pos);
    cx.horizon = 0;
    const { brackets } = cx;
    const depth = brackets.indices.length;
    brackets.resetRecord();
    cx.scan(limit - cx.offset);
    step.to = this.pos;
    step.horizon = cx.offset + cx.horizon;
    step.tiedTo = brackets.tiedTo;
    step.delimiters.wants = brackets.wasWanted ? BRACKET_KIND : 0;
    step.delimiters.closedBrackets = depth - brackets.lowest + brackets.strays;
    step.delimiters.openBrackets = brackets.indices.length - brackets.lowest;
    const lookups = this.labels.takeLookups();
    if (lookups) step.lookups.push(lookups);
    this.steps.push(step);
  }

  /** Pairs the delimiters up, and returns the segments, which are at least `minLength` long where possible. */
  *finish(minLength: number): Steps<Segment[]> {
    const { cx, steps } = this;
    const { parts } = cx;
    const matcher = new DelimiterMatcher(cx.parser);
    let next = 0;
    for (const step of steps) {
      for (; next < parts.length && (parts[next]?.from ?? 0) < step.to; next++) matcher.add(parts[next]);
      step.delimiters.wants |= matcher.wants;
      step.tiedTo = Math.min(step.tiedTo, matcher.tiedTo);
      matcher.wants = 0;
      matcher.tiedTo = Infinity;
      yield;
    }
    next = 0;
    for (const opener of matcher.openers) {
      while (steps[next].to <= opener.from) next++;
      steps[next].delimiters.opens |= openerKind(opener);
    }
    for (let i = steps.length - 2; i >= 0; i--)
      steps[i].tiedTo = Math.min(steps[i].tiedTo, steps[i + 1].tiedTo);

    const segments: Segment[] = [];
    for (const step of steps) {
      const last = segments.at(-1);
      // A hard break is found from its line break, by looking back over the spaces.
      const isTied = step.tiedTo < step.from || isSpace(cx.char(step.from));
      if (last && (isTied || last.to - last.from < minLength)) last.absorb(step);
      else segments.push(step);
    }
    const { elements } = matcher;
    next = 0;
    for (const segment of segments) {
      const first = next;
      while (next < elements.length && elements[next].from < segment.to) next++;
      segment.elements = elements.slice(first, next);
      yield;
    }
    return segments;
  }
}
