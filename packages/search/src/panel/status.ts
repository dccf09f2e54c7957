import type { EditorState } from "@quoin/state";
import { getSearchQuery } from "../state";
import { searchMatchCount } from "../tally";

/** What the panel says of the matches; null while they are being counted. */
export function describeMatches(state: EditorState): string | null {
  if (!getSearchQuery(state).valid) return "";
  const count = searchMatchCount(state);
  if (!count) return null;
  const [current, total] = [count.current, count.total].map((number) => number.toLocaleString());
  if (count.current) return state.phrase("$1 of $2", current, total);
  if (count.total > 1) return state.phrase("$ matches", total);
  return state.phrase(count.total ? "1 match" : "no matches");
}

/** What the panel says of a faulty pattern; "" if there is none. */
export function describeFault(state: EditorState): string {
  const { error } = getSearchQuery(state);
  return error ? state.phrase("Invalid regular expression: $", state.phrase(error)) : "";
}
