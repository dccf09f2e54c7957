import type { SyntaxNode } from "@lezer/common";
import type { Completion, CompletionContext, CompletionResult } from "@quoin/autocomplete";
import { syntaxTree } from "@quoin/language";
import type { EditorState } from "@quoin/state";
import { restOfClosingTag } from "../shared/close-tags";
import { closest, nameIn } from "../shared/nodes";
import { elementsAround, tagName } from "./elements";
import { type Attributes, makeSchema, type Schema, type TagSpec } from "./schema";

const NAME = /^[\p{L}\p{N}_:.-]*$/u;

function specOf(schema: Schema, name: string): TagSpec | undefined {
  return schema.tags.get(name) ?? schema.tags.get(name.toLowerCase());
}

function openingTags(schema: Schema, state: EditorState, node: SyntaxNode, prefix = ""): Completion[] {
  const parent = specOf(schema, tagName(state, elementsAround(node)[0]?.firstChild));
  return (parent?.children ?? [...schema.tags.keys()]).map((name) => ({
    label: prefix + name,
    type: "type",
  }));
}

/** The innermost element's comes first. */
function closingTags({ state, pos }: CompletionContext, node: SyntaxNode, prefix = ""): Completion[] {
  const names = new Set(elementsAround(node).map((element) => tagName(state, element.firstChild)));
  return [...names].filter(Boolean).map((name, depth) => ({
    label: prefix + name,
    apply: prefix + restOfClosingTag(state, pos, name),
    type: "type",
    boost: Math.max(1, 99 - depth),
  }));
}

function attributesOf(schema: Schema, state: EditorState, tag: SyntaxNode): Attributes {
  const spec = specOf(schema, tagName(state, tag));
  return { ...(spec?.globalAttrs === false ? null : schema.globalAttributes), ...spec?.attrs };
}

function completeValue(
  attributes: Attributes,
  { state, pos }: CompletionContext,
  node: SyntaxNode,
): CompletionResult | null {
  const name = nameIn(state, node.parent!.getChild("AttributeName"));
  const values = Object.hasOwn(attributes, name) ? attributes[name] : null;
  if (!values) return null;
  const quoted = node.name === "AttributeValue";
  const quote = quoted ? state.sliceDoc(node.from, node.from + 1) : '"';
  if (quoted && pos > node.from + 1 && state.sliceDoc(pos - 1, pos) === quote) return null;
  const closing = quoted && state.sliceDoc(pos, pos + 1) === quote ? "" : quote;
  return {
    from: node.name === "Is" ? pos : node.from + (quoted ? 1 : 0),
    options: values.map((label) => ({
      label,
      apply: (quoted ? "" : quote) + label + closing,
      type: "constant",
    })),
    validFor: /^[^\s"'<>=]*$/,
  };
}

function complete(schema: Schema, context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const node = syntaxTree(state).resolveInner(pos, -1);
  const named = (from: number, options: Completion[]): CompletionResult => ({
    from,
    options,
    validFor: NAME,
  });
  const tag = closest(node, "OpenTag", "SelfClosingTag");
  const attributeNames = (): Completion[] =>
    Object.keys(attributesOf(schema, state, tag!)).map((label) => ({ label, type: "property" }));

  switch (node.name) {
    case "StartTag":
    case "IncompleteTag":
      return named(pos, [...openingTags(schema, state, node), ...closingTags(context, node, "/")]);
    case "StartCloseTag":
    case "IncompleteCloseTag":
      return named(pos, closingTags(context, node));
    case "TagName":
      return named(node.from, tag ? openingTags(schema, state, node) : closingTags(context, node));
    case "AttributeName":
      return tag && named(node.from, attributeNames());
    case "Is":
    case "AttributeValue":
    case "UnquotedAttributeValue":
      return tag && completeValue(attributesOf(schema, state, tag), context, node);
  }
  if (!explicit) return null;
  const inContent = /^(Text|Document|Element)$|EndTag$/.test(node.name);
  if (!inContent) return tag && /\s/.test(state.sliceDoc(pos - 1, pos)) ? named(pos, attributeNames()) : null;
  const options = [...openingTags(schema, state, node, "<"), ...closingTags(context, node, "</")];
  return { from: pos, options, validFor: /^(<\/?[\p{L}\p{N}_:.-]*)?$/u };
}

/** Like `htmlCompletionSource`, for HTML with further elements or attributes. */
export function htmlCompletionSourceWith(config: {
  /** Further elements. */
  extraTags?: Record<string, TagSpec>;
  /** Further attributes for all elements, each with the values to suggest, or null for none. */
  extraGlobalAttributes?: Record<string, null | readonly string[]>;
}): (context: CompletionContext) => CompletionResult | null {
  let schema: Schema | undefined;
  return (context) =>
    complete((schema ??= makeSchema(config.extraTags, config.extraGlobalAttributes)), context);
}

/** Completes the tags that fit where the cursor is, closing tags, attributes and their values. */
export const htmlCompletionSource: (context: CompletionContext) => CompletionResult | null =
  htmlCompletionSourceWith({});
