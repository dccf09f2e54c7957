/** What an open node holds, which decides how its next line is read. */
export enum Kind {
  Document,
  /** `count` is the level of its title's style. */
  Section,
  /** Body elements. */
  Body,
  /** Body elements and an attribution. `count` is 1 once it holds something; `detail` is set after an attribution. */
  Quote,
  /** Has one last child, and ends with it. */
  Wrapper,
  /** `detail` is its name and `language` that of its code; `count` is 1 once options can no longer come. */
  Directive,
  /** Code in `language`. `count` is 1 once it is being read in parts. */
  Code,
  /** As `Code`, but a blank line ends it. */
  Doctest,
  /** The entries of a table of contents. */
  Entries,
  /** `count` is 1 in the header. */
  GridTable,
  /** `detail` is the top border; `count` is a `SimpleTablePart`. */
  SimpleTable,

  // Lists, which end at a line that starts no further item.
  /** `detail` is the bullet. */
  BulletList,
  /** `detail` is the style of the enumerators; `count` is the last ordinal, or -1 after a `#`. */
  EnumeratedList,
  DefinitionList,
  FieldList,
  OptionList,
  LineBlock,

  // Runs of text, by the lines that continue them. `detail` is a `TextMode`; `count` is 1 in a huge one.
  /** Lines at its indentation. */
  Paragraph,
  /** Any lines up to a blank one. */
  UntilBlank,
  /** As `UntilBlank`, but an option ends it too. */
  Argument,
  /** Any lines, blank ones too. */
  Indented,
  /** Lines that start with the character in `language`. */
  Quoted,
  SingleLine,
}

/** An open node. Never changed once built, so contexts share it. */
export class Frame {
  /** How many containers of body elements are open, this one included. */
  readonly depth: number;

  constructor(
    readonly parent: Frame | null,
    readonly kind: Kind,
    /** A line that is indented less lies outside the node. */
    readonly least: number,
    /** The column at which the node's content is flush left. */
    readonly indent: number,
    readonly detail = "",
    readonly count = 0,
    readonly language = "",
  ) {
    this.depth = (parent?.depth ?? 0) + (kind === Kind.Body || kind === Kind.Quote ? 1 : 0);
  }

  withCount(count: number): Frame {
    if (count === this.count) return this;
    return new Frame(this.parent, this.kind, this.least, this.indent, this.detail, count, this.language);
  }

  withIndent(indent: number): Frame {
    return new Frame(this.parent, this.kind, this.least, indent, this.detail, this.count, this.language);
  }
}

/** What earlier parts of the document have laid down for the rest of it. */
export interface Settings {
  /** The title styles by level, two characters each: the adornment, then `o` (overlined) or `u`. */
  readonly titleStyles: string;
  /** The language of literal blocks. */
  readonly highlight: string;
  /** The role of interpreted text that names none. */
  readonly defaultRole: string;
}

/** All that the parse of the text after some point needs to know about the text before it. */
export interface BlockContext {
  readonly frame: Frame;
  readonly settings: Settings;
  /** Whether the last paragraph ended in `::`. */
  readonly expectsLiteral: boolean;
  /** Whether the last line was blank. Inside a line, this is said of that line. */
  readonly afterBlank: boolean;
  /** Whether nothing came before, so that a byte-order mark may follow. */
  readonly atStart: boolean;
}

export const START_CONTEXT: BlockContext = {
  frame: new Frame(null, Kind.Document, 0, 0),
  settings: { titleStyles: "", highlight: "", defaultRole: "" },
  expectsLiteral: false,
  afterBlank: true,
  atStart: true,
};

/** Characters before a segment that inline markup may depend on, when the segment starts inside a line. */
export function lookBehind(context: BlockContext): number {
  return context.frame.kind >= Kind.Paragraph ? 2 : 0;
}

function sameFrames(a: Frame | null, b: Frame | null): boolean {
  for (; a !== b; a = a.parent, b = b.parent) {
    if (!a || !b || a.kind !== b.kind || a.least !== b.least || a.indent !== b.indent) return false;
    if (a.detail !== b.detail || a.count !== b.count || a.language !== b.language) return false;
  }
  return true;
}

export function sameContext(a: BlockContext, b: BlockContext): boolean {
  return (
    a.expectsLiteral === b.expectsLiteral &&
    a.afterBlank === b.afterBlank &&
    a.atStart === b.atStart &&
    a.settings.titleStyles === b.settings.titleStyles &&
    a.settings.highlight === b.settings.highlight &&
    a.settings.defaultRole === b.settings.defaultRole &&
    sameFrames(a.frame, b.frame)
  );
}
