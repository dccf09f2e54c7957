import { Facet, type Transaction } from "@quoin/state";
import type { EditorView, ViewUpdate } from "@quoin/view";
import type { Diagnostic, DiagnosticFilter } from "./diagnostic";

/** Finds the diagnostics for the document that `view` has at the call. */
export type LintSource = (view: EditorView) => readonly Diagnostic[] | Promise<readonly Diagnostic[]>;

/** How linting works. The options of all `linter` calls are combined, and hold for all sources. */
export interface LintConfig {
  /** The milliseconds from the last edit until the sources run, 750 by default. The longest given counts. */
  delay?: number;
  /** Whether an update that leaves the document alone calls for linting too. */
  needsRefresh?: null | ((update: ViewUpdate) => boolean);
  /** Picks the diagnostics that are kept: marked in the text and on the scrollbar, counted and listed. */
  markerFilter?: null | DiagnosticFilter;
  /** Picks those that a tooltip on the text shows. With none, there is no tooltip. */
  tooltipFilter?: null | DiagnosticFilter;
  /** Whether a transaction closes the tooltip for `from`–`to`. By default, and on null, an edit of its lines does. */
  hideOn?: (tr: Transaction, from: number, to: number) => boolean | null;
  /** Opens the panel when diagnostics arrive, and closes it when there are none left. */
  autoPanel?: boolean;
}

interface Settings {
  readonly sources: readonly LintSource[];
  readonly delay: number;
  readonly needsRefresh: (update: ViewUpdate) => boolean;
  readonly markerFilter: DiagnosticFilter | null;
  readonly tooltipFilter: DiagnosticFilter | null;
  readonly hideOn: NonNullable<LintConfig["hideOn"]>;
  readonly autoPanel: boolean;
}

const DEFAULT_DELAY = 750;

/** A filter that applies all of `filters` in turn, or null if there are none. */
export function chained(filters: readonly (DiagnosticFilter | null | undefined)[]): DiagnosticFilter | null {
  const given = filters.flatMap((filter) => filter ?? []);
  if (given.length === 0) return null;
  return (diagnostics, state) =>
    given.reduce((kept, filter) => filter(kept, state) ?? [], diagnostics as Diagnostic[]);
}

export const lintSettings = Facet.define<{ source: LintSource | null; config: LintConfig }, Settings>({
  combine(linters) {
    const configs = linters.map(({ config }) => config);
    const delays = configs.flatMap(({ delay }) => delay ?? []);
    return {
      sources: linters.flatMap(({ source }) => source ?? []),
      delay: delays.length > 0 ? Math.max(...delays) : DEFAULT_DELAY,
      needsRefresh: (update) => configs.some(({ needsRefresh }) => needsRefresh?.(update)),
      markerFilter: chained(configs.map(({ markerFilter }) => markerFilter)),
      tooltipFilter: chained(configs.map(({ tooltipFilter }) => tooltipFilter)),
      hideOn(tr, from, to) {
        const answers = configs.flatMap(({ hideOn }) => hideOn?.(tr, from, to) ?? []);
        return answers.length > 0 ? answers.includes(true) : null;
      },
      autoPanel: configs.some(({ autoPanel }) => autoPanel),
    };
  },
});
