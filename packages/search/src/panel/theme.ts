import { EditorView } from "@quoin/view";

// Themes override these rules by repeating their selectors, so the selectors are part of the API.
const PANEL = ".cm-panel.cm-search";

export const searchTheme = EditorView.baseTheme({
  [PANEL]: { position: "relative", padding: "3px 30px 3px 6px" },
  [`${PANEL} input, ${PANEL} button, ${PANEL} label`]: { margin: "3px 6px 3px 0", verticalAlign: "middle" },
  [`${PANEL} .cm-button, ${PANEL} .cm-textfield`]: { boxSizing: "border-box", minHeight: "24px" },
  [`${PANEL} label`]: { display: "inline-flex", alignItems: "center", fontSize: "80%", whiteSpace: "pre" },
  [`${PANEL} input[type=checkbox]`]: { margin: "0 4px" },
  [`${PANEL} label:has(:disabled)`]: { opacity: 0.6 },
  [`${PANEL} [name=close]`]: {
    position: "absolute",
    top: "6px",
    right: "3px",
    width: "24px",
    height: "24px",
    margin: 0,
    padding: 0,
    border: "none",
    background: "none",
    color: "inherit",
    font: "inherit",
    cursor: "pointer",
  },
  [`&dark ${PANEL}`]: { colorScheme: "dark" },
  [`${PANEL} ::placeholder`]: { color: "inherit", opacity: 0.65 },
  ".cm-search-count": {
    display: "inline-block",
    minWidth: "7em",
    marginInlineStart: "6px",
    verticalAlign: "middle",
    fontSize: "80%",
    fontVariantNumeric: "tabular-nums",
    whiteSpace: "nowrap",
  },
  // Only a count that takes long is seen to be out of date.
  ".cm-search-count[aria-busy=true]": { opacity: 0.6, transition: "opacity 0s 0.3s" },
  ".cm-search-error": { fontSize: "80%" },
  "&light .cm-search-error": { color: "#b3261e" },
  "&dark .cm-search-error": { color: "#ffb4ab" },
  [`&light ${PANEL} [aria-invalid=true]`]: { borderColor: "#b3261e", outlineColor: "#b3261e" },
  [`&dark ${PANEL} [aria-invalid=true]`]: { borderColor: "#ffb4ab", outlineColor: "#ffb4ab" },

  "&light .cm-searchMatch": { backgroundColor: "#ffdd0066" },
  "&dark .cm-searchMatch": { backgroundColor: "#e0b0004d" },
  "&light .cm-searchMatch-selected": { backgroundColor: "#ff8c0066", outline: "1px solid #b35c00" },
  "&dark .cm-searchMatch-selected": { backgroundColor: "#ff7b0059", outline: "1px solid #ffb066" },
  "&light .cm-searchScope": { backgroundColor: "#0b63c51a" },
  "&dark .cm-searchScope": { backgroundColor: "#80b8ff24" },
  "&light .cm-scrollbarMark-search": { color: "#d17d00" },
  "&dark .cm-scrollbarMark-search": { color: "#f0b429" },
  "@media (forced-colors: active)": {
    ".cm-searchMatch": { outline: "1px solid Highlight" },
    ".cm-searchScope": { textDecoration: "underline dotted" },
  },
});
