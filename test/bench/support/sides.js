// Runs the same work with Quoin and with a peer, each in a process of its own, and compares the median times.
//
// A module of workloads exports `workloads`: an object of functions `(library, options) => run`. The function
// prepares, untimed; `run` is timed, and returns a small result that must be the same on every side.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { build } from "esbuild";
import { root } from "../../../scripts/lib/workspace.js";

const runner = fileURLToPath(new URL("./run-side.js", import.meta.url));
let scratch;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Bundles the exports of `packages` into one module, as an application would get them. Returns its path. */
export async function bundleSide(name, packages) {
  if (!scratch) {
    scratch = fs.mkdtempSync(path.join(os.tmpdir(), "quoin-bench-"));
    process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
  }
  const outfile = path.join(scratch, `${name}.mjs`);
  const contents = packages.map((specifier) => `export * from ${JSON.stringify(specifier)};`).join("\n");
  await build({
    stdin: { contents, resolveDir: root },
    tsconfig: path.join(root, "tsconfig.base.json"),
    bundle: true,
    format: "esm",
    target: "es2022",
    outfile,
  });
  return outfile;
}

/**
 * Runs one workload of the module at the URL `workloads` with the bundle `library`, in a new process: for a
 * second to warm up, then `runs` times. Returns the median milliseconds, and the result.
 */
export function measureSide({ library, workloads, name, options = {}, runs = 5 }) {
  const job = JSON.stringify({ library, workloads: String(workloads), name, options, runs });
  const output = execFileSync(process.execPath, ["--expose-gc", runner, job], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  const { times, result } = JSON.parse(output);
  return { milliseconds: median(times), result };
}

/**
 * Measures each of `rows` (`{name, title, target, runs}`) with the bundles `quoin` and `peer`, and prints a table.
 * Sets a failing exit code if the sides' results differ or a ratio falls short of its target.
 */
export function compareSides({ quoin, peer, peerName, workloads, options, rows }) {
  console.log(`| Work | Quoin | ${peerName} | Faster by | Target |\n| --- | --- | --- | --- | --- |`);
  for (const { name, title, target, runs } of rows) {
    const [ours, theirs] = [quoin, peer].map((library) =>
      measureSide({ library, workloads, name, options, runs }),
    );
    const ratio = theirs.milliseconds / ours.milliseconds;
    const agrees = isDeepStrictEqual(ours.result, theirs.result);
    const fault = !agrees ? " RESULTS DIFFER" : ratio < target ? " MISSED" : "";
    const times = [ours, theirs].map(({ milliseconds }) => `${milliseconds.toFixed(1)} ms`).join(" | ");
    console.log(`| ${title} | ${times} | ${ratio.toFixed(1)}× | ${target ? `${target}×` : "none"}${fault} |`);
    if (fault) process.exitCode = 1;
  }
}
