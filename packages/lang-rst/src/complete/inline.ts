// Completion of inline markup: roles, and the names that the document defines.
import type { SyntaxNode } from "@lezer/common";
import type { Completion, CompletionResult } from "@quoin/autocomplete";
import type { Definition, DefinitionKind } from "../names/mentions";
import { type Names, namesOf, SPHINX_SUBSTITUTIONS } from "../names/names";
import { kindsFor } from "../names/roles";
import { codePointBefore, isSimpleName } from "../parser/characters";
import { mayPrecede } from "../parser/inline/punctuation";
import { closest, directiveName } from "../survey/syntax";
import { each, type Task } from "../survey/task";
import { knownRoles } from "../vocabulary/roles";
import { ending } from "./ending";
import type { Place } from "./place";

/** The nodes whose own text may hold inline markup. */
const PROSE =
  /^(?:Paragraph|TitleText|Term|Classifier|FieldName|Line|Attribution|TableCell|DirectiveArgument|DirectiveBody)$/;

const DETAILS: Partial<Record<DefinitionKind, string>> = { label: "target", title: "section" };

function detailOf({ state }: Place, kind: DefinitionKind): string {
  return state.phrase(DETAILS[kind] ?? kind);
}

function holdsProse(place: Place, node: SyntaxNode): boolean {
  if (!node.name.startsWith("Directive")) return PROSE.test(node.name);
  const spec = place.parser.dialect.directive(directiveName(place.doc, closest(node, "Directive")!));
  return node.name === "DirectiveArgument" ? spec?.argument === "text" : spec?.body === "inline";
}

/** Whether markup starts, or could start, with the last `length` characters before the cursor. */
function opensMarkup(place: Place, length: number): boolean {
  const offset = place.before.length - length;
  if (offset > 0 && !mayPrecede(codePointBefore(place.before, offset))) return false;
  const from = place.pos - length;
  const node = place.nodeAt(from);
  if (node.name === "UnclosedMark") return node.from === from && node.to === from + 1;
  // A role at the start of a line looks like a field until its backquote is typed.
  if (node.name === "FieldMark") return node.parent!.name === "Field" && node.parent!.from === from;
  if (node.name === "LineMark") return true;
  if (!node.name.endsWith("Mark")) return holdsProse(place, node);
  return node.parent!.type.is("Inline") && node.parent!.name !== "Literal" && node.parent!.from === from;
}

function* optionsFor(
  names: Names,
  kinds: readonly DefinitionKind[],
  make: (definition: Definition) => Completion | null,
): Task<Completion[]> {
  const options = new Map<string, Completion>();
  for (const kind of kinds) {
    yield* each(names.ofKind(kind), (definition) => {
      const option = definition.name && !options.has(definition.name) && make(definition);
      if (option) options.set(definition.name, option);
    });
  }
  return [...options.values()];
}

