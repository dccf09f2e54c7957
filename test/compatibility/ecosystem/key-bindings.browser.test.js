import assert from "node:assert/strict";
import { describeThroughAlias } from "./support.js";

const modules = ["vim", "emacs", "vscode-keymap"].map((name) => `@replit/codemirror-${name}`);
const DOC = "one two three\nfour (five) six\nseven two";

describeThroughAlias(
  "third parties' key bindings",
  [...modules, "@quoin/react", "react", "react-dom/client"],
  (tab) => {
    /** Types `keys`, in which `<Control+r>` is a chord. */
    async function play(keys) {
      for (const [index, part] of keys.split(/<([A-Z][^>]+)>/).entries())
        await (index % 2 ? tab.press(part) : tab.type(part));
    }
    const openVim = (doc = DOC) => tab.open(doc, () => H.vim({ status: true }));

    for (const [what, keys, expected] of [
      ["inserts, and leaves insert mode", "Aend<Escape>0x", "ne two threeend\nfour (five) six\nseven two"],
      ["applies operators to motions and objects", "dwjf(ci(5<Escape>jdd", "two three\nfour (5) six"],
      [
        "yanks, puts, indents and joins",
        "yyjp>>kJ",
        "one two three\nfour (five) six one two three\nseven two",
      ],
      ["repeats a change with a dot", "cwxy<Escape>w.j0.", "xy xy three\nxy (five) six\nseven two"],
      [
        "undoes a change with its typing as one step, and redoes it",
        "cwxy<Escape>jdduu<Control+r>",
        "xy two three\nfour (five) six\nseven two",
      ],
      [
        "edits characters, lines and blocks in visual mode",
        "veUjVdgg<Control+v>jI# <Escape>",
        "# ONE two three\n# seven two",
      ],
      ["overwrites in replace mode", "Rab<Escape>", "abe two three\nfour (five) six\nseven two"],
      ["plays a macro", "qaA;<Escape>jq2@a", "one two three;\nfour (five) six;\nseven two;"],
      ["runs ex commands", ":%s/two/2/g<Enter>:sort<Enter>:1d<Enter>", "one 2 three\nseven 2"],
    ])
      it(`Vim ${what}`, async () => {
        await openVim();
        await play(keys);
        assert.equal(await tab.doc(), expected);
      });

    it("Vim searches, and highlights the matches until :noh", async () => {
      await openVim();
      await play("/tw.<Enter>");
      assert.equal(await tab.head(), 4);
      await tab.until(() => document.querySelectorAll(".cm-searchMatch").length === 2);
      await play("n");
      assert.equal(await tab.head(), DOC.lastIndexOf("two"));
      await play(":noh<Enter>");
      await tab.until(() => !document.querySelector(".cm-searchMatch"));
    });

    it("Vim draws a block cursor on the character, and names the mode", async () => {
      await openVim();
      await play("jw");
      await tab.shows(".cm-fat-cursor", "(");
      const offset = await tab.page.$eval(".cm-fat-cursor", (cursor) => {
        const [block, character] = [cursor.getBoundingClientRect(), view.coordsForChar(19)];
        return Math.hypot(block.left - character.left, block.top - character.top);
      });
      assert.ok(offset < 1.5, `${offset} px off`);
      await play("i");
      await tab.shows(".cm-vim-panel", "INSERT");
      await tab.until(() => !document.querySelector(".cm-fat-cursor"));
    });

    it("Vim works on a state that React holds", async () => {
      await tab.run((doc) => {
        function Owner() {
          const [state, setState] = H.useState(() =>
            Q.EditorState.create({ doc, extensions: [H.vim(), Q.basicSetup] }),
          );
          const dispatchTransactions = (trs) => setState(trs.at(-1).state);
          return H.createElement(
            H.CodeMirror,
            { state, dispatchTransactions },
            H.createElement(H.CodeMirrorEditor),
            H.createElement("output", null, state.sliceDoc()),
          );
        }
        const root = H.createRoot(document.body.appendChild(document.createElement("div")));
        root.render(H.createElement(Owner));
        T.track({ destroy: () => root.unmount() });
      }, DOC);
      await (await tab.page.waitForSelector(".cm-content")).focus();
      await play("cwxy<Escape>w.jddu:%s/two/2/<Enter>");
      await tab.shows("output", "xy xy three\nfour (five) six\nseven 2");
    });

    it("Vim jumps and scrolls through a long document", async () => {
      await openVim("line\n".repeat(50_000));
      await play("30000Gzt");
      await tab.until(
        () =>
          Math.abs(
            view.coordsAtPos(view.state.selection.main.head)?.top -
              view.scrollDOM.getBoundingClientRect().top,
          ) < 10,
      );
      await play("L");
      const below = (await tab.head()) / 5 - 29_999;
      assert.ok(below > 8 && below < 25, `${below} lines below`);
    });

    for (const [what, keys, expected] of [
      [
        "moves, kills and yanks",
        "<Alt+f><Control+k><Control+e><Control+y><Control+y>",
        "one two three two three\nfour (five) six\nseven two",
      ],
      [
        "kills a region, and undoes",
        "<Control+ ><Alt+f><Control+w><Alt+d><Control+/>",
        " two three\nfour (five) six\nseven two",
      ],
      ["takes a count", "<Control+u>4<Control+f><Alt+u>", "one TWO three\nfour (five) six\nseven two"],
    ])
      it(`Emacs ${what}`, async () => {
        await tab.open(DOC, () => H.emacs());
        await play(keys);
        assert.equal(await tab.doc(), expected);
      });

    it("VS Code's keys move lines and add cursors", async () => {
      await tab.open(DOC, () => Q.keymap.of(H.vscodeKeymap));
      await play("<Alt+ArrowDown><Control+ArrowRight><ArrowRight><Control+d><Control+d>2");
      assert.equal(await tab.doc(), "four (five) six\none 2 three\nseven 2");
    });
  },
);
