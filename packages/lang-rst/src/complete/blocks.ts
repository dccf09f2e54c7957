// Completion in the head of a directive: its name, the language that it names, and its options.
import type { SyntaxNode } from "@lezer/common";
import type { Completion, CompletionResult } from "@quoin/autocomplete";
import { closest, directiveName, textOf } from "../survey/syntax";
import { knownDirectives } from "../vocabulary/directives";
import { ending } from "./ending";
import type { Place } from "./place";

const NAME = /^[\w:.+-]*$/;

/** The directives that give a substitution its text. */
const SUBSTITUTING = ["replace", "image", "unicode", "date", "raw"];

/** Directives that docutils and Sphinx have dropped or renamed, and those that need a substitution. */
const NOT_OFFERED = /^(?:highlightlang|cssclass|section-numbering|replace|unicode|date)$/;

/** Offers `labels`, each to be followed by `mark` and a space. */
function named(
  place: Place,
  typed: string,
  mark: string,
  type: string,
  labels: Iterable<string>,
): CompletionResult {
  const end = ending(place, `${mark} `, new RegExp(`^[\\w.+-]*${mark} ?`));
  const options = [...labels].map((label): Completion => ({ label, type, apply: end(label) }));
  // A mark that is typed by hand ends the completion.
  const validFor = (text: string) => NAME.test(text) && !text.endsWith(mark);
  return { from: place.pos - typed.length, options, validFor };
}

export function completeDirective(place: Place): CompletionResult | null {
  const match = /\.\. +(\|[^|]+\| +)?((?:[\w.+-]+:?)?[\w.+-]*)$/.exec(place.before);
  if (!match || match[2].startsWith("_")) return null;
  const mark = place.nodeAt(place.pos - match[0].length);
  if (mark.name !== "ExplicitMark") return null;
  const names = match[1]
    ? SUBSTITUTING
    : new Set([
        ...[...knownDirectives.keys()].filter((name) => !NOT_OFFERED.test(name)),
        ...place.parser.directives.keys(),
      ]);
  return named(place, match[2], "::", "keyword", names);
}

export function completeLanguage(place: Place, languages: () => Iterable<string>): CompletionResult | null {
  const match = /:: +([\w+#.-]*)$/.exec(place.before);
  // With nothing typed, Enter must still end the line.
  if (!match || (!match[1] && !place.explicit)) return null;
  const mark = place.nodeAt(place.pos - match[0].length);
  const name = mark.name === "DirectiveMark" ? directiveName(place.doc, mark.parent!) : "";
  if (name === "raw" || place.parser.dialect.directive(name)?.argument !== "language") return null;
  const options = [...new Set([...languages(), "pycon", "text"])].map((label) => ({ label, type: "type" }));
  return { from: place.pos - match[1].length, options, validFor: /^[\w+#.-]*$/ };
}

/** The directive whose head runs on, without a blank line, to `pos`. */
function directiveAbove(place: Place, pos: number): SyntaxNode | null {
  const directive = closest(place.nodeAt(pos), "Directive");
  const head = directive && textOf(place.doc, { from: directive.from, to: pos });
  return head && directive.from + head.length === pos && !/\n[ \t]*\n/.test(head) ? directive : null;
}

export function completeOption(place: Place): CompletionResult | null {
  const match = place.startsLine ? /^[ \t]+:([\w-]*)$/.exec(place.before) : null;
  const colon = place.pos - (match?.[1].length ?? 0) - 1;
  const directive = match && directiveAbove(place, colon);
  const known = directive && place.parser.dialect.directive(directiveName(place.doc, directive))?.options;
  if (!known) return null;
  const given = directive
    .getChildren("DirectiveOption")
    .filter(({ from }) => from !== colon)
    .map((option) => textOf(place.doc, option.getChild("DirectiveOptionName")!));
  const names = new Set(known.filter((name) => !given.includes(name)));
  return names.size > 0 ? named(place, match![1], ":", "property", names) : null;
}
