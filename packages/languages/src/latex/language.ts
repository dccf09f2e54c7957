import { tags } from "@lezer/highlight";
import { foldService, languageDataProp, LanguageSupport, StreamLanguage } from "@quoin/language";
import { Memo } from "../shared/memo";
import { latexCompletionSource } from "./completion";
import { foldLatex } from "./folding";
import { blankLine, indent, SECTIONS, startState, token } from "./tokenizer";

function defineLatex(math: boolean): StreamLanguage<unknown> {
  return StreamLanguage.define({
    name: "latex",
    startState: () => startState(math),
    token,
    blankLine,
    indent,
    // Folding finds these commands by their node names.
    tokenTable: Object.fromEntries(["begin", "end", ...SECTIONS].map((name) => [name, tags.keyword])),
    languageData: {
      commentTokens: { line: "%" },
      closeBrackets: { brackets: [..."([{$"], before: ")]}$:;>" },
      indentOnInput: /^\s*(?:\}|\\\]|\\end\{[^{}]+\}?)$/,
    },
  });
}

/** LaTeX. */
export const latexLanguage: StreamLanguage<unknown> = defineLatex(false);

/** LaTeX that starts in math mode, for the formulas of another language. */
export const latexMathLanguage: StreamLanguage<unknown> = defineLatex(true);

const supports = new Memo<LanguageSupport>();

/** LaTeX, with folding of environments and sections, and completion of commands. */
export function latex(
  config: {
    /** Start in math mode. */
    math?: boolean;
  } = {},
): LanguageSupport {
  const language = config.math ? latexMathLanguage : latexLanguage;
  return supports.get([language], () => {
    const folding = foldService.of((state, from, to) =>
      foldLatex(state, from, to, (top) => top.type.prop(languageDataProp) === language.data),
    );
    return new LanguageSupport(language, [
      folding,
      language.data.of({ autocomplete: latexCompletionSource }),
    ]);
  });
}
