// The base styles. A page may link CodeMirror 5's style sheet as well, so whatever in that would upset this layout
// is overruled; what sites restyle is kept weak, so that their rules win.
import { StyleModule, type StyleSpec } from "style-mod";

const TOKEN_COLORS = {
  "#708": "keyword",
  "#219": "atom",
  "#164": "number",
  "#00f": "def header",
  "#05a": "variable-2",
  "#085": "variable-3 type",
  "#a50": "comment",
  "#a11": "string",
  "#f50": "string-2",
  "#555": "meta qualifier",
  "#30a": "builtin",
  "#997": "bracket",
  "#170": "tag",
  "#00c": "attribute link",
  "#999": "hr",
  "#090": "quote",
  "#f00": "error",
};

/** Where a token has two styles the later rule wins, and a header or quote yields to all that is in it. */
const defaultTheme = Object.fromEntries(
  Object.entries(TOKEN_COLORS)
    .flatMap(([color, names]) => names.split(" ").map((name) => ({ name, color })))
    .sort((a, b) => Number(/header|quote/.test(b.name)) - Number(/header|quote/.test(a.name)))
    .map(({ name, color }) => [`.cm-s-default .cm-${name}`, { color }]),
);

const looks: Record<string, StyleSpec> = {
  ".CodeMirror": {
    position: "relative",
    overflow: "hidden",
    height: "300px",
    direction: "ltr",
    fontFamily: "monospace",
    color: "#000",
    background: "#fff",
  },
  ".CodeMirror-lines": { padding: "4px 0", cursor: "text" },
  // Version 2 has the height on the scroller.
  ".CodeMirror:where(.CodeMirror-v2.CodeMirror-sized-scroller)": { height: "auto" },
  ".CodeMirror-scroll": { height: "100%" },
  ".CodeMirror-gutters": {
    display: "flex",
    background: "#f7f7f7",
    borderRight: "1px solid #ddd",
    whiteSpace: "nowrap",
  },
  ".CodeMirror-linenumber": {
    minWidth: "20px",
    padding: "0 3px 0 5px",
    textAlign: "right",
    whiteSpace: "nowrap",
    color: "#999",
  },
  ".CodeMirror-marker-gutter": { minWidth: "28px" },
  ".CodeMirror-guttermarker": { color: "#000" },
  ".CodeMirror-guttermarker-subtle": { color: "#999" },
  ".CodeMirror-cursor": {
    position: "absolute",
    width: 0,
    borderLeft: "1px solid #000",
    pointerEvents: "none",
  },
  ".CodeMirror div.CodeMirror-secondarycursor": { borderLeft: "1px solid silver" },
  ".cm-fat-cursor .CodeMirror-cursor": { border: "0 !important", background: "#7e7" },
  ".CodeMirror-selected": { background: "#d9d9d9" },
  ".CodeMirror-focused .CodeMirror-selected": { background: "#d7d4f0" },
  ".CodeMirror-scrollbar-filler, .CodeMirror-gutter-filler": {
    position: "absolute",
    bottom: 0,
    zIndex: 6,
    background: "#fff",
  },
  ".CodeMirror-scrollbar-filler": { right: 0 },
  ".CodeMirror-crosshair .CodeMirror-code": { cursor: "crosshair" },
  ...defaultTheme,
  ".cm-header, .cm-strong": { fontWeight: "bold" },
  ".cm-em": { fontStyle: "italic" },
  ".cm-link": { textDecoration: "underline" },
  ".cm-strikethrough": { textDecoration: "line-through" },
  ".cm-positive": { color: "#292" },
  ".cm-negative": { color: "#d44" },
  ".CodeMirror :where(.cm-tab)": { display: "inline-block", whiteSpace: "pre", textDecoration: "inherit" },
  ".cm-invalidchar": { color: "#f00" },
  // What addons draw, without a style sheet of their own.
  ".cm-searching": { backgroundColor: "rgb(255 255 0 / 40%)" },
  ".CodeMirror-activeline-background": { background: "#e8f2ff" },
  ".CodeMirror-matchingtag": { background: "rgb(255 150 0 / 30%)" },
  "div.CodeMirror span.CodeMirror-matchingbracket": { color: "#0b0" },
  "div.CodeMirror span.CodeMirror-nonmatchingbracket": { color: "#a22" },
  ".CodeMirror-rulers": { position: "absolute", inset: "-50px 0 0", overflow: "hidden" },
  ".CodeMirror-ruler": { position: "absolute", insetBlock: 0, borderLeft: "1px solid #ccc" },
};

const EDITOR = ".CodeMirror > .cm-editor";
const SCROLLER = `${EDITOR} > .CodeMirror-scroll`;
const CONTENT = ".CodeMirror .CodeMirror-line-space > .CodeMirror-code";

