import * as Y from "yjs";
import { describeExample } from "./collab-suite.js";

const doc = new Y.Doc();
doc.getText("document").insert(0, "never seen");
const cutShort = Y.encodeStateAsUpdate(doc).slice(0, -1);

const malformed = [
  [],
  [9],
  [0, 7, 0],
  [0, 2, 100, 1],
  [1, 3, 255, 255, 255],
  [0, 2, cutShort.length, ...cutShort],
];

describeExample(
  "yjs",
  malformed.map((bytes) => [Uint8Array.from(bytes)]),
  (pages) => {
    it("shows where the others are typing", async () => {
      await pages[0].keyboard.type("hi");
      await pages[1].waitForFunction(
        () => /Guest \d+/.test(document.querySelector(".cm-ySelectionInfo")?.textContent),
        { polling: 50 },
      );
    });
  },
);
