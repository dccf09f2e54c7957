import { tags } from "@lezer/highlight";
import type { InlineContext } from "../inline/context";
import { skipRun, TILDE } from "../characters";
import type { LeafBlockParser, MarkdownConfig } from "../config";
import { Delimiter } from "../inline/delimiters";
import { flanking } from "../inline/flanking";
import { Autolink } from "./autolink";
import { Table } from "./table";

const STRIKETHROUGH = { resolve: "Strikethrough", mark: "StrikethroughMark" };

/** GitHub's `~~struck out~~` text. */
export const Strikethrough: MarkdownConfig = {
  defineNodes: [
    { name: "Strikethrough", style: { "Strikethrough/...": tags.strikethrough } },
    { name: "StrikethroughMark", style: tags.processingInstruction },
  ],
  parseInline: [
    {
      name: "Strikethrough",
      after: "Emphasis",
      triggers: "~",
      parse(cx: InlineContext, next: number, pos: number): number {
        if (next !== TILDE || cx.char(pos + 1) !== TILDE) return -1;
        const from = pos - cx.offset;
        const to = skipRun(cx.text, from, TILDE);
        // A longer run is text.
        if (to - from > 2) return cx.offset + to;
        return cx.append(new Delimiter(STRIKETHROUGH, pos, pos + 2, flanking(cx.text, from, to, true)));
      },
    },
  ],
};

const taskWatcher: LeafBlockParser = {
  nextLine: () => false,
  finish(cx, { start, content, marks }) {
    const task = cx.elt("Task", start, start + content.length, [
      cx.elt("TaskMarker", start, start + 3),
      ...marks,
    ]);
    cx.addElement(cx.withInline(task, content.slice(3), start + 3));
    return true;
  },
};

/** GitHub's task lists: items that start with `[ ]` or `[x]`. */
export const TaskList: MarkdownConfig = {
  defineNodes: [
    { name: "Task", block: true, style: tags.list },
    { name: "TaskMarker", style: tags.atom },
  ],
  isBuiltIn: true,
  parseBlock: [
    {
      name: "TaskList",
      after: "SetextHeading",
      leaf: (cx, leaf) => (cx.startsItem && /^\[[ xX]\][ \t]/.test(leaf.content) ? taskWatcher : null),
    },
  ],
};

/** GitHub Flavored Markdown: `Table`, `TaskList`, `Strikethrough` and `Autolink`. */
export const GFM: MarkdownConfig[] = [Table, TaskList, Strikethrough, Autolink];
