import type { Tree } from "@lezer/common";
import type { EditorState } from "@quoin/state";
import { Survey } from "../survey/survey";
import { each, type Task, wholeTree } from "../survey/task";
import { type Definition, type DefinitionKind, type Mention, type Use, visitMentions } from "./mentions";

/** The kinds of definition that share one name space, and that `name_` refers to. */
export const TARGET_KINDS: readonly DefinitionKind[] = [
  "label",
  "link",
  "alias",
  "title",
  "footnote",
  "citation",
];

/** Substitutions that Sphinx defines for every document. */
export const SPHINX_SUBSTITUTIONS: readonly string[] = [
  "release",
  "version",
  "today",
  "translation progress",
];

/** What a reference that has no name is paired by: the nth of these leads to the nth such definition. */
export function seriesOf(mention: Mention): string | null {
  const kind = "uses" in mention ? mention.uses : mention.defines;
  if (kind === "anonymous") return "__";
  return kind === "footnote" && (mention.name === "#" || mention.name === "*") ? mention.name : null;
}

/** The name under which a target is found. Case does not count, nor does the `#` of a footnote. */
export function targetKey(mention: Mention): string {
  const kind = "uses" in mention ? mention.uses : mention.defines;
  return (kind === "footnote" ? mention.name.replace(/^#/, "") : mention.name).toLowerCase();
}

/** Two explicit definitions of a name conflict. */
export function isExplicit({ defines }: Definition): boolean {
  return defines !== "title" && defines !== "alias";
}

function addTo<Item>(map: Map<string, Item[]>, key: string, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

/** The names that a document defines and uses. All lists are in document order. */
export class Names {
  readonly uses: Use[] = [];
  /** By `targetKey`. */
  readonly targets = new Map<string, Definition[]>();
  /** By name in lower case. */
  readonly substitutions = new Map<string, Definition[]>();
  private readonly byKind = new Map<string, Definition[]>();
  private readonly series = new Map<string, Definition[]>();
  private readonly seriesUses = new Map<string, number>();
  /** For a use without a name, its place in its series. */
  private readonly ordinals = new Map<Use, number>();
  /** The automatically numbered footnotes, by the numbers that they get. */
  private numbered: Map<string, Definition> | null = null;

  add(mention: Mention): void {
    const series = seriesOf(mention);
    if ("uses" in mention) {
      this.uses.push(mention);
      if (series === null) return;
      this.ordinals.set(mention, this.useCount(series));
      this.seriesUses.set(series, this.useCount(series) + 1);
      return;
    }
    addTo(this.byKind, mention.defines, mention);
    if (series !== null) addTo(this.series, series, mention);
    else if (TARGET_KINDS.includes(mention.defines)) addTo(this.targets, targetKey(mention), mention);
    else if (mention.defines === "substitution")
      addTo(this.substitutions, mention.name.toLowerCase(), mention);
  }

  ofKind(kind: DefinitionKind): readonly Definition[] {
    return this.byKind.get(kind) ?? [];
  }

  useCount(series: string): number {
    return this.seriesUses.get(series) ?? 0;
  }

  private numberFootnotes(): Map<string, Definition> {
    const numbered = new Map<string, Definition>();
    let number = 1;
    for (const footnote of this.ofKind("footnote")) {
      if (!footnote.name.startsWith("#")) continue;
      while (this.targets.has(String(number))) number++;
      numbered.set(String(number++), footnote);
    }
    return numbered;
  }

  /** What `use`, which must be one of `uses`, may mean. More than one definition makes it ambiguous. */
  resolve(use: Use): readonly Definition[] {
    const series = seriesOf(use);
    if (series !== null) {
      const ordinal = this.ordinals.get(use)!;
      return this.series.get(series)?.slice(ordinal, ordinal + 1) ?? [];
    }
    if (use.uses === "substitution") {
      const alike = this.substitutions.get(use.name.toLowerCase()) ?? [];
      const exact = alike.findLast(({ name }) => name === use.name);
      return exact ? [exact] : alike.slice(-1);
    }
    const named = this.targets.get(targetKey(use));
    if (!named) {
      const footnote = /^\d+$/.test(use.name) && (this.numbered ??= this.numberFootnotes()).get(use.name);
      return footnote ? [footnote] : [];
    }
    // An explicit target wins over titles of the same name.
    const explicit = named.find(isExplicit) ?? named.find(({ defines }) => defines === "alias");
    return explicit ? [explicit] : named;
  }
}

const survey = new Survey(visitMentions);
const known = new WeakMap<Tree, Names>();

/** The names in the whole document. */
export function* namesOf(state: EditorState): Task<Names> {
  const tree = yield* wholeTree(state);
  if (tree && known.has(tree)) return known.get(tree)!;
  const names = new Names();
  if (!tree) return names;
  yield* each(yield* survey.of(tree, state.doc), (mention) => names.add(mention));
  known.set(tree, names);
  return names;
}
