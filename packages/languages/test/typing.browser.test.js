import assert from "node:assert/strict";
import { describeWithLanguages } from "../../language/test/support/browser.js";

describeWithLanguages("typing in a language", ({ run, type }) => {
  // Each case: the behaviour, the factory and its options, the text before, the keys, and the text after.
  const CASES = [
    ["JavaScript indents", ["javascript"], "‸", "if (a) {\nb\n}", "if (a) {\n  b\n}‸"],
    [
      "a switch indents",
      ["javascript"],
      "‸",
      "switch (a) {\ncase 1:\nb\n}",
      "switch (a) {\n  case 1:\n    b\n}‸",
    ],
    ["JSON indents", ["json"], "‸", "[\n1\n]", "[\n  1\n]‸"],
    ["CSS indents", ["css"], "‸", "a {\ntop: 0;\n}", "a {\n  top: 0;\n}‸"],
    ["Python indents", ["python"], "‸", "if a:\nb\nelse:\nc", "if a:\n  b\nelse:\n  c‸"],
    [
      "Python's elif indents",
      ["python"],
      "‸",
      "if a:\nif b:\nc\nelif d:\ne",
      "if a:\n  if b:\n    c\n  elif d:\n    e‸",
    ],
    ["LaTeX indents", ["latex"], "‸", "\\begin{a}\nb\n\\end{a}", "\\begin{a}\n  b\n\\end{a}‸"],
    ["HTML closes a tag", ["html"], "‸", '<p id="a">b', '<p id="a">b‸</p>'],
    ["HTML opens a line between tags", ["html"], "‸", "<p>\nb", "<p>\n  b‸\n</p>"],
    ["HTML closes a tag within its like", ["html"], "<div>‸</div>", "<div>", "<div><div>‸</div></div>"],
    ["HTML closes a script", ["html"], "‸", "<script>a>b", "<script>a>b‸</script>"],
    [
      "HTML closes tags at each cursor",
      ["html"],
      "<a‸ <br> </a>\n<b‸\n<br>",
      ">",
      "<a>‸ <br> </a>\n<b>‸</b>\n<br>",
    ],
    [
      "HTML closes a style above another",
      ["html"],
      "‸\n<style></style>",
      "<style>",
      "<style>‸</style>\n<style></style>",
    ],
    ["HTML leaves a closed element alone", ["html"], "<p‸ a</p>", ">", "<p>‸ a</p>"],
    ["HTML leaves void and self-closed tags alone", ["html"], "‸", '<br><a/><i b=">', '<br><a/><i b=">‸'],
    ["HTML completes a closing tag", ["html"], "<p><b>a‸", "</</", "<p><b>a</b></p>‸"],
    ["HTML closes nothing when told not to", ["html", { autoCloseTags: false }], "‸", "<p>", "<p>‸"],
    [
      "JSX closes a tag",
      ["javascript", { jsx: true }],
      "‸",
      "a = <B.C d={e > 1}><>",
      "a = <B.C d={e > 1}><>‸</></B.C>",
    ],
    ["JSX completes a closing tag", ["javascript", { jsx: true }], "a = <b>c‸", "</", "a = <b>c</b>‸"],
    [
      "TSX leaves type arguments alone",
      ["javascript", { jsx: true, typescript: true }],
      "‸",
      "let a: B<C>",
      "let a: B<C>‸",
    ],
  ];

  for (const [behaviour, language, before, keys, after] of CASES)
    it(behaviour, async () => {
      await run(
        async ([name, config], marked) => {
          const cursors = [...marked.matchAll(/‸/g)].map(({ index }, count) =>
            Q.EditorSelection.cursor(index - count),
          );
          await T.editor(Q, {
            doc: marked.replaceAll("‸", ""),
            selection: Q.EditorSelection.create(cursors),
            extensions: [
              Q[name](config),
              Q.indentOnInput(),
              Q.keymap.of(Q.defaultKeymap),
              Q.EditorState.allowMultipleSelections.of(true),
            ],
          });
        },
        language,
        before,
      );
      await type(keys);
      const found = await run(() =>
        view.state.selection.ranges.reduceRight(
          (text, { head }) => `${text.slice(0, head)}‸${text.slice(head)}`,
          view.state.doc.toString(),
        ),
      );
      assert.equal(found, after);
    });
});
