/**
 * Anything that configures a state: a facet's input, a field, an object whose `extension` is one, or any nesting
 * of them in arrays.
 */
export type Extension = { extension: Extension } | readonly Extension[];

/** The precedence levels, in the order that their extensions come. */
export enum Level {
  Highest,
  High,
  Default,
  Low,
  Lowest,
}

/** An extension with a precedence. */
export class PrecExtension {
  constructor(
    readonly inner: Extension,
    readonly prec: Level,
  ) {}

  get extension(): Extension {
    return this;
  }
}

/**
 * Gives extensions a precedence. Extensions are ordered by precedence first, and then as they are written. One
 * without a precedence of its own has that of the nearest one around it.
 */
export const Prec = {
  /** Puts an extension before all the other levels. */
  highest: (ext: Extension): Extension => new PrecExtension(ext, Level.Highest),
  /** Puts an extension before those of the default level. */
  high: (ext: Extension): Extension => new PrecExtension(ext, Level.High),
  /** Gives an extension the level that it has when none is given. */
  default: (ext: Extension): Extension => new PrecExtension(ext, Level.Default),
  /** Puts an extension after those of the default level. */
  low: (ext: Extension): Extension => new PrecExtension(ext, Level.Low),
  /** Puts an extension after all the other levels. */
  lowest: (ext: Extension): Extension => new PrecExtension(ext, Level.Lowest),
};

let lastId = 0;

/** A number that no other facet, input or field has. */
export function newId(): number {
  return lastId++;
}