export function* completeRole(place: Place): Task<CompletionResult | null> {
  const match = /(?<![\w:]):((?:[\w-]+:)?[\w-]*)$/.exec(place.before);
  if (!match || (!match[1] && !place.explicit) || !opensMarkup(place, match[0].length)) return null;
  const declared = (yield* namesOf(place.state)).ofKind("role").map(({ name }) => name);
  const labels = [...new Set([...knownRoles.keys(), ...place.parser.roles.keys(), ...declared])];
  // After a whole name and its colon, only a domain's roles are still to be chosen from.
  const validFor = (text: string) =>
    /^[\w:-]*$/.test(text) && (!text.endsWith(":") || labels.some((label) => label.startsWith(text)));
  if (!validFor(match[1])) return null;
  const end = ending(place, ":`", /^[\w:-]*:`/);
  const options = labels.map((label) => ({ label, type: "function", apply: end(label) }));
  return { from: place.pos - match[1].length, options, validFor };
}

/** Completes the target of a role such as `:ref:`. */
export function* completeRoleTarget(place: Place): Task<CompletionResult | null> {
  const match = /:([\w:-]+):`([^`<]*<)?[~]?([^`<>]*)$/.exec(place.before);
  const kinds = match ? kindsFor(match[1]) : [];
  if (!match || kinds.length === 0 || !opensMarkup(place, match[0].length)) return null;
  const end = match[2] ? ending(place, ">`", /^[^`<>]*>`?/) : ending(place, "`", /^[^`<>\s]*`/);
  const options = yield* optionsFor(yield* namesOf(place.state), kinds, ({ name, defines }) => ({
    label: name,
    type: "variable",
    detail: detailOf(place, defines),
    apply: end(name),
  }));
  return { from: place.pos - match[3].length, options, validFor: /^[^`<>\n]*$/ };
}

/** Completes a phrase reference or, on request, a word that is to become a reference. */
export function* completeReference(place: Place): Task<CompletionResult | null> {
  const phrase = /`((?:[^`\s<][^`<]*)?)$/.exec(place.before);
  const isPhrase =
    phrase !== null &&
    !/:[\w-]+:$/.test(place.before.slice(0, phrase.index)) &&
    opensMarkup(place, phrase[0].length);
  const typed = isPhrase ? phrase[1] : /[\p{L}\p{N}][\p{L}\p{N}.+-]*$|$/u.exec(place.before)![0];
  if (isPhrase ? !typed && !place.explicit : !place.explicit || !mayStartWord(place, typed)) return null;
  const end = isPhrase
    ? ending(place, "`_", /^[^`<\s]*(?:(`_+)|`)/)
    : ending(place, "_", /^[\p{L}\p{N}.+-]*_/u);
  const options = yield* optionsFor(
    yield* namesOf(place.state),
    ["label", "link", "title"],
    ({ name, defines }) => {
      const escaped = name.replace(/[\\`]/g, "\\$&");
      const isBare = isPhrase || isSimpleName(name);
      return {
        label: name,
        type: "variable",
        detail: detailOf(place, defines),
        apply: end(isBare ? escaped : `\`${escaped}\``),
      };
    },
  );
  return {
    from: place.pos - typed.length,
    options,
    validFor: isPhrase ? /^[^`<\n]*$/ : /^[\p{L}\p{N}.+-]*$/u,
  };
}

/** Whether a reference could take the place of `word`, which comes before the cursor and may be empty. */
function mayStartWord(place: Place, word: string): boolean {
  if (word)
    return opensMarkup(place, word.length) || place.nodeAt(place.pos - word.length).name === "ReferenceName";
  // White space at the end of a paragraph lies outside it.
  const spaces = place.before.length - place.before.trimEnd().length;
  if (spaces === 0 || spaces === place.before.length) return false;
  const last = place.nodeAt(place.pos - spaces - 1);
  const markup = last.parent?.type.is("Inline") && last.parent.to === place.pos - spaces;
  return markup || holdsProse(place, last);
}

export function* completeNote(place: Place): Task<CompletionResult | null> {
  const match = /\[([#*]?[\w.+-]*)$/.exec(place.before);
  if (!match || !opensMarkup(place, match[0].length)) return null;
  // A bracket that was closed automatically still lacks its underscore.
  const end = ending(place, "]_", /^[\w.+-]*\]_?/);
  const options = yield* optionsFor(
    yield* namesOf(place.state),
    ["footnote", "citation"],
    ({ name, defines }) => ({
      label: name,
      type: "constant",
      detail: detailOf(place, defines),
      apply: end(name),
    }),
  );
  return { from: place.pos - match[1].length, options, validFor: /^[#*]?[\w.+-]*$/ };
}

export function* completeSubstitution(place: Place): Task<CompletionResult | null> {
  const match = /\|((?:[^|\s][^|]*)?)$/.exec(place.before);
  // A bare bar may as well end a row of a table that is being drawn.
  if (!match || (!match[1] && !place.explicit) || !opensMarkup(place, match[0].length)) return null;
  const end = ending(place, "|", /^[^|\s]*\|/);
  const option = (label: string): Completion => ({ label, type: "text", apply: end(label) });
  const options = yield* optionsFor(yield* namesOf(place.state), ["substitution"], ({ name }) =>
    option(name),
  );
  for (const name of SPHINX_SUBSTITUTIONS)
    if (!options.some(({ label }) => label === name))
      options.push({ ...option(name), detail: "Sphinx", boost: -1 });
  return { from: place.pos - match[1].length, options, validFor: /^[^|\n]*$/ };
}
