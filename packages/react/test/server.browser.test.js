import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { bundle } from "../../../test/support/pages.js";
import { VERSIONS } from "./support.js";

const app = new URL("app.js", import.meta.url);

/** Renders the application in this process, which has no DOM. */
async function renderOnServer(esbuild) {
  const options = { ...esbuild, platform: "node", define: { window: "exported" } };
  const script = await bundle({ server: [app, "react-dom/server"] }, options);
  const [exported, warnings] = [{}, []];
  const note = (...parts) => warnings.push(parts.join(" "));
  new Function("exported", "require", "console", script)(exported, createRequire(app), {
    ...console,
    error: note,
    warn: note,
  });
  const html = exported.server.renderToString(exported.server.app);
  assert.deepEqual(warnings, []);
  return html;
}

for (const [version, esbuild] of Object.entries(VERSIONS)) {
  const globals = { Q: ["@quoin/view"], H: [app, new URL("in-page.js", import.meta.url)] };
  describeInBrowsers(
    `a page from a server, in React ${version}`,
    { globals, esbuild, reload: true },
    (tab) => {
      it("is highlighted, hydrates with no warning and no shift, and can then be edited", async () => {
        const html = await renderOnServer(esbuild);
        const seen = await tab.run(
          async (html, version) => {
            H.prepare(version);
            document.body.innerHTML = `<div>${html}</div>`;
            const all = (selector) => [...document.querySelectorAll(selector)];
            const look = () =>
              JSON.stringify([
                all(".cm-editor, .cm-gutters, .cm-line:nth-child(-n + 12), p").map((dom) =>
                  ["x", "y", "width"].map((side) => Math.round(dom.getBoundingClientRect()[side])),
                ),
                all(".cm-line > span").map((dom) => [
                  dom.textContent,
                  getComputedStyle(dom).color,
                  getComputedStyle(dom).fontWeight,
                ]),
              ]);
            all(".cm-scroller")[0].scrollTop = 30;
            const served = [
              all(".cm-line")[2].textContent,
              all("script").length,
              all("p")[0].textContent,
              all(".cm-line > span").length > 30,
            ];
            const looks = new Set([look()]);
            H.hydrateRoot(document.body.firstChild, H.app, { onRecoverableError: reportError });
            for (let after = 0; after < 5; after += all(".cm-static").length === 0) {
              await T.frames(1);
              looks.add(look());
            }
            view.focus();
            return { served, looks: [...looks], editors: all(".cm-editor").length };
          },
          html,
          version,
        );
        assert.deepEqual(seen.served, ["**</div><script>x()</script>**", 1, "24", true]);
        for (const look of seen.looks) assert.deepEqual(JSON.parse(look), JSON.parse(seen.looks[0]));
        assert.equal(seen.editors, 3);
        await tab.press("Enter");
        await tab.page.waitForFunction(() => document.querySelector("p").textContent === "25");
      });
    },
  );
}
