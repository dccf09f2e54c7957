import { NodeProp, NodeSet, NodeType } from "@lezer/common";
import { styleTags, tags } from "@lezer/highlight";

/** The node types of CommonMark. Extensions in the wild rely on these ids as well as on the names. */
export enum Type {
  Document = 1,
  CodeBlock,
  FencedCode,
  Blockquote,
  HorizontalRule,
  BulletList,
  OrderedList,
  ListItem,
  ATXHeading1,
  ATXHeading2,
  ATXHeading3,
  ATXHeading4,
  ATXHeading5,
  ATXHeading6,
  SetextHeading1,
  SetextHeading2,
  HTMLBlock,
  LinkReference,
  Paragraph,
  CommentBlock,
  ProcessingInstructionBlock,
  Escape,
  Entity,
  HardBreak,
  Emphasis,
  StrongEmphasis,
  Link,
  Image,
  InlineCode,
  HTMLTag,
  Comment,
  ProcessingInstruction,
  Autolink,
  HeaderMark,
  QuoteMark,
  ListMark,
  LinkMark,
  EmphasisMark,
  CodeMark,
  CodeText,
  CodeInfo,
  LinkTitle,
  LinkLabel,
  URL,
}

/** Containers nest this deep, and so does inline markup. Whatever lies deeper is plain text. */
export const MAX_NESTING = 128;

export function isList(type: number): boolean {
  return type === Type.BulletList || type === Type.OrderedList;
}

export function defineType(id: number, name: string, block: boolean, container: boolean): NodeType {
  const group = container ? ["Block", "BlockContext"] : ["Block", "LeafBlock"];
  return NodeType.define({
    id,
    name,
    top: id === Type.Document,
    props: block || container ? [[NodeProp.group, group]] : [],
  });
}

export function commonmarkNodeSet(): NodeSet {
  const containers = [Type.Document, Type.Blockquote, Type.BulletList, Type.OrderedList, Type.ListItem];
  const types = [NodeType.none];
  for (let id = Type.Document; id <= Type.URL; id++) {
    types.push(defineType(id, Type[id], id < Type.Escape, containers.includes(id)));
  }
  return new NodeSet(types).extend(
    styleTags({
      Paragraph: tags.content,
      "ATXHeading1/... SetextHeading1/...": tags.heading1,
      "ATXHeading2/... SetextHeading2/...": tags.heading2,
      "ATXHeading3/...": tags.heading3,
      "ATXHeading4/...": tags.heading4,
      "ATXHeading5/...": tags.heading5,
      "ATXHeading6/...": tags.heading6,
      "BulletList/... OrderedList/...": tags.list,
      "Blockquote/...": tags.quote,
      "Emphasis/...": tags.emphasis,
      "StrongEmphasis/...": tags.strong,
      "Link/... Image/...": tags.link,
      "Autolink URL": tags.url,
      "CodeInfo LinkLabel": tags.labelName,
      LinkTitle: tags.string,
      "CodeText InlineCode": tags.monospace,
      "CodeMark EmphasisMark HardBreak HeaderMark LinkMark ListMark QuoteMark": tags.processingInstruction,
      "Comment CommentBlock": tags.comment,
      Entity: tags.character,
      Escape: tags.escape,
      HorizontalRule: tags.contentSeparator,
    }),
  );
}
