import type { EditorState } from "@quoin/state";
import { foldCase } from "../cursors/folding";
import { RegExpCursor } from "../cursors/regexp-cursor";
import { SearchCursor } from "../cursors/search-cursor";
import { bisect, type Span } from "../cursors/span";
import type { SearchQuery } from "./search-query";
import { WordEdges } from "./words";

/** A match of either kind of query. */
export interface Match extends Span {
  readonly precise: boolean;
  readonly match?: RegExpExecArray;
}

/** How far before a drawn stretch the match of a pattern may start, and still be highlighted. */
const HIGHLIGHT_MARGIN = 250;
/** How much text a backward search takes first. */
const BACKWARD_STEP = 10_000;

function matchFilter(
  query: SearchQuery,
  state: EditorState,
): ((from: number, to: number) => boolean) | undefined {
  const { test, wholeWord } = query;
  if (!test && !wholeWord) return undefined;
  const words = wholeWord ? new WordEdges(state) : null;
  return (from, to) =>
    (!words || from === to || words.splitsNoWord(from, to)) &&
    (!test || test(state.doc.sliceString(from, to), state, from, to));
}

export function cursorFor(
  query: SearchQuery,
  state: EditorState,
  from: number,
  to: number,
): RegExpCursor | SearchCursor {
  const test = matchFilter(query, state);
  return query.regexp
    ? new RegExpCursor(state.doc, query.search, { ignoreCase: !query.caseSensitive, test }, from, to)
    : new SearchCursor(state.doc, query.unquoted, from, to, query.caseSensitive ? undefined : foldCase, test);
}

/**
 * Runs a query over a document, or over the stretches of `scope`. This is what `SearchQuery.create` gives, and
 * extensions call `spec`, `nextMatch`, `prevMatch`, `matchAll`, `highlight` and `getReplacement` on it.
 */
export class Finder {
  /** The most text that a string query is taken to match. It is more than the query where that is composed. */
  private readonly longestMatch: number;

  constructor(
    readonly spec: SearchQuery,
    private readonly scope: readonly Span[] | null = null,
  ) {
    this.longestMatch = spec.regexp ? 0 : 2 * spec.unquoted.normalize("NFKD").length;
  }

  /** The first match after `to` or else, from the top, the first before `from`. */
  nextMatch(state: EditorState, from: number, to: number): Match | null {
    const overlap = this.spec.regexp ? 0 : this.spec.unquoted.length;
    const match = this.first(state, to, state.doc.length) ?? this.first(state, 0, from + overlap);
    return this.unlessSame(match, from, to);
  }

  /** The last match before `from` or else, from the bottom, the last after `to`. */
  prevMatch(state: EditorState, from: number, to: number): Match | null {
    const overlap = this.spec.regexp ? 0 : this.spec.unquoted.length;
    const match = this.last(state, 0, from) ?? this.last(state, to - overlap, state.doc.length);
    return this.unlessSame(match, from, to);
  }

  /** All matches, or null if there are more than `limit`. */
  matchAll(state: EditorState, limit: number): Match[] | null {
    const matches: Match[] = [];
    for (const { from, to } of this.parts(0, state.doc.length))
      for (const cursor = cursorFor(this.spec, state, from, to); !cursor.next().done;)
        if (matches.push(cursor.value) > limit) return null;
    return matches;
  }

  /** Calls `add` for the matches in and just round `from`–`to`, reading little more than that stretch. */
  highlight(state: EditorState, from: number, to: number, add: (from: number, to: number) => void): void {
    const margin = this.spec.regexp ? HIGHLIGHT_MARGIN : this.spec.unquoted.length;
    this.scan(state, Math.max(0, from - margin), to, HIGHLIGHT_MARGIN, add);
  }

  /** Calls `add` for each match that starts in `from`–`to`. A pattern is shown at least `reach` more characters. */
  scan(
    state: EditorState,
    from: number,
    to: number,
    reach: number,
    add: (from: number, to: number) => void,
  ): void {
    const { length } = state.doc;
    for (const part of this.parts(from, length, to)) {
      const end = this.spec.regexp ? part.to : Math.min(part.to, to + this.longestMatch);
      const cursor = cursorFor(this.spec, state, part.from, end);
      if (cursor instanceof RegExpCursor) cursor.bounded(to, reach);
      while (!cursor.next().done && cursor.value.from <= to) add(cursor.value.from, cursor.value.to);
    }
  }

  /** The text to put in place of a match. For a pattern, `$&`, `$1`… and `$$` are filled in. */
  getReplacement({ match }: Match): string {
    const template = this.spec.unquotedReplace;
    if (!match || !template.includes("$")) return template;
    return template.replace(/\$(\d+|[&$])/g, (marker, name: string) => {
      if (name === "$") return name;
      if (name === "&") return match[0];
      // The longest run of digits that names a group does so, and the rest are text.
      let digits = name.length;
      const group = () => Number(name.slice(0, digits));
      while (digits > 0 && group() >= match.length) digits--;
      return group() > 0 ? (match[group()] ?? "") + name.slice(digits) : marker;
    });
  }

  /** The parts of `from`–`to` that are in scope, and start by `lastStart`. */
  private parts(from: number, to: number, lastStart = to): Span[] {
    const { scope } = this;
    if (!scope) return [{ from: Math.max(0, from), to }];
    const first = bisect(scope.length, (index) => scope[index].to >= from);
    const end = bisect(scope.length, (index) => scope[index].from > lastStart);
    return scope
      .slice(first, end)
      .map((part) => ({ from: Math.max(from, part.from), to: Math.min(to, part.to) }));
  }

  private unlessSame(match: Match | null, from: number, to: number): Match | null {
    return !this.spec.regexp && match?.from === from && match.to === to ? null : match;
  }

  private first(state: EditorState, from: number, to: number): Match | null {
    for (const part of this.parts(from, to)) {
      const cursor = cursorFor(this.spec, state, part.from, part.to).next();
      if (!cursor.done) return cursor.value;
    }
    return null;
  }

  private last(state: EditorState, from: number, to: number): Match | null {
    for (const part of this.parts(from, to).reverse())
      for (let reach = BACKWARD_STEP; ; reach *= 4) {
        const start = Math.max(part.from, part.to - reach);
        const cursor = cursorFor(this.spec, state, start, part.to);
        let match: Match | null = null;
        while (!(cursor instanceof SearchCursor ? cursor.nextOverlapping() : cursor.next()).done)
          match = cursor.value;
        // One that is near the cut may be the tail of a longer match.
        if (match && (start === part.from || match.from > start + HIGHLIGHT_MARGIN)) return match;
        if (start === part.from) break;
      }
    return null;
  }
}
