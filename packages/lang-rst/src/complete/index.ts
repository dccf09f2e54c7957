import type { CompletionResult, CompletionSource } from "@quoin/autocomplete";
import { builtInLanguages, type CodeLanguages } from "../code-languages";
import { runTask, type Task } from "../survey/task";
import { completeDirective, completeLanguage, completeOption } from "./blocks";
import {
  completeNote,
  completeReference,
  completeRole,
  completeRoleTarget,
  completeSubstitution,
} from "./inline";
import { type Place, placeOf } from "./place";

function* completeInline(place: Place): Task<CompletionResult | null> {
  for (const complete of [
    completeRoleTarget,
    completeRole,
    completeNote,
    completeSubstitution,
    completeReference,
  ]) {
    const result = yield* complete(place);
    if (result) return result.options.length > 0 ? result : null;
  }
  return null;
}

/** The completion source of `rst({codeLanguages})`. */
export function completionFor(codeLanguages: CodeLanguages): CompletionSource {
  const languages = () =>
    [...(typeof codeLanguages === "function" ? [] : codeLanguages), ...builtInLanguages].flatMap(
      ({ alias }) => alias.filter((name) => !/[ /]/.test(name)),
    );
  return (context) => {
    const place = placeOf(context);
    if (!place) return null;
    const result =
      completeDirective(place) ??
      completeLanguage(place, languages) ??
      completeOption(place) ??
      runTask(context.state, completeInline(place), () => context.aborted);
    // After an edit it is cheaper to start again than to finish parsing the old document.
    if (result instanceof Promise) context.addEventListener("abort", () => {}, { onDocChange: true });
    return result;
  };
}
