import type { Tree } from "@lezer/common";
import { type Highlighter, highlightTree } from "@lezer/highlight";
import { type ChangeDesc, type Extension, Prec, RangeSetBuilder } from "@quoin/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@quoin/view";
import { backgroundParser } from "../parse/background";
import { MARGIN, type ParseContext } from "../parse/parse-context";
import { activeLanguage, syntaxField } from "../parse/syntax-field";
import { thinTree } from "../parse/tree-slices";
import { drawnSpan, joinSpans, mapSpan, type Span } from "../spans";
import { HighlightStyle } from "./highlight-style";
import { activeHighlighters, fallbackHighlighters, mainHighlighters } from "./highlighters";
import { parseProvisionally, type ProvisionalTree } from "./provisional";

/** When the viewport ends within this distance of the exact tree, that is extended rather than guessed. */
const WITHIN_REACH = 16_384;
/** The time that one update may spend on extending it, in milliseconds. */
const REACH_BUDGET = 8;
/** A guess is bounded by its size; this many milliseconds only guard against a stuck parser. */
const PROVISIONAL_BUDGET = 150;

function insertsMuch(changes: ChangeDesc): boolean {
  let longest = 0;
  changes.iterChangedRanges((_fromA, _toA, fromB, toB) => (longest = Math.max(longest, toB - fromB)));
  return longest > MARGIN;
}

/**
 * Colours the visible ranges. Each stretch takes its colours from the best source that covers it: the exact
 * tree; else what the exact tree gave before the latest edits; else a provisional tree.
 */
class SyntaxColours {
  decorations: DecorationSet = Decoration.none;
  /** Where `decorations` stem from an exact tree, of this document or an earlier one. */
  private trusted: Span[] = [];
  private provisional: ProvisionalTree[] = [];
  private readonly marks = new Map<string, Decoration>();
  // What `decorations` were made from.
  private highlighters: readonly Highlighter[] = [];
  private context: ParseContext | undefined;
  private tree: Tree | undefined;
  private loadCount = 0;

  constructor(private readonly view: EditorView) {
    this.refresh(false);
  }

  update({ state, startState, changes, docChanged, viewportChanged }: ViewUpdate): void {
    const context = state.field(syntaxField, false)?.context;
    const restyled =
      activeHighlighters(state) !== this.highlighters ||
      state.facet(activeLanguage) !== startState.facet(activeLanguage);
    const outdated = context !== this.context || (context?.loadCount ?? 0) !== this.loadCount;
    if (!restyled && !outdated && !viewportChanged && context?.tree === this.tree) return;
    if (outdated) this.provisional = [];
    if (restyled || (docChanged && insertsMuch(changes))) this.trusted = [];
    // With a whole tree the old colours are not needed, and mapping them would be wasted on every keystroke.
    if (docChanged && context && !context.isDone(drawnSpan(this.view).to)) {
      this.trusted = this.trusted.map((span) => mapSpan(span, changes));
      this.decorations = this.decorations.map(changes);
    }
    this.refresh(docChanged && this.trusted.length > 0);
  }

  private refresh(justParsed: boolean): void {
    const { state } = this.view;
    const context = (this.context = state.field(syntaxField, false)?.context);
    this.highlighters = activeHighlighters(state);
    if (context && this.highlighters.length > 0) {
      const drawn = drawnSpan(this.view);
      const missing = drawn.to - context.treeLen;
      if (missing > 0 && missing < WITHIN_REACH && !justParsed && !context.pace.strained) {
        context.updateViewport(drawn);
        context.work(REACH_BUDGET, drawn.to + MARGIN);
      }
      this.paint(context);
      if (context.newLoads.size > 0) queueMicrotask(() => this.view.plugin(backgroundParser)?.watchLoads());
    } else {
      this.decorations = Decoration.none;
    }
    this.tree = context?.tree;
    this.loadCount = context?.loadCount ?? 0;
  }

  private paint(context: ParseContext): void {
    const builder = new RangeSetBuilder<Decoration>();
    const deadline = Date.now() + PROVISIONAL_BUDGET;
    const trusted: Span[] = [];
    const used: ProvisionalTree[] = [];

    const fromTree = (tree: Tree, start: number, from: number, to: number): void =>
      highlightTree(
        thinTree(tree, from - start, to - start),
        this.highlighters,
        (tokenFrom, tokenTo, classes) => builder.add(start + tokenFrom, start + tokenTo, this.mark(classes)),
        from - start,
        to - start,
      );
    const fromOldColours = (from: number, to: number): void => {
      for (const old = this.decorations.iter(from); old.value && old.from < to; old.next())
        if (old.to > from) builder.add(Math.max(from, old.from), Math.min(to, old.to), old.value);
    };
    const fromGuess = (from: number, to: number): void => {
      if (from >= to) return;
      const timeLeft = deadline - Date.now();
      const guess =
        [...used, ...this.provisional].find((known) => known.from <= from && known.to >= to) ??
        (timeLeft > 0 ? parseProvisionally(context, { from, to }, timeLeft) : null);
      if (!guess) return;
      used.push(guess);
      fromTree(guess.tree, guess.from, from, to);
    };

    for (const { from, to } of this.view.visibleRanges) {
      let pos = Math.max(from, Math.min(to, context.treeLen));
      if (pos > from) {
        fromTree(context.tree, 0, from, pos);
        trusted.push({ from, to: pos });
      }
      for (const span of this.trusted) {
        const old = { from: Math.max(pos, span.from), to: Math.min(to, span.to) };
        if (old.from >= old.to) continue;
        fromGuess(pos, old.from);
        fromOldColours(old.from, old.to);
        trusted.push(old);
        pos = old.to;
      }
      fromGuess(pos, to);
    }
    this.decorations = builder.finish();
    this.trusted = joinSpans(trusted);
    this.provisional = used;
  }

  private mark(classes: string): Decoration {
    let mark = this.marks.get(classes);
    if (!mark) this.marks.set(classes, (mark = Decoration.mark({ class: classes })));
    return mark;
  }
}

const syntaxColours = Prec.high(
  ViewPlugin.fromClass(SyntaxColours, { decorations: (value) => value.decorations }),
);

/** Colours the text with `highlighter`. With several, a token gets the classes of them all. */
export function syntaxHighlighting(
  highlighter: Highlighter,
  options?: {
    /** Use it only while the editor has no other highlighter. */
    fallback: boolean;
  },
): Extension {
  const style = highlighter instanceof HighlightStyle ? highlighter : null;
  const facet = options?.fallback ? fallbackHighlighters : mainHighlighters;
  const themeType = options?.fallback ? undefined : style?.themeType;
  return [
    syntaxColours,
    style?.module ? EditorView.styleModule.of(style.module) : [],
    themeType
      ? facet.computeN([EditorView.darkTheme], (state) =>
          state.facet(EditorView.darkTheme) === (themeType === "dark") ? [highlighter] : [],
        )
      : facet.of(highlighter),
  ];
}
