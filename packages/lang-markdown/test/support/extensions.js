// Extensions as authors write them for @lezer/markdown. Each works unchanged on either parser.
import { tags } from "@lezer/highlight";

/** An inline parser that parses its own content. */
export const WikiLink = {
  defineNodes: [{ name: "WikiLink", style: tags.link }, "WikiMark"],
  parseInline: [
    {
      name: "WikiLink",
      before: "Link",
      parse(cx, next, pos) {
        const inner = next === 91 && /^\[\[([^\]\n]+)\]\]/.exec(cx.slice(pos, cx.end))?.[1];
        if (!inner) return -1;
        const end = pos + inner.length + 4;
        const children = [
          cx.elt("WikiMark", pos, pos + 2),
          ...cx.parser.parseInline(inner, pos + 2),
          cx.elt("WikiMark", end - 2, end),
        ];
        return cx.addElement(cx.elt("WikiLink", pos, end, children));
      },
    },
  ],
};

const HIGHLIGHT = { resolve: "Highlight", mark: "HighlightMark" };

/** Delimiters that the parser pairs up. */
export const Highlight = {
  defineNodes: ["Highlight", "HighlightMark"],
  parseInline: [
    {
      name: "Highlight",
      after: "Emphasis",
      parse: (cx, next, pos) =>
        next === 61 && cx.char(pos + 1) === 61 ? cx.addDelimiter(HIGHLIGHT, pos, pos + 2, true, true) : -1,
    },
  ],
};

const BRACE = {};

/** Delimiters that the extension pairs up itself. */
export const Braces = {
  defineNodes: ["Braces"],
  parseInline: [
    {
      name: "Braces",
      parse(cx, next, pos) {
        if (next === 123) return cx.addDelimiter(BRACE, pos, pos + 1, true, false);
        const index = next === 125 ? cx.findOpeningDelimiter(BRACE) : null;
        if (index === null) return -1;
        const { from } = cx.getDelimiterAt(index);
        return cx.addElement(cx.elt("Braces", from, pos + 1, cx.takeContent(index)));
      },
    },
  ],
};

const isMathFence = (line) => line.text.slice(line.pos) === "$$";

/** An eager leaf block. */
export const MathBlock = {
  defineNodes: [{ name: "MathBlock", block: true }, "MathFence"],
  parseBlock: [
    {
      name: "MathBlock",
      parse(cx, line) {
        if (!isMathFence(line)) return false;
        const from = cx.lineStart + line.pos;
        const children = [cx.elt("MathFence", from, from + 2)];
        let to = from + 2;
        while (cx.nextLine()) {
          children.push(...line.markers);
          to = cx.lineStart + line.text.length;
          if (!isMathFence(line)) continue;
          children.push(cx.elt("MathFence", to - 2, to));
          cx.nextLine();
          break;
        }
        cx.addElement(cx.elt("MathBlock", from, to, children));
        return true;
      },
      endLeaf: (_cx, line) => isMathFence(line),
    },
  ],
};

/** A container with a closing fence. */
export const Container = {
  defineNodes: [
    {
      name: "Container",
      block: true,
      composite(cx, line, length) {
        if (line.text.slice(line.pos) !== ":".repeat(length)) return true;
        line.addMarker(cx.elt("ContainerMark", cx.lineStart + line.pos, cx.lineStart + line.text.length));
        line.moveBase(line.text.length);
        return false;
      },
    },
    "ContainerMark",
  ],
  parseBlock: [
    {
      name: "Container",
      parse(cx, line) {
        const fence = /^(:{3,}) \w+$/.exec(line.text.slice(line.pos));
        if (!fence) return false;
        cx.startComposite("Container", line.pos, fence[1].length);
        cx.addElement(cx.elt("ContainerMark", cx.lineStart + line.pos, cx.lineStart + line.text.length));
        line.moveBase(line.text.length);
        return null;
      },
    },
  ],
};

/** A container with a mark on each line. */
export const Aside = {
  defineNodes: [
    {
      name: "Aside",
      block: true,
      composite(cx, line) {
        if (line.next !== 37) return false;
        line.addMarker(cx.elt("AsideMark", cx.lineStart + line.pos, cx.lineStart + line.pos + 1));
        line.moveBase(line.pos + 1);
        return true;
      },
    },
    "AsideMark",
  ],
  parseBlock: [
    {
      name: "Aside",
      parse(cx, line) {
        if (line.next !== 37) return false;
        cx.startComposite("Aside", line.pos);
        cx.addElement(cx.elt("AsideMark", cx.lineStart + line.pos, cx.lineStart + line.pos + 1));
        line.moveBase(line.pos + 1);
        return null;
      },
    },
  ],
};

/** A leaf parser, which takes over a paragraph that starts with "Note:". */
export const Note = {
  defineNodes: [{ name: "Note", block: true }],
  parseBlock: [
    {
      name: "Note",
      leaf(_cx, first) {
        const finish = (cx, leaf) => {
          const children = cx.parser.parseInline(leaf.content, leaf.start);
          cx.addLeafElement(leaf, cx.elt("Note", leaf.start, leaf.start + leaf.content.length, children));
          return true;
        };
        return first.content.startsWith("Note:")
          ? { nextLine: (cx, line, leaf) => line.next === 59 && finish(cx, leaf), finish }
          : null;
      },
    },
  ],
};
