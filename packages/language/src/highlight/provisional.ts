import type { Tree } from "@lezer/common";
import type { Text } from "@quoin/state";
import type { ParseContext } from "../parse/parse-context";
import { activeLanguage } from "../parse/syntax-field";
import type { Span } from "../spans";

/** A restart point further back than this lies in a huge block, and is not used. */
const LONGEST_RUN_UP = 20_000;
/** Text after the span that is parsed too, so that constructs which cross its end are recognised. */
const RUN_OUT = 1000;

/** A guess at the syntax of `from`–`to`, made without what precedes it. Positions in `tree` count from `from`. */
export interface ProvisionalTree extends Span {
  readonly tree: Tree;
}

/** Parses `span` from the language's restart point; null if it names none, or time runs out. */
export function parseProvisionally(
  context: ParseContext,
  span: Span,
  timeout: number,
): ProvisionalTree | null {
  const { state } = context;
  const data = state.facet(state.facet(activeLanguage)!.data);
  const restartPoint: ((doc: Text, pos: number) => number) | undefined = data.find(
    (entry) => "restartPoint" in entry,
  )?.restartPoint;
  if (!restartPoint) return null;
  const point = restartPoint(state.doc, span.from);
  const usable = point >= Math.max(0, span.from - LONGEST_RUN_UP) && point <= span.from;
  const range = { from: usable ? point : span.from, to: Math.min(state.doc.length, span.to + RUN_OUT) };
  const tree = context.parseApart(range, timeout);
  return tree && { ...range, tree };
}
