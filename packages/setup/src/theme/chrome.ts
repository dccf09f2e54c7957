import type { Extension } from "@quoin/state";
import { EditorView } from "@quoin/view";
import type { Palette } from "./palettes";

const MONOSPACE = 'ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace';

/** Styles all of the editor but its syntax. */
export function chromeOf({ dark, ink, ground, wash, rule, edge }: Palette): Extension {
  const surface = { color: ink.text, backgroundColor: ground.raised, fontFamily: "system-ui, sans-serif" };
  const control = {
    color: ink.text,
    background: ground.page,
    border: `1px solid ${edge}`,
    borderRadius: "4px",
    fontSize: "85%",
  };
  const spec = {
    "&": { color: ink.text, backgroundColor: ground.page, colorScheme: dark ? "dark" : "light" },
    "&.cm-focused": { outline: `1px solid ${ink.blue}` },
    ".cm-scroller": { fontFamily: MONOSPACE, lineHeight: "1.55" },
    ".cm-content": { caretColor: ink.blue },
    ".cm-cursor, .cm-dropCursor": { borderLeft: `2px solid ${ink.blue}`, marginLeft: "-1px" },
    ".cm-selectionBackground": { background: ground.idleSelection },
    "&.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
      background: ground.selection,
    },
    ".cm-content ::selection": { backgroundColor: ground.selection },
    ".cm-activeLine": { backgroundColor: wash.activeLine },
    ".cm-placeholder": { color: ink.muted },
    ".cm-specialChar": { color: ink.red },

    ".cm-gutters": { color: ink.muted, backgroundColor: ground.page, borderColor: rule },
    ".cm-lineNumbers .cm-gutterElement": { paddingInline: "12px 4px" },
    ".cm-activeLineGutter": { color: ink.text, backgroundColor: wash.activeLine },
    ".cm-foldPlaceholder": { color: ink.muted, backgroundColor: ground.raised, borderColor: edge },

    ".cm-searchMatch": { backgroundColor: wash.match, borderRadius: "2px" },
    ".cm-searchMatch.cm-searchMatch-selected": {
      backgroundColor: wash.currentMatch,
      outline: `1px solid ${ink.orange}`,
    },
    ".cm-selectionMatch": { backgroundColor: wash.echo },
    "&.cm-focused .cm-matchingBracket": { backgroundColor: wash.echo, outline: `1px solid ${edge}` },
    "&.cm-focused .cm-nonmatchingBracket": { backgroundColor: wash.error, outline: `1px solid ${ink.red}` },

    ".cm-panels": surface,
    ".cm-panels-top": { borderBottom: `1px solid ${rule}` },
    ".cm-panels-bottom": { borderTop: `1px solid ${rule}` },
    ".cm-textfield": control,
    ".cm-button": { ...control, cursor: "pointer", "&:hover, &:active": { background: ground.selection } },
    ".cm-textfield:focus-visible, .cm-button:focus-visible": {
      outline: `2px solid ${ink.blue}`,
      outlineOffset: "-1px",
    },

    ".cm-tooltip": {
      ...surface,
      border: `1px solid ${rule}`,
      borderRadius: "5px",
      boxShadow: `0 3px 12px #000000${dark ? "66" : "1f"}`,
    },
    ".cm-tooltip .cm-tooltip-arrow:before": { borderTopColor: rule, borderBottomColor: rule },
    ".cm-tooltip .cm-tooltip-arrow:after": {
      borderTopColor: ground.raised,
      borderBottomColor: ground.raised,
    },
    ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: MONOSPACE, borderRadius: "4px" },
    ".cm-tooltip-autocomplete ul li[aria-selected]": { color: ink.text, background: ground.selection },
    ".cm-completionMatchedText": { color: ink.blue, fontWeight: "bold", textDecoration: "none" },
    ".cm-completionDetail": { color: ink.muted },
    ".cm-diagnostic-error": { borderLeftColor: ink.red },
    ".cm-diagnostic-warning": { borderLeftColor: ink.orange },
    ".cm-diagnostic-info": { borderLeftColor: ink.blue },
  };
  return EditorView.theme(spec, { dark });
}
