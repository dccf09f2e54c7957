import type { Element } from "../element";
import { isList, Type } from "../node-types";
import * as terms from "./blocks.generated.terms";

/** An open block that holds other blocks. */
export class Container {
  /** Equal for two containers exactly when lines are parsed the same way inside them. */
  private cachedKey = "";
  /** How deep it is, a list and its item counting as one level. */
  readonly level: number;

  constructor(
    readonly type: number,
    /** A list's marker character, an item's indentation, or whatever an extension chose. */
    readonly value: number,
    readonly from: number,
    /** The end of its first line, which it covers even if it stays empty. */
    readonly firstLineEnd: number,
    readonly parent: Container | null,
  ) {
    this.level = parent ? parent.level + (isList(type) ? 0 : 1) : 0;
  }

  get key(): string {
    return (this.cachedKey ||= `${this.parent?.key ?? ""}${this.type}:${this.value} `);
  }
}

/** A token of the block grammar, with what the scanner learned while reading it. */
export class Token {
  constructor(
    readonly term: number,
    readonly to: number,
    /** The node that a leaf or a mark stands for. */
    readonly element: Element | null = null,
    /** The container that a start token opens. */
    readonly container: Container | null = null,
    /** For an end token: the line before which the container's content ends, or -1 if that is mid-line. */
    readonly nextLine = -1,
  ) {}
}

export function opensContainer(term: number): boolean {
  return term >= terms.BlockquoteStart && term <= terms.CustomStart;
}

export function termOfElement(type: number): number {
  switch (type) {
    case Type.Paragraph:
      return terms.Paragraph;
    case Type.QuoteMark:
      return terms.QuoteMark;
    case Type.FencedCode:
      return terms.FencedCode;
    case Type.CodeBlock:
      return terms.CodeBlock;
    case Type.HorizontalRule:
      return terms.HorizontalRule;
    case Type.LinkReference:
      return terms.LinkReference;
    case Type.HTMLBlock:
    case Type.CommentBlock:
    case Type.ProcessingInstructionBlock:
      return terms.HTMLBlock;
    default:
      return type >= Type.ATXHeading1 && type <= Type.SetextHeading2 ? terms.Heading : terms.CustomNode;
  }
}
