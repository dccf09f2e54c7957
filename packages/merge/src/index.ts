export { Chunk } from "./chunk/chunk";
export { Change, type DiffConfig } from "./diff/change";
export { diff } from "./diff/diff";
export { presentableDiff } from "./diff/presentable";
export { uncollapseUnchanged } from "./editor/collapse";
export { getChunks } from "./editor/comparison";
export { goToNextChunk, goToPreviousChunk } from "./editor/navigation";
export { type DirectMergeConfig, type MergeConfig, MergeView, mergeViewSiblings } from "./panes/merge-view";
export {
  getConflicts,
  goToNextConflict,
  goToPreviousConflict,
  type Resolution,
  resolveConflict,
} from "./three-way/conflicts";
export { type Conflict, mergeTexts } from "./three-way/merge-texts";
export { type ThreeWayMergeConfig, ThreeWayMergeView } from "./three-way/three-way-view";
export { acceptChunk, rejectChunk } from "./unified/commands";
export { getOriginalDoc, originalDocChangeEffect, updateOriginalDoc } from "./unified/original";
export { unifiedMergeView } from "./unified/unified-view";
