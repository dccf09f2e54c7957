import { type Completion, insertCompletionText, pickedCompletion } from "@quoin/autocomplete";
import type { Place } from "./place";

/** Gives the `apply` of the option that inserts `text`. */
export type Ending = (text: string) => Completion["apply"];

/**
 * Ends completed markup with `closer`. `rest` matches what there is of that markup after the cursor, which is
 * replaced; its group, if it matched, is a closer to keep.
 */
export function ending(place: Place, closer: string, rest: RegExp): Ending {
  const match = rest.exec(place.after);
  if (!match) return (text) => text + closer;
  return (text) => (view, completion, from, to) =>
    view.dispatch({
      ...insertCompletionText(view.state, text + (match[1] ?? closer), from, to + match[0].length),
      annotations: pickedCompletion.of(completion),
    });
}
