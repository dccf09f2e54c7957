import {
  combineEdits,
  command,
  insertion,
  insertLinkCommand,
  type LinkSyntax,
  onPasteURL,
  type Span,
  trimSpan,
} from "@quoin/prose";
import type { EditorState, Extension, StateCommand } from "@quoin/state";
import { nodesAt } from "./context";
import { allowsMarkup, setOff, stretches } from "./inline";

const syntax: LinkSyntax = {
  addressAt(state, pos) {
    const reference = nodesAt(state, pos, 0).find(({ name }) => name === "Reference");
    return reference?.getChild("ReferenceMark")
      ? (reference.getChild("URL") ?? reference.getChild("ReferenceName"))
      : null;
  },
  canLink(state, span) {
    if (span.from === span.to) return allowsMarkup(state, span.from);
    const [first, second] = stretches(state, span);
    return !second && first?.from === span.from && first.to === span.to && first.absorbs.length === 0;
  },
  marksFor(state, span) {
    const [open, close] = setOff(state.doc, span, "`", ">`_");
    return [open, " <", close];
  },
  escapesFor,
  writeAddress,
};

/** A backquote would end the link, and a backslash at the end would join the text to the address. */
function escapesFor({ doc }: EditorState, { from, to }: Span): number[] {
  const found = [...doc.sliceString(from, to).matchAll(/\\[^]?|`/g)];
  return found.filter(([text]) => text.length === 1).map(({ index }) => from + index);
}

/** An underscore at the end would make the address the name of a target. */
function writeAddress(url: string): string {
  return url.replace(/[\\`<>]|_$/g, "\\$&");
}

/**
 * Makes a link of the selection or the word at the cursor, and puts the cursor where the address goes; or where
 * the text goes, if a URL is selected. In a link, it selects the address.
 */
export const insertLink: StateCommand = insertLinkCommand(syntax);

/** A command that links each selected stretch of plain text to `url`. */
export function linkTo(url: string): StateCommand {
  const address = writeAddress(url);
  return command((state) => {
    const spans = state.selection.ranges.map((range) => trimSpan(state.doc, range));
    if (!spans.every((span) => span.from < span.to && syntax.canLink(state, span))) return null;
    const edits = spans.map((span) => {
      const [open, middle, close] = syntax.marksFor(state, span);
      const escapes = escapesFor(state, span).map((pos) => insertion(pos, "\\"));
      return {
        changes: [insertion(span.from, open), ...escapes, insertion(span.to, middle + address + close)],
      };
    });
    return combineEdits(state, edits, "input.paste");
  });
}

/** Makes selected plain text a link when a URL is pasted over it. */
export const pasteURLAsLink: Extension = onPasteURL(linkTo);
