/* global log, Counter */
import assert from "node:assert/strict";
import { describeInReact } from "./support.js";

describeInReact("React components inside the editor", (tab) => {
  before(() =>
    tab.run(() => {
      const Context = H.createContext();
      window.Counter = function Counter({ label, height }) {
        const [count, setCount] = H.useState(0);
        H.useEffect(() => (log.push(1), () => log.push(-1)), []);
        const text = [H.useContext(Context), label, count, Q.useEditorState().doc.length].join(" ");
        return H.h("button", { style: { height }, onClick: () => setCount(count + 1) }, text);
      };
      /** `make` gives the extensions, on each render. */
      window.open = (api, value, make) =>
        H.mount(function App({ word = "hi", ...props }) {
          const extensions = [Q.basicSetup, Q.EditorView.theme({ "&": { height: "300px" } }), make(props)];
          const [state, setState] = H.useState(() => Q.EditorState.create({ doc: value, extensions }));
          const hook = Q.useCodeMirror({ value, extensions });
          const editors = {
            Editor: H.h(Q.Editor, { value, extensions }),
            CodeMirror: H.h(
              Q.CodeMirror,
              { state, dispatchTransactions: (trs) => setState(trs.at(-1).state) },
              H.h(Q.CodeMirrorEditor),
            ),
            useCodeMirror: [
              H.h("div", { key: 0, ref: hook.setContainer }),
              H.h("div", { key: 1 }, hook.portals),
            ],
          };
          return H.h(Context.Provider, { value: word }, editors[api]);
        });
      /** A widget after each `@`, made anew for each state. */
      window.widgets = (make, spec) =>
        Q.EditorView.decorations.compute(["doc"], ({ doc }) =>
          Q.Decoration.set(
            [...doc.toString().matchAll(/@(\w)/g)].map(({ index, 1: name }) =>
              Q.Decoration.widget({ widget: make(name, index), ...spec }).range(index),
            ),
          ),
        );
    }),
  );
  const mounted = () => tab.run(() => log.reduce((sum, step) => sum + step, 0));

  for (const api of ["Editor", "CodeMirror", "useCodeMirror"])
    it(`a widget sees context, keeps its state under edits, and is unmounted with its text: ${api}`, async () => {
      await tab.run(
        (api) =>
          window.open(api, "-@a", () => window.widgets((_, label) => Q.reactWidget(H.h(Counter, { label })))),
        api,
      );
      await tab.page.click(".cm-line button");
      await tab.shows("button", "hi 1 1 3");
      await tab.run(() => view.focus());
      await tab.type("1\n");
      await tab.set({ word: "ho" });
      await tab.shows("button", "ho 3 1 5");
      assert.equal(await mounted(), 1);
      await tab.press("Control+a", "Delete");
      assert.deepEqual([await mounted(), await tab.count("button")], [0, 0]);
    });

  it("a keyed block widget is measured, and keeps its state while it is scrolled away", async () => {
    await tab.run(() =>
      window.open("Editor", `@a${"\n".repeat(3000)}@b`, () =>
        window.widgets(
          (key) =>
            Q.reactWidget(H.h(Counter, { key, label: key, height: 80 }), {
              block: true,
              estimatedHeight: 200,
            }),
          { block: true, side: -1 },
        ),
      ),
    );
    await tab.until(() => Math.abs(view.lineBlockAt(0).height - 80 - view.defaultLineHeight) < 6);
    await tab.page.click("button");
    // The cursor's line is always drawn.
    await tab.run(() => view.dispatch({ selection: { anchor: 1500 } }));
    await tab.run(() => void (view.scrollDOM.scrollTop = 1e6));
    await tab.shows("button", "hi b 0");
    assert.deepEqual([await tab.count("button"), await mounted()], [1, 2]);
    await tab.run(() => void (view.scrollDOM.scrollTop = 0));
    await tab.shows("button", "hi a 1");
    await tab.run(() => view.dispatch({ changes: { from: 3002, to: 3004 } }));
    await tab.until(() => log.reduce((sum, step) => sum + step) === 1);
  });

  it("an input in a widget takes its own keys", async () => {
    await tab.run(() => {
      function Field() {
        const [value, setValue] = H.useState("");
        return H.h("input", { value, onChange: ({ target }) => setValue(target.value.toUpperCase()) });
      }
      return window.open("CodeMirror", "@a", () => window.widgets(() => Q.reactWidget(H.h(Field))));
    });
    await tab.page.click("input");
    await tab.type("abc");
    await tab.press("Backspace");
    assert.deepEqual(await tab.run(() => [document.querySelector("input").value, view.state.sliceDoc()]), [
      "AB",
      "@a",
    ]);
  });

  it("a tooltip is placed by its rendered size, and keeps its state as it follows the cursor", async () => {
    await tab.run(() =>
      window.open("Editor", "\n".repeat(9), () =>
        Q.showTooltip.compute(["selection"], ({ selection: { main } }) =>
          main.head === 0
            ? null
            : {
                pos: main.head,
                above: true,
                create: Q.reactTooltip(H.h(Counter, { label: main.head, height: 60 })),
              },
        ),
      ),
    );
    await tab.press("Control+End");
    await tab.until(
      () =>
        Math.abs(
          document.querySelector(".cm-tooltip").getBoundingClientRect().bottom - view.coordsAtPos(9).top,
        ) < 2,
    );
    await tab.page.click(".cm-tooltip button");
    await tab.run(() => view.focus());
    await tab.press("ArrowUp");
    await tab.shows(".cm-tooltip", "hi 8 1");
    await tab.press("Control+Home");
    assert.equal(await mounted(), 0);
  });

  it("an inline panel gets new props, and keeps its state and the focus", async () => {
    await tab.run(() =>
      window.open("Editor", "", ({ label }) =>
        Q.showPanel.of(Q.reactPanel(H.h(Counter, { label }), { top: true })),
      ),
    );
    await tab.page.click(".cm-panels-top button");
    await tab.set({ label: "new" });
    await tab.press("Enter");
    await tab.shows(".cm-panel", "hi new 2");
    assert.equal(await mounted(), 1);
  });
});
