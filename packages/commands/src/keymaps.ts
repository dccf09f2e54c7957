import type { KeyBinding } from "@quoin/view";
import { toggleBlockComment, toggleComment } from "./comment/commands";
import {
  deleteCharBackward,
  deleteCharForward,
  deleteGroupBackward,
  deleteGroupForward,
  deleteLineBoundaryBackward,
  deleteLineBoundaryForward,
  deleteToLineEnd,
} from "./editing/delete";
import { indentLess, indentMore, indentSelection, insertSoftTab } from "./editing/indent";
import {
  copyLineDown,
  copyLineUp,
  deleteLine,
  moveLineDown,
  moveLineUp,
  transposeChars,
} from "./editing/lines";
import { insertBlankLine, insertNewlineAndIndent, splitLine } from "./editing/newline";
import { toggleTabFocusMode } from "./editing/tab-focus";
import { redo, redoSelection, undo, undoSelection } from "./history/commands";
import { cursorCharLeft, cursorCharRight, selectCharLeft, selectCharRight } from "./motion/characters";
import { cursorGroupLeft, cursorGroupRight, selectGroupLeft, selectGroupRight } from "./motion/groups";
import {
  cursorLineBoundaryBackward,
  cursorLineBoundaryForward,
  cursorLineBoundaryLeft,
  cursorLineBoundaryRight,
  cursorLineEnd,
  cursorLineStart,
  selectLineBoundaryBackward,
  selectLineBoundaryForward,
  selectLineBoundaryLeft,
  selectLineBoundaryRight,
  selectLineEnd,
  selectLineStart,
} from "./motion/line-edges";
import {
  cursorMatchingBracket,
  cursorSyntaxLeft,
  cursorSyntaxRight,
  selectParentSyntax,
  selectSyntaxLeft,
  selectSyntaxRight,
} from "./motion/syntax";
import {
  addCursorAbove,
  addCursorBelow,
  cursorLineDown,
  cursorLineUp,
  cursorPageDown,
  cursorPageUp,
  selectLineDown,
  selectLineUp,
  selectPageDown,
  selectPageUp,
} from "./motion/vertical";
import {
  cursorDocEnd,
  cursorDocStart,
  selectAll,
  selectDocEnd,
  selectDocStart,
  selectLine,
  simplifySelection,
} from "./motion/whole";

/** The Emacs keys that macOS text fields have. `standardKeymap` binds them on macOS alone. */
export const emacsStyleKeymap: readonly KeyBinding[] = [
  { key: "Ctrl-b", run: cursorCharLeft, shift: selectCharLeft, preventDefault: true },
  { key: "Ctrl-f", run: cursorCharRight, shift: selectCharRight },
  { key: "Ctrl-p", run: cursorLineUp, shift: selectLineUp },
  { key: "Ctrl-n", run: cursorLineDown, shift: selectLineDown },
  { key: "Ctrl-a", run: cursorLineStart, shift: selectLineStart },
  { key: "Ctrl-e", run: cursorLineEnd, shift: selectLineEnd },
  { key: "Ctrl-d", run: deleteCharForward },
  { key: "Ctrl-h", run: deleteCharBackward },
  { key: "Ctrl-k", run: deleteToLineEnd },
  { key: "Ctrl-Alt-h", run: deleteGroupBackward },
  { key: "Ctrl-o", run: splitLine },
  { key: "Ctrl-t", run: transposeChars },
  { key: "Ctrl-v", run: cursorPageDown },
];

/** For keys that the browser must not act on even when the command has nothing to do. */
function claimed(binding: KeyBinding): KeyBinding {
  return { ...binding, preventDefault: true };
}

function withMacKeys(bindings: readonly KeyBinding[]): readonly KeyBinding[] {
  return bindings.concat(emacsStyleKeymap.map(({ key, run, shift }) => ({ mac: key, run, shift })));
}

