// Quoin with all that the workloads of `cliffs.bench.js` use, as `window.Q`.
import * as commands from "@quoin/commands";
import { markdown } from "@quoin/lang-markdown";
import { rst } from "@quoin/lang-rst";
import * as language from "@quoin/language";
import * as lint from "@quoin/lint";
import * as search from "@quoin/search";
import * as setup from "@quoin/setup";
import * as state from "@quoin/state";
import * as view from "@quoin/view";
import { modernEditor } from "./modern.js";

window.Q = { ...state, ...view, ...language, ...commands, ...search, ...lint, ...setup, commands };
window.editor = modernEditor(setup, () => (window.language === "rst" ? rst() : markdown()));
