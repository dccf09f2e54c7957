import { getIndentation, getIndentUnit, IndentContext, indentString, indentUnit } from "@quoin/language";
import { countColumn, EditorSelection } from "@quoin/state";
import type { ChangeSet, EditorState, Line, SelectionRange, StateCommand } from "@quoin/state";
import { edit } from "../target";
import { linesOf } from "../text/lines";
import { indentationOf } from "../text/scan";

interface Change {
  from: number;
  to?: number;
  insert: string;
}

/** Changes each selected line once. The ends of the ranges stay after what is inserted at them. */
function changeLines(
  state: EditorState,
  change: (line: Line, range: SelectionRange) => Change | null,
): { changes: ChangeSet; selection: EditorSelection } {
  let done = 0;
  return state.changeByRange((range) => {
    const lines = linesOf(state.doc, range, done);
    done = lines.at(-1)?.number ?? done;
    const changes = state.changes(lines.flatMap((line) => change(line, range) ?? []));
    return {
      changes,
      range: EditorSelection.range(changes.mapPos(range.anchor, 1), changes.mapPos(range.head, 1)),
    };
  });
}

/** Puts one `indentUnit` in front of each selected line. */
export const indentMore: StateCommand = (target) =>
  edit(target, (state) => ({
    ...changeLines(state, ({ from }) => ({ from, insert: state.facet(indentUnit) })),
    userEvent: "input.indent",
  }));

function dedent(state: EditorState, line: Line): Change | null {
  const current = indentationOf(state.doc, line);
  if (!current) return null;
  const wanted = indentString(state, Math.max(0, countColumn(current, state.tabSize) - getIndentUnit(state)));
  let shared = 0;
  while (shared < wanted.length && wanted[shared] === current[shared]) shared++;
  return { from: line.from + shared, to: line.from + current.length, insert: wanted.slice(shared) };
}

/** Takes the width of one `indentUnit` off the indentation of each selected line. */
export const indentLess: StateCommand = (target) =>
  edit(target, (state) => ({
    ...changeLines(state, (line) => dedent(state, line)),
    userEvent: "delete.dedent",
  }));

/** Gives each selected line the indentation that the language asks for. */
export const indentSelection: StateCommand = (target) => {
  edit(target, (state) => {
    // Each line is indented relative to what the lines above it are about to become.
    const widths = new Map<number, number>();
    const context = new IndentContext(state, { overrideIndentation: (start) => widths.get(start) ?? -1 });
    const spec = changeLines(state, (line, range) => {
      const asked = getIndentation(context, line.from);
      if (asked === null) return null;
      const current = indentationOf(state.doc, line);
      const width = current.length === line.length ? 0 : asked;
      const insert = indentString(state, width);
      const to = line.from + current.length;
      // Rewriting correct indentation still takes a cursor inside it to the text.
      if (insert === current && range.from >= to) return null;
      widths.set(line.from, width);
      return { from: line.from, to, insert };
    });
    return spec.changes.empty ? null : { ...spec, userEvent: "indent" };
  });
  return !target.state.readOnly;
};

/** Inserts a tab character at each cursor. If any range has content, indents the selected lines instead. */
export const insertTab: StateCommand = (target) => {
  if (target.state.selection.ranges.some((range) => !range.empty)) return indentMore(target);
  return edit(target, (state) => ({
    ...state.replaceSelection("\t"),
    scrollIntoView: true,
    userEvent: "input",
  }));
};

/** Text further than this from a cursor is not read, and counts one column for each code unit. */
const MEASURED_TEXT = 10_000;

/** The column at `to`, given the column at `from` in the same line. */
function columnAt(state: EditorState, to: number, from: number, column: number): number {
  const start = Math.max(from, to - MEASURED_TEXT);
  const known = column + start - from;
  const pastTabStop = known % state.tabSize;
  const text = " ".repeat(pastTabStop) + state.doc.sliceString(start, to);
  return known - pastTabStop + countColumn(text, state.tabSize);
}

/**
 * Replaces each range with spaces up to the next indent stop, by visual column. If any range spans several
 * lines, indents the selected lines instead.
 */
export const insertSoftTab: StateCommand = (target) => {
  const { doc, selection } = target.state;
  if (selection.ranges.some(({ from, to }) => to > doc.lineAt(from).to)) return indentMore(target);
  return edit(target, (state) => {
    const unit = getIndentUnit(state);
    // Spaces that go in earlier in a line push its later cursors along, so columns count from the last range.
    let last = { pos: 0, column: 0 };
    const spec = state.changeByRange(({ from, to }) => {
      const lineStart = doc.lineAt(from).from;
      if (last.pos < lineStart) last = { pos: lineStart, column: 0 };
      const column = columnAt(state, from, last.pos, last.column);
      const count = unit - (column % unit);
      last = { pos: to, column: column + count };
      return {
        changes: { from, to, insert: " ".repeat(count) },
        range: EditorSelection.cursor(from + count, -1),
      };
    });
    return { ...spec, scrollIntoView: true, userEvent: "input" };
  });
};
