// CodeMirror 6 with all that the workloads of `cliffs.bench.js` use, as `window.Q`.
import * as commands from "@codemirror/commands";
import { markdown } from "@codemirror/lang-markdown";
import * as language from "@codemirror/language";
import * as lint from "@codemirror/lint";
import * as search from "@codemirror/search";
import * as state from "@codemirror/state";
import * as view from "@codemirror/view";
import * as setup from "codemirror";
import { modernEditor } from "./modern.js";

window.Q = { ...state, ...view, ...language, ...commands, ...search, ...lint, ...setup, commands };
window.editor = modernEditor(setup, markdown);
