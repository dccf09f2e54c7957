export { BlockContext } from "./block/context";
export { Line } from "./block/line";
export { LeafBlock } from "./block/paragraph";
export { parser } from "./commonmark";
export type {
  BlockParser,
  InlineParser,
  LeafBlockParser,
  MarkdownConfig,
  MarkdownExtension,
  NodeSpec,
} from "./config";
export { Element } from "./element";
export { Alerts } from "./extensions/alerts";
export { Autolink } from "./extensions/autolink";
export { parseCode } from "./extensions/code";
export { Footnotes } from "./extensions/footnotes";
export { FrontMatter } from "./extensions/front-matter";
export { GFM, Strikethrough, TaskList } from "./extensions/gfm";
export { DollarMath } from "./extensions/math";
export { Emoji, Subscript, Superscript } from "./extensions/pandoc";
export { Table } from "./extensions/table";
export { InlineContext } from "./inline/context";
export type { DelimiterType } from "./inline/delimiters";
export { MarkdownParser } from "./markdown-parser";
