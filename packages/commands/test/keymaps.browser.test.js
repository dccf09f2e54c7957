import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const globals = { Q: ["@quoin/state", "@quoin/view", "@quoin/commands"] };

/** In the page: an editor with a cursor at each `|` of `text`, and a button after it. */
async function open(text) {
  const cursors = [...text.matchAll(/\|/g)].map(({ index }, count) =>
    Q.EditorSelection.cursor(index - count),
  );
  await T.editor(Q, {
    doc: text.replaceAll("|", ""),
    selection: Q.EditorSelection.create(cursors),
    extensions: [
      Q.EditorState.allowMultipleSelections.of(true),
      Q.EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
      Q.history(),
      Q.keymap.of([...Q.defaultKeymap, ...Q.historyKeymap, Q.softTabKey]),
    ],
  });
  document.body.append(document.createElement("button"));
}

/** In the page: the text, with `|` at each head. */
function shown() {
  const { doc, selection } = view.state;
  return selection.ranges.reduceRight(
    (text, { head }) => `${text.slice(0, head)}|${text.slice(head)}`,
    `${doc}`,
  );
}

const CASES = {
  MacIntel: [
    ["one two|\nsix ten|", "Alt+ArrowLeft", "one |two\nsix |ten"],
    ["one two|\nsix ten|", "Meta+ArrowLeft", "|one two\n|six ten"],
    ["one two|\nsix ten|", "Alt+Backspace", "one |\nsix |"],
    ["one |two\nsix |ten", "Meta+Backspace", "|two\n|ten"],
    ["one |two\nsix |ten", "Control+k", "one |\nsix |"],
    ["o|ne\ns|ix", "Control+t Control+e", "noe|\nisx|"],
    ["one|\nsix", "Meta+ArrowDown", "one\nsix|"],
    ["one|", "Meta+/ Meta+z", "one|"],
    ["one|", "Meta+/ Meta+z Meta+Shift+Z", "# one|"],
  ],
  Win32: [
    ["one two|\nsix ten|", "Control+ArrowLeft", "one |two\nsix |ten"],
    ["one two|\nsix ten|", "Control+Backspace", "one |\nsix |"],
    ["o|ne", "Control+a Delete", "|"],
    ["one|", "Control+/ Control+z Control+y", "# one|"],
  ],
  "Linux x86_64": [
    ["one|", "Control+/ Control+z Control+Shift+Z", "# one|"],
    ["o|ne\nsix", "Control+Alt+ArrowDown x", "ox|ne\nsx|ix"],
    ["a|\nab|", "Tab", "a |\nab  |"],
    ["|a", "Tab Tab Shift+Tab", "  |a"],
  ],
};

for (const [platform, cases] of Object.entries(CASES)) {
  const js = `Object.defineProperty(navigator, "platform", { value: "${platform}" });`;
  describeInBrowsers(`the keymaps on ${platform}`, { globals, esbuild: { banner: { js } } }, (tab) => {
    for (const [before, keys, after] of cases)
      it(`make ${JSON.stringify(after)} of ${JSON.stringify(before)} on ${keys}`, async () => {
        await tab.run(open, before);
        await tab.press(...keys.split(" "));
        assert.equal(await tab.run(shown), after);
      });

    if (!platform.startsWith("Linux")) return;

    for (const key of ["Escape", "Control+m"])
      it(`let Tab leave the editor after ${key}`, async () => {
        await tab.run(open, "a|");
        await tab.press(key, "Tab");
        assert.deepEqual(
          [await tab.run(shown), await tab.run(() => document.activeElement.tagName)],
          ["a|", "BUTTON"],
        );
      });

    it("take over the browser's own Undo and Redo", async () => {
      await tab.run(open, "a|");
      await tab.type("b");
      const menu = (inputType) =>
        view.contentDOM.dispatchEvent(
          new InputEvent("beforeinput", { inputType, bubbles: true, cancelable: true }),
        );
      for (const [inputType, text] of [
        ["historyUndo", "a|"],
        ["historyUndo", "a|"],
        ["historyRedo", "ab|"],
      ])
        assert.deepEqual([await tab.run(menu, inputType), await tab.run(shown)], [false, text]);
    });
  });
}
