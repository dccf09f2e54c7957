// Work for a Markdown parser with the API of @lezer/markdown; the bundle also has @lezer/common.
import fs from "node:fs";
import path from "node:path";

const SIZE = 10e6;

export const fill = (piece, size) =>
  Buffer.from(piece.repeat(Math.ceil(size / piece.length)).slice(0, size)).toString();

/** 10 MB of the CommonMark specification. With `prose`, its examples are left out, so that most of it is inline text. */
export function specification(folder, prose) {
  const text = fs.readFileSync(path.join(folder, "specs/commonmark-0.31.2.md"), "utf8");
  return fill(prose ? text.replace(/^`{32} example\n[^]*?^`{32}\n/gm, "") : text, SIZE);
}

/** Returns a function that types a letter into a word near `pos`, and reparses. */
export function typist(parser, TreeFragment, text) {
  let fragments = TreeFragment.addTree(parser.parse(text));
  const typed = [];
  // Copying the text for each keystroke would cost more than the reparse, so the edits are laid over it.
  const read = (from, to, edits = typed.length) => {
    if (edits === 0) return text.slice(from, to);
    const at = typed[edits - 1];
    if (to <= at) return read(from, to, edits - 1);
    if (from > at) return read(from - 1, to - 1, edits - 1);
    return read(from, at, edits - 1) + "x" + read(at, to - 1, edits - 1);
  };
  return (pos) => {
    const at = pos + read(pos, pos + 1000).search(/[a-z]{3}/) + 1;
    typed.push(at);
    fragments = TreeFragment.applyChanges(fragments, [{ fromA: at, toA: at, fromB: at, toB: at + 1 }]);
    const input = {
      length: text.length + typed.length,
      lineChunks: false,
      read: (from, to) => read(from, to),
      chunk: (from) => read(from, from + 2048),
    };
    const tree = parser.parse(input, fragments);
    fragments = TreeFragment.addTree(tree);
    // The two sides may be warmed up with different numbers of keystrokes.
    return tree.length - typed.length;
  };
}

/** Positions spread evenly through `text`, for any `stroke` from 1 on. */
export const spread = (text, stroke) => Math.floor(((stroke * 0.618) % 1) * (text.length - 2000));

function fullParse(prose, gfm) {
  return ({ parser, GFM }, { folder }) => {
    const text = specification(folder, prose);
    const configured = gfm ? parser.configure(GFM) : parser;
    return () => configured.parse(text).length;
  };
}

export const workloads = {
  full: fullParse(false, false),
  fullGFM: fullParse(false, true),
  prose: fullParse(true, false),
  proseGFM: fullParse(true, true),

  keystrokes({ parser, GFM, TreeFragment }, { folder }) {
    const text = specification(folder, false);
    const type = typist(parser.configure(GFM), TreeFragment, text);
    let stroke = 0;
    return () => Array.from({ length: 20 }, () => type(spread(text, ++stroke))).at(-1);
  },
};
