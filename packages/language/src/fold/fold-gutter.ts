import { type Extension, RangeSet, RangeSetBuilder } from "@quoin/state";
import {
  type BlockInfo,
  type EditorView,
  gutter,
  GutterMarker,
  ViewPlugin,
  type ViewUpdate,
} from "@quoin/view";
import { awaitsRepair, syntaxTree } from "../parse/syntax-field";
import { codeFolding, firstFold, foldedRanges, foldEffect, unfoldEffect } from "./fold-state";
import { foldable, foldService } from "./foldable";
import { spanHTML } from "./span-html";

interface FoldGutterConfig {
  /** Makes the marker for a line that can be folded (`open`) or is folded, in place of the texts below. */
  markerDOM?: ((open: boolean) => HTMLElement) | null;
  /** Marks a line that can be folded. "⌄" by default. */
  openText?: string;
  /** Marks a folded line. "›" by default. */
  closedText?: string;
  /** Handlers for events in the gutter. A `click` handler that returns true keeps the click from folding. */
  domEventHandlers?: { [event: string]: (view: EditorView, line: BlockInfo, event: Event) => boolean };
  /** Tells whether an update changed what can be folded, for a fold service with state of its own. */
  foldingChanged?: (update: ViewUpdate) => boolean;
}

class FoldMarker extends GutterMarker {
  constructor(
    private readonly config: FoldGutterConfig,
    private readonly open: boolean,
  ) {
    super();
  }

  eq(other: FoldMarker): boolean {
    return other.open === this.open && other.config === this.config;
  }

  toHTML(): string {
    const { openText = "⌄", closedText = "›" } = this.config;
    return spanHTML(this.open ? openText : closedText);
  }

  toDOM(view: EditorView): HTMLElement {
    const { markerDOM, openText = "⌄", closedText = "›" } = this.config;
    if (markerDOM) return markerDOM(this.open);
    const element = view.dom.ownerDocument.createElement("span");
    element.textContent = this.open ? openText : closedText;
    element.title = view.state.phrase(this.open ? "Fold line" : "Unfold line");
    return element;
  }
}

function toggleLine(view: EditorView, { from, to }: BlockInfo): boolean {
  const fold = firstFold(view.state, from, to);
  const range = fold ?? foldable(view.state, from, to);
  if (range) view.dispatch({ effects: (fold ? unfoldEffect : foldEffect).of(range) });
  return range !== null;
}

function affectsFolding({ state, startState, docChanged, viewportChanged }: ViewUpdate): boolean {
  return (
    docChanged ||
    viewportChanged ||
    syntaxTree(state) !== syntaxTree(startState) ||
    foldedRanges(state) !== foldedRanges(startState) ||
    state.facet(foldService) !== startState.facet(foldService)
  );
}

/** A gutter that marks the lines that can be folded or are folded. A click on a marker toggles the fold. */
export function foldGutter(config: FoldGutterConfig = {}): Extension {
  const open = new FoldMarker(config, true);
  const closed = new FoldMarker(config, false);
  /** Where the tree falls short, the lines marked in `before` stay marked, so that typing causes no flicker. */
  const findMarkers = (
    { state, viewportLineBlocks }: EditorView,
    before?: RangeSet<GutterMarker>,
  ): RangeSet<GutterMarker> => {
    const builder = new RangeSetBuilder<GutterMarker>();
    const old = before?.iter();
    for (const { from, to } of viewportLineBlocks) {
      while (old?.value && old.from < from) old.next();
      if (firstFold(state, from, to)) builder.add(from, from, closed);
      else if ((old?.value && old.from === from) || foldable(state, from, to)) builder.add(from, from, open);
    }
    return builder.finish();
  };
  const plugin = ViewPlugin.define((view) => ({
    markers: findMarkers(view),
    update(update: ViewUpdate) {
      if (!affectsFolding(update) && !config.foldingChanged?.(update)) return;
      this.markers = findMarkers(
        view,
        awaitsRepair(update.state) ? this.markers.map(update.changes) : undefined,
      );
    },
  }));
  const handlers = config.domEventHandlers;
  return [
    plugin,
    gutter({
      class: "cm-foldGutter",
      markers: (view) => view.plugin(plugin)?.markers ?? RangeSet.empty,
      initialSpacer: () => closed,
      domEventHandlers: {
        ...handlers,
        click: (view, line, event) => handlers?.click?.(view, line, event) || toggleLine(view, line),
      },
    }),
    codeFolding(),
  ];
}
