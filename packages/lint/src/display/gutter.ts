import { type EditorState, type Extension, Facet, StateEffect, StateField } from "@quoin/state";
import {
  type BlockInfo,
  type EditorView,
  gutter,
  GutterMarker,
  showTooltip,
  type Tooltip,
  ViewPlugin,
} from "@quoin/view";
import { chained } from "../config";
import { type DiagnosticFilter, rankOf, SEVERITIES, type Severity } from "../diagnostic";
import { DiagnosticSet } from "../diagnostic-set";
import { diagnosticsFrom, lintState } from "../state";
import { outdates } from "./hover";
import { element, renderTooltip } from "./render";
import { gutterTheme, lintTheme } from "./theme";

/** The options of `lintGutter`. */
export interface LintGutterConfig {
  /** The milliseconds on a marker before its tooltip opens, 300 by default. */
  hoverTime?: number;
  /** Picks the diagnostics that get a marker. */
  markerFilter?: null | DiagnosticFilter;
  /** Picks those that a marker's tooltip shows. With none, there is no tooltip. */
  tooltipFilter?: null | DiagnosticFilter;
}

const gutterSettings = Facet.define<LintGutterConfig, Required<LintGutterConfig>>({
  combine: (configs) => ({
    hoverTime: configs.find(({ hoverTime }) => hoverTime !== undefined)?.hoverTime ?? 300,
    markerFilter: chained(configs.map(({ markerFilter }) => markerFilter)),
    tooltipFilter: chained(configs.map(({ tooltipFilter }) => tooltipFilter)),
  }),
});

/** For a gutter that is added when there are diagnostics already. */
function existingDiagnostics(state: EditorState): DiagnosticSet {
  const existing = state.field(lintState, false)?.diagnostics ?? DiagnosticSet.of([], 0);
  const { markerFilter } = state.facet(gutterSettings);
  if (!markerFilter || existing.size === 0) return existing;
  const all = existing.all.map(({ diagnostic }) => diagnostic);
  return existing.only(new Set(markerFilter(all, state)));
}

const gutterDiagnostics = StateField.define<DiagnosticSet>({
  create: existingDiagnostics,
  update: (diagnostics, tr) =>
    diagnosticsFrom(tr, tr.state.facet(gutterSettings).markerFilter) ?? diagnostics.map(tr.changes),
});

const setTooltip = StateEffect.define<Tooltip | null>();

const gutterTooltip = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, tr) {
    if (tooltip && outdates(tr, tooltip)) tooltip = null;
    if (tooltip && tr.docChanged) tooltip = { ...tooltip, pos: tr.changes.mapPos(tooltip.pos) };
    for (const effect of tr.effects) if (effect.is(setTooltip)) tooltip = effect.value;
    return tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

class SeverityMarker extends GutterMarker {
  constructor(private readonly severity: Severity) {
    super();
  }

  toDOM(view: EditorView): Node {
    return element(view, "div", `cm-lint-marker cm-lint-marker-${this.severity}`);
  }
}

const markers = SEVERITIES.map((severity) => new SeverityMarker(severity));

/** How far the pointer may stray from a marker or its tooltip, as it has to cross from one to the other. */
const SLACK = 10;

function isNear(target: Element, { clientX: x, clientY: y }: MouseEvent): boolean {
  const { left, right, top, bottom } = target.getBoundingClientRect();
  return x > left - SLACK && x < right + SLACK && y > top - SLACK && y < bottom + SLACK;
}

/** Opens the tooltip of the marker on which the pointer rests, and closes it when the pointer has left both. */
class MarkerHover {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly view: EditorView) {}

  enter(marker: Element): void {
    this.cancel();
    this.timer = setTimeout(() => this.open(marker), this.view.state.facet(gutterSettings).hoverTime);
  }

  cancel(): void {
    clearTimeout(this.timer);
  }

  destroy(): void {
    this.cancel();
  }

  private open(marker: Element): void {
    const { view } = this;
    const { state } = view;
    if (!marker.isConnected) return;
    const { top, bottom } = marker.getBoundingClientRect();
    const line = state.doc.lineAt(view.lineBlockAtHeight((top + bottom) / 2 - view.documentTop).from);
    const all = state
      .field(gutterDiagnostics)
      .touching(line.from, line.to)
      .flatMap(({ diagnostic, from }) => (from >= line.from ? diagnostic : []))
      .sort((a, b) => rankOf(a) - rankOf(b));
    const shown = state.facet(gutterSettings).tooltipFilter?.(all, state) ?? all;
    if (shown.length === 0) return;
    const create: Tooltip["create"] = () => {
      const dom = renderTooltip(view, shown, (wanted) => view.state.field(gutterDiagnostics).find(wanted));
      const follow = (event: MouseEvent): void => {
        if (!isNear(marker, event) && !isNear(dom, event)) view.dispatch({ effects: setTooltip.of(null) });
      };
      dom.ownerDocument.addEventListener("mousemove", follow);
      return {
        dom,
        getCoords: () => marker.getBoundingClientRect(),
        update() {
          if (!marker.isConnected) view.dispatch({ effects: setTooltip.of(null) });
        },
        destroy: () => marker.ownerDocument.removeEventListener("mousemove", follow),
      };
    };
    view.dispatch({ effects: setTooltip.of({ pos: line.from, clip: false, create }) });
  }
}

const markerHover = ViewPlugin.fromClass(MarkerHover);

function markerFor({ state }: EditorView, block: BlockInfo): GutterMarker | null {
  const diagnostics = state.field(gutterDiagnostics);
  if (diagnostics.size === 0) return null;
  const { from, to } = state.doc.lineAt(block.from);
  return markers[diagnostics.worstIn(from, to, from)] ?? null;
}

const markerGutter = gutter({
  class: "cm-gutter-lint",
  lineMarker: markerFor,
  lineMarkerChange: ({ state, startState }) =>
    state.field(gutterDiagnostics) !== startState.field(gutterDiagnostics, false),
  domEventHandlers: {
    mouseover(view, _line, { target }) {
      const marker = (target as Element).closest(".cm-lint-marker");
      if (marker) view.plugin(markerHover)?.enter(marker);
      return false;
    },
    mouseout(view) {
      view.plugin(markerHover)?.cancel();
      return false;
    },
  },
});

/** A gutter with a marker for the worst diagnostic that starts on each line, and all of them in its tooltip. */
export function lintGutter(config: LintGutterConfig = {}): Extension {
  return [
    gutterSettings.of(config),
    gutterDiagnostics,
    gutterTooltip,
    markerHover,
    markerGutter,
    lintTheme,
    gutterTheme,
  ];
}
