import { NodeProp } from "@lezer/common";
import { type Extension, Facet, Prec, type Range } from "@quoin/state";
import {
  Decoration,
  type DecorationSet,
  Direction,
  EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@quoin/view";
import { syntaxTree } from "../parse/syntax-field";
import { joinSpans, type Span } from "../spans";

/** The blocks of Hebrew, Arabic and the other right-to-left scripts. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

const alwaysIsolate = Facet.define<boolean, boolean>({ combine: (values) => values.includes(true) });

function isolateMark(dir: string, bidiIsolate: Direction | null): Decoration {
  return Decoration.mark({ class: "cm-iso", inclusive: true, attributes: { dir }, bidiIsolate });
}

function isolatesEverywhere({ state, textDirection }: EditorView): boolean {
  return (
    state.facet(alwaysIsolate) ||
    textDirection === Direction.RTL ||
    state.facet(EditorView.perLineTextDirection)
  );
}

/** The drawn parts of the lines that show right-to-left text. */
function rightToLeftSpans({ state: { doc }, visibleRanges }: EditorView): Span[] {
  const spans: Span[] = [];
  for (const range of visibleRanges) {
    const text = doc.sliceString(range.from, range.to);
    if (!RIGHT_TO_LEFT.test(text)) continue;
    let from = range.from;
    for (const line of text.split("\n")) {
      if (RIGHT_TO_LEFT.test(line)) spans.push({ from, to: from + line.length });
      from += line.length + 1;
    }
  }
  return joinSpans(spans, 1);
}

class Isolates {
  decorations: DecorationSet = Decoration.none;
  private everywhere = false;
  private readonly marks = {
    ltr: isolateMark("ltr", Direction.LTR),
    rtl: isolateMark("rtl", Direction.RTL),
    auto: isolateMark("auto", null),
  };

  constructor(view: EditorView) {
    this.find(view);
  }

  update({ view, state, startState, docChanged, viewportChanged }: ViewUpdate): void {
    const reparsed = syntaxTree(state) !== syntaxTree(startState);
    if (docChanged || viewportChanged || reparsed || isolatesEverywhere(view) !== this.everywhere)
      this.find(view);
  }

  private find(view: EditorView): void {
    this.everywhere = isolatesEverywhere(view);
    const found: Range<Decoration>[] = [];
    let covered = -1;
    for (const span of this.everywhere ? view.visibleRanges : rightToLeftSpans(view)) {
      syntaxTree(view.state).iterate({
        from: span.from,
        to: span.to,
        enter: ({ type, from, to }) => {
          const direction = type.prop(NodeProp.isolate);
          // A node that starts in an earlier span was met there.
          if (direction && from < to && from > covered) found.push(this.marks[direction].range(from, to));
        },
      });
      covered = span.to;
    }
    this.decorations = Decoration.set(found, true);
  }
}

const isolates = ViewPlugin.fromClass(Isolates, {
  provide(plugin) {
    const read = (view: EditorView): DecorationSet => view.plugin(plugin)?.decorations ?? Decoration.none;
    return [EditorView.outerDecorations.of(read), Prec.lowest(EditorView.bidiIsolatedRanges.of(read))];
  },
});

/** Keeps nodes that have `NodeProp.isolate`, such as strings and tags, from reordering the text around them. */
export function bidiIsolates(
  options: {
    /** Isolate on every line. By default a left-to-right editor does so only where there is right-to-left text. */
    alwaysIsolate?: boolean;
  } = {},
): Extension {
  return [isolates, options.alwaysIsolate ? alwaysIsolate.of(true) : []];
}
