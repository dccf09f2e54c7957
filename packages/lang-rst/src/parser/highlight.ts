import { styleTags, tags } from "@lezer/highlight";

/** Constructs that Markdown has too get the tags that they have there. */
export const rstHighlighting = styleTags({
  // A title's level is the number of sections round it, and the longest matching path wins.
  "Title/...": tags.heading,
  "Section/Title/...": tags.heading1,
  "Section/Section/Title/...": tags.heading2,
  "Section/Section/Section/Title/...": tags.heading3,
  "Section/Section/Section/Section/Title/...": tags.heading4,
  "Section/Section/Section/Section/Section/Title/...": tags.heading5,
  "Section/Section/Section/Section/Section/Section/Title/...": tags.heading6,
  "TableHeader/TableCell/Paragraph/...": tags.heading,
  Transition: tags.contentSeparator,
  Paragraph: tags.content,
  "BlockQuote/...": tags.quote,
  "BulletList/... EnumeratedList/...": tags.list,
  "Term/...": [tags.definition(tags.name), tags.strong],
  Classifier: tags.typeName,
  FieldName: tags.definition(tags.propertyName),
  "OptionString DirectiveOptionName": tags.definition(tags.attributeName),
  "OptionArgument DirectiveOptionValue": tags.attributeValue,
  "Comment/ExplicitMark Comment": tags.comment,
  "DirectiveName RoleName": tags.keyword,
  "DirectiveArgument RoleContent": tags.string,
  "CodeText Literal PromptInput": tags.monospace,
  Prompt: tags.meta,
  PromptOutput: [tags.monospace, tags.comment],
  "Emphasis/... Attribution/...": tags.emphasis,
  "Strong/...": tags.strong,
  "Reference/... FootnoteReference/... CitationReference/... TocEntry/...": tags.link,
  "RoleContent/ReferenceText": tags.link,
  "URL RoleTarget": tags.url,
  "Label CodeInfo Target/TargetName InlineTarget/TargetName": tags.labelName,
  SubstitutionName: tags.special(tags.variableName),
  "SubstitutionDefinition/SubstitutionName": tags.definition(tags.variableName),
  Escape: tags.escape,
  [`TitleAdornment ListMark ClassifierMark FieldMark LiteralMark LineMark AttributionMark TableBorder
    ExplicitMark LabelMark TargetMark SubstitutionMark DirectiveMark EmphasisMark CodeMark InterpretedMark
    RoleMark ReferenceMark`.replace(/\s+/g, " ")]: tags.processingInstruction,
});
