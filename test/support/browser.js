// The harness for tests in real browsers.
import assert from "node:assert/strict";
import { browserNames, sharedBrowser } from "./launch.js";
import { bundle, servePage } from "./pages.js";

/** Presses a key with its modifiers, written as `Control+Shift+z`. */
export async function press(page, chord) {
  const modifiers = chord.split(/\+(?=.)/);
  const key = modifiers.pop();
  for (const modifier of modifiers) await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  for (const modifier of modifiers.reverse()) await page.keyboard.up(modifier);
}

/**
 * Declares a suite once for each browser under test. Its tests share one page, which is emptied after each;
 * an uncaught error in the page fails the test.
 *
 * - `globals`: `{Q: ["@quoin/state", "@quoin/view"]}` sets `window.Q` to those modules' exports. A module is a
 *   package name or a file `URL`. `window.T` holds `in-page.js`.
 * - `only`: the one browser that can run this suite.
 * - `reload`: load the page anew for each test.
 * - `headers`: response headers for the page. `esbuild`: further options for the bundle.
 *
 * `declare` gets `{browser, page, run, press, type, errors}`; `run` evaluates a function in the page.
 */
export function describeInBrowsers(title, { globals, only, reload, headers, esbuild }, declare) {
  let url;
  for (const browser of browserNames.filter((name) => !only || name === only))
    describe(`${title} (${browser})`, () => {
      const tab = {
        browser,
        page: null,
        /** Uncaught errors so far. A test that expects some takes them out. */
        errors: [],
        run: (code, ...args) => tab.page.evaluate(code, ...args),
        type: (text) => tab.page.keyboard.type(text),
        async press(...chords) {
          for (const chord of chords) await press(tab.page, chord);
        },
      };

      before(async function () {
        this.timeout(900_000); // may have to install the browser
        url ??= await servePage(
          await bundle({ T: [new URL("in-page.js", import.meta.url)], ...globals }, esbuild),
          headers,
        );
        tab.page = await (await sharedBrowser(browser)).newPage();
        tab.page.on("pageerror", (error) => {
          // Firefox reports a closed socket, such as a development server's, as an error of the page.
          if (!/connection to ws:.* was interrupted/.test(error))
            tab.errors.push(error?.stack ?? String(error));
        });
        await tab.page.goto(url);
      });

      afterEach(async () => {
        await (reload ? tab.page.goto(url) : tab.run(() => T.reset()));
        assert.deepEqual(tab.errors.splice(0), [], "uncaught errors in the page");
      });

      after(() => tab.page?.close());

      declare(tab);
    });
}
