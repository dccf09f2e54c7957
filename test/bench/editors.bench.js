// Quoin beside CodeMirror 6, CodeMirror 5, Ace and Monaco, in Chromium. It measures the built packages, so run
// `npm run build` first. Options: `--rounds=5`, `--only=small,large,line`, `--editors=quoin,ace`.
import { createHash } from "node:crypto";
import { parseArgs } from "node:util";
import { PLACE, prose, repeated, SENTENCE } from "./support/documents.js";
import { buildEditor, serveDocument, sleep, stop, withEditor } from "./support/editor-pages.js";
import { Table } from "./support/table.js";

const EDITORS = {
  quoin: "Quoin",
  "quoin-rst": "Quoin, rst",
  "codemirror-6": "CodeMirror 6",
  "codemirror-5": "CodeMirror 5",
  ace: "Ace",
  monaco: "Monaco",
};
const TYPED = " the quick brown fox jumps over a dog ";
const WARM_UP = " warming up to type ";

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: "string", default: "5" },
    only: { type: "string", default: "small,large,line" },
    editors: { type: "string", default: Object.keys(EDITORS).join() },
  },
  allowPositionals: true,
});
const editors = values.editors.split(",");
const table = new Table(editors, EDITORS);

async function open(driver) {
  await driver.openBy('editor.open(document.getElementById("host"), source)');
  await driver.page.keyboard.press("x");
  await driver.frames(1);
}

/** The cost of opening the document again in a page whose code is warm. */
async function reopen(driver) {
  await driver.run(() => {
    window.editor.close();
    const host = document.getElementById("host");
    host.replaceWith(
      Object.assign(document.createElement("div"), { id: "host", style: "position: absolute; inset: 0" }),
    );
  });
  await driver.heap();
  await driver.idle();
  return driver.cost(() => open(driver));
}

/** Types in the middle, and checks the text that the editor ends with. */
async function typing(driver, text, typed = TYPED, warmUp = WARM_UP) {
  const place = text.indexOf(PLACE) + PLACE.length;
  await driver.run((offset) => window.editor.goTo(offset), place + 1);
  await driver.idle();
  await driver.keystroke(warmUp);
  const cost = await driver.keystroke(typed);
  const expected = `x${text.slice(0, place)}${warmUp}${typed}${text.slice(place)}`;
  if ((await driver.checksum()) !== createHash("sha1").update(expected).digest("hex"))
    throw new Error("The editor has the wrong text");
  return cost;
}

async function scrolling(driver) {
  await driver.page.mouse.move(400, 300);
  const wheel = async (count) => {
    for (let step = 0; step < count; step++) {
      await driver.page.mouse.wheel({ deltaY: 120 });
      await sleep(16);
    }
    await driver.frames();
  };
  await wheel(20);
  return (await driver.cost(() => wheel(60))) / 60;
}

const workloads = {
  small: {
    text: (language) => prose(positionals[0], language, 200_000),
    async measure(driver, text, note) {
      note("Open 200 kB, as a page's first editor", await driver.cost(() => open(driver)));
      note("Keystroke, 200 kB", await typing(driver, text));
      note("Scroll, one frame", await scrolling(driver));
      note("Open 200 kB, warmed up", await reopen(driver));
    },
  },
  large: {
    text: (language) => prose(positionals[0], language, 10_000_000),
    async measure(driver, text, note) {
      const before = await driver.heap();
      note("Open 10 MB, as a page's first editor", await driver.cost(() => open(driver)));
      const rest = await driver.cost(async () => {
        const { milliseconds, frames } = await driver.untilColoured(
          "editor.goTo(source.length + 1)",
          "lastmarked",
          "lastplain",
        );
        note("Jump to the end of 10 MB, until coloured (wall time)", milliseconds);
        note("The same, in frames", frames);
        await driver.idle();
      });
      note("Background work after opening 10 MB", rest);
      note("Heap after that, MB", (await driver.heap()) - before);
      note("Keystroke, 10 MB", await typing(driver, text));
      note("Open 10 MB, warmed up", await reopen(driver));
    },
  },
  line: {
    text: () => repeated(SENTENCE, 5_000_000),
    async measure(driver, text, note) {
      await open(driver);
      note("Keystroke in one 5 MB line", await typing(driver, text, " a quick brown fox jumps ", " so "));
    },
  },
};

for (const editor of editors)
  table.record(
    "Loaded at start, kB gzipped",
    editor,
    await buildEditor(editor, editor === "monaco" ? ["monaco-worker"] : []),
  );

for (const name of values.only.split(",")) {
  const texts = Object.fromEntries(
    ["markdown", "rst"].map((language) => [language, workloads[name].text(language)]),
  );
  for (const [language, text] of Object.entries(texts)) serveDocument(`${name}-${language}`, text);
  for (let round = 0; round < Number(values.rounds); round++)
    for (const editor of round % 2 ? editors.toReversed() : editors) {
      const language = editor === "quoin-rst" ? "rst" : "markdown";
      await withEditor(editor, `${name}-${language}`, (driver) =>
        workloads[name].measure(driver, texts[language], (row, value) => table.record(row, editor, value)),
      ).catch((error) => {
        console.error(`${EDITORS[editor]}, ${name}: ${error.message}`);
        process.exitCode = 1;
      });
    }
}
await stop();
table.print();
