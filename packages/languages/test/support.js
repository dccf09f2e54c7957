import { CompletionContext } from "@quoin/autocomplete";
import { ours, parsed } from "../../language/test/support/libraries.js";

/** The parsed state for text in which `‸` marks a position, and that position. */
export function stateAt(marked, extensions) {
  return [parsed(ours, marked.replace("‸", ""), extensions), marked.indexOf("‸")];
}

/** What the language's sources offer at the mark. */
export function offered(marked, extensions, explicit = false) {
  const [state, pos] = stateAt(marked, extensions);
  const context = new CompletionContext(state, pos, explicit);
  return state.languageDataAt("autocomplete", pos).flatMap((source) => {
    const result = source(context);
    return result?.options.map((option) => ({ ...option, replaces: state.sliceDoc(result.from, pos) })) ?? [];
  });
}
