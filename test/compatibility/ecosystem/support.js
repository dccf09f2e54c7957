import { fromSource } from "../../../scripts/lib/page.js";
import { describeInBrowsers } from "../../support/browser.js";

const CORE = ["state", "view", "language", "commands", "search", "autocomplete", "lint"];

/**
 * A browser suite whose page knows CodeMirror's package names only, and is bundled through the alias. `Q` holds the
 * core packages, and `H` the third parties' `modules`.
 */
export function describeThroughAlias(title, modules, declare) {
  const globals = { Q: [...CORE.map((name) => `@codemirror/${name}`), "codemirror"], H: modules };
  // The Emacs keys mark the call that binds them as free of effects.
  const esbuild = { plugins: [fromSource], ignoreAnnotations: true };
  describeInBrowsers(title, { globals, esbuild }, (tab) => {
    before(() =>
      tab.run(() => {
        // The editor reports what a plugin throws, and carries on.
        console.error = (...parts) =>
          reportError(new Error(parts.map((part) => part?.stack ?? part).join(" ")));
      }),
    );
    const until = (test, ...args) =>
      tab.page.waitForFunction(test, { polling: 20, timeout: 30_000 }, ...args);
    const texts = (selector) =>
      tab.run(
        (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent),
        selector,
      );
    const shows = (selector, text = "") =>
      until(
        (selector, text) =>
          [...document.querySelectorAll(selector)].some((node) => node.textContent.includes(text)),
        selector,
        text,
      );
    declare(
      Object.assign(tab, {
        until,
        texts,
        shows,
        /** Opens an editor with the extensions that `make` gives in the page, and `basicSetup`. */
        open: (doc, make) =>
          tab.run(
            async (doc, make) => {
              const extensions = [
                await (0, eval)(make)(),
                Q.basicSetup,
                Q.autocompletion({ interactionDelay: 0 }),
                Q.syntaxHighlighting(H.classHighlighter ?? Q.defaultHighlightStyle, {
                  fallback: !H.classHighlighter,
                }),
              ];
              await T.editor(Q, { doc, extensions, height: 300, width: 600 });
            },
            doc,
            String(make),
          ),
        doc: () => tab.run(() => view.state.doc.toString()),
        head: () => tab.run(() => view.state.selection.main.head),
        /** Waits until `label` is the selected completion, and accepts it. */
        async complete(label) {
          await until(
            (label) =>
              Q.selectedCompletion(view.state)?.label === label &&
              Q.completionStatus(view.state) === "active",
            label,
          );
          await tab.press("Enter");
        },
      }),
    );
  });
}
