import assert from "node:assert/strict";
import * as peer from "@codemirror/lang-markdown";
import { EditorState as PeerState } from "@codemirror/state";
import { insertNewlineContinueMarkupCommand, markdown, markdownLanguage } from "@quoin/lang-markdown";
import { behaviours, editorWith, marked, readMarked, run } from "../../../prose/test/support.js";

const edit = editorWith(markdown({ base: markdownLanguage }));
const enter = insertNewlineContinueMarkupCommand({ nonTightLists: true });

function peerEnter(text) {
  const { doc, ranges } = readMarked(text);
  const extensions = peer.markdown({ base: peer.markdownLanguage });
  const end = run(
    PeerState.create({ doc, selection: ranges[0], extensions }),
    peer.insertNewlineContinueMarkup,
  );
  return end && marked(end);
}

describe("Markdown: Enter with nonTightLists", () => {
  behaviours(edit, enter, {
    "puts a blank line above an empty second item": [["- a\n- ¦", "- a\n\n- ¦"]],
    "keeps a loose list loose": [["- a\n\n- b¦", "- a\n\n- b\n\n- ¦"]],
  });

  it("does what CodeMirror does by default, four times running", () => {
    for (const outer of ["", "> "])
      for (const [first, second] of [
        ["- ", "- "],
        ["1. ", "2. "],
        ["* [ ] ", "* [ ] "],
      ])
        for (const lines of [[`${first}a`], [`${first}a`, `${second}b`], [`${first}a`, "", `${second}b`]]) {
          let text = lines.map((line) => (outer + line).trimEnd()).join("\n") + "¦";
          for (let press = 0; text !== null && press < 4; press++) {
            const expected = peerEnter(text);
            assert.equal(edit(text, enter), expected, `for ${JSON.stringify(text)}`);
            text = expected;
          }
        }
  });
});
