/** The choices that last from one visit to the next. */
export interface Settings {
  dark: boolean;
  wrap: boolean;
  sidebar: boolean;
  keys: string;
}

const KEY = "quoin-settings";

export function loadSettings(): Settings {
  const defaults = {
    dark: matchMedia("(prefers-color-scheme: dark)").matches,
    wrap: true,
    sidebar: true,
    keys: "default",
  };
  try {
    return { ...defaults, ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return defaults;
  }
}

export function storeSetting<K extends keyof Settings>(name: K, value: Settings[K]): void {
  try {
    localStorage.setItem(
      KEY,
      JSON.stringify({ ...JSON.parse(localStorage.getItem(KEY) ?? "{}"), [name]: value }),
    );
  } catch {
    // Without storage, the choice lasts for this visit.
  }
}
