import type { Text } from "@quoin/state";

/** A stretch of the document. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** `pos`, or the position after it if it is between the halves of a surrogate pair. */
export function wholeCharacter(doc: Text, pos: number): number {
  return pos > 0 && doc.sliceString(pos - 1, pos + 1).codePointAt(0)! > 0xffff ? pos + 1 : pos;
}

/** The first index below `length` for which `reached` holds, or `length`. It must hold for all later ones too. */
export function bisect(length: number, reached: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
