import { EditorState, type Text } from "@quoin/state";
import { compile } from "../cursors/regexp-cursor";
import { cursorFor, Finder } from "./finder";

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", "\\": "\\" };

/** The browser's reason for refusing `pattern`, or null if it is sound. */
function faultIn(pattern: string): string | null {
  try {
    compile(pattern);
    return null;
  } catch (error) {
    // Some engines put a heading and the pattern in front of the reason.
    return (error as Error).message.replace(/^Invalid regular expression: (\/[^]*\/\w*: )?/, "");
  }
}

/** What to search for, and what to replace it with. */
export class SearchQuery {
  /** The text or pattern to find. */
  readonly search: string;
  /** Whether upper and lower case differ. */
  readonly caseSensitive: boolean;
  /** Whether `\n`, `\r`, `\t` and `\\` are taken as they are, instead of as escapes. */
  readonly literal: boolean;
  /** Whether `search` is a regular expression. */
  readonly regexp: boolean;
  /** The replacement. With a regular expression, `$&` is the match, `$1` its first group, and `$$` a dollar sign. */
  readonly replace: string;
  /** Whether there is something to search for and, if it is a pattern, it is well formed. */
  readonly valid: boolean;
  /** Why the pattern is not well formed, in the browser's words; null if it is, or is no pattern. */
  readonly error: string | null;
  /** Whether matches that start or end inside a word are passed over. */
  readonly wholeWord: boolean;
  /** Can refuse matches. */
  readonly test: ((match: string, state: EditorState, from: number, to: number) => boolean) | undefined;
  /** @internal */
  readonly unquoted: string;
  /** @internal */
  readonly unquotedReplace: string;

  /** Makes a query. Options that are left out are off. */
  constructor(config: {
    /** The text or pattern to find. */
    search: string;
    /** Tells upper from lower case. */
    caseSensitive?: boolean;
    /** Turns off the escapes `\n`, `\r`, `\t` and `\\`. */
    literal?: boolean;
    /** Reads `search` as a regular expression. */
    regexp?: boolean;
    /** The replacement. */
    replace?: string;
    /** Passes over matches that start or end inside a word. */
    wholeWord?: boolean;
    /** Is given each match's text and place, and returns whether it counts. */
    test?: (match: string, state: EditorState, from: number, to: number) => boolean;
  }) {
    if (typeof config.search !== "string")
      throw new TypeError(`A query's search must be a string, but is ${String(config.search)}`);
    this.search = config.search;
    this.replace = config.replace ?? "";
    this.regexp = Boolean(config.regexp);
    this.literal = Boolean(config.literal);
    this.wholeWord = Boolean(config.wholeWord);
    this.caseSensitive = Boolean(config.caseSensitive);
    this.test = config.test;
    this.error = this.regexp ? faultIn(this.search) : null;
    this.valid = this.search !== "" && this.error === null;
    this.unquoted = this.unquote(this.search);
    this.unquotedReplace = this.unquote(this.replace);
  }

  /** Whether `other` finds and replaces the same. */
  eq(other: SearchQuery): boolean {
    return this.replace === other.replace && this.findsSame(other);
  }

  /** An iterator over the matches in `from`–`to`. */
  getCursor(
    state: EditorState | Text,
    from: number = 0,
    to?: number,
  ): Iterator<{ from: number; to: number }> {
    const whole = "doc" in state ? state : EditorState.create({ doc: state });
    return cursorFor(this, whole, from, to ?? whole.doc.length);
  }

  /** @internal */
  findsSame(other: SearchQuery): boolean {
    const keys = ["search", "regexp", "literal", "wholeWord", "caseSensitive", "test"] as const;
    return keys.every((key) => this[key] === other[key]);
  }

  /** @internal */
  unquote(text: string): string {
    return this.literal ? text : text.replace(/\\(.)/g, (escape, char: string) => ESCAPES[char] ?? escape);
  }

  /** @internal Vim's key bindings highlight their matches through this. */
  create(): Finder {
    return new Finder(this);
  }
}
