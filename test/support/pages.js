// Bundles test pages from source, and serves them on loopback.
import http from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { root, sourceOf } from "../../scripts/lib/workspace.js";
import { atEnd } from "./clean-up.js";

const fromSource = {
  name: "from-source",
  setup: (bundler) => bundler.onResolve({ filter: /^@quoin\// }, ({ path }) => ({ path: sourceOf(path) })),
};

/** A script that sets each key of `globals` on `window`, to the merged exports of the modules listed for it. */
export async function bundle(globals, options = {}) {
  let count = 0;
  const contents = Object.entries(globals).map(([name, modules]) => {
    const ids = modules.map(() => `module${count++}`);
    const specifiers = modules.map((module) => (module instanceof URL ? fileURLToPath(module) : module));
    const imports = specifiers.map(
      (specifier, index) => `import * as ${ids[index]} from ${JSON.stringify(specifier)};`,
    );
    return `${imports.join("\n")}\nwindow.${name} = Object.assign({}, ${ids.join(", ")});`;
  });
  const { outputFiles } = await build({
    stdin: { contents: contents.join("\n"), resolveDir: root },
    bundle: true,
    write: false,
    target: "es2022",
    logLevel: "silent",
    ...options,
    plugins: [...(options.plugins ?? []), fromSource],
  });
  return outputFiles[0].text;
}

const resources = new Map();
let origin;

function startServer() {
  const server = http.createServer((request, response) => {
    const resource = resources.get(request.url);
    response.writeHead(resource ? 200 : 404, resource?.headers).end(resource?.body);
  });
  atEnd(() => server.close().closeAllConnections());
  return new Promise((resolve) =>
    server.listen(0, "127.0.0.1", () => resolve(`http://127.0.0.1:${server.address().port}`)),
  );
}

/** Serves `body`, and returns its URL. */
export async function serve(body, type, headers = {}) {
  const path = `/${resources.size}`;
  resources.set(path, { body, headers: { "content-type": `${type}; charset=utf-8`, ...headers } });
  return (await (origin ??= startServer())) + path;
}

/** Serves an empty page that runs `script`, and returns its URL. */
export async function servePage(script, headers) {
  const source = await serve(script, "text/javascript");
  const head = `<title>Test</title><script src="${source}" defer></script>`;
  return serve(
    `<!doctype html><html lang="en"><head>${head}</head><body></body></html>`,
    "text/html",
    headers,
  );
}