/** The keys of each platform's own text fields: arrows, Home, End, page keys, Enter, deletion and select-all. */
export const standardKeymap = withMacKeys([
  claimed({ key: "ArrowLeft", run: cursorCharLeft, shift: selectCharLeft }),
  claimed({ key: "Mod-ArrowLeft", mac: "Alt-ArrowLeft", run: cursorGroupLeft, shift: selectGroupLeft }),
  claimed({ mac: "Cmd-ArrowLeft", run: cursorLineBoundaryLeft, shift: selectLineBoundaryLeft }),
  claimed({ key: "ArrowRight", run: cursorCharRight, shift: selectCharRight }),
  claimed({ key: "Mod-ArrowRight", mac: "Alt-ArrowRight", run: cursorGroupRight, shift: selectGroupRight }),
  claimed({ mac: "Cmd-ArrowRight", run: cursorLineBoundaryRight, shift: selectLineBoundaryRight }),
  claimed({ key: "ArrowUp", run: cursorLineUp, shift: selectLineUp }),
  { mac: "Cmd-ArrowUp", run: cursorDocStart, shift: selectDocStart },
  { mac: "Ctrl-ArrowUp", run: cursorPageUp, shift: selectPageUp },
  claimed({ key: "ArrowDown", run: cursorLineDown, shift: selectLineDown }),
  { mac: "Cmd-ArrowDown", run: cursorDocEnd, shift: selectDocEnd },
  { mac: "Ctrl-ArrowDown", run: cursorPageDown, shift: selectPageDown },
  { key: "PageUp", run: cursorPageUp, shift: selectPageUp },
  { key: "PageDown", run: cursorPageDown, shift: selectPageDown },
  claimed({ key: "Home", run: cursorLineBoundaryBackward, shift: selectLineBoundaryBackward }),
  { key: "Mod-Home", run: cursorDocStart, shift: selectDocStart },
  claimed({ key: "End", run: cursorLineBoundaryForward, shift: selectLineBoundaryForward }),
  { key: "Mod-End", run: cursorDocEnd, shift: selectDocEnd },
  { key: "Enter", run: insertNewlineAndIndent, shift: insertNewlineAndIndent },
  { key: "Mod-a", run: selectAll },
  claimed({ key: "Backspace", run: deleteCharBackward, shift: deleteCharBackward }),
  claimed({ key: "Delete", run: deleteCharForward }),
  claimed({ key: "Mod-Backspace", mac: "Alt-Backspace", run: deleteGroupBackward }),
  claimed({ key: "Mod-Delete", mac: "Alt-Delete", run: deleteGroupForward }),
  claimed({ mac: "Mod-Backspace", run: deleteLineBoundaryBackward }),
  claimed({ mac: "Mod-Delete", run: deleteLineBoundaryForward }),
]);

const codeEditingKeys: readonly KeyBinding[] = [
  { key: "Alt-ArrowLeft", mac: "Ctrl-ArrowLeft", run: cursorSyntaxLeft, shift: selectSyntaxLeft },
  { key: "Alt-ArrowRight", mac: "Ctrl-ArrowRight", run: cursorSyntaxRight, shift: selectSyntaxRight },
  { key: "Alt-ArrowUp", run: moveLineUp },
  { key: "Shift-Alt-ArrowUp", run: copyLineUp },
  { key: "Alt-ArrowDown", run: moveLineDown },
  { key: "Shift-Alt-ArrowDown", run: copyLineDown },
  { key: "Mod-Alt-ArrowUp", run: addCursorAbove },
  { key: "Mod-Alt-ArrowDown", run: addCursorBelow },
  { key: "Escape", run: simplifySelection },
  { key: "Mod-Enter", run: insertBlankLine },
  { key: "Alt-l", mac: "Ctrl-l", run: selectLine },
  claimed({ key: "Mod-i", run: selectParentSyntax }),
  { key: "Mod-[", run: indentLess },
  { key: "Mod-]", run: indentMore },
  { key: "Mod-Alt-\\", run: indentSelection },
  { key: "Shift-Mod-k", run: deleteLine },
  { key: "Shift-Mod-\\", run: cursorMatchingBracket },
  { key: "Mod-/", run: toggleComment },
  { key: "Alt-A", mac: "Ctrl-A", run: toggleBlockComment },
  { key: "Ctrl-m", mac: "Shift-Alt-m", run: toggleTabFocusMode },
];

/** `standardKeymap`, and keys for code: moving and copying lines, indenting, comments, syntax and more cursors. */
export const defaultKeymap: readonly KeyBinding[] = codeEditingKeys.concat(standardKeymap);

/** Each platform's keys for `undo` and `redo`; Mod-u and Alt-u (Mod-Shift-u on macOS) do the same for selections. */
export const historyKeymap: readonly KeyBinding[] = [
  claimed({ key: "Mod-z", run: undo }),
  claimed({ key: "Mod-y", mac: "Mod-Shift-z", run: redo }),
  claimed({ linux: "Ctrl-Shift-z", run: redo }),
  claimed({ key: "Mod-u", run: undoSelection }),
  claimed({ key: "Alt-u", mac: "Mod-Shift-u", run: redoSelection }),
];

/** Makes Tab indent the selected lines and Shift-Tab unindent them. Escape and then Tab still leaves the editor. */
export const indentWithTab: KeyBinding = { key: "Tab", run: indentMore, shift: indentLess };

/** Makes Tab run `insertSoftTab` and Shift-Tab unindent. Escape and then Tab still leaves the editor. */
export const softTabKey: KeyBinding = { key: "Tab", run: insertSoftTab, shift: indentLess };
