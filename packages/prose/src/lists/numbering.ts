import type { StateCommand, Text } from "@quoin/state";
import { type Change, command, combineEdits, replacement } from "../edit/edit";
import { selectedLines } from "../edit/text";
import { type Item, type ListSyntax, rewriteItem } from "./item";

/** One keystroke renumbers at most this many items after the last one that it touches. */
export const RENUMBER_LIMIT = 1000;

/** How far the renumbering of one list has come. */
interface Progress {
  /** The last item that was dealt with. */
  item: Item;
  /** What to add to the numbers that follow on from that item's. */
  shift: number;
}

/**
 * Keeps lists counting while a command adds and removes items, which it must report in document order. Only
 * numbers that followed on from each other change, so a list that says `1.` throughout is left alone.
 */
export class Renumbering {
  private readonly lists = new Map<number, Progress>();
  private readonly changes: Change[][] = [];

  /** With `reindent` off, the lines below a marker stay where they are when it grows or shrinks. */
  constructor(
    private readonly doc: Text,
    private readonly syntax: ListSyntax,
    private readonly reindent = true,
  ) {}

  /** Notes a new item after `item`, and returns its marker. */
  insertAfter(item: Item): string {
    const progress = this.advance(item, true);
    const number = (this.syntax.numberOf(this.doc, item) ?? 0) + ++progress.shift;
    return this.syntax.markerFor(this.doc, item, number);
  }

  /** Notes that `item` leaves its list. */
  remove(item: Item): void {
    this.advance(item, false).shift--;
  }

  /** The changes for each item that gets a new number. */
  finish(): Change[][] {
    for (const progress of this.lists.values()) this.walk(progress, null);
    return this.changes;
  }

  private advance(item: Item, stays: boolean): Progress {
    let progress = this.lists.get(item.listStart);
    if (!progress) this.lists.set(item.listStart, (progress = { item, shift: 0 }));
    if (progress.item.mark.from < item.mark.from) {
      this.walk(progress, item);
      if (stays && progress.shift !== 0)
        this.renumber(item, this.syntax.numberOf(this.doc, item)! + progress.shift);
      progress.item = item;
    }
    return progress;
  }

  /** Renumbers the items before `stop`. The shift lapses where the numbers cease to follow on. */
  private walk(progress: Progress, stop: Item | null): void {
    const { doc, syntax } = this;
    let number = syntax.numberOf(doc, progress.item);
    let item = progress.item.next;
    for (let count = 0; progress.shift !== 0; count++, item = item.next) {
      if (!item || number === null || count === RENUMBER_LIMIT || syntax.numberOf(doc, item) !== ++number)
        break;
      if (item.mark.from === stop?.mark.from) return;
      this.renumber(item, number + progress.shift);
    }
    progress.shift = 0;
  }

  private renumber(item: Item, number: number): void {
    const { doc, syntax } = this;
    const marker = syntax.markerFor(doc, item, number);
    this.changes.push(
      this.reindent ? rewriteItem(doc, syntax, item, marker) : [replacement(item.mark, marker)],
    );
  }
}

/** A command that makes each selected list count up from its first number. */
export function renumberCommand(syntax: ListSyntax): StateCommand {
  return command((state) => {
    const { doc } = state;
    const done = new Set<number>();
    const changes = [];
    for (const line of selectedLines(state)) {
      let first = syntax.itemAt(state, line);
      if (!first || done.has(first.mark.from) || syntax.numberOf(doc, first) === null) continue;
      for (let item: Item | null = first; item; item = item.previous) first = item;
      let number = syntax.numberOf(doc, first)!;
      for (let item: Item | null = first; item; item = item.next) {
        done.add(item.mark.from);
        changes.push(rewriteItem(doc, syntax, item, syntax.markerFor(doc, first, number++)));
      }
    }
    return done.size > 0 ? combineEdits(state, [], "input.format", changes) : null;
  });
}
