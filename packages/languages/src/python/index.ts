export { globalCompletion, localCompletionSource } from "./completion";
export { python, pythonLanguage } from "./language";
