// Version 1 loads a parser by its file name. Here that name only chooses a mode.
import type { ModeSpec } from "../modes/mode";
import { modes } from "../modes/registry";
import { LANGUAGE_MODES } from "./languages";

/** The stock parsers, as their files name them. Those that wrap others come first. */
const PARSERS = [
  "phphtmlmixed",
  "htmlmixed",
  "php",
  "xml",
  "javascript",
  "css",
  "python",
  "sparql",
  "lua",
  "dummy",
];

function customParser(name: string): Error {
  return new Error(
    `"${name}" is not one of CodeMirror 1's stock parsers, and custom parsers cannot run here. ` +
      "Write it as a mode with CodeMirror.defineMode, and name that in the mode option.",
  );
}

function modeOf(parser: string, config: Record<string, any> | null | undefined): ModeSpec {
  const name = { phphtmlmixed: "php", dummy: "null" }[parser] ?? parser;
  if (modes[name])
    return {
      name,
      json: config?.json,
      htmlMode: config?.useHTMLKludges ?? true,
      startOpen: parser === "php",
    };
  const language = name === "javascript" && config?.json ? "json" : name;
  if (language in LANGUAGE_MODES) return { name: `quoin-${language}` };
  console.warn(
    `CodeMirror 1's ${parser} parser needs CodeMirror 5's mode/${name}/${name}.js to be loaded. Showing plain text.`,
  );
  return "null";
}

/** The mode for the `parserfile` option. */
export function modeForFiles(
  files: string | readonly string[] | null | undefined,
  config?: object | null,
): ModeSpec {
  const names = [files ?? []].flat().map((file) => {
    const [, kind, name] = /(?:^|\/)(parse|tokenize)(\w*)(?:\.min)?\.js(?:\?.*)?$/i.exec(file) ?? [];
    if (!kind || !(PARSERS.includes(name.toLowerCase()) || name === "")) throw customParser(file);
    return kind === "parse" ? name.toLowerCase() : "";
  });
  return modeOf(PARSERS.find((parser) => names.includes(parser)) ?? "dummy", config);
}

/** The mode for `setParser`, which takes names such as `CSSParser`. */
export function modeForParser(name: string, config?: object | null): ModeSpec {
  const parser = name
    .replace(/Parser$/, "")
    .toLowerCase()
    .replace(/^js$/, "javascript");
  if (!PARSERS.includes(parser)) throw customParser(name);
  return modeOf(parser, config);
}
