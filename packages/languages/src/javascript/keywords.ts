import type { Completion } from "@quoin/autocomplete";
import { completionsOf, keywordSnippets } from "../shared/snippets";

const BODY = "{\n\t${}\n}";

/** Templates for JavaScript's statements. */
export const snippets: readonly Completion[] = keywordSnippets([
  ["declaration", "function ${name}(${parameters}) " + BODY],
  ["declaration", "class ${Name} " + BODY],
  ["statement", "if (${condition}) " + BODY],
  ["with else", "if (${condition}) " + BODY + " else " + BODY],
  ["each item", "for (const ${item} of ${items}) " + BODY],
  ["each index", "for (let ${i} = 0; ${i} < ${count}; ${i}++) " + BODY],
  ["loop", "while (${condition}) " + BODY],
  ["loop", "do " + BODY + " while (${condition});"],
  ["statement", "switch (${value}) " + BODY],
  ["with catch", "try " + BODY + " catch (${error}) " + BODY],
  ["names", 'import { ${2:names} } from "${1:module}";'],
  ["default export", 'import ${2:name} from "${1:module}";'],
]);

/** `snippets`, and templates for TypeScript's declarations. */
export const typescriptSnippets: readonly Completion[] = snippets.concat(
  keywordSnippets([
    ["declaration", "interface ${Name} " + BODY],
    ["declaration", "enum ${Name} " + BODY],
    ["alias", "type ${Name} = ${};"],
  ]),
);

/** The snippets and the other keywords. */
export function keywordCompletions(typescript: boolean): Completion[] {
  const keywords = completionsOf(
    "keyword",
    `async await break case catch const continue debugger default delete else export extends false finally in
    instanceof let new null of return static super this throw true typeof undefined var void yield`,
  );
  if (!typescript) return [...snippets, ...keywords];
  return [
    ...typescriptSnippets,
    ...keywords,
    ...completionsOf(
      "keyword",
      "abstract as declare implements infer keyof namespace override private protected",
    ),
    ...completionsOf("keyword", "public readonly satisfies"),
    ...completionsOf("type", "any bigint boolean never number object string symbol unknown"),
  ];
}
