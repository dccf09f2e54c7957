import type { NodeType } from "@lezer/common";
import { type Highlighter, type Tag, tagHighlighter } from "@lezer/highlight";
import { StyleModule, type StyleSpec } from "style-mod";
import type { Language } from "../language";
import { languageDataProp } from "../language-data";

/** The look of one or more highlighting tags. */
export interface TagStyle {
  /** The tags that get this look. */
  tag: Tag | readonly Tag[];
  /** A CSS class of your own for them. */
  class?: string;
  /** Without `class`: CSS properties in the notation of `style-mod`, for which a class is made. */
  [styleProperty: string]: any;
}

interface HighlightOptions {
  /** Limits the style to one language, given as such or by its top node type. */
  scope?: Language | NodeType;
  /** A class, or CSS properties, for all text within the scope. */
  all?: string | StyleSpec;
  /** Limits the style to editors with a dark theme, or to those with a light one. */
  themeType?: "dark" | "light";
}

function scopeTest(scope: Language | NodeType): (type: NodeType) => boolean {
  return "data" in scope ? (type) => type.prop(languageDataProp) === scope.data : (type) => type === scope;
}

/** Gives highlighting tags their CSS. */
export class HighlightStyle implements Highlighter {
  /** The rules for the classes that were made; mount it to use this style outside an editor. */
  readonly module: StyleModule | null;
  /** The classes for a token with these tags. */
  readonly style: (tags: readonly Tag[]) => string | null;
  /** Whether the style applies below this top node type; absent if it applies everywhere. */
  readonly scope?: (type: NodeType) => boolean;
  /** @internal */
  readonly themeType: "dark" | "light" | undefined;

  private constructor(
    /** What the style was defined from. */
    readonly specs: readonly TagStyle[],
    { scope, all, themeType }: HighlightOptions,
  ) {
    const rules: Record<string, StyleSpec> = {};
    const classFor = (properties: StyleSpec): string => {
      const name = StyleModule.newName();
      rules["." + name] = properties;
      return name;
    };
    const everywhere = typeof all === "object" ? classFor(all) : all;
    const classes = specs.map(({ tag, class: own, ...properties }) => ({
      tag,
      class: own || classFor(properties),
    }));
    this.style = tagHighlighter(classes, { all: everywhere }).style;
    this.scope = scope && scopeTest(scope);
    this.module = Object.keys(rules).length > 0 ? new StyleModule(rules) : null;
    this.themeType = themeType;
  }

  /** Defines a style. Where a token has several of the tags, the CSS of a later entry wins. */
  static define(specs: readonly TagStyle[], options: HighlightOptions = {}): HighlightStyle {
    return new HighlightStyle(specs, options);
  }
}
