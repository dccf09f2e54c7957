export { latexCompletionSource } from "./completion";
export { latex, latexLanguage, latexMathLanguage } from "./language";
