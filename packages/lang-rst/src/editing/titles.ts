import type { SyntaxNode } from "@lezer/common";
import {
  before,
  type Change,
  combineEdits,
  command,
  type Edit,
  ensureBlankLine,
  followTitles,
  isBlank,
  LINE_HEAD,
  type OutlineEntry,
  outliner,
  replacement,
  selectedSections,
  selectionCommand,
  skipSpace,
  skipSpaceBack,
  type Span,
  textOf,
} from "@quoin/prose";
import type { EditorState, Extension, Line, StateCommand, Text } from "@quoin/state";
import { columnWidth } from "../parser/characters";
import { sectionLevel } from "../parser/sections";
import { blocksOfLine, nodesAt } from "./context";

/** A character, doubled if the title has an overline too. */
type Style = string;

/** What new levels get, of those that the document does not use yet. */
const NEW_STYLES: readonly Style[] = [..."=-~^\"'+*#`:._"];

/** A shorter overline could be a marker, such as `..` or `-`. */
const SHORTEST_OVERLINE = 4;

/**
 * The section titles of the document, in order. It waits up to `timeout` milliseconds (200 by default) for the
 * parser, and otherwise lists what is parsed so far. An unchanged tree gives the same array.
 */
export const outline: (state: EditorState, timeout?: number) => readonly OutlineEntry[] = outliner({
  holdsHeadings: (name) => name === "Section",
  isHeading: (name) => name === "Title",
  levelOf: sectionLevel,
  shownFor(doc, node) {
    const { name } = node;
    if (name === "Escape") return doc.sliceString(node.from + 1, node.to).trim();
    const isAddress =
      /^(?:URL|RoleTarget|ReferenceName)$/.test(name) && node.parent!.getChild("ReferenceText");
    if (isAddress || /^(?:TitleAdornment|RoleName|FootnoteReference)$/.test(name)) return "";
    return name.endsWith("Mark") && name !== "UnclosedMark" ? "" : undefined;
  },
});

function titleOf(state: EditorState, entry: OutlineEntry): SyntaxNode {
  return nodesAt(state, entry.from, 1).find(({ name }) => name === "Title")!;
}

/** The style of each level that is in use, followed by those that are free. */
function stylesOf(state: EditorState, entries: readonly OutlineEntry[]): Style[] {
  const styles: Style[] = [];
  for (const entry of entries) {
    if (entry.level <= styles.length) continue;
    const isOverlined = state.doc.lineAt(entry.to).number - state.doc.lineAt(entry.from).number > 1;
    styles.push(state.doc.sliceString(entry.to - 1, entry.to).repeat(isOverlined ? 2 : 1));
  }
  return [...styles, ...NEW_STYLES.filter((style) => !styles.includes(style))];
}

/** The length of the adornments for a line of text. Text that is inset gets as much room after it. */
function ruleLength(text: string, isOverlined: boolean): number {
  const width = columnWidth(text.trimEnd());
  return isOverlined
    ? Math.max(SHORTEST_OVERLINE, width + Math.max(0, text.search(/\S/)))
    : Math.max(1, width);
}

/** Replaces the adornments round `line`, which lie within `whole`. Without a style it just removes them. */
function adorn(doc: Text, line: Line, whole: Span, style: Style | undefined): Change[] {
  const start = skipSpace(doc, line.from, line.to);
  const rule = style ? style[0].repeat(ruleLength(doc.sliceString(start, line.to), style.length > 1)) : "";
  return [
    { from: Math.min(whole.from, line.from), to: start, insert: style?.[1] ? rule + "\n" : "" },
    { from: line.to, to: Math.max(whole.to, line.to), insert: style ? "\n" + rule : "" },
  ];
}

function restyle(doc: Text, title: SyntaxNode, style: Style | undefined): Change[] {
  const rules = title.getChildren("TitleAdornment");
  if (style?.length === rules.length)
    return rules.map((rule) => replacement(rule, style[0].repeat(rule.to - rule.from)));
  return adorn(doc, doc.lineAt(title.getChild("TitleText")!.from), title, style);
}

