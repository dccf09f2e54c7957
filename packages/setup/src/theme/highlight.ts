import { type Tag, tags } from "@lezer/highlight";
import { HighlightStyle, type TagStyle } from "@quoin/language";
import type { Palette } from "./palettes";

/** Titles differ in colour and not in size, because tables and title underlines need characters of one width. */
function proseStyles({ ink }: Palette): TagStyle[] {
  const title = (tag: Tag, color: string): TagStyle => ({ tag, color, fontWeight: "bold" });
  return [
    { tag: tags.quote, color: ink.muted },
    { tag: tags.heading, fontWeight: "bold" },
    title(tags.heading1, ink.blue),
    title(tags.heading2, ink.violet),
    title(tags.heading3, ink.teal),
    title(tags.heading4, ink.orange),
    title(tags.heading5, ink.pink),
    title(tags.heading6, ink.muted),
    title(tags.contentSeparator, ink.muted),
    { tag: tags.strong, fontWeight: "bold" },
    { tag: tags.emphasis, fontStyle: "italic" },
    { tag: tags.strikethrough, textDecoration: "line-through" },
    { tag: tags.link, color: ink.blue },
    { tag: tags.url, color: ink.teal, textDecoration: "underline", textUnderlineOffset: ".2em" },
    { tag: tags.monospace, color: ink.pink },
  ];
}

function codeStyles({ ink }: Palette): TagStyle[] {
  const { variableName, propertyName, definition, special, standard } = tags;
  const byColour: [string, Tag[]][] = [
    [ink.violet, [tags.keyword, tags.annotation]],
    [ink.green, [tags.string, tags.attributeValue, tags.inserted]],
    [
      ink.orange,
      [tags.literal, tags.atom, tags.null, tags.unit, tags.labelName, tags.attributeName, tags.changed],
    ],
    [ink.teal, [tags.typeName, tags.className, tags.namespace, standard(variableName)]],
    [
      ink.blue,
      [
        tags.function(variableName),
        tags.function(propertyName),
        definition(variableName),
        definition(propertyName),
        tags.tagName,
      ],
    ],
    [
      ink.pink,
      [
        tags.regexp,
        tags.escape,
        tags.character,
        special(tags.string),
        special(variableName),
        tags.macroName,
        tags.self,
      ],
    ],
    [ink.red, [tags.deleted, tags.invalid]],
    [ink.muted, [tags.meta, tags.operator, tags.angleBracket]],
  ];
  return [
    ...byColour.map(([color, tag]) => ({ tag, color })),
    { tag: tags.comment, color: ink.muted, fontStyle: "italic" },
  ];
}

/** Later rules win, so code and marks keep their colours inside a title or a quotation. */
export function highlightStyleOf(palette: Palette): HighlightStyle {
  return HighlightStyle.define([...proseStyles(palette), ...codeStyles(palette)]);
}
