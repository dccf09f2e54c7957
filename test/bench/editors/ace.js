import ace from "ace-builds/src-noconflict/ace.js";
import "ace-builds/src-noconflict/mode-markdown.js";

let editor;
window.editor = {
  open(parent, value) {
    editor = ace.edit(parent, {
      value,
      mode: "ace/mode/markdown",
      useWorker: false,
      fontSize: 13,
      fontFamily: "monospace",
    });
    editor.container.style.lineHeight = "18px";
    editor.focus();
  },
  goTo(offset) {
    const { row, column } = editor.session.doc.indexToPosition(offset);
    editor.gotoLine(row + 1, column, false);
    editor.renderer.scrollCursorIntoView();
  },
  close() {
    editor.destroy();
    editor.container.replaceChildren();
  },
  text: () => editor.getValue(),
};
