import { type Completion, snippetCompletion } from "@quoin/autocomplete";
import { words } from "./nodes";

/** Snippets from `[detail, template]` pairs. Each goes by the first word of its template. */
export function keywordSnippets(templates: readonly (readonly [string, string])[]): Completion[] {
  return templates.map(([detail, template]) =>
    snippetCompletion(template, { label: /\w+/.exec(template)![0], detail, type: "keyword" }),
  );
}

/** A completion of this type for each word of `list`. */
export function completionsOf(type: string, list: string): Completion[] {
  return words(list).map((label) => ({ label, type }));
}
