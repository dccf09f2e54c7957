/* global F, L, result */
import assert from "node:assert/strict";
import { describeFeature } from "./suite.js";

describeFeature("Panels and dialogs", {}, (tab) => {
  it("have CodeMirror's DOM, order and life cycle", async () => {
    await tab.same(async () => {
      const calls = [];
      const panel = (name, top) => () => {
        const dom = F.element("div", name);
        return {
          dom,
          top,
          mount: () => calls.push(`mount ${name} ${dom.isConnected}`),
          update: (update) => update.docChanged && calls.push(`update ${name}`),
          destroy: () => calls.push(`destroy ${name}`),
        };
      };
      const [a, b, c] = [panel("a", true), panel("b"), panel("c")];
      const slot = new L.Compartment();
      await T.editor(L, { doc: "x", height: 200, extensions: slot.of([]) });
      for (const open of [[a, b], [c, null, a, b], [b, c, a], [c, b], [c], []]) {
        await F.dispatch({
          changes: { from: 0, insert: "y" },
          effects: slot.reconfigure(open.map((one) => L.showPanel.of(one))),
        });
        calls.push(
          F.all(".cm-panels").map((dom) => [F.outline(dom), F.box(dom)]),
          L.getPanel(view, b)?.dom.textContent ?? null,
        );
      }
      return calls;
    });
  });

  it("take the editor's styles into containers of their own", async () => {
    await tab.same(async () => {
      const topContainer = F.container({});
      const panel = L.showPanel.of(() => ({ dom: F.element("div", "a"), top: true }));
      await T.editor(L, { extensions: [L.panels({ topContainer }), panel] });
      return [F.outline(topContainer), getComputedStyle(topContainer.firstChild).backgroundColor];
    });
  });

  it("never hide the cursor where they stick to the window", async () => {
    const clear = await tab.run(async () => {
      const panel = (top) => Q.showPanel.of(() => ({ dom: F.element("div", "a", { height: "80px" }), top }));
      await T.editor(Q, { doc: F.lines(300), extensions: [panel(true), panel(false)] });
      const clear = [];
      for (const anchor of [1500, 600]) {
        await F.dispatch({ selection: { anchor }, scrollIntoView: true });
        const { top, bottom } = view.coordsAtPos(anchor);
        clear.push(top >= F.box(".cm-panels-top").bottom && bottom <= F.box(".cm-panels-bottom").top);
      }
      return clear;
    });
    assert.deepEqual(clear, [true, true]);
  });

  const endings = {
    Enter: () => tab.press("Enter"),
    Escape: () => tab.press("Escape"),
    "the submit button": () => tab.page.click(".cm-dialog .cm-button"),
    "the close button": () => tab.page.click(".cm-dialog-close"),
  };
  for (const [name, end] of Object.entries(endings))
    it(`a dialog ends on ${name} as in CodeMirror`, async () => {
      const [, answer] = await tab.compare(async () => {
        const dom = await tab.run(async () => {
          await T.editor(L, { doc: "x" });
          const config = {
            label: "<b>Name</b>",
            input: { type: "text", value: "old" },
            focus: true,
            class: "ask",
          };
          window.result = L.showDialog(view, config).result.then(
            (form) => form?.elements.input.value ?? null,
          );
          return F.outline(L.getDialog(view, "ask").dom);
        });
        await tab.type("new");
        await end();
        await tab.until(() => !L.getDialog(view, "ask") && view.hasFocus);
        return [dom, await tab.run(() => result)];
      });
      assert.equal(answer, /Enter|submit/.test(name) ? "new" : null);
    });

  it("a dialog with its own content closes by its callback or its effect", async () => {
    const result = await tab.run(async () => {
      await T.editor(Q, {});
      let dismiss;
      const first = Q.showDialog(view, {
        content: (_, close) => ((dismiss = close), F.element("form", "one")),
      });
      const second = Q.showDialog(view, { label: "two", top: true });
      const open = F.all(".cm-dialog").length;
      dismiss();
      view.dispatch({ effects: second.close });
      const answers = [await first.result, await second.result];
      await T.frames();
      return [open, answers, F.all(".cm-panels").length];
    });
    assert.deepEqual(result, [2, [null, null], 0]);
  });
});
