import { parser } from "@lezer/json";
import {
  continuedIndent,
  foldInside,
  foldNodeProp,
  indentNodeProp,
  LanguageSupport,
  LRLanguage,
} from "@quoin/language";
import { restartAfter } from "../shared/restart-point";

/** JSON. */
export const jsonLanguage: LRLanguage = LRLanguage.define({
  name: "json",
  parser: parser.configure({
    props: [
      foldNodeProp.add({ "Array Object": foldInside }),
      indentNodeProp.add({
        Array: continuedIndent({ except: /^\s*]/ }),
        Object: continuedIndent({ except: /^\s*}/ }),
      }),
    ],
  }),
  languageData: {
    indentOnInput: /^\s*[\]}]$/,
    closeBrackets: { brackets: [...'[{"'] },
    // From the brace of an object, its keys are told from string values.
    restartPoint: restartAfter(/[\s,:[](?=\{\s*")/g),
  },
});

const support = new LanguageSupport(jsonLanguage);

/** JSON, as an extension. */
export function json(): LanguageSupport {
  return support;
}
