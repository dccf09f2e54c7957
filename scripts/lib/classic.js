// What `@quoin/classic` ships beside its modules: scripts for plain pages, and the forms that `require` expects.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { licences } from "./standalone.js";
import { root } from "./workspace.js";

/** The module of each API, and its script. */
export const SCRIPTS = { index: "codemirror.min.js", v2: "codemirror-v2.min.js", v1: "codemirror-v1.min.js" };

const HAND_OVER = `
if (typeof exports === "object" && typeof module === "object") module.exports = script.default;
else if (typeof define === "function" && define.amd) define(() => script.default);
else globalThis.CodeMirror = script.default;
})();`;

/** The options with which esbuild makes a script that works by itself, under AMD, and under CommonJS. */
export function scriptOptions(entry) {
  const source = path.join(root, "packages/classic/src");
  return {
    absWorkingDir: root,
    stdin: {
      contents: `import CodeMirror from "./${entry}"; import { equip } from "./script"; export default equip(CodeMirror);`,
      resolveDir: source,
    },
    bundle: true,
    target: "es2022",
    format: "iife",
    globalName: "script",
    banner: {
      js: "/*! Quoin, MIT licence. See codemirror.licences.txt for it and the bundled libraries'. */\n(() => {",
    },
    footer: { js: HAND_OVER },
  };
}

export async function finishClassic(dir) {
  const inputs = [];
  for (const [entry, name] of Object.entries(SCRIPTS)) {
    const outfile = path.join(dir, name);
    const { metafile } = await build({ ...scriptOptions(entry), outfile, minify: true, metafile: true });
    inputs.push(...Object.keys(metafile.inputs));

    const code = path.join(dir, `${entry}.cjs`);
    const asFunction = "module.exports = Object.assign(exports.default, { default: exports.default });\n";
    fs.writeFileSync(code, fs.readFileSync(code, "utf8").replace(/^(?=\/\/# sourceMappingURL)/m, asFunction));
  }
  fs.writeFileSync(path.join(dir, "codemirror.licences.txt"), licences(inputs));
  // The plugin sends addons here. They get the ES module, as the application does, so there is one copy.
  fs.writeFileSync(
    path.join(dir, "core.cjs"),
    'const core = require("./index.js");\nmodule.exports = core.default || core;\n',
  );
}
