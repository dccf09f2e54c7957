import { columnWidth } from "../characters";
import { Frame, Kind } from "./context";
import type { Line } from "./lines";
import { endList } from "./lists";
import { isAdornment } from "./markers";
import * as Term from "./rst.generated.terms";
import type { Scanner } from "./scanner";

/** A shorter adornment counts only if it is as long as its title. */
const SURE_LENGTH = 4;

/** The level of a title in `style` that comes inside a section of level `current`, and the styles after it. */
export function placeTitle(
  styles: string,
  style: string,
  current: number,
): { level: number; styles: string } {
  let index = 0;
  while (index < styles.length && !styles.startsWith(style, index)) index += 2;
  // A new style that comes too early is a mistake, which must not shift the levels of the titles after it.
  const isNew = index === styles.length && current >= index / 2;
  return { level: index / 2 + 1, styles: isNew ? styles + style : styles };
}

/** Opens a title, and its section unless it is inside a body element. */
function openTitle(scanner: Scanner, style: string): void {
  endList(scanner);
  if (scanner.frame.kind <= Kind.Section) {
    const { level, styles } = placeTitle(scanner.settings.titleStyles, style, scanner.frame.count);
    scanner.settings = { ...scanner.settings, titleStyles: styles };
    while (scanner.frame.count >= level) scanner.close();
    scanner.open(Term.sectionStart, new Frame(scanner.frame, Kind.Section, 0, 0, "", level));
  }
  scanner.mark(Term.titleStart);
}

function adornmentAt(scanner: Scanner, index: number): Line | null {
  const line = scanner.textWithin(index);
  if (!line || line.long || line.indent > scanner.frame.indent) return null;
  return isAdornment(scanner.text, line.first, line.end) ? line : null;
}

/** Reads a title whose text, `rest`, is on the current line, if an underline follows. */
export function underlinedTitle(scanner: Scanner, rest: string): boolean {
  const underline = adornmentAt(scanner, scanner.index + 1);
  if (!underline) return false;
  const length = underline.end - underline.first;
  if (length < SURE_LENGTH && length < columnWidth(rest)) return false;
  openTitle(scanner, scanner.text[underline.first] + "u");
  scanner.emitInline("inline", scanner.line.end);
  scanner.emit(Term.TitleAdornment, underline.end);
  scanner.moveTo(scanner.index + 2);
  return true;
}

/** Reads the transition or the overlined title that the adornment on the current line starts, if it does. */
export function overlineOrTransition(scanner: Scanner, overline: string): boolean {
  const { index, line } = scanner;
  const sure = overline.length >= SURE_LENGTH;
  const title = scanner.textWithin(index + 1);
  const underline = title && !adornmentAt(scanner, index + 1) ? adornmentAt(scanner, index + 2) : null;
  if (title && underline && scanner.text[underline.first] === overline[0]) {
    // Lines of unequal length are a mistake, but one that is made whenever such a title is edited.
    const fits =
      sure ||
      (scanner.frame.depth === 0 &&
        underline.end - underline.first === overline.length &&
        columnWidth(scanner.text.slice(title.start, title.end)) <= overline.length);
    if (fits) {
      openTitle(scanner, overline[0] + "o");
      scanner.emit(Term.TitleAdornment, line.end);
      scanner.emitInline("inline", title.end);
      scanner.emit(Term.TitleAdornment, underline.end);
      scanner.moveTo(index + 3);
      return true;
    }
  }
  if (!sure) return false;
  scanner.emit(Term.Transition, line.end);
  scanner.moveTo(index + 1);
  return true;
}
