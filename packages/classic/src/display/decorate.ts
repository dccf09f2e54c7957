// The looks of the drawn lines: tokens, overlays, marks and line classes.
import type { Range, RangeSet } from "@quoin/state";
import {
  BlockWrapper,
  Decoration,
  type DecorationSet,
  type EditorView,
  logException,
  WidgetType,
} from "@quoin/view";
import type { Editor } from "../editor";
import { continuationOf } from "../model/folds";
import type { MarkedSpan } from "../model/spans";
import { spansOn } from "../model/spans";
import { classList } from "../model/text-tools";
import type { Style, StyledLine } from "../modes/tokens";

class SpecialChar extends WidgetType {
  constructor(
    private readonly char: string,
    private readonly draw: (char: string) => HTMLElement,
  ) {
    super();
  }

  eq(other: SpecialChar): boolean {
    return other.char === this.char && other.draw === this.draw;
  }

  toDOM(): HTMLElement {
    const dom = this.draw(this.char);
    dom.setAttribute("cm-text", this.char);
    return dom;
  }

  ignoreEvent(): boolean {
    return false;
  }
}

/** Style sheets expect one element round all that a line holds. */
const LINE_TEXT = Decoration.mark({ attributes: { role: "presentation" }, inclusive: true });
/** Where part of a line is left out its columns are unknown, and the browser finds the tab stops. */
const LOOSE_TAB = Decoration.mark({ class: "cm-tab", attributes: { style: "display: inline" } });
const UNSTYLED: StyledLine = { runs: [], textClasses: [], backgroundClasses: [] };
const MAX_CACHED_MARKS = 2000;
const marks = new Map<string, Decoration>();

function markFor(classes: string, attributes?: Record<string, string>): Decoration {
  const key = attributes ? classes + JSON.stringify(attributes) : classes;
  if (marks.size > MAX_CACHED_MARKS) marks.clear();
  if (!marks.has(key)) marks.set(key, Decoration.mark({ class: classes || undefined, attributes }));
  return marks.get(key)!;
}

const tokenClasses = new Map<string, string>();

function classesOf(style: string): string {
  if (!tokenClasses.has(style))
    tokenClasses.set(
      style,
      classList(String(style))
        .map((name) => `cm-${name}`)
        .join(" "),
    );
  return tokenClasses.get(style)!;
}

/** One element bears the token's classes and those of all marks, as style sheets combine them in one selector. */
function decorationFor(
  style: Style,
  spans: readonly MarkedSpan[],
  from: number,
  to: number,
): Decoration | null {
  if (spans.length === 0) return style ? markFor(classesOf(style)) : null;
  if (spans.some(({ marker }) => marker.collapsed)) return null;
  const classes = [style && classesOf(style), ...spans.map(({ marker }) => marker.className)] as (
    string | false | null | undefined
  )[];
  const attributes: Record<string, string> = {};
  for (const { marker, ...ends } of spans) {
    classes.push(ends.from === from && marker.startStyle, ends.to === to && marker.endStyle);
    if (marker.css) attributes.style = attributes.style ? `${attributes.style};${marker.css}` : marker.css;
    if (marker.title) attributes.title = marker.title;
    for (const [name, value] of Object.entries(marker.attributes ?? {}))
      if (name !== "class" && name !== "style") attributes[name] = value;
  }
  const names = classes.filter(Boolean).join(" ");
  if (Object.keys(attributes).length > 0) return markFor(names, attributes);
  return names ? markFor(names) : null;
}

interface Looks {
  readonly wholeLines: DecorationSet;
  readonly text: DecorationSet;
  /** Tabs and special characters, which go inside the tokens. */
  readonly chars: DecorationSet;
  readonly wrappers: RangeSet<BlockWrapper>;
  /** The classes for the background of a visual line, by its start. */
  readonly backgrounds: ReadonlyMap<number, string>;
  /** The first and the last line of the viewport and whatever else is drawn. */
  readonly lines: { from: number; to: number };
}

class Collector {
  readonly wholeLines: Range<Decoration>[] = [];
  readonly text: Range<Decoration>[] = [];
  readonly chars: Range<Decoration>[] = [];
  readonly wrappers: Range<BlockWrapper>[] = [];
  readonly backgrounds = new Map<number, string>();
  private failed = false;
  /** How many columns of the visual line have been passed; NaN if that is unknown. */
  private column = 0;

  constructor(
    private readonly cm: Editor,
    private readonly view: EditorView,
  ) {}

  /** Adds the visual line that starts with line `first`, and returns the number of its last line. */
  addVisualLine(first: number): number {
    const { doc } = this.cm;
    const handle = doc.handles.peek(first);
    const [text, background] = [classList(handle?.textClass), classList(handle?.bgClass)];
    this.column = 0;
    let line = NaN;
    for (let next = first; next !== line; next = continuationOf(doc, line)) {
      const styled = this.stylesOf((line = next));
      text.push(...styled.textClasses);
      background.push(...styled.backgroundClasses);
      this.addLine(line, styled);
    }
    const { from } = doc.content.line(first - doc.first + 1);
    const { to } = doc.content.line(line - doc.first + 1);
    if (from < to) this.wholeLines.push(LINE_TEXT.range(from, to));
    if (text.length > 0) this.text.push(Decoration.line({ class: text.join(" ") }).range(from));
    if (background.length > 0) this.backgrounds.set(from, background.join(" "));
    if (handle?.wrapClass) {
      const wrapper = BlockWrapper.create({ tagName: "div", attributes: { class: handle.wrapClass } });
      this.wrappers.push(wrapper.range(from, to));
    }
    return line;
  }

