import {
  combineEdits,
  command,
  findNodes,
  insertion,
  insertLinkCommand,
  type LinkSyntax,
  onPasteURL,
  type Span,
} from "@quoin/prose";
import type { EditorState, Extension, StateCommand } from "@quoin/state";
import { nodesAt } from "./context";
import { allowsMarkup, stretches } from "./inline";

const LINK = /^(?:Link|Image|Autolink|URL|LinkReference)$/;
const NOT_TEXT =
  /code|horizontalrule|html|link|comment|processing|escape|entity|image|mark|url|math|frontmatter/i;

const syntax: LinkSyntax = {
  addressAt(state, pos) {
    const link = nodesAt(state, pos, 0).findLast(({ name }) => name === "Link" || name === "Image");
    if (!link) return null;
    const open = link.getChildren("LinkMark")[2];
    const address = open && link.childAfter(open.to);
    if (address) return address.name === "URL" ? address : { from: open.to, to: open.to };
    const label = link.getChild("LinkLabel");
    return label ? { from: label.from + 1, to: label.to - 1 } : { from: link.to, to: link.to };
  },
  canLink(state, span) {
    if (span.from === span.to) return allowsMarkup(state, span.from);
    const [first, second] = stretches(state, span, { node: "Link", mark: "" });
    if (second || first?.from !== span.from || first.to !== span.to) return false;
    const inner = { from: span.from + 1, to: span.to - 1 };
    return findNodes(nodesAt(state, span.from, 1)[0], inner, ({ name }) => LINK.test(name)).length === 0;
  },
  marksFor: () => ["[", "](", ")"],
  escapesFor,
  writeAddress: asDestination,
};

/** Brackets that do not pair off, a backslash before the closing one, and a `!` that would make an image. */
function escapesFor(state: EditorState, { from, to }: Span): number[] {
  const isText = (pos: number) => !nodesAt(state, pos, 1).some(({ name }) => NOT_TEXT.test(name));
  const escapes = from > 0 && state.sliceDoc(from - 1, from) === "!" && isText(from - 1) ? [from - 1] : [];
  const open: number[] = [];
  for (const { 0: character, index } of state.doc.sliceString(from, to).matchAll(/[[\]]|\\$/g)) {
    if (!isText(from + index)) continue;
    if (character === "[") open.push(from + index);
    else if (character === "\\" || open.pop() === undefined) escapes.push(from + index);
  }
  return [...escapes, ...open];
}

/**
 * Makes a link of the selection or the word at the cursor, and puts the cursor where the address goes; or where
 * the text goes, if a URL is selected. In a link, it selects the address.
 */
export const insertLink: StateCommand = insertLinkCommand(syntax);

/** Whether the span is text within one node, with no markup in it. */
function isPlainText(state: EditorState, { from, to }: Span): boolean {
  const path = nodesAt(state, from, 1);
  const inner = path.at(-1);
  if (from === to || !inner || inner.to < to || path.some(({ name }) => NOT_TEXT.test(name))) return false;
  return (inner.childAfter(from)?.from ?? to) >= to;
}

/** An address whose parentheses do not pair off would end its link early. */
function asDestination(url: string): string {
  let depth = 0;
  for (const character of url) if (depth >= 0) depth += character === "(" ? 1 : character === ")" ? -1 : 0;
  return depth === 0 ? url : `<${url}>`;
}

/** A command that links each selected stretch of plain text to `url`. */
export function linkTo(url: string): StateCommand {
  return command((state) => {
    const { ranges } = state.selection;
    if (!ranges.every((range) => isPlainText(state, range))) return null;
    const edits = ranges.map((range) => ({
      changes: [
        insertion(range.from, "["),
        ...escapesFor(state, range).map((pos) => insertion(pos, "\\")),
        insertion(range.to, `](${asDestination(url)})`),
      ],
    }));
    return combineEdits(state, edits, "input.paste");
  });
}

/** Makes selected plain text a link when a URL is pasted over it. */
export const pasteURLAsLink: Extension = onPasteURL(linkTo);
