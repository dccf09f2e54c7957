import { type Tag, tags } from "@lezer/highlight";
import { HighlightStyle, type TagStyle } from "./highlight-style";

function colour(color: string, ...coloured: Tag[]): TagStyle {
  return { tag: coloured.length === 1 ? coloured[0] : coloured, color };
}

function defaultSpecs(): TagStyle[] {
  const { definition, local, special, variableName, propertyName, string } = tags;
  return [
    colour("#404740", tags.meta),
    { tag: tags.link, textDecoration: "underline" },
    { tag: tags.heading, textDecoration: "underline", fontWeight: "bold" },
    { tag: tags.emphasis, fontStyle: "italic" },
    { tag: tags.strong, fontWeight: "bold" },
    { tag: tags.strikethrough, textDecoration: "line-through" },
    colour("#708", tags.keyword),
    colour("#219", tags.atom, tags.bool, tags.url, tags.contentSeparator, tags.labelName),
    colour("#164", tags.literal, tags.inserted),
    colour("#a11", string, tags.deleted),
    colour("#e40", tags.regexp, tags.escape, special(string)),
    colour("#00f", definition(variableName)),
    colour("#30a", local(variableName)),
    colour("#085", tags.typeName, tags.namespace),
    colour("#167", tags.className),
    colour("#256", special(variableName), tags.macroName),
    colour("#00c", definition(propertyName)),
    colour("#940", tags.comment),
    colour("#f00", tags.invalid),
  ];
}

/** A highlight style for light backgrounds, in CodeMirror's colours. */
export const defaultHighlightStyle = HighlightStyle.define(defaultSpecs());
