import CodeMirror from "codemirror5";
import "codemirror5/lib/codemirror.css";
import "codemirror5/mode/markdown/markdown.js";

document.head.append(
  Object.assign(document.createElement("style"), {
    textContent: ".CodeMirror { height: 100%; font: 13px/18px monospace }",
  }),
);

let cm;
window.editor = {
  open(parent, value) {
    cm = CodeMirror(parent, { value, mode: "markdown", lineNumbers: true });
    cm.focus();
  },
  goTo: (offset) => cm.setCursor(cm.posFromIndex(offset)),
  close: () => cm.getWrapperElement().remove(),
  text: () => cm.getValue(),
};
