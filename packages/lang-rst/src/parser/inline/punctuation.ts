// Which characters may stand next to inline markup.
import { isWhitespace } from "../characters";

const BEFORE = /[\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}]/u;
const AFTER = /[\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}‚„]/u;

/** Whether a start-string may follow the code point `code`. */
export function mayPrecede(code: number): boolean {
  if (isWhitespace(code)) return true;
  const character = String.fromCodePoint(code);
  return code < 128 ? "-:/'\"<([{".includes(character) : BEFORE.test(character);
}

/** Whether the code point `code` may follow an end-string. */
export function mayFollow(code: number): boolean {
  if (isWhitespace(code)) return true;
  const character = String.fromCodePoint(code);
  return code < 128 ? "-.,:;!?\\/'\")]}>".includes(character) : AFTER.test(character);
}

/** Brackets and quotation marks whose closing character does not come right after the opening one in Unicode. */
const PAIRS = `"" '' <> [] {} ［］ ｛｝ 〝〟 «» »« »» ‹› ›‹ ›› ‘’ ’‘ ’’ ‘‚ ‚‘ ‚’ ‚‛ ‛‚ “” ”“ ”” “„ „“ „” „‟ ‟„
  ⸃⸂ ⸅⸄ ⸊⸉ ⸍⸌ ⸝⸜ ⸡⸠`.split(/\s+/);

/** Whether the two code points are an opening bracket or quotation mark and one that closes it. */
export function isPair(open: number, close: number): boolean {
  const pair = String.fromCodePoint(open, close);
  return PAIRS.includes(pair) || (close === open + 1 && /^(?:\p{Ps}\p{Pe}|\p{Pi}\p{Pf})$/u.test(pair));
}
