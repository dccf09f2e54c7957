// Builds a page for each editor in `../editors`, as an application would ship it, and drives it in Chromium.
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root, sourceOf } from "../../../scripts/lib/workspace.js";
import { launch } from "../../support/launch.js";

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".html": "text/html" };
const files = new Map();
let origin;
let browser;

/** Bundles the built packages; with `QUOIN_PROFILE` set, their sources, unminified. Returns the gzipped kB that load at start, and the files. */
export async function bundleEntry(options) {
  const { outputFiles, metafile } = await build({
    bundle: true,
    splitting: true,
    minify: !process.env.QUOIN_PROFILE,
    format: "esm",
    target: "es2022",
    outdir: "out",
    write: false,
    metafile: true,
    absWorkingDir: root,
    loader: { ".ttf": "file" },
    logLevel: "error",
    plugins: [fromDist],
    ...options,
  });
  const { outputs } = metafile;
  const atStart = new Set([
    Object.keys(outputs).find(
      (name) => name === `out/${Object.keys(options.entryPoints ?? { stdin: "" })[0]}.js`,
    ),
  ]);
  for (const name of atStart) {
    if (outputs[name].cssBundle) atStart.add(outputs[name].cssBundle);
    for (const { path, kind } of outputs[name].imports) if (kind === "import-statement") atStart.add(path);
  }
  const loaded = outputFiles.filter((file) =>
    atStart.has(path.relative(root, file.path).replaceAll(path.sep, "/")),
  );
  return {
    kilobytes: loaded.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0) / 1000,
    outputFiles,
  };
}

const fromDist = {
  name: "from-dist",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^@quoin\// }, ({ path: name }) => {
      if (process.env.QUOIN_PROFILE) return { path: sourceOf(name) };
      const [, folder, entry = "index"] = name.split("/");
      return { path: path.join(root, "packages", folder, "dist", `${entry}.js`), sideEffects: false };
    }),
};

/** Builds and serves the page of an editor. Returns its size. */
export async function buildEditor(name, workers = []) {
  const source = (file) => fileURLToPath(new URL(`../editors/${file}.js`, import.meta.url));
  const built = await Promise.all(
    [["main", name], ...workers.map((worker) => [worker, worker])].map(([out, file]) =>
      bundleEntry({ entryPoints: { [out]: source(file) } }),
    ),
  );
  for (const { outputFiles } of built)
    for (const file of outputFiles) files.set(`/${name}/${path.basename(file.path)}`, file.contents);
  const sheet = files.has(`/${name}/main.css`) ? '<link rel="stylesheet" href="main.css">' : "";
  const body = '<body style="margin: 0"><div id="host" style="position: absolute; inset: 0"></div>';
  files.set(
    `/${name}/index.html`,
    `<!doctype html><meta charset="utf-8">${sheet}<script type="module" src="main.js"></script>${body}`,
  );
  return built[0].kilobytes;
}

export function serveDocument(name, text) {
  files.set(`/${name}`, Buffer.from(text));
}

async function start() {
  const server = http.createServer(({ url }, response) =>
    response
      .writeHead(files.has(url) ? 200 : 404, { "content-type": TYPES[path.extname(url)] ?? "text/plain" })
      .end(files.get(url)),
  );
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await launch();
}

export const stop = () => browser?.close();
export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Runs in the page. Whether the word `marked` is drawn, and otherwise than the word `plain`. */
function isColoured(marked, plain) {
  const looks = {};
  const walker = document.createTreeWalker(document.getElementById("host"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode())
    for (const word of [marked, plain])
      if (
        walker.currentNode.data.includes(word) &&
        !walker.currentNode.parentElement.closest("textarea, .native-edit-context")
      ) {
        const { color, fontWeight } = getComputedStyle(walker.currentNode.parentElement);
        looks[word] = color + fontWeight;
      }
  return Boolean(looks[marked] && looks[plain] && looks[marked] !== looks[plain]);
}

/** Gives `use` a new page of the editor `name`, in a new process, with the document loaded as `window.source`. */
export async function withEditor(name, document, use) {
  if (!browser) await start();
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    page.on("pageerror", (error) => console.error(`${name}: ${error.message}`));
    await page.goto(`${origin}/${name}/index.html`);
    await page.evaluate(`window.isColoured = ${isColoured}`);
    await page.evaluate(
      async (url) => void (window.source = await (await fetch(url)).text()),
      `/${document}`,
    );
    const session = await page.createCDPSession();
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    return await use(new Driver(page, session));
  } finally {
    await context.close();
  }
}

