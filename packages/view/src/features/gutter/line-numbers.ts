import { type EditorState, type Extension, Facet, type RangeSet } from "@quoin/state";
import { EditorView } from "../../editor-view";
import { type GutterConfig, gutterConfigs, type GutterHandlers, type WidgetMarkerSource } from "./config";
import { type GutterMarker, TextMarker } from "./gutter-marker";
import { gutters } from "./gutters";

interface LineNumberConfig {
  /** The text for a line number. */
  formatNumber?: (lineNo: number, state: EditorState) => string;
  /** Handlers for events on the gutter. */
  domEventHandlers?: GutterHandlers;
}

/** Markers for the line number gutter. One that has a `toDOM` method takes the place of the number. */
export const lineNumberMarkers = Facet.define<RangeSet<GutterMarker>>();

/** Markers for the line number gutter, beside block widgets. */
export const lineNumberWidgetMarker = Facet.define<WidgetMarkerSource>();

const lineNumberConfigs = Facet.define<LineNumberConfig>();

const lineNumberTheme = EditorView.baseTheme({
  ".cm-lineNumbers .cm-gutterElement": {
    minWidth: "20px",
    padding: "0 3px 0 5px",
    textAlign: "right",
    whiteSpace: "nowrap",
  },
});

/** For each event, a handler that tries those of `configs` in turn. */
function mergedHandlers(configs: readonly LineNumberConfig[]): GutterHandlers {
  const all = configs.map((config) => config.domEventHandlers ?? {});
  const merged: GutterHandlers = {};
  for (const type of all.flatMap(Object.keys))
    merged[type] = (...given) => all.some((handlers) => handlers[type]?.(...given));
  return merged;
}

function numberGutter(configs: readonly LineNumberConfig[]): GutterConfig {
  const format = configs.find((config) => config.formatNumber)?.formatNumber;
  const marker = (number: number, state: EditorState): GutterMarker =>
    new TextMarker(String(format ? format(number, state) : number));
  // All nines, so that the width changes only with the number of digits.
  const spacer = (state: EditorState): GutterMarker =>
    marker(10 ** String(state.doc.lines).length - 1, state);
  return {
    class: "cm-lineNumbers",
    markers: (view) => view.state.facet(lineNumberMarkers),
    lineMarker: ({ state }, line, others) =>
      others.some((other) => other.toDOM) ? null : marker(state.doc.lineAt(line.from).number, state),
    widgetMarker(view, widget, block) {
      for (const source of view.state.facet(lineNumberWidgetMarker)) {
        const found = source(view, widget, block);
        if (found) return found;
      }
      return null;
    },
    lineMarkerChange: ({ state, startState }) =>
      state.facet(lineNumberWidgetMarker) !== startState.facet(lineNumberWidgetMarker),
    initialSpacer: (view) => spacer(view.state),
    updateSpacer: (_, update) => spacer(update.state),
    domEventHandlers: mergedHandlers(configs),
  };
}

const lineNumberGutter = gutterConfigs.compute([lineNumberConfigs], (state) =>
  numberGutter(state.facet(lineNumberConfigs)),
);

/** Adds a gutter with line numbers. Given several times, it is still one gutter. */
export function lineNumbers(config: LineNumberConfig = {}): Extension {
  return [lineNumberConfigs.of(config), gutters(), lineNumberGutter, lineNumberTheme];
}
