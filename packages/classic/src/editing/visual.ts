// Motion through lines that have right-to-left text, in the order in which that is shown.
import { Direction } from "@quoin/view";
import type { Editor } from "../editor";
import { Pos, type Position } from "../model/pos";
import { continuesCluster, hasRightToLeft } from "../model/text-tools";

/** Offsets in a line. */
interface Extent {
  from: number;
  to: number;
}

interface Run extends Extent {
  leftToRight: boolean;
}

export function hasMixedDirections({ doc }: Editor, line: number): boolean {
  return doc.direction === "rtl" || hasRightToLeft(doc.getLine(line)!);
}

/** The characters that are on the same row as the one at `ch`. */
function rowOf(cm: Editor, line: number, ch: number): Extent {
  const length = cm.doc.lengthOf(line);
  if (!cm.options.lineWrapping) return { from: 0, to: length };
  const { geometry } = cm.display;
  const { top, bottom } = geometry.charBox(new Pos(line, ch));
  /** Strides grow, so that little of a very long line has to be drawn. */
  function lastOnRow(way: number): number {
    const onRow = (at: number): boolean => {
      const box = at >= 0 && at < length && geometry.charBox(new Pos(line, at));
      return box && box.top + box.bottom > 2 * top && box.top + box.bottom < 2 * bottom;
    };
    let [last, stride] = [ch, 1];
    for (; onRow(last + way * stride); stride *= 2) last += way * stride;
    while ((stride >>= 1) > 0) if (onRow(last + way * stride)) last += way * stride;
    return last;
  }
  return { from: lastOnRow(-1), to: lastOnRow(1) + 1 };
}

/** The runs of a row, in the order in which a cursor meets them. */
function runsOf(cm: Editor, line: number, row: Extent, rightward: boolean): Run[] {
  const { view, doc } = cm;
  const runs = view
    .bidiSpans(view.state.doc.line(line - doc.first + 1))
    .map(({ from, to, dir }) => ({
      from: Math.max(from, row.from),
      to: Math.min(to, row.to),
      leftToRight: dir === Direction.LTR,
    }))
    .filter(({ from, to }) => from < to);
  return rightward === (view.textDirection === Direction.LTR) ? runs : runs.reverse();
}

/** Where a cursor enters `run`, keeping to the first character there. */
function entrance(line: number, run: Run, rightward: boolean): Position {
  return run.leftToRight === rightward ? new Pos(line, run.from, "after") : new Pos(line, run.to, "before");
}

/** Crosses one character of `run`, and keeps to that. Null at the far end of the run. */
function cross(text: string, { line, ch }: Position, run: Run, rightward: boolean): Position | null {
  const way = run.leftToRight === rightward ? 1 : -1;
  if (ch === (way > 0 ? run.to : run.from)) return null;
  do ch += way;
  while (ch > run.from && ch < run.to && continuesCluster(text, ch));
  return new Pos(line, ch, way > 0 ? "before" : "after");
}

/** Where a line starts or ends as it is shown. */
export function lineSide(cm: Editor, line: number, end: boolean): Position {
  const length = cm.doc.lengthOf(line);
  if (length === 0 || !hasMixedDirections(cm, line))
    return end ? new Pos(line, length, "before") : new Pos(line, 0, "after");
  const inward = end === (cm.doc.direction === "rtl");
  const [run] = runsOf(cm, line, rowOf(cm, line, end ? length - 1 : 0), inward);
  return entrance(line, run, inward);
}

/** The place one character to the left or right, or null if the line has none. */
export function visualStep(cm: Editor, pos: Position, rightward: boolean): Position | null {
  const { line } = pos;
  const text = cm.doc.getLine(line)!;
  if (text === "") return null;
  const char = Math.max(0, Math.min(pos.sticky === "before" ? pos.ch - 1 : pos.ch, text.length - 1));
  const row = rowOf(cm, line, char);
  const runs = runsOf(cm, line, row, rightward);
  const index = runs.findIndex(({ from, to }) => from <= char && char < to);
  const within = cross(text, pos, runs[index], rightward);
  if (within) return within;
  let next = runs.at(index + 1);
  if (!next) {
    const beyond = rightward === (cm.doc.direction === "ltr") ? row.to : row.from - 1;
    if (beyond < 0 || beyond >= text.length) return null;
    [next] = runsOf(cm, line, rowOf(cm, line, beyond), rightward);
  }
  return cross(text, entrance(line, next, rightward), next, rightward);
}
