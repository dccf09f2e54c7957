// Turning lines into quotes, lists and tasks, and back.
import type { SyntaxNode } from "@lezer/common";
import {
  type Change,
  columnAt,
  contentColumn,
  insertion,
  isBlank,
  Item,
  lineHead,
  linesOf,
  replacement,
  rewriteItem,
  selectedLines,
  selectionCommand,
  shiftLines,
  skipSpace,
  spaces,
  type Span,
  textOf,
} from "@quoin/prose";
import type { EditorState, Line, StateCommand, Text } from "@quoin/state";
import { blocksOfLine, contentStart, continuationPrefix, isParagraph, isVerbatim, nodesAt } from "./context";
import { listSyntax } from "./lists";

type Kind = "bullet" | "ordered" | "task";

function leafOf(path: readonly SyntaxNode[]): SyntaxNode | undefined {
  return path.find((node) => node.type.is("LeafBlock") || node.name === "Table");
}

/** The selected lines, and the rest of each block that they are part of. Code counts only if it is selected whole. */
function selectedBlocks(state: EditorState): Line[][] {
  const { doc } = state;
  const spans: Span[] = [];
  for (const range of state.selection.ranges) {
    const lines = linesOf(doc, range);
    const [first, last] = [lines[0], lines.at(-1)!].map((line) => blocksOfLine(state, line));
    const [head, tail] = [leafOf(first), leafOf(last)];
    if (first.length === 0 || (head && isVerbatim(head) && head.from < lines[0].from && head.to >= range.to))
      continue;
    const from = Math.min(lines[0].from, head?.from ?? Infinity);
    const to = Math.max(lines.at(-1)!.to, tail?.to ?? 0);
    spans.push({ from: spans.length > 0 && from <= spans.at(-1)!.to ? spans.pop()!.from : from, to });
  }
  return spans.map((span) => linesOf(doc, span));
}

/** The mark, and the space after it, of the innermost of `depth` quotes on a line. */
function quoteMark(doc: Text, line: Line, depth: number): Span[] {
  const match = new RegExp(`^((?:[-+*.)\\d \\t]*>){${depth - 1}}[-+*.)\\d \\t]*)> ?`).exec(
    lineHead(doc, line),
  );
  return match ? [{ from: line.from + match[1].length, to: line.from + match[0].length }] : [];
}

/** Puts the selected blocks in a quote, or takes them out of one if they all are. */
export const toggleQuote: StateCommand = selectionCommand((state) => {
  const { doc } = state;
  const blocks = selectedBlocks(state);
  const depthOf = (line: Line) =>
    blocksOfLine(state, line).filter(({ name }) => name === "Blockquote").length;
  return blocks.flatMap((lines): Change[] => {
    const written = lines.filter((line) => !isBlank(doc, line));
    const depth = written.reduce(
      (least, line) => Math.min(least, depthOf(line)),
      written.length > 0 ? Infinity : 0,
    );
    if (depth > 0)
      return lines.flatMap((line) => quoteMark(doc, line, depth)).map((mark) => replacement(mark));
    // Blocks of an item stay in that item.
    const host = Item.of(
      blocksOfLine(state, lines[0]).findLast(
        ({ name, from, to }) =>
          name === "ListItem" && from < lines[0].from && to >= (written.at(-1)?.from ?? 0),
      ),
    );
    const column = host ? contentColumn(doc, listSyntax, host) : 0;
    return lines.map((line) => {
      const pos = skipSpace(doc, line.from, Math.min(line.to, line.from + column));
      const isEmpty = line.length === 0 && lines.length > 1;
      return insertion(pos, spaces(column - columnAt(doc, pos, 4)) + (isEmpty ? ">" : "> "));
    });
  });
});

/** The box of a task, with the space after it. */
function boxOf(doc: Text, { mark }: Item): Span | null {
  const from = skipSpace(doc, mark.to);
  const match = /^\[[ xX]\](?:[ \t]|(?=\n|$))/.exec(doc.sliceString(from, from + 4));
  return match && { from, to: from + match[0].length };
}

function kindOf(doc: Text, item: Item): Kind {
  if (boxOf(doc, item)) return "task";
  return listSyntax.numberOf(doc, item) === null ? "bullet" : "ordered";
}

/** The items that the selection is in, and the positions at which selected text would start one. */
function listTargets(state: EditorState): (Item | number)[] {
  const { doc } = state;
  const isCursors = state.selection.ranges.every(({ empty }) => empty);
  const targets = new Map<number, Item | number>();
  for (const line of selectedLines(state)) {
    const item = listSyntax.itemAt(state, line);
    const path = blocksOfLine(state, line);
    const leaf = leafOf(path);
    if (item) targets.set(item.mark.from, item);
    else if (leaf ? isParagraph(leaf) : isCursors && path.length > 0) {
      // A cursor stands for its paragraph, and a selection for each of its lines.
      const start = isCursors && leaf ? leaf.from : contentStart(doc, line, path);
      targets.set(start, start);
    }
  }
  return [...targets].sort(([a], [b]) => a - b).map(([, target]) => target);
}

