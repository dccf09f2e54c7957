import { Drawing, spanWidth, type Span } from "@quoin/prose";
import type { Text } from "@quoin/state";
import { columnWidth } from "../../parser/characters";
import { isGridBorder, layOutGridRow } from "../../parser/table/grid";
import { matchBars } from "./match-bars";
import { type Cell, cellsByLine, emptyCells, positionOf, readCell, type TableLine, widthsFor } from "./model";

/** A bar and the space on each side of it. */
const GAP = 3;
/** Matching bars takes time that grows quickly with their number. */
const MOST_COLUMNS = 64;

/** A border that crosses the whole table. */
interface Border {
  readonly fill: string;
  /** The boundaries at which it has a `+`. */
  readonly joints: ReadonlySet<number>;
}

export interface Grid {
  readonly cells: readonly Cell[];
  readonly widths: readonly number[];
  /** By the index of their line. */
  readonly borders: ReadonlyMap<number, Border>;
  readonly height: number;
}

function jointsOf(picture: string): number[] {
  return [...picture.matchAll(/\+/g)].map(({ index }) => index);
}

/** The columns at which cells meet: those that the borders of the usual width show, also between rows of a span. */
function findBoundaries(pictures: readonly string[]): number[] {
  const borders = pictures.filter(isGridBorder);
  const tally = (border: string) => borders.filter(({ length }) => length === border.length).length;
  const isUneven = borders.some(({ length }) => length !== borders[0].length);
  const { length } = !isUneven
    ? borders[0]
    : borders.reduce((best, border) => {
        const more = jointsOf(border).length - jointsOf(best).length;
        return more > 0 || (more === 0 && border.length !== best.length && tally(border) > tally(best))
          ? border
          : best;
      });
  const columns = new Set<number>();
  for (const picture of pictures.filter((line) => line.length === length)) {
    for (const { index, 0: rule } of picture.matchAll(/(?<=^|[ |])\+(?:[-=]+\+)+(?=$|[ |])/g)) {
      if (isGridBorder(picture) || columns.has(index) || columns.has(index + rule.length - 1)) {
        for (const joint of jointsOf(rule)) columns.add(index + joint);
      }
    }
  }
  return [...columns].sort((a, b) => a - b);
}

/** Joins the stretches between the bars of each line into cells; null if they do not stack up. */
function guessCells(
  doc: Text,
  lines: readonly TableLine[],
  top: number,
  match: (line: TableLine) => [number, number][] | null,
): Cell[] | null {
  const cells: { top: number; left: number; right: number; spans: Span[] }[] = [];
  let open: typeof cells = [];
  for (const [index, line] of lines.entries()) {
    const pairs = match(line);
    if (!pairs) return null;
    const continued: typeof cells = [];
    for (let next = 1; next < pairs.length; next++) {
      const [[left, start], [right, end]] = [pairs[next - 1], pairs[next]];
      if (/^\+[-=]+\+$/.test(line.columns.picture.slice(start, end + 1))) continue;
      let cell = open.find((above) => above.left < right && above.right > left);
      if (cell && (cell.left !== left || cell.right !== right)) return null;
      if (!cell) cells.push((cell = { top: top + index, left, right, spans: [] }));
      cell.spans.push({ from: positionOf(line, start + 1), to: positionOf(line, end) });
      continued.push(cell);
    }
    open = continued;
  }
  return cells.map(({ spans, ...place }) => ({ ...place, lines: readCell(doc, spans) }));
}

