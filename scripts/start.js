// Serves the playground, or the page in the folder given, on 127.0.0.1, and builds it again when a source changes.
// Only what the build has made is served, and from memory, so no request reaches the disk.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { context } from "esbuild";
import { compileGrammars, listGrammars } from "./lib/grammars.js";
import { pageOptions } from "./lib/page.js";
import { root } from "./lib/workspace.js";

const DEFAULT_PORT = 8080;
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".map": "application/json",
};

function fail(message) {
  console.error(message);
  process.exit(1);
}

const port = Number(process.env.PORT || DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65535)
  fail(`PORT is "${process.env.PORT}", which is no port number.`);

const folder = path.resolve(root, process.argv[2] ?? "packages/playground");
const title = `The ${path.basename(folder)}`;
const options = pageOptions(folder, path.join(folder, "dist"));
const files = new Map();
let building = Promise.resolve();

const keepOutput = {
  name: "keep-output",
  setup(bundler) {
    let finished;
    bundler.onStart(() => void (building = new Promise((resolve) => (finished = resolve))));
    bundler.onEnd(({ errors, outputFiles }) => {
      // Earlier chunks stay, for a page that is open and loads one late.
      if (errors.length === 0)
        for (const file of outputFiles) files.set(`/${path.basename(file.path)}`, file.contents);
      finished();
    });
  },
};

const bundler = await context({ ...options, write: false, plugins: [...options.plugins, keepOutput] });
await bundler.rebuild().catch(() => fail(`${title} could not be built; the errors are above.`));
await bundler.watch();
for (const grammar of listGrammars())
  fs.watchFile(grammar, { interval: 500 }, () => {
    try {
      compileGrammars();
    } catch (error) {
      console.error(error.message);
    }
  });

const server = http.createServer(async (request, response) => {
  const refuse = (status) =>
    response.writeHead(status, { "content-type": "text/plain" }).end(http.STATUS_CODES[status]);
  // Another site's name that resolves to this machine does not get the page.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) return refuse(403);
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(405);
  const name = request.url.split("?")[0].replace(/^\/$/, "/index.html");
  await building;
  if (!files.has(name)) return refuse(404);
  response
    .writeHead(200, {
      "content-type": `${TYPES[path.extname(name)]}; charset=utf-8`,
      "cache-control": "no-store",
    })
    .end(files.get(name));
});
server.on("error", (error) =>
  fail(
    error.code === "EADDRINUSE"
      ? `Port ${port} is in use. Choose another: PORT=${port + 1} npm start`
      : error.message,
  ),
);
server.listen(port, "127.0.0.1", () =>
  console.log(`${title} is at http://127.0.0.1:${server.address().port}/`),
);
