// style-mod numbers its classes in the order in which a process makes them. Static markup has to be the same in
// every process, so each such class is renamed after the rules that mention it.
import type { StyleModule } from "style-mod";

const GENERATED = /\u037c[0-9a-z]+/g;

/** Two 32-bit multiplicative hashes, side by side. */
function digest(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ (low >>> 13), 0x5bd1e995) + text.charCodeAt(index);
  }
  return (low >>> 0).toString(36) + (high >>> 12).toString(36);
}

/** The rules of some style modules, and their classes, under names that depend on the rules alone. */
export class StaticStyles {
  readonly css: string;
  private readonly names = new Map<string, string>();
  private readonly renamed = new Map<string, string>();

  /**
   * The names of the `scopes`, an editor's own classes, depend on all the rules. Otherwise the base theme of the
   * next editor on the page, which comes later, would override this one's theme.
   */
  constructor(modules: readonly StyleModule[], scopes = "") {
    // A module that is given twice counts where it wins.
    const sheets = modules
      .filter((module, index) => modules.lastIndexOf(module) === index)
      .map((module) => module.getRules());
    const mentions = new Map<string, string>();
    let everything = "";
    for (const sheet of sheets) {
      const found = [...new Set(sheet.match(GENERATED))];
      const content = digest(sheet.replace(GENERATED, (name) => `\0${found.indexOf(name)}`));
      everything += content;
      found.forEach((name, index) => mentions.set(name, `${mentions.get(name) ?? ""}${content}.${index} `));
    }
    const scoping = new Set(scopes.match(GENERATED));
    for (const [name, mention] of mentions)
      this.names.set(name, `q${digest(scoping.has(name) ? mention + everything : mention)}`);
    this.css = sheets
      .join("\n")
      .replace(GENERATED, (name) => this.names.get(name)!)
      .replaceAll("</", "<\\/");
  }

  /** A `class` attribute's value. Generated classes that have no rules are left out. */
  classes(value: string): string {
    let renamed = this.renamed.get(value);
    if (renamed === undefined) {
      renamed = value
        .replace(GENERATED, (name) => this.names.get(name) ?? "")
        .replace(/\s+/g, " ")
        .trim();
      this.renamed.set(value, renamed);
    }
    return renamed;
  }
}
