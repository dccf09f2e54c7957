import type { EditorState, Extension, StateCommand } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { before, type Edit, insertion, rangeCommand, replacement } from "./edit/edit";
import { LINE_HEAD, type Span, textOf } from "./edit/text";
import { trimSpan, wordAround } from "./inline";

/** How a language writes links. */
export interface LinkSyntax {
  /** The address of the link round `pos`, which may be empty; null if there is no such link. */
  addressAt(state: EditorState, pos: number): Span | null;
  /** Whether a span is text that can become a link. */
  canLink(state: EditorState, span: Span): boolean;
  /** What goes before the text, between it and the address, and after the address. */
  marksFor(state: EditorState, span: Span): readonly [string, string, string];
  /** The positions of the characters that need a backslash once the span is a link's text. */
  escapesFor?(state: EditorState, span: Span): readonly number[];
  /** A URL as it is written in a link. */
  writeAddress?(url: string): string;
}

/** The address that `text` stands for, if it is one URL and nothing else. */
export function asURL(text: string): string | null {
  const url = text.trim();
  if (!/^(?:https?:\/\/|mailto:|xmpp:|www\.)\S+$/.test(url)) return null;
  return url.startsWith("www.") ? "https://" + url : url;
}

function planLink(state: EditorState, syntax: LinkSyntax, range: Span): Edit | null {
  const { doc } = state;
  const address = syntax.addressAt(state, range.from);
  if (address) return { changes: [], anchor: before(address.from), head: before(address.to) };
  const span = range.from === range.to ? wordAround(doc, range.from) : trimSpan(doc, range);
  const url = span.to - span.from < LINE_HEAD ? asURL(textOf(doc, span)) : null;
  if (!syntax.canLink(state, url ? { from: span.from, to: span.from } : span)) return null;
  const [open, middle, close] = syntax.marksFor(state, span);
  const isEmpty = url !== null || span.from === span.to;
  const text = isEmpty ? { from: span.from, to: span.from } : span;
  const escapes = (syntax.escapesFor?.(state, text) ?? []).map((pos) => insertion(pos, "\\"));
  if (isEmpty) {
    const address = url === null ? "" : (syntax.writeAddress?.(url) ?? url);
    const changes = [...escapes, replacement(span, open + middle + address + close)];
    return { changes, anchor: before(span.from, open.length) };
  }
  const changes = [insertion(span.from, open), ...escapes, insertion(span.to, middle + close)];
  return { changes, anchor: before(span.to, middle.length) };
}

/**
 * A command that makes a link of the selection or the word at the cursor, and puts the cursor where the address
 * goes; or where the text goes, if a URL is selected. In a link, it selects the address.
 */
export function insertLinkCommand(syntax: LinkSyntax): StateCommand {
  return rangeCommand((state, range) => planLink(state, syntax, range));
}

/** An extension that runs the command for a pasted URL in place of the paste, if that applies. */
export function onPasteURL(commandFor: (url: string) => StateCommand): Extension {
  return EditorView.domEventHandlers({
    paste(event, view) {
      const url = asURL(event.clipboardData?.getData("text/plain") ?? "");
      return url !== null && commandFor(url)(view);
    },
  });
}
