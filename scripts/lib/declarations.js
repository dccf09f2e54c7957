import path from "node:path";
import ts from "typescript";
import { root } from "./workspace.js";

/** The workspace's compiler options. */
export function compilerOptions() {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.base.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root).options;
}

/** Writes the declarations of `sources` and of what they import; returns where a source's went. */
export function emitDeclarations(sources) {
  const rootDir = path.join(root, "packages");
  const outDir = path.join(root, ".build/types");
  // Checking is the linter's job.
  const options = {
    ...compilerOptions(),
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    rootDir,
    outDir,
  };
  const { diagnostics } = ts.createProgram(sources, options).emit();
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return (source) => path.join(outDir, path.relative(rootDir, source)).replace(/\.tsx?$/, ".d.ts");
}
