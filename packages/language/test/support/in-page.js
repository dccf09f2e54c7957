// Helpers for the browser tests, as `window.H`.
import { classHighlighter, highlightTree } from "@lezer/highlight";
import { syntaxHighlighting, syntaxParserRunning } from "@quoin/language";

export { parseMixed, Parser } from "@lezer/common";
export { tags } from "@lezer/highlight";
export * as samples from "./samples.js";

export const highlighting = syntaxHighlighting(classHighlighter);

export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}

export function settled(view) {
  return until(() => !syntaxParserRunning(view));
}

export function texts(selector) {
  return Array.from(document.querySelectorAll(selector), (element) => element.textContent);
}

/** The texts of the drawn tokens of one class, and what a parse from scratch gives for the same ranges. */
export function drawnAndExact(view, parser, name) {
  const tree = parser.parse(view.state.doc.toString());
  const exact = [];
  const note = (from, to, classes) =>
    classes.split(" ").includes(name) && exact.push(view.state.sliceDoc(from, to));
  for (const { from, to } of view.visibleRanges) highlightTree(tree, classHighlighter, note, from, to);
  return [texts(`.${name}`), exact].map((tokens) => tokens.join("").replaceAll("\n", ""));
}
