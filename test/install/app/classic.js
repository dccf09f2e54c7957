// A CodeMirror 5 application, with one modern extension.
import CodeMirror, { Pos } from "codemirror";
import "codemirror/addon/edit/closebrackets.js";
import "codemirror/keymap/sublime.js";
import "codemirror/mode/htmlmixed/htmlmixed.js";
import Classic from "quoin/classic";
import { EditorView, highlightActiveLine } from "quoin/view";

const cm = CodeMirror(document.body, {
  mode: "javascript",
  keyMap: "sublime",
  autoCloseBrackets: true,
  extensions: highlightActiveLine(),
});
cm.setCursor(Pos(0, 0));
window.report = () => [cm.getValue(), cm instanceof Classic, cm.view instanceof EditorView];
