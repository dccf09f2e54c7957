import { writingKeys } from "@quoin/prose";
import { type Extension, Prec } from "@quoin/state";
import { type KeyBinding, keymap } from "@quoin/view";
import { deleteMarkupBackward } from "./backspace";
import { toggleComment } from "./comments";
import { continueBlock } from "./enter";
import { rstIndentation } from "./indentation";
import { toggleEmphasis, toggleLiteral, toggleStrong } from "./inline";
import { insertLink, pasteURLAsLink } from "./links";
import { reflowParagraph } from "./reflow";
import { dedentBlock, indentBlock } from "./tab";
import { formatTable, nextCell, previousCell } from "./tables/commands";
import { cellsFollow } from "./tables/typing";
import { demoteSection, promoteSection, setHeading, underlinesFollow } from "./titles";

/** The keys of the commands for writers. It goes ahead of a general keymap. */
export const rstKeymap: readonly KeyBinding[] = [
  { key: "Enter", run: continueBlock },
  { key: "Backspace", run: deleteMarkupBackward },
  { key: "Mod-/", run: toggleComment },
  ...writingKeys({
    toggleEmphasis,
    toggleStrong,
    toggleCode: toggleLiteral,
    insertLink,
    setHeading,
    promoteSection,
    demoteSection,
    tidy: [formatTable, reflowParagraph],
    tab: [nextCell, indentBlock],
    shiftTab: [previousCell, dedentBlock],
  }),
];

/** The tools for writers, which `rst()` includes. */
export function rstEditing(
  options: {
    /** Whether to bind the keys of `rstKeymap`. The default is true. */
    addKeymap?: boolean;
  } = {},
): Extension {
  return [
    options.addKeymap === false ? [] : Prec.high(keymap.of(rstKeymap)),
    rstIndentation,
    underlinesFollow,
    cellsFollow,
    pasteURLAsLink,
  ];
}
