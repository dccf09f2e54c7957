// The names that a document defines and uses. What is found in a subtree is kept with it, and an edit leaves
// nearly all subtrees as they were, so after a keystroke only the nodes around it are read again.
import { IterMode, NodeProp, NodeType, type SyntaxNode, Tree, type TreeBuffer } from "@lezer/common";
import type { Text } from "@quoin/state";
import { headingAnchor, htmlAnchors, type Reader } from "./anchors";

export enum NameKind {
  Definition = 1,
  Footnote = 2,
  FootnoteUse = 4,
  Heading = 8,
  HTMLAnchor = 16,
  AnchorUse = 32,
}

export interface Name {
  readonly kind: NameKind;
  /** A label as it is written, or an anchor without its `#`. */
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** The names in a subtree, with positions relative to it. */
interface Summary {
  /** The kinds that occur anywhere in it, as bits. */
  readonly kinds: number;
  readonly names: readonly Name[];
  readonly inner: readonly { readonly summary: Summary; readonly offset: number }[];
}

const NOTHING: Summary = { kinds: 0, names: [], inner: [] };
const MAX_ANCHOR_LENGTH = 2000;
const summaries = new WeakMap<Tree | TreeBuffer, Summary>();

function namesOf(node: SyntaxNode, read: Reader, names: Name[]): void {
  const add = (kind: NameKind, { from, to }: SyntaxNode, text = read(from, to)) =>
    names.push({ kind, text, from, to });
  const { name } = node;
  if (name === "FootnoteReference" || name === "FootnoteDefinition") {
    const label = node.getChild("FootnoteLabel");
    if (label) add(name === "FootnoteReference" ? NameKind.FootnoteUse : NameKind.Footnote, label);
  } else if (name === "HTMLTag" || name === "HTMLBlock") {
    for (const anchor of htmlAnchors(read(node.from, node.to))) add(NameKind.HTMLAnchor, node, anchor);
  } else if (name === "Link" || name === "LinkReference") {
    const label = name === "LinkReference" && node.getChild("LinkLabel");
    if (label) add(NameKind.Definition, label, read(label.from + 1, label.to - 1).replace(/\n[\s>]*/g, " "));
    const url = node.getChildren("URL").at(-1);
    const anchor =
      url && url.to - url.from < MAX_ANCHOR_LENGTH && /^<#(.*)>$|^#(.*)/.exec(read(url.from, url.to));
    if (anchor) add(NameKind.AnchorUse, url, anchor[1] ?? anchor[2]);
  } else {
    add(NameKind.Heading, node, headingAnchor(node, read));
  }
}

const NAMING_NODES =
  /^(?:Footnote(?:Reference|Definition)|HTML(?:Tag|Block)|Link(?:Reference)?|(?:ATX|Setext)Heading\d)$/;

function hasNames(type: NodeType): boolean {
  return NAMING_NODES.test(type.name);
}

function* summarize(part: Tree | TreeBuffer, start: number, doc: Text): Generator<void, Summary> {
  const read: Reader = (from, to) => doc.sliceString(start + from, start + to);
  const names: Name[] = [];
  const inner: { summary: Summary; offset: number }[] = [];
  if (part instanceof Tree) {
    // Markdown may itself be mounted in another language.
    const mount = part.prop(NodeProp.mounted);
    const { children, positions } = mount && !mount.overlay ? mount.tree : part;
    if (hasNames(part.type)) namesOf(part.topNode, read, names);
    for (let i = 0; i < children.length; i++) {
      const summary =
        summaries.get(children[i]) ?? (yield* summarize(children[i], start + positions[i], doc));
      if (summary.kinds) inner.push({ summary, offset: positions[i] });
    }
  } else {
    const cursor = new Tree(NodeType.none, [part], [0], part.length).cursor(IterMode.IgnoreMounts);
    while (cursor.next()) if (hasNames(cursor.type)) namesOf(cursor.node, read, names);
    yield;
  }
  const kinds = [...names.map(({ kind }) => kind), ...inner.map(({ summary }) => summary.kinds)].reduce(
    (a, b) => a | b,
    0,
  );
  const summary = kinds ? { kinds, names, inner } : NOTHING;
  summaries.set(part, summary);
  return summary;
}

/** The names in one tree. */
export class Names {
  private constructor(private readonly root: Summary) {}

  /** Reads what has not been read before, pausing after each few kilobytes. */
  static *of(tree: Tree, doc: Text): Generator<void, Names> {
    return new Names(summaries.get(tree) ?? (yield* summarize(tree, 0, doc)));
  }

  has(kind: NameKind): boolean {
    return (this.root.kinds & kind) > 0;
  }

  /** The names of a kind, in document order. Subtrees that have none are passed over. */
  all(kind: NameKind): Name[] {
    const found: Name[] = [];
    const visit = ({ kinds, names, inner }: Summary, start: number) => {
      if (!(kinds & kind)) return;
      for (const name of names) {
        if (name.kind === kind)
          found.push({ kind, text: name.text, from: start + name.from, to: start + name.to });
      }
      for (const { summary, offset } of inner) visit(summary, start + offset);
    };
    visit(this.root, 0);
    return found;
  }
}
