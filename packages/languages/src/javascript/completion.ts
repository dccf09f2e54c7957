import type { SyntaxNode } from "@lezer/common";
import type { Completion, CompletionContext, CompletionResult, CompletionSource } from "@quoin/autocomplete";
import { syntaxTree } from "@quoin/language";
import { localNames } from "../shared/local-names";
import { nameIn, words } from "../shared/nodes";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const NAME_BEFORE = /[\p{ID_Continue}$]*$/u;

/** Text, property names and names that are being made up: no variable or keyword belongs there. */
const NO_NAMES = new Set(
  words(`String Escape TemplateString RegExp Number LineComment BlockComment Hashbang . ?. PropertyName
    PrivatePropertyName PropertyDefinition PrivatePropertyDefinition VariableDefinition TypeDefinition Label
    JSXText JSXAttributeValue JSXOpenTag JSXCloseTag JSXSelfClosingTag`),
);

const DECLARED_BY: Record<string, string> = {
  FunctionDeclaration: "function",
  FunctionExpression: "function",
  ClassDeclaration: "class",
  ClassExpression: "class",
  NamespaceDeclaration: "namespace",
};

const namesAt = localNames({
  scopes: new Set(
    words(`Block FunctionDeclaration FunctionExpression ArrowFunction MethodDeclaration ClassBody ForStatement
      CatchClause SwitchBody`),
  ),
  declares: ({ name, parent }) =>
    name === "VariableDefinition"
      ? (DECLARED_BY[parent!.name] ?? "variable")
      : name === "TypeDefinition"
        ? "type"
        : null,
  ownName: (scope) => (scope.name === "FunctionDeclaration" ? scope.getChild("VariableDefinition") : null),
});

function nodeBefore({ state, pos }: CompletionContext): SyntaxNode {
  return syntaxTree(state).resolveInner(pos, -1);
}

/** Offers `options` where a variable or a keyword may stand. */
export function completeNames(
  context: CompletionContext,
  options: (node: SyntaxNode) => readonly Completion[],
): CompletionResult | null {
  const node = nodeBefore(context);
  const { from, text } = context.matchBefore(NAME_BEFORE)!;
  if (NO_NAMES.has(node.name) || (!text && !context.explicit)) return null;
  return { from, options: options(node), validFor: IDENTIFIER };
}

/** Completes the variables, functions, classes and types that are in scope. */
export function localCompletionSource(context: CompletionContext): CompletionResult | null {
  return completeNames(context, (node) => namesAt(context.state, node));
}

/**
 * What is being completed: after `a.b.c`, the path `["a", "b"]` and the name `"c"`. Null where no name fits,
 * and after a dot whose object is not a plain path.
 */
export function completionPath(context: CompletionContext): { path: readonly string[]; name: string } | null {
  const node = nodeBefore(context);
  const name = context.matchBefore(NAME_BEFORE)!.text;
  const isMember =
    [".", "?.", "PropertyName"].includes(node.name) && node.parent!.name === "MemberExpression";
  if (!isMember) return completeNames(context, () => []) && { path: [], name };
  const path: string[] = [];
  let object = node.parent!.firstChild;
  for (; object?.name === "MemberExpression"; object = object.firstChild) {
    if (object.lastChild?.name !== "PropertyName") return null;
    path.unshift(nameIn(context.state, object.lastChild));
  }
  return object?.name === "VariableName" ? { path: [nameIn(context.state, object), ...path], name } : null;
}

/** Getters are not run: looking at a property must have no effect. */
function propertiesOf(value: unknown, topLevel: boolean): Completion[] {
  const found = new Map<string, Completion>();
  for (let owner = Object(value), depth = 0; owner; owner = Object.getPrototypeOf(owner), depth++) {
    for (const label of Object.getOwnPropertyNames(owner)) {
      if (found.has(label) || !IDENTIFIER.test(label)) continue;
      const callable = typeof Object.getOwnPropertyDescriptor(owner, label)?.value === "function";
      const [functionType, valueType] = topLevel ? ["function", "variable"] : ["method", "property"];
      const type = !callable ? valueType : /^[A-Z]/.test(label) ? "class" : functionType;
      found.set(label, { label, type, boost: -depth });
    }
  }
  return [...found.values()];
}

/** Completes the properties of `scope`, such as `globalThis`, and after a dot those of its members. */
export function scopeCompletionSource(scope: any): CompletionSource {
  return (context) => {
    const target = completionPath(context);
    if (!target) return null;
    let value;
    try {
      value = target.path.reduce((object, name) => object?.[name], scope);
    } catch {
      // A getter that refuses, as `localStorage` may, has nothing to offer.
      return null;
    }
    if (value == null) return null;
    const options = propertiesOf(value, target.path.length === 0);
    return { from: context.pos - target.name.length, options, validFor: IDENTIFIER };
  };
}
