// What `highlightFormatting`, `tokenTypeOverrides` and `showHardBreaks` add to the parser and to the view.
import type { SyntaxNodeRef } from "@lezer/common";
import { styleTags, Tag } from "@lezer/highlight";
import { highlightingFor } from "@quoin/language";
import type { Extension } from "@quoin/state";
import { EditorView } from "@quoin/view";
import type { MarkdownOptions } from "../options";
import type { MarkdownExtension } from "../parser";
import { headingLevel } from "../structure/headings";
import { markNodes, type NodeMarker } from "./node-marks";
import { MARKS, type TokenRule, tokenRules, type TokenType } from "./token-types";

/** The `KIND` in a mark's `cm-formatting-KIND` class, by the node that the mark belongs to. */
const KINDS: Record<string, string> = {
  Emphasis: "em",
  StrongEmphasis: "strong",
  InlineCode: "code",
  FencedCode: "code-block",
  ListItem: "list",
  Autolink: "link",
  LinkReference: "link",
  InlineMath: "math",
  BlockMath: "math",
  FootnoteReference: "footnote",
  FootnoteDefinition: "footnote",
  Task: "task",
};

function formattingKinds(mark: SyntaxNodeRef): string[] {
  if (mark.name === "QuoteMark") return ["quote"];
  const owner = mark.node.parent!;
  const level = headingLevel(owner.type);
  if (level) return ["header", `header-${level}`];
  if (owner.name === "ListItem") return ["list", owner.matchContext(["OrderedList"]) ? "list-ol" : "list-ul"];
  return [KINDS[owner.name] ?? owner.name.toLowerCase()];
}

function formattingMarker(prefix: string): NodeMarker {
  const names = new Set([...MARKS.split(" "), "TaskMarker"]);
  return (node, mark) => {
    if (!names.has(node.name)) return;
    mark([prefix, ...formattingKinds(node).map((kind) => `${prefix}-${kind}`)].join(" "), node.from, node.to);
  };
}

function overrideMarker({ nodes, test }: TokenRule, style: string | readonly Tag[]): NodeMarker {
  const names = new Set(nodes.split(" "));
  return (node, mark, state) => {
    if (!names.has(node.name) || (test && !test(node.node, state.doc))) return;
    const classes =
      typeof style === "string" ? style.replace(/\S+/g, "cm-$&") : highlightingFor(state, style);
    if (classes) mark(classes, node.from, node.to);
  };
}

/** More trailing spaces than this are left plain, as each takes an element. */
const MAX_SHOWN_SPACES = 100;

const hardBreakMarker: NodeMarker = ({ name, from, to }, mark, state) => {
  if (name !== "HardBreak" || state.sliceDoc(from, from + 1) !== " ") return;
  const last = to - 2;
  for (let pos = Math.max(from, last - MAX_SHOWN_SPACES); pos < last; pos++)
    mark("cm-hardBreak", pos, pos + 1);
  mark("cm-hardBreak cm-hardBreak-end", last, last + 1);
};

const hardBreakTheme = (): Extension =>
  EditorView.baseTheme({
    ".cm-hardBreak::before": { content: '"·"', position: "absolute", color: "#888", pointerEvents: "none" },
    ".cm-hardBreak-end::before": { content: '"↵"' },
  });

/** The changes to the highlighting tags, and the editor extension, that `options` ask for. */
export function styling(options: MarkdownOptions): { syntax: MarkdownExtension; extension: Extension } {
  const { highlightFormatting, tokenTypeOverrides: overrides = {}, showHardBreaks } = options;
  const rules = tokenRules();
  const selectors: Record<string, readonly Tag[]> = {};
  const markers: NodeMarker[] = showHardBreaks ? [hardBreakMarker] : [];
  if (highlightFormatting === false) selectors[MARKS] = [];
  const prefix = typeof overrides.formatting === "string" ? overrides.formatting : "formatting";
  if (highlightFormatting) markers.push(formattingMarker(`cm-${prefix}`));

  for (const [type, given] of Object.entries(overrides)) {
    if (!Object.hasOwn(rules, type)) {
      throw new RangeError(
        `Unknown token type "${type}" in tokenTypeOverrides; there are ${Object.keys(rules).join(", ")}`,
      );
    }
    if (given === undefined) continue;
    const rule = rules[type as TokenType];
    const style = given instanceof Tag ? [given] : given;
    if (rule.selector) selectors[rule.selector] = typeof style === "string" ? [] : style;
    const isMarked = type === "formatting" && highlightFormatting;
    if (typeof style === "string" ? !isMarked : !rule.selector) markers.push(overrideMarker(rule, style));
  }
  const markAll: NodeMarker = (node, mark, state) => markers.forEach((marker) => marker(node, mark, state));
  return {
    syntax: { props: [styleTags(selectors)] },
    extension: [markers.length > 0 ? markNodes(markAll) : [], showHardBreaks ? hardBreakTheme() : []],
  };
}
