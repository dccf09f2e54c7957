/* global F */
import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../../test/support/browser.js";

/** `deepEqual`, with numbers allowed to differ by `tolerance`. */
export function assertNear(actual, expected, tolerance = 1) {
  const snapped = (value, wanted) => {
    if (typeof value === "number") return Math.abs(value - wanted) <= tolerance ? wanted : value;
    if (Array.isArray(value)) return value.map((item, index) => snapped(item, wanted?.[index]));
    if (!value || typeof value !== "object") return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, snapped(item, wanted?.[key])]),
    );
  };
  assert.deepEqual(snapped(actual, expected), expected);
}

/**
 * A browser suite in which `Q` is Quoin, `CM` is CodeMirror and `F` is `page.js`; `packages` names further ones of
 * both. Besides the harness's members, `declare` gets:
 *
 * - `compare(scenario)`: runs it with `window.L` set to each library, and asserts that the results agree.
 * - `same(code)`: the same, for a scenario that runs in the page.
 */
export function describeFeature(title, { packages = [], axe, ...options }, declare) {
  const names = ["state", "view", ...packages];
  const globals = {
    Q: names.map((name) => `@quoin/${name}`),
    CM: names.map((name) => `@codemirror/${name}`),
    F: [new URL("page.js", import.meta.url)],
    ...(axe && { A: ["axe-core"] }),
  };
  describeInBrowsers(title, { globals, ...options }, (tab) => {
    tab.compare = async (scenario, tolerance) => {
      const results = [];
      for (const name of ["CM", "Q"]) {
        await tab.run((name) => {
          T.reset();
          window.L = window[name];
        }, name);
        results.push(await scenario());
      }
      assertNear(results[1], results[0], tolerance);
      return results[1];
    };
    tab.same = (code, ...args) => tab.compare(() => tab.run(code, ...args));
    tab.until = (test) => tab.run(`F.until(${test}).then(() => {})`);
    tab.pointAt = async (pos) => tab.page.mouse.move(...(await tab.run((pos) => F.pointAt(pos), pos)));
    declare(tab);
  });
}
