import { codecFor } from "./codecs";
import { checkEncoding, encodingTitle, isUnicode } from "./encodings";
import { TextFileError } from "./error";
import { checkLineEnd, type LineEnd, type TextFormat } from "./format";
import { readLineEnds } from "./line-ends";
import { declaredEncoding, HEAD_SIZE, markedEncoding, refuseBinary, unmarkedUtf16 } from "./sniff";

/** The size in bytes of the largest file that is read by default: 256 MB. */
export const maxFileSize: number = 268_435_456;

/** Overrides what `decodeText` would find out by itself. */
export interface DecodeOptions {
  /** The file's encoding: one of `encodings`, or another name for it. */
  encoding?: string;
  /** The line end to record in the format, whatever the file has. */
  lineEnd?: LineEnd;
  /** The size limit in bytes. Defaults to `maxFileSize`. */
  maxSize?: number;
  /** Reads the file even if it looks binary. */
  allowBinary?: boolean;
}

/** A file's content. */
export interface DecodedText {
  /** The text, without a byte-order mark, and with "\n" ending its lines. */
  text: string;
  /** What `encodeText` needs to write it back. */
  format: TextFormat;
}

function showSize(bytes: number): string {
  const exact = `${bytes.toLocaleString("en")} bytes`;
  return bytes < 2 ** 20 ? exact : `${Number((bytes / 2 ** 20).toFixed(1))} MB (${exact})`;
}

function checkSize(size: number, { maxSize = maxFileSize }: DecodeOptions): void {
  if (size > maxSize)
    throw new TextFileError(
      "too-large",
      `This file is too large: it has ${showSize(size)}, and the limit is ${showSize(maxSize)}`,
    );
}

/** The encoding as far as the options and the first bytes settle it. Throws for a binary file. */
function inspect(head: Uint8Array, options: DecodeOptions): { encoding?: string; guessed: boolean } {
  const known = options.encoding == null ? markedEncoding(head) : checkEncoding(options.encoding);
  const encoding = known ?? unmarkedUtf16(head);
  if (!options.allowBinary) refuseBinary(head, encoding);
  return { encoding, guessed: !known };
}

function undecodable(bytes: Uint8Array, encoding: string): TextFileError {
  let detail = "it has bytes that the encoding lacks, or that could not be saved unchanged";
  if (encoding.startsWith("utf-16")) detail = `it has an odd number of bytes (${bytes.length})`;
  else {
    const text = new TextDecoder(encoding).decode(bytes);
    const bad = text.indexOf("\ufffd");
    if (bad >= 0)
      detail = `line ${text.slice(0, bad).split(/\r\n?|\n/).length} has bytes that are no character`;
  }
  return new TextFileError(
    "undecodable",
    `This file is not valid ${encodingTitle(encoding)}: ${detail}. Choose another encoding.`,
  );
}

function decodeBytes(
  bytes: Uint8Array,
  options: DecodeOptions,
): { raw: string; encoding: string; guessed: boolean } {
  const head = bytes.subarray(0, HEAD_SIZE);
  const { encoding: settled, guessed } = inspect(head, options);
  for (const encoding of settled ? [settled] : ["utf-8", declaredEncoding(head)]) {
    const raw = encoding ? codecFor(encoding).decode(bytes) : null;
    if (raw !== null) return { raw, encoding: encoding!, guessed: guessed && settled !== undefined };
  }
  if (settled) throw undecodable(bytes, settled);
  // Every byte is a character in this one, so even a wrong guess is saved unchanged.
  return { raw: codecFor("windows-1252").decode(bytes)!, encoding: "windows-1252", guessed: true };
}

function toBytes(source: ArrayBufferLike | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (typeof source?.byteLength === "number") return new Uint8Array(source);
  throw new TypeError(
    `decodeText takes a Uint8Array or an ArrayBuffer, not ${Object.prototype.toString.call(source).slice(8, -1)}`,
  );
}

/**
 * Reads a file's bytes as text. `encodeText(text, format)` gives the same bytes back. Throws a `TextFileError`
 * if the file is binary, too large, or not valid in the encoding that it or the options name.
 */
export function decodeText(
  bytes: ArrayBufferLike | ArrayBufferView,
  options: DecodeOptions = {},
): DecodedText {
  const data = toBytes(bytes);
  checkSize(data.length, options);
  const { raw, encoding, guessed } = decodeBytes(data, options);
  const bom = isUnicode(encoding) && raw.startsWith("\ufeff");
  const { text, ...found } = readLineEnds(bom ? raw.slice(1) : raw);
  const lineEnds = options.lineEnd == null ? found : { lineEnd: checkLineEnd(options.lineEnd) };
  return { text, format: { encoding, bom, ...lineEnds, ...(guessed && { guessed }) } };
}

/** `decodeText` for a `File` or `Blob`. One that is binary or too large is refused before it is loaded. */
export async function readTextFile(file: Blob, options: DecodeOptions = {}): Promise<DecodedText> {
  checkSize(file.size, options);
  inspect(new Uint8Array(await file.slice(0, HEAD_SIZE).arrayBuffer()), options);
  return decodeText(await file.arrayBuffer(), options);
}
