// Small scenes, each played on both libraries, which must report the same.
import assert from "node:assert/strict";
import { describeInBrowsers } from "../../../test/support/browser.js";
import { both } from "./support/libraries.js";

const SCENES = {
  async "buffers, places and clicks round two neighbouring points"(L) {
    const widget = (side) => (pos) => L.Decoration.widget({ widget: H.widget(L, "w"), side }).range(pos);
    const replace = (spec) => (pos) => L.Decoration.replace(spec).range(pos, pos + 1);
    const kinds = [widget(-1), widget(1), replace({})].concat(
      ["inclusive", "inclusiveStart", "inclusiveEnd"].map((key) =>
        replace({ [key]: true, widget: H.widget(L, "r") }),
      ),
    );
    const found = [];
    for (const start of [0, 1])
      for (const first of kinds)
        for (const second of kinds) {
          const ranges = [first(start), second(first(start).to)];
          const extensions = H.decorationField(L, ranges).extension;
          const view = new L.EditorView({ doc: "x".repeat(ranges[1].to), extensions, parent: document.body });
          const children = [...view.contentDOM.firstChild.childNodes];
          const place = ({ node, offset }) => `${node.nodeName}@${offset}`;
          found.push([
            children.map(({ nodeName }) => nodeName).join(),
            [-1, 1].map((side) => place(view.domAtPos(start, side))),
            children.filter(({ localName }) => localName === "b").map((dom) => view.posAtDOM(dom, 1)),
            ranges.every(({ from, to }) => from < to) &&
              view.posAtCoords({ x: 500, y: view.documentTop + 8 }, false),
          ]);
          view.destroy();
        }
    return found;
  },

  async "the coordinates beside a block that replaces a part of a line"(L) {
    const block = L.Decoration.replace({ widget: H.widget(L, "b", 30), block: true, inclusive: false });
    await T.editor(L, { doc: "abcd", extensions: H.decorationField(L, [block.range(1, 3)]).extension });
    return [1, 3].flatMap((pos) =>
      [-1, 1].map((side) => Math.round(view.coordsAtPos(pos, side).top - view.documentTop)),
    );
  },

  async "a click beyond characters that have no width"(L) {
    await T.editor(L, { doc: "a\u200b\n\u200b" });
    return [8, 26].map((y) => view.posAtCoords({ x: 300, y: view.documentTop + y }));
  },

  async "the box of a range with widgets at its ends"(L) {
    const widget = (side, pos) => L.Decoration.widget({ widget: H.widget(L, "w"), side }).range(pos);
    await T.editor(L, {
      doc: "abcd",
      extensions: H.decorationField(L, [widget(1, 1), widget(-1, 3)]).extension,
    });
    return L.RectangleMarker.forRange(view, "", L.EditorSelection.range(1, 3)).map(({ left, width }) =>
      [left, width].map(Math.round),
    );
  },

  async "Shift with a double click on the word that holds the cursor"(L) {
    await T.editor(L, { doc: "a word b", selection: { anchor: 4 } });
    const { left: clientX, top } = view.coordsAtPos(5);
    for (const type of ["mousedown", "mouseup"])
      view.contentDOM.dispatchEvent(
        new MouseEvent(type, { clientX, clientY: top + 4, detail: 2, shiftKey: true, bubbles: true }),
      );
    return H.marked(view.state);
  },

  async "the end of a row that a widget breaks"(L) {
    const widget = new (class extends L.WidgetType {
      toDOM() {
        const dom = document.createElement("span");
        dom.append("a", document.createElement("br"), "b");
        return dom;
      }
      get lineBreaks() {
        return 1;
      }
    })();
    await T.editor(L, {
      doc: "abc",
      extensions: H.decorationField(L, [L.Decoration.widget({ widget }).range(1)]).extension,
    });
    return view.moveToLineBoundary(L.EditorSelection.cursor(0), true).head;
  },

  async "how often a widget is offered DOM, and a null attribute"(L) {
    let offers = 0;
    class Stubborn extends L.WidgetType {
      toDOM = () => document.createElement("b");
      updateDOM = () => (offers++, false);
    }
    const ranges = () => [
      L.Decoration.widget({ widget: new Stubborn() }).range(0),
      L.Decoration.line({ attributes: { title: null } }).range(0),
    ];
    const { extension, set } = H.decorationField(L, ranges());
    await T.editor(L, { doc: "a", extensions: extension });
    view.dispatch({ effects: set.of(ranges()) });
    return [offers, view.contentDOM.firstChild.hasAttribute("title")];
  },

  async "what a plugin hears of an empty update and of being given anew"(L) {
    const log = [];
    const plugin = L.ViewPlugin.define(() => (log.push("start"), { update: () => log.push("update") }));
    const slot = new L.Compartment();
    const view = T.track(new L.EditorView({ extensions: slot.of(plugin.of(1)) }));
    log.length = 0;
    view.update([]);
    view.dispatch({ effects: slot.reconfigure(plugin.of(1)) });
    return [[...log], L.EditorView.findFromDOM(view.contentDOM.firstChild) === view];
  },

  async "the update that carries a focus effect"(L) {
    const effect = L.StateEffect.define();
    let found;
    await T.editor(L, {
      extensions: [
        L.EditorView.focusChangeEffect.of(() => effect.of(null)),
        L.EditorView.updateListener.of((update) => {
          if (update.focusChanged) found ??= update.transactions.map(({ effects }) => effects.length);
        }),
      ],
    });
    await H.until(() => found);
    return found;
  },

  async "a script's ambiguous edit, and its text in an empty line"(L) {
    const changes = [];
    const listener = L.EditorView.updateListener.of(
      (update) => update.docChanged && changes.push(update.changes.toJSON()),
    );
    await T.editor(L, { doc: "aaa\n", selection: { anchor: 2 }, extensions: listener });
    view.domAtPos(1).node.data = "aaaa";
    await H.until(() => changes.length === 1);
    view.contentDOM.lastChild.append("b");
    await H.until(() => changes.length === 2);
    return changes;
  },
};

describeInBrowsers("as in CodeMirror", { globals: both }, (tab) => {
  for (const [name, scene] of Object.entries(SCENES))
    it(name, async () => {
      const play = async (library) => {
        await tab.run(() => T.reset());
        return tab.run(`Object.values({${scene}})[0](${library})`);
      };
      assert.deepEqual(await play("Q"), await play("CM"));
    });
});
