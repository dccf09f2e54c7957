import type { LanguageSupport } from "./language";

/** An alias of one or two letters would turn up inside most words, so it needs a separator on each side. */
function mentions(text: string, alias: string): boolean {
  const at = text.indexOf(alias);
  return at >= 0 && (alias.length > 2 || /^\W\W$/.test(text.charAt(at - 1) + text.charAt(at + alias.length)));
}

/** Tells how to recognise a language and how to load it, without loading it. */
export class LanguageDescription {
  private loading: Promise<LanguageSupport> | null = null;

  private constructor(
    /** The language's name. */
    readonly name: string,
    /** All its names in lower case, `name` among them. */
    readonly alias: readonly string[],
    /** The extensions of its files, without the dot. */
    readonly extensions: readonly string[],
    /** A pattern for the names of its files. */
    readonly filename: RegExp | undefined,
    private readonly loader: () => Promise<LanguageSupport>,
    /** The language, once it is loaded. */
    public support: LanguageSupport | undefined,
  ) {}

  /** Loads the language, once. After a failure the next call tries again. */
  load(): Promise<LanguageSupport> {
    return (this.loading ??= this.loader().then(
      (support) => (this.support = support),
      (error) => {
        this.loading = null;
        throw error;
      },
    ));
  }

  /** Describes a language. Either `load` or `support` is required. */
  static of(spec: {
    /** The language's name. */
    name: string;
    /** Other names for it. */
    alias?: readonly string[];
    /** The extensions of its files, without the dot. */
    extensions?: readonly string[];
    /** A pattern for the names of its files. */
    filename?: RegExp;
    /** Fetches the language. */
    load?: () => Promise<LanguageSupport>;
    /** The language, if it is at hand. */
    support?: LanguageSupport;
  }): LanguageDescription {
    const { name, alias = [], extensions = [], filename, load, support } = spec;
    if (!load && !support)
      throw new RangeError(`The description of ${name} needs either 'load' or 'support'`);
    const names = [...alias, name].map((each) => each.toLowerCase());
    return new LanguageDescription(
      name,
      names,
      extensions,
      filename,
      load ?? (async () => support!),
      support,
    );
  }

  /** The first description whose pattern matches `filename`, or else the first that has its extension. */
  static matchFilename(descs: readonly LanguageDescription[], filename: string): LanguageDescription | null {
    const byPattern = descs.find((each) => each.filename && filename.search(each.filename) >= 0);
    const dot = filename.lastIndexOf(".");
    if (byPattern || dot < 0) return byPattern ?? null;
    return descs.find(({ extensions }) => extensions.includes(filename.slice(dot + 1))) ?? null;
  }

  /**
   * The first description with this name or alias, in any case. With `fuzzy`, the default, one whose alias
   * occurs within `name` will do when none matches exactly.
   */
  static matchLanguageName(
    descs: readonly LanguageDescription[],
    name: string,
    fuzzy = true,
  ): LanguageDescription | null {
    const wanted = name.toLowerCase();
    const exact = descs.find(({ alias }) => alias.includes(wanted));
    if (exact || !fuzzy) return exact ?? null;
    return descs.find(({ alias }) => alias.some((each) => mentions(wanted, each))) ?? null;
  }
}
