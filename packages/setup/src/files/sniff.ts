// What the start of a file tells about it.
import { codecFor } from "./codecs";
import { findEncoding } from "./encodings";
import { TextFileError } from "./error";

/** How many bytes are looked at. Even, so that it does not cut UTF-16 units. */
export const HEAD_SIZE = 8192;

const SIGNATURES: readonly (readonly [start: string, kind: string])[] = [
  ["\x89PNG\r\n", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["GIF87a", "a GIF image"],
  ["GIF89a", "a GIF image"],
  ["%PDF-", "a PDF document"],
  ["PK\x03\x04", "a ZIP archive or an office document"],
  ["\xd0\xcf\x11\xe0", "an office document"],
  ["\x1f\x8b", "a gzip archive"],
  ["\x7fELF", "a program"],
  ["\0asm", "a WebAssembly module"],
  ["SQLite format 3\0", "an SQLite database"],
];

/** Control characters, less those that logs and old text files have: bell to CR, end of file, escape. */
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\0-\x06\x0e-\x19\x1c-\x1f]/g;
const DECLARATION = /(?:coding[:=]|<meta\s[^>]*charset=)\s*["']?([\w-]+)/i;

function startsWith(head: Uint8Array, start: string): boolean {
  return [...start].every((character, index) => head[index] === character.charCodeAt(0));
}

function controlsIn(text: string): number {
  return text.match(CONTROLS)?.length ?? 0;
}

function asUtf16(head: Uint8Array, encoding: string): string {
  return codecFor(encoding).decode(head.subarray(0, head.length & ~1))!;
}

/** The encoding that a byte-order mark gives. */
export function markedEncoding(head: Uint8Array): string | undefined {
  if (
    startsWith(head, "\0\0\xfe\xff") ||
    (startsWith(head, "\xff\xfe\0\0") && head[6] < 0x11 && head[7] === 0)
  )
    throw new TextFileError(
      "undecodable",
      "This file is UTF-32, which is not supported; save it as UTF-8 or UTF-16",
    );
  if (startsWith(head, "\xef\xbb\xbf")) return "utf-8";
  return startsWith(head, "\xff\xfe") ? "utf-16le" : startsWith(head, "\xfe\xff") ? "utf-16be" : undefined;
}

/** The legacy encoding that the file names in the manner of XML, HTML, Python or Emacs. */
export function declaredEncoding(head: Uint8Array): string | undefined {
  const label = DECLARATION.exec(String.fromCharCode(...head.subarray(0, 1024)))?.[1];
  const encoding = label && findEncoding(label);
  return encoding && !encoding.startsWith("utf-") ? encoding : undefined;
}

/**
 * Recognises UTF-16 without a mark by its ASCII characters, whose zero bytes all fall on one side. Text in other
 * scripts has few, but then its spaces and line feeds have zero bytes too, which those of 8-bit text have not.
 */
export function unmarkedUtf16(head: Uint8Array): string | undefined {
  if (head.length % 2 || head.length < 4 || !head.includes(0)) return undefined;
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const [best, other] = ["utf-16le", "utf-16be"]
    .map((encoding) => ({ encoding, text: asUtf16(head, encoding) }))
    .map((reading) => ({ ...reading, ascii: count(reading.text, /[\t\n\r -~]/g) }))
    .sort((a, b) => b.ascii - a.ascii);
  const { length } = best.text;
  const malformed = /\p{Surrogate}/u.test(best.text.replace(/[\ud800-\udbff]$/, ""));
  if (malformed || best.ascii <= other.ascii || controlsIn(best.text) > Math.max(1, length / 50))
    return undefined;
  const blanks = count(best.text, /[ \n]/g);
  const blankBytes = head.filter((byte) => byte === 0x20 || byte === 0x0a).length;
  const mostlyAscii = best.ascii >= 2 && best.ascii > length / 3;
  const highBytes = head.filter((byte) => byte < 0x09 || byte > 0x7e).length;
  return mostlyAscii || (blanks > 0 && blanks >= blankBytes / 3 && highBytes > head.length / 5)
    ? best.encoding
    : undefined;
}

function looksLikeUtf8(head: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(head, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** Throws if the file is not text. A few control characters in otherwise sound Unicode, NUL among them, are text. */
export function refuseBinary(head: Uint8Array, encoding: string | undefined): void {
  const kind = SIGNATURES.find(([start]) => startsWith(head, start))?.[1];
  if (kind) throw new TextFileError("binary", `This is a binary file (${kind}), not text`);
  const wide = encoding?.startsWith("utf-16");
  const text = wide ? asUtf16(head, encoding!) : String.fromCharCode(...head);
  const controls = controlsIn(text);
  const binary =
    wide || looksLikeUtf8(head)
      ? controls > Math.max(1, text.length / 10) || text.includes("\0\0\0")
      : controls > Math.max(1, text.length / 50) || text.includes("\0");
  if (binary)
    throw new TextFileError(
      "binary",
      `This is a binary file, not text: its first ${head.length} bytes hold ${controls} NUL or control character${controls > 1 ? "s" : ""}`,
    );
}
