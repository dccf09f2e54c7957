import type { OutlineEntry } from "@quoin/prose";
import type { EditorState } from "@quoin/state";
import type { Row } from "./rows";

/** How many headings are listed on each side of the cursor's. */
const REACH = 150;

async function outlineOf(state: EditorState, language: string | undefined): Promise<readonly OutlineEntry[]> {
  if (language === "reStructuredText") return (await import("@quoin/lang-rst")).outline(state, 0);
  return language === "Markdown" ? (await import("@quoin/lang-markdown")).outline(state, 0) : [];
}

export async function outlineRows(state: EditorState, language: string | undefined): Promise<Row[]> {
  const entries = await outlineOf(state, language);
  if (entries.length === 0) return [{ label: "No headings", depth: 0 }];
  const current = entries.findLastIndex(({ from }) => from <= state.selection.main.head);
  const first = Math.max(0, current - REACH);
  const listed = entries.slice(first, current + REACH);
  const rows = listed.map(({ text, level, from }, index): Row => ({
    label: text,
    depth: level - 1,
    range: { from, to: from },
    current: first + index === current,
  }));
  const more = (count: number): Row[] =>
    count > 0 ? [{ label: `… ${count.toLocaleString("en")} more`, depth: 0 }] : [];
  return [...more(first), ...rows, ...more(entries.length - first - listed.length)];
}
