// Runs the grammar on a segment, then goes over its tree to add what is not block structure.
import type { Input, TreeCursor } from "@lezer/common";
import type { Content } from "./block/content";
import { type BlockContext, Frame, Kind, type Settings, START_CONTEXT } from "./block/context";
import { readEnumerator } from "./block/enumerators";
import { type Line, Lines } from "./block/lines";
import { OPTION } from "./block/markers";
import { parser as grammar } from "./block/rst.generated";
import * as Term from "./block/rst.generated.terms";
import { type Cut, OPEN_ENDED, Scanner } from "./block/scanner";
import { step } from "./block/step";
import { parseTokens } from "./block/tokens";
import { skipSpace, skipSpaceBack } from "./characters";
import type { Dialect } from "./dialect";
import { parseInline } from "./inline/inline";
import { addLinkBlock, addTitleAndTarget } from "./inline/parts";
import { LONG_LINE, MAX_DEPTH } from "./limits";
import { addListing, SESSION, startsSession } from "./listing";
import { Node } from "./nodes";
import { addCells } from "./table/cells";
import { NodeList } from "./tree/node-list";

// The tokenizer always gives a sequence that the grammar accepts. Should it not, recovery keeps the text whole.
const blockParser = grammar.configure({ bufferLength: 65535 });

/** For each type of node in the grammar, the one of the same name in the finished tree. */
const FINISHED_TYPES = grammar.nodeSet.types.map(({ name }) => Node[name as keyof typeof Node] ?? 0);

const OPTIONS = new RegExp(OPTION, "g");

function linesOf(text: string, from: number, to: number): Line[] {
  const reader = new Lines({ length: to, read: () => text.slice(0, to) }, 0, from, false);
  const lines = [];
  for (let line; (line = reader.get(lines.length));) lines.push(line);
  return lines;
}

