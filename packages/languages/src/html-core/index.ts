export { autoCloseTags } from "./close-tags";
export { htmlCompletionSource, htmlCompletionSourceWith } from "./completion";
export { htmlCoreLanguage } from "./language";
export type { TagSpec } from "./schema";
export { type HTMLConfig, htmlCore } from "./support";
