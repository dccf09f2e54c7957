// Refilling a paragraph. Only the white space between words changes, so cursors and marks stay with their text.
import type { SyntaxNode } from "@lezer/common";
import { language } from "@quoin/language";
import { type EditorState, Facet, type StateCommand } from "@quoin/state";
import { type Change, combineEdits, command, difference } from "./edit/edit";
import { type Span, textOf } from "./edit/text";
import { displayWidth } from "./edit/width";

/** The number of columns that reflowing fills. The default is 80. */
export const reflowWidth: Facet<number, number> = Facet.define<number, number>({
  combine([width = 80]) {
    if (!(width >= 1)) throw new RangeError(`The reflow width must be at least 1, not ${width}`);
    return width;
  },
});

/** A paragraph, and what its language allows. */
export interface Paragraph extends Span {
  /** The column at which it starts. */
  readonly column: number;
  /** What its further lines start with: indentation and quote marks. */
  readonly prefix: string;
  /** Parts, in order, that belong to the white space round them: the quote marks on its lines. */
  readonly marks: readonly Span[];
  /** Parts, in order, in which white space is kept as it is: code, and line breaks that mean something. */
  readonly verbatim: readonly Span[];
  /** Whether a line that starts with `word` could be taken for something other than text. */
  isMarker(word: string): boolean;
}

interface Gap extends Span {
  /** The word before it. */
  readonly word: string;
  /** What it must become; null if it may be a space or a line break. */
  fixed: string | null;
  /** What it becomes if the line goes on. */
  readonly space: string;
}

const SENTENCE_END = /[.?!:]["')\]*`]*$/;
const UNSPACED_SCRIPT = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fc\uff00-\uff60]{2}$/u;

/** The gap after each word. The last is empty. */
function findGaps(text: string, paragraph: Paragraph): Gap[] {
  const { from: start, verbatim } = paragraph;
  let masked = "";
  for (const { from, to } of paragraph.marks)
    masked += text.slice(masked.length, from - start) + " ".repeat(to - from);
  masked += text.slice(masked.length);

  const words = [...masked.matchAll(/[^ \t\n]+/g)];
  let kept = 0;
  let startsLine = true;
  return words.map(({ 0: word, index }, count): Gap => {
    const next = words[count + 1];
    const from = start + index + word.length;
    if (!next) return { from, to: from, word, fixed: "", space: "" };
    const to = start + next.index;
    const old = text.slice(from - start, to - start);
    const breaks = old.includes("\n");
    const space = old === "  " && SENTENCE_END.test(word.slice(-8)) ? old : " ";
    while (kept < verbatim.length && verbatim[kept].to <= from) kept++;
    const isKept =
      verbatim[kept]?.from < to ||
      word.endsWith("\\") ||
      (startsLine && paragraph.isMarker(word)) ||
      // Chinese and Japanese have no spaces between words, and joining such lines would show one.
      (breaks && UNSPACED_SCRIPT.test(word.at(-1) + next[0][0]));
    startsLine = isKept && breaks;
    return { from, to, word, space, fixed: isKept ? old : paragraph.isMarker(next[0]) ? space : null };
  });
}

/** Decides each open gap, putting as many words on a line as fit. */
function fill(gaps: readonly Gap[], { column, prefix }: Paragraph, width: number): void {
  const indent = displayWidth(prefix.replaceAll("\t", "    "));
  gaps.forEach((gap, index) => {
    column += displayWidth(gap.word);
    if (gap.fixed === null) {
      let needed = gap.space.length;
      for (let next = index + 1; next < gaps.length; next++) {
        const { word, fixed } = gaps[next];
        needed += displayWidth(word);
        if (fixed === null || fixed.includes("\n")) break;
        needed += fixed.length;
      }
      gap.fixed = column + needed > width ? "\n" + prefix : gap.space;
    }
    column = gap.fixed.includes("\n") ? indent : column + gap.fixed.length;
  });
}

/** Whether the state's language finds the same nodes in two texts. */
export function haveSameStructure(state: EditorState, a: string, b: string): boolean {
  const { parser } = state.facet(language)!;
  return parser.parse(a).toString() === parser.parse(b).toString();
}

/** The changes that fill a paragraph to `reflowWidth`; none if they would alter what it means. */
export function reflow(state: EditorState, paragraph: Paragraph): Change[] {
  const { doc } = state;
  const gaps = findGaps(textOf(doc, paragraph), paragraph);
  fill(gaps, paragraph, state.facet(reflowWidth));
  const changes = gaps.flatMap((gap) => difference(gap.from, textOf(doc, gap), gap.fixed!));
  if (changes.length === 0) return changes;
  const alone = (space: (gap: Gap) => string) =>
    gaps.map((gap) => gap.word + space(gap).replace(/\n.*/, "\n")).join("");
  const old = alone((gap) => textOf(doc, gap));
  return haveSameStructure(
    state,
    old,
    alone((gap) => gap.fixed!),
  )
    ? changes
    : [];
}

/** A command that refills the paragraphs on the selected lines. It applies if there are any. */
export function reflowCommand(syntax: {
  /** The paragraphs that touch a span. */
  paragraphsIn(state: EditorState, span: Span): SyntaxNode[];
  /** The changes for one of them. */
  reflowNode(state: EditorState, paragraph: SyntaxNode): Change[];
}): StateCommand {
  return command((state) => {
    const paragraphs = state.selection.ranges
      .flatMap((range) => {
        const last = state.doc.lineAt(range.empty ? range.to : range.to - 1);
        return syntax.paragraphsIn(state, { from: state.doc.lineAt(range.from).from, to: last.to });
      })
      .filter((paragraph, index, all) => paragraph.from !== all[index - 1]?.from);
    const changes = paragraphs.map((paragraph) => syntax.reflowNode(state, paragraph));
    return paragraphs.length > 0 ? combineEdits(state, [], "input.format", changes) : null;
  });
}
