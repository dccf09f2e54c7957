import path from "node:path";
import ts from "typescript";
import { root } from "./workspace.js";

/** The workspace's compiler options. */
export function compilerOptions() {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.base.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root).options;
}

const rootDir = path.join(root, "packages");
const outDir = path.join(root, ".build/types");
const parsed = new Map();

/** Where `emitDeclarations` puts a source's. */
export function declarationOf(source) {
  return path.join(outDir, path.relative(rootDir, source)).replace(/\.tsx?$/, ".d.ts");
}

/**
 * Writes the declarations of the package in `folder`, whose entries are `sources`. TypeScript names an inferred type
 * after any module that it knows to export it, so it must know only those that this package may import.
 */
export function emitDeclarations(folder, sources) {
  const { paths, ...base } = compilerOptions();
  const options = {
    ...base,
    paths: Object.fromEntries(Object.entries(paths).filter(([name]) => name.startsWith("@"))),
    declaration: true,
    emitDeclarationOnly: true,
    // Checking is the linter's job.
    noCheck: true,
    rootDir,
    outDir,
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };
  const program = ts.createProgram(sources, options, host);
  const diagnostics = program
    .getSourceFiles()
    .filter(({ fileName }) => path.resolve(fileName).startsWith(folder + path.sep))
    .flatMap((file) => program.emit(file).diagnostics);
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
}
