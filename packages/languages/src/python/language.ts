import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";
import {
  delimitedIndent,
  foldInside,
  foldNodeProp,
  indentNodeProp,
  LanguageSupport,
  LRLanguage,
} from "@quoin/language";
import type { EditorState } from "@quoin/state";
import { words } from "../shared/nodes";
import { restartAfter } from "../shared/restart-point";
import { blockIndent } from "./block-indent";
import { globalCompletion, localCompletionSource } from "./completion";

/** From the colon on. A block takes in the line break after it, which must stay visible. */
function foldBlock({ from, to }: SyntaxNode, state: EditorState): { from: number; to: number } {
  return { from: from + 1, to: to < state.doc.length && state.sliceDoc(to - 1, to) === "\n" ? to - 1 : to };
}

/** Python. */
export const pythonLanguage: LRLanguage = LRLanguage.define({
  name: "python",
  parser: parser.configure({
    props: [
      indentNodeProp.add({
        "Script Body MatchBody": blockIndent,
        "ArgList ParamList ParenthesizedExpression TupleExpression ComprehensionExpression": delimitedIndent({
          closing: ")",
        }),
        "ArrayExpression ArrayComprehensionExpression": delimitedIndent({ closing: "]" }),
        "SetExpression SetComprehensionExpression DictionaryExpression DictionaryComprehensionExpression":
          delimitedIndent({ closing: "}" }),
        MemberExpression: (context) => context.baseIndent + context.unit,
        "FormatString String": () => null,
      }),
      foldNodeProp.add({
        "Body MatchBody": foldBlock,
        "TupleExpression ArrayExpression SetExpression DictionaryExpression": foldInside,
        // The first line of a docstring is its summary.
        "FormatString String": ({ from, to }, { doc }) => ({ from: doc.lineAt(from).to, to }),
      }),
    ],
  }),
  languageData: {
    commentTokens: { line: "#" },
    closeBrackets: {
      brackets: [..."([{'\"", "'''", '"""'],
      stringPrefixes: words("f fr rf r u b br rb F FR RF R U B BR RB"),
    },
    indentOnInput: /^\s*(?:[)\]}]|(?:else|except|finally):|(?:elif|except) |case .*:)$/,
    restartPoint: restartAfter(
      /\n(?=(?:async def|def|class|import) |@)/g,
      /\n(?= *(?:async )?def )/g,
      /\n(?=\w)/g,
    ),
  },
});

let support: LanguageSupport | undefined;

/** Python, with completion of keywords, built-ins, snippets and the names in scope. */
export function python(): LanguageSupport {
  return (support ??= new LanguageSupport(
    pythonLanguage,
    [localCompletionSource, globalCompletion].map((autocomplete) => pythonLanguage.data.of({ autocomplete })),
  ));
}
