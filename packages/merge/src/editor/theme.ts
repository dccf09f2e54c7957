import { EditorView } from "@quoin/view";
import { StyleModule } from "style-mod";

/** A colour that is see-through enough for the selection to show, and for the text to keep its contrast. */
const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, ${colour} ${percent}%, transparent)`;
const [RED, GREEN, VIOLET, AMBER, GREY] = ["#e5484d", "#2fae5b", "#8e6bdf", "#e09b13", "#808590"];
const SMALL_TEXT = { fontFamily: "system-ui, sans-serif", fontSize: "85%" };
const underlined = (colour: string): Record<string, string> => ({
  backgroundColor: tint(colour, 14),
  boxShadow: `inset 0 -2px ${tint(colour, 75)}`,
});

/** The styles of what lies round the editors of a merge view. */
export const frameStyles = EditorView.styleModule.of(
  new StyleModule({
    ".cm-mergeView": { overflowY: "auto", overflowAnchor: "none" },
    ".cm-mergeViewEditors": { display: "flex", alignItems: "stretch", minHeight: "100%" },
    ".cm-mergeViewEditor": {
      display: "grid",
      gridTemplateColumns: "100%",
      flex: "1 1 0",
      overflow: "clip",
      minWidth: 0,
    },
    ".cm-merge-revert": {
      position: "relative",
      flex: "none",
      width: "1.6em",
      backgroundColor: tint(GREY, 12),
    },
    ".cm-merge-revert > *": { position: "absolute", insetInline: 0 },
    ".cm-merge-revert button": {
      width: "100%",
      padding: 0,
      border: "none",
      background: "none",
      color: "inherit",
      font: "inherit",
      cursor: "pointer",
      "&:hover": { backgroundColor: tint(GREY, 30) },
    },
  }),
);

export const mergeTheme = EditorView.baseTheme({
  // The editors of a view scroll as one, in its outer element.
  ".cm-mergeView &": { height: "auto !important" },
  ".cm-mergeView & .cm-scroller": { height: "auto !important", flexGrow: 1, overflowY: "visible !important" },
  ".cm-mergeSpacer": {
    background: `repeating-linear-gradient(-45deg, ${tint(GREY, 16)} 0 1px, transparent 1px 6px)`,
  },

  ".cm-insertedLine, .cm-deletedLine, .cm-deletedLine del": { textDecoration: "none" },
  "&.cm-merge-a .cm-changedLine, .cm-deletedChunk": { backgroundColor: tint(RED, 9) },
  "&.cm-merge-b .cm-changedLine, .cm-inlineChangedLine": { backgroundColor: tint(GREEN, 9) },
  "&.cm-merge-a .cm-changedText, .cm-deletedText": underlined(RED),
  "&.cm-merge-b .cm-changedText": underlined(GREEN),

  ".cm-changeGutter": { width: "3px", paddingInlineStart: "1px" },
  "&.cm-merge-a .cm-changedLineGutter, .cm-deletedLineGutter": { backgroundColor: RED },
  "&.cm-merge-b .cm-changedLineGutter": { backgroundColor: GREEN },
  ".cm-inlineChangedLineGutter": { backgroundColor: VIOLET },

  ".cm-deletedChunk": { position: "relative", paddingInlineStart: "6px" },
  ".cm-deletedChunk .cm-chunkButtons": {
    position: "absolute",
    insetInlineEnd: "5px",
    display: "flex",
    gap: "4px",
  },
  ".cm-deletedChunk button, .cm-conflictButtons button": {
    ...SMALL_TEXT,
    padding: "0 .6em",
    border: "none",
    borderRadius: "3px",
    cursor: "pointer",
  },
  ".cm-deletedChunk button[name=accept]": { color: "white", backgroundColor: "#1d7a3d" },
  ".cm-deletedChunk button[name=reject]": { color: "white", backgroundColor: "#c22f35" },
  ".cm-omittedLines": { ...SMALL_TEXT, fontStyle: "italic" },

  ".cm-collapsedLines": {
    ...SMALL_TEXT,
    padding: "5px 10px",
    backgroundColor: tint(GREY, 13),
    cursor: "pointer",
    "&:before": { content: '"↕" / ""', marginInlineEnd: ".6em" },
    "&:hover": { backgroundColor: tint(GREY, 24) },
  },

  "&.cm-merge-b .cm-line.cm-conflictLine": { backgroundColor: tint(AMBER, 16) },
  ".cm-conflictButtons": {
    display: "flex",
    flexWrap: "wrap",
    gap: "4px",
    padding: "3px 6px",
    backgroundColor: tint(AMBER, 30),
    contain: "inline-size",
  },
  ".cm-conflictButtons button": {
    color: "inherit",
    backgroundColor: "transparent",
    border: `1px solid ${GREY}`,
    "&:hover": { backgroundColor: tint(AMBER, 30) },
  },
});
