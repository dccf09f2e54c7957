import {
  type ChangeDesc,
  combineConfig,
  type EditorState,
  type Extension,
  Facet,
  StateEffect,
  StateField,
  type Transaction,
} from "@quoin/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@quoin/view";
import type { Span } from "../spans";
import { spanHTML } from "./span-html";

export interface FoldConfig {
  /**
   * Makes the element that stands for folded text. `onclick` unfolds it; `prepared` is what
   * `preparePlaceholder` returned, or null.
   */
  placeholderDOM?: ((view: EditorView, onclick: (event: Event) => void, prepared: any) => HTMLElement) | null;
  /** The text of the default element, which has the class `cm-foldPlaceholder`. "…" by default. */
  placeholderText?: string;
  /** Computes a value for `placeholderDOM` when a range is folded, such as its number of lines. */
  preparePlaceholder?: (state: EditorState, range: { from: number; to: number }) => any;
}

const foldConfig = Facet.define<FoldConfig, FoldConfig>({
  combine: (configs) => combineConfig<FoldConfig>(configs, { placeholderText: "…" }),
});

function mapFold({ from, to }: Span, changes: ChangeDesc): Span | undefined {
  const mapped = { from: changes.mapPos(from, 1), to: changes.mapPos(to, -1) };
  return mapped.from < mapped.to ? mapped : undefined;
}

/** Folds a range, in a state that has `codeFolding()`. */
export const foldEffect = StateEffect.define<{ from: number; to: number }>({ map: mapFold });

/** Unfolds the fold that has exactly this range. */
export const unfoldEffect = StateEffect.define<{ from: number; to: number }>({ map: mapFold });

class Placeholder extends WidgetType {
  constructor(
    private readonly config: FoldConfig,
    private readonly prepared: unknown,
  ) {
    super();
  }

  eq(other: Placeholder): boolean {
    return other.prepared === this.prepared && other.config === this.config;
  }

  toHTML(): string {
    return spanHTML(this.config.placeholderText ?? "…", "cm-foldPlaceholder");
  }

  toDOM(view: EditorView): HTMLElement {
    const { state } = view;
    const unfold = (event: Event): void => {
      event.preventDefault();
      const pos = view.posAtDOM(event.target as Node);
      const line = view.lineBlockAt(pos);
      // A line may show several placeholders; the position tells which one this is.
      const fold = firstFold(view.state, pos, pos) ?? firstFold(view.state, line.from, line.to);
      if (fold) view.dispatch({ effects: unfoldEffect.of(fold) });
    };
    const { placeholderDOM, placeholderText } = state.facet(foldConfig);
    if (placeholderDOM) return placeholderDOM(view, unfold, this.prepared);
    const element = view.dom.ownerDocument.createElement("span");
    element.className = "cm-foldPlaceholder";
    element.textContent = placeholderText!;
    element.title = state.phrase("unfold");
    element.setAttribute("role", "button");
    element.setAttribute("aria-label", state.phrase("folded code"));
    element.addEventListener("click", unfold);
    return element;
  }
}

function hasFold(folds: DecorationSet, { from, to }: Span): boolean {
  let found = false;
  folds.between(from, from, (start, end) => void (found ||= start === from && end === to));
  return found;
}

function addFolds(folds: DecorationSet, spans: readonly Span[], state: EditorState): DecorationSet {
  const config = state.facet(foldConfig);
  const plain = Decoration.replace({ widget: new Placeholder(config, null) });
  const distinct = new Map(spans.map((span) => [`${span.from}-${span.to}`, span]));
  const add = [...distinct.values()]
    .filter((span) => !hasFold(folds, span))
    .map((span) => {
      const widget =
        config.preparePlaceholder && new Placeholder(config, config.preparePlaceholder(state, span));
      return (widget ? Decoration.replace({ widget }) : plain).range(span.from, span.to);
    });
  return folds.update({ add, sort: true });
}

