// Compiles each `NAME.grammar` to `NAME.generated.ts` (the parser) and `NAME.generated.terms.ts` beside it.
import fs from "node:fs";
import path from "node:path";
import { buildParserFile } from "@lezer/generator";
import { findFiles, root } from "./workspace.js";

const HEADER = "// @ts-nocheck\n";

export function listGrammars() {
  return ["packages", "examples"].flatMap((folder) =>
    findFiles(path.join(root, folder), /[\\/]src[\\/].*\.grammar$/),
  );
}

export function compileGrammars() {
  for (const file of listGrammars()) {
    const output = file.replace(/\.grammar$/, ".generated.ts");
    if (fs.existsSync(output) && fs.statSync(output).mtimeMs > fs.statSync(file).mtimeMs) continue;
    const { parser, terms } = buildParserFile(fs.readFileSync(file, "utf8"), {
      fileName: file,
      typeScript: true,
    });
    fs.writeFileSync(output.replace(/\.ts$/, ".terms.ts"), HEADER + terms);
    fs.writeFileSync(output, HEADER + parser);
  }
}
