// Sets what Quoin finds in a file against the answers of `doctree.py` and `directives.py`.
import { rstLanguage, rstLinter } from "@quoin/lang-rst";
import { EditorState } from "@quoin/state";
import { knownDirectives } from "../../../packages/lang-rst/src/vocabulary/directives.ts";
import { skeleton } from "../../../packages/lang-rst/test/support.js";

/** The input of `directives.py`. */
export const vocabulary = JSON.stringify(Object.fromEntries(knownDirectives));

/** Our messages, and those of docutils that say the same. */
const KINDS = [
  [/^The underline is too short/, /Title underline too short|too short for the title/],
  [/^The overline/, /overline|Incomplete section title|Invalid section title/],
  [/^Inconsistent title level/, /Title level inconsistent/],
  [/^A title cannot/, /Unexpected section title/],
  [/^Unclosed/, /start-string without end-string/],
  [
    /^A blank line/,
    /[Bb]lank line|Unexpected indentation|invalid option block|maximum 1 argument|Inconsistent literal block quoting/,
  ],
  [/^Broken table/, /Malformed table/],
  [/^Unknown substitution/, /Undefined substitution/],
  [/^A literal block is expected/, /Literal block expected/],
  [/^Malformed target/, /malformed hyperlink target/],
  [/^Unknown|^Unused/, /Unknown target name|Anonymous hyperlink mismatch|Too many|which does not exist/],
  [/^Duplicate/, /Duplicate (?:explicit target|substitution|target name)/],
];

/** Null if the strings are the same. */
function difference(ours, theirs) {
  if (ours === theirs) return null;
  let at = 0;
  while (ours[at] === theirs[at]) at++;
  const near = (text) => text.slice(Math.max(0, at - 70), at + 70);
  return `    Quoin:    …${near(ours)}…\n    docutils: …${near(theirs)}…`;
}

export function skeletonDifference(text, answer) {
  return difference(skeleton(rstLanguage.parser.parse(text).topNode), answer.skeleton);
}

function describeDirective(node, text) {
  const textOf = (part) => (part ? text.slice(part.from, part.to) : "");
  const options = node.getChildren("DirectiveOption").map((option) => option.getChild("DirectiveOptionName"));
  const blocks = node.getChildren("DirectiveBody").flatMap((body) => body.getChildren("Block"));
  return [
    textOf(node.getChild("DirectiveName")).toLowerCase(),
    textOf(node.getChild("DirectiveArgument")).replace(/\s+/g, " "),
    options.map((name) => textOf(name).toLowerCase()),
    blocks.map(({ name }) => name).join(" "),
  ];
}

export function directiveDifference(text, answer) {
  const ours = [];
  rstLanguage.parser.parse(text).iterate({
    enter({ name, node }) {
      if (name === "Directive") ours.push(describeDirective(node, text));
      return name !== "Table";
    },
  });
  return difference(JSON.stringify(ours), JSON.stringify(answer.directives));
}

/**
 * Runs the lint source. docutils' line numbers are rough, so the messages are paired by kind, and `unconfirmed`
 * has all of a kind if docutils has too few of it. It reports only one fault in a table, or among anonymous links.
 */
export async function lintVerdict(text, answer) {
  const state = EditorState.create({ doc: text, extensions: rstLanguage });
  const diagnostics = await rstLinter()({ state });
  const unconfirmed = diagnostics.filter(({ message }) => !KINDS.some(([ours]) => ours.test(message)));
  for (const kind of KINDS) {
    const ours = diagnostics.filter(
      ({ message }) => KINDS.find(([pattern]) => pattern.test(message)) === kind,
    );
    const theirs = answer.messages.filter(([, message]) => kind[1].test(message));
    const repeats = ours.filter(({ message }) => /^Broken table|there are more/.test(message)).length;
    if (ours.length - Math.max(0, repeats - 1) > theirs.length) unconfirmed.push(...ours);
  }
  const describe = ({ from, message }) => `    line ${state.doc.lineAt(from).number}: ${message}`;
  return { diagnostics, unconfirmed: unconfirmed.map(describe) };
}
