import { IterMode, NodeProp, type SyntaxNode, Tree } from "@lezer/common";
import { type EditorState, Facet } from "@quoin/state";
import { activeLanguage, syntaxTree } from "./parse/syntax-field";

/** Named values that describe a language to extensions, such as `commentTokens` or `restartPoint`. */
export type LanguageData = { [name: string]: any };

/** On a language's top node type: the facet that holds its language data. */
export const languageDataProp = new NodeProp<Facet<LanguageData>>();

/** Makes a facet for a language's data, to attach with `languageDataProp`. `baseData` comes last in it. */
export function defineLanguageFacet(baseData?: LanguageData): Facet<LanguageData> {
  return Facet.define<LanguageData>(baseData ? { combine: (values) => [...values, baseData] } : {});
}

/** A part of one grammar that has language data of its own, as JSX has within JavaScript. */
export interface Sublanguage {
  /** Whether its data goes in front of the language's ("extend", the default) or stands alone. */
  type?: "replace" | "extend";
  /** Whether `node`, the innermost one at the position asked about, belongs to it. */
  test: (node: SyntaxNode, state: EditorState) => boolean;
  /** Its data; see `defineLanguageFacet`. */
  facet: Facet<LanguageData>;
}

/** On a language's top node type: its sublanguages. The first that matches applies. */
export const sublanguageProp = new NodeProp<Sublanguage[]>();

function innermostTop(state: EditorState, pos: number, side: -1 | 0 | 1): SyntaxNode {
  let top = syntaxTree(state).topNode;
  if (state.facet(activeLanguage)?.allowsNesting === false) return top;
  const mode = IterMode.ExcludeBuffers | IterMode.EnterBracketed;
  for (let node = top.enter(pos, side, mode); node; node = node.enter(pos, side, mode))
    if (node.type.isTop) top = node;
  return top;
}

function facetOf(state: EditorState, top: SyntaxNode): Facet<LanguageData> | undefined {
  return top.tree === Tree.empty ? state.facet(activeLanguage)?.data : top.type.prop(languageDataProp);
}

/** The data facet of the innermost language at a position. */
export function dataFacetAt(
  state: EditorState,
  pos: number,
  side: -1 | 0 | 1,
): Facet<LanguageData> | undefined {
  return facetOf(state, innermostTop(state, pos, side));
}

/** The language data in force at a position, the highest precedence first. */
export function dataAt(state: EditorState, pos: number, side: -1 | 0 | 1): readonly LanguageData[] {
  const top = innermostTop(state, pos, side);
  const facet = facetOf(state, top);
  if (!facet) return [];
  const sublanguages = top.type.prop(sublanguageProp);
  const node = sublanguages && top.resolve(pos, side);
  const part = sublanguages?.find(({ test }) => test(node!, state));
  if (!part) return state.facet(facet);
  return part.type === "replace"
    ? state.facet(part.facet)
    : [...state.facet(part.facet), ...state.facet(facet)];
}
