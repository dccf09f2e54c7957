import type { SyntaxNode } from "@lezer/common";
import { syntaxTree } from "@quoin/language";
import type { EditorState } from "@quoin/state";
import type { Visit } from "../survey/survey";
import { textOf } from "../survey/syntax";
import { fix, type Fix, type Problem } from "./problem";

/** How much of the text after a start-string is searched for a place to close it. */
const REACH = 500;

const MARKUP: Record<string, string> = {
  "*": "emphasis",
  "**": "strong emphasis",
  "``": "inline literal",
  "`": "interpreted text or reference",
  "_`": "inline target",
  "|": "substitution reference",
};

/** Writers mostly mean one word. An end-string that is there but does not count is mended instead. */
function close(state: EditorState, from: number, to: number) {
  const mark = state.sliceDoc(from, to).replace("_", "");
  const limit = Math.min(to + REACH, syntaxTree(state).resolve(from, 1).parent?.to ?? Infinity);
  const text = state.doc.sliceString(to, limit > to ? limit : to + REACH);
  const at = text.indexOf(mark, 1);
  const [before, after] = at < 0 ? ["", ""] : [text.slice(0, at), text.slice(at + mark.length)];
  // `*word*s` needs an escaped space, and `*word *` loses one.
  if (/[^\s\\]$/.test(before) && /^[\p{L}\p{N}(]/u.test(after))
    return { from: to + at + mark.length, insert: "\\ " };
  if (/\S\s+$/.test(before) && /^(?:$|[\s.,;:!?)])/.test(after))
    return { from: to + before.trimEnd().length, to: to + at };
  // Half of a double mark is completed.
  const word = /^\S+?(?=[.,;:!?"']*(?:\s|$))/.exec(text)?.[0] ?? "";
  const half =
    mark.length === 2
      ? new RegExp(`^[^${mark[0]}]*[^\\s${mark[0]}][${mark[0]}](?![${mark[0]}\\w])`).exec(text)
      : null;
  if (half) return { from: to + half[0].length, insert: mark[0] };
  const unopened = word.endsWith(")") && !word.includes("(") ? word.search(/\)+$/) : word.length;
  return { from: to + (unopened || word.length), insert: mark };
}

const ACTIONS: readonly Fix[] = [
  fix("Close it", close),
  fix("Escape it", (state, from, to) => ({
    from,
    to,
    insert: state.sliceDoc(from, to).replace(/[*`|]/g, "\\$&"),
  })),
];

export function checkUnclosed(mark: SyntaxNode, { doc, found }: Visit<Problem>): void {
  const text = textOf(doc, mark);
  found.push({
    from: mark.from,
    to: mark.to,
    severity: "warning",
    message: ["Unclosed $1: this $2 has no end-string", [MARKUP[text]], text],

    actions: ACTIONS,
  });
}
