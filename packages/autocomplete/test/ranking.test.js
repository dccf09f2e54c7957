import assert from "node:assert/strict";
import { EditorState } from "@quoin/state";
import { seeded } from "../../../test/support/random.js";
import { Ranking } from "../src/ranking/ranking.ts";

describe("the ranking of options", () => {
  it("gives the order of a full sort, whichever part is read first", () => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seeded(seed);
      const options = Array.from({ length: 3000 }, (_, index) => ({
        label: `a${seed % 2 ? index : random.between(0, 500)}`,
        sortText: random.pick([undefined, "a2"]),
        info: random.pick([undefined, "info"]),
      }));
      const state = EditorState.create({ doc: "a" });
      const [lazy, full] = [0, 1].map(() => new Ranking([{ result: { options }, from: 0, to: 1 }], state));
      const { completions } = full;
      const last = completions.length - 1;
      for (const index of [0, 254, 255, 256, last, last + 1, last - 255, last - 256, random.between(0, last)])
        assert.equal(lazy.at(index)?.completion, completions[index], `seed ${seed}, index ${index}`);
      assert.equal(lazy.length, completions.length);
    }
  });
});