function unlist(doc: Text, item: Item): Change[] {
  const { mark, quoteDepth } = item;
  const first = doc.lineAt(mark.from);
  const end = boxOf(doc, item)?.to ?? skipSpace(doc, mark.to, first.to);
  const column = contentColumn(doc, listSyntax, item);
  const rest = linesOf(doc, { from: mark.from, to: item.to }).slice(1);
  const distance = columnAt(doc, mark.from, 4) - column;
  return [
    replacement({ from: mark.from, to: end }),
    ...shiftLines(doc, rest, { column, distance, tabSize: 4, quoteDepth }),
  ];
}

/** Text right beside an item that stays would be read as more of it, or swallow it. */
function setOff(doc: Text, item: Item, neighbour: Item | number | undefined, side: -1 | 1): Change[] {
  const stays = side < 0 ? item.previous : item.next;
  if (!stays || (typeof neighbour === "object" && neighbour.mark.from === stays.mark.from)) return [];
  const [upper, lower] = side < 0 ? [stays, item] : [item, stays];
  const line = doc.lineAt(lower.mark.from);
  if (doc.lineAt(upper.to).number < line.number - 1) return [];
  return [insertion(line.from, continuationPrefix(doc, lower.mark.from).trimEnd() + "\n")];
}

/** The number of the item right above a new one, or 0. */
function numberAbove(state: EditorState, target: Item | number): number {
  const { doc } = state;
  if (typeof target === "object") return (target.above && listSyntax.numberOf(doc, target.above)) ?? 0;
  const list = nodesAt(state, target, 0)
    .findLast((node) => node.type.is("BlockContext"))
    ?.childBefore(target);
  const last = list && list.to < target ? Item.of(list.lastChild) : null;
  return (last && listSyntax.numberOf(doc, last)) ?? 0;
}

function startItem(state: EditorState, pos: number, marker: string, box: string): Change[] {
  const { doc } = state;
  const path = blocksOfLine(state, doc.lineAt(pos));
  const leaf = leafOf(path);
  const rest = leaf && state.selection.main.empty ? linesOf(doc, leaf).slice(1) : [];
  const hanging = rest.map((line) => insertion(contentStart(doc, line, path), spaces(marker.length + 1)));
  return [insertion(pos, `${marker} ${box}`), ...hanging];
}

function toggleList(kind: Kind): StateCommand {
  return selectionCommand((state) => {
    const { doc } = state;
    const all = listTargets(state);
    const isOn = all.every((target) => typeof target === "object" && kindOf(doc, target) === kind);
    // Sublists move with the item that they are in. Only boxes are a matter for each item alone.
    let end = -1;
    const targets = all.filter((target) => {
      if (typeof target === "number" || kind === "task") return true;
      if (target.mark.from <= end) return false;
      end = target.to;
      return true;
    });
    const start = targets.length > 0 ? numberAbove(state, targets[0]) : 0;
    return targets.flatMap((target, index) => {
      const marker = kind === "ordered" ? `${start + index + 1}.` : "-";
      if (typeof target === "number") return startItem(state, target, marker, kind === "task" ? "[ ] " : "");
      const box = boxOf(doc, target);
      if (kind === "task") {
        if (isOn) return [replacement(box!)];
        const text = skipSpace(doc, target.mark.to);
        return box ? [] : [insertion(text, text === target.mark.to ? " [ ] " : "[ ] ")];
      }
      if (isOn)
        return [
          ...setOff(doc, target, targets[index - 1], -1),
          ...unlist(doc, target),
          ...setOff(doc, target, targets[index + 1], 1),
        ];
      const isKept = kind === "bullet" && listSyntax.numberOf(doc, target) === null;
      return [
        ...(isKept ? [] : rewriteItem(doc, listSyntax, target, marker)),
        ...(box ? [replacement(box)] : []),
      ];
    });
  });
}

/** Makes the selected lines items of a bullet list, or plain text if they all are. */
export const toggleBulletList: StateCommand = toggleList("bullet");

/** Makes the selected lines items of a numbered list, or plain text if they all are. */
export const toggleOrderedList: StateCommand = toggleList("ordered");

/** Makes the selected lines tasks, or plain items if they all are. */
export const toggleTaskList: StateCommand = toggleList("task");

/** Ticks the selected tasks, or clears them if they all are ticked. */
export const toggleTaskDone: StateCommand = selectionCommand((state) => {
  const ticks = listTargets(state).flatMap((target) => {
    const box = typeof target === "object" ? boxOf(state.doc, target) : null;
    return box ? { from: box.from + 1, to: box.from + 2 } : [];
  });
  const open = ticks.filter((tick) => textOf(state.doc, tick) === " ");
  return open.length > 0
    ? open.map((tick) => replacement(tick, "x"))
    : ticks.map((tick) => replacement(tick, " "));
});
