// The adornments of titles, and the order of their styles.
import type { SyntaxNode } from "@lezer/common";
import type { Text } from "@quoin/state";
import { columnWidth } from "../parser/characters";
import type { Range } from "../parser/source";
import { SIGHT, type Visit } from "../survey/survey";
import { closest, textOf } from "../survey/syntax";
import { each, type Task } from "../survey/task";
import { fix, type Fix, type Problem, replacement, type Words } from "./problem";

/** The title of a section. `style` is its adornment's character, twice if it has an overline. */
export interface Heading extends Range {
  readonly style: string;
}

/** A second line that is probably an underline, though too short to count as one. */
const STUB_UNDERLINE = /^(.+)\n(([=~^*#+-])\3{1,2})$/;

/** The lines of the title between two positions, adorned in `style` to the width of its text. */
function redrawn(doc: Text, from: number, to: number, style: string): string {
  const lines = doc.sliceString(from, to).split("\n");
  const own = lines[lines.length > 2 ? 1 : 0].trimEnd();
  const text = style.length > 1 ? own : own.trimStart();
  // An inset title has as much room on its right as on its left.
  const rule = style[0].repeat(columnWidth(text) + text.search(/\S/));
  return style.length > 1 ? `${rule}\n${text}\n${rule}` : `${text}\n${rule}`;
}

function restyling(name: Words, style: string): Fix {
  return fix(name, ({ doc, lineBreak }, from, to) => ({
    from,
    to,
    insert: redrawn(doc, from, to, style).replaceAll("\n", lineBreak),
  }));
}

function shortUnderline(doc: Text, underline: Range, title: string, severity: Problem["severity"]): Problem {
  const { from, to } = underline;
  const width = columnWidth(title);
  const message: Words = [
    "The underline is too short: the title is $1 columns wide, the underline $2",
    width,
    to - from,
  ];
  const insert = doc.sliceString(from, from + 1).repeat(width);
  return { from, to, severity, message, actions: [replacement("Extend the underline", insert)] };
}

function checkAdornments(title: SyntaxNode, { doc, found }: Visit<Problem>, style: string): void {
  const lines = doc.sliceString(title.from, title.to).split("\n");
  if (lines.length === 2) {
    const text = lines[0].trimEnd();
    if (columnWidth(text) > lines[1].length)
      found.push(shortUnderline(doc, title.lastChild!, text, "warning"));
    return;
  }
  const [overline, text, underline] = lines.map((line) => line.trimEnd());
  const unequal = overline.length !== underline.length;
  if (!unequal && columnWidth(text) <= overline.length) return;
  found.push({
    from: title.from,
    to: title.to,
    severity: unequal ? "error" : "warning",
    message: unequal
      ? "The overline and the underline differ in length"
      : "The overline and the underline are too short",
    actions: [restyling("Fit both to the title", style)],
  });
}

export function checkTitle(title: SyntaxNode, visit: Visit<Problem | Heading>): void {
  const { from, to } = title;
  if (title.parent!.name !== "Section") {
    // Several of Sphinx's directives may hold sections. In a cell, a title is cut into its lines.
    if (!closest(title, "Directive", "TableCell"))
      visit.found.push({
        from,
        to,
        severity: "error",
        message: "A title cannot be indented or inside a list",
      });
    return;
  }
  const style = visit.doc.sliceString(to - 1, to).repeat(title.firstChild!.name === "TitleAdornment" ? 2 : 1);
  visit.found.push({ from, to, style });
  checkAdornments(title, visit as Visit<Problem>, style);
}

/** An underline of two or three characters under a longer title leaves both a paragraph. */
export function checkStubUnderline(paragraph: SyntaxNode, { doc, found }: Visit<Problem>): void {
  if (!/^(?:Section|Document)$/.test(paragraph.parent!.name) || paragraph.to - paragraph.from > 200) return;
  const match = STUB_UNDERLINE.exec(textOf(doc, paragraph));
  if (!match) return;
  const underline = { from: paragraph.to - match[2].length, to: paragraph.to };
  found.push(shortUnderline(doc, underline, match[1].trimEnd(), "info"));
}

/** A transition with text right below it is an overline whose underline is missing, or in another character. */
export function checkTransition(transition: SyntaxNode, { doc, found }: Visit<Problem>): void {
  const { from, to } = transition;
  if (!/^(?:Section|Document)$/.test(transition.parent!.name)) return;
  const below = /^[ \t]*\n(.*\S)[ \t]*(?:\n(([!-/:-@[-`{-~])\3{3,})$)?/m.exec(
    doc.sliceString(to, to + SIGHT),
  );
  if (below?.index !== 0) return;
  const rule = textOf(doc, transition);
  const [{ length }, text, underline] = below;
  const complete = fix(underline ? "Use the overline's character" : "Add the underline", (state, _, end) => ({
    from: end - (underline?.length ?? 0),
    to: end,
    insert: underline ? rule : state.lineBreak + rule,
  }));
  const setOff = fix("Make it a transition", ({ doc, lineBreak }, start) => ({
    from: doc.lineAt(start).to,
    insert: lineBreak,
  }));
  const message: Words = ["The overline of “$1” has no matching underline", text.trim().slice(0, 60)];
  found.push({ from, to: to + length, severity: "error", message, actions: [complete, setOff] });
}

function describe(style: string): Words {
  return style.length > 1 ? ["$1 above and below", style[0]] : style;
}

/** Reports titles that skip a level. As in docutils, such a title opens no section. */
export function* checkLevels(headings: readonly Heading[], problems: Problem[]): Task<void> {
  const styles: string[] = [];
  let current = 0;
  yield* each(headings, ({ from, to, style }) => {
    if (!styles.includes(style) && styles.length === current) styles.push(style);
    const level = styles.indexOf(style) + 1 || styles.length + 1;
    if (level <= current + 1) return void (current = level);
    const actions = [current + 1, current].map((fitting) =>
      restyling(["Make it level $1 ($2)", fitting, describe(styles[fitting - 1])], styles[fitting - 1]),
    );
    const message: Words = [
      "Inconsistent title level: this style is level $1, but the title before is level $2",
      level,
      current,
    ];
    problems.push({ from, to, severity: "error", message, actions });
  });
}
