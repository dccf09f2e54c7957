import fs from "node:fs";
import path from "node:path";
import { transform } from "esbuild";
import { root } from "./workspace.js";

const tsconfigRaw = fs.readFileSync(path.join(root, "tsconfig.base.json"), "utf8");

/** Strips the types from one source file. */
export function transpile(source, file, sourcemap) {
  const loader = file.endsWith(".tsx") ? "tsx" : "ts";
  return transform(source, { loader, target: "es2022", sourcefile: file, sourcemap, tsconfigRaw });
}

/** The file that an extensionless relative import means, or null. */
export function resolveRelative(specifier, importer, extensions = [".ts", ".tsx"]) {
  const base = path.resolve(path.dirname(importer), specifier);
  const candidates = [base, path.join(base, "index")].flatMap((stem) => extensions.map((end) => stem + end));
  return candidates.find((file) => fs.existsSync(file)) ?? null;
}
