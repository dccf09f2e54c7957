import { encodingTitle } from "./encodings";

/** What ends a line in a file. */
export type LineEnd = "\n" | "\r\n" | "\r";

/** The line ends of a file that has more than one kind. */
export interface MixedLineEnds {
  /** How many lines end in each way. */
  readonly counts: Readonly<Record<LineEnd, number>>;
  /** The ends in the file's order, each with how many lines in a row have it. */
  readonly runs: readonly (readonly [LineEnd, number])[];
  /** Recognises the text as it was read. */
  readonly checksum: string;
}

/** How a text is stored in a file. It is plain data, so it can be copied with changes, or kept as JSON. */
export interface TextFormat {
  /** One of `encodings`. */
  readonly encoding: string;
  /** Whether the file starts with a byte-order mark. Only UTF-8 and UTF-16 write one. */
  readonly bom: boolean;
  /** What ends the lines; the most frequent end if they are mixed. */
  readonly lineEnd: LineEnd;
  /** True if the file is not valid UTF-8 and does not name its encoding. Tell the user, who may know better. */
  readonly guessed?: boolean;
  /**
   * Present if the file mixes line ends. They are written back as they were while the text and `lineEnd` are
   * unchanged; otherwise every line gets `lineEnd`.
   */
  readonly mixedLineEnds?: MixedLineEnds;
}

const LINE_END_NAMES: Readonly<Record<LineEnd, string>> = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" };

export function checkLineEnd(lineEnd: LineEnd): LineEnd {
  if (Object.hasOwn(LINE_END_NAMES, lineEnd)) return lineEnd;
  throw new RangeError(`A line end is "\\n", "\\r\\n" or "\\r", not ${JSON.stringify(lineEnd)}`);
}

/**
 * A short description, such as "UTF-8 with BOM, CRLF" or "Windows-1252 (guessed), mixed line ends (LF 3, CRLF 1)".
 * To translate it, pass a state: its phrases are "$ with BOM", "$ (guessed)" and "mixed line ends ($)".
 */
export function describeFormat(
  format: TextFormat,
  state?: { phrase(phrase: string, ...insert: any[]): string },
): string {
  const phrase = (text: string, value: string): string =>
    state?.phrase(text, value) ?? text.replace("$", value);
  let encoding = encodingTitle(format.encoding);
  if (format.bom) encoding = phrase("$ with BOM", encoding);
  if (format.guessed) encoding = phrase("$ (guessed)", encoding);
  if (!format.mixedLineEnds) return `${encoding}, ${LINE_END_NAMES[format.lineEnd]}`;
  const counts = Object.entries(format.mixedLineEnds.counts)
    .filter(([, count]) => count > 0)
    .map(([end, count]) => `${LINE_END_NAMES[end as LineEnd]} ${count}`);
  return `${encoding}, ${phrase("mixed line ends ($)", counts.join(", "))}`;
}
