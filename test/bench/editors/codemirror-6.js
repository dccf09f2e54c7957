import { markdown } from "@codemirror/lang-markdown";
import { basicSetup, EditorView } from "codemirror";
import { modernEditor } from "./modern.js";

window.editor = modernEditor({ EditorView, basicSetup }, markdown);
