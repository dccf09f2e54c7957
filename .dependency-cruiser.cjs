/** A package imports only from those before it. */
const ORDER = `state view language commands search autocomplete lint collab merge languages prose lang-rst
  lang-markdown setup static react classic standalone playground`.split(/\s+/);

module.exports = {
  forbidden: [
    ...ORDER.slice(0, -1).map((name, index) => ({
      name: `direction-${name}`,
      severity: "error",
      from: { path: `^packages/${name}/` },
      to: { path: `^packages/(${ORDER.slice(index + 1).join("|")})/` },
    })),
    {
      name: "public-entry-only",
      severity: "error",
      from: { path: "^packages/([^/]+)/" },
      to: { path: "^packages/", pathNot: "^packages/$1/", dependencyTypesNot: ["aliased-tsconfig-paths"] },
    },
    {
      // Types refer to each other (a state and its transactions), but they are gone at run time.
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    {
      name: "no-codemirror-at-run-time",
      severity: "error",
      from: { pathNot: "^packages/playground/" },
      to: { path: "node_modules/(@codemirror/|codemirror/|@lezer/markdown/)" },
    },
    { name: "resolves", severity: "error", from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    exclude: "^packages/[^/]+/(test|dist)/",
    doNotFollow: "node_modules",
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