/** Reads a grid table. Rows that fit their borders are read exactly as the parser reads them. */
export function readGrid(doc: Text, lines: readonly TableLine[]): Grid | null {
  const pictures = lines.map(({ columns }) => columns.picture);
  const rules = pictures.flatMap((picture, index) => (isGridBorder(picture) ? index : []));
  const ends = rules.at(-1) === lines.length - 1 ? rules.slice(1) : [...rules.slice(1), lines.length];
  const layouts = ends.map((end, band) =>
    layOutGridRow(
      pictures[rules[band]],
      lines.slice(rules[band] + 1, end).map(({ columns }) => columns),
      pictures[end] ?? null,
    ),
  );
  const known = findBoundaries(pictures);
  const isExact = (band: number) => layouts[band].sound && pictures[rules[band]].length === known.at(-1)! + 1;
  const inner = layouts.flatMap(({ cells }, band) => (isExact(band) ? cells.map(({ right }) => right) : []));
  const boundaries = [...new Set([...known, ...inner])].sort((a, b) => a - b);
  if (ends.length === 0 || (boundaries.length > MOST_COLUMNS && !layouts.every((_, band) => isExact(band))))
    return null;

  const borders = new Map<number, Border>();
  for (const index of rules) {
    const picture = pictures[index];
    const joints =
      picture.length === boundaries.at(-1)! + 1
        ? jointsOf(picture).map((column) => boundaries.indexOf(column))
        : matchBars(
            picture,
            boundaries,
            boundaries.map(() => 2),
          )!.map(([boundary]) => boundary);
    borders.set(index, { fill: picture[1], joints: new Set(joints) });
  }
  if (!borders.has(ends.at(-1)!)) borders.set(lines.length, { ...borders.get(rules.at(-1)!)!, fill: "-" });

  const cells: Cell[] = [];
  for (const [band, end] of ends.entries()) {
    const top = rules[band] + 1;
    const expected = boundaries.map(
      (_, index) => [top - 1, end].filter((rule) => borders.get(rule)!.joints.has(index)).length,
    );
    const found = isExact(band)
      ? layouts[band].cells.map(({ left, right, lines: spans }) => ({
          top: top + (spans[0]?.line ?? 0),
          left: boundaries.indexOf(left - 1),
          right: boundaries.indexOf(right),
          lines: readCell(doc, spans),
        }))
      : guessCells(doc, lines.slice(top, end), top, ({ columns }) =>
          matchBars(columns.picture, boundaries, expected),
        );
    if (!found || found.some((cell) => cell.lines.length === 0)) return null;
    cells.push(...found);
  }
  const widths = boundaries.slice(1).map((column, index) => column - boundaries[index] - GAP);
  return cells.length > 0 ? { cells, widths, borders, height: ends.at(-1)! + 1 } : null;
}

/** The grid with a row of empty cells at the bottom. */
export function addGridRow({ cells, widths, borders, height }: Grid): Grid {
  const joints = new Set([0, ...widths.map((_, index) => index + 1)]);
  return {
    cells: [...cells, ...emptyCells(height, widths.length)],
    widths,
    borders: new Map([...borders, [height + 1, { fill: "-", joints }]]),
    height: height + 2,
  };
}

export function drawGrid({ cells, borders, height, ...grid }: Grid, shrink: boolean): Drawing {
  const widths = widthsFor(
    cells,
    grid.widths.map((width) => (shrink ? 1 : Math.max(1, width))),
    GAP,
  );
  const corners = Array.from({ length: height }, (_, line) => new Set(borders.get(line)?.joints));
  for (const { top, left, right, lines } of cells) {
    for (const line of [top - 1, top + lines.length]) corners[line].add(left).add(right);
  }
  const drawing = new Drawing();
  cellsByLine(cells, height).forEach((indexes, line) => {
    const fill = borders.get(line)?.fill ?? "-";
    drawing.startLine();
    for (let column = 0, next = 0; ;) {
      const cell = cells[indexes[next]]?.left === column ? cells[indexes[next]] : null;
      const isInRule =
        !cell && column > 0 && column < widths.length && cells[indexes[next - 1]]?.right !== column;
      drawing.write(corners[line].has(column) ? "+" : isInRule ? fill : "|");
      if (column === widths.length) break;
      if (cell) {
        const { text } = cell.lines[line - cell.top];
        drawing.writeCell(
          indexes[next++],
          text,
          1,
          spanWidth(widths, column, cell.right, GAP) - columnWidth(text) + 1,
        );
        column = cell.right;
      } else drawing.write(fill.repeat(widths[column++] + 2));
    }
  });
  return drawing;
}
