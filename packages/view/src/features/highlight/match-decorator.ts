import type { Range, RangeSet, Text } from "@quoin/state";
import { Decoration, type DecorationSet } from "../../decoration/decoration";
import type { EditorView } from "../../editor-view";
import type { ViewUpdate } from "../../extension/view-update";
import { type Span, touching } from "../drawn-ranges";

type Add = (from: number, to: number, decoration: Decoration) => void;
type Decorate = (add: Add, from: number, to: number, match: RegExpExecArray, view: EditorView) => void;

interface MatchConfig {
  /** What to look for, within lines. It must have the `g` flag. */
  regexp: RegExp;
  /** The decoration for a match, or a function that picks one. */
  decoration?: Decoration | ((match: RegExpExecArray, view: EditorView, pos: number) => Decoration | null);
  /** Instead of `decoration`: calls `add` for any decorations inside the match, and does nothing else. */
  decorate?: Decorate;
  /** Matches single characters that are never in a match. An edit is then searched only up to the nearest. */
  boundary?: RegExp;
  /** How far to look into text that is folded or not drawn. 1000 characters by default. */
  maxLength?: number;
}

function decorateWith({ decorate, decoration }: MatchConfig): Decorate {
  if (decorate) return decorate;
  if (!decoration)
    throw new RangeError("A MatchDecorator needs either a 'decorate' or a 'decoration' option");
  return (add, from, to, match, view) => {
    const chosen = typeof decoration === "function" ? decoration(match, view, from) : decoration;
    if (chosen) add(from, to, chosen);
  };
}

/** Keeps the matches of a regular expression decorated in the drawn text. For use in a view plugin. */
export class MatchDecorator {
  private readonly regexp: RegExp;
  private readonly decorate: Decorate;
  private readonly boundary: RegExp | undefined;
  private readonly maxLength: number;

  /** Describes what to match, and how to decorate it. */
  constructor(config: MatchConfig) {
    if (!config.regexp.global)
      throw new RangeError(
        `The regular expression of a MatchDecorator needs the 'g' flag, which ${config.regexp} lacks`,
      );
    this.regexp = config.regexp;
    this.decorate = decorateWith(config);
    this.boundary = config.boundary;
    this.maxLength = config.maxLength ?? 1000;
  }

  /** The decorations for what `view` has drawn. */
  createDeco(view: EditorView): RangeSet<Decoration> {
    return Decoration.set(
      this.searchedSpans(view).flatMap((span) => this.search(view, span, span)),
      true,
    );
  }

  /** Brings `deco`, which this decorator made for the view as it was before `update`, up to date. */
  updateDeco(update: ViewUpdate, deco: DecorationSet): DecorationSet {
    const { view, changes, state } = update;
    if (update.viewportMoved) return this.createDeco(view);
    if (!update.docChanged) return deco;
    const spans = this.searchedSpans(view);
    const edits: Span[] = [];
    changes.iterChangedRanges((_fromA, _toA, from, to) => edits.push({ from, to }));
    let result = deco.map(changes);
    for (const span of spans) {
      const inside = touching(edits, span);
      if (inside.length === 0) continue;
      const edit = { from: Math.max(span.from, inside[0].from), to: Math.min(span.to, inside.at(-1)!.to) };
      const context = {
        from: Math.max(span.from, state.doc.lineAt(edit.from).from),
        to: Math.min(span.to, state.doc.lineAt(edit.to).to),
      };
      const stale = this.upToBoundaries(state.doc, edit, context);
      const add = this.search(view, context, stale);
      const filter = (from: number, to: number): boolean => to < stale.from || from > stale.to;
      if (add.length > 0 || result.size > 0)
        result = result.update({ filterFrom: stale.from, filterTo: stale.to, filter, add, sort: true });
    }
    return result;
  }

  /** The visible ranges, widened towards the ends of their lines, and joined where they then meet. */
  private searchedSpans({ visibleRanges, state: { doc } }: EditorView): Span[] {
    const spans: { from: number; to: number }[] = [];
    for (const visible of visibleRanges) {
      const from = Math.max(doc.lineAt(visible.from).from, visible.from - this.maxLength);
      const to = Math.min(doc.lineAt(visible.to).to, visible.to + this.maxLength);
      const last = spans.at(-1);
      if (last && last.to >= from) last.to = to;
      else spans.push({ from, to });
    }
    return spans;
  }

  private upToBoundaries(doc: Text, edit: Span, context: Span): Span {
    const { boundary } = this;
    if (!boundary) return context;
    const before = doc.sliceString(context.from, edit.from);
    const after = doc.sliceString(edit.to, context.to);
    let start = before.length;
    let end = 0;
    // `search` ignores the `lastIndex` of a global expression, where `test` would not.
    while (start > 0 && before[start - 1].search(boundary) < 0) start--;
    while (end < after.length && after[end].search(boundary) < 0) end++;
    return { from: context.from + start, to: edit.to + end };
  }

  /** Decorates the matches that start in `wanted`. The expression can see all of `context`. */
  private search(view: EditorView, context: Span, wanted: Span): Range<Decoration>[] {
    const { regexp } = this;
    const found: Range<Decoration>[] = [];
    const add: Add = (from, to, decoration) => found.push(decoration.range(from, to));
    const lines = view.state.doc.iterRange(context.from, context.to);
    for (let start = context.from; !lines.next().done; start += lines.lineBreak ? 1 : lines.value.length) {
      if (lines.lineBreak) continue;
      const text = lines.value;
      for (let offset = Math.max(0, wanted.from - start); ;) {
        regexp.lastIndex = offset;
        const match = regexp.exec(text);
        if (!match || start + match.index > wanted.to) break;
        const end = match.index + match[0].length;
        offset = end > match.index ? end : end + (text.codePointAt(end)! > 0xffff ? 2 : 1);
        this.decorate(add, start + match.index, start + end, match, view);
      }
    }
    regexp.lastIndex = 0;
    return found;
  }
}
