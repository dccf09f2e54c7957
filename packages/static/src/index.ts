export { colorize, type ColorizeOptions } from "./colorize";
export {
  highlight,
  highlightAsync,
  highlightCss,
  type HighlightOptions,
  type TokenCallback,
} from "./highlight";
export { renderStatic, renderStaticAsync, type StaticConfig, type StaticEditor } from "./render";
