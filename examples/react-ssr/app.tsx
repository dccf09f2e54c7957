// The application, which the server renders and the browser hydrates.
import { markdown } from "@quoin/lang-markdown";
import { Editor, useEditorEventCallback, useEditorState } from "@quoin/react";
import { EditorView } from "@quoin/view";
import { type ReactElement, useState } from "react";

const FILES: Record<string, string> = {
  "notes.md": "# Notes\n\nThis text was **highlighted on the server**. Turn scripts off, and it stays.\n",
  "list.md": "# To do\n\n- Type here\n- Switch files, and undo: each file has its *own* history\n",
};

function StatusBar(): ReactElement {
  const { doc, selection } = useEditorState();
  const addRule = useEditorEventCallback((view) => {
    view.dispatch(view.state.replaceSelection("\n---\n"));
    view.focus();
  });
  return (
    <p>
      <button onClick={() => addRule()}>Add a rule</button> Line {doc.lineAt(selection.main.head).number} of{" "}
      {doc.lines}
    </p>
  );
}

export function App(): ReactElement {
  const [files, setFiles] = useState(FILES);
  const [name, setName] = useState("notes.md");
  return (
    <main>
      <h1>Quoin, rendered on a server</h1>
      <p>
        <select aria-label="File" value={name} onChange={(event) => setName(event.target.value)}>
          {Object.keys(files).map((file) => (
            <option key={file}>{file}</option>
          ))}
        </select>
      </p>
      <Editor
        documentKey={name}
        value={files[name]}
        onChange={(text) => setFiles((old) => ({ ...old, [name]: text }))}
        height="16em"
        theme="dark"
        extensions={[markdown(), EditorView.lineWrapping]}
      >
        <StatusBar />
      </Editor>
    </main>
  );
}
