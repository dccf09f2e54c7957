import type { EditorState } from "@quoin/state";

/** How a language writes comments. Languages give this as their `commentTokens` language data. */
export interface CommentTokens {
  /** The marks around a block comment, such as `<!--` and `-->`. */
  block?: { open: string; close: string };
  /** The mark that starts a comment to the end of the line, such as `//`. */
  line?: string;
}

/** What a comment command may do. A toggle adds comments unless everything selected already is one. */
export type Action = "add" | "remove" | "toggle";

/** The comment syntax of the language that follows `pos`. */
export function tokensAt(state: EditorState, pos: number): CommentTokens {
  return state.languageDataAt<CommentTokens>("commentTokens", pos, 1)[0] ?? {};
}
