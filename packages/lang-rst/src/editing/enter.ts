import type { SyntaxNode } from "@lezer/common";
import {
  after,
  before,
  type Change,
  combineEdits,
  command,
  handOverRest,
  type Edit,
  ensureBlankLine,
  insertion,
  isBlank,
  type Item,
  lineHead,
  Renumbering,
  replacement,
  skipSpace,
  skipSpaceBack,
  spaces,
  textOf,
} from "@quoin/prose";
import type { EditorState, Line, SelectionRange, StateCommand, Text } from "@quoin/state";
import { columnWidth } from "../parser/characters";
import { blocksOfLine, columnOf, indentOf, isVerbatim } from "./context";
import { continuationIndent, literalIntroduction, stopsAt, textAbove } from "./indentation";
import { listSyntax } from "./lists";
import { breakCell } from "./tables/typing";

/** After one of these, the next line is more likely another of its kind than more of the same one. */
const ONE_LINERS = /^(?:Field|DirectiveOption|OptionListItem|Target)$/;
const CODE = /^(?:LiteralBlock|CodeText)$/;
const UNDERLINE = /^([=\-~^"'*+#])\1{2,}$/;

/** Plans Enter for one range. */
class Enter {
  private readonly doc: Text;
  private readonly line: Line;
  private readonly path: SyntaxNode[];
  /** Where the text before the range ends, and where the text after it starts. */
  private readonly from: number;
  private readonly to: number;
  private readonly atEnd: boolean;

  constructor(
    private readonly state: EditorState,
    private readonly range: SelectionRange,
    private readonly numbering: Renumbering,
  ) {
    const doc = (this.doc = state.doc);
    this.line = doc.lineAt(range.from);
    this.path = blocksOfLine(state, this.line);
    this.from = skipSpaceBack(doc, range.from, this.line.from);
    this.to = skipSpace(doc, range.to);
    this.atEnd = this.to === doc.lineAt(range.to).to;
  }

  /** Null where the general command for Enter does as well. */
  plan(): Edit | null {
    const { doc, line, path } = this;
    if (path.length === 0) return null;
    if (path.at(-1)!.name === "Table") return breakCell(this.state, path.at(-1)!, this.range);
    if (isBlank(doc, line)) return this.range.empty ? this.onBlankLine() : null;
    if (path.some((node) => isVerbatim(node) && node.name !== "Comment")) return null;
    if (this.from === line.from) return this.beforeText();
    return this.inTitle() ?? this.afterIntroduction() ?? this.inItem() ?? this.inLineBlock() ?? this.inText();
  }

  /** A line break that keeps the line's own indentation. */
  plain(): Edit {
    const { doc, line, range } = this;
    const insert = "\n" + doc.sliceString(line.from, skipSpace(doc, line.from, range.from));
    return { changes: [replacement(range, insert)], anchor: before(range.from, insert.length) };
  }

  private breakWith(text: string, others: Change[] = [], from = this.from, to = this.to): Edit {
    return { changes: [...others, { from, to, insert: "\n" + text }], anchor: before(from, text.length + 1) };
  }

  /** A further blank line ends the innermost construct. In code, where two are common, it takes a third. */
  private onBlankLine(): Edit | null {
    const { state, doc, line } = this;
    const column = indentOf(doc, line);
    const above = textAbove(doc, line);
    if (column === 0 || !above) return null;
    const blanks = line.number - above.number - 1;
    const path = blocksOfLine(state, above);
    if (blanks === 1 && literalIntroduction(doc, path) !== null && !this.path.some(isVerbatim))
      return { changes: [] };
    const code = path.find(({ name }) => CODE.test(name));
    if (blanks < (code ? 2 : 1) || this.path.some(isVerbatim)) return this.breakWith(spaces(column));
    const limit = code ? Math.min(column, columnOf(doc, code.from)) : column;
    const stop = stopsAt(state, line).findLast((found) => found < limit) ?? 0;
    const from = code ? doc.line(line.number - 1).from : line.from;
    return { changes: [{ from, to: line.to, insert: spaces(stop) }], anchor: before(from, stop) };
  }

  /** Pushes the line down, and with it the overline of a title. */
  private beforeText(): Edit | null {
    if (!this.range.empty) return null;
    const title = this.path.find(({ name }) => name === "Title");
    return { changes: [insertion(title ? this.doc.lineAt(title.from).from : this.line.from, "\n")] };
  }

  /** Goes on below a title, whose underline is completed if it is short. */
  private inTitle(): Edit | null {
    const { doc, line } = this;
    if (!this.atEnd || !this.range.empty) return null;
    const indent = spaces(indentOf(doc, line));
    const block = this.path.find(({ name }) => name === "Title" || name === "Paragraph");
    const text = block?.getChild("TitleText");
    if (block && text && text.from >= line.from && text.from <= line.to) {
      const { to } = doc.lineAt(block.to);
      return this.breakWith(spaces(columnOf(doc, block.from)), [], to, to);
    }
    const rule = lineHead(doc, line).trim();
    if (
      !block ||
      doc.lineAt(block.from).number !== line.number - 1 ||
      block.to > line.to ||
      !UNDERLINE.test(rule)
    )
      return null;
    const width = columnWidth(lineHead(doc, { from: block.from, to: line.from - 1 }).trimEnd());
    const lacking = rule[0].repeat(Math.max(0, width - rule.length));
    const insert = lacking + "\n" + indent;
    return { changes: [{ from: this.from, to: this.to, insert }], anchor: before(this.from, insert.length) };
  }

  /** A literal block needs a blank line before it. */
  private afterIntroduction(): Edit | null {
    if (!this.atEnd || !this.range.empty || literalIntroduction(this.doc, this.path) === null) return null;
    return this.breakWith("\n" + spaces(continuationIndent(this.state, this.from)));
  }

  private inItem(): Edit | null {
    const { doc, line, range } = this;
    const item = listSyntax.itemAt(this.state, line);
    if (!item || range.from < item.mark.to) return null;
    const block = item.node!.firstChild!.nextSibling;
    if (!block) return this.leaveItem(item);
    const text = block.name === "Paragraph" ? block : null;
    // In the midst of a paragraph of several lines, Enter wraps it.
    const splits =
      text &&
      (this.to >= text.to || range.from <= text.from || (text.from >= line.from && text.to <= line.to));
    if (!splits) return null;
    const gap =
      doc.lineAt(item.mark.from).to < text.from ? 1 : columnOf(doc, text.from) - columnOf(doc, item.mark.to);
    const marker = this.numbering.insertAfter(item);
    const prefix = spaces(columnOf(doc, item.mark.from)) + marker + spaces(gap);
    const shifts = handOverRest(doc, listSyntax, item, range.to, marker);
    // An enumerator without its space would spoil the item above it.
    return this.breakWith(prefix, shifts, Math.max(this.from, Math.min(text.from, range.from)));
  }

  /** An empty item becomes one of the list round its own, or else a new paragraph. */
  private leaveItem(item: Item): Edit {
    const { doc, line } = this;
    const { parent } = item;
    if (parent && parent.mark.from >= line.from)
      return { changes: [replacement({ from: item.mark.from, to: line.to })] };
    const marker = parent ? this.numbering.insertAfter(parent) + " " : "";
    this.numbering.remove(item);
    const insert = spaces(columnOf(doc, (parent ?? item).mark.from)) + marker;
    const changes = [
      ...ensureBlankLine(doc, line.from, -1),
      replacement(line, insert),
      ...(item.next ? ensureBlankLine(doc, line.to, 1) : []),
    ];
    return { changes, anchor: before(line.to) };
  }

  private inLineBlock(): Edit | null {
    const { doc, line } = this;
    const node = this.path.findLast(({ name }) => name === "Line");
    const mark = node?.firstChild;
    if (!node || !mark || this.range.from < mark.to) return null;
    const indent = spaces(columnOf(doc, mark.from));
    if (node.to > mark.to) {
      const gap = textOf(doc, { from: mark.to, to: skipSpace(doc, mark.to) });
      return this.breakWith(indent + "|" + (gap || " "));
    }
    // One empty line parts stanzas, and a second ends the block.
    const { prevSibling: previous } = node;
    if (previous && previous.to > previous.from + 1) return this.breakWith(indent + "| ");
    const from = previous ? doc.lineAt(previous.from).from : line.from;
    return {
      changes: [{ from, to: line.to, insert: (previous ? "\n" : "") + indent }],
      anchor: after(line.to),
    };
  }

  private inText(): Edit {
    const { doc, line } = this;
    const opened = this.path.findLast(
      (node) => node.from >= line.from && (ONE_LINERS.test(node.name) || isReplacement(doc, node)),
    );
    const isWhole = opened && this.atEnd && opened.to <= line.to;
    return this.breakWith(
      spaces(isWhole ? columnOf(doc, opened.from) : continuationIndent(this.state, this.from)),
    );
  }
}

/** Whether a node defines a substitution that takes no options. */
function isReplacement(doc: Text, node: SyntaxNode): boolean {
  const name =
    node.name === "SubstitutionDefinition" ? node.getChild("Directive")?.getChild("DirectiveName") : null;
  return Boolean(name && textOf(doc, name) !== "image");
}

/**
 * Enter for rst. It continues and renumbers lists, continues line blocks, indents after `::` and directives,
 * steps over underlines, and leaves a construct from an empty item or a second blank line. In code it does not
 * apply, so bind it ahead of a general command for Enter.
 */
export const continueBlock: StateCommand = command((state) => {
  const numbering = new Renumbering(state.doc, listSyntax);
  const planners = state.selection.ranges.map((range) => new Enter(state, range, numbering));
  const edits = planners.map((planner) => planner.plan());
  if (!edits.some(Boolean)) return null;
  const all = edits.map((edit, index) => edit ?? planners[index].plain());
  return combineEdits(state, all, "input", numbering.finish());
});
