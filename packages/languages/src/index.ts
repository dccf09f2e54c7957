// Each language also has a subpath of its own, with its completion sources and other parts.
export { css, cssLanguage } from "./css/index";
export { html, htmlLanguage } from "./html/index";
export {
  javascript,
  javascriptLanguage,
  jsxLanguage,
  tsxLanguage,
  typescriptLanguage,
} from "./javascript/index";
export { json, jsonLanguage } from "./json/index";
export { latex, latexLanguage, latexMathLanguage } from "./latex/index";
export { python, pythonLanguage } from "./python/index";
