import type { Text } from "@quoin/state";
import { codecFor } from "./codecs";
import { checkEncoding, encodingTitle, isUnicode } from "./encodings";
import { TextFileError } from "./error";
import { checkLineEnd, type TextFormat } from "./format";
import { withLineFeeds, writeLineEnds } from "./line-ends";

function unencodable(text: string, encoding: string): TextFileError {
  const pos = codecFor(encoding).encode(text) as number;
  const code = text.codePointAt(pos)!;
  const lines = text.slice(0, pos).split("\n");
  const isLone = code >= 0xd800 && code <= 0xdfff;
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const character = isLone ? `the lone surrogate ${number}` : `"${String.fromCodePoint(code)}" (${number})`;
  const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
  const message = `${encodingTitle(encoding)} cannot hold ${character} at ${place}. Remove it, or save as ${isLone ? "UTF-16" : "UTF-8"}.`;
  return new TextFileError("unencodable", message, pos);
}

/**
 * The bytes of a file that holds `text`. What `format` leaves out is as in UTF-8 with "\n" and no byte-order mark.
 * Throws a `TextFileError` that names the character if the encoding lacks one.
 */
export function encodeText(text: string | Text, format: Partial<TextFormat> = {}): Uint8Array<ArrayBuffer> {
  if (typeof text !== "string" && typeof text?.sliceString !== "function")
    throw new TypeError(`encodeText takes a string or a Text, not ${text === null ? "null" : typeof text}`);
  const encoding = checkEncoding(format.encoding ?? "utf-8");
  const lineEnd = checkLineEnd(format.lineEnd ?? "\n");
  const plain = typeof text === "string" ? withLineFeeds(text) : text.toString();
  const mark = format.bom && isUnicode(encoding) ? "\ufeff" : "";
  const bytes = codecFor(encoding).encode(mark + writeLineEnds(plain, { ...format, lineEnd }));
  if (typeof bytes === "number") throw unencodable(plain, encoding);
  return bytes;
}
