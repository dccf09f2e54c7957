// What slows editors down. A workload has a `text` and a `measure`, which notes rows of figures.
import { PLACE, prose, repeated, SENTENCE } from "./documents.js";
import { sleep } from "./editor-pages.js";

const OPEN = 'editor.open(document.getElementById("host"), source, window.options)';
const open = (driver) => driver.openBy(OPEN);

async function goToPlace(driver) {
  await driver.run((place) => window.editor.goTo(window.source.indexOf(place) + place.length), PLACE);
  await driver.idle();
}

/** The cost of a key in the open editor. Fails unless every cursor got every key. */
async function typing(driver) {
  const length = () => driver.run(() => view.state.doc.length);
  const cursors = await driver.run(() => view.state.selection.ranges.length);
  const [before, warmUp, typed] = [await length(), " warm up ", " a quick brown fox jumps "];
  await driver.keystroke(warmUp);
  const cost = await driver.keystroke(typed);
  if ((await length()) !== before + cursors * (warmUp + typed).length) throw new Error("Keys were lost");
  return cost;
}

/** Types in `text`. `options` and `prepare` run in the page, before and after the editor opens. */
function keystroke(row, text, { options, prepare } = {}) {
  return {
    text,
    async measure(driver, note) {
      if (options) await driver.run(`window.options = (${options})(), 0`);
      await open(driver);
      await goToPlace(driver);
      if (prepare) await driver.run(prepare);
      await driver.idle();
      note(`Keystroke, ${row}`, await typing(driver));
    },
  };
}

function size(megabytes) {
  return {
    text: (folder, language) => prose(folder, language, megabytes * 1e6),
    async measure(driver, note) {
      note(`Open ${megabytes} MB`, await driver.cost(() => open(driver)));
      const jump = () => driver.untilColoured("editor.goTo(source.length)", "lastmarked", "lastplain");
      note(`Jump to the end of ${megabytes} MB`, await driver.cost(jump));
      await driver.idle(700, 120_000);
      await goToPlace(driver);
      note(`Keystroke, ${megabytes} MB`, await typing(driver));
    },
  };
}

function background(row, text) {
  return {
    text,
    async measure(driver, note) {
      await open(driver);
      note(`Longest background task, ${row}`, Math.max(...(await driver.tasks(() => driver.idle()))));
    },
  };
}

const hugeParagraph = () => repeated(`${SENTENCE}\n`, 5e6);
const ordinary = (length) => (folder, language) => prose(folder, language, length);
const hugeLine = () => repeated(SENTENCE, 5e6);

function manyMarks() {
  const mark = Q.Decoration.mark({ attributes: { style: "text-decoration: underline" } });
  // The first line stays whole, since its words show that the text is coloured.
  const spread = ({ length }) =>
    Array.from({ length: 100_000 }, (_, index) => 50 + Math.floor((index * (length - 55)) / 100_000));
  const extensions = Q.StateField.define({
    create: ({ doc }) => Q.Decoration.set(spread(doc).map((from) => mark.range(from, from + 3))),
    update: (marks, { changes }) => marks.map(changes),
    provide: (field) => Q.EditorView.decorations.from(field),
  });
  return { extensions };
}

function addDiagnostics() {
  const diagnostics = Array.from({ length: 100_000 }, (_, index) => {
    const from = Math.floor((index * (view.state.doc.length - 5)) / 100_000);
    return { from, to: from + 3, severity: "warning", message: `Problem ${index}` };
  });
  view.dispatch(Q.setDiagnostics(view.state, diagnostics));
}

function addCursors() {
  const { doc } = view.state;
  const cursors = Array.from({ length: 10_000 }, (_, index) =>
    Q.EditorSelection.cursor(doc.line(index * 2 + 3).to),
  );
  view.dispatch({ selection: Q.EditorSelection.create(cursors, 5000), scrollIntoView: true });
}

