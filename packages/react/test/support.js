import { createRequire } from "node:module";
import path from "node:path";
import { describeInBrowsers } from "../../../test/support/browser.js";

const folderOf = (name) => path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** esbuild's options for each version of React. */
export const VERSIONS = {
  18: { alias: { react: folderOf("react18"), "react-dom": folderOf("react-dom18") } },
  19: { alias: { react: folderOf("react"), "react-dom": folderOf("react-dom") } },
};

const NAMES =
  "state view language commands search autocomplete lint setup react lang-markdown lang-rst languages/javascript";

/** A browser suite under each version of React. `H` holds React and `in-page.js`. A warning fails the test. */
export function describeInReact(title, declare) {
  const globals = {
    Q: NAMES.split(" ").map((name) => `@quoin/${name}`),
    H: ["react", "react-dom", new URL("in-page.js", import.meta.url)],
  };
  for (const [version, esbuild] of Object.entries(VERSIONS))
    describeInBrowsers(`${title}, in React ${version}`, { globals, esbuild }, (tab) => {
      before(() => tab.run((version) => H.prepare(version), version));
      const until = (test, ...args) =>
        tab.page.waitForFunction(test, { polling: 20, timeout: 20_000 }, ...args);
      declare(
        Object.assign(tab, {
          version,
          until,
          shows: (selector, text = "") =>
            until(
              (selector, text) =>
                [...document.querySelectorAll(selector)].some((node) => node.textContent.includes(text)),
              selector,
              text,
            ),
          count: (selector) => tab.run((selector) => document.querySelectorAll(selector).length, selector),
          /** The text, with a bar at the cursor. */
          doc: () =>
            tab.run(() => {
              const { head } = view.state.selection.main;
              return `${view.state.sliceDoc(0, head)}|${view.state.sliceDoc(head)}`;
            }),
          /** Renders the component that `H.mount` was given again, with more props. */
          set: (props) => tab.run((props) => H.set(props), props),
        }),
      );
    });
}
