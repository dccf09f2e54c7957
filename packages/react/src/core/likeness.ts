// An extension that is written inline is made anew by each render. This tells that from a real change.
import { Language } from "@quoin/language";
import { Compartment, Facet, StateField } from "@quoin/state";
import { StyleModule } from "style-mod";

export enum Likeness {
  Different,
  /** They differ only in functions and objects that cannot be looked into, as two runs of the same code do. */
  Alike,
  /** Either can stand for the other. */
  Same,
}

/** Options can be any data, cycles included. */
const MAX_OBJECTS = 5000;

/** style-mod's classes are numbered, so equal themes differ in them. */
const GENERATED = /\u037c[0-9a-z]+/g;

const withoutNumbers = (text: string): string => text.replace(GENERATED, "\u037c");

/** The parts to compare, or null if only the identity of `value` counts. */
function partsOf(value: any): Record<string, unknown> | null {
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return value;
  if (value instanceof StyleModule) return { rules: withoutNumbers(value.getRules()) };
  // Facet inputs, precedences and compartments' places are their own extension, and numbered.
  return value.extension === value && !(value instanceof StateField) ? { ...value, id: 0 } : null;
}

/** How alike two extensions are. */
export function likeness(first: unknown, second: unknown): Likeness {
  let budget = MAX_OBJECTS;

  function compare(a: any, b: any, depth: number): Likeness {
    if (Object.is(a, b)) return Likeness.Same;
    if (typeof a !== typeof b || !a || !b) return Likeness.Different;
    if (typeof a === "function") return Likeness.Alike;
    // A theme's class, whose rules stand beside it.
    if (typeof a === "string" && /^\u037c\w+$/.test(a) && /^\u037c\w+$/.test(b)) return Likeness.Same;
    if (typeof a !== "object" || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
      return Likeness.Different;
    if (a instanceof Facet || a instanceof Compartment) return Likeness.Different;
    if (a instanceof Language) return a.name === b.name ? Likeness.Alike : Likeness.Different;
    if (a instanceof RegExp) return String(a) === String(b) ? Likeness.Same : Likeness.Different;
    if ("language" in a && a.language instanceof Language && "extension" in a)
      return compare(a.extension, b.extension, depth + 1);
    const [ours, theirs] = [partsOf(a), partsOf(b)];
    if (!ours || !theirs || depth > 30 || budget-- <= 0) return Likeness.Alike;
    const keys = Object.keys(ours);
    if (keys.length !== Object.keys(theirs).length) return Likeness.Different;
    let least = Likeness.Same;
    for (const key of keys) {
      least =
        key in theirs ? Math.min(least, compare(ours[key], theirs[key], depth + 1)) : Likeness.Different;
      if (least === Likeness.Different) break;
    }
    return least;
  }

  return compare(first, second, 0);
}

/** `next`, with the items of `previous` wherever they are the same. An inline theme is then mounted only once. */
export function reuse<T>(previous: unknown, next: T): T {
  if (likeness(previous, next) === Likeness.Same) return previous as T;
  // The parts of a theme belong together, and it is their rules that tell two themes apart.
  if (!Array.isArray(previous) || !Array.isArray(next) || next.some(isStyle)) return next;
  return next.map((item, index) => reuse(previous[index], item)) as T;
}

function isStyle(item: any): boolean {
  return item?.value instanceof StyleModule;
}
