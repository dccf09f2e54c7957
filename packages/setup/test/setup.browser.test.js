import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { contrast, flatten, parseRGB } from "./contrast.js";

const globals = {
  Q: [
    "@quoin/state",
    "@quoin/view",
    "@quoin/search",
    "@quoin/autocomplete",
    "@quoin/lint",
    "@quoin/setup",
    "@quoin/setup/languages",
  ],
};

describeInBrowsers("@quoin/setup", { globals }, (tab) => {
  const text = () => tab.run(() => view.state.doc.toString());

  describe("basicSetup", () => {
    it("numbers lines, closes brackets, undoes and searches", async () => {
      await tab.run(() => T.editor(Q, { extensions: Q.basicSetup }).then(() => {}));
      await tab.type("f([");
      await tab.press("Backspace");
      assert.equal(await text(), "f()");
      await tab.press("Control+z");
      assert.notEqual(await text(), "f()");
      await tab.press("Control+f");
      assert.ok(
        await tab.run(() =>
          [".cm-search", ".cm-lineNumbers", ".cm-foldGutter", ".cm-activeLine"].every((part) =>
            view.dom.querySelector(part),
          ),
        ),
      );
    });
  });

  describe("the themes", () => {
    for (const theme of ["lightTheme", "darkTheme"])
      it(`${theme} draws all text, panels and tooltips with WCAG AA contrast`, async () => {
        await tab.run(async (theme) => {
          const doc =
            "# One\n## Two\n> *quote* [link](http://a.b) `code`\n\n```js\nconst a = f(/b/, 'c', 1) // d\n```\n";
          const [language] = await Promise.all(["md", "js"].map((name) => Q.findLanguage(name).load()));
          const completions = Q.autocompletion({
            override: [Q.completeFromList([{ label: "one", detail: "1" }, "two"])],
          });
          await T.editor(Q, { doc, extensions: [Q.basicSetup, Q[theme], language, completions] });
          view.dispatch(
            Q.setDiagnostics(view.state, [
              {
                from: 2,
                to: 5,
                severity: "error",
                message: "Bad",
                source: "lint",
                actions: [{ name: "Fix", apply() {} }],
              },
            ]),
          );
          Q.openSearchPanel(view);
          Q.openLintPanel(view);
          view.focus();
          await T.frames(3);
        }, theme);
        await tab.press("Control+ ");
        await tab.page.waitForSelector(".cm-tooltip-autocomplete li");
        const samples = await tab.run(() =>
          [...view.dom.querySelectorAll("*")]
            .filter(
              (element) =>
                [...element.childNodes].some((node) => node.nodeValue?.trim()) &&
                element.checkVisibility({ visibilityProperty: true }),
            )
            .map((element) => {
              const grounds = [];
              for (let at = element; at !== document.body; at = at.parentElement)
                grounds.unshift(getComputedStyle(at).backgroundColor);
              return { text: element.textContent, colour: getComputedStyle(element).color, grounds };
            }),
        );
        assert.ok(samples.length > 30);
        const ratioOf = ({ colour, grounds }) =>
          contrast(flatten([...grounds, colour].map(parseRGB)), flatten(grounds.map(parseRGB)));
        assert.deepEqual(
          samples.filter((sample) => ratioOf(sample) < 4.5),
          [],
        );
      });
  });

  describe("full screen", () => {
    const look = () =>
      tab.run(() => [
        view.dom.offsetHeight === innerHeight && view.dom.offsetWidth === innerWidth,
        document.documentElement.style.overflow,
      ]);

    it("fills the window on its key, and lets Escape close a panel first", async () => {
      await tab.run(() =>
        T.editor(Q, {
          height: 100,
          width: 300,
          extensions: [Q.fullScreen({ key: "F9" }), Q.basicSetup],
        }).then(() => {}),
      );
      await tab.press("F9", "Control+f", "Escape");
      assert.deepEqual(await look(), [true, "hidden"]);
      await tab.press("Escape");
      assert.deepEqual(await look(), [false, ""]);
    });

    it("needs no extension, covers the page, and frees it when the editor is destroyed", async () => {
      await tab.run(async () => Q.toggleFullScreen(await T.editor(Q)));
      assert.deepEqual(await look(), [true, "hidden"]);
      assert.equal(await tab.run(() => getComputedStyle(view.dom).backgroundColor), "rgb(255, 255, 255)");
      assert.equal(await tab.run(() => (view.destroy(), document.documentElement.style.overflow)), "");
    });
  });

  describe("fromTextArea", () => {
    const LONG = "x".repeat(20_000);
    const open = (value, attributes = "") =>
      tab.run(
        (value, attributes) => {
          document.body.innerHTML = `<form><input name=first value=1><label for=area>Notes</label>
            <textarea id=area name=notes ${attributes}>${value}</textarea><input name=last value=2><button id=send>Send</button></form>`;
          window.form = document.forms[0];
          window.sent = null;
          window.form.onsubmit = (event) => {
            event.preventDefault();
            window.sent = [...new FormData(event.target).values()];
          };
          window.view = T.track(
            Q.fromTextArea(document.querySelector("textarea"), { extensions: Q.minimalSetup }),
          );
        },
        value,
        attributes,
      );

    it("takes the text area's place, name and label's focus", async () => {
      await open("<b>old");
      await tab.page.click("label");
      await tab.type("new ");
      assert.equal(await text(), "new <b>old");
      const look = () => [
        view.textArea.offsetHeight,
        view.dom.previousSibling.id,
        view.contentDOM.getAttribute("aria-label"),
      ];
      assert.deepEqual(await tab.run(look), [0, "area", "Notes"]);
    });

    for (const [size, value] of [
      ["short", "text"],
      ["long", LONG],
    ])
      it(`gives a ${size} text to the form's submit, to FormData and to value`, async () => {
        await open(value);
        await tab.run(() => view.textArea.focus());
        await tab.type("a");
        assert.deepEqual(await tab.run(() => [...new FormData(window.form).values()]), [
          "1",
          `a${value}`,
          "2",
        ]);
        await tab.type("b");
        assert.equal(await tab.run(() => view.textArea.value), `ab${value}`);
        await tab.type("c");
        await tab.page.click("#send");
        assert.deepEqual(await tab.run(() => window.sent), ["1", `abc${value}`, "2"]);
      });

    it("does not copy a long text at each key, but tells of the input", async () => {
      await open(LONG);
      const result = await tab.run(() => {
        let inputs = 0;
        view.textArea.oninput = () => inputs++;
        view.dispatch({ changes: { from: 0, insert: "a" } });
        return [view.textArea.textLength, inputs];
      });
      assert.deepEqual(result, [LONG.length, 1]);
    });

    it("follows a reset unless that is cancelled, and an assignment to value", async () => {
      await open("start");
      const texts = await tab.run(() =>
        [
          () => (view.textArea.value = "a\r\nb"),
          () => (
            document.body.addEventListener("reset", (event) => event.preventDefault(), { once: true }),
            window.form.reset()
          ),
          () => window.form.reset(),
        ].map((act) => (act(), view.state.doc.toString())),
      );
      assert.deepEqual(texts, ["a\nb", "a\nb", "start"]);
    });

    it("is validated by the form, and takes the typing that follows a complaint", async () => {
      await open("", "required");
      await tab.page.click("#send");
      assert.equal(await tab.run(() => window.sent), null);
      await tab.type("ok");
      await tab.page.click("#send");
      assert.deepEqual(await tab.run(() => window.sent), ["1", "ok", "2"]);
    });

    it("follows the placeholder and readonly attributes", async () => {
      await open("", "readonly placeholder=Write");
      assert.deepEqual(
        await tab.run(() => [view.state.readOnly, view.dom.querySelector(".cm-placeholder").textContent]),
        [true, "Write"],
      );
      await tab.run(() => (view.textArea.readOnly = false));
      assert.equal(await tab.run(() => view.state.readOnly), false);
    });

    it("gives the text area back with the text, and leaves nothing behind", async () => {
      await open(LONG);
      const result = await tab.run(() => {
        const { textArea } = view;
        view.dispatch({ changes: { from: 0, insert: "a" } });
        view.toTextArea();
        const { length } = textArea.value;
        window.form.reset();
        return [
          length,
          textArea.style.cssText,
          Object.hasOwn(textArea, "value"),
          view.dom.isConnected,
          view.state.doc.length,
        ];
      });
      assert.deepEqual(result, [LONG.length + 1, "", false, false, LONG.length + 1]);
    });

    it("names what it cannot replace", async () => {
      await open("");
      await assert.rejects(
        tab.run(() => Q.fromTextArea(view.textArea)),
        /already has an editor/,
      );
      await assert.rejects(
        tab.run(() => Q.fromTextArea(document.body)),
        /not <body>/,
      );
      await assert.rejects(
        tab.run(() => Q.fromTextArea(null)),
        /not null/,
      );
    });
  });

  it("copies and pastes emoji, combining marks and right-to-left text", async () => {
    const doc = "👩‍👩‍👧 e\u0301 שלום\nمرحبا";
    await tab.run((doc) => T.editor(Q, { doc, extensions: Q.basicSetup }).then(() => {}), doc);
    await tab.press("Control+a", "Control+c", "Control+End", "Control+v");
    assert.equal(await text(), doc + doc);
  });

  it("keeps unusual text through a file, editing, undo and JSON", async () => {
    const original = "👩‍👩‍👧 e\u0301 \0 שלום\r\nend";
    const bytes = [...Buffer.from(`\ufeff${original}\ud800`, "utf16le")];
    await tab.run(async (bytes) => {
      window.file = Q.decodeText(Uint8Array.from(bytes));
      await T.editor(Q, { doc: window.file.text, extensions: Q.basicSetup });
    }, bytes);
    await tab.press("End");
    await tab.type("x");
    assert.ok(await tab.run(() => view.state.doc.toString().replace("x", "") === window.file.text));
    await tab.press("Control+z");
    const save = () => [
      ...Q.encodeText(Q.EditorState.fromJSON(JSON.parse(JSON.stringify(view.state))).doc, window.file.format),
    ];
    assert.deepEqual(await tab.run(save), bytes);
  });

  it("writes back what it reads in every encoding, with the browser's own tables", async () => {
    const faults = await tab.run(() =>
      Q.encodings.filter((encoding) => {
        const bytes = Uint8Array.of(0x61, 0x62, 0xe1, 0xe2);
        const { text, format } = Q.decodeText(bytes, {
          encoding: encoding === "utf-8" ? "latin1" : encoding,
        });
        return Q.encodeText(text, format).join() !== bytes.join();
      }),
    );
    assert.deepEqual(faults, []);
  });
});
