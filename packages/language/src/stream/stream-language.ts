import { type Input, NodeType, Parser, type PartialParse, type TreeFragment } from "@lezer/common";
import type { Text } from "@quoin/state";
import { indentNodeProp, type TreeIndentContext } from "../indent/tree-indent";
import { Language } from "../language";
import { defineLanguageFacet, languageDataProp } from "../language-data";
import type { Span } from "../spans";
import { streamIndentation } from "./stream-indent";
import { StreamParse } from "./stream-parse";
import { type StreamParser, withDefaults } from "./stream-parser";
import { TokenTypes } from "./token-types";

const RESTART_WINDOW = 4000;

/** An unindented line after a blank one most likely starts afresh; failing that, any line's start will do. */
function restartPoint(doc: Text, pos: number): number {
  const from = Math.max(0, pos - RESTART_WINDOW);
  const paragraph = [...doc.sliceString(from, Math.min(doc.length, pos + 1)).matchAll(/\n\n(?=\S)/g)].at(-1);
  return paragraph ? from + paragraph.index + 2 : from === 0 ? 0 : doc.lineAt(pos).from;
}

/** A language made from a line-by-line tokenizer, such as those in `@codemirror/legacy-modes`. */
export class StreamLanguage<State> extends Language {
  /** @internal */
  readonly streamParser: Required<StreamParser<State>>;
  /** @internal */
  readonly topNode: NodeType;

  private constructor(spec: StreamParser<State>) {
    const streamParser = withDefaults(spec);
    const data = defineLanguageFacet({ restartPoint, ...spec.languageData });
    const indent = (context: TreeIndentContext): number | null => streamIndentation(streamParser, context);
    const top = NodeType.define({
      id: 1,
      name: "Document",
      top: true,
      props: [
        [languageDataProp, data],
        [indentNodeProp, indent],
      ],
    });
    const types = new TokenTypes(top, streamParser.tokenTable);
    class Tokenizer extends Parser {
      createParse(input: Input, fragments: readonly TreeFragment[], ranges: readonly Span[]): PartialParse {
        return new StreamParse(streamParser, types, input, fragments, ranges);
      }
    }
    super(data, new Tokenizer(), [], streamParser.name);
    this.streamParser = streamParser;
    this.topNode = top;
  }

  /** Defines a language from its tokenizer. */
  static define<State>(spec: StreamParser<State>): StreamLanguage<State> {
    return new StreamLanguage(spec);
  }

  /** False: its tree holds nothing but tokens. */
  get allowsNesting(): boolean {
    return false;
  }
}