const layout: Record<string, StyleSpec> = {
  [`${EDITOR}, ${EDITOR}.cm-focused`]: { height: "100%", maxHeight: "inherit", outline: "none" },
  [SCROLLER]: {
    display: "grid !important",
    height: "var(--scroller-height, 100%)",
    gridTemplateColumns: "minmax(max-content, 1fr)",
    alignItems: "stretch !important",
    overflow: "auto !important",
    margin: "0 !important",
    paddingBottom: "0 !important",
    outline: "none",
  },
  ".CodeMirror .CodeMirror-scroll": { fontFamily: "inherit", lineHeight: "inherit" },
  ".CodeMirror-wrap > .cm-editor > .cm-scroller.CodeMirror-scroll": { gridTemplateColumns: "minmax(0, 1fr)" },
  ".CodeMirror-columns": { display: "flex", minHeight: "min-content" },
  ".CodeMirror-columns > .CodeMirror-sizer": {
    position: "relative",
    flex: "1 1 auto",
    minWidth: 0,
    // Sites set this to the width of the gutters, which here take their own room.
    marginLeft: "0 !important",
    border: 0,
    boxSizing: "content-box",
  },
  ".CodeMirror-columns > .CodeMirror-gutters": {
    position: "sticky",
    left: 0,
    top: "auto",
    zIndex: 3,
    flex: "none",
    minHeight: 0,
  },
  ".CodeMirror-gutters > .CodeMirror-gutter": {
    height: "auto",
    margin: 0,
    whiteSpace: "normal",
    boxSizing: "content-box",
  },
  ".CodeMirror-gutter-rows": {
    position: "sticky",
    left: 0,
    zIndex: 4,
    flex: "none",
    width: 0,
    userSelect: "none",
  },
  ".CodeMirror-loose-gutters > :is(.CodeMirror-gutters, .CodeMirror-gutter-rows)": { position: "relative" },
  ".CodeMirror-gutter-rows > *": { position: "absolute", left: 0 },
  ".CodeMirror-gutter-wrapper": { background: "none !important", border: "none !important" },
  ".CodeMirror-gutter-elt": { position: "absolute", cursor: "default" },
  ".CodeMirror .CodeMirror-linenumber": { boxSizing: "content-box" },
  ".CodeMirror-mover, .CodeMirror-line-space": { position: "relative" },
  // An extension's gutters are put beside the content.
  ".CodeMirror-line-space:has(> .cm-gutters)": { display: "flex" },
  ".CodeMirror-line-space > .cm-gutters.cm-gutters-before": { insetInlineStart: "var(--gutters-width, 0)" },
  ".CodeMirror-measure": {
    position: "absolute",
    width: "100%",
    height: 0,
    overflow: "hidden",
    visibility: "hidden",
  },
  ".CodeMirror-background-layer, .CodeMirror-selection-layer": {
    position: "absolute",
    left: 0,
    right: 0,
    top: 0,
    pointerEvents: "none",
  },
  ".CodeMirror-selection-layer": { zIndex: 1 },
  ".CodeMirror-selection-layer > *": { position: "absolute" },
  ".CodeMirror-linebackground": { position: "absolute", left: 0, right: 0 },
  "div.CodeMirror-cursors": { position: "relative", zIndex: 3, visibility: "hidden" },
  ".CodeMirror-focused div.CodeMirror-cursors, div.CodeMirror-dragcursors": { visibility: "visible" },
  ".cm-fat-cursor div.CodeMirror-cursors": { zIndex: 1 },
  [CONTENT]: { padding: 0, minHeight: 0, caretColor: "transparent !important" },
  ".CodeMirror pre.CodeMirror-line, .CodeMirror pre.CodeMirror-line-like": {
    position: "relative",
    zIndex: 2,
    overflow: "visible",
    margin: 0,
    padding: "0 4px",
    borderWidth: 0,
    borderRadius: 0,
    background: "transparent",
    color: "inherit",
    fontFamily: "inherit",
    fontSize: "inherit",
    fontVariantLigatures: "contextual",
    lineHeight: "inherit",
    whiteSpace: "pre",
    overflowWrap: "normal",
  },
  ".CodeMirror-wrap pre.CodeMirror-line, .CodeMirror-wrap pre.CodeMirror-line-like": {
    whiteSpace: "pre-wrap",
    overflowWrap: "break-word",
    wordBreak: "normal",
  },
  // A finger's selection keeps the browser's handles, but not its colour.
  ".CodeMirror-code .CodeMirror-line::selection, .CodeMirror-code .CodeMirror-line :not(input, textarea)::selection":
    { background: "transparent !important" },
  ".CodeMirror-code :is(input, textarea, [contenteditable=true])": { caretColor: "auto" },
  ".CodeMirror-widget": { tabSize: "inherit" },
  ".CodeMirror-linewidget": {
    position: "relative",
    zIndex: 2,
    display: "flow-root",
    contain: "inline-size",
    whiteSpace: "normal",
  },
  ".CodeMirror .CodeMirror-linewidget": { padding: 0 },
  ".CodeMirror .CodeMirror-covergutter": { zIndex: 5, marginLeft: "calc(-1 * var(--gutters-width, 0px))" },
  ".CodeMirror .CodeMirror-nohscroll": {
    position: "sticky",
    left: "var(--gutters-width, 0px)",
    width: "calc(var(--shown-width) - var(--gutters-width, 0px))",
  },
  ".CodeMirror .CodeMirror-nohscroll.CodeMirror-covergutter": { left: 0, width: "var(--shown-width)" },
  "@media print": { ".CodeMirror div.CodeMirror-cursors": { visibility: "hidden" } },
};

export const styles = new StyleModule({ ...looks, ...layout });
