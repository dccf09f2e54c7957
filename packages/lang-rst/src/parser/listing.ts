// Code and interactive sessions: their nodes, and the ranges that another language's parser gets.
import type { Line } from "./block/lines";
import { Char, nextTabStop } from "./characters";
import type { Dialect } from "./dialect";
import { Node } from "./nodes";
import type { Range } from "./source";
import type { NodeList } from "./tree/node-list";

/** Stands in for the language of a listing that has prompts. No name of a language has a space. */
export const SESSION = "python session";

const MAY_PROMPT =
  /^(?:|default|py(?:thon)?[23]?|pycon3?|python-console|i(?:python)?3?|ipython3?-console|doctest)$/;
const PROMPT = /^(?:>>>|In \[\d*\]:)(?![^ \t])/;
const CONTINUATION = /^(?:\.\.\.|\.{3,}:)(?![^ \t])/;
const OUTPUT_PROMPT = /^Out ?\[\d*\]:/;

/** Whether a listing in `language` whose first line is `line` is an interactive session. */
export function startsSession(line: string, language: string): boolean {
  return MAY_PROMPT.test(language) && (PROMPT.test(line) || /^(?:pycon|python-console)/.test(language));
}

/** The offset in `line` at which its indentation reaches `column`. */
function offsetOfColumn(text: string, line: Line, column: number): number {
  let pos = line.start;
  for (let at = 0; at < column && pos < line.first; pos++) {
    at = text.charCodeAt(pos) === Char.Tab ? nextTabStop(at) : at + 1;
  }
  return pos;
}

function addRange(ranges: Range[], from: number, to: number): void {
  if (from >= to) return;
  if (ranges.at(-1)?.to === from) ranges.push({ from: ranges.pop()!.from, to });
  else ranges.push({ from, to });
}

function addCode(
  out: NodeList,
  text: string,
  lines: readonly Line[],
  language: string,
  dialect: Dialect,
): void {
  const { end } = lines.at(-1)!;
  const node = out.add(Node.CodeText, lines[0].first, end);
  const parser = dialect.codeParser(language);
  if (!parser) return;
  let margin = Infinity;
  for (const line of lines) if (!line.blank) margin = Math.min(margin, line.indent);
  const ranges: Range[] = [];
  for (const line of lines) {
    addRange(
      ranges,
      line === lines[0] ? line.first : offsetOfColumn(text, line, margin),
      Math.min(end, line.next),
    );
  }
  out.embed(node, parser, ranges);
}

/** Adds the statement that starts at the line `start`. Returns the index of the line after it. */
function addInput(
  out: NodeList,
  text: string,
  lines: readonly Line[],
  start: number,
  dialect: Dialect,
): number {
  const prompts = [];
  for (let index = start; index < lines.length; index++) {
    const prompt = (index === start ? PROMPT : CONTINUATION).exec(
      text.slice(lines[index].first, lines[index].end),
    );
    if (!prompt) break;
    prompts.push(lines[index].first + prompt[0].length);
  }
  const { end } = lines[start + prompts.length - 1];
  const node = out.add(Node.PromptInput, lines[start].first, end);
  const ranges: Range[] = [];
  prompts.forEach((promptEnd, index) => {
    const line = lines[start + index];
    out.add(Node.Prompt, line.first, promptEnd);
    addRange(ranges, Math.min(promptEnd + 1, line.end), Math.min(end, line.next));
  });
  out.close(node);
  out.embed(node, dialect.codeParser("python"), ranges);
  return start + prompts.length;
}

function addSession(out: NodeList, text: string, lines: readonly Line[], dialect: Dialect): void {
  const textOf = (index: number) => text.slice(lines[index].first, lines[index].end);
  for (let index = 0; index < lines.length;) {
    if (lines[index].blank) index++;
    else if (PROMPT.test(textOf(index))) index = addInput(out, text, lines, index, dialect);
    else {
      const { first } = lines[index];
      const prompt = OUTPUT_PROMPT.exec(textOf(index));
      let { end } = lines[index++];
      for (
        ;
        index < lines.length && !PROMPT.test(textOf(index)) && !OUTPUT_PROMPT.test(textOf(index));
        index++
      ) {
        if (!lines[index].blank) end = lines[index].end;
      }
      const node = out.add(Node.PromptOutput, first, end);
      if (prompt) out.add(Node.Prompt, first, first + prompt[0].length);
      out.close(node);
    }
  }
}

/** Adds the nodes for `lines`, of which the first and the last are not blank. */
export function addListing(
  out: NodeList,
  text: string,
  lines: readonly Line[],
  language: string,
  dialect: Dialect,
): void {
  if (language === SESSION) addSession(out, text, lines, dialect);
  else addCode(out, text, lines, language, dialect);
}
