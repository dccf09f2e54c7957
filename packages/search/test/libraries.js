// Quoin and CodeMirror 6 behind one shape, and random input for both.
import * as theirSearch from "@codemirror/search";
import * as theirState from "@codemirror/state";
import * as ourSearch from "@quoin/search";
import * as ourState from "@quoin/state";

export const ours = { ...ourState, ...ourSearch };
export const theirs = { ...theirState, ...theirSearch };

export const PIECES = [
  ..."aaabbAB  \n\n._1\t",
  "ab",
  "é",
  "e\u0301",
  "e",
  "É",
  "ﬁ",
  "ﬀ",
  "f",
  "i",
  "😀",
  "İ",
  "…",
  "한",
  "Я",
];

/** No multi-line pattern here matches nothing or looks behind: those are a listed difference. */
export const PATTERNS = [
  ...[
    "a",
    "a+",
    "a*",
    "(a)(b)?",
    "\\w+",
    "\\b",
    "^",
    "$",
    "^a",
    "b$",
    "^.*$",
    ".",
    "a|ab",
    "(?<=a)b",
    "a(?!b)",
  ],
  ...["\\s+", "a\\s*", "a\\nb", "\\n", "[^a]+", "\\W", "b\\s*$", "\\p{Lu}", "é", "😀"],
];

export function randomText(random, least, most) {
  return Array.from({ length: random.between(least, most) }, () => random.pick(PIECES)).join("");
}

/** A position that is not inside a surrogate pair. */
export function randomPosition(random, text) {
  const pos = random.between(0, text.length);
  return text.codePointAt(pos - 1) > 0xffff ? pos - 1 : pos;
}

/** Stands in for a view, for the commands that need no DOM. */
export class Editor {
  last = null;

  constructor(library, doc, ranges, extensions = []) {
    const { EditorState, EditorSelection } = library;
    this.library = library;
    this.state = EditorState.create({
      doc,
      selection: EditorSelection.create(ranges.map(([anchor, head]) => EditorSelection.range(anchor, head))),
      extensions: [EditorState.allowMultipleSelections.of(true), extensions],
    });
  }

  plugin = () => null;

  dispatch = (spec) => {
    this.last = spec.startState ? spec : this.state.update(spec);
    this.state = this.last.state;
  };

  query(config) {
    this.dispatch({ effects: this.library.setSearchQuery.of(new this.library.SearchQuery(config)) });
    return this;
  }

  get ranges() {
    return this.state.selection.ranges.map(({ from, to }) => [from, to]);
  }
}
