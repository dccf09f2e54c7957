/** Says why a file cannot be read or written. The message is fit to show to the user. */
export class TextFileError extends Error {
  /** Always "TextFileError". */
  override readonly name = "TextFileError";

  /** @internal */
  constructor(
    /**
     * `binary`: the file is not text. `too-large`: it is past the size limit. `undecodable`: its bytes are not
     * valid in the encoding. `unencodable`: the encoding cannot hold a character of the text.
     */
    readonly reason: "binary" | "too-large" | "undecodable" | "unencodable",
    message: string,
    /** For `unencodable`, the document position of the character. */
    readonly pos?: number,
  ) {
    super(message);
  }
}
