import { parser } from "@lezer/css";
import {
  continuedIndent,
  foldInside,
  foldNodeProp,
  indentNodeProp,
  LanguageSupport,
  LRLanguage,
} from "@quoin/language";
import { restartAfter } from "../shared/restart-point";
import { cssCompletionSource } from "./completion";

/** CSS. */
export const cssLanguage: LRLanguage = LRLanguage.define({
  name: "css",
  parser: parser.configure({
    props: [
      foldNodeProp.add({ "KeyframeList Block": foldInside }),
      indentNodeProp.add({ Declaration: continuedIndent() }),
    ],
  }),
  languageData: {
    wordChars: "-",
    indentOnInput: /^\s*}$/,
    commentTokens: { block: { open: "/*", close: "*/" } },
    restartPoint: restartAfter(/\n}/g, /}/g),
  },
});

const support = new LanguageSupport(cssLanguage, cssLanguage.data.of({ autocomplete: cssCompletionSource }));

/** CSS, with completion of properties, values, selectors, at-rules and custom properties. */
export function css(): LanguageSupport {
  return support;
}
