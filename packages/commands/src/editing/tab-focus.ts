import type { Command } from "@quoin/view";

const BRIEF_MILLISECONDS = 2000;

/** Switches between Tab running its key bindings and Tab moving the focus out of the editor. */
export const toggleTabFocusMode: Command = (view) => {
  view.setTabFocusMode();
  return true;
};

/** Lets Tab move the focus out of the editor for the next two seconds, or until some other key is pressed. */
export const temporarilySetTabFocusMode: Command = (view) => {
  view.setTabFocusMode(BRIEF_MILLISECONDS);
  return true;
};
