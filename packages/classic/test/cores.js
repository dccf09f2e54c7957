// Runs one test on a page with codemirror@5 and on the same page with Quoin's script.
/* global cm */
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import { scriptOptions } from "../../../scripts/lib/classic.js";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { bundle, serve } from "../../../test/support/pages.js";

const require = createRequire(import.meta.url);

/** The folder of the codemirror@5 package. */
export const stock = path.dirname(require.resolve("codemirror5/package.json"));

const urls = new Map();

function served(key, type, read) {
  if (!urls.has(key)) urls.set(key, (async () => serve(await read(), type))());
  return urls.get(key);
}

/** The URL of a file of the package, named as `mode/xml/xml` or `theme/night.css`; or of any, by its full path. */
export function urlOf(file) {
  const full = path.resolve(stock, /\.(css|js)$/.test(file) ? file : `${file}.js`);
  return served(full, full.endsWith(".css") ? "text/css" : "text/javascript", () => fs.readFileSync(full));
}

export function scriptUrl(entry) {
  return served(entry, "text/javascript", async () => {
    const { outputFiles } = await build({ ...scriptOptions(entry), write: false });
    return outputFiles[0].text;
  });
}

const helpersUrl = () =>
  served("helpers", "text/javascript", () =>
    bundle({
      T: [new URL("../../../test/support/in-page.js", import.meta.url)],
      H: [new URL("in-page.js", import.meta.url), new URL("programs.js", import.meta.url)],
    }),
  );

/**
 * Declares a suite. Its `tab` also has:
 * - `open(core, files, body)`, which loads a page with `"stock"`, or Quoin's `"index"`, `"v2"` or `"v1"`;
 * - `same(files, use)`, which runs `use` on both cores, checks that it returns the same, and returns that;
 * - `until(test)`, which waits for a condition in the page, and `click(line, ch, options)`.
 */
export function describeCores(title, declare) {
  describeInBrowsers(title, {}, (tab) => {
    tab.open = async (core, files = [], body = "") => {
      const own = core === "stock" ? ["lib/codemirror.css", "lib/codemirror"].map(urlOf) : [scriptUrl(core)];
      const isStyle = [
        ...(core === "stock" ? [true, false] : [false]),
        ...files.map((file) => file.endsWith(".css")),
      ];
      const tags = (await Promise.all([...own, ...files.map(urlOf), helpersUrl()])).map((url, index) =>
        isStyle[index] ? `<link rel="stylesheet" href="${url}">` : `<script src="${url}"></script>`,
      );
      await tab.page.goto(
        await serve(`<!doctype html><title>Test</title>${tags.join("")}<body>${body}`, "text/html"),
      );
    };
    const { press } = tab;
    // Firefox's driver knows the space bar only by its character.
    tab.press = (...chords) => press(...chords.map((chord) => chord.replace(/Space$/, " ")));
    tab.both = async (files, use, body) => {
      const results = [];
      for (const core of ["stock", "index"]) {
        await tab.open(core, files, body);
        results.push(await use(core));
      }
      return results;
    };
    tab.same = async (files, use, body) => {
      const [expected, actual] = await tab.both(files, use, body);
      assert.deepEqual(actual, expected);
      return actual;
    };
    tab.until = (test, ...args) => tab.page.waitForFunction(test, { timeout: 20_000, polling: 20 }, ...args);
    tab.pointAt = (line, ch) =>
      tab.run(
        (pos) => {
          const { left, top, bottom } = cm.charCoords(pos, "window");
          return [Math.round(left + 1.5), Math.round((top + bottom) / 2)];
        },
        { line, ch },
      );
    tab.click = async (line, ch, options) => tab.page.mouse.click(...(await tab.pointAt(line, ch)), options);
    declare(tab);
  });
}

/** Compares the logs of seeded programs, and on a difference shows the steps that led to it. */
export function assertSameLogs([expected, actual]) {
  const failures = expected.flatMap((log, run) => {
    const at = log.findIndex((entry, index) => entry !== actual[run][index]);
    if (at < 0 && log.length === actual[run].length) return [];
    const lead = log.slice(Math.max(1, at - 7), at).join("\n");
    return { at, report: `${log[0]}, entry ${at}:\n${lead}\nstock: ${log[at]}\nQuoin: ${actual[run][at]}` };
  });
  const shown = failures.sort((a, b) => a.at - b.at).slice(0, 3);
  assert.ok(
    failures.length === 0,
    `${failures.length} differ\n${shown.map(({ report }) => report).join("\n\n")}`,
  );
}

/** `QUOIN_SEEDS=500` runs more programs than a test run has time for. */
export function seeds(count) {
  return Array.from({ length: Number(process.env.QUOIN_SEEDS) || count }, (_, index) => index + 1);
}