function removeFolds(folds: DecorationSet, spans: readonly Span[]): DecorationSet {
  const keys = new Set(spans.map(({ from, to }) => `${from}-${to}`));
  return folds.update({
    filter: (from, to) => !keys.has(`${from}-${to}`),
    filterFrom: spans.reduce((least, { from }) => Math.min(least, from), Infinity),
    filterTo: spans.reduce((most, { to }) => Math.max(most, to), 0),
  });
}

/** Opens the folds that `from`–`to` reaches into; touching an edge is not enough. */
function openAround(folds: DecorationSet, from: number, to: number): DecorationSet {
  const entered: Span[] = [];
  folds.between(from, to, (start, end) => {
    if (start < to && end > from) entered.push({ from: start, to: end });
  });
  return entered.length > 0 ? removeFolds(folds, entered) : folds;
}

/** Each run of effects of one kind is applied in one go, as `foldAll` may bring a hundred thousand. */
function applyEffects(folds: DecorationSet, transaction: Transaction): DecorationSet {
  const effects = transaction.effects.filter((effect) => effect.is(foldEffect) || effect.is(unfoldEffect));
  let run: Span[] = [];
  effects.forEach((effect, index) => {
    const folding: boolean = effect.is(foldEffect);
    run.push(effect.value);
    if (effects[index + 1]?.is(foldEffect) === folding) return;
    folds = folding ? addFolds(folds, run, transaction.state) : removeFolds(folds, run);
    run = [];
  });
  return folds;
}

function readFolds(json: unknown, length: number): Span[] {
  const damaged = (cause: string): Error =>
    new RangeError(`Invalid JSON for fold state (foldState): ${cause}`);
  if (!Array.isArray(json) || json.length % 2 !== 0) throw damaged("expected an array of from, to pairs");
  const spans: Span[] = [];
  for (let index = 0; index < json.length; index += 2) {
    const [from, to] = [json[index], json[index + 1]];
    if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || from >= to || to > length) {
      const pair = JSON.stringify([from, to]);
      throw damaged(`${pair} at index ${index} is not a range in a document of length ${length}`);
    }
    spans.push({ from, to });
  }
  return spans;
}

/** The field that holds the folds. Name it to `EditorState.toJSON` and `fromJSON` to store them. */
export const foldState: StateField<DecorationSet> = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(folds, transaction) {
    if (folds.size > 0 && transaction.isUserEvent("delete"))
      transaction.changes.iterChangedRanges((from, to) => (folds = openAround(folds, from, to)));
    folds = applyEffects(folds.map(transaction.changes), transaction);
    const head = transaction.selection?.main.head;
    return head === undefined || folds.size === 0 ? folds : openAround(folds, head, head);
  },
  provide: (field) => EditorView.decorations.from(field),
  toJSON(folds) {
    const json: number[] = [];
    for (const fold = folds.iter(); fold.value; fold.next()) json.push(fold.from, fold.to);
    return json;
  },
  fromJSON: (json, state) => addFolds(Decoration.none, readFolds(json, state.doc.length), state),
});

/** The folded ranges of a state. */
export function foldedRanges(state: EditorState): DecorationSet {
  return state.field(foldState, false) ?? Decoration.none;
}

/** Of the folds that touch `from`–`to`, the one that starts first. */
export function firstFold(state: EditorState, from: number, to: number): Span | null {
  let first: Span | null = null;
  foldedRanges(state).between(from, to, (start, end) => {
    if (!first || start < first.from) first = { from: start, to: end };
  });
  return first;
}

const foldTheme = EditorView.baseTheme({
  ".cm-foldPlaceholder": {
    margin: "0 1px",
    padding: "0 1px",
    border: "1px solid #ddd",
    borderRadius: ".2em",
    color: "#666",
    backgroundColor: "#eee",
    cursor: "pointer",
  },
  "&dark .cm-foldPlaceholder": { borderColor: "#555", color: "#ccc", backgroundColor: "#333" },
  ".cm-foldGutter span": { cursor: "pointer", padding: "0 1px" },
});

/** Lets ranges be folded. The fold commands and the fold gutter add this themselves. */
export function codeFolding(config?: FoldConfig): Extension {
  return [foldState, foldTheme, config ? foldConfig.of(config) : []];
}
