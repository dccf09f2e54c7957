import fs from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolveRelative, transpile } from "../../scripts/lib/transpile.js";
import { sourceOf } from "../../scripts/lib/workspace.js";

const TYPESCRIPT = /\.tsx?$/;

export function resolve(specifier, context, next) {
  const relative = specifier.startsWith(".") && TYPESCRIPT.test(context.parentURL ?? "");
  const file = relative ? resolveRelative(specifier, fileURLToPath(context.parentURL)) : sourceOf(specifier);
  return file ? { url: pathToFileURL(file).href, shortCircuit: true } : next(specifier, context);
}

export async function load(url, context, next) {
  if (!TYPESCRIPT.test(url)) return next(url, context);
  const file = fileURLToPath(url);
  const { code } = await transpile(fs.readFileSync(file, "utf8"), file, "inline");
  return { format: "module", source: code, shortCircuit: true };
}
