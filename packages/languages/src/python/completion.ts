import type { SyntaxNode } from "@lezer/common";
import type { Completion, CompletionContext, CompletionResult } from "@quoin/autocomplete";
import { syntaxTree } from "@quoin/language";
import { localNames } from "../shared/local-names";
import { completionsOf, keywordSnippets } from "../shared/snippets";

const NO_NAMES = /^(String|FormatString|Escape|Comment|Number|PropertyName|\.)$/;
const TARGET_LISTS = /^(TupleExpression|ArrayExpression|ParenthesizedExpression)$/;

function isFollowedBy(node: SyntaxNode, name: string): boolean {
  for (let next = node.nextSibling; next; next = next.nextSibling) if (next.name === name) return true;
  return false;
}

function isLoopTarget(node: SyntaxNode): boolean {
  let before = node.prevSibling;
  while (before && before.name !== "for" && before.name !== "in") before = before.prevSibling;
  return before?.name === "for";
}

function declares(name: SyntaxNode): string | null {
  if (name.name !== "VariableName") return null;
  let node = name;
  while (TARGET_LISTS.test(node.parent!.name)) node = node.parent!;
  const parent = node.parent!.name;
  const before = node.prevSibling?.name;
  if (before === "def") return "function";
  if (before === "class") return "class";
  if (parent === "ImportStatement") {
    const bound = before !== "." && node.nextSibling?.name !== "as" && !isFollowedBy(node, "import");
    return bound ? "variable" : null;
  }
  const assigned =
    parent === "AssignStatement" && (isFollowedBy(node, "AssignOp") || node.nextSibling?.name === "TypeDef");
  const bound =
    assigned ||
    before === "as" ||
    parent === "CapturePattern" ||
    (parent === "NamedExpression" && !before) ||
    (parent === "ParamList" && before !== "AssignOp") ||
    (/^ForStatement$|Comprehension/.test(parent) && isLoopTarget(node));
  return bound ? "variable" : null;
}

const namesAt = localNames({
  scopes: new Set([
    "FunctionDefinition",
    "ClassDefinition",
    "LambdaExpression",
    "ComprehensionExpression",
    "ArrayComprehensionExpression",
    "SetComprehensionExpression",
    "DictionaryComprehensionExpression",
  ]),
  declares,
  ownName: (scope) => (scope.name.endsWith("Definition") ? scope.getChild("VariableName") : null),
});

function completeNames(
  context: CompletionContext,
  options: (node: SyntaxNode) => Completion[],
): CompletionResult | null {
  const node = syntaxTree(context.state).resolveInner(context.pos, -1);
  const { from, text } = context.matchBefore(/\p{ID_Continue}*$/u)!;
  if (NO_NAMES.test(node.name) || (!text && !context.explicit)) return null;
  return { from, options: options(node), validFor: /^\p{ID_Continue}*$/u };
}

/** Completes the variables, parameters, functions, classes and imports that are in scope. */
export function localCompletionSource(context: CompletionContext): CompletionResult | null {
  return completeNames(context, (node) => namesAt(context.state, node));
}

function listGlobals(): Completion[] {
  return [
    ...keywordSnippets([
      ["function", "def ${name}(${parameters}):\n\t${}"],
      ["definition", "class ${Name}:\n\t${}"],
      ["statement", "if ${condition}:\n\t${}"],
      ["loop", "for ${item} in ${items}:\n\t${}"],
      ["loop", "while ${condition}:\n\t${}"],
      ["statement", "with ${resource} as ${name}:\n\t${}"],
      ["with except", "try:\n\t${}\nexcept ${Exception}:\n\t${}"],
      ["import", "from ${module} import ${names}"],
    ]),
    ...completionsOf(
      "keyword",
      `and as assert async await break case continue del elif else except finally global import in is lambda match
      nonlocal not or pass raise return yield`,
    ),
    ...completionsOf("constant", "True False None Ellipsis NotImplemented __name__ __file__ __doc__"),
    ...completionsOf(
      "class",
      `bool bytearray bytes classmethod complex dict float frozenset int list memoryview object property range set
      slice staticmethod str super tuple type`,
    ),
    ...completionsOf(
      "function",
      `abs aiter all anext any ascii bin breakpoint callable chr compile delattr dir divmod enumerate eval exec filter
      format getattr globals hasattr hash help hex id input isinstance issubclass iter len locals map max min next oct
      open ord pow print repr reversed round setattr sorted sum vars zip`,
    ),
    ...completionsOf(
      "type",
      `ArithmeticError AssertionError AttributeError BaseException ConnectionError DeprecationWarning EOFError Exception
      ExceptionGroup FileExistsError FileNotFoundError ImportError IndexError KeyError KeyboardInterrupt LookupError
      MemoryError ModuleNotFoundError NameError NotImplementedError OSError OverflowError PermissionError RecursionError
      RuntimeError StopAsyncIteration StopIteration SyntaxError SystemExit TimeoutError TypeError UnicodeDecodeError
      UnicodeEncodeError UserWarning ValueError Warning ZeroDivisionError`,
    ),
  ];
}

let globals: Completion[] | undefined;

/** Completes keywords, built-ins and templates for statements. */
export function globalCompletion(context: CompletionContext): CompletionResult | null {
  return completeNames(context, () => (globals ??= listGlobals()));
}
