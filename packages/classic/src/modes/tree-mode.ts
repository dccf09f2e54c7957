// Makes a mode of one of Quoin's grammars: its tokens are read off the syntax tree.
import type { SyntaxNode, Tree } from "@lezer/common";
import type { Language } from "@quoin/language";
import { type Extension, Text } from "@quoin/state";
import type { Doc } from "../model/doc";
import { copyState, type Mode, startState } from "./mode";
import type { StringStream } from "./string-stream";

/** What a language makes of its tree. */
export interface TreeStyle {
  readonly language: Language;
  /** Further extensions for the state that is parsed. */
  readonly settings?: Extension;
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
  readonly doc?: Doc;
  readonly text: Text;
  readonly tree: Tree | null;
  readonly number: number;
}

export interface TreeModeState {
  place: Place | null;
  stretches: readonly Stretch[];
  /** The mode of the last block of code; `localMode` is set only while the stream is in that code. */
  codeMode: Mode | null;
  localMode: Mode | null;
  localState: any;
  /** Where that block starts. */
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

function locate(style: TreeStyle, stream: StringStream, last: Place | null): Place {
  const { doc, line } = stream.lineOracle ?? {};
  if (doc) {
    doc.highlighter.reach = Math.max(doc.highlighter.reach, BLOCK_LINES);
    return {
      doc,
      text: doc.content,
      tree: doc.highlighter.trees.treeFor(style, line!),
      number: line! - doc.first + 1,
    };
  }
  const number = (last?.number ?? 0) + 1;
  if (last && number <= last.text.lines && last.text.line(number).text === stream.string)
    return { ...last, number };
  const lines = last?.text.toJSON().slice(Math.max(0, last.number - CONTEXT_LINES), last.number) ?? [];
  const own = lines.push(stream.string);
  for (let ahead; (ahead = stream.lookAhead(lines.length - own + 1)) != null;) lines.push(ahead);
  const text = Text.of(lines);
  return { text, tree: style.language.parser.parse(text.toString()), number: own };
}

export function treeMode(style: TreeStyle, properties: object): Mode<TreeModeState> {
  /** False if the stretch is no code, or there is no mode for it. */
  function codeToken(stream: StringStream, state: TreeModeState, stretch: Stretch): string | null | false {
    const code = style.codeAt(stretch.path, state.place!.text);
    state.localMode = code?.mode ?? null;
    if (!code) return false;
    if (code.block.from !== state.codeBlock)
      Object.assign(state, {
        codeBlock: code.block.from,
        codeMode: code.mode,
        localState: startState(code.mode),
      });
    const indentation = state.stretches[state.stretches.indexOf(stretch) - 1]?.end ?? 0;
    return stream.hideFirstChars(indentation, () => code.mode.token(stream, state.localState)) || null;
  }

  const mode: Mode<TreeModeState> = {
    startState: () => ({
      place: null,
      stretches: [],
      codeMode: null,
      localMode: null,
      localState: null,
      codeBlock: -1,
      ...style.describe([]),
    }),
    copyState: (state) => ({
      ...state,
      localState: state.codeMode && copyState(state.codeMode, state.localState),
    }),
    innerMode: (state) =>
      state.localMode ? { mode: state.localMode, state: state.localState } : { mode, state },

    token(stream, state) {
      const { line, doc } = stream.lineOracle ?? {};
      if (stream.pos === 0 || !state.place || (doc && state.place.number !== line! - doc.first + 1)) {
        const { text, tree, number } = (state.place = locate(style, stream, state.place));
        state.stretches = tree ? stretchesOf(tree, text.line(number).from, text.line(number).to) : [];
      }
      const { text, number } = state.place;
      const start = stream.pos;
      const stretch = state.stretches.find(({ end }) => end > start) ?? {
        end: Infinity,
        path: state.stretches.at(-1)?.path ?? [],
      };
      // The space behind the mark of an empty item or quote belongs to no node, but is still in that block.
      const isTrailing = start > 0 && !/\S/.test(stream.string.slice(start, start + BLOCK_LINES));
      if (!isTrailing) Object.assign(state, style.describe(stretch.path));
      const code = codeToken(stream, state, stretch);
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
      const tree = doc.highlighter.trees.treeFor(style, previous);
      const { from, to } = doc.content.line(previous - doc.first + 1);
      const last = tree && stretchesOf(tree, from, to).at(-1);
      const code = last && style.codeAt(last.path, doc.content);
      return code ? doc.posAt(code.block.from).line : previous;
    },
    ...properties,
  };
  return mode;
}
