export { defineEditorElement } from "./define";
export type { QuoinEditorElement } from "./types";
