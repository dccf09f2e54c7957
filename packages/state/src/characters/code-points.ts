/** The code point that starts at `pos`. A lone surrogate is its own code point. */
export function codePointAt(str: string, pos: number): number {
  return str.codePointAt(pos) ?? NaN;
}

/** The string of one code point. */
export function fromCodePoint(code: number): string {
  return code > 0xffff ? String.fromCodePoint(code) : String.fromCharCode(code);
}

/** How many UTF-16 units a code point takes. */
export function codePointSize(code: number): 1 | 2 {
  return code < 0x10000 ? 1 : 2;
}
