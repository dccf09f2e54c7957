/* global H */
import assert from "node:assert/strict";
import { describeWithLanguages } from "./support/browser.js";

describeWithLanguages("parsing and highlighting in a view", ({ run, type }) => {
  it("colours text as it is typed, and names the language", async () => {
    await run(async () => void (await T.editor(Q, { extensions: [Q.javascript(), H.highlighting] })));
    await type("let a = 'b' // c");
    const found = await run(() => [
      H.texts(".tok-keyword, .tok-string, .tok-comment"),
      view.contentDOM.dataset.language,
    ]);
    assert.deepEqual(found, [["let", "'b'", "// c"], "javascript"]);
  });

  it("applies the CSS of a style, and swaps it on reconfiguration", async () => {
    const colours = await run(async () => {
      const slot = new Q.Compartment();
      const style = (color) =>
        Q.syntaxHighlighting(Q.HighlightStyle.define([{ tag: H.tags.keyword, color }]));
      await T.editor(Q, { doc: "let a", extensions: [Q.javascript(), slot.of(style("#010203"))] });
      const colour = () => getComputedStyle(view.contentDOM.querySelector("span")).color;
      const first = colour();
      view.dispatch({ effects: slot.reconfigure(style("#040506")) });
      return [first, colour()];
    });
    assert.deepEqual(colours, ["rgb(1, 2, 3)", "rgb(4, 5, 6)"]);
  });

  it("parses the whole document in the background, and then schedules nothing", async () => {
    const found = await run(async () => {
      await T.editor(Q, {
        doc: `[${`${H.samples.json},`.repeat(1500)}1]`,
        height: 200,
        extensions: Q.json(),
      });
      await H.settled(view);
      const { setTimeout, requestIdleCallback } = window;
      let scheduled = 0;
      window.setTimeout = window.requestIdleCallback = () => ++scheduled;
      await T.frames(10);
      Object.assign(window, { setTimeout, requestIdleCallback });
      return [
        Q.syntaxTree(view.state).length === view.state.doc.length,
        scheduled,
        Q.syntaxParserRunning(view),
      ];
    });
    assert.deepEqual(found, [true, 0, false]);
  });

  it("colours a far viewport before the tree gets there, and ends with the exact colours", async () => {
    const { early, late } = await run(async () => {
      // From a restart point, the end of this document looks like code; in truth it is a comment.
      const doc = `${"let a = 1;\n".repeat(30_000)}/*\n${"let a = 1;\n".repeat(1000)}*/`;
      await T.editor(Q, { doc, height: 200, extensions: [Q.javascript(), H.highlighting] });
      view.dispatch({ effects: Q.EditorView.scrollIntoView(doc.length) });
      view.measure();
      const early = [
        H.texts(".tok-keyword").length > 5,
        Q.syntaxTree(view.state).length < view.viewport.from,
      ];
      await H.settled(view);
      return { early, late: [H.texts(".tok-keyword").length, H.texts(".tok-comment").length > 5] };
    });
    assert.deepEqual({ early, late }, { early: [true, true], late: [0, true] });
  });

  it("leaves a far viewport plain in a language without a restart point", async () => {
    const count = await run(async () => {
      const language = Q.LRLanguage.define({ parser: Q.javascriptLanguage.parser });
      await T.editor(Q, {
        doc: "let a = 1;\n".repeat(100_000),
        height: 200,
        extensions: [language, H.highlighting],
      });
      view.dispatch({ effects: Q.EditorView.scrollIntoView(view.state.doc.length) });
      view.measure();
      return H.texts(".tok-keyword").length;
    });
    assert.equal(count, 0);
  });

  it("keeps the old colours and fold markers while a slow parse catches up", async () => {
    const found = await run(async () => {
      let slow = false;
      const { parser, data } = Q.javascriptLanguage;
      class Slow extends H.Parser {
        createParse(...given) {
          const parse = parser.createParse(...given);
          const advance = parse.advance.bind(parse);
          return Object.assign(parse, { advance: () => (slow ? null : advance()) });
        }
      }
      const doc = "if (a) {\n  let b;\n}\n".repeat(5000);
      await T.editor(Q, {
        doc,
        height: 200,
        extensions: [new Q.Language(data, new Slow()), H.highlighting, Q.foldGutter()],
      });
      await H.settled(view);
      const look = () => [
        H.texts(".tok-keyword").slice(0, 2).join(),
        H.texts(".tok-comment").join(),
        H.texts(".cm-foldGutter span")[1],
      ];
      slow = true;
      view.dispatch({ changes: { from: 11, insert: "/" } });
      view.dispatch({ changes: { from: 12, insert: "/" } });
      const during = look();
      slow = false;
      await H.settled(view);
      return [during, look().slice(0, 2)];
    });
    assert.deepEqual(found, [
      ["if,let", "", "⌄"],
      ["if,if", "//let b;"],
    ]);
  });

  it("ends with the exact colours after random edits and jumps", async () => {
    const pairs = await run(async () => {
      const random = T.seeded(2);
      await T.editor(Q, {
        doc: "let a = 1; // b\n".repeat(6000),
        height: 200,
        extensions: [Q.javascript(), H.highlighting],
      });
      const pairs = [];
      for (let round = 1; round <= 12; round++) {
        const { from } = view.state.doc.lineAt(random.between(0, view.state.doc.length));
        const insert = random.pick(["//", "/* c\n*/", "var d;\n".repeat(3000)]);
        view.dispatch({ changes: { from, insert }, selection: { anchor: from }, scrollIntoView: true });
        await T.frames(1);
        if (round % 4 > 0) continue;
        await H.settled(view);
        pairs.push(H.drawnAndExact(view, Q.javascriptLanguage.parser, "tok-comment"));
      }
      return pairs;
    });
    for (const [drawn, exact] of pairs) assert.equal(drawn, exact);
  });

  it("colours only the drawn part of a huge line", async () => {
    const count = await run(async () => {
      await T.editor(Q, {
        doc: `[${'"a",1,'.repeat(300_000)}1]`,
        width: 400,
        extensions: [Q.json(), H.highlighting],
      });
      view.dispatch({ effects: Q.EditorView.scrollIntoView(900_000) });
      await T.frames(3);
      return H.texts(".tok-number").length;
    });
    assert.ok(count > 5 && count < 5000, `${count} tokens`);
  });

  it("colours a nested language when it has loaded, and reports one that fails to", async () => {
    const found = await run(async () => {
      const errors = [];
      const descriptions = [async () => Q.json(), () => Promise.reject(new Error("offline"))].map((load) =>
        Q.LanguageDescription.of({ name: "a", load }),
      );
      const loads = descriptions.map((description) => T.frames(4).then(() => description.load()));
      const parserFor = (index) =>
        descriptions[index].support?.language.parser ?? Q.ParseContext.getSkippingParser(loads[index]);
      const wrap = H.parseMixed(({ name, from }) =>
        name === "Text" ? { parser: parserFor(from === 0 ? 0 : 1) } : null,
      );
      const sink = Q.EditorView.exceptionSink.of((error) => errors.push(error.message));
      await T.editor(Q, {
        doc: "12<br>34",
        extensions: [Q.htmlLanguage.configure({ wrap }), H.highlighting, sink],
      });
      await H.settled(view);
      view.dispatch({ changes: { from: 8, insert: "5" } });
      await H.settled(view);
      return [H.texts(".tok-number"), errors];
    });
    assert.deepEqual(found, [["12"], ["offline"]]);
  });

  it("parses skipped text when it comes into view", async () => {
    const found = await run(async () => {
      const wrap = H.parseMixed(({ name, from, to }) => {
        const context = Q.ParseContext.get();
        if (name !== "ScriptText") return null;
        if (from <= context.viewport.to) return { parser: Q.jsonLanguage.parser };
        context.skipUntilInView(from, to);
        return null;
      });
      const language = Q.LRLanguage.define({ parser: Q.htmlLanguage.parser.configure({ wrap }) });
      const doc = `${"<p>some text</p>\n".repeat(2000)}<script type=x>12</script>`;
      await T.editor(Q, { doc, height: 200, extensions: [language, H.highlighting] });
      await H.settled(view);
      const before = Q.syntaxTree(view.state).resolveInner(doc.length - 10).name;
      view.dispatch({ effects: Q.EditorView.scrollIntoView(doc.length) });
      await T.frames();
      await H.settled(view);
      return [before, H.texts(".tok-number")];
    });
    assert.deepEqual(found, ["ScriptText", ["12"]]);
  });

  it("reports a parser that throws in the background once, and stops", async () => {
    const errors = await run(async () => {
      const errors = [];
      const token = (stream) => {
        if (stream.match("!")) throw new Error("broken");
        stream.skipToEnd();
        return "atom";
      };
      const sink = Q.EditorView.exceptionSink.of((error) => errors.push(error.message));
      await T.editor(Q, {
        doc: `${"some text\n".repeat(9000)}!`,
        height: 200,
        extensions: [Q.StreamLanguage.define({ token }), sink],
      });
      await H.settled(view);
      return errors;
    });
    assert.deepEqual(errors, ["broken"]);
  });

  it("isolates nodes on lines with right-to-left text only", async () => {
    const found = await run(async () => {
      await T.editor(Q, { doc: "a('b')\nc('אב')", extensions: [Q.javascript(), Q.bidiIsolates()] });
      return H.texts(".cm-iso");
    });
    assert.deepEqual(found, ["'אב'"]);
  });
});