function planTitle(state: EditorState, pos: number, wanted: number): Edit | null {
  const { doc } = state;
  const line = doc.lineAt(pos);
  const path = blocksOfLine(state, line).filter(({ name }) => name !== "Section");
  const title = path[1]?.name === "Title" ? path[1] : null;
  const isText = path[1]
    ? /^(?:Paragraph|EnumeratedList)$/.test(path[1].name) && skipSpace(doc, line.from) === line.from
    : path.length > 0;
  if (!title && (!isText || wanted === 0 || line.length > LINE_HEAD)) return null;
  if (title && (wanted === 0 || sectionLevel(title) === wanted))
    return { changes: restyle(doc, title, undefined) };

  const others = outline(state).filter(({ from }) => from !== title?.from);
  // A title may be only one level below the one before it. The first of all may look as it likes.
  const deepest =
    others.length === 0 ? Infinity : (others.findLast(({ from }) => from < line.from)?.level ?? 0) + 1;
  const style = stylesOf(state, others.length === 0 ? [] : outline(state)).at(Math.min(wanted, deepest) - 1);
  if (!style) return null;
  if (title) return { changes: restyle(doc, title, style) };
  const [head, tail] = adorn(doc, line, line, style);
  const changes = [...ensureBlankLine(doc, pos, -1), head, tail, ...ensureBlankLine(doc, pos, 1)];
  if (pos > head.to) return { changes, anchor: before(pos) };
  return { changes, anchor: before(line.from, (changes[0] === head ? 0 : 1) + head.insert.length) };
}

/**
 * Makes a command that turns the line at the cursor into a title of that level, in the style that the document
 * has for it, or back into text if it is one. Level 0 always makes it text. As rst skips no level, the title is
 * at most one level below the one before it.
 */
export function setHeading(level: number): StateCommand {
  if (!Number.isInteger(level) || level < 0)
    throw new RangeError(`A title has a whole level from 0 up, not ${level}`);
  return command((state) => {
    const edits = state.selection.ranges.map(({ empty, from, to }) => {
      const edit = planTitle(state, from, level);
      return edit && !empty && to <= state.doc.lineAt(from).to ? { changes: edit.changes } : edit;
    });
    return edits.some(Boolean) ? combineEdits(state, edits, "input.heading") : null;
  });
}

function shiftSections(step: -1 | 1): StateCommand {
  return selectionCommand((state) => {
    const entries = outline(state);
    const styles = stylesOf(state, entries);
    return selectedSections(state, entries).flatMap((section) => {
      const { level } = entries[section[0]];
      const hasRoom = step < 0 ? level > 1 : entries[section[0] - 1]?.level >= level;
      const titles = section.map((index) => entries[index]);
      if (!hasRoom || titles.some((entry) => entry.level + step > styles.length)) return [];
      return titles.flatMap((entry) =>
        restyle(state.doc, titleOf(state, entry), styles[entry.level + step - 1]),
      );
    });
  });
}

/** Raises the selected sections, with their subsections, by one level. */
export const promoteSection: StateCommand = shiftSections(-1);

/** Lowers the selected sections, with their subsections, by one level. The first in its parent cannot be lowered. */
export const demoteSection: StateCommand = shiftSections(1);

/** The adornments round a blank line whose title has been deleted, or is yet to be typed. */
function rulesOfEmptyTitle(state: EditorState, line: Line): Span[] {
  const { doc } = state;
  const below = doc.line(line.number + 1);
  const above = line.number > 1 ? doc.line(line.number - 1) : null;
  const block = blocksOfLine(state, below).find(({ name }) => name !== "Document" && name !== "Section");
  if (!block || skipSpace(doc, below.from) > below.from || block.name === "LiteralBlock") return [];
  const rule = { from: below.from, to: skipSpaceBack(doc, below.to) };
  if (above && !isBlank(doc, above)) return textOf(doc, above) === textOf(doc, rule) ? [above, rule] : [];
  return rule.to - rule.from < SHORTEST_OVERLINE && /^[=~^"'#]|^-$/.test(below.text) ? [rule] : [];
}

/** Makes the adornments of a title follow its width as it is typed. */
export const underlinesFollow: Extension = followTitles((state, line) => {
  const { doc } = state;
  const title = blocksOfLine(state, line).find(({ name }) => name === "Title");
  const text = title?.getChild("TitleText");
  const isTitle = title && text && text.from >= line.from && text.from <= line.to;
  const rules = isTitle
    ? title.getChildren("TitleAdornment")
    : isBlank(doc, line)
      ? rulesOfEmptyTitle(state, line)
      : [];
  if (rules.length === 0) return null;
  const margin = rules[0].from - doc.lineAt(rules[0].from).from;
  return { rules, lengthFor: (written) => ruleLength(written.slice(margin), rules.length > 1) };
});
