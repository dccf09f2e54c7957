import type { Command } from "../editing/commands";
import type { Editor } from "../editor";
import { isMac, withModifiers } from "./key-names";

/** A command or its name; false leaves the key to the browser. */
export type Binding = string | Command | false;

/** Bindings by key name, with `fallthrough`, `attach`, `detach`, `name` or `call` beside them. */
export type KeyMap = Record<string, any>;

/** What the first strokes of a longer binding are bound to. */
const PREFIX = "...";

/** Turns `{command: "Key Key"}` round. */
function bind(keysByCommand: Record<string, string>, fallthrough?: string | string[]): KeyMap {
  const map: KeyMap = {};
  for (const [command, keys] of Object.entries(keysByCommand))
    for (const key of keys.split(" ")) map[key] = command;
  return fallthrough ? { ...map, fallthrough } : map;
}

/** What is alike on all platforms, but for the modifier. */
function shortcuts(mod: string): Record<string, string> {
  return {
    selectAll: `${mod}-A`,
    deleteLine: `${mod}-D`,
    undo: `${mod}-Z`,
    redo: `Shift-${mod}-Z ${mod}-Y`,
    undoSelection: `${mod}-U`,
    save: `${mod}-S`,
    find: `${mod}-F`,
    findNext: `${mod}-G`,
    findPrev: `Shift-${mod}-G`,
    indentLess: `${mod}-[`,
    indentMore: `${mod}-]`,
  };
}

/** Key maps by name. */
export const keyMap: Record<string, KeyMap> = {
  basic: bind({
    goCharLeft: "Left",
    goCharRight: "Right",
    goLineUp: "Up",
    goLineDown: "Down",
    goLineStartSmart: "Home",
    goLineEnd: "End",
    goPageUp: "PageUp",
    goPageDown: "PageDown",
    delCharBefore: "Backspace Shift-Backspace",
    delCharAfter: "Delete",
    newlineAndIndent: "Enter",
    defaultTab: "Tab",
    indentAuto: "Shift-Tab",
    toggleOverwrite: "Insert",
    singleSelection: "Esc",
  }),
  pcDefault: bind(
    {
      ...shortcuts("Ctrl"),
      redoSelection: "Shift-Ctrl-U Alt-U",
      replace: "Shift-Ctrl-F",
      replaceAll: "Shift-Ctrl-R",
      goDocStart: "Ctrl-Home",
      goDocEnd: "Ctrl-End",
      goLineUp: "Ctrl-Up",
      goLineDown: "Ctrl-Down",
      goLineStart: "Alt-Left",
      goLineEnd: "Alt-Right",
      goGroupLeft: "Ctrl-Left",
      goGroupRight: "Ctrl-Right",
      delGroupBefore: "Ctrl-Backspace",
      delGroupAfter: "Ctrl-Delete",
    },
    "basic",
  ),
  emacsy: bind({
    goCharLeft: "Ctrl-B",
    goCharRight: "Ctrl-F",
    goLineUp: "Ctrl-P",
    goLineDown: "Ctrl-N",
    goLineStart: "Ctrl-A",
    goLineEnd: "Ctrl-E",
    goPageUp: "Shift-Ctrl-V",
    goPageDown: "Ctrl-V",
    delCharBefore: "Ctrl-H",
    delCharAfter: "Ctrl-D",
    delWordBefore: "Alt-Backspace",
    killLine: "Ctrl-K",
    openLine: "Ctrl-O",
    transposeChars: "Ctrl-T",
  }),
  macDefault: bind(
    {
      ...shortcuts("Cmd"),
      redoSelection: "Shift-Cmd-U",
      replace: "Cmd-Alt-F",
      replaceAll: "Shift-Cmd-Alt-F",
      goDocStart: "Cmd-Home Cmd-Up Ctrl-Up",
      goDocEnd: "Cmd-End Cmd-Down Ctrl-Down",
      goLineLeft: "Cmd-Left",
      goLineRight: "Cmd-Right",
      goGroupLeft: "Alt-Left",
      goGroupRight: "Alt-Right",
      delGroupBefore: "Alt-Backspace",
      delGroupAfter: "Alt-Delete Ctrl-Alt-Backspace",
      delWrappedLineLeft: "Cmd-Backspace",
      delWrappedLineRight: "Cmd-Delete",
    },
    ["basic", "emacsy"],
  ),
};
keyMap.default = isMac ? keyMap.macDefault : keyMap.pcDefault;

export function resolveKeyMap(map: string | KeyMap): KeyMap | undefined {
  return typeof map === "string" ? keyMap[map] : map;
}

export type Lookup = "handled" | "multi" | "nothing" | undefined;

/** Offers `handle` what `key` is bound to, in `map` and then in the maps that it falls through to. */
export function lookupKey(
  key: string,
  named: string | KeyMap,
  handle: (binding: any) => unknown,
  cm?: Editor,
): Lookup {
  const map = resolveKeyMap(named);
  if (!map) throw new RangeError(`There is no key map "${named}"; load its file first`);
  const binding = map.call ? map.call(key, cm) : map[key];
  if (binding === false) return "nothing";
  if (binding === PREFIX) return "multi";
  if (binding != null && handle(binding)) return "handled";
  for (const next of [map.fallthrough || []].flat()) {
    const result = lookupKey(key, next, handle, cm);
    if (result) return result;
  }
}

const MODIFIERS = {
  altKey: /^a(lt)?$/i,
  ctrlKey: /^c(trl|ontrol)?$/i,
  metaKey: /^(cmd|m(eta)?)$/i,
  shiftKey: /^s(hift)?$/i,
};

function normalizeStroke(stroke: string): string {
  const words = stroke.split(/-(?!$)/);
  const key = words.pop()!;
  const held = { altKey: false, ctrlKey: false, metaKey: false, shiftKey: false };
  for (const word of words) {
    const found = Object.entries(MODIFIERS).find(([, pattern]) => pattern.test(word));
    if (!found) throw new Error(`Unrecognized modifier name: ${word}`);
    held[found[0] as keyof typeof held] = true;
  }
  return withModifiers(key, held);
}

/** Puts the modifiers of `map` in order, and binds the first strokes of its longer bindings. */
export function normalizeKeyMap<T extends KeyMap>(map: T): T {
  const normal = new Map<string, unknown>();
  for (const [name, binding] of Object.entries(map)) {
    if (["name", "fallthrough", "attach", "detach"].includes(name)) continue;
    delete map[name];
    if (binding === PREFIX) continue;
    name
      .split(" ")
      .map(normalizeStroke)
      .forEach((_, index, strokes) => {
        const keys = strokes.slice(0, index + 1).join(" ");
        const value = index === strokes.length - 1 ? binding : PREFIX;
        if (normal.get(keys) && normal.get(keys) !== value)
          throw new Error(`Inconsistent bindings for ${keys}`);
        normal.set(keys, value);
      });
  }
  return Object.assign(map, Object.fromEntries(normal));
}
