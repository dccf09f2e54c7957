import type { CompletionSource } from "@quoin/autocomplete";
import { LanguageSupport } from "@quoin/language";
import type { Extension } from "@quoin/state";
import { Memo } from "../shared/memo";
import { autoCloseTags } from "./close-tags";
import { completeNames, localCompletionSource } from "./completion";
import { keywordCompletions } from "./keywords";
import { javascriptLanguage, jsxLanguage, tsxLanguage, typescriptLanguage } from "./language";

const supports = new Memo<LanguageSupport>();
const keywordSupports = new Memo<Extension>();
const localSupport = javascriptLanguage.data.of({ autocomplete: localCompletionSource });

function keywordSupport(typescript: boolean): Extension {
  return keywordSupports.get([typescript], () => {
    const keywords = keywordCompletions(typescript);
    const autocomplete: CompletionSource = (context) => completeNames(context, () => keywords);
    return javascriptLanguage.data.of({ autocomplete });
  });
}

/** JavaScript or one of its dialects, with completion of keywords, snippets and the names in scope. */
export function javascript(
  config: {
    /** Parse JSX, and close its tags. */
    jsx?: boolean;
    /** Parse TypeScript. */
    typescript?: boolean;
  } = {},
): LanguageSupport {
  const [jsx, typescript] = [Boolean(config.jsx), Boolean(config.typescript)];
  const [plain, withMarkup] = typescript
    ? [typescriptLanguage, tsxLanguage]
    : [javascriptLanguage, jsxLanguage];
  return supports.get([jsx, typescript], () => {
    const support = [keywordSupport(typescript), localSupport, jsx ? autoCloseTags : []];
    return new LanguageSupport(jsx ? withMarkup : plain, support);
  });
}
