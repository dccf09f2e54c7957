import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const DOC = `# A title\n\nSome **strong** text\twith a tab, ${"and a line that goes on ".repeat(6)}\n\n\`\`\`js\nlet a = "</pre>";\n\`\`\`\n\n- an item\n- another\n\nThe end.`;

/** Sources of extensions, evaluated in the page. */
const SCENES = {
  bare: "[]",
  "numbered, with a fixed height":
    '[Q.lineNumbers(), Q.lightTheme, Q.EditorView.theme({"&": {height: "400px"}})]',
  "wrapped and dark, with large titles":
    '[Q.lineNumbers(), Q.darkTheme, Q.EditorView.lineWrapping, Q.EditorState.tabSize.of(7), Q.EditorView.decorations.of(Q.Decoration.set(Q.Decoration.mark({attributes: {style: "font-size: 26px"}}).range(2, 9)))]',
};

describeInBrowsers(
  "a static page",
  {
    globals: {
      Q: [
        "@quoin/state",
        "@quoin/view",
        "@quoin/setup",
        "@quoin/static",
        "@quoin/lang-markdown",
        "@quoin/languages/javascript",
      ],
    },
    reload: true,
  },
  (tab) => {
    /** Shows the static page, and leaves `takeOver` to put the editor in its place. */
    const show = (doc, scene) =>
      tab.run(
        (doc, scene) => {
          const extensions = [
            (0, eval)(scene),
            Q.markdown({ defaultCodeLanguage: Q.javascript() }),
            Q.EditorView.editable.of(false),
            Q.EditorView.theme({ ".cm-scroller": { lineHeight: "20px" } }),
          ];
          const { html, css } = Q.renderStatic({ doc, extensions });
          document.body.innerHTML = `<style>${css}</style><div id="host" style="width: 500px">${html}</div><p>After</p>`;
          window.takeOver = async () => {
            document
              .getElementById("host")
              .replaceChildren(T.track(new Q.EditorView({ doc, extensions })).dom);
            await T.frames(3);
          };
        },
        doc,
        scene,
      );
    const boxes = (selector) =>
      tab.run(
        (selector) =>
          [...document.querySelectorAll(selector)].map((element) =>
            Object.values(element.getBoundingClientRect().toJSON()).map(Math.round).join(),
          ),
        selector,
      );

    for (const [name, scene] of Object.entries(SCENES))
      it(`looks as the live editor does, to the pixel: ${name}`, async () => {
        await show(DOC, scene);
        const look = async () => [
          await boxes(".cm-editor, .cm-line, p"),
          await tab.page.screenshot({ encoding: "base64" }),
        ];
        const before = await look();
        await tab.run(() => window.takeOver());
        const after = await look();
        assert.deepEqual(before[0], after[0]);
        assert.ok(before[1] === after[1], "the screenshots differ");
      });

    it("keeps its theme when another editor follows it on the page", async () => {
      const fonts = await tab.run(() => {
        const pages = [Q.EditorView.theme({ ".cm-scroller": { fontFamily: "serif" } }), []].map(
          (extensions) => Q.renderStatic({ extensions }),
        );
        document.body.innerHTML = pages.map(({ html, css }) => `<style>${css}</style>${html}`).join("");
        return [...document.querySelectorAll(".cm-line")].map((line) => getComputedStyle(line).fontFamily);
      });
      assert.deepEqual(fonts, ["serif", "monospace"]);
    });

    it("leaves room for the other gutters of basicSetup", async () => {
      await show(DOC, "Q.basicSetup");
      const before = await boxes(".cm-line, .cm-gutter");
      await tab.run(() => window.takeOver());
      assert.deepEqual(before, await boxes(".cm-line, .cm-gutter"));
    });

    it("keeps the numbers beside their lines in a long document, and in block wrappers", async () => {
      const wrapper = 'Q.BlockWrapper.set(Q.BlockWrapper.create({tagName: "section"}).range(2, 7))';
      await show("x\n".repeat(11_000), `[Q.lineNumbers(), Q.EditorView.blockWrappers.of(${wrapper})]`);
      const tops = await tab.run(() =>
        [".cm-line", ".cm-gutterElement:not(:first-child)"].map((selector) =>
          [0, 2, 5, 4000, 11_000].map(
            (index) => document.querySelectorAll(selector)[index].getBoundingClientRect().top,
          ),
        ),
      );
      assert.deepEqual(tops[0], tops[1]);
      assert.equal(tops[0][4] - tops[0][0], 220_000);
    });

    it("colours the page's code, and leaves unknown languages alone", async () => {
      const result = await tab.run(async () => {
        document.body.innerHTML =
          '<pre data-lang="python"><code>def f(): "&lt;b>"</code></pre><pre data-lang="none">def</pre>';
        await Q.colorize(document.body);
        const keyword = document.querySelector("code > span");
        return [
          keyword.textContent,
          getComputedStyle(keyword).color !== getComputedStyle(document.body).color,
          document.body.textContent,
          document.body.lastChild.children.length,
        ];
      });
      assert.deepEqual(result, ["def", true, 'def f(): "<b>"def', 0]);
    });
  },
);
