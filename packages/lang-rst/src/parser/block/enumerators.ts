/** `1` for numbers, `a` or `A` for letters, `i` or `I` for Roman numerals, `#` for automatic numbering. */
export type Sequence = "1" | "a" | "A" | "i" | "I" | "#";

/** The marker of an item in an enumerated list, such as `(b)`. */
export interface Enumerator {
  readonly prefix: string;
  readonly suffix: string;
  readonly sequence: Sequence;
  /** Counts from 1. It is NaN for letters that are no Roman numeral. */
  readonly ordinal: number;
  readonly length: number;
}

const ENUMERATOR = /^(\(?)(\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)([.)])(?![^ \t])/;
const ROMAN_DIGITS = "M CM D CD C XC L XL X IX V IV I".split(" ");
const ROMAN_VALUES = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];

function toRoman(value: number): string | null {
  if (value < 1 || value > 4999) return null;
  let numeral = "";
  ROMAN_VALUES.forEach((worth, index) => {
    for (; value >= worth; value -= worth) numeral += ROMAN_DIGITS[index];
  });
  return numeral;
}

function fromRoman(numeral: string): number {
  let value = 0;
  let pos = 0;
  ROMAN_DIGITS.forEach((digit, index) => {
    for (; numeral.startsWith(digit, pos); pos += digit.length) value += ROMAN_VALUES[index];
  });
  return toRoman(value) === numeral ? value : NaN;
}

function sequenceOf(label: string, expected: string | undefined): Sequence {
  if (label === "#") return "#";
  if (label[0] <= "9") return "1";
  const [letters, numerals] = label[0] >= "a" ? (["a", "i"] as const) : (["A", "I"] as const);
  if (label.length > 1 || (expected === numerals && /[ivxlcdm]/i.test(label))) return numerals;
  return label === numerals && expected !== letters ? numerals : letters;
}

/** The enumerator that starts `line`. A letter that is also a numeral is read in the `expected` sequence. */
export function readEnumerator(line: string, expected?: string): Enumerator | null {
  const match = ENUMERATOR.exec(line);
  if (!match || (match[1] && match[3] !== ")")) return null;
  const [{ length }, prefix, label, suffix] = match;
  const sequence = sequenceOf(label, expected);
  let ordinal = 1;
  if (sequence === "1") ordinal = Number(label);
  else if (sequence === "a" || sequence === "A") ordinal = parseInt(label, 36) - 9;
  else if (sequence !== "#") ordinal = fromRoman(label.toUpperCase());
  return { prefix, suffix, sequence, ordinal, length };
}

/** The label of an item, without prefix and suffix; null if the sequence does not reach that far. */
export function enumeratorLabel(sequence: Sequence, ordinal: number): string | null {
  if (sequence === "#") return "#";
  if (sequence === "1") return String(ordinal);
  if (sequence === "I") return toRoman(ordinal);
  if (sequence === "i") return toRoman(ordinal)?.toLowerCase() ?? null;
  return ordinal > 26 ? null : String.fromCharCode(sequence.charCodeAt(0) + ordinal - 1);
}
