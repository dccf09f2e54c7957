/* global CodeMirror, cm */
import assert from "node:assert/strict";
import { seeded } from "../../../test/support/random.js";
import { describeCores, seeds } from "./cores.js";

/** The same, but for numbers that differ by rounding. */
function assertNear(actual, expected, path = "result") {
  if (typeof expected === "number")
    assert.ok(Math.abs(actual - expected) <= 1.5, `${path} is ${actual}, not ${expected}`);
  else if (typeof expected !== "object" || expected === null) assert.equal(actual, expected, path);
  else {
    assert.deepEqual(Object.keys(actual), Object.keys(expected), path);
    for (const key in expected) assertNear(actual[key], expected[key], `${path}.${key}`);
  }
}

describeCores("Layout, on both cores", (tab) => {
  async function near(code, css = "", ...args) {
    const [expected, actual] = await tab.both([], () => tab.run(code, ...args), `<style>${css}</style>`);
    assertNear(actual, expected);
    return actual;
  }

  for (const [title, options] of Object.entries({
    "a tall widget": { html: "<span style='display: inline-block; width: 30px; height: 50px'></span>" },
    "large text": { css: "font-size: 40px" },
  }))
    it(`moves through the rows of a wrapped line with ${title}`, async () => {
      const { visited } = await near(
        ({ html, css }) => {
          H.editor("aaa bbb ccc ddd eee fff ggg hhh iii jjj\nx", { lineWrapping: true }, [0, 7]);
          cm.setSize(120);
          const replacedWith = html && Object.assign(H.node("", "", "span"), { innerHTML: html });
          cm.markText({ line: 0, ch: 16 }, { line: 0, ch: 18 }, { replacedWith, css });
          return {
            rows: [1, 19, 30, 38].map((ch) => cm.charCoords({ line: 0, ch }, "local")),
            visited: [...H.walk("goLineDown", 4), ...H.walk("goLineUp", 4)].map((pos) =>
              pos.replace(/[ab]$/, ""),
            ),
          };
        },
        "",
        options,
      );
      assert.equal(new Set(visited.slice(0, 3)).size, 3);
    });

  it("selects whole rows where they are taller than their text", () =>
    near(() => {
      H.editor("aaa bbb ccc ddd eee fff ggg hhh iii jjj", { lineWrapping: true });
      cm.setSize(120);
      return [5, 16, 39].map((ch) => {
        cm.setSelection({ line: 0, ch: 2 }, { line: 0, ch });
        return H.boxes(".CodeMirror-selected").sort((a, b) => a[1] - b[1]);
      });
    }, ".CodeMirror { line-height: 2 }"));

  it("sizes tabs by columns, and characters by an x, in any font", () =>
    near(() => {
      H.editor("ii\tW\tx\nWWWWW\ta\nabcdefg\th");
      cm.markText({ line: 2, ch: 0 }, { line: 2, ch: 3 }, { collapsed: true });
      const starts = [
        [0, 3],
        [0, 5],
        [1, 6],
        [2, 8],
      ].map(([line, ch]) => cm.charCoords({ line, ch }).left);
      return [starts, cm.defaultCharWidth() * 10];
    }, ".CodeMirror { font: 20px serif }"));

  it("scrolls as far sideways as the longest line goes, drawn or not", async () => {
    const widths = await near(() => {
      H.editor(H.lines(300));
      cm.setSize(200);
      let fold;
      return [
        () => cm.replaceRange("x".repeat(100), { line: 150, ch: 0 }),
        () => cm.replaceRange("y".repeat(60), { line: 170, ch: 0 }),
        () => cm.replaceRange("\n\n", { line: 100, ch: 0 }),
        () => (fold = cm.markText({ line: 140, ch: 0 }, { line: 160, ch: 0 }, { collapsed: true })),
        () => fold.clear(),
        () => cm.replaceRange("", { line: 152, ch: 0 }, { line: 152, ch: 90 }),
        () => cm.swapDoc(CodeMirror.Doc("short")),
      ].map((step) => (step(), cm.getScrollInfo().width / 2));
    });
    assert.ok(widths[0] > widths[3] && widths[3] > widths[6]);
  });

  it("keeps its scroll position through edits and folds above, and when its field is focused", async () => {
    const tops = await near(() => {
      window.cm = CodeMirror(document.body, { value: H.lines(300) });
      cm.scrollTo(0, 1500);
      return [
        () => cm.replaceRange("a\nb\nc\n", { line: 0, ch: 0 }),
        () => cm.markText({ line: 5, ch: 0 }, { line: 20, ch: 0 }, { collapsed: true }),
        () => cm.replaceRange("", { line: 30, ch: 0 }, { line: 60, ch: 0 }),
        () => cm.getInputField().focus(),
        () => cm.addLineWidget(2, H.node("", "height: 50px")),
      ].map((step) => (step(), cm.getScrollInfo().top));
    });
    assertNear(tops, [1500, 1500, 1500, 1500, 1550]);
  });

  it("scrolls sideways to a position", () =>
    near(() => {
      H.editor(H.lines(3, "x".repeat(200)), { lineNumbers: true });
      cm.setSize(300);
      return [[150], [3], [100, "after"]].map(([ch, sticky]) => {
        cm.scrollIntoView(CodeMirror.Pos(1, ch, sticky));
        const { left } = cm.getScrollInfo();
        cm.setCursor(CodeMirror.Pos(1, ch - 50, sticky));
        return [left / 2, cm.getScrollInfo().left / 2];
      });
    }));

  for (const css of [
    ".CodeMirror { height: auto } .CodeMirror-scroll { height: 150px }",
    ".CodeMirror { height: auto } .CodeMirror-scroll { max-height: 150px }",
    ".CodeMirror-gutters { display: none }",
    ".CodeMirror-sizer { margin-left: 30px !important }",
    ".CodeMirror-line > span > span.a { margin-left: 20px }",
  ])
    it(`follows a page's rule: ${css}`, () =>
      near(() => {
        H.editor(H.lines(30), { lineNumbers: true });
        cm.markText({ line: 29, ch: 0 }, { line: 29, ch: 2 }, { className: "a" });
        cm.execCommand("goDocEnd");
        return [H.boxes(".CodeMirror"), H.boxes(".CodeMirror-cursor"), cm.getScrollInfo().top];
      }, css));

  it("takes the height of a version 2 editor from its scroller", async () => {
    const heights = [];
    for (const css of ["", ".CodeMirror { height: 90px }", ".CodeMirror-scroll { height: 450px }"]) {
      await tab.open("v2", [], `<style>${css}</style>`);
      heights.push(
        await tab.run(
          () => CodeMirror(document.body, { value: H.lines(99) }).getWrapperElement().offsetHeight,
        ),
      );
    }
    assert.deepEqual(heights, [300, 90, 450]);
  });

  it("shows only the longest of the folds that start together, or else the oldest", async () => {
    const shown = await near(() => {
      H.editor("abcdefgh");
      const fold = (ch, text) =>
        cm.markText({ line: 0, ch: 1 }, { line: 0, ch }, { replacedWith: H.node(text, "", "span") });
      const folds = [fold(3, "1"), fold(6, "2"), fold(6, "3"), fold(2, "4")];
      return [1, 2, 0, 3].map((index) => [H.texts(".CodeMirror-code pre")[0], folds[index].clear()][0]);
    });
    assert.deepEqual(shown, ["a2gh", "a3gh", "a1defgh", "a4cdefgh"]);
  });

  it("puts a cursor beside a bookmark's widget by the character that it keeps to", () =>
    near(() => {
      H.editor("abc");
      for (const ch of [1, 3]) cm.setBookmark({ line: 0, ch }, H.node("....", "", "span"));
      return [1, 3].map((ch) =>
        ["before", "after"].map((side) => cm.cursorCoords(CodeMirror.Pos(0, ch, side))),
      );
    }));

  it("visits the same positions in mixed directions, with the same cursors", async () => {
    const lines = seeds(12).map((seed) => {
      const { pick, between } = seeded(seed);
      const words = Array.from({ length: between(2, 6) }, () =>
        pick(["abc", "אבג", "ש", " ", " ", "12", "."]),
      );
      return [words.join(""), pick(["ltr", "ltr", "rtl"])];
    });
    await near(
      (lines) =>
        lines.map(([text, direction]) => {
          document.body.replaceChildren();
          H.editor(`${text}\nx`, { direction });
          const [on, back] =
            direction === "ltr" ? ["goCharRight", "goCharLeft"] : ["goCharLeft", "goCharRight"];
          const commands = [
            "goLineEnd",
            "goLineStartSmart",
            ...[on, back].flatMap((name) => Array(text.length + 1).fill(name)),
          ];
          return commands.map((name) => [text, H.walk(name, 1), cm.cursorCoords().left]);
        }),
      "",
      lines,
    );
  });

  it("moves row by row through wrapped right-to-left text", () =>
    near(() => {
      H.editor("ab אבגדהוזחטיכלמנסעפצקרשת", { lineWrapping: true });
      cm.setSize(100);
      return [H.walk("goCharRight", 25), H.walk("goCharLeft", 25)];
    }));

  it("draws a second cursor between directions", async () => {
    const cursors = await near(() => {
      H.editor("abc אבג def");
      return [4, 5].map((ch) => {
        cm.setCursor(CodeMirror.Pos(0, ch, "before"));
        return [H.boxes(".CodeMirror-cursor"), H.boxes(".CodeMirror-secondarycursor")];
      });
    });
    assert.deepEqual(
      cursors.map(([, second]) => second.length),
      [1, 0],
    );
  });
});
