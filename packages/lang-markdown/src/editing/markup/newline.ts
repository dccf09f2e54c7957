// Enter in quotes and lists.
import {
  after,
  before,
  type Change,
  combineEdits,
  handOverRest,
  command,
  type Edit,
  insertion,
  isBlank,
  type Item,
  lineHead,
  Renumbering,
  skipSpaceBack,
} from "@quoin/prose";
import type { EditorState, Line, SelectionRange, StateCommand, Text } from "@quoin/state";
import { listSyntax } from "../lists";
import { continuation, type Level, levelsAt, outerPrefix, withTabs } from "./levels";

/** How Enter treats lists. */
export interface Manner {
  /** Whether it starts and keeps up blank lines between items. */
  readonly nonTightLists: boolean;
  /** Whether numbers change only for a new item, and the lines below a marker follow its width. */
  readonly careful: boolean;
}

/** Whether a blank line lies between the first two items of the list. */
function isLoose(doc: Text, item: Item | null): boolean {
  const first = item?.node?.parent!.firstChild;
  let second = first?.nextSibling;
  while (second && second.name !== "ListItem") second = second.nextSibling;
  if (!first || !second) return false;
  const last = doc.lineAt(first.to);
  const endsBlank = /^[\s>]*$/.test(lineHead(doc, last));
  return doc.lineAt(second.from).number - last.number > (endsBlank ? 0 : 1);
}

/** The start of a new item like that of `level`. A new task is not done yet. */
function withMarker({ lead, box, gap }: Level, marker: string): string {
  return lead + marker + box.replace(/x/i, " ") + gap;
}

/** Plans Enter for the cursors of one state, in order. */
export class Newline {
  readonly numbering: Renumbering;
  private readonly doc: Text;

  constructor(
    private readonly state: EditorState,
    private readonly manner: Manner,
  ) {
    this.doc = state.doc;
    this.numbering = new Renumbering(state.doc, listSyntax, manner.careful);
  }

  /** Null if the range is not a cursor behind the marks of a quote or an item. */
  plan(range: SelectionRange): Edit | null {
    if (!range.empty) return null;
    const { doc } = this;
    const pos = range.head;
    const line = doc.lineAt(pos);
    const levels = levelsAt(this.state, pos, this.manner.careful);
    while (levels.length > 0 && levels.at(-1)!.start > pos - line.from) levels.pop();
    const inner = levels.at(-1);
    if (!inner || pos - line.from < inner.end - inner.gap.length) return null;

    if (isBlank(doc, { from: line.from + inner.end, to: line.to })) {
      // A short line that continues a paragraph lazily is not empty.
      if (inner.item && inner.from < line.from && /[^\s>]/.test(lineHead(doc, line))) return null;
      const edit = inner.item ? this.inEmptyItem(line, pos, levels) : this.leaveQuote(line, pos, inner);
      if (edit) return edit;
    }
    return this.continueLevels(line, pos, levels);
  }

  /** A line that has only what it takes to stay in all levels but the last. */
  private blankLine(line: Line, levels: readonly Level[]): string {
    const outer = levels.slice(0, -1);
    const last = outer.at(-1);
    return last
      ? withTabs(this.state, outerPrefix(lineHead(this.doc, line), outer) + continuation(last, false))
      : "";
  }

  private inEmptyItem(line: Line, pos: number, levels: readonly Level[]): Edit {
    const { doc } = this;
    const inner = levels.at(-1)!;
    const item = inner.item!;
    const isSecond = item.previous !== null && item.previous.previous === null;
    const followsText = line.number > 1 && /[^\s>]/.test(lineHead(doc, doc.line(line.number - 1)));
    if (this.manner.nonTightLists && isSecond && followsText) {
      return { changes: [insertion(line.from, this.blankLine(line, levels) + "\n")] };
    }
    const outer = levels.at(-2);
    const from = line.from + (!outer ? 0 : outer.item ? outer.start : outer.end);
    const insert = outer?.item ? withMarker(outer, this.numbering.insertAfter(outer.item)) : "";
    if (!this.manner.careful || item.mark.from >= line.from) this.numbering.remove(item);
    return { changes: [{ from: Math.min(from, pos), to: pos, insert }] };
  }

  /** A second empty line in a quote ends it. */
  private leaveQuote(line: Line, pos: number, quote: Level): Edit | null {
    if (line.number === 1) return null;
    const above = this.doc.line(line.number - 1);
    const text = lineHead(this.doc, above);
    if (text.length < above.length || text.trimEnd().length !== quote.start + 1 || text[quote.start] !== ">")
      return null;
    const cut = ({ from, to }: Line) => ({ from: from + quote.start, to, insert: "" });
    return { changes: [cut(above), cut(line)], anchor: after(pos) };
  }

  private continueLevels(line: Line, pos: number, levels: readonly Level[]): Edit {
    const { doc, manner } = this;
    const inner = levels.at(-1)!;
    const { item } = inner;
    const opensHere = inner.from >= line.from;
    const margin = /^[\s\d.)\-+*>]*/.exec(lineHead(doc, line))![0];
    const isLazy = item !== null && !opensHere && margin.length < inner.end;

    let prefix = isLazy ? "" : outerPrefix(lineHead(doc, line), levels);
    let rest: Change[] = [];
    if (item && opensHere) {
      const marker = this.numbering.insertAfter(item);
      prefix += withMarker(inner, marker);
      if (manner.careful) rest = handOverRest(doc, listSyntax, item, pos, marker);
    } else {
      if (!isLazy) prefix += continuation(inner);
      if (item && !manner.careful) this.numbering.insertAfter(item);
    }
    const blank = manner.nonTightLists && isLoose(doc, item) ? this.blankLine(line, levels) + "\n" : "";
    const insert = "\n" + blank + withTabs(this.state, prefix);
    const from = skipSpaceBack(doc, pos, line.from);
    return { changes: [{ from, to: pos, insert }, ...rest], anchor: before(from, insert.length) };
  }
}

/** Makes a command like `insertNewlineContinueMarkup`. */
export function insertNewlineContinueMarkupCommand(
  config: {
    /**
     * Set this for lists with blank lines between their items: Enter in an empty second item then puts a blank
     * line above it, and Enter in a list that starts with such a line adds one before the new item.
     */
    nonTightLists?: boolean;
  } = {},
): StateCommand {
  return command((state) => {
    const newline = new Newline(state, { nonTightLists: config.nonTightLists ?? false, careful: false });
    const edits = state.selection.ranges.map((range) => newline.plan(range));
    return edits.every(Boolean) ? combineEdits(state, edits, "input", newline.numbering.finish()) : null;
  });
}

/**
 * Starts a line with the marks of the quotes and lists round the cursor, and renumbers the items below. In an
 * empty item it leaves the list. It applies only if every range is a cursor in a quote or a list, so bind it
 * ahead of a general command for Enter.
 */
export const insertNewlineContinueMarkup: StateCommand = insertNewlineContinueMarkupCommand();
