// The quotes and list items round a cursor, each with the marks that it has on its first line.
import type { SyntaxNode } from "@lezer/common";
import { indentUnit } from "@quoin/language";
import { Item, LINE_HEAD, lineHead, spaces } from "@quoin/prose";
import { countColumn, type EditorState, type Text } from "@quoin/state";
import { nodesAt } from "../context";
import { pendingItem } from "../lists";

/** One quote or item. Its offsets count from the start of the line on which it opens. */
export interface Level {
  /** Null for a quote. */
  readonly item: Item | null;
  /** Where it starts in the document. */
  readonly from: number;
  readonly start: number;
  /** Where its content starts. */
  readonly end: number;
  /** The spaces before its marker. */
  readonly lead: string;
  /** The box of a task, with the spaces before it. */
  readonly box: string;
  /** The spaces after its marker. */
  readonly gap: string;
}

const QUOTE = /^()>()( ?)/;
const NUMBERED = /^( *)\d+[.)]()( *)/;
const BULLETED = /^( *)[-+*]( {1,4}\[[ xX]\])?( +)/;

function readLevel(doc: Text, from: number, item: Item | null): Level | null {
  const line = doc.lineAt(from);
  const text = lineHead(doc, { from, to: line.to });
  const match = item ? (NUMBERED.exec(text) ?? BULLETED.exec(text)) : QUOTE.exec(text);
  if (!match) return null;
  const [{ length }, lead, box = "", space] = match;
  // Four of the spaces in a wide gap are the indentation of code.
  const code = space.length > (NUMBERED.test(text) ? 3 : 4) ? 4 : 0;
  const start = from - line.from;
  return { item, from, start, end: start + length - code, lead, box, gap: space.slice(code) };
}

function pendingLevel(
  state: EditorState,
  pos: number,
  path: readonly SyntaxNode[],
  outer: Level | undefined,
  anyList: boolean,
): Level | null {
  const line = state.doc.lineAt(pos);
  const item = pendingItem(state, line, path);
  if (item?.container.name !== "ListItem") return null;
  const list = item.mark.to - item.mark.from > 1 ? "OrderedList" : "BulletList";
  if (!anyList && !path.some(({ name }) => name === list)) return null;
  const base = line.from + (outer ? outer.end - outer.box.length : 0);
  return readLevel(state.doc, Math.min(base, item.mark.from), item);
}

/** The levels for the quotes and items among `nodes`. */
export function levelsOf(doc: Text, nodes: readonly SyntaxNode[]): Level[] {
  return nodes.flatMap((node) => {
    const item = Item.of(node);
    return (item || node.name === "Blockquote" ? readLevel(doc, node.from, item) : null) ?? [];
  });
}

/**
 * The levels round `pos`, outermost first; none in fenced code or another language. A marker alone on its line
 * counts within a list of its own kind or, with `anyList`, within any.
 */
export function levelsAt(state: EditorState, pos: number, anyList = false): Level[] {
  const path = nodesAt(state, pos, -1);
  if (path.some(({ name }) => name === "FencedCode")) return [];
  const levels = levelsOf(state.doc, path);
  const line = state.doc.lineAt(pos);
  const blocks = line.length > LINE_HEAD ? [] : nodesAt(state, line.from + line.text.trimEnd().length, -1);
  const pending = pendingLevel(state, pos, blocks, levels.at(-1), anyList);
  return pending ? [...levels, pending] : levels;
}

/** What a level puts before a line that continues it, with or without the gap. */
export function continuation(level: Level, withGap = true): string {
  if (!level.item) return ">" + (withGap ? level.gap : "");
  return spaces(level.end - level.start - (withGap ? 0 : level.gap.length));
}

/** What all levels but the last put before a new line, so that the last starts in its column in `line`. */
export function outerPrefix(line: string, levels: readonly Level[]): string {
  let prefix = "";
  levels.slice(1).forEach((next, index) => {
    const column = countColumn(line, 4, next.start);
    const { item, lead } = levels[index];
    prefix = (prefix + (item ? lead : ">")).padEnd(column);
  });
  return prefix;
}

/** Turns the spaces that start `text` into tabs, if the editor indents with those. */
export function withTabs(state: EditorState, text: string): string {
  if (state.facet(indentUnit) !== "\t") return text;
  return text.replace(/^[ \t]+/, (space) => {
    const width = countColumn(space, 4);
    return "\t".repeat(width >> 2) + spaces(width % 4);
  });
}
