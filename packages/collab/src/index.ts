export { collab, getClientID, getSyncedVersion, sendableUpdates } from "./collab";
export { linkViews } from "./link-views";
export { receiveUpdates } from "./receive";
export { rebaseUpdates, type Update } from "./update";
