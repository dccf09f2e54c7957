import assert from "node:assert/strict";
import { EditorState, Facet, StateField } from "@quoin/state";
import { agree, outcome, times } from "./support/programs.js";

/** Random fields, facets and inputs, which depend only on earlier ones and note each call in `calls`. */
function randomParts({ Facet, StateField }, random, calls) {
  const readable = [];
  const extensions = [];
  const read = (state, part) => (part instanceof Facet ? state.facet(part) : state.field(part, false));
  const digest = (state, deps) =>
    JSON.stringify(
      deps.map((dep) =>
        dep === "doc" ? state.doc.length : dep === "selection" ? state.selection.main.head : read(state, dep),
      ),
    )
      .split("")
      .reduce((sum, char) => sum + char.charCodeAt(0), 0) % 3;
  const someDeps = () => [...readable, "doc", "selection"].filter(() => random.chance(0.3));
  const sameJSON = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const noted =
    (name, f) =>
    (...values) => (calls.push(name), f(...values));

  for (let index = 0; index < 7; index++) {
    if (random.chance(0.4)) {
      const deps = someDeps();
      const field = StateField.define({
        create: noted(`create ${index}`, (state) => [digest(state, deps), state.doc.length]),
        update: noted(`update ${index}`, (value, tr) =>
          tr.docChanged ? [digest(tr.state, deps), value[1]] : value,
        ),
        compare: random.pick([undefined, sameJSON]),
        provide: random.chance(0.3) && extensions.length > 0 ? () => random.pick(extensions) : undefined,
      });
      extensions.push(
        field,
        field.init(() => ["first"]),
        field.init(() => ["second"]),
      );
      readable.push(field);
      continue;
    }
    const facet = Facet.define({
      combine: random.pick([undefined, noted(`combine ${index}`, (inputs) => ({ inputs }))]),
      compare: random.pick([undefined, sameJSON]),
      compareInput: random.pick([undefined, sameJSON]),
      enables: random.chance(0.3) && extensions.length > 0 ? random.pick(extensions) : undefined,
    });
    const [one, many] = [someDeps(), someDeps()];
    extensions.push(
      facet.of("a"),
      facet.of("a"),
      facet.of("b"),
      facet.compute(
        one,
        noted(`compute ${index}`, (state) => [digest(state, one)]),
      ),
      facet.computeN(
        many,
        noted(`computeN ${index}`, (state) => times(digest(state, many), (n) => n)),
      ),
    );
    readable.push(facet);
  }
  return { readable, extensions, read };
}

describe("extensions", () => {
  agree("are ordered, recomputed and reconfigured as in CodeMirror", 800, (library, random, log) => {
    const { Compartment, Prec, StateEffect } = library;
    const calls = [];
    const { readable, extensions, read } = randomParts(library, random, calls);
    const compartments = times(3, () => new Compartment());
    const tree = (depth) => {
      if (depth === 0 || random.chance(0.2)) return random.pick(extensions);
      const items = times(random.between(0, 4), () => tree(depth - 1));
      const wrapped = random.pick([
        items,
        items,
        { extension: items },
        random.pick(Object.values(Prec))(items),
      ]);
      if (random.chance(0.05)) extensions.push(wrapped);
      return wrapped;
    };
    const root = () => [
      tree(3),
      compartments.filter(() => random.chance(0.7)).map((part) => part.of(tree(2))),
    ];

    let state = library.EditorState.create({ doc: "abc", extensions: root() });
    log(
      "start",
      readable.map((part) => read(state, part)),
      calls.splice(0).sort(),
    );
    for (let step = 0; step < 10; step++) {
      const effects = times(random.pick([0, 0, 1, 2]), () =>
        random.pick([
          () => random.pick(compartments).reconfigure(tree(2)),
          () => random.pick(compartments).reconfigure([]),
          () => StateEffect.reconfigure.of(root()),
          () => StateEffect.appendConfig.of(tree(1)),
        ])(),
      );
      const contents = compartments.map((part) => part.get(state));
      const tr = state.update({
        effects,
        changes: random.chance(0.4) ? { from: 0, insert: "x" } : undefined,
        selection: random.chance(0.3) ? { anchor: random.between(0, 3) } : undefined,
      });
      log(
        step,
        tr.reconfigured,
        readable.map((part) => read(tr.state, part)),
      );
      log(
        step,
        "kept",
        readable.map((part) => read(tr.state, part) === read(state, part)),
      );
      log(step, "calls", calls.splice(0).sort());
      log(
        step,
        "compartments",
        compartments.map((part, index) => part.get(tr.state) && part.get(tr.state) === contents[index]),
      );
      state = tr.state;
    }
  });

  agree("give the built-in facets, phrases and merged options of CodeMirror", 200, (library, random, log) => {
    const { EditorState: State } = library;
    const some = (facet, values) => times(random.between(0, 2), () => facet.of(random.pick(values)));
    const state = State.create({
      doc: "a\r\nb\rc\nd|e",
      extensions: [
        some(State.tabSize, [2, 8]),
        some(State.readOnly, [true, false]),
        some(State.lineSeparator, ["\n", "\r\n", "|"]),
        some(State.phrases, [{ a: "$2 $ $$ $1 $3 $0" }, { a: "", b: "B" }]),
        some(State.languageData, [
          (_, pos, side) => [{ x: [pos, side] }, { y: 1 }],
          () => [{ x: undefined }],
        ]),
      ],
    });
    log(
      state,
      state.doc,
      state.tabSize,
      state.readOnly,
      state.lineBreak,
      state.sliceDoc(1, 6),
      state.toText("\r|\n"),
    );
    log(state.phrase("a"), state.phrase("a", 1, "$&"), state.phrase("b"), state.phrase("toString"));
    log(state.languageDataAt("x", 1), state.languageDataAt("x", 2, 1), state.languageDataAt("toString", 0));
    const options = times(3, () => ({
      a: random.pick([undefined, 1, 1, 2]),
      b: random.pick([undefined, 1, 2]),
    }));
    log(outcome(() => library.combineConfig(options, { a: 7, c: 8 }, { b: (x, y) => x * 10 + y })));
  });

  it("take a facet's input from a field that provides it", () => {
    const facet = Facet.define();
    const field = StateField.define({
      create: () => 1,
      update: (value) => value + 1,
      provide: (self) => [facet.from(self), facet.from(self, (value) => -value)],
    });
    assert.deepEqual(EditorState.create({ extensions: field }).update().state.facet(facet.reader), [2, -2]);
  });

  it("pass a facet to its own `enables`", () => {
    const count = Facet.define();
    const facet = Facet.define({
      enables: (self) => count.compute([self], (state) => state.facet(self).length),
    });
    assert.deepEqual(EditorState.create({ extensions: [facet.of(1), facet.of(2)] }).facet(count), [2]);
    assert.equal(EditorState.create().facet(count), count.default);
  });
});
