import type { Mode } from "./mode";
import { getMode } from "./registry";

/** The statics that addons have added to `CodeMirror`. `mode/meta.js` brings the names of languages. */
export const addonStatics: {
  findModeByName?(name: string): { mime?: string; mimes?: string[] } | undefined;
}[] = [];

/** Finds the loaded mode for the language that a block of code names, and keeps it. */
export function codeModes(config: object): (language: string) => Mode | null {
  const found = new Map<string, Mode | null>();
  return (language) => {
    if (!found.has(language)) {
      const info = addonStatics[0]?.findModeByName?.(language);
      const mode = getMode(config, info?.mime ?? info?.mimes?.[0] ?? language);
      // A mode on a grammar reads whole documents, not pieces of one.
      found.set(language, mode.name === "null" || mode.restartLine ? null : mode);
    }
    return found.get(language)!;
  };
}
