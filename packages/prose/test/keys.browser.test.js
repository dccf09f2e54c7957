// The keys that both languages have, pressed in an editor with the basic set-up.
import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { readMarked } from "./support.js";

const globals = {
  Q: ["@quoin/state", "@quoin/view", "@quoin/setup"],
  markdown: ["@quoin/lang-markdown"],
  rst: ["@quoin/lang-rst"],
};

const ADDRESS = "https://example.org";
/** A document, the keys to press, and the result in Markdown and in rst. */
const CASES = {
  "toggle emphasis": ["a wo¦rd", ["Control+i"], "a *word*", "a *word*"],
  "toggle strong emphasis": ["a «word»", ["Control+b"], "a **word**", "a **word**"],
  "toggle code": ["a «word»", ["Control+e"], "a `word`", "a ``word``"],
  "insert a link": ["«word»", ["Control+k", "u"], "[word](u)", "`word <u>`_"],
  "make a heading": ["Title¦", ["Control+Alt+1"], "# Title", "Title\n====="],
  "reflow a paragraph": ["a¦\nb", ["Alt+q"], "a b", "a b"],
  "nest an item": ["1. a\n2. b¦\n3. c", ["Tab"], "1. a\n   1. b\n2. c", "1. a\n\n   1. b\n\n2. c"],
  "leave Tab to the browser after Escape": ["- a\n- b¦", ["Escape", "Tab"], "- a\n- b", "- a\n- b"],
  "link the text that a URL is pasted over": [
    `«${ADDRESS}»word`,
    ["Control+x", "Shift+End", "Control+v"],
    `[word](${ADDRESS})`,
    `\`word <${ADDRESS}>\`_`,
  ],
};

describeInBrowsers("The writers' keys", { globals }, (tab) => {
  for (const [name, [text, keys, ...results]] of Object.entries(CASES)) {
    ["markdown", "rst"].forEach((language, index) => {
      it(`${name} in ${language}`, async () => {
        const { doc, ranges } = readMarked(text);
        await tab.run(
          async (language, doc, selection) => {
            const extensions = [Q.basicSetup, window[language][language]()];
            window.view = await T.editor(Q, { doc, selection, extensions });
            view.focus();
          },
          ...[language, doc, ranges[0]],
        );
        await tab.press(...keys);
        assert.equal(await tab.run(() => view.state.doc.toString()), results[index]);
      });
    });
  }
});
