// Keeps equal lines level across editors, with spacers. `views` lists the spokes and then the hub.
import { BlockType, type EditorView } from "@quoin/view";
import type { Chunk } from "../chunk/chunk";
import { regionsOf, toHub, unchangedAt } from "./regions";
import { setSpacers, type Spacers, spacersIn } from "./spacers";

/** Heights that differ by less than this many pixels count as equal. */
const TOLERANCE = 0.5;

type Spokes = readonly (readonly Chunk[])[];

/** A line start in each editor, all of which belong at one height, with the heights that they are at. */
interface Level {
  positions: number[];
  tops: number[];
}

/** Where the line at `pos` is drawn, below any widgets before it; NaN if no drawn line starts there. */
export function lineTop(view: EditorView, pos: number): number {
  if (pos > view.state.doc.length) return NaN;
  const block = view.lineBlockAt(pos);
  if (block.from !== pos) return NaN;
  const line = Array.isArray(block.type)
    ? block.type.find(({ type }) => type !== BlockType.WidgetBefore)
    : block;
  return ((line ?? block).top + view.documentPadding.top) / view.scaleY;
}

/**
 * The levels between two positions of the hub: the ends of changes, and the unchanged lines that are on screen or
 * have a spacer already, since equal text wraps differently in editors of different widths.
 */
function levelsIn(views: readonly EditorView[], spokes: Spokes, from: number, to: number): Level[] {
  const hub = views.at(-1)!;
  const lines = new Set([0, ...hub.viewportLineBlocks.map((block) => block.from)]);
  if (to === Infinity)
    views.forEach((view, index) => {
      for (const pos of spacersIn(view, 0, Infinity).keys())
        lines.add(view === hub ? pos : toHub(spokes[index], pos));
    });
  const unchanged = [...lines]
    .filter((pos) => pos >= from && pos <= to)
    .map((pos) => unchangedAt(spokes, pos));
  // The sort is stable, so an empty region's start stays before its end.
  return [
    ...regionsOf(spokes, from, to).flatMap((region) => [region.from, region.to]),
    ...unchanged.filter((each) => each !== null),
  ]
    .sort((first, second) => first.at(-1)! - second.at(-1)!)
    .map((positions) => ({ positions, tops: positions.map((pos, index) => lineTop(views[index], pos)) }))
    .filter(({ tops }) => !tops.some(Number.isNaN));
}

/** Tells for rising positions how much of the height above them is `spacers`. */
function runningTotal(spacers: Spacers): (pos: number) => number {
  const entries = [...spacers];
  let index = 0;
  let total = 0;
  return (pos) => {
    while (index < entries.length && entries[index][0] <= pos) total += entries[index++][1];
    return total;
  };
}

function sameSpacers(first: Spacers, second: Spacers): boolean {
  return (
    first.size === second.size &&
    [...first].every(([pos, height]) => Math.abs(height - (second.get(pos) ?? Infinity)) < TOLERANCE)
  );
}

/** Replaces the spacers in one range of each editor with those that `levels` need. */
function respace(
  views: readonly EditorView[],
  levels: readonly Level[],
  ranges: readonly { from: number; to: number }[],
): void {
  const old = views.map((view, index) => spacersIn(view, ranges[index].from, ranges[index].to));
  const oldAbove = old.map(runningTotal);
  const wanted = views.map((): Spacers => new Map());
  const added = views.map(() => 0);
  for (const { positions, tops } of levels) {
    const heights = tops.map((top, index) => top - oldAbove[index](positions[index]) + added[index]);
    const lowest = Math.max(...heights);
    heights.forEach((height, index) => {
      if (lowest - height < TOLERANCE) return;
      wanted[index].set(positions[index], (wanted[index].get(positions[index]) ?? 0) + lowest - height);
      added[index] += lowest - height;
    });
  }
  views.forEach((view, index) => {
    if (!sameSpacers(old[index], wanted[index]))
      view.dispatch({ effects: setSpacers.of({ ...ranges[index], spacers: wanted[index] }) });
  });
}

/**
 * Brings the editors level. Unless `everywhere` is set, and as long as they are level where the viewport starts, only
 * the viewport is looked at, so typing costs the same however many chunks there are.
 */
export function align(views: readonly EditorView[], spokes: Spokes, everywhere: boolean): void {
  const { viewport, state } = views.at(-1)!;
  const { from, to } = viewport;
  const levels = everywhere || to - from === state.doc.length ? [] : levelsIn(views, spokes, from, to);
  // Spacers above the first level stay, so the stretch can only start at one that no later level shares a line with.
  const start =
    from === 0
      ? -1
      : levels.findIndex(({ positions }, at) =>
          positions.every((pos, index) => pos < levels[at + 1]?.positions[index]),
        );
  const tops = levels[start]?.tops ?? [];
  const isLevel = from === 0 || (start >= 0 && Math.max(...tops) - Math.min(...tops) < 2 * TOLERANCE);
  if (levels.length > 0 && isLevel) {
    const ranges = levels
      .at(-1)!
      .positions.map((end, index) => ({ from: (levels[start]?.positions[index] ?? -1) + 1, to: end }));
    respace(views, levels.slice(start + 1), ranges);
  } else
    respace(
      views,
      levelsIn(views, spokes, 0, Infinity),
      views.map(({ state }) => ({ from: 0, to: state.doc.length })),
    );
}
