export { autocompletion, completionKeymap } from "./autocompletion";
export { closeBrackets, closeBracketsKeymap, deleteBracketPair } from "./brackets/close-brackets";
export type { CloseBracketConfig } from "./brackets/config";
export { insertBracket } from "./brackets/insert-bracket";
export type {
  Completion,
  CompletionInfo,
  CompletionResult,
  CompletionSection,
  CompletionSource,
} from "./completion";
export { insertCompletionText, pickedCompletion } from "./insert";
export { acceptCompletion, closeCompletion, moveCompletionSelection, startCompletion } from "./commands";
export {
  completionStatus,
  currentCompletions,
  selectedCompletion,
  selectedCompletionIndex,
  setSelectedCompletion,
} from "./session/status";
export {
  clearSnippet,
  hasNextSnippetField,
  hasPrevSnippetField,
  nextSnippetField,
  prevSnippetField,
} from "./snippets/fields";
export { snippet, snippetCompletion, snippetKeymap } from "./snippets/snippet";
export { completeAnyWord } from "./sources/any-word";
export { CompletionContext } from "./sources/context";
export { completeFromList, ifIn, ifNotIn } from "./sources/helpers";
