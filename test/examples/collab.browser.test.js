import assert from "node:assert/strict";
import { describeExample } from "./collab-suite.js";

const join = JSON.stringify({ type: "join" });
const push = (version, updates) => JSON.stringify({ type: "push", version, updates });

const malformed = [
  ["{"],
  ["null"],
  [push(0, [])],
  [JSON.stringify({ type: "rejoin", id: "an earlier run", version: 0 })],
  [join, push(-1, [])],
  [join, push(0, "text")],
  [join, push(0, [{ changes: [[0, "x"]] }])],
  [join, push(0, [{ clientID: "bad", changes: [[0, 5]] }])],
  [
    join,
    push(0, [
      { clientID: "bad", changes: [[0, "x"]] },
      { clientID: "bad", changes: [999] },
    ]),
  ],
];

describeExample("collab", malformed, (pages) => {
  it("refuses an edit too large to send, and says so", async () => {
    const result = await pages[0].evaluate(() => {
      view.dispatch({ changes: { from: 0, insert: "x".repeat(2_000_000) } });
      return `${view.state.doc.length}: ${document.querySelector("#status").textContent}`;
    });
    assert.match(result, /^0: That is too much/);
  });
});
