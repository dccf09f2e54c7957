import assert from "node:assert/strict";
import * as CMCollab from "@codemirror/collab";
import * as CMState from "@codemirror/state";
import * as QCollab from "@quoin/collab";
import { history, undo } from "@quoin/commands";
import * as QState from "@quoin/state";
import { seeded } from "../../../test/support/random.js";

const Q = { ...QState, ...QCollab };
const CM = { ...CMState, ...CMCollab };

/** An authority and clients, whose messages pass as JSON, so that each can use another library. */
function session(libraries, doc = "") {
  const [server, ...rest] = libraries;
  const log = [];
  const convert = (library, updates) =>
    updates.map(({ changes, clientID }) => ({
      clientID,
      changes: library.ChangeSet.fromJSON(changes.toJSON()),
    }));
  const clients = rest.map((library, index) => ({
    state: library.EditorState.create({ doc, extensions: library.collab({ clientID: `c${index}` }) }),
    edit(changes) {
      this.state = this.state.update({ changes }).state;
    },
    push() {
      const updates = convert(server, library.sendableUpdates(this.state));
      log.push(...server.rebaseUpdates(updates, log.slice(library.getSyncedVersion(this.state))));
    },
    pull(count = Infinity) {
      const version = library.getSyncedVersion(this.state);
      this.state = library.receiveUpdates(
        this.state,
        convert(library, log.slice(version, version + count)),
      ).state;
    },
  }));
  const text = () => log.reduce((text, { changes }) => changes.apply(text), server.Text.of([doc])).toString();
  return { clients, text };
}

/** Types characters that are all different, and deletes some. Returns the texts, and those that nobody deleted. */
function play(libraries, seed, { repeats = true, deletes = true } = {}) {
  const random = seeded(seed);
  const { clients, text } = session(libraries, "abcdef");
  const alive = new Set("abcdef");
  for (let step = 0; step < 60; step++) {
    const client = random.pick(clients);
    const action = random.pick(["edit", "edit", "edit", "push", "pull"]);
    if (action === "edit") {
      const { doc } = client.state;
      const from = random.between(0, doc.length);
      const to = Math.min(doc.length, from + (deletes ? random.pick([0, 0, 1, 3]) : 0));
      const insert = random.chance(0.7) ? String.fromCharCode(0x100 + step) : "";
      for (const character of doc.sliceString(from, to)) alive.delete(character);
      if (insert) alive.add(insert);
      client.edit({ from, to, insert });
    } else if (!repeats) for (const part of ["push", "pull"]) client[part]();
    else if (action === "push") client.push();
    else client.pull(random.between(0, 5));
  }
  for (const client of clients) for (const part of ["pull", "push"]) client[part]();
  for (const client of clients) client.pull();
  return { texts: [text(), ...clients.map(({ state }) => state.doc.toString())], alive };
}

