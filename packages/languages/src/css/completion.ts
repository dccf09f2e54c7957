import type { SyntaxNode } from "@lezer/common";
import type { Completion, CompletionContext, CompletionResult } from "@quoin/autocomplete";
import { syntaxTree } from "@quoin/language";
import { localNames } from "../shared/local-names";
import { closest, words } from "../shared/nodes";
import { TAG_NAMES } from "../shared/tag-names";
import { AT_RULES, COLORS, COMMON_PROPERTIES, FUNCTIONS, PSEUDO_CLASSES, VALUES } from "./vocabulary";

const NO_COMPLETION =
  /^(Comment|StringLiteral|NumberLiteral|Unit|ColorLiteral|ClassName|IdName|ParenthesizedContent)$/;

const customProperties = localNames({
  scopes: new Set(),
  declares: (node) =>
    node.name === "VariableName" && node.parent!.name === "Declaration" && !node.prevSibling
      ? "variable"
      : null,
});

function listed(type: string, list: string, prefix = ""): Completion[] {
  return words(list).map((word) => ({ label: prefix + word, type }));
}

let knownProperties: Completion[] | undefined;

/** The browser knows best which properties exist. */
function properties(): Completion[] {
  if (knownProperties) return knownProperties;
  const names = new Set(words(COMMON_PROPERTIES));
  const style: object = typeof document === "object" ? document.createElement("div").style : {};
  for (const key in style) {
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (!/^(-|webkit)/.test(name) && CSS.supports(name, "initial")) names.add(name);
  }
  return (knownProperties = [...names].map((label) => ({ label, type: "property", apply: `${label}: ` })));
}

function optionsAt(
  context: CompletionContext,
  node: SyntaxNode,
  word: string,
  before: string,
): Completion[] | null {
  if (word.startsWith("@")) return listed("keyword", AT_RULES, "@");
  if (word.startsWith("--") || before.endsWith("var(")) return customProperties(context.state, node);
  const declaration = closest(node, "Declaration");
  if (declaration && node.name !== "PropertyName") {
    if (before.endsWith("!")) return listed("keyword", "important");
    return [...listed("keyword", VALUES), ...listed("function", FUNCTIONS), ...listed("constant", COLORS)];
  }
  if (before.endsWith(":")) return listed("class", PSEUDO_CLASSES);
  if (/[.#]$/.test(before)) return null;
  // A word in a block parses as a nested selector until its colon is typed.
  const block = closest(node, "Block", "Styles");
  const holdsRules = !block || /^(Media|Supports|Scope)Statement$/.test(block.parent?.name ?? "");
  return holdsRules && !closest(block, "RuleSet") ? listed("type", TAG_NAMES) : properties();
}

/** Completes properties, values, tag names, pseudo-classes, at-rules and the sheet's custom properties. */
export function cssCompletionSource(context: CompletionContext): CompletionResult | null {
  const { state, pos } = context;
  const node = syntaxTree(state).resolveInner(pos, -1);
  const { from, text } = context.matchBefore(/@?[\w-]*$/)!;
  if (NO_COMPLETION.test(node.name) || (!text && !context.explicit)) return null;
  const options = optionsAt(context, node, text, state.sliceDoc(Math.max(0, from - 4), from));
  // A first dash may yet become a custom property's two.
  return options && { from, options, validFor: /^-?$/.test(text) ? undefined : /^@?[\w-]*$/ };
}
