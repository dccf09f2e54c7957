// Makes a mode of one of Quoin's grammars: its tokens are read off the syntax tree.
import type { SyntaxNode, Tree } from "@lezer/common";
import type { Language } from "@quoin/language";
import { Text } from "@quoin/state";
import type { Doc } from "../model/doc";
import { copyState, type Mode, startState } from "./mode";
import type { StringStream } from "./string-stream";

/** What a language makes of its tree. */
export interface TreeStyle {
  readonly language: Language;
  /** The style of the stretch that starts at `pos`, and lies in the nodes of `path`, outermost first. */
  styleOf(path: readonly SyntaxNode[], text: Text, pos: number): string | null;
  /** The parts of the state that addons read, for a stretch in these nodes. */
  describe(path: readonly SyntaxNode[]): object;
  /** The block whose text at `path` is code, and the mode for that, if one is loaded. */
  codeAt(path: readonly SyntaxNode[], text: Text): { block: SyntaxNode; mode: Mode } | null;
}

interface Stretch {
  readonly end: number;
  readonly path: readonly SyntaxNode[];
}

/** A line in a parsed text. */
interface Place {
  readonly text: Text;
  readonly tree: Tree | null;
  readonly number: number;
}

interface State {
  place: Place | null;
  stretches: readonly Stretch[];
  localMode: Mode | null;
  localState: any;
  /** Where the block of code that `localMode` reads starts. */
  codeBlock: number;
  quote?: number;
}

/** An edit changes the meaning of the lines above it, as far as its block goes back. */
const BLOCK_LINES = 200;
/** What is kept as context where the lines come one by one, with no way to look ahead. */
const CONTEXT_LINES = 50;

/** Cuts `from`–`to` wherever a node starts or ends. */
function stretchesOf(tree: Tree, from: number, to: number): Stretch[] {
  const stretches: Stretch[] = [];
  const path: SyntaxNode[] = [];
  const cut = (at: number): void => {
    const end = Math.min(at, to) - from;
    if (end > (stretches.at(-1)?.end ?? 0)) stretches.push({ end, path: [...path] });
  };
  tree.iterate({
    from,
    to,
    enter(node) {
      cut(node.from);
      path.push(node.node);
    },
    leave(node) {
      cut(node.to);
      path.pop();
    },
  });
  return stretches;
}

function locate(language: Language, stream: StringStream, last: Place | null): Place {
  const { doc, line } = stream.lineOracle ?? {};
  if (doc) {
    doc.highlighter.reach = Math.max(doc.highlighter.reach, BLOCK_LINES);
    return { text: doc.content, tree: doc.highlighter.trees.treeFor(language, line!), number: line! - doc.first + 1 };
  }
  const number = (last?.number ?? 0) + 1;
  if (last && number <= last.text.lines && last.text.line(number).text === stream.string) return { ...last, number };
  const lines = last?.text.toJSON().slice(Math.max(0, last.number - CONTEXT_LINES), last.number) ?? [];
  const own = lines.push(stream.string);
  for (let ahead; (ahead = stream.lookAhead(lines.length - own + 1)) != null; ) lines.push(ahead);
  const text = Text.of(lines);
  return { text, tree: language.parser.parse(text.toString()), number: own };
}

export function treeMode(style: TreeStyle, properties: object): Mode<State> {
  const { language } = style;

  function codeToken(stream: StringStream, state: State, { path }: Stretch): string | null | false {
    const code = style.codeAt(path, state.place!.text);
    if (code?.block.from !== state.codeBlock) {
      state.codeBlock = code?.block.from ?? -1;
      state.localMode = code?.mode ?? null;
      state.localState = code && startState(code.mode);
    }
    return state.localMode ? state.localMode.token(stream, state.localState) || null : false;
  }

  const mode: Mode<State> = {
    startState: () => ({ place: null, stretches: [], localMode: null, localState: null, codeBlock: -1, ...style.describe([]) }),
    copyState: (state) => ({ ...state, localState: state.localMode && copyState(state.localMode, state.localState) }),
    innerMode: (state) => (state.localMode ? { mode: state.localMode, state: state.localState } : { mode, state }),

    token(stream, state) {
      const { line, doc } = stream.lineOracle ?? {};
      if (stream.pos === 0 || !state.place || (doc && state.place.number !== line! - doc.first + 1)) {
        const { text, tree, number } = (state.place = locate(language, stream, state.place));
        state.stretches = tree ? stretchesOf(tree, text.line(number).from, text.line(number).to) : [];
      }
      const { text, number } = state.place;
      const start = stream.pos;
      const stretch = state.stretches.find(({ end }) => end > start) ?? { end: Infinity, path: state.stretches.at(-1)?.path ?? [] };
      // The space behind the mark of an empty item or quote belongs to no node, but is still in that block.
      const isTrailing = start > 0 && !/\S/.test(stream.string.slice(start, start + BLOCK_LINES));
      if (!isTrailing) Object.assign(state, style.describe(stretch.path));
      const code = isTrailing && !state.localMode ? false : codeToken(stream, state, stretch);
      if (code !== false) return code;
      stream.pos = Math.min(stretch.end, stream.string.length);
      return style.styleOf(stretch.path, text, text.line(number).from + start);
    },

    blankLine(state) {
      const { place } = state;
      if (place) {
        const text = place.number < place.text.lines ? place.text : place.text.append(Text.of(["", ""]));
        state.place = { ...place, text, number: place.number + 1 };
      }
      state.quote = 0;
      state.localMode?.blankLine?.(state.localState);
    },

    restartLine(doc: Doc, line: number): number {
      const limit = Math.max(doc.first, line - BLOCK_LINES);
      let previous = Math.max(limit, line - 1);
      while (previous > limit && doc.lengthOf(previous) === 0) previous--;
      const tree = doc.highlighter.trees.treeFor(language, previous);
      const { from, to } = doc.content.line(previous - doc.first + 1);
      const last = tree && stretchesOf(tree, from, to).at(-1);
      const code = last && style.codeAt(last.path, doc.content);
      return code ? doc.posAt(code.block.from).line : previous;
    },
    ...properties,
  };
  return mode;
}
