// Markdown's syntax tree under the style names that themes and addons know.
import type { SyntaxNode } from "@lezer/common";
import { commonmarkLanguage, markdownLanguage } from "@quoin/lang-markdown";
import type { Text } from "@quoin/state";
import { codeModes } from "./code-modes";
import type { Mode } from "./mode";
import { treeMode } from "./tree-mode";

/** The keys are those of the `tokenTypeOverrides` option. */
const TOKEN_TYPES = {
  header: "header",
  code: "comment",
  quote: "quote",
  list1: "variable-2",
  list2: "variable-3",
  list3: "keyword",
  hr: "hr",
  image: "image",
  imageAltText: "image-alt-text",
  imageMarker: "image-marker",
  formatting: "formatting",
  linkInline: "link",
  linkText: "link",
  linkHref: "string",
  em: "em",
  strong: "strong",
  strikethrough: "strikethrough",
  emoji: "builtin",
};

/** For `highlightFormatting`: what the mark in each kind of node is called. */
const MARK_NAMES: Record<string, string> = {
  Emphasis: "em",
  StrongEmphasis: "strong",
  Strikethrough: "strikethrough",
  InlineCode: "code",
  FencedCode: "code-block",
  Link: "link",
  Autolink: "link",
  Image: "image",
  LinkReference: "link",
};

function describe(path: readonly SyntaxNode[]): {
  list: boolean;
  listDepth: number;
  quote: number;
  header: number;
  code: number;
  em: boolean;
  strong: boolean;
} {
  const count = (pattern: RegExp): number => path.filter(({ name }) => pattern.test(name)).length;
  const listDepth = count(/^(Bullet|Ordered)List$/);
  const heading = path.find(({ name }) => /Heading\d$/.test(name));
  return {
    list: listDepth > 0,
    listDepth,
    quote: count(/^Blockquote$/),
    header: heading ? Number(heading.name.at(-1)) : 0,
    code: count(/^(FencedCode|CodeBlock)$/) ? -1 : count(/^InlineCode$/),
    em: count(/^Emphasis$/) > 0,
    strong: count(/^StrongEmphasis$/) > 0,
  };
}

/** The part of a link or image that `pos` is in: all behind the bracket that closes its text is the address. */
function linkPart(link: SyntaxNode, pos: number): "text" | "address" {
  const close = link.name === "LinkReference" ? link.getChild("LinkMark") : link.getChildren("LinkMark")[1];
  return close && pos >= close.to ? "address" : "text";
}

export function markdownMode(config: object, spec: Record<string, any>, gfm: boolean): Mode {
  const types: typeof TOKEN_TYPES = { ...TOKEN_TYPES, ...spec.tokenTypeOverrides };
  const modeFor = codeModes(config);

  function formatting(
    path: readonly SyntaxNode[],
    { header, quote }: ReturnType<typeof describe>,
    address: boolean,
  ): string[] {
    const [parent, node] = [path.at(-2), path.at(-1)];
    if (!spec.highlightFormatting || !node || !parent || !/Mark$|^(TaskMarker|CodeInfo)$/.test(node.name))
      return [];
    const names = {
      HeaderMark: ["header", `header-${header}`],
      QuoteMark: ["quote", `quote-${quote}`],
      ListMark: ["list", path.at(-3)?.name === "OrderedList" ? "list-ol" : "list-ul"],
      TaskMarker: ["task"],
    }[node.name] ?? [address ? "link-string" : MARK_NAMES[parent.name]];
    return [types.formatting, ...names.filter(Boolean).map((name) => `${types.formatting}-${name}`)];
  }

  function styleOf(path: readonly SyntaxNode[], text: Text, pos: number): string | null {
    const inside = (name: string): boolean => path.some((node) => node.name === name);
    const state = describe(path);
    const link = path.findLast(({ name }) => /^(Link|Image|LinkReference)$/.test(name));
    const address = link !== undefined && linkPart(link, pos) === "address";
    const styles = formatting(path, state, address);
    const node = path.at(-1);
    if (node?.name === "TaskMarker")
      return [...styles, text.sliceString(node.from + 1, node.to - 1) === " " ? "meta" : "property"].join(
        " ",
      );
    if (inside("HorizontalRule")) return types.hr;
    if (inside("Comment") || inside("CommentBlock")) return "comment";
    if (spec.xml !== false && (inside("HTMLTag") || inside("HTMLBlock"))) return "tag";

    if (address) styles.push(types.linkHref, "url");
    else {
      if (state.strong) styles.push(types.strong);
      if (state.em) styles.push(types.em);
      if (inside("Strikethrough")) styles.push(types.strikethrough);
      if (inside("Emoji")) styles.push(types.emoji);
      if (link?.name === "Image") styles.push(types.image, types.imageAltText);
      if (link) styles.push(types.linkText);
      else if (inside("Autolink") || inside("URL")) styles.push(types.linkInline);
      if (state.code) styles.push(types.code);
    }
    const { header, quote, listDepth } = state;
    if (header) styles.push(types.header, `${types.header}-${header}`);
    if (quote)
      styles.push(types.quote, `${types.quote}-${Math.min(quote, spec.maxBlockquoteDepth || Infinity)}`);
    if (listDepth) styles.push([types.list1, types.list2, types.list3][(listDepth - 1) % 3]);
    return styles.join(" ") || null;
  }

  function codeAt(path: readonly SyntaxNode[], text: Text): { block: SyntaxNode; mode: Mode } | null {
    const block = path.at(-2);
    if (
      path.at(-1)?.name !== "CodeText" ||
      block?.name !== "FencedCode" ||
      spec.fencedCodeBlockHighlighting === false
    )
      return null;
    const info = block.getChild("CodeInfo");
    const language = info
      ? text.sliceString(info.from, info.to).split(/\s/)[0]
      : spec.fencedCodeBlockDefaultMode;
    const mode = language && modeFor(language);
    return mode ? { block, mode } : null;
  }

  const extended = gfm || spec.strikethrough || spec.taskLists || spec.emoji;
  return treeMode(
    { language: extended ? markdownLanguage : commonmarkLanguage, styleOf, describe, codeAt },
    {
      helperType: "markdown",
      fold: "markdown",
      blockCommentStart: "<!--",
      blockCommentEnd: "-->",
      closeBrackets: "()[]{}''\"\"``",
    },
  );
}
