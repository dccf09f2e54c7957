// What the script builds have beyond the modules.
import * as language from "@quoin/language";
import * as state from "@quoin/state";
import * as view from "@quoin/view";
import { StyleModule } from "style-mod";
import { styles } from "./display/styles";

/**
 * Extensions have to be made with the script's own copy of Quoin, so it hands that out. The styles are put in at once,
 * as `runMode` needs them without any editor.
 */
export function equip<T extends object>(CodeMirror: T): T {
  if (globalThis.document?.head) StyleModule.mount(document, styles);
  return Object.assign(CodeMirror, { quoin: { state, view, language } });
}
