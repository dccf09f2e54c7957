export {
  after,
  before,
  type Change,
  combineEdits,
  command,
  difference,
  type Edit,
  insertion,
  type Place,
  type Planner,
  rangeCommand,
  replacement,
  selectionCommand,
} from "./edit/edit";
export {
  columnAt,
  isBlank,
  LINE_HEAD,
  lineHead,
  linesOf,
  selectedLines,
  skipSpace,
  skipSpaceBack,
  spaces,
  type Span,
  textOf,
} from "./edit/text";
export { childrenBetween, findNodes, pathAt } from "./edit/tree";
export { displayWidth } from "./edit/width";
export { type InlineStyle, type InlineSyntax, type Styled, toggleStyleCommand, trimSpan } from "./inline";
export { type WritingCommands, writingKeys } from "./keys";
export { asURL, insertLinkCommand, type LinkSyntax, onPasteURL } from "./links";
export { contentColumn, handOverRest, Item, type ListSyntax, rewriteItem, shiftLines } from "./lists/item";
export { ensureBlankLine, moveItems } from "./lists/nesting";
export { renumberCommand, Renumbering } from "./lists/numbering";
export { type HeadingSyntax, type OutlineEntry, outliner, selectedSections } from "./outline";
export { haveSameStructure, type Paragraph, reflow, reflowCommand, reflowWidth } from "./reflow";
export {
  type CellLine,
  formatTableCommand,
  LARGE_TABLE,
  moveCellCommand,
  Redrawn,
  type Table,
  type TableSyntax,
} from "./tables/commands";
export { type CellExtent, Drawing, fitColumns, spanWidth } from "./tables/layout";
export { followTitles, followTyping, type LineEdit, type Underlining } from "./typing";
