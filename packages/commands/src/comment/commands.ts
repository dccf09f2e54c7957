import type { StateCommand } from "@quoin/state";
import { edit } from "../target";
import { changeBlockComments, selectedLineSpans } from "./block";
import { changeLineComments } from "./line";
import { tokensAt } from "./tokens";
import type { Action } from "./tokens";

function onLines(action: Action): StateCommand {
  return (target) => edit(target, (state) => changeLineComments(state, action));
}

function onRanges(action: Action): StateCommand {
  return (target) => edit(target, (state) => changeBlockComments(state, action, state.selection.ranges));
}

/** Turns the selected lines into line comments or, if they all are, back into code. */
export const toggleLineComment = onLines("toggle");

/** Turns the selected lines into line comments, unless they all are. */
export const lineComment = onLines("add");

/** Removes the line comment token from each selected line that starts with one. */
export const lineUncomment = onLines("remove");

/** Wraps each range in a block comment or, if they all are, unwraps them. */
export const toggleBlockComment = onRanges("toggle");

/** Wraps each range that is not yet a block comment in one. */
export const blockComment = onRanges("add");

/** Unwraps each range that is a block comment, or the content of one. */
export const blockUncomment = onRanges("remove");

/** Like `toggleBlockComment`, for the whole of the lines that the selection touches. */
export const toggleBlockCommentByLine: StateCommand = (target) =>
  edit(target, (state) => changeBlockComments(state, "toggle", selectedLineSpans(state)));

/** Toggles comments on the selected lines: line comments if the language has them, or else block comments. */
export const toggleComment: StateCommand = (target) => {
  const { state } = target;
  const tokens = tokensAt(state, state.doc.lineAt(state.selection.main.from).from);
  if (tokens.line) return toggleLineComment(target);
  return tokens.block !== undefined && toggleBlockCommentByLine(target);
};
