// Which bars of a grid table's line part its cells, when typing has pushed them out of their columns.

/** What a cell costs whose width differs from its columns', and a bar that is taken for text. */
const RESIZED = 2;
const BAR_AS_TEXT = 3;
/** What it costs to run a cell across a boundary that the borders above and below both have. */
const SPANNED = 3;

/** A bar with no space on either side is more likely text, and one with a space on both sides a boundary. */
function separation(picture: string, column: number): number {
  if (picture[column] === "+") return 2;
  return Number(/[ |]/.test(picture[column - 1] ?? " ")) + Number(/[ |]/.test(picture[column + 1] ?? " "));
}

function findBars(picture: string): number[] {
  const bars = [];
  for (const { index, 0: rule } of picture.matchAll(/\||\+(?:[-=]+\+)+/g)) {
    for (let offset = 0; offset < rule.length; offset++)
      if ("|+".includes(rule[offset])) bars.push(index + offset);
  }
  // A line that is still being typed may lack its last bar.
  if (bars.at(-1) !== picture.length - 1 || bars.length === 1) bars.push(picture.length);
  return bars;
}

/**
 * The likeliest reading of a line: pairs of a boundary's index in `boundaries` and the column of its bar.
 * `expected` says for each boundary how many of the nearest borders, above and below, have it.
 */
export function matchBars(
  picture: string,
  boundaries: readonly number[],
  expected: readonly number[],
): [number, number][] | null {
  const bars = findBars(picture);
  if (bars[0] !== 0) return null;
  const asText = bars.map((column) => (separation(picture, column) === 2 ? BAR_AS_TEXT : 0));
  const asBoundary = bars.map((column) => (separation(picture, column) === 2 ? 0 : 0.5));
  const spanned = expected.map((count) => (count === 2 ? SPANNED : 0));

  /** The cheapest way to end a cell with each bar at each boundary. */
  const best = bars.map(() => boundaries.map(() => ({ cost: Infinity, bar: 0, boundary: 0 })));
  best[0][0].cost = 0;
  for (let bar = 1; bar < bars.length; bar++) {
    for (let boundary = 1; boundary < boundaries.length; boundary++) {
      let passedBars = asBoundary[bar] + (expected[boundary] === 0 ? 1 : 0);
      for (let fromBar = bar - 1; fromBar >= 0; passedBars += asText[fromBar--]) {
        let passed = passedBars;
        for (
          let from = boundary - 1;
          from >= 0 && passed < best[bar][boundary].cost;
          passed += spanned[from--]
        ) {
          const growth = Math.abs(bars[bar] - bars[fromBar] - (boundaries[boundary] - boundaries[from]));
          const cost = best[fromBar][from].cost + passed + (growth > 0 ? RESIZED + growth / 1000 : 0);
          if (cost < best[bar][boundary].cost) best[bar][boundary] = { cost, bar: fromBar, boundary: from };
        }
      }
    }
  }
  const pairs: [number, number][] = [];
  let step = { bar: bars.length - 1, boundary: boundaries.length - 1 };
  for (; step.bar > 0; step = best[step.bar][step.boundary]) pairs.push([step.boundary, bars[step.bar]]);
  pairs.push([0, 0]);
  return pairs.reverse();
}
