import { type EditorState, type Extension, Facet, Prec } from "@quoin/state";
import { platform } from "../../browser/platform";
import { EditorView } from "../../editor-view";
import type { ViewUpdate } from "../../extension/view-update";
import { drawnSelection } from "../drawn-ranges";
import { Blink } from "./blink";
import { layer } from "./layer";
import { RangeMeasurer, type RectangleMarker } from "./rectangle-marker";

type SelectionConfig = {
  /** The milliseconds that one blink takes, 1200 by default. At 0 the cursor stays on. */
  cursorBlinkRate?: number;
  /** Whether a range that is not empty gets a cursor at its head. True by default. */
  drawRangeCursor?: boolean;
  /** Whether to draw selection handles on iOS, which hides its own along with the caret. True by default. */
  iosSelectionHandles?: boolean;
};

const selectionConfig = Facet.define<SelectionConfig, Required<SelectionConfig>>({
  combine(configs) {
    const given = <Key extends keyof SelectionConfig>(key: Key) =>
      configs.flatMap((config) => config[key] ?? []);
    const anyOrDefault = (values: unknown[]): boolean => values.length === 0 || values.includes(true);
    const rates = given("cursorBlinkRate") as number[];
    return {
      cursorBlinkRate: rates.length > 0 ? Math.min(...rates) : 1200,
      drawRangeCursor: anyOrDefault(given("drawRangeCursor")),
      iosSelectionHandles: anyOrDefault(given("iosSelectionHandles")),
    };
  },
});

function reconfigured({ state, startState }: ViewUpdate): boolean {
  return state.facet(selectionConfig) !== startState.facet(selectionConfig);
}

function selectionMoved(update: ViewUpdate): boolean {
  return update.docChanged || update.selectionSet || update.viewportChanged || reconfigured(update);
}

function drawsHandles(state: EditorState): boolean {
  return platform().ios && state.facet(selectionConfig).iosSelectionHandles;
}

function cursorMarkers(view: EditorView): RectangleMarker[] {
  const { state } = view;
  const { main } = state.selection;
  const { drawRangeCursor } = state.facet(selectionConfig);
  const measurer = new RangeMeasurer(view);
  const drawn = drawnSelection(view);
  // The line of the main cursor is drawn even outside the viewport.
  return (drawn.includes(main) ? drawn : [main, ...drawn]).flatMap((range) => {
    if (!range.empty && (!drawRangeCursor || (range === main && drawsHandles(state)))) return [];
    const side = range.assoc || (range.head > range.anchor ? -1 : 1);
    return measurer.cursor(
      `cm-cursor cm-cursor-${range === main ? "primary" : "secondary"}`,
      range.head,
      side,
    );
  });
}

const blinks = new WeakMap<HTMLElement, Blink>();

const cursorLayer = layer({
  above: true,
  class: "cm-cursorLayer",
  markers: cursorMarkers,
  mount(dom, view) {
    const blink = new Blink(view, dom);
    blink.setRate(view.state.facet(selectionConfig).cursorBlinkRate);
    blinks.set(dom, blink);
  },
  update(update, dom) {
    const blink = blinks.get(dom)!;
    if (reconfigured(update)) blink.setRate(update.state.facet(selectionConfig).cursorBlinkRate);
    if (update.selectionSet || update.focusChanged || update.viewportMoved) blink.hold();
    return selectionMoved(update);
  },
  destroy: (dom) => blinks.get(dom)?.destroy(),
});

function selectionMarkers(view: EditorView): RectangleMarker[] {
  const measurer = new RangeMeasurer(view);
  const markers = drawnSelection(view).flatMap((range) =>
    range.empty ? [] : measurer.boxes("cm-selectionBackground", range),
  );
  const { main } = view.state.selection;
  if (main.empty || !drawsHandles(view.state)) return markers;
  return [
    ...markers,
    ...measurer.caret("cm-selectionHandle cm-selectionHandle-start", main.from, 1),
    ...measurer.caret("cm-selectionHandle cm-selectionHandle-end", main.to, -1),
  ];
}

const selectionLayer = layer({
  above: false,
  class: "cm-selectionLayer",
  markers: selectionMarkers,
  update: selectionMoved,
});

const BLINK = { "50%": { opacity: 0 } };

const selectionTheme = EditorView.baseTheme({
  // With its layout contained, moving a marker lays out nothing but the layer.
  ".cm-layer:is(.cm-cursorLayer, .cm-selectionLayer)": {
    contain: "size layout style",
    pointerEvents: "none",
  },
  ".cm-cursor": {
    display: "none",
    marginLeft: "-0.6px",
    borderLeft: "1.2px solid black",
    pointerEvents: "none",
  },
  "&dark .cm-cursor": { borderLeftColor: "#ddd" },
  "&.cm-focused > .cm-scroller > .cm-cursorLayer .cm-cursor": { display: "block" },
  "&.cm-focused > .cm-scroller > .cm-cursorLayer": { animation: "cm-blink 1.2s steps(1) infinite" },
  "@keyframes cm-blink": BLINK,
  // Extensions that draw their own cursor alternate between the two names, to restart the animation.
  "@keyframes cm-blink2": BLINK,
  "@media (prefers-reduced-motion: reduce)": { ".cm-cursorLayer": { animation: "none !important" } },
  "&light .cm-selectionBackground": { background: "#d9d9d9" },
  "&dark .cm-selectionBackground": { background: "#3b3d42" },
  "&light.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": { background: "#d7d4f0" },
  "&dark.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": { background: "#2c4a63" },
  ".cm-selectionHandle": { width: "2px", marginLeft: "-1px", color: "#2f7cf6", background: "currentColor" },
  ".cm-selectionHandle::before": {
    content: '""',
    position: "absolute",
    left: "-3px",
    width: "8px",
    height: "8px",
    borderRadius: "50%",
    background: "inherit",
  },
  ".cm-selectionHandle-start::before": { bottom: "100%" },
  ".cm-selectionHandle-end::before": { top: "100%" },
  // The browser puts an opaque plate behind text here, which would hide a layer under it.
  "@media (forced-colors: active)": {
    ".cm-selectionLayer": { zIndex: "100 !important" },
    ".cm-selectionBackground": {
      forcedColorAdjust: "none",
      background: "Highlight !important",
      opacity: 0.4,
    },
  },
  "@media print": { ".cm-cursorLayer, .cm-selectionLayer": { display: "none" } },
});

// A field inside a widget keeps the browser's caret and selection.
const hideNative = Prec.highest(
  EditorView.theme({
    ".cm-content, .cm-line": { caretColor: "transparent !important" },
    ".cm-line::selection, .cm-line ::selection": { backgroundColor: "transparent !important" },
    ".cm-content :focus": { caretColor: "initial !important" },
    ".cm-content :focus::selection, .cm-content :focus ::selection": {
      backgroundColor: "Highlight !important",
    },
  }),
);

/**
 * Hides the browser's selection and caret, and draws them instead: every range (`cm-selectionBackground`) and
 * every cursor (`cm-cursor-primary`, `cm-cursor-secondary`).
 */
export function drawSelection(config: SelectionConfig = {}): Extension {
  return [selectionConfig.of(config), cursorLayer, selectionLayer, selectionTheme, hideNative];
}

/** The options of `drawSelection` in `state`, with defaults filled in, whether or not it is on. */
export function getDrawSelectionConfig(state: EditorState): SelectionConfig {
  return state.facet(selectionConfig);
}
