import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const globals = {
  Q: [
    "@quoin/state",
    "@quoin/view",
    "@quoin/language",
    "@quoin/autocomplete",
    "@quoin/lint",
    "@quoin/lang-markdown",
    "@quoin/languages/javascript",
  ],
  H: ["@lezer/highlight"],
};

describeInBrowsers("Markdown in an editor", { globals }, (tab) => {
  /** Opens `doc` with the cursor at its end. `options` and `more` run in the page. */
  const open = (doc, options = () => ({}), more = () => []) =>
    tab.page.evaluate(`(async () => {
      const doc = ${typeof doc === "string" ? JSON.stringify(doc) : `(${doc})()`};
      const extensions = [Q.markdown((${options})()), Q.syntaxHighlighting(H.classHighlighter), (${more})()];
      window.view = await T.editor(Q, { doc, height: 300, selection: { anchor: doc.length }, extensions });
      view.focus();
    })()`);
  const texts = (selector) =>
    tab.page.$$eval(selector, (elements) => elements.map((element) => element.textContent));

  it("colours a reference once its definition has been typed", async () => {
    await open("see [a]\n\n");
    assert.deepEqual(await texts(".tok-link"), []);
    await tab.type("[a]: /u");
    assert.equal((await texts(".tok-link")).join(""), "[a]");
  });

  it("colours fenced code when its language arrives", async () => {
    await open("> ```js\n> return 1\n> ```", () => {
      const load = () => new Promise((resolve) => (window.arrive = () => resolve(Q.javascript())));
      return { codeLanguages: [Q.LanguageDescription.of({ name: "js", load })] };
    });
    assert.deepEqual(await texts(".tok-keyword"), []);
    await tab.run(() => window.arrive());
    await tab.page.waitForSelector(".tok-keyword");
    assert.deepEqual(await texts(".tok-keyword"), ["return"]);
  });

  it("colours the end of a large document before the parser has got there", async () => {
    await open(() => `${"# Part\n\nSome text.\n\n".repeat(200_000)}**end**`);
    const seen = await tab.run(async () => {
      view.dispatch({ scrollIntoView: true });
      while (!view.contentDOM.textContent.endsWith("**end**")) await T.frames(1);
      await T.frames();
      return {
        parsed: Q.syntaxTreeAvailable(view.state),
        strong: view.dom.querySelectorAll(".tok-strong").length,
      };
    });
    assert.deepEqual(seen, { parsed: false, strong: 3 });
  });

  it("colours what is typed in a huge line", async () => {
    await open(() => "Some *text* and `code`. ".repeat(20_000));
    await tab.type("**new**");
    await tab.page.waitForFunction(
      () => Q.syntaxTreeAvailable(view.state) && view.dom.querySelector(".tok-strong"),
    );
    assert.equal((await texts(".tok-strong")).join(""), "**new**");
  });

  it("gives marks the classes of highlightFormatting", async () => {
    await open("## a\n1. **b**", () => ({ highlightFormatting: true }));
    assert.deepEqual(await texts(".cm-formatting"), ["##", "1.", "**", "**"]);
    assert.deepEqual(await texts(".cm-formatting-header-2, .cm-formatting-list-ol"), ["##", "1."]);
  });

  it("gives tokens the classes of tokenTypeOverrides in place of their tags", async () => {
    await open("*a* <b@c.d> <http://e>\n- f\n  - g", () => ({
      tokenTypeOverrides: { em: "slant", linkEmail: "mail", list2: H.tags.atom },
    }));
    assert.deepEqual(
      [await texts(".cm-slant"), await texts(".cm-mail"), await texts(".tok-emphasis")],
      [["*a*"], ["b@c.d"], []],
    );
    assert.equal((await texts(".tok-atom")).join(""), "-g");
  });

  it("shows the spaces of a hard break, and no others", async () => {
    await open("a   \nb \nc\\\nd  ", () => ({ showHardBreaks: true }));
    const shown = await tab.page.$$eval(".cm-hardBreak", (spaces) =>
      spaces.map((space) => getComputedStyle(space, "::before").content),
    );
    assert.deepEqual(shown, ['"·"', '"·"', '"↵"']);
  });

  it("completes an anchor, which clears the linter's warning", async () => {
    await open("# Getting started\n\n", undefined, () => [
      Q.autocompletion({ interactionDelay: 0 }),
      Q.linter(Q.markdownLinter(), { delay: 10 }),
    ]);
    await tab.type("[a](#x)");
    await tab.page.waitForSelector(".cm-lintRange-warning");
    await tab.press("ArrowLeft", "Backspace");
    await tab.type("get");
    await tab.page.waitForFunction(() => Q.completionStatus(view.state) === "active");
    await tab.press("Enter");
    await tab.page.waitForFunction(() => Q.diagnosticCount(view.state) === 0);
    assert.equal(await tab.run(() => view.state.doc.line(3).text), "[a](#getting-started)");
  });
});