/** Runs each motion and deletion in the middle of the line, and gives the slowest with its milliseconds. */
async function slowestCommand() {
  const start = view.state.selection.main.head;
  const names = Object.keys(Q.commands).filter((name) => /^(cursor|select|delete)[A-Z]/.test(name));
  const times = [];
  for (const name of names) {
    const samples = [];
    for (let round = 0; round < 3; round++) {
      view.dispatch({ selection: { anchor: start }, scrollIntoView: true });
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const { doc } = view.state;
      const before = performance.now();
      Q.commands[name](view);
      view.measure();
      samples.push(performance.now() - before);
      if (view.state.doc !== doc) Q.undo(view);
    }
    times.push([name, Math.min(...samples)]);
  }
  return times.sort((a, b) => b[1] - a[1]);
}

export const workloads = {
  plain: keystroke("200 kB", ordinary(200_000)),
  "10mb": size(10),
  "100mb": size(100),
  cursors: keystroke("10,000 cursors", () => repeated("A short line\n\n", 300_000), { prepare: addCursors }),
  marks: keystroke("100,000 decorations", ordinary(2e6), { options: manyMarks }),
  diagnostics: keystroke("100,000 diagnostics", ordinary(2e6), {
    options: () => ({ extensions: Q.lintGutter() }),
    prepare: addDiagnostics,
  }),
  wrapped: keystroke("wrapped 5 MB line", hugeLine, { options: () => ({ wrap: true }) }),
  paragraph: keystroke("5 MB paragraph", hugeParagraph),
  list: keystroke("list of 100,000 items", () => repeated("- an *item* here\n", 1.7e6, "", `- ${PLACE}\n`)),
  fence: keystroke("unclosed 5 MB code block", (_, language) =>
    repeated("  some(code)\n", 5e6, language === "rst" ? "::\n\n" : "```\n", `  ${PLACE}\n`),
  ),
  commands: {
    text: hugeLine,
    async measure(driver, note) {
      await open(driver);
      await goToPlace(driver);
      const times = await driver.run(slowestCommand);
      console.error(
        `Slowest commands: ${times.slice(0, 8).map(([name, time]) => `${name} ${time.toFixed(1)}`)}`,
      );
      note("Slowest motion or deletion in a 5 MB line (wall time)", times[0][1]);
    },
  },
  replace: {
    text: () => repeated("One needle in a line of hay.\n\n", 3e6),
    async measure(driver, note) {
      await open(driver);
      await driver.run(() => {
        Q.openSearchPanel(view);
        view.dispatch({
          effects: Q.setSearchQuery.of(new Q.SearchQuery({ search: "needle", replace: "pin" })),
        });
      });
      await driver.idle();
      const command = async (name) => {
        await driver.run((name) => void Q[name](view), name);
        await driver.frames();
      };
      note("Replace 100,000 matches", await driver.cost(() => command("replaceAll")));
      if (await driver.run(() => window.editor.text().includes("needle"))) throw new Error("A match is left");
      await driver.idle();
      note("Undo that", await driver.cost(() => command("undo")));
      if (await driver.run(() => window.editor.text() !== window.source)) throw new Error("Undo went wrong");
    },
  },
  background: background("10 MB", ordinary(10e6)),
  "background-paragraph": background("5 MB paragraph", hugeParagraph),
  "background-line": background("5 MB line", hugeLine),
  idle: {
    text: ordinary(200_000),
    async measure(driver, note) {
      await open(driver);
      await driver.idle();
      note("Idle for 5 seconds, the cursor blinking", await driver.cost(() => sleep(5000)));
      await driver.run(() => view.contentDOM.blur());
      await driver.idle();
      note("Idle for 5 seconds, without the focus", await driver.cost(() => sleep(5000)));
    },
  },
  leak: {
    text: () => repeated(`${SENTENCE}\n`, 2000),
    async measure(driver, note) {
      const cycle = (count) =>
        driver.run(async (count) => {
          while (count-- > 0) {
            window.editor.open(document.getElementById("host"), window.source);
            if (count % 10 === 0) await new Promise(requestAnimationFrame);
            window.editor.close();
          }
          await new Promise((resolve) => setTimeout(resolve, 2500));
        }, count);
      // Compiled code is on the heap too.
      await cycle(300);
      const before = await driver.heap();
      await cycle(1000);
      note("Heap left by 1,000 editors, kB", ((await driver.heap()) - before) * 1000);
    },
  },
};
