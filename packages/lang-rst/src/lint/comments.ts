import type { SyntaxNode } from "@lezer/common";
import type { Visit } from "../survey/survey";
import { closest, textOf } from "../survey/syntax";
import { fix, type Problem } from "./problem";

/** A target that lacks its colon, or the space after it, is read as a comment. */
export function checkComment(comment: SyntaxNode, { doc, found }: Visit<Problem>): void {
  const line = /^\.\. +_\S(?:.*\S)?/.exec(textOf(doc, comment))?.[0];
  if (!line || closest(comment, "TableCell")) return;
  // The name ends before an address, else at a colon, else with the line.
  const address = line.search(/ +\w+:\/\//);
  const colon = line.indexOf(":");
  const [at, insert] =
    address >= 0 && address < colon ? [address, ":"] : colon >= 0 ? [colon + 1, " "] : [line.length, ":"];
  found.push({
    from: comment.from,
    to: comment.from + line.length,
    severity: "warning",
    message: "Malformed target: its name must be followed by a colon and a space",
    actions: [
      fix(insert === ":" ? "Add the colon" : "Add the space", (_, from) => ({ from: from + at, insert })),
    ],
  });
}
