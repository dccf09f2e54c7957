// Checks the Markdown pages: each `ts` or `tsx` sample type-checks as a module of its own, and each relative link
// leads to a file, and to a heading if it names one.
import fs from "node:fs";
import path from "node:path";
import { Parser } from "commonmark";
import ts from "typescript";
import { compilerOptions } from "./lib/declarations.js";
import { findFiles, listLibraries, modulesOf, root, sourceOf } from "./lib/workspace.js";

function* nodesIn(tree) {
  const walker = tree.walker();
  for (let step; (step = walker.next());) if (step.entering) yield step.node;
}

const nodesOf = (file) => [...nodesIn(new Parser().parse(fs.readFileSync(file, "utf8")))];
const lineOf = (node) => node.sourcepos?.[0][0] ?? lineOf(node.parent);

/** The fragments that GitHub gives a page's headings. */
function anchorsOf(file) {
  const seen = new Map();
  return nodesOf(file)
    .filter(({ type }) => type === "heading")
    .map((heading) => {
      const text = [...nodesIn(heading)].map(({ literal }) => literal ?? "").join("");
      const slug = text
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, "")
        .replaceAll(" ", "-");
      const count = seen.get(slug) ?? 0;
      seen.set(slug, count + 1);
      return count ? `${slug}-${count}` : slug;
    });
}

function* brokenLinks(page) {
  for (const node of nodesOf(page)) {
    if (!["link", "image"].includes(node.type) || /^([a-z]+:|\/\/)/i.test(node.destination)) continue;
    const [file, anchor] = decodeURI(node.destination).split("#");
    const target = file ? path.resolve(path.dirname(page), file) : page;
    const found =
      fs.existsSync(target) && (!anchor || !target.endsWith(".md") || anchorsOf(target).includes(anchor));
    if (!found) yield { page, line: lineOf(node), message: `${node.destination} leads nowhere` };
  }
}

/** Samples import Quoin by either set of names. */
function sampleOptions() {
  const options = compilerOptions();
  const paths = { ...options.paths, "quoin/alias": [sourceOf("@quoin/setup/alias")] };
  for (const name of listLibraries().flatMap(({ manifest }) => modulesOf(manifest)))
    paths[name] = paths[name.slice(1)] = [sourceOf(name)];
  return { ...options, paths, noEmit: true, allowJs: true, moduleDetection: ts.ModuleDetectionKind.Force };
}

function* typeErrors(pages) {
  const samples = new Map();
  for (const page of pages)
    for (const node of nodesOf(page)) {
      const language = node.type === "code_block" && /^(tsx?|typescript)\b/.exec(node.info ?? "")?.[1];
      if (!language) continue;
      const name = `${page.replaceAll(path.sep, "/")}.${lineOf(node)}.${language === "tsx" ? "tsx" : "ts"}`;
      samples.set(name, { page, line: lineOf(node) + 1, code: node.literal });
    }
  const options = sampleOptions();
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => samples.get(name)?.code ?? ts.sys.readFile(name);
  const program = ts.createProgram([...samples.keys()], options, host);
  for (const [name, { page, line }] of samples) {
    const file = program.getSourceFile(name);
    for (const error of [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
      yield {
        page,
        line: line + file.getLineAndCharacterOfPosition(error.start).line,
        message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
      };
  }
}

const given = process.argv.slice(2).map((file) => path.resolve(file));
const pages =
  given.length > 0
    ? given
    : [
        path.join(root, "README.md"),
        ...findFiles(path.join(root, "docs"), /\.md$/),
        ...["packages", "examples"].flatMap((folder) => findFiles(path.join(root, folder), /README\.md$/)),
      ];

const problems = [...pages.flatMap((page) => [...brokenLinks(page)]), ...typeErrors(pages)];
for (const { page, line, message } of problems)
  console.error(`${path.relative(root, page)}:${line}: ${message}`);
process.exit(problems.length > 0 ? 1 : 0);
