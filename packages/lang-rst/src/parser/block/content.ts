import type { Node } from "../nodes";
import type { RowLayout } from "../table/layout";
import type { NodeList } from "../tree/node-list";
import type { Settings } from "./context";
import type { Line } from "./lines";

/**
 * What a run of text holds: nothing of note, inline markup, prose (inline markup or an IPython session), a
 * term and its classifiers, command-line options, a link, an entry of a table of contents, the name of a
 * language, or code.
 */
export type TextMode =
  "plain" | "inline" | "prose" | "term" | "options" | "link" | "entry" | "language" | "code";

/** What the tokenizer found out about a `Content` token, for the second pass. */
export type Content =
  | { readonly mode: TextMode; readonly language: string }
  /** Lines of code, or of an interactive session. */
  | { readonly mode: "listing"; readonly language: string; readonly lines: readonly Line[] }
  /** Part of a huge paragraph. Its markup had to be found to know where the part could end. */
  | { readonly mode: "parsed"; readonly nodes: NodeList }
  | {
      readonly mode: "row";
      readonly type: Node;
      readonly lines: readonly Line[];
      readonly layout: RowLayout;
      readonly settings: Settings;
    };
