import type { Text } from "@quoin/state";
import type { DiffConfig } from "../diff/change";
import type { CollapseConfig } from "../editor/collapse";

/** The options of `unifiedMergeView`. */
export interface UnifiedMergeConfig {
  /** The document to compare the editor's with. */
  original: Text | string;
  /** Whether to mark the changed words within changed lines. On by default. */
  highlightChanges?: boolean;
  /** Whether to mark changed lines in a gutter. On by default. */
  gutter?: boolean;
  /** Whether to colour deleted lines in the editor's language, which sees them out of context. On by default. */
  syntaxHighlightDeletions?: boolean;
  /** Whether to show small changes within their lines, and not as an old line above a new one. Off by default. */
  allowInlineDiffs?: boolean;
  /** The longest deleted text that is coloured. Defaults to 3,000 characters. */
  syntaxHighlightDeletionsMaxLength?: number;
  /** The most deleted lines that are drawn for one chunk. Defaults to 2,000. */
  deletedChunkMaxLines?: number;
  /** False leaves out the Accept and Reject buttons. A function draws one, which calls `action` when it is used. */
  mergeControls?: boolean | ((type: "reject" | "accept", action: (e: MouseEvent) => void) => HTMLElement);
  /** Limits for the diff. Defaults to a `scanLimit` of 500. */
  diffConfig?: DiffConfig;
  /** Hides long stretches of unchanged lines, if given. */
  collapseUnchanged?: CollapseConfig;
}