class Driver {
  constructor(page, session) {
    this.page = page;
    this.session = session;
    this.run = page.evaluate.bind(page);
  }

  async metric(wanted) {
    return (await this.session.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted)
      .value;
  }

  /** The main thread's milliseconds in tasks of any kind while `work` runs. */
  async cost(work) {
    const before = await this.metric("TaskDuration");
    await work();
    return ((await this.metric("TaskDuration")) - before) * 1000;
  }

  /** The milliseconds of each of the main thread's tasks while `work` runs. */
  async tasks(work) {
    await this.page.tracing.start({
      categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
    });
    await work();
    const { traceEvents } = JSON.parse(Buffer.from(await this.page.tracing.stop()));
    const { pid, tid } = traceEvents.find(({ name }) => name === "FunctionCall");
    return traceEvents
      .filter((event) => event.pid === pid && event.tid === tid && event.name === "RunTask" && event.tdur)
      .map(({ tdur }) => tdur / 1000);
  }

  async heap() {
    for (let round = 0; round < 3; round++) await this.session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize = 0 } = await this.session.send("Runtime.getHeapUsage");
    return (usedSize + backingStorageSize) / 1e6;
  }

  frames(count = 2) {
    return this.run(async (count) => {
      while (count-- > 0) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Waits until the page has done next to nothing for `quiet` milliseconds. Returns false if it never does. */
  async idle(quiet = 700, limit = 40_000) {
    for (const end = Date.now() + limit; Date.now() < end;)
      if ((await this.cost(() => sleep(quiet))) < quiet / 70) return true;
    return false;
  }

  /** Runs `action` in the page, and returns the milliseconds and frames until `marked` is coloured. */
  async untilColoured(action, marked, plain, limit = 10_000) {
    const result = await this.run(
      async (action, marked, plain, limit) => {
        await new Promise(requestAnimationFrame);
        await new Promise((resolve) => setTimeout(resolve));
        const start = performance.now();
        (0, eval)(action);
        for (let frames = 1; performance.now() - start < limit; frames++) {
          // After the frame has been drawn.
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
          if (window.isColoured(marked, plain)) return { milliseconds: performance.now() - start, frames };
        }
        return null;
      },
      action,
      marked,
      plain,
      limit,
    );
    // Infinity would not survive the way out of the page.
    return result ?? { milliseconds: Infinity, frames: Infinity };
  }

  /** Runs `action`, which opens the document, and fails unless its start gets coloured. */
  async openBy(action) {
    const { frames } = await this.untilColoured(action, "firstmarked", "firstplain");
    if (frames === Infinity) throw new Error("The start of the document was never coloured");
  }

  /** The cost of one keystroke, with what it defers, when `text` is typed at a quick typist's pace. */
  async keystroke(text) {
    const total = await this.cost(async () => {
      // Asking the page for a frame after each key would add the cost of that frame.
      for (const key of text) await Promise.all([this.page.keyboard.press(key), sleep(100)]);
      await this.idle(500, 10_000);
    });
    return total / text.length;
  }

  /** A checksum of the editor's text. */
  checksum() {
    return this.run(async () => {
      const digest = await crypto.subtle.digest("SHA-1", new TextEncoder().encode(window.editor.text()));
      return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
    });
  }
}
