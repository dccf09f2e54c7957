import type { InlineParser } from "../config";

const ASCII = 128;

/** Says which inline parsers to try at a character, so that plain text is passed without a call. */
export class InlineDispatch {
  /** The parsers for each ASCII character. */
  readonly byCharacter: InlineParser[][] = [];
  /** The parsers that have to see every character. */
  readonly general: readonly InlineParser[];
  /** 1 for each ASCII character that has a parser. */
  readonly isTrigger = new Uint8Array(ASCII);
  /** The parsers that find their own places. */
  readonly locators: readonly InlineParser[];

  constructor(readonly all: readonly InlineParser[]) {
    this.general = all.filter((parser) => parser.triggers === undefined);
    this.locators = all.filter((parser) => parser.locate);
    for (let code = 0; code < ASCII; code++) {
      const parsers = all.filter((parser) => parser.triggers?.includes(String.fromCharCode(code)) ?? true);
      this.byCharacter.push(parsers);
      this.isTrigger[code] = parsers.length > 0 ? 1 : 0;
    }
  }
}
