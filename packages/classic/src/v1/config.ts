import type { Extension } from "@quoin/state";
import type { ModeSpec } from "../modes/mode";

const builtIn = {
  content: null as string | null,
  parserfile: [] as string | string[],
  parserConfig: null as object | null,
  width: "",
  height: "300px",
  minHeight: 100,
  iframeClass: null as string | null,
  textWrapping: true,
  lineNumbers: false,
  firstLineNumber: 1,
  readOnly: false,
  disableSpellcheck: true,
  indentUnit: 2,
  tabMode: "indent" as "indent" | "spaces" | "default" | "shift",
  enterMode: "indent" as "indent" | "keep" | "flat",
  electricChars: true,
  reindentOnLoad: false,
  autoMatchParens: false,
  undoDepth: 50,
  undoDelay: 800,
  saveFunction: null as (() => void) | null,
  onChange: null as (() => void) | null,
  initCallback: null as ((editor: any) => void) | null,
  cursorActivity: null as ((node: Node) => void) | null,
  activeTokens: null as
    ((span: Element, token: { value: string; style: string }, editor: any) => void) | null,
  markParen: null as ((span: Element, matches: boolean) => void) | null,
  unmarkParen: null as ((span: Element) => void) | null,
};

/** The options of version 1. Those that were about its frame and its files are accepted, and do nothing. */
export type Config = typeof builtIn & {
  /** A CodeMirror 5 mode, instead of a `parserfile`. */
  mode?: ModeSpec;
  /** Quoin extensions for the editor's view. */
  extensions?: Extension;
  [option: string]: any;
};

const page = globalThis as { CodeMirrorConfig?: Partial<Config> };

/** The page's `CodeMirrorConfig`, with all that it lacks filled in. */
export function pageConfig(): Config {
  const config = (page.CodeMirrorConfig ??= {});
  return Object.assign(config, { ...builtIn, ...config });
}
