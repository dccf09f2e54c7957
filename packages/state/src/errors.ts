/** A short rendering of any value, for an error message. */
export function describe(value: unknown): string {
  let text: string;
  try {
    text = typeof value === "object" || typeof value === "string" ? JSON.stringify(value) : String(value);
  } catch {
    text = Object.prototype.toString.call(value);
  }
  return text.length > 60 ? text.slice(0, 59) + "…" : text;
}

/** Why a value of another copy of this package is refused, and what to do about it. */
export const secondCopyAdvice =
  "comes from a second copy of @quoin/state, or from @codemirror/state, and multiple instances cannot share " +
  "values. Keep one copy (`npm ls @quoin/state` lists them, `npm dedupe` merges them), and alias the " +
  "@codemirror/* packages to their @quoin/* namesakes in your bundler or package manager.";

/** The error for `subject` ("This selection"), which has the shape of one of our classes but not the class. */
export function secondCopyError(subject: string): Error {
  return new Error(`${subject} ${secondCopyAdvice}`);
}

/** Whether `value` is an object with a member called `name`. */
export function hasMember(value: unknown, name: string): boolean {
  return typeof value === "object" && value !== null && name in value;
}

/** The error for stored data of type `type` whose `field` holds `found`. */
export function jsonError(type: string, field: string, expected: string, found: unknown): RangeError {
  // The opening words are CodeMirror's, which applications may look for.
  const link = type.startsWith("Change") ? "of" : "for";
  return new RangeError(
    `Invalid JSON representation ${link} ${type}: ${field} should be ${expected}, but is ${describe(found)}`,
  );
}

/** Whether `value` can be a position or a length. */
export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}
