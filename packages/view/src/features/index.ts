export { gutterLineClass, gutterWidgetClass } from "./gutter/config";
export { GutterMarker } from "./gutter/gutter-marker";
export { gutter, gutters } from "./gutter/gutters";
export { lineNumberMarkers, lineNumbers, lineNumberWidgetMarker } from "./gutter/line-numbers";
export { highlightActiveLine, highlightActiveLineGutter } from "./highlight/active-line";
export { MatchDecorator } from "./highlight/match-decorator";
export { highlightSpecialChars } from "./highlight/special-chars";
export { highlightTrailingWhitespace, highlightWhitespace } from "./highlight/whitespace";
export { drawSelection, getDrawSelectionConfig } from "./layer/draw-selection";
export { dropCursor } from "./layer/drop-cursor";
export { layer } from "./layer/layer";
export type { LayerMarker } from "./layer/marker-list";
export { RectangleMarker } from "./layer/rectangle-marker";
export { getDialog, showDialog } from "./panel/dialog";
export { getPanel, type Panel, type PanelConstructor, panels, showPanel } from "./panel/panels";
export { placeholder } from "./placeholder";
export { crosshairCursor, rectangularSelection } from "./rectangular-selection";
export { scrollPastEnd } from "./scroll-past-end";
export {
  activateHover,
  closeHoverTooltip,
  closeHoverTooltips,
  hasHoverTooltips,
  hoverTooltip,
  type HoverTooltipSource,
} from "./tooltip/hover";
export type { Tooltip, TooltipView } from "./tooltip/tooltip";
export { getTooltip, repositionTooltips, showTooltip, tooltips } from "./tooltip/tooltips";
export { findInPage } from "./find/find-in-page";
export { indentGuides } from "./guides/indent-guides";
export { indentWrappedLines } from "./guides/indent-wrapped-lines";
export { type Ruler, rulers } from "./guides/rulers";
export { type ScrollbarMarks, scrollbarMarks } from "./scrollbar/scrollbar-marks";
