// @quoin/search and @quoin/autocomplete beside CodeMirror's. `--only=NAME,NAME` chooses rows.
import { parseArgs } from "node:util";
import { runCleanUps } from "../support/clean-up.js";
import { sharedBrowser } from "../support/launch.js";
import { bundle, servePage } from "../support/pages.js";
import { bundleSide, compareSides, median } from "./support/sides.js";

const { values } = parseArgs({ options: { only: { type: "string" } }, allowPositionals: true });
const wanted = (name) => values.only?.split(",").includes(name) ?? true;
const packages = (scope, ...more) =>
  ["state", "search", "autocomplete", ...more].map((name) => `${scope}/${name}`);

const rows = [
  { name: "replaceAll", title: "Replace 100,000 matches of a string in 7 MB" },
  { name: "replacePattern", title: "Replace 100,000 matches of a pattern in 7 MB" },
  { name: "find", title: "Find a string at the end of 10 MB" },
  { name: "findCyrillic", title: "Find a string after 2 million characters of Russian" },
  { name: "findPattern", title: "Find a pattern at the end of 10 MB" },
  { name: "highlight", title: "Type 20 keys in a 5 MB line, highlighting a pattern" },
  { name: "anyWord", title: "`completeAnyWord` in a 5 MB line" },
  { name: "brackets", title: "Close a bracket at 1,000 cursors" },
];

compareSides({
  quoin: await bundleSide("quoin", packages("@quoin")),
  peer: await bundleSide("codemirror", packages("@codemirror")),
  peerName: "CodeMirror 6",
  workloads: new URL("./support/search-workloads.js", import.meta.url),
  rows: rows.filter(({ name }) => wanted(name)).map((row) => ({ ...row, runs: 3 })),
});

/** Runs in the page. Gives the milliseconds of each keystroke that narrows or widens a list of 100,000 options. */
async function narrowList(side) {
  const library = window[side];
  const options = Array.from({ length: 100_000 }, (_, index) => ({
    label: `get${(Math.imul(index, 2654435761) >>> 0).toString(36)}Value`,
  }));
  const override = [() => ({ from: 0, options, validFor: /^\w*$/ })];
  const view = new library.EditorView({
    parent: document.body,
    extensions: library.autocompletion({ override }),
  });
  library.startCompletion(view);
  while (library.completionStatus(view.state) !== "active") await new Promise(requestAnimationFrame);
  const times = ["g", "ge", "get", "gv", "gval", "g", "ge", "get", "geta"].map((insert) => {
    const start = performance.now();
    const changes = { from: 0, to: view.state.doc.length, insert };
    view.dispatch({ changes, selection: { anchor: insert.length }, userEvent: "input.type" });
    return performance.now() - start;
  });
  view.destroy();
  return times;
}

if (wanted("options")) {
  const browser = await sharedBrowser("chromium");
  const page = await browser.newPage();
  await page.goto(
    await servePage(await bundle({ Q: packages("@quoin", "view"), CM: packages("@codemirror", "view") })),
  );
  const ours = median(await page.evaluate(narrowList, "Q"));
  const theirs = median(await page.evaluate(narrowList, "CM"));
  const cells = [`${ours.toFixed(1)} ms`, `${theirs.toFixed(1)} ms`, `${(theirs / ours).toFixed(1)}×`];
  console.log(`| A key with 100,000 options listed, in Chromium | ${cells.join(" | ")} | none |`);
  await runCleanUps();
}
