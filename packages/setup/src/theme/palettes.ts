/** A theme's colours. Every ink has a contrast of 4.5 or more on every ground and every wash over the page. */
export interface Palette {
  dark: boolean;
  /** Colours of text. */
  ink: Record<"text" | "muted" | "red" | "orange" | "green" | "teal" | "blue" | "violet" | "pink", string>;
  /** Opaque backgrounds. */
  ground: Record<"page" | "raised" | "selection" | "idleSelection", string>;
  /** Translucent backgrounds, through which the selection shows. */
  wash: Record<"activeLine" | "match" | "currentMatch" | "echo" | "error", string>;
  /** Lines that only divide. */
  rule: string;
  /** The edges of controls, with a contrast of 3 or more. */
  edge: string;
}

export const lightPalette: Palette = {
  dark: false,
  ink: {
    text: "#23272e",
    muted: "#525964",
    red: "#b01e28",
    orange: "#8c4600",
    green: "#22662a",
    teal: "#00646b",
    blue: "#1552b8",
    violet: "#6b38b8",
    pink: "#a1216d",
  },
  ground: { page: "#fefdfb", raised: "#f4f2ed", selection: "#d0e2fb", idleSelection: "#e4e4e2" },
  wash: {
    activeLine: "#8a6d1f0f",
    match: "#ffd83d59",
    currentMatch: "#ffc94d59",
    echo: "#2fae6b26",
    error: "#e5484d26",
  },
  rule: "#e0ddd5",
  edge: "#85888e",
};

export const darkPalette: Palette = {
  dark: true,
  ink: {
    text: "#dfe3ea",
    muted: "#aab4c3",
    red: "#ff9a9a",
    orange: "#f2b872",
    green: "#9fd68f",
    teal: "#6fd3d0",
    blue: "#8fbcff",
    violet: "#c6a9ff",
    pink: "#f79fd0",
  },
  ground: { page: "#181b22", raised: "#222731", selection: "#263b5e", idleSelection: "#303541" },
  wash: {
    activeLine: "#a9c1ff0a",
    match: "#d9a40029",
    currentMatch: "#8a3a0059",
    echo: "#3fb9711f",
    error: "#e5484d33",
  },
  rule: "#333a47",
  edge: "#737d8e",
};
