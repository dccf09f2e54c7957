// References that lead nowhere, and names that are defined twice.
import type { Text } from "@quoin/state";
import type { Definition, DefinitionKind, Use } from "../names/mentions";
import { isExplicit, type Names, seriesOf, SPHINX_SUBSTITUTIONS } from "../names/names";
import { isSimpleName } from "../parser/characters";
import { each, type Task } from "../survey/task";
import { nearestName } from "./spelling";
import { fix, type Fix, type Problem, replacement, type Words } from "./problem";

/** The options of `rstLinter`. */
export interface RstLintConfig {
  /**
   * Whether each document stands alone, as it does for docutils. By default it may be part of a Sphinx project,
   * where citations are shared between files and `|version|`, `|release|` and `|today|` are defined.
   */
  standalone?: boolean;
  /** Targets and substitutions that are defined elsewhere, as in Sphinx's `rst_epilog`. */
  knownNames?: readonly string[];
}

/** Looking for a near miss takes time in proportion to all names, so only so many references get one. */
const MOST_SUGGESTIONS = 50;

const CANDIDATES: Record<string, readonly DefinitionKind[]> = {
  reference: ["label", "link", "title"],
  footnote: ["footnote"],
  citation: ["citation"],
  substitution: ["substitution"],
};

/** The start of the block that would define what `use` refers to. */
function stubFor({ uses, name }: Use): string {
  if (uses === "anonymous") return ".. __: ";
  if (uses === "substitution") return `.. |${name}| replace:: `;
  if (uses !== "reference") return `.. [${name}] `;
  return /^_|:/.test(name) ? `.. _\`${name}\`: ` : `.. _${name}: `;
}

function definitionAtEnd(use: Use): Fix {
  return {
    name: "Define it",
    apply(view) {
      const { doc, lineBreak, readOnly } = view.state;
      if (readOnly) return;
      const breaks = 2 - /\n*$/.exec(doc.sliceString(Math.max(0, doc.length - 2)))![0].length;
      const insert = view.state.toText(lineBreak.repeat(breaks) + stubFor(use) + lineBreak);
      const selection = { anchor: doc.length + insert.length - 1 };
      view.dispatch({
        changes: { from: doc.length, insert },
        selection,
        scrollIntoView: true,
        userEvent: "input.fix",
      });
      view.focus();
    },
  };
}

function respelling(use: Use, name: string): Fix {
  return fix(["Change to “$1”", name], ({ doc }, from, to) => {
    const isBare = use.uses === "reference" && !/[`<|]/.test(doc.sliceString(Math.max(0, from - 1), from));
    return { from, to, insert: isBare && !isSimpleName(name) ? `\`${name}\`` : name };
  });
}

function unknownMessage(use: Use): Words {
  if (use.uses === "anonymous")
    return "Unknown target: there are more anonymous references than anonymous targets";
  if (seriesOf(use))
    return ["Unknown footnote: there are more references to [$1] than such footnotes", use.name];
  return ["Unknown $1 “$2”", [use.uses === "reference" ? "target" : use.uses], use.name];
}

function* checkUses(names: Names, config: RstLintConfig, problems: Problem[]): Task<void> {
  const elsewhere = new Set(config.knownNames?.map((name) => name.toLowerCase()));
  const mayBeElsewhere = ({ uses, name }: Use) =>
    names.ofKind("include").length > 0 ||
    elsewhere.has(name.toLowerCase()) ||
    (!config.standalone &&
      (uses === "citation" || (uses === "substitution" && SPHINX_SUBSTITUTIONS.includes(name))));
  const unknown: Use[] = [];
  yield* each(names.uses, (use) => {
    if (use.doubtful) return;
    const { length } = names.resolve(use);
    if (length === 0 && !mayBeElsewhere(use)) unknown.push(use);
    if (length <= 1) return;
    const message: Words = [
      "Duplicate target: $1 titles are called “$2”, so this reference is ambiguous",
      length,
      use.name,
    ];
    problems.push({ from: use.from, to: use.to, severity: "error", message });
  });

  const unused =
    names.ofKind("include").length > 0 ? [] : names.ofKind("anonymous").slice(names.useCount("__"));
  yield* each(unused, ({ from, to }) => {
    const message = "Unused target: there are more anonymous targets than anonymous references";
    problems.push({ from, to, severity: "error", message });
  });

  const suggestions = new Map<Use, string | null>();
  for (const use of unknown.slice(0, MOST_SUGGESTIONS)) {
    const candidates = seriesOf(use) ? [] : CANDIDATES[use.uses].map((kind) => names.ofKind(kind));
    suggestions.set(use, yield* nearestName(use.name, candidates));
  }
  yield* each(unknown, (use) => {
    const near = suggestions.get(use);
    const actions = [...(near ? [respelling(use, near)] : []), definitionAtEnd(use)];
    const severity = use.uses === "substitution" && !config.standalone ? "warning" : "error";
    problems.push({ from: use.from, to: use.to, severity, message: unknownMessage(use), actions });
  });
}

/** The fix for the `count`th definition of a name: a name that is free. */
function renaming({ name, defines }: Definition, count: number, taken: ReadonlyMap<string, unknown>): Fix {
  const isNumber = defines === "footnote" && /^\d+$/.test(name);
  const nth = (n: number) => (isNumber ? String(Number(name) + n - 1) : `${name}-${n}`);
  // The search is bounded, as thousands of duplicates would each go through the same names.
  for (const last = count + 100; count < last && taken.has(nth(count).toLowerCase().replace(/^#/, ""));)
    count++;
  return replacement(["Rename to “$1”", nth(count)], nth(count));
}

/** A link with its address in it needs no name. */
const makeAnonymous = fix("Make the link anonymous", ({ doc }, _, to) => {
  const end = /^\s*<[^<>]*>`_(?!_)/.exec(doc.sliceString(to, to + 2000));
  return end && { from: to + end[0].length, insert: "_" };
});

function* checkDuplicates(
  byName: ReadonlyMap<string, readonly Definition[]>,
  doc: Text,
  problems: Problem[],
): Task<void> {
  const repeated: (readonly Definition[])[] = [];
  yield* each([...byName.values()], (definitions) => definitions.length > 1 && repeated.push(definitions));
  for (const definitions of repeated) {
    const firsts = new Map<string, Definition>();
    let count = 1;
    yield* each(definitions, (definition) => {
      const { from, to, name, defines, uri } = definition;
      if (!isExplicit(definition)) return;
      // Substitutions may differ in case alone.
      const key = defines === "substitution" ? name : "";
      const first = firsts.get(key);
      if (!first) return void firsts.set(key, definition);
      if (uri !== undefined && uri === first.uri) return;
      const what = defines === "label" || defines === "link" ? "target" : defines;
      const message: Words = [
        "Duplicate $1 “$2”, first defined on line $3",
        [what],
        name,
        doc.lineAt(first.from).number,
      ];
      const isEmbedded = /^\s+</.test(doc.sliceString(to, to + 100));
      const actions = [isEmbedded ? makeAnonymous : renaming(definition, ++count, byName)];
      problems.push({ from, to, severity: "warning", message, actions });
    });
    yield;
  }
}

export function* checkNames(names: Names, doc: Text, config: RstLintConfig, problems: Problem[]): Task<void> {
  yield* checkUses(names, config, problems);
  yield* checkDuplicates(names.targets, doc, problems);
  yield* checkDuplicates(names.substitutions, doc, problems);
}
