import type { Diagnostic } from "@quoin/lint";
import type { EditorState } from "@quoin/state";
import { normalizeLabel } from "../parser/link-syntax";
import { AnchorNames } from "../structure/anchors";
import { type Name, NameKind, type Names } from "../structure/names";
import { documentNames, runTask, type Task } from "./task";

/** The options of `markdownLinter`. */
export interface MarkdownLintConfig {
  /** Says whether an anchor, given without its `#`, exists although the document does not define it. */
  isKnownAnchor?: (anchor: string) => boolean;
}

type Report = (name: Name, severity: Diagnostic["severity"], phrase: string, ...values: unknown[]) => void;

/** The names of a kind, with pauses between them. */
function* each(names: Names, kind: NameKind, action: (name: Name) => void): Task<void> {
  let count = 0;
  for (const name of names.all(kind)) {
    action(name);
    if (++count % 256 === 0) yield;
  }
}

/** Reports the labels of a kind that are defined again, and returns them all. */
function* checkLabels(
  state: EditorState,
  names: Names,
  kind: NameKind,
  report: Report,
): Task<Map<string, Name>> {
  const defined = new Map<string, Name>();
  yield* each(names, kind, (name) => {
    const key = normalizeLabel(name.text);
    const first = defined.get(key);
    if (!first) return void defined.set(key, name);
    const label = kind === NameKind.Footnote ? `^${name.text}` : name.text;
    report(
      name,
      "warning",
      "[$1] is already defined on line $2, so this definition is ignored",
      label,
      state.doc.lineAt(first.from).number,
    );
  });
  return defined;
}

function decode(anchor: string): string {
  try {
    return decodeURIComponent(anchor);
  } catch {
    return anchor;
  }
}

function* checkAnchors(names: Names, config: MarkdownLintConfig, report: Report): Task<void> {
  if (!names.has(NameKind.AnchorUse)) return;
  const anchors = new AnchorNames();
  yield* each(names, NameKind.Heading, ({ text }) => anchors.add(text));
  yield* each(names, NameKind.HTMLAnchor, ({ text }) => anchors.taken.add(text));
  yield* each(names, NameKind.AnchorUse, (use) => {
    const anchor = decode(use.text.replace(/\\(?=\W|_)/g, ""));
    // Browsers know `#` and `#top`. GitHub prefixes the names in a page, and finds them in any case.
    const spellings = [anchor, anchor.toLowerCase(), anchor.replace(/^user-content-/, "")];
    const exists = /^(?:top)?$/i.test(anchor) || spellings.some((spelling) => anchors.taken.has(spelling));
    if (!exists && !config.isKnownAnchor?.(anchor))
      report(use, "warning", 'No heading or anchor is named "#$1"', anchor);
  });
}

function* lint(state: EditorState, config: MarkdownLintConfig): Task<Diagnostic[]> {
  const names = yield* documentNames(state);
  if (!names) return [];
  const diagnostics: Diagnostic[] = [];
  const report: Report = ({ from, to }, severity, phrase, ...values) =>
    diagnostics.push({ from, to, severity, message: state.phrase(phrase, ...values), source: "markdown" });
  yield* checkLabels(state, names, NameKind.Definition, report);
  const footnotes = yield* checkLabels(state, names, NameKind.Footnote, report);
  yield* each(names, NameKind.FootnoteUse, (use) => {
    if (!footnotes.has(normalizeLabel(use.text)))
      report(use, "error", "The footnote [^$1] is not defined", use.text);
  });
  yield* checkAnchors(names, config, report);
  return diagnostics.sort((a, b) => a.from - b.from);
}

/**
 * Makes a lint source, to pass to `linter`. It reports undefined footnotes, links to anchors that do not exist,
 * and labels that are defined twice. For a large document it may return a promise.
 */
export function markdownLinter(
  config: MarkdownLintConfig = {},
): (view: { readonly state: EditorState }) => Diagnostic[] | Promise<Diagnostic[]> {
  return (view) => {
    const { state } = view;
    return runTask(state, lint(state, config), () => view.state.doc !== state.doc, []);
  };
}
