import { EditorView } from "@quoin/view";
import { INFO_INSET, INFO_WIDTH } from "./place-info";

const ICONS = {
  class: "○",
  constant: "𝐶",
  enum: "∪",
  function: "ƒ",
  interface: "◌",
  keyword: "🔑\ufe0e",
  method: "ƒ",
  namespace: "▢",
  property: "□",
  text: "abc",
  type: "𝑡",
  variable: "𝑥",
};

// Themes override these rules by repeating their selectors, so the selectors are part of the API.
const LIST = ".cm-tooltip.cm-tooltip-autocomplete > ul";
const SELECTED = "ul li[aria-selected]";
const row = { padding: "2px 6px", lineHeight: 1.2 };

export const listTheme = EditorView.baseTheme({
  [LIST]: {
    height: "100%",
    maxHeight: "12em",
    minWidth: "250px",
    maxWidth: "min(700px, 95vw)",
    margin: 0,
    padding: 0,
    overflow: "hidden auto",
    listStyle: "none",
    fontFamily: "monospace",
    whiteSpace: "nowrap",
  },
  [`${LIST} > li`]: { ...row, cursor: "pointer", overflowX: "hidden", textOverflow: "ellipsis" },
  [`${LIST} > completion-section`]: {
    ...row,
    display: "list-item",
    borderBottom: "1px solid #8888",
    fontSize: "85%",
    opacity: 0.8,
  },
  ".cm-tooltip-autocomplete li:hover": { backgroundColor: "#8883" },
  [`&light .cm-tooltip-autocomplete ${SELECTED}`]: { background: "#0b63c5", color: "white" },
  [`&dark .cm-tooltip-autocomplete ${SELECTED}`]: { background: "#2a5a9c", color: "white" },
  [`&light .cm-tooltip-autocomplete-disabled ${SELECTED}`]: { background: "#6b6b6b" },
  [`&dark .cm-tooltip-autocomplete-disabled ${SELECTED}`]: { background: "#555" },
  ".cm-completionListIncompleteTop:before, .cm-completionListIncompleteBottom:after": {
    display: "block",
    cursor: "pointer",
    content: '"···"',
    textAlign: "center",
    opacity: 0.6,
  },
  ".cm-completionMatchedText": { textDecoration: "underline" },
  ".cm-completionDetail": { marginInlineStart: "0.8em", fontStyle: "italic" },
  ".cm-completionIcon": {
    display: "inline-block",
    boxSizing: "content-box",
    width: "0.8em",
    paddingInlineEnd: "0.8em",
    textAlign: "center",
    fontSize: "90%",
    opacity: 0.7,
  },
  ...Object.fromEntries(
    Object.entries(ICONS).map(([type, sign]) => [
      `.cm-completionIcon-${type}:after`,
      { content: `"${sign}"`, ...(type === "text" && { fontSize: "50%", verticalAlign: "middle" }) },
    ]),
  ),
  ".cm-tooltip.cm-completionInfo": {
    position: "absolute",
    boxSizing: "border-box",
    width: "max-content",
    maxWidth: `${INFO_WIDTH}px`,
    padding: "3px 9px",
    whiteSpace: "pre-line",
  },
  "&dark .cm-tooltip-autocomplete, &dark .cm-completionInfo": {
    boxShadow: "0 0 0 1px #8886",
    colorScheme: "dark",
  },
  ...Object.fromEntries(
    Object.entries({ left: "right", right: "left" }).flatMap(([side, edge]) => [
      [`.cm-completionInfo.cm-completionInfo-${side}`, { [edge]: "100%" }],
      [`.cm-completionInfo.cm-completionInfo-${side}-narrow`, { [edge]: `${INFO_INSET}px` }],
    ]),
  ),
  "@media (forced-colors: active)": {
    [`.cm-tooltip-autocomplete ${SELECTED}`]: { outline: "2px solid Highlight", outlineOffset: "-2px" },
  },
});
