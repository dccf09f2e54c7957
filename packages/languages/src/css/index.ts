export { cssCompletionSource } from "./completion";
export { css, cssLanguage } from "./language";
