// Small inline extensions that Pandoc made popular.
import { tags } from "@lezer/highlight";
import type { InlineContext } from "../inline/context";
import { BACKSLASH, isSpace, matchEnd } from "../characters";
import type { MarkdownConfig } from "../config";

/** A span between two of `character`, with no white space in it but escaped spaces. */
function script(name: string, character: string): MarkdownConfig {
  const code = character.charCodeAt(0);
  const mark = `${name}Mark`;
  return {
    defineNodes: [
      { name, style: tags.special(tags.content) },
      { name: mark, style: tags.processingInstruction },
    ],
    parseInline: [
      {
        name,
        triggers: character,
        parse(cx, next, from) {
          if (next !== code || cx.char(from + 1) === code) return -1;
          const children = [cx.elt(mark, from, from + 1)];
          let pos = from + 1;
          for (; pos < cx.end && !isSpace(cx.char(pos)); pos++) {
            if (cx.char(pos) === code) {
              children.push(cx.elt(mark, pos, pos + 1));
              return cx.addElement(cx.elt(name, from, pos + 1, children));
            }
            if (cx.char(pos) === BACKSLASH) children.push(cx.elt("Escape", pos, ++pos + 1));
          }
          return cx.sawUpTo(pos - cx.offset);
        },
      },
    ],
  };
}

/** Superscripts: `2^10^`. */
export const Superscript: MarkdownConfig = script("Superscript", "^");

/** Subscripts: `H~2~O`. */
export const Subscript: MarkdownConfig = script("Subscript", "~");

const EMOJI = /:\w{1,999}:/y;

/** Emoji by name: `:tada:`. */
export const Emoji: MarkdownConfig = {
  defineNodes: [{ name: "Emoji", style: tags.character }],
  parseInline: [
    {
      name: "Emoji",
      triggers: ":",
      parse(cx: InlineContext, _next: number, pos: number): number {
        const end = matchEnd(EMOJI, cx.text, pos - cx.offset);
        return end < 0 ? -1 : cx.addElement(cx.elt("Emoji", pos, cx.offset + end));
      },
    },
  ],
};
