import type { EditorView } from "@quoin/view";
import { insertCompletionText, pickedCompletion } from "../insert";
import type { Candidate } from "../ranking/ranking";
import { answersIn, sessionField } from "./session";

/** Inserts an option, unless its source's answer has been withdrawn. */
export function pick(view: EditorView, { completion, offer }: Candidate): boolean {
  const { state } = view;
  const answer = answersIn(state.field(sessionField).inquiries).find(({ source }) => source === offer.source);
  if (!answer) return false;
  const { from, to } = answer;
  const apply = completion.apply || completion.label;
  if (typeof apply === "function") apply(view, completion, from, to);
  else
    view.dispatch({
      ...insertCompletionText(state, apply, from, to),
      annotations: pickedCompletion.of(completion),
    });
  return true;
}
