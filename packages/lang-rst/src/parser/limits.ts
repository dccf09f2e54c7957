// The bounds that keep every step of a parse short. docs/rst.md states what each means for a document.

/** Characters of text that one step of the parse aims to cover. */
export const SEGMENT_LENGTH = 4096;

/** How far a block looks ahead for its least indented line, or a table for its borders. */
export const LOOK_AHEAD = 32768;

/** The most columns times lines in a row of a simple table. Its short lines cost as much as its longest. */
export const ROW_AREA = 65536;

/** A longer line is read in parts, and is never a title, a term or a line of a table. */
export const LONG_LINE = 10000;

/** How much of a long line is searched for the markers that open blocks. */
export const LONG_LINE_HEAD = 2000;

/** A longer paragraph, or other run of text, is read in parts. */
export const HUGE_TEXT = 16384;

/** The longest piece of inline markup in text that is read in parts. */
export const INLINE_SPAN = 1024;

/** Blocks nested deeper than this are plain text. */
export const MAX_DEPTH = 100;
