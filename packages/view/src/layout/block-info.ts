import type { PointDecoration } from "../decoration/decoration";
import type { WidgetType } from "../decoration/widget-type";

/** The kinds of block that the editor stacks. */
export enum BlockType {
  /** A line of text. */
  Text = 0,
  /** A block widget above its position. */
  WidgetBefore = 1,
  /** A block widget below its position. */
  WidgetAfter = 2,
  /** A block widget that replaces a range. */
  WidgetRange = 3,
}

export function blockTypeOf(decoration: PointDecoration): BlockType {
  if (decoration.isReplace) return BlockType.WidgetRange;
  return decoration.cursorBefore ? BlockType.WidgetAfter : BlockType.WidgetBefore;
}

/** Where a line or a block widget is, in the document and on the vertical axis. */
export class BlockInfo {
  /** Its start in the document. */
  readonly from: number;
  /** The length of the range that it shows. */
  readonly length: number;
  /** Its top, in pixels below the top of the document. */
  readonly top: number;
  /** Its height in pixels. */
  readonly height: number;
  private readonly content: BlockContent;

  /** @internal */
  constructor(from: number, length: number, top: number, height: number, content: BlockContent = PLAIN_TEXT) {
    this.from = from;
    this.length = length;
    this.top = top;
    this.height = height;
    this.content = content;
  }

  /** Its kind; or, for a line that has block widgets, the blocks that make it up. */
  get type(): BlockType | readonly BlockInfo[] {
    return this.content.type;
  }

  /** Its end in the document. */
  get to(): number {
    return this.from + this.length;
  }

  /** Its bottom, in pixels below the top of the document. */
  get bottom(): number {
    return this.top + this.height;
  }

  /** The widget, if this is a block widget. */
  get widget(): WidgetType | null {
    return this.content.widget;
  }

  /** How many line breaks the inline widgets in a text block add. */
  get widgetLineBreaks(): number {
    return this.content.widgetLineBreaks;
  }

  /** The same block with its heights passed through `convert`. @internal */
  mapHeights(convert: (height: number) => number): BlockInfo {
    const { type } = this.content;
    const content =
      typeof type === "number"
        ? this.content
        : { ...PLAIN_TEXT, type: type.map((part) => part.mapHeights(convert)) };
    const top = convert(this.top);
    return new BlockInfo(this.from, this.length, top, convert(this.bottom) - top, content);
  }
}

export interface BlockContent {
  readonly type: BlockType | readonly BlockInfo[];
  readonly widget: WidgetType | null;
  readonly widgetLineBreaks: number;
}

const PLAIN_TEXT: BlockContent = { type: BlockType.Text, widget: null, widgetLineBreaks: 0 };

/** The blocks that make up a line block. */
export function partsOf(line: BlockInfo): readonly BlockInfo[] {
  return typeof line.type === "number" ? [line] : line.type;
}
