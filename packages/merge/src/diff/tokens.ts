/** A stretch of text cut into tokens. Token `i` spans `starts[i]` to `starts[i + 1]`. */
export interface Tokens {
  starts: number[];
  /** Equal tokens have equal hashes. Unequal ones may too, so a match has to be checked against the text. */
  hashes: number[];
}

export type Tokenizer = (text: string, from: number, to: number) => Tokens;

const SEED = 0x811c9dc5 | 0;
const mix = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

/** Cuts after each line break. */
export const lineTokens: Tokenizer = (text, from, to) => {
  const tokens: Tokens = { starts: [from], hashes: [] };
  for (let pos = from, hash = SEED; pos < to;) {
    const code = text.charCodeAt(pos++);
    hash = mix(hash, code);
    if (code !== 10 && pos < to) continue;
    tokens.starts.push(pos);
    tokens.hashes.push(hash >> 2);
    hash = SEED;
  }
  return tokens;
};

/**
 * Cuts after white space, and at about one other place in sixteen. Those depend on the few characters before them
 * alone, so two texts without spaces are cut alike where they are alike.
 */
export const wordTokens: Tokenizer = (text, from, to) => {
  const tokens: Tokens = { starts: [from], hashes: [] };
  for (let pos = from, hash = SEED, recent = 0; pos < to;) {
    const code = text.charCodeAt(pos++);
    hash = mix(hash, code);
    recent = code <= 32 ? 0 : (recent << 4) ^ code;
    const isCut =
      code <= 32 ? code === 10 || text.charCodeAt(pos) > 32 : Math.imul(recent, 0x9e3779b1) >>> 28 === 0;
    if (!isCut && pos < to) continue;
    tokens.starts.push(pos);
    tokens.hashes.push(hash >> 2);
    hash = SEED;
  }
  return tokens;
};
