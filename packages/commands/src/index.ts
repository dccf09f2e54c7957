export * from "./comment/commands";
export type { CommentTokens } from "./comment/tokens";
export * from "./editing/delete";
export * from "./editing/indent";
export * from "./editing/lines";
export * from "./editing/newline";
export * from "./editing/tab-focus";
export * from "./history/commands";
export { invertedEffects, isolateHistory } from "./history/config";
export type { HistoryConfig } from "./history/config";
export * from "./keymaps";
export * from "./motion/characters";
export {
  cursorGroupBackward,
  cursorGroupForward,
  cursorGroupForwardWin,
  cursorGroupLeft,
  cursorGroupRight,
  selectGroupBackward,
  selectGroupForward,
  selectGroupForwardWin,
  selectGroupLeft,
  selectGroupRight,
} from "./motion/groups";
export * from "./motion/line-edges";
export * from "./motion/subwords";
export * from "./motion/syntax";
export * from "./motion/vertical";
export * from "./motion/whole";
