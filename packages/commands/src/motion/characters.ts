import { EditorSelection } from "@quoin/state";
import type { StateCommand } from "@quoin/state";
import type { Command } from "@quoin/view";
import type { Target } from "../target";
import { stepCluster } from "../text/scan";
import { extend, leftIsForward, move, rightIsForward } from "./motion";
import type { Motion } from "./motion";

const byCharacter: Motion = (view, range, forward) => view.moveByChar(range, forward);

const byStoredCharacter: Motion<Target> = ({ state }, range, forward) =>
  EditorSelection.cursor(stepCluster(state.doc, range.head, forward), forward ? -1 : 1);

/** Moves each cursor to the left by one character, in visual order. */
export const cursorCharLeft: Command = (view) => move(view, byCharacter, leftIsForward(view));

/** Moves each cursor to the right by one character, in visual order. */
export const cursorCharRight: Command = (view) => move(view, byCharacter, rightIsForward(view));

/** Moves each cursor forward by one character, in visual order. */
export const cursorCharForward: Command = (view) => move(view, byCharacter, true);

/** Moves each cursor backward by one character, in visual order. */
export const cursorCharBackward: Command = (view) => move(view, byCharacter, false);

/** Extends each range to the left by one character, in visual order. */
export const selectCharLeft: Command = (view) => extend(view, byCharacter, leftIsForward(view));

/** Extends each range to the right by one character, in visual order. */
export const selectCharRight: Command = (view) => extend(view, byCharacter, rightIsForward(view));

/** Extends each range forward by one character, in visual order. */
export const selectCharForward: Command = (view) => extend(view, byCharacter, true);

/** Extends each range backward by one character, in visual order. */
export const selectCharBackward: Command = (view) => extend(view, byCharacter, false);

/** Moves each cursor forward by one character, in the order of the stored text. */
export const cursorCharForwardLogical: StateCommand = (target) => move(target, byStoredCharacter, true);

/** Moves each cursor backward by one character, in the order of the stored text. */
export const cursorCharBackwardLogical: StateCommand = (target) => move(target, byStoredCharacter, false);

/** Extends each range forward by one character, in the order of the stored text. */
export const selectCharForwardLogical: StateCommand = (target) => extend(target, byStoredCharacter, true);

/** Extends each range backward by one character, in the order of the stored text. */
export const selectCharBackwardLogical: StateCommand = (target) => extend(target, byStoredCharacter, false);
