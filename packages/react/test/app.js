// What the server renders and the page hydrates, in `server.browser.test.js`.
import { markdown } from "@quoin/lang-markdown";
import { CodeMirror, CodeMirrorEditor, Editor, useEditorState } from "@quoin/react";
import { basicSetup } from "@quoin/setup";
import { EditorState } from "@quoin/state";
import { EditorView } from "@quoin/view";
import { createElement as h, StrictMode, useState } from "react";

export const DOC = `# Title\n\n**</div><script>x()</script>**\n${"\nA line".repeat(20)}`;

const Lines = () => h("p", null, useEditorState().doc.lines);

function Page() {
  const [value, onChange] = useState(DOC);
  const [state, setState] = useState(() =>
    EditorState.create({
      doc: "*Wrapped* text. ".repeat(30),
      extensions: [basicSetup, markdown(), EditorView.lineWrapping],
    }),
  );
  return h(
    "main",
    null,
    h(Editor, { value, onChange, height: "200px", theme: "dark", extensions: [markdown()] }, h(Lines)),
    h(Editor, { value: "", minHeight: "60px" }),
    h(
      CodeMirror,
      { state, dispatchTransactions: (trs) => setState(trs.at(-1).state) },
      h(CodeMirrorEditor),
      h(Lines),
    ),
  );
}

export const app = h(StrictMode, null, h(Page));
