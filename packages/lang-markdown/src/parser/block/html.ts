import { LESS_THAN, matchEnd } from "../characters";
import type { BlockParser } from "../config";
import { Element } from "../element";
import { scanTag } from "../html-syntax";
import { Type } from "../node-types";
import type { Line } from "./line";

interface HTMLKind {
  readonly start: RegExp;
  /** What the block's last line contains. Without it, the block ends before a blank line. */
  readonly end?: RegExp;
  readonly type?: Type;
}

/** The kinds of HTML block that can interrupt a paragraph, as the specification lists them. */
const KINDS: readonly HTMLKind[] = [
  { start: /<(?:pre|script|style|textarea)(?:[ \t>]|$)/iy, end: /<\/(?:pre|script|style|textarea)>/i },
  { start: /<!--/y, end: /-->/, type: Type.CommentBlock },
  { start: /<\?/y, end: /\?>/, type: Type.ProcessingInstructionBlock },
  { start: /<![a-z]/iy, end: />/ },
  { start: /<!\[CDATA\[/y, end: /]]>/ },
  {
    start:
      /<\/?(?:a(?:ddress|rticle|side)|b(?:ase(?:font)?|lockquote|ody)|c(?:aption|enter|ol(?:group)?)|d(?:[dlt]|etails|ialog|i[rv])|f(?:ieldset|igcaption|igure|ooter|orm|rame(?:set)?)|h(?:[1-6r]|ead(?:er)?|tml)|iframe|l(?:egend|i(?:nk)?)|m(?:ain|enu(?:item)?)|n(?:av|oframes)|o(?:l|ptgroup|ption)|p(?:aram)?|s(?:earch|ection|ummary)|t(?:[dhr]|able|body|foot|head|itle|rack)|ul)(?:[ \t>]|\/>|$)/iy,
  },
];

function kindOf(line: Line): HTMLKind | undefined {
  if (line.next !== LESS_THAN || line.isIndented) return undefined;
  return KINDS.find((kind) => matchEnd(kind.start, line.text, line.pos) >= 0);
}

function isLoneTag(line: Line): boolean {
  const end = line.next === LESS_THAN && !line.isIndented ? scanTag(line.text, line.pos) : -1;
  return end >= 0 && line.skipSpace(end) === line.text.length;
}

export const htmlBlock: BlockParser = {
  name: "HTMLBlock",
  parse(cx, first) {
    const kind = kindOf(first);
    if (!kind && !isLoneTag(first)) return false;
    const from = cx.lineStart + first.pos;
    const end = kind?.end;
    const isLast = (line: Line) => !!end?.test(line.text.slice(line.pos));
    const marks: Element[] = [];
    let closed = isLast(first);
    return cx.startLeaf((cx, line) => {
      if (closed || !cx.inContainer || (!end && line.next < 0)) {
        cx.addElement(new Element(kind?.type ?? Type.HTMLBlock, from, cx.previousLineEnd, marks));
        return true;
      }
      marks.push(...line.markers);
      closed = isLast(line);
      cx.nextLine();
      return false;
    });
  },
  endLeaf: (_cx, line) => !!kindOf(line),
};