  /** A mode that throws must not keep the text from being drawn. */
  private stylesOf(line: number): StyledLine {
    try {
      return this.failed ? UNSTYLED : this.cm.doc.highlighter.drawn(line);
    } catch (error) {
      this.failed = true;
      logException(this.view.state, error, "A mode");
      return UNSTYLED;
    }
  }

  private addLine(line: number, { runs }: StyledLine): void {
    const { doc } = this.cm;
    const { from: start, to: end, length } = doc.content.line(line - doc.first + 1);
    const spans = spansOn(doc, line).filter(({ from, to }) => from === null || from !== to);
    const edges = spans.flatMap(({ from, to }) => [from ?? 0, to ?? length]).sort((a, b) => a - b);
    const waiting = spans.toSorted((a, b) => (b.from ?? 0) - (a.from ?? 0));
    let active: MarkedSpan[] = [];
    for (let ch = 0, run = 0, edge = 0; ch < length;) {
      while (runs[run]?.end <= ch) run++;
      if (edges[edge] <= ch) {
        while (edges[edge] <= ch) edge++;
        while (waiting.length > 0 && (waiting.at(-1)!.from ?? 0) <= ch) active.push(waiting.pop()!);
        active = active.filter(({ to }) => (to ?? length) > ch).sort((a, b) => a.marker.id - b.marker.id);
      }
      const next = Math.min(runs[run]?.end ?? length, edges[edge] ?? length, length);
      const decoration = decorationFor(runs[run]?.style, active, ch, next);
      if (decoration) this.text.push(decoration.range(start + ch, start + next));
      ch = next;
    }
    const gaps = this.view.layout.gaps.filter(({ from }) => from >= start && from <= end);
    if (gaps.length > 0) this.column = NaN;
    const folds = spans
      .filter(({ marker }) => marker.collapsed)
      .map(({ from, to }) => ({ from: start + (from ?? 0), to: start + (to ?? length) }));
    let pos = start;
    for (const { from, to } of [...gaps, ...folds].sort((a, b) => a.from - b.from)) {
      if (pos < from) this.addChars(pos, from);
      pos = Math.max(pos, to);
    }
    if (pos < end) this.addChars(pos, end);
  }

  /** A tab is as wide as the spaces up to its next column, whatever the widths of the characters before it. */
  private addChars(from: number, to: number): void {
    const { doc, state, options } = this.cm;
    const { tabSize } = this.view.state;
    for (const { 0: found, index } of doc.content.sliceString(from, to).matchAll(state.specialChars)) {
      if (found === "") continue;
      let decoration = LOOSE_TAB;
      if (found !== "\t")
        decoration = Decoration.replace({ widget: new SpecialChar(found, options.specialCharPlaceholder) });
      else if (!Number.isNaN(this.column)) {
        const spaces = tabSize - ((this.column + index) % tabSize);
        this.column += spaces - 1;
        decoration = markFor("cm-tab", { style: `tab-size: ${spaces}` });
      }
      this.chars.push(decoration.range(from + index, from + index + found.length));
    }
    this.column += to - from;
  }
}

/** Works out the looks of what the view draws, again whenever that or the editor has changed. */
export class Decorator {
  private key = "";
  looks: Looks = {
    wholeLines: Decoration.none,
    text: Decoration.none,
    chars: Decoration.none,
    wrappers: BlockWrapper.set([]),
    backgrounds: new Map(),
    lines: { from: 0, to: Infinity },
  };

  constructor(private readonly cm: Editor) {}

  looksFor(view: EditorView): Looks {
    const { doc, display } = this.cm;
    const { drawn, gaps } = view.layout;
    const key = [display.version, ...[...drawn, ...gaps].flatMap(({ from, to }) => [from, to])].join();
    if (key === this.key || !doc.mode || view.state.doc !== doc.content) return this.looks;
    this.key = key;
    const found = new Collector(this.cm, view);
    for (const { from, to } of drawn)
      for (let line = doc.posAt(from).line, last = doc.posAt(to).line; line <= last; line++)
        line = found.addVisualLine(line);
    return (this.looks = {
      wholeLines: Decoration.set(found.wholeLines, true),
      text: Decoration.set(found.text, true),
      chars: Decoration.set(found.chars, true),
      wrappers: BlockWrapper.set(found.wrappers),
      backgrounds: found.backgrounds,
      lines: { from: doc.posAt(drawn[0].from).line, to: doc.posAt(drawn.at(-1)!.to).line },
    });
  }
}

/** The default of the `specialCharPlaceholder` option. */
export function specialCharPlaceholder(char: string): HTMLElement {
  const dom = document.createElement("span");
  dom.className = "cm-invalidchar";
  dom.textContent = { "\r": "␍", "\n": "␤" }[char] ?? "•";
  dom.title = `\\u${char.charCodeAt(0).toString(16)}`;
  dom.setAttribute("aria-label", dom.title);
  return dom;
}
