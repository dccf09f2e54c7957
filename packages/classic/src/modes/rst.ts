// reStructuredText's syntax tree under the style names that themes know.
import type { SyntaxNode } from "@lezer/common";
import { rstLanguage } from "@quoin/lang-rst";
import type { Text } from "@quoin/state";
import { codeModes } from "./code-modes";
import type { Mode } from "./mode";
import { treeMode } from "./tree-mode";

/** The innermost node that is listed decides. */
const STYLES: Record<string, string> = Object.fromEntries(
  Object.entries({
    header: "Title TitleAdornment Transition",
    em: "Emphasis Attribution",
    strong: "Strong Term",
    "string-2": "Literal CodeText LiteralBlock PromptInput",
    link: "Reference URL InlineTarget Target TocEntry",
    quote: "FootnoteReference CitationReference Label",
    "variable-2": "SubstitutionReference SubstitutionName ListMark LineMark",
    keyword: "DirectiveName RoleName",
    string: "InterpretedText DirectiveArgument",
    attribute: "FieldName DirectiveOptionName OptionString",
    meta: "ExplicitMark DirectiveMark RoleMark FieldMark LiteralMark TableBorder Prompt",
    comment: "Comment PromptOutput",
  }).flatMap(([style, names]) => names.split(" ").map((name) => [name, style])),
);

function styleOf(path: readonly SyntaxNode[]): string | null {
  if (path.some(({ name }) => name === "Comment")) return "comment";
  return STYLES[path.findLast(({ name }) => name in STYLES)?.name ?? ""] ?? null;
}

function describe(path: readonly SyntaxNode[]): object {
  return {
    list: path.some(({ name }) => name === "BulletList" || name === "EnumeratedList"),
    quote: path.filter(({ name }) => name === "BlockQuote").length,
  };
}

export function rstMode(config: object): Mode {
  const modeFor = codeModes(config);

  function codeAt(path: readonly SyntaxNode[], text: Text): { block: SyntaxNode; mode: Mode } | null {
    const block = path.findLast(({ name }) => name === "Directive");
    if (!block || path.at(-1)?.name !== "CodeText") return null;
    const [name, info] = [
      block.getChild("DirectiveName"),
      block.getChild("DirectiveArgument")?.getChild("CodeInfo"),
    ].map((node) => node && text.sliceString(node.from, node.to));
    const mode = modeFor(name === "math" ? "stex" : (info ?? "null"));
    return mode && { block, mode };
  }

  return treeMode({ language: rstLanguage, styleOf, describe, codeAt }, {});
}
