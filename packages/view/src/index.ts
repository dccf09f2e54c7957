export type { Rect } from "./browser/dom";
export { BlockWrapper } from "./decoration/block-wrapper";
export { Decoration, type DecorationSet } from "./decoration/decoration";
export { WidgetType } from "./decoration/widget-type";
export { EditorView } from "./editor-view";
export type { EditorViewConfig } from "./editor-view-config";
export { logException } from "./extension/exceptions";
export {
  type Command,
  type DOMEventHandlers,
  type DOMEventMap,
  renderWholeDocument,
} from "./extension/facets";
export { type PluginSpec, type PluginValue, ViewPlugin } from "./extension/view-plugin";
export { ViewUpdate } from "./extension/view-update";
export * from "./features";
export { BidiSpan, Direction } from "./geometry/bidi-span";
export { type KeyBinding, keymap, runScopeHandlers } from "./input/keymap";
export type { MouseSelectionStyle } from "./input/selection-style";
export { BlockInfo, BlockType } from "./layout/block-info";
export {
  type EditorSketch,
  type SketchGutter,
  type SketchNode,
  type SketchRow,
  sketchEditor,
} from "./sketch/sketch";
