import {
  type EditorState,
  type Extension,
  type Range,
  StateEffect,
  StateField,
  type Transaction,
} from "@quoin/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@quoin/view";
import { survivors } from "../chunk/fresh";
import { firstWhere } from "../chunk/search";
import { fromOn, toOn } from "../chunk/side";
import { comparison } from "./comparison";
import { element, keepingFocus } from "./elements";

/** Which unchanged text to hide. */
export interface CollapseConfig {
  /** How many lines stay visible before and after a change. Defaults to 3. */
  margin?: number;
  /** The fewest lines that are worth hiding. Defaults to 4. */
  minSize?: number;
}

/** Shows the collapsed lines that start at the given position, in all editors of the view. */
export const uncollapseUnchanged = StateEffect.define<number>({ map: (pos, changes) => changes.mapPos(pos) });

class CollapsedLines extends WidgetType {
  constructor(
    readonly lines: number,
    /** Which gap between changes this is. The editors of one view agree on it. */
    readonly gap: number,
    private readonly label: string,
  ) {
    super();
  }

  override eq(other: CollapsedLines): boolean {
    return this.label === other.label;
  }

  override get estimatedHeight(): number {
    return 27;
  }

  toDOM(view: EditorView): HTMLElement {
    const dom = element("div", "cm-collapsedLines", this.label);
    Object.assign(dom, { role: "button", tabIndex: 0 });
    const expand = (): void =>
      keepingFocus(view, dom, () => view.dispatch({ effects: uncollapseUnchanged.of(view.posAtDOM(dom)) }));
    dom.addEventListener("click", expand);
    dom.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      expand();
    });
    return dom;
  }
}

function hide(state: EditorState, from: number, to: number, lines: number, gap: number): Range<Decoration> {
  const widget = new CollapsedLines(lines, gap, state.phrase("$ unchanged lines", lines));
  return Decoration.replace({ widget, block: true }).range(from, to);
}

/** A run of whole lines, which ends one past its last. */
type Stretch = { from: number; to: number };

function collapseBetween(
  state: EditorState,
  changed: readonly Stretch[],
  { margin = 3, minSize = 4 }: CollapseConfig,
): DecorationSet {
  const { doc } = state;
  const lineAt = (pos: number): number => (pos > doc.length ? doc.lines + 1 : doc.lineAt(pos).number);
  const ranges: Range<Decoration>[] = [];
  for (let gap = 0; gap <= changed.length; gap++) {
    const first = gap > 0 ? lineAt(changed[gap - 1].to) + margin : 1;
    const last = gap < changed.length ? lineAt(changed[gap].from) - 1 - margin : doc.lines;
    const lines = last - first + 1;
    if (lines >= Math.max(1, minSize))
      ranges.push(hide(state, doc.line(first).from, doc.line(last).to, lines, gap));
  }
  return Decoration.set(ranges);
}

/** `set` without the ranges that overlap or touch `from`–`to` and pass `test`. */
function reveal(
  set: DecorationSet,
  from: number,
  to: number,
  test: (from: number, to: number) => boolean = () => true,
): DecorationSet {
  let found = false;
  set.between(from, to, (start, end) => void (found ||= test(start, end)));
  return found
    ? set.update({ filterFrom: from, filterTo: to, filter: (start, end) => !test(start, end) })
    : set;
}

/** A change must never be hidden, and neither must a cursor that a search, say, has put in the hidden text. */
function revealAffected(
  set: DecorationSet,
  { startState, state, changes, selection }: Transaction,
): DecorationSet {
  changes.iterChangedRanges((_from, _to, from, to) => (set = reveal(set, from, to)));
  if (selection)
    set = reveal(
      set,
      selection.main.head,
      selection.main.head,
      (from, to) => from < selection.main.head && selection.main.head < to,
    );
  const [before, after] = [startState.facet(comparison), state.facet(comparison)];
  if (!before || !after || before === after) return set;
  const { chunks, side } = after;
  const { head, tail } = survivors(before.chunks, chunks);
  if (head + tail === chunks.length) return set;
  const holdsChunk = (from: number, to: number): boolean => {
    const chunk = chunks[firstWhere(chunks, (each) => toOn(side, each) > from)];
    return chunk !== undefined && fromOn(side, chunk) <= to;
  };
  return reveal(set, fromOn(side, chunks[head]), toOn(side, chunks[chunks.length - 1 - tail]), holdsChunk);
}

function relabel(set: DecorationSet, state: EditorState): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  set.between(
    0,
    state.doc.length,
    (from, to, { spec }) => void ranges.push(hide(state, from, to, spec.widget.lines, spec.widget.gap)),
  );
  return Decoration.set(ranges, true);
}

export const collapsedField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(set, transaction) {
    set = revealAffected(set.map(transaction.changes), transaction);
    for (const effect of transaction.effects)
      if (effect.is(uncollapseUnchanged))
        set = reveal(set, effect.value, effect.value, (from) => from === effect.value);
    return transaction.reconfigured ? relabel(set, transaction.state) : set;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Where each collapsed gap starts, by its number. */
export function collapsedGaps(state: EditorState): Map<number, number> {
  const starts = new Map<number, number>();
  state
    .field(collapsedField, false)
    ?.between(0, state.doc.length, (from, _to, { spec }) => void starts.set(spec.widget.gap, from));
  return starts;
}

/** Hides the text between the stretches that `changed` gives when the extension is added. */
export function collapseUnchanged(
  config: CollapseConfig | undefined,
  changed: (state: EditorState) => readonly Stretch[],
): Extension {
  return config ? collapsedField.init((state) => collapseBetween(state, changed(state), config)) : [];
}
