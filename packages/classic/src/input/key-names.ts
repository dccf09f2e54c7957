const userAgent = globalThis.navigator?.userAgent ?? "";

export const isMac = /Mac|iP(hone|ad|od)/.test(globalThis.navigator?.platform ?? "");
export const isWindows = /^Win/.test(globalThis.navigator?.platform ?? "");
export const isChromeOS = userAgent.includes("CrOS");
export const isMobile = /Android|iP(hone|ad|od)|Mobile\//.test(userAgent);

/** The names of keys, by key code. */
export const keyNames: Record<number, string> = {};

const numbered = (count: number, name: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => name(index)).join(" ");
const DIGITS = numbered(10, String);
const FUNCTION_KEYS = numbered(12, (index) => `F${index + 1}`);

/** Runs of keys with consecutive codes, by the first code. */
const RUNS: Record<number, string> = {
  3: "Pause",
  8: "Backspace Tab",
  13: "Enter",
  16: "Shift Ctrl Alt Pause CapsLock",
  27: "Esc",
  32: "Space PageUp PageDown End Home Left Up Right Down",
  44: "PrintScrn Insert Delete",
  48: DIGITS,
  59: ";",
  61: "=",
  65: `${numbered(26, (index) => String.fromCharCode(65 + index))} Mod Mod Mod`,
  96: `${DIGITS} * =`,
  109: `- . / ${FUNCTION_KEYS}`,
  145: "ScrollLock",
  173: "-",
  186: "; = , - . / `",
  219: "[ \\ ] '",
  224: "Mod",
  63232: `Up Down Left Right ${FUNCTION_KEYS}`,
  63272: "Delete Home",
  63275: "End PageUp PageDown",
  63302: "Insert",
};

for (const [first, names] of Object.entries(RUNS))
  names.split(" ").forEach((name, index) => (keyNames[Number(first) + index] = name));

type Modifiers = Pick<KeyboardEvent, "altKey" | "ctrlKey" | "metaKey" | "shiftKey">;

/** `key` behind the modifiers that are held, in the order `Shift-Cmd-Ctrl-Alt`. */
export function withModifiers(key: string, event: Modifiers, ignoreShift = false): string {
  const held = [
    event.shiftKey && !ignoreShift && key !== "Shift" && "Shift",
    event.metaKey && key !== "Mod" && "Cmd",
    event.ctrlKey && key !== "Ctrl" && "Ctrl",
    event.altKey && key !== "Alt" && "Alt",
  ];
  return [...held.filter(Boolean), key].join("-");
}

/** The name of a key event in key maps, or false if it has none. */
export function keyName(event: KeyboardEvent, ignoreShift?: boolean): string | false {
  // Ctrl gives Pause and ScrollLock the same key code.
  const key = event.keyCode === 3 && event.code ? event.code : keyNames[event.keyCode];
  return key === undefined || ("altGraphKey" in event && event.altGraphKey)
    ? false
    : withModifiers(key, event, ignoreShift);
}

export function isModifierKey(key: string | KeyboardEvent): boolean {
  return ["Shift", "Ctrl", "Alt", "Mod"].includes(typeof key === "string" ? key : keyNames[key.keyCode]);
}
