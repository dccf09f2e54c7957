import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { both } from "./support/libraries.js";

describeInBrowsers("keymaps", { globals: both }, (tab) => {
  it("runs the same commands as CodeMirror for random bindings and keys", async () => {
    const differences = await tab.run(() => {
      const written = [
        "a",
        "A",
        "Shift-a",
        "Mod-a",
        "Ctrl-Shift-a",
        "Ctrl-A",
        "Alt-a",
        "1",
        "!",
        "Ctrl-!",
        "Shift-Ctrl-1",
        "Enter",
        "s-Enter",
        "Space",
        "Shift-Space",
        "-",
        "Ctrl--",
        "Ctrl-x a",
        "Ctrl-x Ctrl-a",
        "Ctrl-x Enter a",
      ];
      const keys = [
        ["a", "A", 65],
        ["ф", "Ф", 65],
        ["1", "!", 49],
        ["Enter", "Enter", 13],
        [" ", " ", 32],
        ["-", "_", 189],
        ["x", "X", 88],
        ["Shift", "Shift", 16],
      ];
      const differences = [];
      for (let seed = 1; seed <= 150; seed++) {
        const [ours, theirs] = [Q, CM].map((library) => {
          const random = T.seeded(seed);
          const log = [];
          const command =
            (name, result = random.chance(0.5)) =>
            () =>
              log.push(name) && result;
          const bindings = Array.from({ length: 10 }, (_, index) => {
            const key = random.pick(written);
            return {
              key,
              run: command(`${index}:${key}`),
              shift: random.chance(0.2) && !key.includes(" ") ? command(`${index}:shift ${key}`) : undefined,
              preventDefault: random.chance(0.2),
            };
          });
          if (random.chance(0.3)) bindings.push({ any: command("any") });
          const view = new library.EditorView({ extensions: library.keymap.of(bindings) });
          for (let step = 0; step < 40; step++) {
            const [plain, shifted, keyCode] = random.pick(keys);
            const shiftKey = random.chance(0.3);
            const init = {
              key: shiftKey ? shifted : plain,
              keyCode,
              shiftKey,
              ctrlKey: random.chance(0.4),
              altKey: random.chance(0.1),
            };
            log.push(JSON.stringify(init));
            log.push(library.runScopeHandlers(view, new KeyboardEvent("keydown", init), "editor"));
          }
          library.runScopeHandlers(view, new KeyboardEvent("keydown", { key: "F1" }), "editor");
          view.destroy();
          return log.filter((entry, index) => entry !== "any" || log[index - 1] !== "any");
        });
        const at = ours.findIndex((entry, index) => entry !== theirs[index]);
        if (at >= 0)
          differences.push([
            seed,
            ours.slice(Math.max(0, at - 4), at + 2).join(" "),
            theirs.slice(at, at + 2).join(" "),
          ]);
      }
      return differences.length ? [differences.length, ...differences.slice(0, 5)] : [];
    });
    assert.deepEqual(differences, []);
  });

  it("keeps scopes apart, and stops propagation where asked", async () => {
    await tab.run(async () => {
      const log = (window.log = []);
      const run = (name) => () => log.push(name) > 0;
      await T.editor(Q, {
        extensions: Q.keymap.of([
          { key: "a", scope: "panel", run: run("panel") },
          { key: "a", run: run("a") },
          { key: "b", run: run("b"), stopPropagation: true },
        ]),
      });
      view.dom.addEventListener("keydown", ({ key }) => log.push(`bubbled ${key}`));
    });
    await tab.type("ab");
    assert.deepEqual(await tab.run(() => [window.log, view.state.doc.length]), [["a", "bubbled a", "b"], 0]);
  });

  it("names a binding that it cannot understand", async () => {
    const messages = await tab.run(() =>
      [[{ key: "Hyper-a" }], [{ key: "a" }, { key: "a b" }]].map((bindings) => {
        try {
          Q.runScopeHandlers(
            T.track(new Q.EditorView({ extensions: Q.keymap.of(bindings) })),
            new KeyboardEvent("keydown", { key: "a" }),
            "editor",
          );
        } catch (error) {
          return error.message;
        }
      }),
    );
    assert.match(messages[0], /"Hyper"/);
    assert.match(messages[1], /"a b" clashes/);
  });
});
