import MagicString from "magic-string";

const FUNCTIONS = new Set(["FunctionExpression", "ArrowFunctionExpression", "ClassExpression"]);

function* callsIn(node) {
  if (FUNCTIONS.has(node.type)) return;
  if (node.type === "CallExpression" || node.type === "NewExpression") yield node;
  for (const child of Object.values(node).flat()) if (typeof child?.type === "string") yield* callsIn(child);
}

function initialisers(statement) {
  if (statement.type === "VariableDeclaration")
    return statement.declarations.map((variable) => variable.init);
  if (statement.type === "ClassDeclaration")
    return statement.body.body
      .filter((member) => member.type === "PropertyDefinition" && member.static)
      .map((member) => member.value);
  return [];
}

/**
 * A rollup plugin that marks the calls in top-level initialisers (`const x = Facet.define()`) as pure, so
 * that an application's bundler drops the features that it does not use. Such calls must have no side effects.
 */
export const markPure = {
  name: "mark-pure",
  transform(code) {
    const output = new MagicString(code);
    for (const statement of this.parse(code).body)
      for (const value of initialisers(statement.declaration ?? statement))
        if (value)
          for (const start of new Set([...callsIn(value)].map((call) => call.start)))
            if (!code.endsWith("__PURE__ */ ", start)) output.appendLeft(start, "/* @__PURE__ */ ");
    return { code: output.toString(), map: output.generateMap({ hires: "boundary" }) };
  },
};
