import type { LineEnd, MixedLineEnds, TextFormat } from "./format";

/** The length and two independent 32-bit hashes. */
export function checksum(text: string): string {
  let first = 0x811c9dc5;
  let second = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    first = Math.imul(first ^ unit, 0x01000193);
    second = Math.imul(second + unit, 0x5bd1e995) ^ (second >>> 15);
  }
  return [text.length, first >>> 0, second >>> 0].join("-");
}

function commonest(counts: MixedLineEnds["counts"]): LineEnd {
  return (["\n", "\r\n", "\r"] as const).reduce((best, end) => (counts[end] > counts[best] ? end : best));
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Turns every line end of `raw` into "\n", and records what they were. */
export function readLineEnds(raw: string): { text: string } & Pick<TextFormat, "lineEnd" | "mixedLineEnds"> {
  if (!raw.includes("\r")) return { text: raw, lineEnd: "\n" };
  const counts = { "\n": 0, "\r\n": 0, "\r": 0 };
  const runs: [LineEnd, number][] = [];
  for (const ends = /\r\n?|\n/g; ends.test(raw);) {
    const after = ends.lastIndex;
    const end = raw[after - 1] === "\r" ? "\r" : raw[after - 2] === "\r" ? "\r\n" : "\n";
    counts[end]++;
    if (runs.at(-1)?.[0] === end) runs.at(-1)![1]++;
    else runs.push([end, 1]);
  }
  const text = withLineFeeds(raw);
  const lineEnd = commonest(counts);
  return runs.length === 1
    ? { text, lineEnd }
    : { text, lineEnd, mixedLineEnds: { counts, runs, checksum: checksum(text) } };
}

/** The line ends that a text is written with, in runs. The last run may be longer than the text. */
export function runsFor(
  { lineEnd, mixedLineEnds: mixed }: Pick<TextFormat, "lineEnd" | "mixedLineEnds">,
  checksumOfText: () => string,
): MixedLineEnds["runs"] {
  const asRead = mixed && lineEnd === commonest(mixed.counts) && mixed.checksum === checksumOfText();
  return asRead ? mixed.runs : [[lineEnd, Infinity]];
}

/** Gives `text`, whose lines end in "\n", the line ends of `format`. */
export function writeLineEnds(text: string, format: Pick<TextFormat, "lineEnd" | "mixedLineEnds">): string {
  const runs = runsFor(format, () => checksum(text));
  if (runs.length === 1) return format.lineEnd === "\n" ? text : text.replaceAll("\n", format.lineEnd);
  let run = 0;
  let used = 0;
  return text.replaceAll("\n", () => {
    if (used === runs[run][1]) [run, used] = [run + 1, 0];
    used++;
    return runs[run][0];
  });
}
