// What is being typed is not markup yet, so the text just before the cursor says what to complete. The tree says
// whether markup is possible there, and supplies the names.
import type { SyntaxNode } from "@lezer/common";
import {
  type Completion,
  CompletionContext,
  type CompletionResult,
  type CompletionSource,
} from "@quoin/autocomplete";
import { syntaxTree } from "@quoin/language";
import { htmlCompletionSource, htmlCoreLanguage } from "@quoin/languages/html-core";
import { EditorState, type Extension } from "@quoin/state";
import { markdownLanguage } from "../language";
import type { MarkdownOptions } from "../options";
import { normalizeLabel } from "../parser/link-syntax";
import { AnchorNames } from "../structure/anchors";
import { NameKind, type Names } from "../structure/names";
import { documentNames, runTask, type Task } from "./task";

const LOOK_BACK = 200;
const LITERAL =
  /^(?:CodeBlock|FencedCode|InlineCode|Comment(?:Block)?|ProcessingInstruction(?:Block)?|(?:Block|Inline)Math|FrontMatter)$/;

function enclosing({ state, pos }: CompletionContext, pattern: RegExp): SyntaxNode | null {
  let node: SyntaxNode | null = syntaxTree(state).resolve(pos, -1);
  while (node && !pattern.test(node.name)) node = node.parent;
  return node;
}

function textBefore({ state, pos }: CompletionContext): string {
  return state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - LOOK_BACK), pos);
}

function labels(names: Names, kind: NameKind, closer: string, without?: NameKind): Completion[] {
  const seen = new Set(without ? names.all(without).map(({ text }) => normalizeLabel(text)) : []);
  return names
    .all(kind)
    .filter(({ text }) => seen.size < seen.add(normalizeLabel(text)).size)
    .map(({ text }) => ({ label: text, apply: text + closer, type: "variable" }));
}

function anchors(names: Names): Completion[] {
  const all = new AnchorNames();
  for (const { text } of names.all(NameKind.Heading)) all.add(text);
  for (const { text } of names.all(NameKind.HTMLAnchor)) all.taken.add(text);
  return [...all.taken].filter(Boolean).map((label) => ({ label, type: "constant" }));
}

/** A name that is being typed. */
interface Query {
  readonly typed: string;
  readonly validFor: RegExp;
  readonly list: (names: Names) => Completion[];
}

function findQuery(context: CompletionContext): Query | null {
  const before = textBefore(context);
  const anchor = /\](?:\(|:) *<?#([^\s()<>]*)$/.exec(before);
  if (anchor) return { typed: anchor[1], validFor: /^[^\s()<>]*$/, list: anchors };

  const [, lead, caret, typed] = /(^|[^\\])\[(\^?)([^[\]]*)$/.exec(before) ?? [];
  if (typed === undefined) return null;
  const closer = /^[^\s[\]]*\]/.test(context.state.sliceDoc(context.pos, context.pos + LOOK_BACK)) ? "" : "]";
  if (caret) {
    // At the start of a line it is a definition that is being written, for a footnote that lacks one.
    const list = (names: Names) =>
      lead
        ? labels(names, NameKind.Footnote, closer)
        : labels(names, NameKind.FootnoteUse, closer && "]: ", NameKind.Footnote);
    return { typed, validFor: /^[^\s[\]]*$/, list };
  }
  // A lone bracket more often starts a task or the text of a link.
  if (lead !== "]" && typed.trim().length < 2 && !context.explicit) return null;
  return { typed, validFor: /^[^[\]^]*$/, list: (names) => labels(names, NameKind.Definition, closer) };
}

function* answer(
  { state, pos }: CompletionContext,
  { typed, validFor, list }: Query,
): Task<CompletionResult | null> {
  const names = yield* documentNames(state);
  const options = names ? list(names) : [];
  return options.length > 0 ? { from: pos - typed.length, options, validFor } : null;
}

const completeName: CompletionSource = (context) => {
  const query = findQuery(context);
  if (!query || enclosing(context, LITERAL) || enclosing(context, /^HTML/)) return null;
  return runTask(context.state, answer(context, query), () => context.aborted, null);
};

function fenceLanguages({ codeLanguages }: MarkdownOptions): CompletionSource {
  return (context) => {
    const fence = enclosing(context, /^FencedCode$/)?.firstChild;
    if (
      !fence ||
      !Array.isArray(codeLanguages) ||
      context.pos < fence.to ||
      context.pos > fence.to + LOOK_BACK
    )
      return null;
    const typed = /^ *(\S*)$/.exec(context.state.sliceDoc(fence.to, context.pos))?.[1];
    if (typed === undefined) return null;
    const details = new Map<string, string>();
    // Some aliases are MIME types, which no renderer knows as names of languages.
    for (const { name, alias } of codeLanguages)
      for (const word of alias) if (!/[\s/]/.test(word) && !details.has(word)) details.set(word, name);
    // Enter has to start the code, not accept a completion, after a bare fence or a whole name.
    if (!context.explicit && (!typed || details.has(typed.toLowerCase()))) return null;
    const options = [...details].map(([label, detail]) => ({ label, detail, type: "keyword" }));
    return { from: context.pos - typed.length, options };
  };
}

let tags: readonly Completion[] | undefined;

const completeTag: CompletionSource = (context) => {
  const typed = /<[\p{L}\p{N}_:.-]*$/u.exec(textBefore(context))?.[0];
  if (!typed || enclosing(context, LITERAL) || enclosing(context, /^(?:Link|Image)$/)) return null;
  tags ??=
    htmlCompletionSource(new CompletionContext(EditorState.create({ extensions: htmlCoreLanguage }), 0, true))
      ?.options ?? [];
  return { from: context.pos - typed.length, options: tags, validFor: /^<[\p{L}\p{N}_:.-]*$/u };
};

/** The completion sources that `options` ask for. */
export function markdownCompletion(options: MarkdownOptions): Extension {
  const sources = [
    ...(options.completeHTMLTags === false ? [] : [completeTag]),
    ...(options.completeNames === false ? [] : [completeName, fenceLanguages(options)]),
  ];
  return sources.map((autocomplete) => markdownLanguage.data.of({ autocomplete }));
}
