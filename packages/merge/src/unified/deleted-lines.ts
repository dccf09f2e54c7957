import { highlightTree } from "@lezer/highlight";
import { activeHighlighters, language } from "@quoin/language";
import type { EditorState, Text } from "@quoin/state";
import { type Change, splitsPair } from "../diff/change";
import { element } from "../editor/elements";
import type { UnifiedMergeConfig } from "./config";

/** The most characters drawn for one chunk, whatever its lines: a single one can have millions. */
const MAX_LENGTH = 200_000;

/** The start of `deleted` that is drawn, and the number of lines that it leaves out in whole or in part. */
function shownPart(
  deleted: Text,
  { deletedChunkMaxLines = 2000 }: UnifiedMergeConfig,
): { end: number; omitted: number } {
  let end = Math.min(MAX_LENGTH, deleted.line(Math.max(1, Math.min(deleted.lines, deletedChunkMaxLines))).to);
  if (end > 0 && splitsPair(deleted.sliceString(end - 1, end + 1), 1)) end--;
  const line = deleted.lineAt(end);
  return { end, omitted: deleted.lines - line.number + (end < line.to ? 1 : 0) };
}

/** The syntax classes of each character of `text`. */
function syntaxClasses(state: EditorState, text: string, wanted: boolean): string[] {
  const classes = new Array<string>(text.length).fill("");
  const parser = wanted && state.facet(language)?.parser;
  if (parser)
    highlightTree(parser.parse(text), activeHighlighters(state), (from, to, names) =>
      classes.fill(names, from, to),
    );
  return classes;
}

/** An element for each deleted line of a chunk. */
export function drawDeletedLines(
  state: EditorState,
  deleted: Text,
  changes: readonly Change[],
  config: UnifiedMergeConfig,
): HTMLElement[] {
  const {
    syntaxHighlightDeletions = true,
    syntaxHighlightDeletionsMaxLength = 3000,
    highlightChanges = true,
  } = config;
  const { end, omitted } = shownPart(deleted, config);
  const text = deleted.sliceString(0, end);
  const classes = syntaxClasses(
    state,
    text,
    syntaxHighlightDeletions && deleted.length <= syntaxHighlightDeletionsMaxLength,
  );
  const changed = new Uint8Array(end);
  if (highlightChanges) for (const { fromA, toA } of changes) changed.fill(1, fromA, toA);

  function drawLine(from: number, to: number): HTMLElement {
    const line = element("del", "");
    for (let start = from, pos = from + 1; pos <= to; pos++) {
      if (pos < to && classes[pos] === classes[start] && changed[pos] === changed[start]) continue;
      const className = `${classes[start]} ${changed[start] ? "cm-deletedText" : ""}`.trim();
      line.append(className ? element("span", className, text.slice(start, pos)) : text.slice(start, pos));
      start = pos;
    }
    if (from === to) line.append(element("br", ""));
    return element("div", "cm-deletedLine", line);
  }

  let next = 0;
  const lines = text.split("\n").map(({ length }) => drawLine(next, (next += length + 1) - 1));
  return omitted > 0
    ? [...lines, element("div", "cm-omittedLines", state.phrase("$ more deleted lines", omitted))]
    : lines;
}
