import type { SyntaxNode } from "@lezer/common";
import {
  type Change,
  combineEdits,
  command,
  displayWidth,
  followTitles,
  insertion,
  type OutlineEntry,
  outliner,
  replacement,
  selectedLines,
  selectedSections,
  selectionCommand,
  skipSpace,
  skipSpaceBack,
  textOf,
} from "@quoin/prose";
import type { EditorState, Extension, Line, StateCommand, Text } from "@quoin/state";
import { blocksOfLine, contentStart, isParagraph, nodesAt } from "./context";

const DEEPEST = 6;
const SHORTEST_UNDERLINE = 3;
const ENTITIES: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: "\u00a0",
  copy: "©",
  mdash: "—",
  ndash: "–",
};

function isHeading(name: string): boolean {
  return /^(?:ATX|Setext)Heading\d$/.test(name);
}

function levelOf(heading: SyntaxNode): number {
  return Number(heading.name.at(-1));
}

function decodeEntity(entity: string): string {
  const name = entity.slice(1, -1);
  if (name[0] !== "#") return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
  const code = Number(name.replace("#", "0"));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
}

/**
 * The headings of the document, in order. It waits up to `timeout` milliseconds (200 by default) for the parser,
 * and otherwise lists what is parsed so far. An unchanged tree gives the same array.
 */
export const outline: (state: EditorState, timeout?: number) => readonly OutlineEntry[] = outliner({
  holdsHeadings: (name) => /^(?:Blockquote|BulletList|OrderedList|ListItem)$/.test(name),
  isHeading,
  levelOf,
  shownFor(doc, node) {
    const { name } = node;
    if (name === "Escape") return doc.sliceString(node.from + 1, node.to);
    if (name === "Entity") return decodeEntity(textOf(doc, node));
    if (name === "URL")
      return node.prevSibling?.name === "LinkMark" && node.parent!.name !== "Autolink" ? "" : undefined;
    return /Mark$|^(?:LinkTitle|LinkLabel|HTMLTag|Comment|FootnoteReference)$/.test(name) ? "" : undefined;
  },
});

function hashes(level: number): string {
  return level > 0 ? "#".repeat(level) + " " : "";
}

/** Gives a heading another level, or makes it text for level 0. */
function relevel(doc: Text, heading: SyntaxNode, level: number): Change[] {
  const last = heading.lastChild!;
  if (heading.name.startsWith("ATX")) {
    const open = heading.firstChild!;
    const start = skipSpace(doc, open.to, heading.to);
    const changes = [replacement({ from: open.from, to: start }, hashes(level))];
    if (last.name !== "HeaderMark" || last.from === open.from) return changes;
    const close = { from: level > 0 ? last.from : skipSpaceBack(doc, last.from, start), to: last.to };
    return [...changes, replacement(close, "#".repeat(level))];
  }
  if (level === 1 || level === 2)
    return [replacement(last, "=-"[level - 1].repeat(Math.max(2, last.to - last.from)))];
  const underline = doc.lineAt(last.from);
  const changes = [insertion(heading.from, hashes(level))];
  // A heading with hashes has just one line.
  for (let line = doc.lineAt(heading.from); level > 0 && line.to + 1 < underline.from;) {
    const next = doc.lineAt(line.to + 1);
    changes.push({ from: line.to, to: next.from + /^[ \t>]*/.exec(next.text)![0].length, insert: " " });
    line = next;
  }
  return [...changes, replacement({ from: underline.from - 1, to: underline.to })];
}

/** The heading on a line, or else where its text starts; null if the line cannot be a heading. */
function targetOf(state: EditorState, line: Line, mayBeEmpty: boolean): SyntaxNode | number | null {
  const path = blocksOfLine(state, line);
  const leaf = path.find((node) => node.type.is("LeafBlock") || node.name === "Table");
  if (leaf && isHeading(leaf.name)) return leaf;
  if (path.length === 0 || (leaf ? !isParagraph(leaf) : !mayBeEmpty)) return null;
  return contentStart(state.doc, line, path);
}

/**
 * Makes a command that turns the selected lines into headings of a level from 1 to 6, or back into text if they
 * all have that level. Level 0 always makes them text.
 */
export function setHeading(level: number): StateCommand {
  if (!Number.isInteger(level) || level < 0 || level > DEEPEST) {
    throw new RangeError(`A Markdown heading has a level from 0 to ${DEEPEST}, not ${level}`);
  }
  return command((state) => {
    const isCursors = state.selection.ranges.every(({ empty }) => empty);
    const startOf = (target?: SyntaxNode | number) => (typeof target === "object" ? target.from : target);
    const targets = selectedLines(state)
      .flatMap((line) => targetOf(state, line, isCursors) ?? [])
      .filter((target, index, all) => startOf(target) !== startOf(all[index - 1]));
    const wanted = targets.every((target) => typeof target === "object" && levelOf(target) === level)
      ? 0
      : level;
    const changes = targets.flatMap((target) => {
      if (typeof target === "object") return relevel(state.doc, target, wanted);
      return wanted > 0 ? insertion(target, hashes(wanted)) : [];
    });
    return changes.length > 0 ? combineEdits(state, [{ changes }], "input.heading") : null;
  });
}

function shiftSections(step: -1 | 1): StateCommand {
  return selectionCommand((state) => {
    const entries = outline(state);
    return selectedSections(state, entries).flatMap((section) => {
      const headings = section.map((index) => entries[index]);
      if (headings.some(({ level }) => level + step < 1 || level + step > DEEPEST)) return [];
      return headings.flatMap(({ from, level }) => {
        const node = nodesAt(state, from, 1).find(({ name }) => isHeading(name))!;
        return relevel(state.doc, node, level + step);
      });
    });
  });
}

/** Raises the selected sections, with their subsections, by one level. */
export const promoteSection: StateCommand = shiftSections(-1);

/** Lowers the selected sections, with their subsections, by one level. */
export const demoteSection: StateCommand = shiftSections(1);

/** Keeps an underline that is as long as its heading that way while the heading is typed. */
export const underlinesFollow: Extension = followTitles((state, line) => {
  const heading = nodesAt(state, line.to, 1).find(({ name }) => name.startsWith("Setext"));
  if (!heading || heading.from < line.from || heading.from > line.to) return null;
  const lengthFor = (text: string) =>
    Math.max(SHORTEST_UNDERLINE, displayWidth(text.slice(heading.from - line.from).trim()));
  const rule = heading.lastChild!;
  // Any length underlines a heading, so one that differs is a matter of taste.
  return rule.to - rule.from === lengthFor(line.text) ? { rules: [rule], lengthFor } : null;
});
