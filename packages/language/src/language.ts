import { NodeProp, type Parser, Tree } from "@lezer/common";
import type { LRParser, ParserConfig } from "@lezer/lr";
import { EditorState, type Extension, Facet } from "@quoin/state";
import { EditorView } from "@quoin/view";
import {
  dataAt,
  dataFacetAt,
  defineLanguageFacet,
  type LanguageData,
  languageDataProp,
} from "./language-data";
import { backgroundParser } from "./parse/background";
import { activeLanguage, syntaxField, syntaxTree } from "./parse/syntax-field";
import type { Span } from "./spans";

/** The document's language. A `Language` used as an extension sets it; of several, the first counts. */
export const language: Facet<Language, Language | null> = Facet.define<Language, Language | null>({
  combine: (languages) => languages[0] ?? null,
  enables: (self) => [
    activeLanguage.compute([self], (state) => state.facet(self)),
    syntaxField,
    EditorState.languageData.of(dataAt),
    backgroundParser,
    EditorView.contentAttributes.compute([self], (state): Record<string, string> => {
      const name = state.facet(self)?.name;
      return name ? { "data-language": name } : {};
    }),
  ],
});

function collectRegions(tree: Tree, start: number, data: Facet<LanguageData>, regions: Span[]): void {
  const mount = tree.prop(NodeProp.mounted);
  if (mount?.tree.prop(languageDataProp) === data || tree.prop(languageDataProp) === data) {
    const own = (tree.prop(languageDataProp) !== data && mount?.overlay) || [{ from: 0, to: tree.length }];
    for (const { from, to } of own) regions.push({ from: start + from, to: start + to });
    return;
  }
  if (mount) collectRegions(mount.tree, start + (mount.overlay?.[0].from ?? 0), data, regions);
  if (mount && !mount.overlay) return;
  tree.children.forEach((child, index) => {
    if (child instanceof Tree) collectRegions(child, start + tree.positions[index], data, regions);
  });
}

/** A parser together with the data that describes its language. Usable as an extension. */
export class Language {
  /** Makes this the document's language. */
  readonly extension: Extension;
  /** The parser, which another language may nest. */
  parser: Parser;

  /** The parser's top node type must carry `data` as its `languageDataProp`. */
  constructor(
    /** The facet that holds this language's data. Add to it with `data.of({…})`. */
    readonly data: Facet<LanguageData>,
    parser: Parser,
    extraExtensions: Extension[] = [],
    /** The language's name, which the editor's content gets as `data-language`. */
    readonly name: string = "",
  ) {
    this.parser = parser;
    this.extension = [language.of(this), extraExtensions];
  }

  /** Extensions written for CodeMirror reach the parse through this. @internal */
  static get state(): typeof syntaxField {
    return syntaxField;
  }

  /** Whether this is the innermost language at `pos`. */
  isActiveAt(state: EditorState, pos: number, side: -1 | 0 | 1 = -1): boolean {
    return dataFacetAt(state, pos, side) === this.data;
  }

  /** The ranges that are in this language, in order, including whatever is nested in them. */
  findRegions(state: EditorState): { from: number; to: number }[] {
    const outer = state.facet(language);
    if (outer?.data === this.data) return [{ from: 0, to: state.doc.length }];
    const regions: Span[] = [];
    if (outer?.allowsNesting) collectRegions(syntaxTree(state), 0, this.data, regions);
    return regions.sort((a, b) => a.from - b.from);
  }

  /** Whether this language's trees may hold other languages. */
  get allowsNesting(): boolean {
    return true;
  }
}

/** A language whose parser was generated from a Lezer grammar. */
export class LRLanguage extends Language {
  /** The parser, which another language may nest. */
  declare readonly parser: LRParser;

  private constructor(data: Facet<LanguageData>, parser: LRParser, name?: string) {
    super(data, parser, [], name);
  }

  /** Defines a language. */
  static define(spec: {
    /** The language's name. */
    name?: string;
    /** The parser, with its props for highlighting, indentation and folding. */
    parser: LRParser;
    /** The language's data. */
    languageData?: LanguageData;
  }): LRLanguage {
    const data = defineLanguageFacet(spec.languageData);
    const attachData = languageDataProp.add((type) => (type.isTop ? data : undefined));
    return new LRLanguage(data, spec.parser.configure({ props: [attachData] }), spec.name);
  }

  /** A variant with a reconfigured parser. It shares this language's data. */
  configure(options: ParserConfig, name?: string): LRLanguage {
    return new LRLanguage(this.data, this.parser.configure(options), name || this.name);
  }

  /** Whether the parser has a wrapper, which is how other languages get nested. */
  get allowsNesting(): boolean {
    return this.parser.hasWrappers();
  }
}

/** A language with the extensions that go with it: what a language package's main function returns. */
export class LanguageSupport {
  /** The language and its support together. */
  extension: Extension;

  constructor(
    /** The language. */
    readonly language: Language,
    /** The extensions alone, for a language that nests this one to include. */
    readonly support: Extension = [],
  ) {
    this.extension = [language, support];
  }
}
