import type { EditorState } from "@quoin/state";
import type { StyleModule } from "style-mod";
import { styleModule } from "../extension/facets";
import { baseThemeModule } from "./theme";

/** What every editor needs. Each feature brings its own styles as a base theme. */
const coreStyles = baseThemeModule({
  "&": {
    position: "relative !important",
    display: "flex !important",
    flexDirection: "column",
    boxSizing: "border-box",
  },
  // The content's own outline would scroll, and leave the gutters out.
  "&.cm-focused": { outline: "1px dotted #212121" },
  ".cm-scroller": {
    position: "relative",
    zIndex: 0,
    display: "flex !important",
    alignItems: "flex-start !important",
    height: "100%",
    overflowX: "auto",
    // The editor anchors the scroll position itself; the browser would do it a second time.
    overflowAnchor: "none",
    fontFamily: "monospace",
    lineHeight: 1.4,
  },
  ".cm-content": {
    display: "block",
    flex: "2 0 auto",
    boxSizing: "border-box",
    minHeight: "100%",
    margin: 0,
    padding: "4px 0",
    outline: "none",
    whiteSpace: "pre",
    overflowWrap: "normal",
  },
  "&light .cm-content": { caretColor: "black" },
  "&dark .cm-content": { caretColor: "white" },
  ".cm-lineWrapping": {
    flexShrink: 1,
    whiteSpace: "break-spaces",
    wordBreak: "break-word",
    overflowWrap: "anywhere",
  },
  ".cm-line": { display: "block", padding: "0 2px 0 6px" },
  ".cm-widgetBuffer": { display: "inline", width: 0, height: "1em", verticalAlign: "text-top" },
  ".cm-lineGap": { display: "inline-block", verticalAlign: "top" },
  ".cm-announced": { position: "fixed", top: "-10000px" },
  ".cm-button": {
    padding: ".2em 1em",
    border: "1px solid #888",
    borderRadius: "3px",
    color: "inherit",
    fontSize: "70%",
    verticalAlign: "middle",
  },
  "&light .cm-button": { backgroundColor: "#e9eaec", "&:active": { backgroundColor: "#cfd1d4" } },
  "&dark .cm-button": { backgroundColor: "#2b2d30", "&:active": { backgroundColor: "#17181a" } },
  ".cm-textfield": { padding: ".2em .5em", color: "inherit", fontSize: "70%", verticalAlign: "middle" },
  "&light .cm-textfield": { border: "1px solid #949494", backgroundColor: "white" },
  "&dark .cm-textfield": { border: "1px solid #777", backgroundColor: "inherit" },
  "@media (forced-colors: active)": {
    "&light .cm-content, &dark .cm-content": { caretColor: "CanvasText" },
  },
  "@media print": {
    "&": { height: "auto !important", maxHeight: "none !important" },
    ".cm-scroller": {
      height: "auto !important",
      maxHeight: "none !important",
      overflow: "visible !important",
    },
    // Paper does not scroll sideways.
    ".cm-content": {
      flexShrink: 1,
      minWidth: "0 !important",
      whiteSpace: "break-spaces",
      overflowWrap: "anywhere",
    },
    ".cm-announced": { display: "none" },
  },
});

/** All the styles of an editor with this state, later ones winning. */
export function styleModulesOf(state: EditorState): StyleModule[] {
  return [coreStyles, ...[...state.facet(styleModule)].reverse()];
}
