import { eastAsianWidth } from "get-east-asian-width";

const NARROW = /^[^\u0300-\uffff]*$/;
/** An emoji with its modifiers and joined parts is drawn as one wide character. */
const UNIT =
  /(\p{RI}{2}|\p{Emoji}(?:\ufe0f|\p{EMod})(?:\u200d\p{Emoji}\ufe0f?\p{EMod}?)*|\p{ExtPict}(?:\u200d\p{Emoji}\ufe0f?\p{EMod}?)+)|([\p{Mn}\p{Me}\p{Cf}])|[^]/gu;

/** The columns that `text` fills in a monospaced font: two for East Asian characters, none for accents. */
export function displayWidth(text: string): number {
  if (NARROW.test(text)) return text.length;
  let width = 0;
  for (const [unit, emoji, invisible] of text.matchAll(UNIT)) {
    if (!invisible) width += emoji ? 2 : eastAsianWidth(unit.codePointAt(0)!);
  }
  return width;
}
