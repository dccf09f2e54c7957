import { COLON, OPEN_BRACKET, skipSpace } from "../characters";
import type { BlockParser, LeafBlockParser } from "../config";
import { Element, mergeMarks } from "../element";
import {
  isUnfinished,
  normalizeLabel,
  opensTitle,
  scanDestination,
  scanLabel,
  scanTitle,
} from "../link-syntax";
import { Type } from "../node-types";
import type { BlockContext, Bookmark } from "./context";
import { underlineEnd } from "./headings";
import type { Line } from "./line";
import type { LeafBlock } from "./paragraph";

enum Stage {
  Label,
  Destination,
  /** A whole definition has been read, though a title may follow on the next line. */
  AfterDestination,
  Title,
  Complete,
  Failed,
}

/** Reads a link reference definition from the start of a paragraph, looking at each line once. */
class DefinitionWatcher implements LeafBlockParser {
  private stage = Stage.Label;
  private label = "";
  private readonly parts: Element[] = [];
  /** The end of the last line that completed a definition, or 0. */
  private end = 0;
  private titleFrom = 0;
  private titleOpener = 0;
  /** The line after the destination, to go back to if what starts there proves to be no title. */
  private titleLine: Bookmark | null = null;

  constructor(leaf: LeafBlock) {
    this.read(leaf.content, leaf.start, 0);
  }

  get isPassive(): boolean {
    return this.stage === Stage.Failed && this.end === 0;
  }

  nextLine(cx: BlockContext, line: Line, leaf: LeafBlock): boolean {
    if (this.stage === Stage.AfterDestination && opensTitle(line.next)) {
      this.titleLine = cx.bookmark();
    } else if (this.end > 0 && (this.stage !== Stage.Title || underlineEnd(cx, line) >= 0)) {
      return this.finish(cx, leaf);
    }
    if (this.stage === Stage.Label) {
      const lineBreak = " ".repeat(cx.lineStart - cx.previousLineEnd);
      this.read(leaf.content + lineBreak + line.scrub(), leaf.start, 0);
    } else {
      this.read(line.text, cx.lineStart, line.pos);
    }
    return false;
  }

  finish(cx: BlockContext, leaf: LeafBlock): boolean {
    const { end } = this;
    if (end === 0) return false;
    if (this.titleLine && this.stage !== Stage.Complete) cx.returnTo(this.titleLine);
    const marks = leaf.marks.filter((mark) => mark.from < end);
    const definition = new Element(Type.LinkReference, leaf.start, end, mergeMarks(this.parts, marks));
    definition.defines = [this.label];
    cx.addElement(definition);
    return (cx.isMidParagraph = true);
  }

  private read(text: string, offset: number, from: number): void {
    if (this.stage !== Stage.Failed) this.stage = this.nextStage(text, offset, from);
  }

  /** Reads `text`, which is at `offset` and ends where a line does, from index `pos` on. */
  private nextStage(text: string, offset: number, pos: number): Stage {
    const { stage, parts } = this;
    if (stage === Stage.Label) {
      const end = scanLabel(text, 0);
      if (isUnfinished(end, text)) return Stage.Label;
      if (end < 0 || text.charCodeAt(end) !== COLON) return Stage.Failed;
      this.label = normalizeLabel(text.slice(1, end - 1));
      if (!this.label) return Stage.Failed;
      parts.push(
        new Element(Type.LinkLabel, offset, offset + end),
        new Element(Type.LinkMark, offset + end, offset + end + 1),
      );
      pos = skipSpace(text, end + 1);
      if (pos === text.length) return Stage.Destination;
    }
    if (stage <= Stage.Destination) {
      const end = scanDestination(text, pos);
      if (end < 0) return Stage.Failed;
      parts.push(new Element(Type.URL, offset + pos, offset + end));
      pos = skipSpace(text, end);
      if (pos === text.length) {
        this.end = offset + pos;
        return Stage.AfterDestination;
      }
      if (pos === end) return Stage.Failed;
    }
    if (stage !== Stage.Title) {
      this.titleFrom = offset + pos;
      this.titleOpener = text.charCodeAt(pos++);
    }
    const end = scanTitle(text, pos, this.titleOpener);
    if (isUnfinished(end, text)) return Stage.Title;
    if (end < 0 || skipSpace(text, end) < text.length) return Stage.Failed;
    parts.push(new Element(Type.LinkTitle, this.titleFrom, offset + end));
    this.end = offset + text.length;
    return Stage.Complete;
  }
}

export const linkReference: BlockParser = {
  name: "LinkReference",
  leaf: (_cx, leaf) => (leaf.content.charCodeAt(0) === OPEN_BRACKET ? new DefinitionWatcher(leaf) : null),
};
