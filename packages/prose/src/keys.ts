import type { StateCommand } from "@quoin/state";
import type { KeyBinding } from "@quoin/view";

/** The commands that every markup language has, which therefore have the same keys in each. */
export interface WritingCommands {
  /** Mod-i. */
  readonly toggleEmphasis: StateCommand;
  /** Mod-b. */
  readonly toggleStrong: StateCommand;
  /** Mod-e. */
  readonly toggleCode: StateCommand;
  /** Mod-k. */
  readonly insertLink: StateCommand;
  /** Mod-Alt-1 to Mod-Alt-6, and Mod-Alt-0 for plain text. */
  readonly setHeading: (level: number) => StateCommand;
  /** Mod-Alt-comma. */
  readonly promoteSection: StateCommand;
  /** Mod-Alt-period. */
  readonly demoteSection: StateCommand;
  /** Alt-q, or Ctrl-q on macOS, where Alt-q types a letter. The first that applies is run. */
  readonly tidy: readonly StateCommand[];
  /** Tab. The first that applies is run. */
  readonly tab: readonly StateCommand[];
  /** Shift-Tab. The first that applies is run. */
  readonly shiftTab: readonly StateCommand[];
}

/** The key bindings for a language's commands. */
export function writingKeys(commands: WritingCommands): KeyBinding[] {
  return [
    // Left to the browser, these would style the editable element or move the focus to its own toolbar.
    { key: "Mod-i", run: commands.toggleEmphasis, preventDefault: true },
    { key: "Mod-b", run: commands.toggleStrong, preventDefault: true },
    { key: "Mod-e", run: commands.toggleCode, preventDefault: true },
    { key: "Mod-k", run: commands.insertLink, preventDefault: true },
    ...[0, 1, 2, 3, 4, 5, 6].map((level) => ({ key: `Mod-Alt-${level}`, run: commands.setHeading(level) })),
    { key: "Mod-Alt-,", run: commands.promoteSection },
    { key: "Mod-Alt-.", run: commands.demoteSection },
    ...commands.tidy.map((run) => ({ key: "Alt-q", mac: "Ctrl-q", run, preventDefault: true })),
    ...commands.tab.map((run) => ({ key: "Tab", run })),
    ...commands.shiftTab.map((run) => ({ key: "Shift-Tab", run })),
  ];
}
