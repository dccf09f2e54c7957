// What the manual leaves out, and programs count on all the same.
/* global CodeMirror, cm */
import assert from "node:assert/strict";
import { describeCores } from "./cores.js";

describeCores("Undocumented habits, on both cores", (tab) => {
  const same = (code, files = []) => tab.same(files, () => tab.run(code));

  it("take a made-up key event that has no methods, and the focus with it", async () => {
    const result = await same(() => {
      window.cm = CodeMirror(document.body, { value: "abc" });
      const event = { type: "keydown", keyCode: 39, shiftKey: true };
      cm.triggerOnKeyDown(event);
      cm.on("keydown", (_cm, claimed) => CodeMirror.e_stop(claimed));
      cm.triggerOnKeyDown({ type: "keydown", keyCode: 46 });
      return [H.shown(), event.returnValue, cm.hasFocus()];
    });
    assert.deepEqual(result, ["^a|bc", false, true]);
  });

  it("take a made-up click that names its button by which", async () => {
    const clicks = await same(() => {
      const log = [];
      const names = ["LeftClick", "MiddleClick", "RightClick"];
      const extraKeys = Object.fromEntries(names.map((name) => [name, (_cm, { ch }) => log.push(name + ch)]));
      H.editor("abcdef", { extraKeys });
      for (const which of [1, 2, 3]) {
        const { left, top } = cm.charCoords({ line: 0, ch: which }, "window");
        const target = cm.display.lineDiv;
        cm.triggerOnMouseDown({ type: "mousedown", which, target, clientX: left + 1, clientY: top + 2 });
      }
      return log;
    });
    assert.deepEqual(clicks, ["LeftClick1", "MiddleClick2", "RightClick3"]);
  });

  it("give a line handle its styles and state", () =>
    same(() => {
      H.editor("if (x) { // a\ny", { mode: "javascript" });
      const { styles, stateAfter } = cm.getLineHandle(0);
      return [styles.slice(1), stateAfter.lexical.type];
    }, ["mode/javascript/javascript"]));

  it("indent a selection one unit more by default", async () => {
    const text = await same(() => {
      H.editor("a\n  b");
      cm.execCommand("selectAll");
      cm.indentSelection();
      return cm.getValue();
    });
    assert.equal(text, "  a\n    b");
  });

  it("let a class extend Doc", async () => {
    const text = await same(() => {
      class Loud extends CodeMirror.Doc {
        shout() {
          return this.getValue().toUpperCase();
        }
      }
      return CodeMirror(document.body, { value: new Loud("a") })
        .getDoc()
        .shout();
    });
    assert.equal(text, "A");
  });

  it("name a special character on its placeholder, and draw a gutter class without gutters", async () => {
    const found = await same(() => {
      H.editor("a\x01");
      cm.addLineClass(0, "gutter", "marked");
      return [document.querySelector(".cm-invalidchar").getAttribute("cm-text"), H.count(".marked")];
    });
    assert.deepEqual(found, ["\x01", 1]);
  });
});