describe("collab", () => {
  it("converges and loses nothing under late, repeated and partial messages", () => {
    for (let seed = 0; seed < 400; seed++) {
      const { texts, alive } = play([Q, Q, Q, Q], seed);
      assert.equal(new Set(texts).size, 1, `seed ${seed}`);
      assert.deepEqual([...texts[0]].sort(), [...alive].sort(), `seed ${seed}`);
    }
  });

  it("converges with an authority that rebases with CodeMirror", () => {
    for (let seed = 0; seed < 200; seed++)
      assert.equal(new Set(play([CM, Q, Q, Q], seed, { repeats: false }).texts).size, 1, `seed ${seed}`);
  });

  // Insertions into text that someone else deleted may be ordered differently.
  it("ends with the text that CodeMirror does", () => {
    for (let seed = 0; seed < 200; seed++)
      assert.deepEqual(
        play([Q, Q, Q, Q], seed, { deletes: false }).texts,
        play([CM, CM, CM, CM], seed, { deletes: false }).texts,
      );
  });

  it("merges long backlogs", () => {
    const { clients, text } = session([Q, Q, Q], "|");
    for (let key = 0; key < 2000; key++) {
      clients[0].edit({ from: key, insert: "a" });
      clients[1].edit({ from: key + 1, insert: "b" });
    }
    for (const part of ["push", "push", "pull"]) for (const client of clients) client[part]();
    assert.deepEqual(
      [text(), ...clients.map(({ state }) => state.doc.toString())],
      Array(3).fill(`${"a".repeat(2000)}|${"b".repeat(2000)}`),
    );
  });

  const start = (config, ...extensions) =>
    Q.EditorState.create({ doc: "abc", extensions: [Q.collab({ clientID: "me", ...config }), extensions] });
  const remote = (spec, length = 3, effects) => ({
    clientID: "other",
    changes: Q.ChangeSet.of(spec, length),
    effects,
  });

  it("counts versions, keeps each update's origin, and makes up IDs", () => {
    const typed = start({ startVersion: 7 }).update({ changes: { from: 0, insert: "x" } });
    const { state } = Q.receiveUpdates(typed.state, [remote({ from: 0, insert: "o" })]);
    assert.deepEqual(
      [state.doc.toString(), Q.getSyncedVersion(state), Q.getClientID(state)],
      ["oxabc", 8, "me"],
    );
    assert.equal(Q.sendableUpdates(state)[0].origin, typed);
    assert.notEqual(
      Q.getClientID(start({ clientID: undefined })),
      Q.getClientID(start({ clientID: undefined })),
    );
  });

  it("applies remote changes past filters, and outside the undo history", () => {
    const onlyLocal = Q.EditorState.changeFilter.of(
      (transaction) => !transaction.annotation(Q.Transaction.remote),
    );
    const typed = start({}, history(), onlyLocal).update({ changes: { from: 3, insert: "x" } }).state;
    const transaction = Q.receiveUpdates(typed, [remote({ from: 0, insert: "o" })]);
    assert.equal(transaction.annotation(Q.Transaction.remote), true);
    let { state } = transaction;
    while (undo({ state, dispatch: (undone) => (state = undone.state) }));
    assert.equal(state.doc.toString(), "oabc");
  });

  it("shares effects, mapped over the changes of both sides", () => {
    const mark = Q.StateEffect.define({ map: (pos, changes) => changes.mapPos(pos) });
    const sharedEffects = ({ effects }) => effects.filter((effect) => effect.is(mark));
    const { state } = start({ sharedEffects })
      .update({ changes: { from: 0, insert: "x" } })
      .state.update({ effects: mark.of(3) });
    const updates = [remote([], 3, [mark.of(1)]), remote({ from: 0, insert: "oo" })];
    const transaction = Q.receiveUpdates(state, updates);
    assert.deepEqual(
      transaction.effects.map(({ value }) => value),
      [4],
    );
    assert.equal(Q.sendableUpdates(transaction.state)[1].effects[0].value, 5);
    assert.equal(Q.rebaseUpdates(Q.sendableUpdates(state), updates)[1].effects[0].value, 5);
  });

  it("confirms its updates after a reconfiguration gave it a new ID", () => {
    const typed = start().update({ changes: { from: 0, insert: "x" } }).state;
    const { state } = typed.update({ effects: Q.StateEffect.reconfigure.of(Q.collab()) });
    const after = Q.receiveUpdates(state, Q.sendableUpdates(state)).state;
    assert.deepEqual([after.doc.toString(), Q.sendableUpdates(after)], ["xabc", []]);
  });

  it("marks others' updates as remote even if they cancel out", () => {
    const transaction = Q.receiveUpdates(start(), [
      remote({ from: 0, insert: "x" }),
      remote({ from: 0, to: 1 }, 4),
    ]);
    assert.equal(transaction.annotation(Q.Transaction.remote), true);
  });

  it("names what is wrong with an update or a state", () => {
    assert.throws(
      () => Q.receiveUpdates(start(), [remote([], 9)]),
      /Update 0 is for a document of length 9, but that version has length 3/,
    );
    assert.throws(() => Q.receiveUpdates(start(), [{ clientID: "x", changes: [3] }]), /ChangeSet.fromJSON/);
    assert.throws(() => Q.rebaseUpdates([remote([], 9)], [remote([])]), /length 9.*length 3/);
    assert.throws(() => Q.sendableUpdates(Q.EditorState.create()), /no collab\(\) extension/);
    assert.throws(() => Q.collab({ startVersion: "3" }), /whole number, but is "3"/);
  });
});