const PLAIN_LINE = /^(?:[*`]*[\p{L}\p{N}]|:[\w:]+:`)[^\n]*(?<!::)\n+$/u;

/** Most cells are one line of prose, and running the grammar on each would cost more than all the rest. */
function isOneLineParagraph(text: string): boolean {
  return PLAIN_LINE.test(text) && !text.startsWith("In [") && !readEnumerator(text.trimEnd());
}

class SecondPass {
  readonly out = new NodeList();
  private readonly text: string;
  private contentIndex = 0;

  constructor(
    private readonly scanner: Scanner,
    /** How many table cells lie round the text. */
    private readonly cellDepth: number,
  ) {
    this.text = scanner.text;
  }

  /** Adds the node at `cursor` and its later siblings. */
  copy(cursor: TreeCursor): void {
    const { out, text } = this;
    const { start } = this.scanner.lines;
    do {
      const { id } = cursor.type;
      const to = start + cursor.to;
      const from = skipSpace(text, start + cursor.from, to);
      if (id === Term.Content) this.expand(this.scanner.contents[this.contentIndex++], from, to);
      else if (FINISHED_TYPES[id]) {
        const node = out.add(FINISHED_TYPES[id], from, to);
        if (cursor.firstChild()) {
          this.copy(cursor);
          cursor.parent();
          out.close(node);
        }
      }
    } while (cursor.nextSibling());
  }

  private expand(content: Content, from: number, to: number): void {
    const { out, text } = this;
    const { dialect } = this.scanner;
    switch (content.mode) {
      case "prose":
        if (text.startsWith("In [", from) && this.addPastedSession(from, to)) return;
        return parseInline(out, text, from, to, { dialect, defaultRole: content.language });
      case "inline":
        return parseInline(out, text, from, to, { dialect, defaultRole: content.language });
      case "parsed":
        return out.append(content.nodes);
      case "term":
        return this.addTerm(from, to, content.language);
      case "options":
        return this.addOptions(from, to);
      case "link":
        return addLinkBlock(out, text, from, to);
      case "entry":
        if (!addTitleAndTarget(out, text, from, to)) out.add(Node.RoleTarget, from, to);
        return;
      case "language":
        return void out.add(Node.CodeInfo, from, from + /^\S*/.exec(text.slice(from, to))![0].length);
      case "code":
        return out.embed(out.add(Node.CodeText, from, to), dialect.codeParser(content.language), [
          { from, to },
        ]);
      case "listing":
        return addListing(out, text, content.lines, content.language, dialect);
      case "row": {
        const row = out.add(content.type, from, to);
        addCells(out, text, content.lines, content.layout, (cell) => this.parseCell(cell, content.settings));
        return out.close(row);
      }
    }
  }

  /** An IPython session outside a literal block is a paragraph, and is shown as a session if it has no markup. */
  private addPastedSession(from: number, to: number): boolean {
    const { text } = this;
    const { dialect } = this.scanner;
    const markup = new NodeList();
    parseInline(markup, text, from, to, { dialect, defaultRole: "" });
    const lines = linesOf(text, from, to);
    if (markup.data.length > 0 || !startsSession(text.slice(from, lines[0].end), "")) return false;
    addListing(this.out, text, lines, SESSION, dialect);
    return true;
  }

  /** Inline markup comes first: only a ` : ` outside it starts a classifier. */
  private addTerm(from: number, to: number, defaultRole: string): void {
    const { out, text } = this;
    const markup = new NodeList();
    parseInline(markup, text, from, to, { dialect: this.scanner.dialect, defaultRole });
    const { data } = markup;
    let type = Node.Term;
    let start = from;
    let first = 0;
    let next = 0;
    const addPart = (end: number) => {
      const part = out.add(
        type,
        start,
        next > first ? Math.max(end, this.endOfLast(markup, first, next)) : end,
      );
      out.append(markup, first, next);
      out.close(part);
    };
    for (const { index } of text.slice(from, to).matchAll(/[ \t]:[ \t]/g)) {
      const colon = from + index + 1;
      while (next < data.length && data[next + 2] <= colon) next = data[next + 3];
      if (colon <= start || (next < data.length && data[next + 1] <= colon)) continue;
      addPart(skipSpaceBack(text, colon, start));
      out.add(Node.ClassifierMark, colon, colon + 1);
      [type, start, first] = [Node.Classifier, skipSpace(text, colon + 1, to), next];
    }
    next = data.length;
    addPart(to);
  }

  private endOfLast({ data }: NodeList, first: number, last: number): number {
    while (data[first + 3] < last) first = data[first + 3];
    return data[first + 2];
  }

  private addOptions(from: number, to: number): void {
    for (const match of this.text.slice(from, to).matchAll(OPTIONS)) {
      const start = from + match.index;
      const end = start + match[0].length;
      const argument = match[2] ?? match[4];
      this.out.add(Node.OptionString, start, start + (match[1] ?? match[3]).length);
      if (argument) this.out.add(Node.OptionArgument, end - argument.length, end);
    }
  }

  private parseCell(text: string, settings: Settings): NodeList {
    // A cell is parsed in one go, which a huge paragraph would interrupt. Its inline markup still counts.
    if (this.cellDepth >= MAX_DEPTH || text.length >= LONG_LINE || isOneLineParagraph(text)) {
      const nodes = new NodeList();
      const to = skipSpaceBack(text, text.length, 0);
      const from = skipSpace(text, 0, to);
      const paragraph = nodes.add(Node.Paragraph, from, to);
      parseInline(nodes, text, from, to, {
        dialect: this.scanner.dialect,
        defaultRole: settings.defaultRole,
      });
      nodes.close(paragraph);
      return nodes;
    }
    const lines = new Lines({ length: text.length, read: () => text }, 0, 0, false);
    const context = { ...START_CONTEXT, settings, frame: new Frame(null, Kind.Body, 0, 0) };
    return parseBlocks(lines, context, Infinity, this.scanner.dialect, this.cellDepth + 1).nodes;
  }
}

/** Parses `lines` in `context`, up to the first fitting place from the offset `cutFrom`. */
export function parseBlocks(
  lines: Lines,
  context: BlockContext,
  cutFrom: number,
  dialect: Dialect,
  cellDepth = 0,
): { nodes: NodeList; cut: Cut } {
  const scanner = new Scanner(lines, context, cutFrom, dialect, step);
  const input: Input = {
    length: OPEN_ENDED,
    lineChunks: false,
    chunk: (from) => lines.text.slice(from),
    read: (from, to) => lines.text.slice(from, to),
  };
  const blocks = parseTokens(scanner, blockParser, input, { from: lines.start, to: OPEN_ENDED });
  const pass = new SecondPass(scanner, cellDepth);
  const cursor = blocks.cursor();
  if (cursor.firstChild()) pass.copy(cursor);
  return { nodes: pass.out, cut: scanner.cut! };
}
