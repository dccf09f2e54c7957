import type { Tree } from "@lezer/common";
import { ensureSyntaxTree, type Language } from "@quoin/language";
import { EditorState, type Extension } from "@quoin/state";
import type { Doc } from "../model/doc";

/** How long a line may wait for its tree. Without one it is plain, until the background has caught up. */
const PATIENCE_MS = 100;
/** Parsed beyond the line that is asked for, so that the next lines need no parse of their own. */
const AHEAD = 4000;

/** The syntax tree of a document, for the built-in modes. It is brought up to date when it is asked for. */
export class TreeCache {
  private parsed: {
    language: Language;
    settings?: Extension;
    state: EditorState;
    tree: Tree | null;
    upto: number;
  } | null = null;
  /** How much text at either end is as it was in the parsed state. */
  private prefix = Infinity;
  private suffix = Infinity;
  private fellShort = false;
  private waiting = false;

  constructor(private readonly doc: Doc) {}

  edited(prefix: number, suffix: number): void {
    this.prefix = Math.min(this.prefix, prefix);
    this.suffix = Math.min(this.suffix, suffix);
  }

  /** A tree that takes in `line`, or null if that would take too long. */
  treeFor({ language, settings }: { language: Language; settings?: Extension }, line: number): Tree | null {
    const { doc } = this;
    if (this.parsed?.language !== language || this.parsed.settings !== settings) {
      this.parsed = {
        language,
        settings,
        state: EditorState.create({ doc: doc.content, extensions: [language, settings ?? []] }),
        tree: null,
        upto: 0,
      };
      this.prefix = this.suffix = Infinity;
    }
    const tree = this.parse(line, this.waiting ? 0 : PATIENCE_MS);
    if (tree) return tree;
    this.fellShort = this.waiting = true;
    doc.highlighter.owe(line);
    return null;
  }

  /** A state whose own tree takes in `line`, in the language that was last asked for. */
  stateAt(line: number): EditorState | null {
    const { parsed } = this;
    if (!parsed || !this.doc.hasLine(line) || !this.treeFor(parsed, line)) return null;
    return (parsed.state = parsed.state.update({}).state);
  }

  /** Parses on towards `line`. Returns whether that is done. */
  work(line: number, milliseconds: number): boolean {
    if (this.waiting && this.parse(line, milliseconds)) this.waiting = false;
    return !this.waiting;
  }

  /** Whether some line has gone without its tree since this was last asked. */
  takeShortfall(): boolean {
    const { fellShort } = this;
    this.fellShort = false;
    return fellShort;
  }

  private parse(line: number, milliseconds: number): Tree | null {
    const { content, first } = this.doc;
    const parsed = this.parsed!;
    if (this.prefix !== Infinity) {
      const { length } = parsed.state.doc;
      const from = this.prefix;
      const suffix = Math.min(this.suffix, length - from, content.length - from);
      const changes = { from, to: length - suffix, insert: content.slice(from, content.length - suffix) };
      Object.assign(parsed, { state: parsed.state.update({ changes }).state, tree: null });
      this.prefix = this.suffix = Infinity;
    }
    const end = content.line(line - first + 1).to;
    if (parsed.tree && parsed.upto >= end) return parsed.tree;
    if (milliseconds === 0) return null;
    const upto = Math.min(content.length, end + AHEAD);
    const tree = ensureSyntaxTree(parsed.state, upto, milliseconds);
    if (tree) Object.assign(parsed, { tree, upto });
    return tree;
  }
}
