import { markdown } from "@quoin/lang-markdown";
import { basicSetup, EditorView } from "@quoin/setup";
import { modernEditor } from "./modern.js";

window.editor = modernEditor({ EditorView, basicSetup }, markdown);
