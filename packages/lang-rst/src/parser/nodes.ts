import { NodeProp, NodeSet, NodeType } from "@lezer/common";
import { rstHighlighting } from "./highlight";

/** The types of node in the finished tree. A member's name is the node's name. */
export enum Node {
  Document = 1,

  // Body elements: the group "Block".
  Section,
  Title,
  Transition,
  Paragraph,
  BulletList,
  EnumeratedList,
  DefinitionList,
  FieldList,
  OptionList,
  LiteralBlock,
  DoctestBlock,
  LineBlock,
  BlockQuote,
  Table,
  Footnote,
  Citation,
  Target,
  SubstitutionDefinition,
  Directive,
  Comment,

  // Inline markup: the group "Inline".
  Emphasis,
  Strong,
  Literal,
  InterpretedText,
  Reference,
  InlineTarget,
  FootnoteReference,
  CitationReference,
  SubstitutionReference,
  Escape,

  // Parts.
  TitleText,
  TitleAdornment,
  ListItem,
  ListMark,
  DefinitionListItem,
  Term,
  Classifier,
  ClassifierMark,
  Definition,
  Field,
  FieldMark,
  FieldName,
  FieldBody,
  OptionListItem,
  OptionGroup,
  OptionString,
  OptionArgument,
  Description,
  LiteralMark,
  CodeText,
  CodeInfo,
  PromptInput,
  PromptOutput,
  Prompt,
  Line,
  LineMark,
  Attribution,
  AttributionMark,
  TableBorder,
  TableHeader,
  TableRow,
  MalformedRow,
  TableCell,
  ExplicitMark,
  Label,
  LabelMark,
  TargetName,
  TargetMark,
  SubstitutionName,
  SubstitutionMark,
  DirectiveName,
  DirectiveMark,
  DirectiveArgument,
  DirectiveOption,
  DirectiveOptionName,
  DirectiveOptionValue,
  DirectiveBody,
  TocEntry,
  EmphasisMark,
  CodeMark,
  InterpretedMark,
  RoleMark,
  RoleName,
  RoleContent,
  RoleTarget,
  ReferenceMark,
  ReferenceName,
  ReferenceText,
  URL,
  UnclosedMark,

  /** Stands for a node that began in an earlier segment. It never reaches the finished tree. */
  Resumed,
}

function defineNodes(): NodeSet {
  const types = [NodeType.none];
  for (let id = Node.Document; id < Node.Resumed; id++) {
    const group = id === Node.Document || id > Node.Escape ? null : id < Node.Emphasis ? "Block" : "Inline";
    const props: [NodeProp<readonly string[]>, string[]][] = group ? [[NodeProp.group, [group]]] : [];
    types.push(NodeType.define({ id, name: Node[id], top: id === Node.Document, props }));
  }
  return new NodeSet(types).extend(rstHighlighting);
}

export const baseNodeSet = defineNodes();
