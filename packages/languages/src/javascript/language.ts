import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/javascript";
import {
  continuedIndent,
  defineLanguageFacet,
  delimitedIndent,
  flatIndent,
  foldInside,
  foldNodeProp,
  indentNodeProp,
  LRLanguage,
  type Sublanguage,
  sublanguageProp,
  type TreeIndentContext,
} from "@quoin/language";
import { restartAfter } from "../shared/restart-point";

/** A brace, or one of the keywords that carry a statement on, lines up with the statement's start. */
function statementIndent(...keywords: string[]): (context: TreeIndentContext) => number {
  const starts = ["\\{", ...keywords.map((keyword) => `${keyword}\\b`)];
  return continuedIndent({ except: new RegExp(`^\\s*(?:${starts.join("|")})`) });
}

function switchIndent({ textAfter, baseIndent, unit }: TreeIndentContext): number {
  const [firstToken] = /\w+|\S|$/.exec(textAfter)!;
  if (firstToken === "}") return baseIndent;
  return baseIndent + (firstToken === "case" || firstToken === "default" ? unit : 2 * unit);
}

function markupIndent(closing: string): (context: TreeIndentContext) => number {
  return (context) =>
    context.lineIndent(context.node.from) +
    (context.textAfter.trimStart().startsWith(closing) ? 0 : context.unit);
}

function attributeIndent(context: TreeIndentContext): number {
  return context.column(context.node.from) + context.unit;
}

function foldElement({ firstChild, lastChild, to }: SyntaxNode): { from: number; to: number } | null {
  if (firstChild?.name !== "JSXOpenTag" && firstChild?.name !== "JSXFragmentTag") return null;
  return { from: firstChild.to, to: lastChild!.type.isError ? to : lastChild!.from };
}

function foldAttributes({ firstChild, lastChild, to }: SyntaxNode): { from: number; to: number } | null {
  const name = firstChild?.nextSibling;
  if (!name || name.type.isError) return null;
  return { from: name.to, to: lastChild!.type.isError ? to : lastChild!.from };
}

function defineJavaScript(): LRLanguage {
  const indentation = indentNodeProp.add({
    Block: delimitedIndent({ closing: "}" }),
    SwitchBody: switchIndent,
    ArrowFunction: continuedIndent(),
    LabeledStatement: flatIndent,
    IfStatement: statementIndent("else"),
    TryStatement: statementIndent("catch", "finally"),
    "Property Statement": statementIndent(),
    "BlockComment TemplateString": () => null,
    JSXElement: markupIndent("</"),
    JSXEscape: markupIndent("}"),
    "JSXSelfClosingTag JSXOpenTag": attributeIndent,
  });
  const folding = foldNodeProp.add({
    "ArrayExpression ObjectExpression Block SwitchBody ClassBody EnumBody ObjectType": foldInside,
    BlockComment: ({ from, to }) => ({ from: from + "/*".length, to: to - "*/".length }),
    JSXElement: foldElement,
    "JSXSelfClosingTag JSXOpenTag": foldAttributes,
  });
  return LRLanguage.define({
    name: "javascript",
    parser: parser.configure({ props: [indentation, folding] }),
    languageData: {
      wordChars: "$",
      commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
      closeBrackets: { brackets: [..."([{'\"`"] },
      indentOnInput: /^\s*(?:[{}]|<\/|case |default:)$/,
      restartPoint: restartAfter(/\n(?=[\w$@]|\/[/*])/g, /[;{}]\n/g, /;/g),
    },
  });
}

function withJSX(dialect: string, name?: string): LRLanguage {
  const markup: Sublanguage = {
    test: (node) => node.name.startsWith("JSX"),
    facet: defineLanguageFacet({ commentTokens: { block: { open: "{/*", close: "*/}" } } }),
  };
  const props = [sublanguageProp.add((type) => (type.isTop ? [markup] : undefined))];
  return javascriptLanguage.configure({ dialect, props }, name);
}

/** JavaScript. Its three dialects below share its language data. */
export const javascriptLanguage: LRLanguage = defineJavaScript();

/** TypeScript. */
export const typescriptLanguage: LRLanguage = javascriptLanguage.configure({ dialect: "ts" }, "typescript");

/** JavaScript with JSX. */
export const jsxLanguage: LRLanguage = withJSX("jsx");

/** TypeScript with JSX. */
export const tsxLanguage: LRLanguage = withJSX("jsx ts", "typescript");
