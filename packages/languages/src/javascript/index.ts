export { autoCloseTags } from "./close-tags";
export { completionPath, localCompletionSource, scopeCompletionSource } from "./completion";
export { snippets, typescriptSnippets } from "./keywords";
export { javascriptLanguage, jsxLanguage, tsxLanguage, typescriptLanguage } from "./language";
export { javascript } from "./support";
