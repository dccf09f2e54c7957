import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: ["**/dist/", ".build/", "**/*.generated.ts", "**/*.generated.terms.ts"] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ["**/*.ts", "**/*.tsx"] })),
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }], "prefer-const": "error" } },
  {
    files: ["**/*.ts", "**/*.tsx"],
    rules: {
      // CodeMirror's API, which we match, has `any` in it.
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "@typescript-eslint/explicit-module-boundary-types": [
        "error",
        { allowArgumentsExplicitlyTypedAsAny: true },
      ],
    },
  },
  { files: ["**/*.js", "**/*.cjs", "**/*.mjs"], languageOptions: { globals: globals.node } },
  {
    // Browser tests hold functions that run in the page.
    files: ["**/test/**/*.js", "examples/**/*.js"],
    languageOptions: {
      globals: {
        ...globals.mocha,
        ...globals.browser,
        Q: "readonly",
        CM: "readonly",
        T: "readonly",
        H: "readonly",
        view: "readonly",
      },
    },
    rules: { "no-redeclare": ["error", { builtinGlobals: false }] },
  },
];
