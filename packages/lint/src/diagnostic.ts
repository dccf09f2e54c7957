import type { EditorState } from "@quoin/state";
import type { EditorView } from "@quoin/view";

/** How serious a diagnostic is. */
export type Severity = "hint" | "info" | "warning" | "error";

/** A remark about a stretch of the document. */
export interface Diagnostic {
  /** Where the text that it is about starts. */
  from: number;
  /** Where that ends. At `from`, the diagnostic is shown as a point. */
  to: number;
  /** Decides its colour, and which of several at one place shows. */
  severity: Severity;
  /** Further classes for the marked text. */
  markClass?: string;
  /** Who reports it, such as the name of a linter. */
  source?: string;
  /** What it says. Shown as text, never as markup. */
  message: string;
  /** Makes DOM to show in place of `message`. */
  renderMessage?: (view: EditorView) => Node;
  /** What the user can do about it. */
  actions?: readonly Action[];
}

/** A button on a diagnostic. */
export interface Action {
  /** The button's text. */
  name: string;
  /** Further classes for the button. */
  markClass?: string;
  /** Carries it out. `from` and `to` are where the diagnostic's text is by now. */
  apply: (view: EditorView, from: number, to: number) => void;
}

/** Picks the diagnostics to show. */
export type DiagnosticFilter = (diagnostics: readonly Diagnostic[], state: EditorState) => Diagnostic[];

/** Worst first. */
export const SEVERITIES: readonly Severity[] = ["error", "warning", "info", "hint"];

/** The index of a severity in `SEVERITIES`. One that is unknown counts as the mildest. */
export function rankOf({ severity }: Diagnostic): number {
  const rank = SEVERITIES.indexOf(severity);
  return rank < 0 ? SEVERITIES.length - 1 : rank;
}
