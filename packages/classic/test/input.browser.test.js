/* global CodeMirror, cm, log */
import assert from "node:assert/strict";
import { describeCores } from "./cores.js";

const TEXT = "one two three\nfour five\nsix\nseven eight nine";

describeCores("Input, on both cores", (tab) => {
  const start = (options, value = TEXT) =>
    tab.run(
      (value, options) => {
        H.editor(value, options);
        window.log = [];
      },
      value,
      options,
    );
  const record = (types) => tab.run((types) => H.record(log, cm, "cm", types), types);
  const shown = () => tab.run(() => H.shown());
  const logged = () => tab.run(() => log.map((entry) => entry.trim()));

  async function holding(key, act) {
    await tab.page.keyboard.down(key);
    await act();
    await tab.page.keyboard.up(key);
  }

  async function drag(from, to, count = 1) {
    const { mouse } = tab.page;
    await mouse.move(...(await tab.pointAt(...from)));
    for (let click = 1; click < count; click++) await mouse.down().then(() => mouse.up());
    await mouse.down();
    await mouse.move(...(await tab.pointAt(...to)), { steps: 3 });
    await mouse.up();
  }

  const GESTURES = {
    "a click": [() => tab.click(1, 2), "one two three\nfo|ur five\nsix\nseven eight nine"],
    "a double click": [
      () => tab.click(1, 6, { count: 2 }),
      "one two three\nfour ^five|\nsix\nseven eight nine",
    ],
    "a triple click": [
      () => tab.click(1, 6, { count: 3 }),
      "one two three\n^four five\n|six\nseven eight nine",
    ],
    "a click below the text": [() => tab.page.mouse.click(300, 250), `${TEXT}|`],
    "a drag backwards": [() => drag([1, 4], [0, 4]), "one |two three\nfour^ five\nsix\nseven eight nine"],
    "a drag by words": [() => drag([1, 6], [0, 5], 2), "one |two three\nfour five^\nsix\nseven eight nine"],
    "a click with Shift": [
      () => holding("Shift", () => tab.click(0, 3)),
      "^one| two three\nfour five\nsix\nseven eight nine",
    ],
    "clicks with Control": [
      () =>
        holding("Control", async () => {
          for (const line of [1, 2, 1]) await tab.click(line, 1);
        }),
      "|one two three\nfour five\ns|ix\nseven eight nine",
    ],
    "a drag with Alt": [
      () => holding("Alt", () => drag([0, 4], [3, 6])),
      "one ^tw|o three\nfour^ f|ive\nsix\nseve^n |eight nine",
    ],
    "a click on the selection": [
      () => tab.press("Control+a").then(() => tab.click(1, 2)),
      "one two three\nfo|ur five\nsix\nseven eight nine",
    ],
  };
  for (const [title, [gesture, expected]] of Object.entries(GESTURES))
    it(`selects by ${title}`, async () => {
      const [text] = await tab.same([], async () => {
        await start();
        await record("mousedown dblclick cursorActivity");
        await gesture();
        await tab.until(() => cm.hasFocus());
        return [await shown(), await logged()];
      });
      assert.equal(text, expected);
    });

  it("asks configureMouse and click bindings, and lets a handler keep a click", async () => {
    const seen = await tab.same([], async () => {
      await start();
      await tab.run(() => {
        cm.setOption("configureMouse", () => ({ unit: "word" }));
        cm.addKeyMap({ "Shift-LeftClick": (_cm, pos) => void log.push(H.pos(pos)) });
        cm.on("mousedown", (_cm, event) => event.altKey && event.preventDefault());
      });
      await tab.click(0, 5);
      await holding("Shift", () => tab.click(1, 1));
      await holding("Alt", () => tab.click(2, 1));
      return [await tab.run(() => cm.getSelection()), await logged()];
    });
    assert.deepEqual(seen, ["two", ["1:1a"]]);
  });

  it("reports clicks on gutters by line and name", async () => {
    const events = await tab.same(
      [],
      async () => {
        await start({ lineNumbers: true, gutters: [{ className: "marks", style: "width: 20px" }] });
        await record("gutterClick gutterContextMenu cursorActivity");
        await tab.run(() => cm.on("gutterContextMenu", (...args) => args[3].preventDefault()));
        await tab.page.mouse.click(15, 35);
        await tab.page.mouse.click(40, 50);
        await tab.page.mouse.click(40, 250);
        await tab.page.mouse.click(15, 20, { button: "right" });
        return logged();
      },
      "",
    );
    assert.deepEqual(events.slice(0, 2), [
      'cm gutterClick cm 1 "marks" mousedown',
      'cm gutterClick cm 2 "CodeMirror-linenumbers" mousedown',
    ]);
  });

  it("scrolls while a drag stays below the editor", async () => {
    await tab.open("index");
    await tab.run(() => H.editor(H.lines(200)));
    const { mouse } = tab.page;
    await mouse.move(30, 30);
    await mouse.down();
    await mouse.move(30, 400, { steps: 2 });
    await tab.until(() => cm.getCursor().line > 60 && cm.getScrollInfo().top > 500);
    await mouse.up();
    assert.equal(await tab.run(() => cm.getCursor("anchor").line), 1);
  });

  it("moves dragged text, and takes dropped text and files", async () => {
    const text = await tab.same([], async () => {
      await start();
      await tab.run(() => cm.setSelection({ line: 0, ch: 0 }, { line: 0, ch: 4 }));
      await tab.page.mouse.move(...(await tab.pointAt(0, 1)));
      await tab.page.mouse.down();
      await tab.run(() => {
        window.fire = (type, dataTransfer, pos) => {
          const { left, top } = cm.charCoords(pos, "window");
          const event = new DragEvent(type, {
            bubbles: true,
            cancelable: true,
            clientX: left + 1,
            clientY: top + 5,
          });
          document
            .querySelector(".CodeMirror-line")
            .dispatchEvent(Object.defineProperty(event, "dataTransfer", { value: dataTransfer }));
        };
        const data = new Map();
        const transfer = {
          files: [],
          clearData() {},
          setDragImage() {},
          setData: (_type, text) => data.set(0, text),
          getData: () => data.get(0),
        };
        window.fire("dragstart", transfer, { line: 0, ch: 1 });
        window.fire("drop", transfer, { line: 2, ch: 0 });
      });
      const moved = await shown();
      await tab.page.mouse.up();
      await tab.run(() => window.fire("drop", { files: [new File(["file "], "a.txt")] }, { line: 0, ch: 0 }));
      await tab.until(() => cm.getSelection() === "file ");
      return moved;
    });
    assert.equal(text, "two three\nfour five\n^one |six\nseven eight nine");
  });

  it("leaves keys and clicks in a widget to the widget", async () => {
    const seen = await tab.same([], async () => {
      await start();
      await tab.run(() => {
        cm.addLineWidget(0, document.createElement("input"));
        cm.setBookmark({ line: 2, ch: 1 }, { widget: document.createElement("input") });
      });
      for (const input of await tab.page.$$("input")) {
        await input.click();
        await tab.press("a", "b", "Backspace", "c");
      }
      return [
        await shown(),
        await tab.run(() => [...document.querySelectorAll("input")].map(({ value }) => value)),
      ];
    });
    assert.deepEqual(seen, [`|${TEXT}`, ["ac", "ac"]]);
  });

  it("copies and pastes whole lines, and a piece for each cursor", async () => {
    const text = await tab.same([], async () => {
      await start({}, "ab\ncd");
      await record("copy cut paste change inputRead");
      await tab.press("ArrowRight", "Control+c", "Control+v");
      await tab.run(() =>
        cm.setSelections([1, 2].map((line) => ({ anchor: { line, ch: 0 }, head: { line, ch: 1 } }))),
      );
      await tab.press("Control+x", "End", "Control+v");
      return [await shown(), await logged()];
    });
    assert.equal(text[0], "ab\nba|\ndc|");
  });

  it("fires key events in order, and follows sequences, Pass and false", async () => {
    const [text] = await tab.same([], async () => {
      await start({}, "");
      await record("keydown keypress keyup keyHandled inputRead change cursorActivity changes");
      await tab.run(() => {
        const insert = (text) => (cm) => cm.replaceSelection(text);
        cm.setOption(
          "extraKeys",
          CodeMirror.normalizeKeyMap({
            "Alt-Ctrl-J 'x'": insert("seq"),
            "'q'": insert("Q"),
            Enter: () => CodeMirror.Pass,
            "Ctrl-D": false,
          }),
        );
        cm.addKeyMap({ name: "top", fallthrough: [{ F2: insert("!") }] });
        cm.on("keydown", (_cm, event) => event.key === "z" && event.preventDefault());
      });
      await tab.press("a", "q", "z", "Control+Alt+j", "x", "Enter", "F2");
      await tab.run(() => cm.removeKeyMap("top"));
      await tab.press("F2");
      return [await shown(), await logged()];
    });
    assert.equal(text, "aQseq\n!|");
  });

  it("reports focus and blur, and refuses the focus with nocursor", async () => {
    const seen = await tab.same(
      [],
      async () => {
        await tab.run(() => {
          window.log = [];
          window.cm = CodeMirror(document.body, { autofocus: true });
          H.record(log, cm, "cm", "focus blur");
        });
        await tab.until(() => H.count(".CodeMirror-focused"));
        await tab.page.click("input");
        await tab.until(() => !H.count(".CodeMirror-focused"));
        await tab.run(() => cm.setOption("readOnly", "nocursor"));
        await tab.click(0, 0);
        await tab.type("x");
        return [
          (await logged()).map((entry) => entry.split(" ")[1]),
          await tab.run(() => [cm.hasFocus(), cm.getValue()]),
        ];
      },
      "<input>",
    );
    assert.deepEqual(seen, [
      ["focus", "blur"],
      [false, ""],
    ]);
  });

  it("moves through right-to-left text as it is shown", async () => {
    await tab.same([], async () => {
      await start({}, "ab אבג cd\nאבג");
      const visited = [];
      for (const key of [...Array(12).fill("ArrowRight"), "Home", "End", ...Array(8).fill("ArrowLeft")]) {
        await tab.press(key);
        visited.push(await tab.run(() => `${cm.getCursor().line} ${Math.round(cm.cursorCoords().left)}`));
      }
      return visited;
    });
  });

  if (tab.browser === "chromium")
    it("takes composed text as one edit", async () => {
      const seen = await tab.same([], async () => {
        await start({}, "ab");
        await tab.press("ArrowRight");
        await tab.run(() => cm.on("change", (_cm, { origin }) => log.push(origin)));
        const session = await tab.page.createCDPSession();
        for (const text of ["k", "か", "かn"]) {
          await session.send("Input.imeSetComposition", {
            text,
            selectionStart: text.length,
            selectionEnd: text.length,
          });
          await tab.until((text) => cm.getValue() === `a${text}b`, text);
        }
        await session.send("Input.insertText", { text: "漢" });
        await tab.until(() => cm.getValue() === "a漢b");
        await session.detach();
        return [await shown(), await tab.run(() => [[...new Set(log)], cm.historySize().undo])];
      });
      assert.deepEqual(seen, ["a漢|b", [["*compose"], 1]]);
    });
});
