import { randomStretch, times } from "./programs.js";

const classes = new Map();

/** A range value of `library`. Values of one `name` are equal. */
export function valueOf(library, name, properties) {
  if (!classes.has(library))
    classes.set(
      library,
      class extends library.RangeValue {
        eq(other) {
          return this.name === other.name;
        }
      },
    );
  return Object.assign(new (classes.get(library))(), { name }, properties);
}

// Sides in the style of decorations: marks, widgets, replacements and lines, and the defaults.
const kinds = [
  { startSide: 50, endSide: -60 },
  { startSide: 50, endSide: -60 },
  { startSide: -1, endSide: 1 },
  { startSide: -1, endSide: -60 },
  { startSide: 50, endSide: 1 },
  {},
  { point: true, startSide: 10, endSide: 10, empty: true },
  { point: true, startSide: -10, endSide: -10, empty: true },
  { point: true, startSide: -20, endSide: -20, empty: true, mapMode: 2 },
  { point: true, startSide: 30, endSide: 30, empty: true, mapMode: 3 },
  { point: true, startSide: 0, endSide: 0, empty: true, mapMode: 0 },
  { point: true, startSide: 49, endSide: -59 },
  { point: true, startSide: -2, endSide: 2 },
];

export function randomRanges(library, random, length, count, prefix = "") {
  return times(count, (index) => {
    const kind = random.pick(kinds);
    const width = kind.empty ? 0 : random.pick(kind.point ? [2, 5] : [2, 4, 8, length]);
    const [from, to] = randomStretch(random, length - 1, width);
    return valueOf(library, prefix + index, kind).range(from, kind.empty ? to : to + 1);
  });
}

function keyOf({ from, to, value }) {
  return [from, to, value.startSide, value.endSide].join();
}

/** Leaves out ranges that have the ends and sides of an earlier one, since CodeMirror's order of those varies. */
export function withoutTwins(ranges) {
  const seen = new Set();
  return ranges.filter((range) => !seen.has(keyOf(range)) && seen.add(keyOf(range)));
}

export function rangesOf(cursor) {
  const ranges = [];
  for (; cursor.value; cursor.next())
    ranges.push({ from: cursor.from, to: cursor.to, value: cursor.value, rank: cursor.rank });
  return ranges;
}

export function show(ranges) {
  return ranges.map((range) => `${range.value.name}@${keyOf(range)}${range.value.point ? "P" : ""}`);
}

export function names(values) {
  return values.map((value) => value.name).join();
}

export function spansOf({ RangeSet }, sets, from, to, minPointSize) {
  const calls = [];
  const iterator = {
    span: (start, end, active, open) => calls.push(`${start}-${end} [${names(active)}] ${open}`),
    point: (start, end, value, active, open, index) =>
      calls.push(`${start}-${end} ${value.name}#${index} [${names(active)}] ${open}`),
  };
  const open = RangeSet.spans(sets, from, to, iterator, minPointSize);
  return [...calls, open];
}

export function differencesOf({ RangeSet }, olds, news, change, minPointSize, bounds = true) {
  const calls = [];
  const comparator = {
    compareRange: (from, to, a, b) => calls.push(`${from}-${to} [${names(a)}] [${names(b)}]`),
    comparePoint: (from, to, a, b) => calls.push(`${from}-${to} ${a?.name} ${b?.name}`),
    boundChange: bounds ? (pos) => calls.push(`bound ${pos}`) : undefined,
  };
  RangeSet.compare(olds, news, change, comparator, minPointSize);
  return calls;
}
