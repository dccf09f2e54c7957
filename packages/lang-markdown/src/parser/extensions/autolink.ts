import { matchEnd } from "../characters";
import type { MarkdownConfig } from "../config";
import { Element } from "../element";
import type { InlineContext } from "../inline/context";
import { Type } from "../node-types";

/** Something that every address has in it. */
const CLUE = /www\.|:\/\/|@/g;
const WEB_PREFIX = /(?<![^\s*_~(])www\.|(?<![a-z\d])(?:https?|ftp):\/\//iy;
const DOMAIN = /[\p{L}\p{N}_.-]{1,255}/uy;
const PATH = /[^\s<]*/y;
const PATH_IN_BRACKETS = /[^\s<[\]]*(?:\[[^\s<[\]]{0,999}\][^\s<[\]]*){0,999}/y;
const EMAIL = /(mailto:|xmpp:)?[\w.+-]{1,100}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,16}/y;
const XMPP_RESOURCE = /\/[a-z\d@.]{0,255}[a-z\d]/iy;
const MAX_LOOK_BACK = 100;

/** The next index at which an address may start. */
function locate(text: string, from: number): number {
  CLUE.lastIndex = from;
  for (let match: RegExpExecArray | null; (match = CLUE.exec(text));) {
    const clue = match.index;
    if (match[0] === "www.") return clue;
    const before = text.slice(Math.max(from, clue - MAX_LOOK_BACK), clue);
    let start = before.length;
    if (match[0] === "@") {
      while (start > 0 && /[\w.+-]/.test(before[start - 1])) start--;
      // A leading underscore is more likely to open emphasis.
      while (before[start] === "_") start++;
      start -= /(?:mailto|xmpp):$/.exec(before.slice(0, start))?.[0].length ?? 0;
    } else {
      start -= /(?:https?|ftp)$/i.exec(before.slice(-5))?.[0].length ?? 0;
    }
    if (start < before.length) return clue - before.length + start;
  }
  return text.length;
}

/** Leaves out the punctuation at the end of `from`–`to` that more likely belongs to the sentence. */
function trimEnd(text: string, from: number, to: number): number {
  let unmatched = 0;
  for (let i = from; i < to; i++) unmatched += text[i] === ")" ? 1 : text[i] === "(" ? -1 : 0;
  for (;;) {
    const last = text[to - 1];
    const entity = last === ";" && /&[a-z\d]+;$/i.exec(text.slice(Math.max(from, to - 34), to));
    if (entity) to -= entity[0].length;
    else if (`?!.,:;*_~'"`.includes(last) || (last === ")" && unmatched-- > 0)) to--;
    else return to;
  }
}

function webAddressEnd(cx: InlineContext, index: number): number {
  const { text } = cx;
  const domainStart = matchEnd(WEB_PREFIX, text, index);
  const domainEnd = domainStart < 0 ? -1 : matchEnd(DOMAIN, text, domainStart);
  if (domainEnd < 0) return -1;
  const segments = text
    .slice(domainStart, domainEnd)
    .replace(/[._]+$/, "")
    .split(".");
  const hasScheme = text[domainStart - 1] === "/";
  if (!segments[0] || (hasScheme && segments.length < 2) || segments.slice(-2).join().includes("_"))
    return -1;
  let end = matchEnd(PATH_IN_BRACKETS, text, domainEnd);
  const isAtBracket = text[end] === "[" || text[end] === "]";
  if (!(isAtBracket && cx.hasOpenLink)) end = matchEnd(PATH, text, end);
  cx.sawUpTo(end);
  return trimEnd(text, index, end);
}

function emailEnd(text: string, index: number): number {
  let start = index;
  while (text[start - 1] === "_" && index - start < MAX_LOOK_BACK) start--;
  let end = /[a-z\d]/i.test(text[start - 1] ?? "") ? -1 : matchEnd(EMAIL, text, index);
  // Underscores after the address may close emphasis that was opened just before it.
  for (; start < index && text[end - 1] === "_"; start++) end--;
  if (end < 0 || "-_.".includes(text[end - 1])) return -1;
  return text.startsWith("xmpp:", index) ? Math.max(end, matchEnd(XMPP_RESOURCE, text, end)) : end;
}

/** GitHub's bare links: `www.`, `http://`, `https://`, `ftp://`, `mailto:`, `xmpp:` and e-mail addresses. */
export const Autolink: MarkdownConfig = {
  parseInline: [
    {
      name: "Autolink",
      triggers: "",
      locate,
      parse(cx: InlineContext, _next: number, pos: number): number {
        const index = pos - cx.offset;
        let end = webAddressEnd(cx, index);
        if (end < 0) end = emailEnd(cx.text, index);
        return end < 0 ? -1 : cx.append(new Element(Type.URL, pos, cx.offset + end));
      },
    },
  ],
};
