// The kinds of token that CodeMirror 5's Markdown mode knew, in terms of the tree.
import type { SyntaxNode } from "@lezer/common";
import type { Tag } from "@lezer/highlight";
import type { Text } from "@quoin/state";

/** The names of the kinds of token whose style can be overridden. */
export type TokenType =
  | "header"
  | "code"
  | "quote"
  | "list1"
  | "list2"
  | "list3"
  | "hr"
  | "image"
  | "imageAltText"
  | "imageMarker"
  | "formatting"
  | "linkInline"
  | "linkEmail"
  | "linkText"
  | "linkHref"
  | "em"
  | "strong"
  | "strikethrough"
  | "emoji";

/** For some kinds of token, either highlighting tags or names to make `cm-NAME` classes of. */
export type TokenTypeOverrides = { readonly [type in TokenType]?: string | Tag | readonly Tag[] };

export interface TokenRule {
  /** The names of the nodes that may be such a token. */
  readonly nodes: string;
  /** Tells the kind from others that have the same nodes. */
  readonly test?: (node: SyntaxNode, doc: Text) => boolean;
  /** The selector that gives exactly these tokens their tag, if there is one. */
  readonly selector?: string;
}

export const MARKS =
  "HeaderMark QuoteMark ListMark LinkMark EmphasisMark CodeMark StrikethroughMark SubscriptMark SuperscriptMark FootnoteMark MathMark";

const plain = (nodes: string): TokenRule => ({ nodes, selector: nodes });
const withChildren = (nodes: string): TokenRule => ({ nodes, selector: nodes.replace(/\w+/g, "$&/...") });

/** Lists take three styles in turn, by depth. Inner items are no part of an item's token. */
function listRule(turn: number): TokenRule {
  return {
    nodes: "ListMark Paragraph Task",
    test(node) {
      let depth = 0;
      for (let outer = node.parent; outer; outer = outer.parent) if (outer.name === "ListItem") depth++;
      return node.matchContext(["ListItem"]) && depth % 3 === turn % 3;
    },
  };
}

const isTarget = (url: SyntaxNode): boolean => /^(?:Link|Image|LinkReference)$/.test(url.parent!.name);

function addressRule(email: boolean): TokenRule {
  const isEmail = (url: SyntaxNode, doc: Text) =>
    /^[^:/]*@/.test(doc.sliceString(url.from, Math.min(url.to, url.from + 256)));
  return { nodes: "URL", test: (url, doc) => !isTarget(url) && isEmail(url, doc) === email };
}

export function tokenRules(): Record<TokenType, TokenRule> {
  return {
    header: withChildren(
      "ATXHeading1 ATXHeading2 ATXHeading3 ATXHeading4 ATXHeading5 ATXHeading6 SetextHeading1 SetextHeading2",
    ),
    code: plain("InlineCode CodeText"),
    quote: withChildren("Blockquote"),
    list1: listRule(1),
    list2: listRule(2),
    list3: listRule(3),
    hr: plain("HorizontalRule"),
    image: withChildren("Image"),
    imageAltText: { nodes: "Image" },
    imageMarker: { nodes: "LinkMark", test: (mark) => mark.matchContext(["Image"]) && !mark.prevSibling },
    formatting: plain(MARKS),
    linkInline: addressRule(false),
    linkEmail: addressRule(true),
    linkText: withChildren("Link"),
    linkHref: { nodes: "URL", test: isTarget, selector: "Link/URL Image/URL LinkReference/URL" },
    em: withChildren("Emphasis"),
    strong: withChildren("StrongEmphasis"),
    strikethrough: withChildren("Strikethrough"),
    emoji: plain("Emoji"),
  };
}
