import { LESS_THAN, matchEnd } from "../characters";
import type { InlineParser } from "../config";
import { Element } from "../element";
import { scanTag } from "../html-syntax";
import { Type } from "../node-types";
import type { InlineContext } from "./context";

const URI = /<[a-z][a-z\d+.-]{1,31}:[!-;=?-~\x80-\uffff]*>/iy;
const EMAIL = /<[\w.!#$%&'*+/=?^`{|}~-]+@(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.(?!>)|(?=>)))+>/iy;
const OPEN_VALUE = /\s*=\s*["']/y;
const DECLARATION = /<![a-z]/iy;

/** The type and the end index of the raw HTML at `index`. The end is negative if there is none. */
function scanHTML(cx: InlineContext, index: number): [Type, number] {
  const { text } = cx;
  // Searching from the opening dashes lets `<!-->` and `<!--->` be whole comments.
  if (text.startsWith("<!--", index)) return [Type.Comment, cx.findEnd("-->", index + 2)];
  if (text.startsWith("<?", index)) return [Type.ProcessingInstruction, cx.findEnd("?>", index + 2)];
  if (text.startsWith("<![CDATA[", index)) return [Type.HTMLTag, cx.findEnd("]]>", index)];
  return [
    Type.HTMLTag,
    matchEnd(DECLARATION, text, index) >= 0 ? cx.findEnd(">", index) : scanTag(text, index),
  ];
}

/** Everything in angle brackets: autolinks and raw HTML. */
export const htmlTag: InlineParser = {
  name: "HTMLTag",
  triggers: "<",
  parse(cx, next, pos) {
    if (next !== LESS_THAN) return -1;
    const { text, offset } = cx;
    const index = pos - offset;
    const linkEnd = Math.max(matchEnd(URI, text, index), matchEnd(EMAIL, text, index));
    if (linkEnd >= 0) {
      const to = offset + linkEnd;
      return cx.append(
        new Element(Type.Autolink, pos, to, [
          new Element(Type.LinkMark, pos, pos + 1),
          new Element(Type.URL, pos + 1, to - 1),
          new Element(Type.LinkMark, to - 1, to),
        ]),
      );
    }
    const [type, end] = scanHTML(cx, index);
    if (end >= 0) return cx.append(new Element(type, pos, offset + end));
    // Only a quoted value can hold a `<`, so without one that is unclosed, no pattern has got past the next.
    const scanned = Math.max(index + 1, ~end);
    const following = matchEnd(OPEN_VALUE, text, scanned) < 0 ? text.indexOf("<", scanned) : -1;
    return cx.sawUpTo(following < 0 ? text.length : following);
  },
};
