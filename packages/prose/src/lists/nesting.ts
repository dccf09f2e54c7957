// Moving items into and out of the item above them. An item takes everything that it holds along.
import type { EditorState, Line, Text, Transaction } from "@quoin/state";
import { type Change, combineEdits, insertion } from "../edit/edit";
import { columnAt, isBlank, linesOf, selectedLines, textOf } from "../edit/text";
import { contentColumn, type Item, type ListSyntax, rewriteItem, shiftLines } from "./item";
import { RENUMBER_LIMIT, Renumbering } from "./numbering";

/** The selected items, as runs of neighbours. Null unless each range starts in an item. */
function selectedRuns(state: EditorState, syntax: ListSyntax): Item[][] | null {
  const { doc, selection } = state;
  if (!selection.ranges.every((range) => syntax.itemAt(state, doc.lineAt(range.from)))) return null;
  const runs: Item[][] = [];
  for (const line of selectedLines(state)) {
    const last = runs.at(-1)?.at(-1);
    const item = last && line.from <= last.to ? null : syntax.itemAt(state, line);
    if (!item) continue;
    if (last && item.previous?.mark.from === last.mark.from) runs.at(-1)!.push(item);
    else runs.push([item]);
  }
  return runs;
}

function lineBeside(doc: Text, pos: number, side: -1 | 1): Line | null {
  const number = doc.lineAt(pos).number + side;
  return number >= 1 && number <= doc.lines ? doc.line(number) : null;
}

function blankBeside(doc: Text, pos: number, side: -1 | 1): boolean {
  const line = lineBeside(doc, pos, side);
  return !line || isBlank(doc, line);
}

/** Puts a blank line above or below the line of `pos`, unless one is there. */
export function ensureBlankLine(doc: Text, pos: number, side: -1 | 1): Change[] {
  if (blankBeside(doc, pos, side)) return [];
  const line = doc.lineAt(pos);
  return [insertion(side < 0 ? line.from : line.to + 1, "\n")];
}

/** The plan of one keystroke. */
class Move {
  readonly numbering: Renumbering;
  readonly changes: Change[][] = [];

  constructor(
    private readonly doc: Text,
    private readonly syntax: ListSyntax,
  ) {
    this.numbering = new Renumbering(doc, syntax);
  }

  private columnOf(item: Item): number {
    return columnAt(this.doc, item.mark.from, this.syntax.tabSize);
  }

  /** Moves `items` to the end of the sublist of `host`, which itself moves by `distance`. */
  private adopt(host: Item, distance: number, items: readonly Item[]): Change[] {
    const { doc, syntax } = this;
    const elder = host.lastChild;
    const column = (elder ? this.columnOf(elder) : contentColumn(doc, syntax, host)) + distance;
    const start = (elder && syntax.numberOf(doc, elder)) ?? 0;
    return items.flatMap((item, index) => {
      const marker = syntax.markerFor(doc, elder ?? items[0], start + index + 1);
      return rewriteItem(doc, syntax, item, marker, column - this.columnOf(item));
    });
  }

  private setOff(from: number | null, to: number | null): Change[] {
    if (!this.syntax.needsBlankLines) return [];
    const above = from === null ? [] : ensureBlankLine(this.doc, from, -1);
    return to === null ? above : above.concat(ensureBlankLine(this.doc, to, 1));
  }

  nest(run: readonly Item[]): void {
    const host = run[0].above;
    if (!host) return;
    for (const item of run) this.numbering.remove(item);
    const blanks = this.setOff(host.lastChild ? null : run[0].mark.from, run.at(-1)!.to);
    this.changes.push(blanks.concat(this.adopt(host, 0, run)));
  }

  /** The items after the run, up to `stop`, stay at their depth and so become its sublist. */
  unnest(run: readonly Item[], stop: Item | undefined): void {
    const { doc, syntax } = this;
    const { parent } = run[0];
    if (!parent || doc.lineAt(parent.mark.from).to >= run[0].mark.from) return;
    const last = run.at(-1)!;
    let growth = 0;
    const changes = run.flatMap((item) => {
      const marker = this.numbering.insertAfter(parent);
      const distance = this.columnOf(parent) - this.columnOf(item);
      growth = distance + marker.length - textOf(doc, item.mark).length;
      return rewriteItem(doc, syntax, item, marker, distance);
    });

    const younger = [];
    for (let item = last.next; item && item.mark.from !== stop?.mark.from; item = item.next) {
      if (younger.push(item) === RENUMBER_LIMIT) break;
    }
    const end = (younger.at(-1) ?? last).to;
    const rest = stop && stop.mark.from < parent.to ? [] : this.restOf(parent, end, last, growth);
    const blanks = this.setOff(run[0].mark.from, younger.length > 0 && !last.lastChild ? last.to : null);
    const closed = younger.length === 0 && last.to === parent.to ? this.closeUp(parent, run) : [];
    this.changes.push([...blanks, ...closed, ...changes, ...this.adopt(last, growth, younger), ...rest]);
  }

  /** What `parent` holds after `from` falls to `heir`, and must line up with its content. */
  private restOf(parent: Item, from: number, heir: Item, growth: number): Change[] {
    const { doc, syntax } = this;
    const column = contentColumn(doc, syntax, parent);
    const distance = contentColumn(doc, syntax, heir) + growth - column;
    if (distance === 0) return [];
    const shift = { column, distance, tabSize: syntax.tabSize, quoteDepth: parent.quoteDepth };
    return shiftLines(doc, linesOf(doc, { from, to: parent.to }).slice(1), shift);
  }

  /** Removes the blank lines that set off a sublist which is no more, unless the list has them elsewhere. */
  private closeUp(parent: Item, run: readonly Item[]): Change[] {
    const { doc } = this;
    const { next } = parent;
    const isPlain = (item: Item, blocks: number) => {
      let child = item.node?.firstChild?.nextSibling;
      for (let count = 0; count < blocks; count++) child = child?.nextSibling;
      return !child;
    };
    const isSpaced = (item: Item | null | undefined) =>
      item?.previous && blankBeside(doc, item.mark.from, -1);
    if (!this.syntax.needsBlankLines || run[0].previous || !isPlain(parent, 2)) return [];
    if (isSpaced(parent) || isSpaced(next?.next)) return [];
    const opened = next && isPlain(run.at(-1)!, 1) ? [run[0], next] : [run[0]];
    return opened.flatMap(({ mark }) => {
      const line = lineBeside(doc, mark.from, -1)!;
      return isBlank(doc, line) ? [{ from: line.from, to: line.to + 1, insert: "" }] : [];
    });
  }
}

/**
 * Nests the selected items under the item above (`direction` 1) or takes them out of their parent (-1), and
 * renumbers both levels. Null if the selection is not in items; without changes if they have nowhere to go.
 */
export function moveItems(state: EditorState, syntax: ListSyntax, direction: -1 | 1): Transaction | null {
  const runs = selectedRuns(state, syntax);
  if (!runs) return null;
  const move = new Move(state.doc, syntax);
  runs.forEach((run, index) => (direction > 0 ? move.nest(run) : move.unnest(run, runs[index + 1]?.[0])));
  const userEvent = direction > 0 ? "input.indent" : "delete.dedent";
  return combineEdits(state, [], userEvent, move.changes.concat(move.numbering.finish()));
}
