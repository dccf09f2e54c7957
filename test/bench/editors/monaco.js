import * as monaco from "monaco-editor";

self.MonacoEnvironment = { getWorker: () => new Worker("monaco-worker.js", { type: "module" }) };

let editor;
window.editor = {
  open(parent, value) {
    const font = { fontSize: 13, lineHeight: 18, fontFamily: "monospace" };
    editor = monaco.editor.create(parent, {
      value,
      language: "markdown",
      minimap: { enabled: false },
      // Otherwise a document of this many lines is not coloured at all.
      largeFileOptimizations: false,
      ...font,
    });
    editor.focus();
  },
  goTo(offset) {
    const position = editor.getModel().getPositionAt(offset);
    editor.setPosition(position);
    editor.revealPosition(position, monaco.editor.ScrollType.Immediate);
  },
  close() {
    editor.dispose();
  },
  text: () => editor.getValue(),
};
