import { BACKTICK, skipRun, skipSpaceBack, TILDE } from "../characters";
import type { BlockParser } from "../config";
import { Element, openingFence } from "../element";
import { Type } from "../node-types";
import type { BlockContext, Bookmark } from "./context";
import { KnownLines } from "./known-lines";
import type { Line } from "./line";

/** Collects the children of a block of literal text: text nodes, joined where they touch, and marks. */
export class LiteralContent {
  private textFrom = 0;
  private textTo = 0;
  /** Whether no line has been added. */
  isEmpty = true;

  constructor(
    private readonly textType: number,
    private readonly children: Element[] = [],
  ) {}

  /** Adds the current line from position `from` to `to`, after the line break that leads to it. */
  addLine(
    cx: BlockContext,
    from: number,
    markers: readonly Element[] = cx.line.markers,
    to = cx.line.text.length,
  ): void {
    if (!this.isEmpty) this.addText(cx.previousLineEnd, cx.lineStart);
    this.isEmpty = false;
    this.addMarks(markers);
    this.addText(cx.lineStart + from, cx.lineStart + to);
  }

  addText(from: number, to: number): void {
    if (from >= to) return;
    if (from !== this.textTo) {
      this.endText();
      this.textFrom = from;
    }
    this.textTo = to;
  }

  addMarks(marks: readonly Element[]): void {
    for (const mark of marks) {
      this.endText();
      this.children.push(mark);
    }
  }

  /** Whether there are lines, but no text to show for them. */
  get isOneBlankLine(): boolean {
    return !this.isEmpty && this.textTo === 0;
  }

  private endText(): void {
    if (this.textFrom < this.textTo)
      this.children.push(new Element(this.textType, this.textFrom, this.textTo));
    this.textFrom = this.textTo;
  }

  /** Adds the block to the tree. */
  finish(cx: BlockContext, type: number, from: number, fence = ""): true {
    this.endText();
    const element = new Element(type, from, cx.previousLineEnd, this.children);
    element.fence = fence;
    cx.addElement(element);
    return true;
  }
}

export const indentedCode: BlockParser = {
  name: "IndentedCode",
  parse(cx, first) {
    if (!first.isIndented) return false;
    const from = cx.lineStart + first.findColumn(first.baseIndent + 4);
    const content = new LiteralContent(Type.CodeText);
    content.addLine(cx, from - cx.lineStart, []);

    // Blank lines belong to the block only if more code follows, so they are passed once to find out.
    let firstBlank: Bookmark | null = null;
    let codeAt = 0;
    return cx.startLeaf((cx, line) => {
      const isBlank = cx.inContainer && line.next < 0;
      const isCode = cx.inContainer && !isBlank && line.isIndented;
      if (isBlank && cx.lineStart >= codeAt) {
        firstBlank ??= cx.bookmark();
      } else if (firstBlank) {
        codeAt = cx.lineStart;
        cx.returnTo(firstBlank);
        firstBlank = null;
        return !isCode && content.finish(cx, Type.CodeBlock, from);
      } else if (isBlank || isCode) {
        content.addLine(cx, line.findColumn(line.baseIndent + 4));
      } else {
        return content.finish(cx, Type.CodeBlock, from);
      }
      cx.nextLine();
      return false;
    });
  },
};

/** The end of the fence that the line opens, or -1. */
function openingFenceEnd(line: Line): number {
  const { text, next } = line;
  if ((next !== BACKTICK && next !== TILDE) || line.isIndented) return -1;
  const end = skipRun(text, line.pos, next);
  return end - line.pos < 3 || (next === BACKTICK && text.includes("`", end)) ? -1 : end;
}

export const fencedCode: BlockParser = {
  name: "FencedCode",
  parse(cx, first) {
    const fenceEnd = openingFenceEnd(first);
    if (fenceEnd < 0) return false;
    const { text, next: character } = first;
    const length = fenceEnd - first.pos;
    const from = cx.lineStart + first.pos;
    const opening = [new Element(Type.CodeMark, from, from + length)];
    const infoFrom = first.skipSpace(fenceEnd);
    const infoTo = skipSpaceBack(text, text.length, infoFrom);
    if (infoFrom < infoTo)
      opening.push(new Element(Type.CodeInfo, cx.lineStart + infoFrom, cx.lineStart + infoTo));

    const content = new LiteralContent(Type.CodeText, opening);
    const fence = String.fromCharCode(character).repeat(length);
    const known = new KnownLines(cx, (old) => old.prop(openingFence) === fence);
    return cx.startLeaf((cx, line) => {
      if (!cx.inContainer) return content.finish(cx, Type.FencedCode, from, fence);
      const { previousLineEnd } = cx;
      if (!content.isEmpty && known.skip()) {
        content.addText(previousLineEnd, cx.previousLineEnd);
        return false;
      }
      const end = line.next === character && !line.isIndented ? skipRun(line.text, line.pos, character) : 0;
      const closes = end - line.pos >= length && line.skipSpace(end) === line.text.length;
      if (closes) {
        if (content.isOneBlankLine) content.addText(cx.previousLineEnd, cx.lineStart);
        content.addMarks([
          ...line.markers,
          new Element(Type.CodeMark, cx.lineStart + line.pos, cx.lineStart + end),
        ]);
      } else {
        content.addLine(cx, line.basePos);
      }
      cx.nextLine();
      return closes && content.finish(cx, Type.FencedCode, from, fence);
    });
  },
  endLeaf: (_cx, line) => openingFenceEnd(line) >= 0,
};
