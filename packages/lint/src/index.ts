export { closeLintPanel, lintKeymap, nextDiagnostic, openLintPanel, previousDiagnostic } from "./commands";
export type { LintSource } from "./config";
export type { Action, Diagnostic } from "./diagnostic";
export { lintGutter } from "./display/gutter";
export { setDiagnostics } from "./extension";
export { forceLinting, linter } from "./linter";
export { diagnosticCount, forEachDiagnostic, setDiagnosticsEffect } from "./state";
