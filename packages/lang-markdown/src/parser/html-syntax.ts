import { matchEnd } from "./characters";

const CLOSING_TAG = /<\/[a-z][a-z\d-]*[ \t\r\n]*>/iy;
const TAG_NAME = /<[a-z][a-z\d-]*/iy;
const ATTRIBUTE =
  /[ \t\r\n]+[a-z_:][\w.:-]*(?:[ \t\r\n]*=[ \t\r\n]*(?:[^ \t\r\n"'=<>`]+|'[^']*'|"[^"]*"))?/iy;
const TAG_END = /[ \t\r\n]*\/?>/y;

/** The end of the opening or closing tag at `from`. If there is none, `~index` of the end of any attributes. */
export function scanTag(text: string, from: number): number {
  let pos = matchEnd(TAG_NAME, text, from);
  if (pos < 0) return matchEnd(CLOSING_TAG, text, from);
  // One pattern for all the attributes would keep a backtracking point for each.
  for (let end: number; (end = matchEnd(ATTRIBUTE, text, pos)) >= 0;) pos = end;
  const end = matchEnd(TAG_END, text, pos);
  return end < 0 ? ~pos : end;
}
