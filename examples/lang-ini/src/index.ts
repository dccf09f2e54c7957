import { styleTags, tags } from "@lezer/highlight";
import type { CompletionContext, CompletionResult } from "quoin/autocomplete";
import { foldNodeProp, LanguageSupport, LRLanguage, syntaxTree } from "quoin/language";
import { parser } from "./ini.generated.js";

/** INI files: sections of `name = value` lines. */
export const iniLanguage = LRLanguage.define({
  name: "ini",
  parser: parser.configure({
    props: [
      styleTags({
        SectionName: tags.heading,
        Name: tags.propertyName,
        Value: tags.string,
        Equals: tags.definitionOperator,
        Comment: tags.lineComment,
        "[ ]": tags.squareBracket,
      }),
      foldNodeProp.add({ Section: (node) => ({ from: node.firstChild!.to, to: node.lastChild!.to }) }),
    ],
  }),
  languageData: { commentTokens: { line: ";" } },
});

/** At the start of a line, offers the names that are used nearby. */
function completeName(context: CompletionContext): CompletionResult | null {
  const { state, pos } = context;
  const word = context.matchBefore(/[\w.-]*/)!;
  if (word.from !== state.doc.lineAt(pos).from || (word.text === "" && !context.explicit)) return null;
  const names = new Set<string>();
  syntaxTree(state).iterate({
    from: Math.max(0, pos - 50_000),
    to: pos + 50_000,
    enter({ name, from, to }) {
      if (name === "Name" && from !== word.from) names.add(state.sliceDoc(from, to).trim());
    },
  });
  const options = [...names].map((label) => ({ label, type: "property", apply: `${label} = ` }));
  return { from: word.from, options, validFor: /^[\w.-]*$/ };
}

/** The INI language, with completion. */
export function ini(): LanguageSupport {
  return new LanguageSupport(iniLanguage, iniLanguage.data.of({ autocomplete: completeName }));
}
