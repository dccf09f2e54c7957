// The Unicode bidirectional algorithm (UAX #9) for one line, with isolates given by decorations instead of by
// control characters.
import { BidiSpan, Direction } from "./bidi-span";

/** A range of the line that is ordered on its own, and is one neutral unit to the text round it. */
export interface Isolate {
  readonly from: number;
  readonly to: number;
  /** Null: that of its first strong character. */
  readonly direction: Direction | null;
}

type CharClass = "L" | "R" | "AL" | "EN" | "AN" | "ES" | "ET" | "CS" | "NSM" | "S" | "WS" | "ON";

/** One character, or one isolate with the spans inside it yet to be found. */
interface Unit {
  readonly from: number;
  readonly to: number;
  readonly original: CharClass;
  readonly isolate?: Isolate;
  type: CharClass;
  level: number;
}

const MAY_BE_RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

/** The first pattern that matches gives a character's class. */
const CLASSES: readonly [RegExp, CharClass][] = [
  [/[\p{Mn}\p{Me}\u200b-\u200d\u00ad\ufeff]/u, "NSM"],
  [/[0-9²³¹\u06f0-\u06f9\u2070\u2074-\u2079\u2080-\u2089\uff10-\uff19]/, "EN"],
  [/[\u0600-\u0605\u0660-\u0669\u066b\u066c\u06dd]/, "AN"],
  [/[+\-\u2212]/, "ES"],
  [/[#%°±‰\u066a\p{Sc}]/u, "ET"],
  [/[,./:\u00a0\u060c\u202f]/, "CS"],
  [/[\u0600-\u07bf\u0860-\u08ff\ufb50-\ufdff\ufe70-\ufefc\u{1ec70}-\u{1eeff}]/u, "AL"],
  [/[\u0590-\u085f\u200f\ufb1d-\ufb4f\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u, "R"],
  [/[\p{L}\p{Mc}\p{Nd}\p{Nl}\p{Co}\u200e]/u, "L"],
  [/\t/, "S"],
  [/\s/, "WS"],
];

const BRACKETS = "()[]{}（）［］｛｝⟨⟩「」『』【】";

function classOf(char: string): CharClass {
  return CLASSES.find(([pattern]) => pattern.test(char))?.[1] ?? "ON";
}

export function hasRightToLeft(text: string): boolean {
  return MAY_BE_RIGHT_TO_LEFT.test(text);
}

function firstStrongDirection(text: string): Direction {
  for (const char of text) {
    const type = classOf(char);
    if (type === "L" || type === "R" || type === "AL") return type === "L" ? Direction.LTR : Direction.RTL;
  }
  return Direction.LTR;
}

function unitsOf(text: string, from: number, to: number, isolates: readonly Isolate[]): Unit[] {
  const units: Unit[] = [];
  for (let pos = from, next = 0; pos < to; pos = units[units.length - 1].to) {
    while (isolates[next]?.from < pos) next++;
    const isolate = isolates[next]?.from === pos ? isolates[next] : undefined;
    const char = String.fromCodePoint(text.codePointAt(pos)!);
    const type = isolate ? "ON" : classOf(char);
    units.push({
      from: pos,
      to: Math.min(to, isolate?.to ?? pos + char.length),
      original: type,
      type,
      level: 0,
      isolate,
    });
  }
  return units;
}

/** Calls `visit` for each longest run of units that pass `test`. */
function eachRun(
  units: readonly Unit[],
  test: (unit: Unit) => boolean,
  visit: (start: number, end: number) => void,
): void {
  for (let start = 0, end = 0; start < units.length; start = ++end) {
    while (end < units.length && test(units[end])) end++;
    if (end > start) visit(start, end);
  }
}

function retype(units: readonly Unit[], start: number, end: number, type: CharClass): void {
  for (let index = start; index < end; index++) units[index].type = type;
}

/** Rules W1 to W7. They leave only L, R, EN, AN and ON. */
function resolveWeak(units: readonly Unit[], base: "L" | "R"): void {
  let strong: CharClass = base;
  units.forEach((unit, index) => {
    if (unit.type === "NSM") unit.type = units[index - 1]?.type ?? base;
    if (unit.original === "L" || unit.original === "R" || unit.original === "AL") strong = unit.original;
    if (unit.type === "EN" && strong === "AL") unit.type = "AN";
    if (unit.type === "AL") unit.type = "R";
  });
  units.forEach((unit, index) => {
    const before = units[index - 1]?.type;
    const joins =
      before === "EN" ? unit.type === "ES" || unit.type === "CS" : before === "AN" && unit.type === "CS";
    if (joins && units[index + 1]?.type === before) unit.type = before;
  });
  eachRun(
    units,
    ({ type }) => type === "ET",
    (start, end) => {
      if (units[start - 1]?.type === "EN" || units[end]?.type === "EN") retype(units, start, end, "EN");
    },
  );
  strong = base;
  for (const unit of units) {
    if (unit.type === "L" || unit.type === "R") strong = unit.type;
    else if (unit.type === "EN") unit.type = strong === "L" ? "L" : "EN";
    else if (unit.type !== "AN") unit.type = "ON";
  }
}

/** To the neutrals beside it, a number counts as right-to-left text. */
function pull({ type }: Unit): "L" | "R" | null {
  return type === "ON" ? null : type === "L" ? "L" : "R";
}

/** Rule N0: a pair of brackets goes one way. */
function resolveBrackets(units: readonly Unit[], text: string, base: "L" | "R"): void {
  const pairs: [number, number][] = [];
  const open: { index: number; kind: number }[] = [];
  units.forEach((unit, index) => {
    const kind = unit.type === "ON" && !unit.isolate ? BRACKETS.indexOf(text[unit.from]) : -1;
    if (kind < 0) return;
    if (kind % 2 === 0) return void open.push({ index, kind });
    const depth = open.findLastIndex((bracket) => bracket.kind === kind - 1);
    if (depth >= 0) pairs.push([open.splice(depth)[0].index, index]);
  });
  for (const [start, end] of pairs.sort((a, b) => a[0] - b[0])) {
    const inside = units
      .slice(start + 1, end)
      .map(pull)
      .filter(Boolean);
    if (inside.length === 0) continue;
    const before = units.slice(0, start).findLast(pull);
    units[start].type = units[end].type = inside.includes(base) || !before ? base : pull(before)!;
  }
}

/** Rules N1, N2, I1, I2 and L1. */
function assignLevels(units: readonly Unit[], base: "L" | "R", level: number): void {
  eachRun(
    units,
    ({ type }) => type === "ON",
    (start, end) => {
      const [before, after] = [units[start - 1], units[end]].map((unit) => (unit ? pull(unit) : base));
      retype(units, start, end, before === after ? before! : base);
    },
  );
  let beforeTab = false;
  for (let index = units.length - 1; index >= 0; index--) {
    const unit = units[index];
    beforeTab = unit.original === "S" || (beforeTab && unit.original === "WS");
    const raise = unit.type === base || beforeTab ? 0 : base === "R" || unit.type === "R" ? 1 : 2;
    unit.level = level + raise;
  }
}

/** The spans of `from`–`to` at the base `level`, from left to right. */
function order(
  text: string,
  from: number,
  to: number,
  level: number,
  isolates: readonly Isolate[],
): BidiSpan[] {
  const base = level % 2 === 0 ? "L" : "R";
  const units = unitsOf(text, from, to, isolates);
  resolveWeak(units, base);
  resolveBrackets(units, text, base);
  assignLevels(units, base, level);

  const runs: Unit[] = [];
  for (const unit of units) {
    const last = runs.at(-1);
    if (last && last.level === unit.level && !last.isolate && !unit.isolate)
      runs[runs.length - 1] = { ...last, to: unit.to };
    else runs.push(unit);
  }
  // Rule L2, without the pairs of reversals below the base level, which cancel out.
  for (let floor = level + 2; floor >= (level | 1); floor--)
    eachRun(
      runs,
      (run) => run.level >= floor,
      (start, end) => runs.splice(start, end - start, ...runs.slice(start, end).reverse()),
    );

  return runs.flatMap(({ from, to, level, isolate }) => {
    if (!isolate) return new BidiSpan(from, to, level);
    const direction = isolate.direction ?? firstStrongDirection(text.slice(from, to));
    const nested = isolates.filter((other) => other !== isolate && other.from >= from && other.to <= to);
    return order(text, from, to, level % 2 === direction ? level : level + 1, nested);
  });
}

/**
 * The spans of a line in the order in which they are shown, starting from the side that `direction` starts on.
 * `isolates` are sorted by start, outer ones first, and none is empty.
 */
export function bidiOrder(text: string, direction: Direction, isolates: readonly Isolate[]): BidiSpan[] {
  if (text === "" || (direction === Direction.LTR && isolates.length === 0 && !hasRightToLeft(text)))
    return [new BidiSpan(0, text.length, direction)];
  const spans = order(text, 0, text.length, direction, isolates);
  return direction === Direction.RTL ? spans.reverse() : spans;
}
