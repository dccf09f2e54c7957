import { writingKeys } from "@quoin/prose";
import { type Extension, Prec } from "@quoin/state";
import { type KeyBinding, keymap } from "@quoin/view";
import { toggleBulletList, toggleOrderedList, toggleQuote, toggleTaskDone, toggleTaskList } from "./blocks";
import { continueBlock } from "./enter";
import { demoteSection, promoteSection, setHeading, underlinesFollow } from "./headings";
import { toggleCode, toggleEmphasis, toggleStrikethrough, toggleStrong } from "./inline";
import { insertLink, pasteURLAsLink } from "./links";
import { dedentListItem, indentListItem } from "./lists";
import { deleteMarkupBackward } from "./markup/backspace";
import { insertNewlineContinueMarkup } from "./markup/newline";
import { reflowParagraph } from "./reflow";
import { formatTable, nextCell, previousCell } from "./tables";

/** Binds Enter to `insertNewlineContinueMarkup` and Backspace to `deleteMarkupBackward`. */
export const markdownKeymap: readonly KeyBinding[] = [
  { key: "Enter", run: insertNewlineContinueMarkup },
  { key: "Backspace", run: deleteMarkupBackward },
];

/** The keys of all the other commands for writers. It goes ahead of `markdownKeymap`. */
export const markdownWritingKeymap: readonly KeyBinding[] = [
  { key: "Enter", run: continueBlock },
  ...writingKeys({
    toggleEmphasis,
    toggleStrong,
    toggleCode,
    insertLink,
    setHeading,
    promoteSection,
    demoteSection,
    tidy: [formatTable, reflowParagraph],
    tab: [nextCell, indentListItem],
    shiftTab: [previousCell, dedentListItem],
  }),
  { key: "Mod-Shift-x", run: toggleStrikethrough, preventDefault: true },
  { key: "Mod-Shift-.", run: toggleQuote },
  { key: "Mod-Shift-7", run: toggleOrderedList },
  { key: "Mod-Shift-8", run: toggleBulletList },
  { key: "Mod-Shift-9", run: toggleTaskList },
  { key: "Mod-Shift-Enter", run: toggleTaskDone },
];

/** The tools for writers, which `markdown()` includes. */
export function markdownEditing(
  options: {
    /** Whether to bind the keys of `markdownKeymap` and `markdownWritingKeymap`. The default is true. */
    addKeymap?: boolean;
    /** Whether to include `pasteURLAsLink`. The default is true. */
    pasteURLAsLink?: boolean;
  } = {},
): Extension {
  return [
    options.addKeymap === false ? [] : Prec.high(keymap.of([...markdownWritingKeymap, ...markdownKeymap])),
    options.pasteURLAsLink === false ? [] : pasteURLAsLink,
    underlinesFollow,
  ];
}
