/* global H */
import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const globals = {
  Q: ["@quoin/state", "@quoin/view", "@quoin/language", "@quoin/languages/javascript"],
  CM: ["@codemirror/state", "@codemirror/view", "@codemirror/language", "@codemirror/lang-javascript"],
  H: [new URL("support/samples.js", import.meta.url), "@lezer/highlight"],
};

describeInBrowsers("folds, brackets and colours beside CodeMirror", { globals }, ({ run }) => {
  it("are the same, in the state and on the page, after random commands", async () => {
    const [found, expected] = await run(async () => {
      const logs = [];
      for (const library of [Q, CM]) {
        const { javascript, foldGutter, bracketMatching, syntaxHighlighting, foldState } = library;
        const extensions = [
          javascript(),
          foldGutter(),
          bracketMatching(),
          syntaxHighlighting(H.classHighlighter),
        ];
        const view = await T.editor(library, {
          doc: H.javascript.split("\n").slice(0, 18).join("\n") + "\n}",
          extensions,
        });
        library.forceParsing(view, view.state.doc.length, 1e6);
        const shown = (selector) =>
          Array.from(
            view.dom.querySelectorAll(selector),
            (each) => `${each.className}:${each.title}:${each.textContent}`,
          );
        const random = T.seeded(4);
        const step = () => {
          const anchor = random.between(0, view.state.doc.length);
          const name = random.pick([
            "foldCode",
            "foldCode",
            "unfoldCode",
            "toggleFold",
            "foldAll",
            "unfoldAll",
          ]);
          view.dispatch({ selection: { anchor } });
          const result = library[name](view);
          const { folds } = view.state.toJSON({ folds: foldState });
          return [
            name,
            anchor,
            result,
            folds,
            shown(".cm-foldGutter span"),
            shown(".cm-foldPlaceholder, [class*=atchingBracket], .tok-keyword"),
          ];
        };
        logs.push(Array.from({ length: 150 }, step));
        T.reset();
      }
      return logs;
    });
    found.forEach((step, index) => assert.deepEqual(step, expected[index]));
  });
});
