import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const packages = ["state", "view", "autocomplete"];
const globals = {
  Q: packages.map((name) => `@quoin/${name}`),
  CM: packages.map((name) => `@codemirror/${name}`),
  H: [new URL("page.js", import.meta.url)],
};

function assertSame([actual, expected]) {
  assert.equal(actual.length, expected.length);
  actual.forEach((step, index) => assert.deepEqual(step, expected[index]));
}

describeInBrowsers("completion beside CodeMirror's", { globals }, ({ run }) => {
  for (const [title, config] of [
    ["ranks and marks random labels alike", {}],
    ["filters by prefix alike", { filterStrict: true }],
  ])
    it(title, async () => {
      const sides = await run(async (config) => {
        const sides = [];
        for (const library of [Q, CM]) {
          const random = T.seeded(1);
          const word = (pieces, low, high) =>
            Array.from({ length: random.between(low, high) }, () => random.pick(pieces)).join("");
          let options = [];
          const result = () => ({ from: 0, options, update: result });
          const view = await H.open(library, [() => ({ ...result(), options: [{ label: "a" }] })], config);
          const steps = [];
          for (let round = 0; round < 300; round++) {
            const typed = word([..."aabbcAB_é", "😀"], 0, 4);
            options = Array.from({ length: 60 }, () => ({
              label: word([..."aabbcABC_- 1éÉ", "ab", "😀"], 1, 9),
              boost: random.pick([undefined, undefined, 1, -5, 99, -99]),
            }));
            // CodeMirror scores the first label that it reads as initials in a way of its own.
            options.unshift({ label: typed || "a" }, { label: [...typed].join(" ") + " " });
            const changes = { from: 0, to: view.state.doc.length, insert: typed };
            view.dispatch({ changes, selection: { anchor: typed.length }, userEvent: "input.type" });
            const rows = [...view.dom.querySelectorAll(".cm-completionLabel")];
            // CodeMirror's marks can cut a surrogate pair in two.
            const edge = typed.includes("😀") ? "" : "|";
            steps.push({
              typed,
              rows: rows.map((row) => row.innerHTML.replace(/<[^>]+>/g, edge).replace("||", "")),
            });
          }
          sides.push(steps);
        }
        return sides;
      }, config);
      assert.ok(sides[0].every(({ rows }) => rows.length));
      assertSame(sides);
    });

  it("orders sections, repeats, unfiltered results and long lists alike", async () => {
    const sides = await run(async () => {
      // Each dynamic section has one option: how larger ones are ranked is a listed difference.
      const sections = [...[undefined, undefined, "b", "a", { name: "z", rank: 1 }, { name: "y", rank: 2 }]];
      const sides = [];
      for (const library of [Q, CM]) {
        const random = T.seeded(2);
        let lists = [[{ label: "a" }], [{ label: "a" }]];
        const sources = [0, 1].map((index) => {
          const result = () => ({
            from: 0,
            options: lists[index],
            update: result,
            filter:
              lists[index].length !== 3 || lists[index].some(({ section }) => section?.rank === "dynamic"),
          });
          return result;
        });
        const view = await H.open(library, sources, { maxRenderedOptions: 20 });
        const steps = [];
        for (let round = 0, id = 0; round < 100; round++) {
          lists = lists.map(() =>
            Array.from({ length: random.pick([3, 10, 10, 10, round % 10 ? 5 : 1500]) }, () => ({
              id: id++,
              label: random.pick(["a", "A", "ab", "ac"]) + random.pick(["", random.between(0, 300)]),
              section:
                round % 2
                  ? random.pick(
                      [...sections, { name: `z${id}`, rank: "dynamic" }].slice(round % 4 === 1 ? 0 : 4),
                    )
                  : undefined,
              type: random.pick([undefined, "class", "enum"]),
              info: random.pick([undefined, "info"]),
              detail: random.pick([undefined, undefined, "d"]),
              sortText: random.pick([undefined, undefined, "z"]),
            })),
          );
          const changes = { from: 0, to: view.state.doc.length, insert: "a" };
          view.dispatch({ changes, selection: { anchor: 1 }, userEvent: "input.type" });
          const rows = H.texts("ul > *", view.dom);
          steps.push({ round, rows, ids: library.currentCompletions(view.state).map(({ id }) => id) });
        }
        sides.push(steps);
      }
      return sides;
    });
    assertSame(sides);
  });

  it("goes through the same states in random sessions", async () => {
    const sides = await run(async () => {
      async function session(library, seed) {
        const random = T.seeded(seed);
        const labels = ["aa", "aab", "abab", "abba", "ba", "bab", "bbb"];
        const source = (context) => {
          const word = context.matchBefore(/\w*/);
          if (!word.text && !context.explicit) return null;
          const options = labels.map((label) => ({ label }));
          return { from: word.from, options, validFor: seed % 2 ? /^\w*$/ : undefined };
        };
        const view = new library.EditorView({
          doc: "x a",
          selection: { anchor: 3 },
          extensions: library.autocompletion({
            override: seed % 5 ? [source] : [source, library.completeFromList(["abc", "bca"])],
            interactionDelay: 0,
            activateOnTypingDelay: 0,
            activateOnTyping: seed % 7 > 0,
            selectOnOpen: seed % 3 > 0,
            activateOnCompletion: ({ label }) => label === "aa",
          }),
        });
        const head = () => view.state.selection.main.head;
        const type = (text) => () =>
          view.dispatch(view.state.replaceSelection(text), { userEvent: "input.type" });
        const actions = {
          a: type("a"),
          b: type("b"),
          space: type(" "),
          back: () =>
            view.dispatch({
              changes: { from: Math.max(0, head() - 1), to: head() },
              userEvent: "delete.backward",
            }),
          left: () => view.dispatch({ selection: { anchor: Math.max(0, head() - 1) } }),
          remote: () => view.dispatch({ changes: { from: 0, insert: " " } }),
          start: library.startCompletion,
          close: library.closeCompletion,
          accept: library.acceptCompletion,
          down: library.moveCompletionSelection(true),
          up: library.moveCompletionSelection(false),
        };
        const look = () => [
          view.state.sliceDoc(),
          library.completionStatus(view.state),
          library.selectedCompletionIndex(view.state),
          library.currentCompletions(view.state).map(({ label }) => label),
        ];
        const log = [seed];
        for (let step = 0; step < 14; step++) {
          const name = random.pick(["a", "b", "back", "start", ...Object.keys(actions)]);
          log.push(`${name} ${actions[name](view)} ${look()}`);
          await H.settled(library, view);
          log.push(`${look()}`);
        }
        view.destroy();
        return log;
      }
      const seeds = Array.from({ length: 70 }, (_, seed) => seed);
      return Promise.all([Q, CM].map((library) => Promise.all(seeds.map((seed) => session(library, seed)))));
    });
    assertSame(sides);
  });
});
