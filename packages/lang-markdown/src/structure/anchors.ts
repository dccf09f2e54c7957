import type { SyntaxNode } from "@lezer/common";

/** Gives the text between two positions of a node's tree. */
export type Reader = (from: number, to: number) => string;

/** No more of a heading than this goes into its anchor. */
const MAX_TITLE_LENGTH = 1000;
const HIDDEN = /Mark$|^(?:Image|HTMLTag|Comment|FootnoteReference)$/;

function shownText(node: SyntaxNode, read: Reader, from = node.from, to = node.to): string {
  if (HIDDEN.test(node.name)) return "";
  if (node.name === "Link") to = Math.min(to, node.getChildren("LinkMark")[1]?.from ?? to);
  if (node.name === "Entity") {
    const code = Number(read(from + 1, to - 1).replace("#", "0"));
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "";
  }
  let text = "";
  for (let child = node.childAfter(from); child && child.from < to; child = child.nextSibling) {
    text += read(from, child.from) + shownText(child, read, child.from, Math.min(to, child.to));
    from = child.to;
  }
  return text + (from < to ? read(from, to) : "");
}

/** The name that links to a heading: the one in a final `{#name}`, or else the one that GitHub would give it. */
export function headingAnchor(heading: SyntaxNode, read: Reader): string {
  const { firstChild: first, lastChild: last } = heading;
  let from = first?.name === "HeaderMark" && first.from === heading.from ? first.to : heading.from;
  let to = Math.min(
    from + MAX_TITLE_LENGTH,
    last?.name === "HeaderMark" && last.from >= from ? last.from : heading.to,
  );
  const source = read(from, to);
  const explicit = /\{#([^\s{}]+)\}\s*$/.exec(source);
  if (explicit) return explicit[1];
  to = from + source.replace(/\n[\s>]*$/, "").trimEnd().length;
  from += source.length - source.trimStart().length;
  return shownText(heading, read, from, to)
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\p{Pc} -]/gu, "")
    .replaceAll(" ", "-");
}

/** The values of the `id` and `name` attributes in raw HTML. */
export function htmlAnchors(html: string): string[] {
  return [...html.matchAll(/\s(?:id|name)\s*=\s*["']?([^\s"'>]+)/gi)].map((match) => match[1]);
}

/** Numbers anchors that repeat, as GitHub does: `notes`, `notes-1`, `notes-2`. */
export class AnchorNames {
  readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();

  add(anchor: string): string {
    let name = anchor;
    while (this.taken.has(name)) {
      const count = (this.counts.get(anchor) ?? 0) + 1;
      this.counts.set(anchor, count);
      name = `${anchor}-${count}`;
    }
    this.taken.add(name);
    return name;
  }
}
