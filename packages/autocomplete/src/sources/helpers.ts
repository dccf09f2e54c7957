import type { Completion, CompletionSource } from "../completion";
import { type CompletionContext, nodeBefore } from "./context";
import { escapeInClass } from "./patterns";

/** A pattern for text that could begin one of the labels, judging by the characters that they use. */
function prefixPattern(options: readonly Completion[]): RegExp {
  const initials = new Set<string>();
  const others = new Set<string>();
  let onlyWords = true;
  for (const { label } of options) {
    if (/^\w+$/.test(label)) {
      initials.add("a");
      if (label.length > 1) others.add("a");
      continue;
    }
    onlyWords = false;
    for (let index = 0; index < label.length; index++) (index ? others : initials).add(label[index]);
  }
  if (onlyWords) return /\w+/;
  const [first, rest] = [initials, others].map((set) => escapeInClass(set).replace(/\w/g, "\\w"));
  return new RegExp(`[${first}][${rest}]*`);
}

/** A source that offers a fixed list. A string stands for an option with that label. */
export function completeFromList(list: readonly (string | Completion)[]): CompletionSource {
  const options = list.map((item) => (typeof item === "string" ? { label: item } : item));
  const prefix = prefixPattern(options);
  const validFor = prefix.source === "\\w+" ? /\w*$/ : prefix;
  return (context) => {
    const from = context.matchBefore(prefix)?.from ?? (context.explicit ? context.pos : null);
    return from === null ? null : { from, options, validFor };
  };
}

/** Whether the position is in a node with one of the names, in the innermost language there. */
function isIn(names: readonly string[], { state, pos }: CompletionContext): boolean {
  const node = nodeBefore(state, pos, ({ name, type }) => type.isTop || names.includes(name));
  return !!node && names.includes(node.name);
}

/** Limits `source` to the inside of syntax nodes with the given names. */
export function ifIn(nodes: readonly string[], source: CompletionSource): CompletionSource {
  return (context) => (isIn(nodes, context) ? source(context) : null);
}

/** Keeps `source` out of syntax nodes with the given names. */
export function ifNotIn(nodes: readonly string[], source: CompletionSource): CompletionSource {
  return (context) => (isIn(nodes, context) ? null : source(context));
}
