// Quoin and CodeMirror 6 behind one shape.
import * as theirAutocomplete from "@codemirror/autocomplete";
import * as theirLanguage from "@codemirror/language";
import * as theirState from "@codemirror/state";
import * as ourAutocomplete from "@quoin/autocomplete";
import * as ourLanguage from "@quoin/language";
import * as ourState from "@quoin/state";

export const ours = { ...ourState, ...ourLanguage, ...ourAutocomplete };
export const theirs = { ...theirState, ...theirLanguage, ...theirAutocomplete };

/** Stands in for a view. Its state is always parsed to the end, however slow the machine. */
export class Editor {
  last = null;

  constructor(library, doc, ranges, extensions = []) {
    const { EditorState, EditorSelection } = library;
    this.library = library;
    this.adopt(
      EditorState.create({
        doc,
        selection: EditorSelection.create(
          ranges.map(([anchor, head = anchor]) => EditorSelection.range(anchor, head)),
        ),
        extensions: [EditorState.allowMultipleSelections.of(true), extensions],
      }),
    );
  }

  adopt(state) {
    this.library.ensureSyntaxTree(state, state.doc.length, 1e6);
    this.state = state.update({}).state;
  }

  dispatch = (transaction) => {
    this.last = transaction;
    this.adopt(transaction.state);
  };

  apply(spec) {
    this.dispatch(this.state.update(spec));
  }

  summary() {
    return {
      doc: this.state.doc.toString(),
      selection: this.state.selection.toJSON(),
      event: this.last?.annotation(this.library.Transaction.userEvent),
      scrolls: this.last?.scrollIntoView,
    };
  }
}

export function randomText(random, pieces, most) {
  return Array.from({ length: random.between(0, most) }, () => random.pick(pieces)).join("");
}

export function randomRanges(random, length) {
  return Array.from({ length: random.pick([1, 1, 1, 2, 3]) }, () => {
    const anchor = random.between(0, length);
    return [anchor, random.chance(0.8) ? anchor : random.between(0, length)];
  });
}
