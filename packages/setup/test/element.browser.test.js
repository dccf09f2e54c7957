import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";

const globals = { Q: ["@quoin/state", "@quoin/view", "@quoin/language", "@quoin/setup/element"] };

describeInBrowsers("<quoin-editor>", { globals }, (tab) => {
  const show = (attributes = "", content = "") =>
    tab.run(
      (attributes, content) => {
        Q.defineEditorElement();
        document.body.innerHTML = `<form><input name="a" value="1"><fieldset><label for="e">Notes</label>
          <quoin-editor id="e" name="text" ${attributes}>${content}</quoin-editor></fieldset>
          <input name="z" value="2"><button>Send</button></form>`;
        Object.assign(window, { H: document.getElementById("e"), seen: [] });
        for (const type of ["input", "change", "submit"])
          document.forms[0].addEventListener(type, (event) => {
            event.preventDefault();
            window.seen.push(type);
          });
      },
      attributes,
      content,
    );
  const value = () => tab.run(() => H.value);
  const entries = () => tab.run(() => [...new FormData(document.forms[0])].join(" "));
  const seen = () => tab.run(() => window.seen.splice(0).join(" "));
  const languageIs = (name) =>
    tab.page.waitForFunction((name) => (H.view.state.facet(Q.language)?.name ?? null) === name, {}, name);

  it("starts with its content as text, submits edits and resets", async () => {
    await show("", "\n&lt;b&gt;one");
    assert.equal(await entries(), "a,1 text,<b>one z,2");
    await tab.page.click("label");
    await tab.press("Control+z", "End");
    await tab.type("!");
    assert.equal(await entries(), "a,1 text,<b>one! z,2");
    await tab.run(() => document.forms[0].reset());
    assert.equal(await entries(), "a,1 text,<b>one z,2");
    assert.equal(await tab.run(() => H.view.contentDOM.textContent), "<b>one");
  });

  it("follows its default value until it is edited", async () => {
    await show();
    assert.equal(await tab.run(() => ((H.textContent = "late"), H.value)), "late");
    assert.equal(await entries(), "a,1 text,late z,2");
    await tab.run(() => H.setAttribute("value", "one\r\ntwo"));
    assert.equal(await value(), "one\ntwo");
    await tab.run(() => ((H.value = "mine"), (H.defaultValue = "other")));
    assert.equal(await value(), "mine");
  });

  it("fires input for each edit and change on leaving, but not for a script or a search", async () => {
    await show();
    await tab.run(() => ((H.value = "x"), H.focus()));
    assert.equal(await seen(), "");
    await tab.type("ab");
    await tab.press("Control+z");
    assert.equal(await seen(), "input input input");
    await tab.press("Control+f");
    await tab.type("x");
    assert.equal(await seen(), "");
    await tab.page.click("[name=z]");
    assert.equal(await seen(), "change");
  });

  it("is reached and left by Tab, and named by its label", async () => {
    await show();
    await tab.page.focus("[name=a]");
    await tab.press("Tab");
    await tab.type("in");
    await tab.press("Tab");
    assert.deepEqual(
      await tab.run(() => [
        H.value,
        document.activeElement.name,
        H.view.contentDOM.getAttribute("aria-label"),
      ]),
      ["in", "z", "Notes"],
    );
  });

  it("stops its form while it is required and empty, or has a custom error", async () => {
    await show("required");
    await tab.page.click("button");
    assert.equal(await seen(), "");
    assert.ok(await tab.run(() => H.validity.valueMissing && H.validationMessage && H.matches(":invalid")));
    await tab.type("x");
    assert.equal(await seen(), "input");
    await tab.run(() => H.setCustomValidity("No"));
    assert.deepEqual(await tab.run(() => [H.checkValidity(), H.validationMessage]), [false, "No"]);
    await tab.run(() => (H.setCustomValidity(""), document.forms[0].requestSubmit()));
    assert.equal(await seen(), "submit");
  });

  it("takes no typing when read-only, and is left out when its fieldset is disabled", async () => {
    await show("readonly", "fixed");
    await tab.page.click("quoin-editor");
    await tab.type("x");
    assert.equal(await entries(), "a,1 text,fixed z,2");
    await tab.run(() => ((H.readOnly = false), (document.querySelector("fieldset").disabled = true)));
    assert.equal(await entries(), "a,1 z,2");
    assert.equal(await tab.run(() => H.view.contentDOM.isContentEditable), false);
    await tab.run(() => ((document.querySelector("fieldset").disabled = false), H.focus()));
    await tab.press("End");
    await tab.type("x");
    assert.equal(await value(), "fixedx");
  });

  it("submits a long text whole and in order, within its own height", async () => {
    await show('style="height: 200px"');
    await tab.run(() => ((H.value = "line\n".repeat(50_000)), H.focus()));
    await tab.press("Control+End");
    await tab.type("end");
    assert.ok((await entries()) === `a,1 text,${"line\n".repeat(50_000)}end z,2`);
    assert.equal(await tab.run(() => H.view.dom.offsetHeight), 200);
  });

  it("loads the language that was named last, and is plain for an unknown one", async () => {
    await show('language="json"');
    await languageIs("json");
    await tab.run(() => ((H.language = "python"), (H.language = "text/css")));
    await languageIs("css");
    await tab.run(() => (H.language = "no such"));
    await languageIs(null);
  });

  it("follows theme, setup, wrap and placeholder, and takes extensions", async () => {
    const look = () =>
      tab.run(() => [
        H.view.state.facet(Q.EditorView.darkTheme),
        ...["gutters", "lineWrapping", "placeholder"].map(
          (part) => !!H.shadowRoot.querySelector(`.cm-${part}`),
        ),
        H.view.state.tabSize,
      ]);
    await show();
    assert.deepEqual(await look(), [false, true, true, false, 4]);
    await tab.run(() => {
      Object.assign(H, { theme: "dark", setup: "minimal", wrap: "off", placeholder: "Write" });
      H.extensions = Q.EditorState.tabSize.of(3);
    });
    assert.deepEqual(await look(), [true, false, false, true, 3]);
  });

  it("keeps its text and history when it is moved", async () => {
    await show("", "one");
    await tab.run(() => H.focus());
    await tab.type("x");
    assert.deepEqual(await tab.run(() => (H.remove(), [H.view, H.value])), [null, "xone"]);
    await tab.run(() => (document.forms[0].append(H), H.focus()));
    await tab.press("Control+z");
    assert.equal(await entries(), "a,1 z,2 text,one");
  });

  it("can be made and filled by a script before it is added", async () => {
    await show();
    await tab.run(() => {
      const made = Object.assign(document.createElement("quoin-editor"), {
        name: "made",
        language: "css",
        value: "a {}",
      });
      H.replaceWith((window.H = made));
    });
    await languageIs("css");
    await tab.page.click("quoin-editor");
    await tab.press("Control+z");
    assert.equal(await entries(), "a,1 made,a {} z,2");
  });

  it("keeps the properties that were set before it was defined", async () => {
    const result = await tab.run(() => {
      const early = document.body.appendChild(document.createElement("early-editor"));
      Object.assign(early, { value: "kept", readOnly: true });
      Q.defineEditorElement("early-editor");
      return [early.view.state.doc.toString(), early.view.state.readOnly];
    });
    assert.deepEqual(result, ["kept", true]);
  });
});
