import { countColumn, type Extension, Facet } from "@quoin/state";
import { Decoration, type DecorationSet } from "../../decoration/decoration";
import { WidgetType } from "../../decoration/widget-type";
import { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { createElement } from "../elements";
import { MatchDecorator } from "./match-decorator";

type Render = (code: number, description: string | null, placeholder: string) => HTMLElement;

interface SpecialCharConfig {
  /** Draws a character, given words for it, which a screen reader should get, and a symbol that could stand for it. */
  render?: Render | null;
  /** The characters to replace, instead of the default ones. It must have the `g` flag. */
  specialChars?: RegExp;
  /** Further characters to replace. */
  addSpecialChars?: RegExp | null;
}

/** Controls other than tab and newline, and the invisible characters that can disguise what a text says. */
const INVISIBLE =
  // eslint-disable-next-line no-control-regex -- they are the subject
  /[\0-\x08\n-\x1f\x7f-\x9f\xad\u061c\u200b\u200e\u200f\u2028\u2029\u202d\u202e\u2066\u2067\u2069\ufeff\ufff9-\ufffc]/gu;

const NAMES: Record<string, string> = {
  "\0": "null",
  "\x07": "bell",
  "\b": "backspace",
  "\n": "newline",
  "\v": "vertical tab",
  "\r": "carriage return",
  "\x1b": "escape",
  "\u200b": "zero width space",
  "\u200c": "zero width non-joiner",
  "\u200d": "zero width joiner",
  "\u200e": "left-to-right mark",
  "\u200f": "right-to-left mark",
  "\u2028": "line separator",
  "\u2029": "paragraph separator",
  "\u202d": "left-to-right override",
  "\u202e": "right-to-left override",
  "\u2066": "left-to-right isolate",
  "\u2067": "right-to-left isolate",
  "\u2069": "pop directional isolate",
  "\ufeff": "zero width no-break space",
  "\ufffc": "object replacement",
};

/** The start of Unicode's Control Pictures block, which has a symbol for each code below 32. */
const CONTROL_PICTURES = 0x2400;

class CharWidget extends WidgetType {
  constructor(
    private readonly code: number,
    private readonly render: Render | null | undefined,
  ) {
    super();
  }

  eq(other: CharWidget): boolean {
    return this.code === other.code && this.render === other.render;
  }

  toDOM(view: EditorView): HTMLElement {
    const { code } = this;
    const symbol = code >= 32 ? "•" : code === 10 ? "␤" : String.fromCharCode(CONTROL_PICTURES + code);
    const name = NAMES[String.fromCodePoint(code)] ?? `0x${code.toString(16)}`;
    const description = `${view.state.phrase("Control character")} ${name}`;
    const custom = this.render?.(code, description, symbol);
    if (custom) return custom;
    const dom = createElement(view, "span", "cm-specialChar");
    dom.textContent = symbol;
    dom.title = description;
    // A label counts only on an element that has a role.
    dom.setAttribute("role", "img");
    dom.setAttribute("aria-label", description);
    return dom;
  }

  ignoreEvent(): boolean {
    return false;
  }
}

class TabWidget extends WidgetType {
  constructor(private readonly width: number) {
    super();
  }

  eq(other: TabWidget): boolean {
    return this.width === other.width;
  }

  toDOM(view: EditorView): HTMLElement {
    const dom = createElement(view, "span", "cm-tab");
    dom.textContent = "\t";
    dom.style.width = `${this.width}px`;
    return dom;
  }

  ignoreEvent(): boolean {
    return false;
  }
}

function tabDecoration({ input, index }: RegExpExecArray, view: EditorView): Decoration {
  const { tabSize } = view.state;
  // The tab before this one ended on a stop, so counting can start there.
  const start = index > 0 ? input.lastIndexOf("\t", index - 1) + 1 : 0;
  const columns = tabSize - (countColumn(input.slice(start, index), tabSize) % tabSize);
  return Decoration.replace({ widget: new TabWidget((columns * view.defaultCharacterWidth) / view.scaleX) });
}

function decoratorFor(configs: readonly SpecialCharConfig[]): {
  decorator: MatchDecorator;
  drawsTabs: boolean;
} {
  const render = configs.find((config) => config.render)?.render;
  const base = configs.find((config) => config.specialChars)?.specialChars ?? INVISIBLE;
  const added = configs.flatMap((config) => config.addSpecialChars ?? []);
  const regexp =
    added.length > 0 ? new RegExp([base, ...added].map(({ source }) => source).join("|"), "gu") : base;
  const drawsTabs = "\t".search(regexp) === 0;
  const decorator = new MatchDecorator({
    regexp,
    decoration: (match, view) =>
      match[0] === "\t"
        ? tabDecoration(match, view)
        : Decoration.replace({ widget: new CharWidget(match[0].codePointAt(0)!, render) }),
  });
  return { decorator, drawsTabs };
}

const specialChars = Facet.define<SpecialCharConfig, ReturnType<typeof decoratorFor>>({
  combine: decoratorFor,
});

class SpecialChars {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = view.state.facet(specialChars).decorator.createDeco(view);
  }

  update(update: ViewUpdate): void {
    const { state, startState } = update;
    const { decorator, drawsTabs } = state.facet(specialChars);
    const tabsStale = drawsTabs && (update.geometryChanged || state.tabSize !== startState.tabSize);
    this.decorations =
      tabsStale || decorator !== startState.facet(specialChars).decorator
        ? decorator.createDeco(update.view)
        : decorator.updateDeco(update, this.decorations);
  }
}

const specialCharPlugin = ViewPlugin.fromClass(SpecialChars, { decorations: (value) => value.decorations });

const specialCharTheme = EditorView.baseTheme({
  "&light .cm-specialChar": { color: "#d00" },
  "&dark .cm-specialChar": { color: "#f78" },
  ".cm-tab": { display: "inline-block", overflow: "hidden", verticalAlign: "bottom" },
});

/** Shows a symbol (`cm-specialChar`) for each character that would be invisible or misleading. */
export function highlightSpecialChars(config: SpecialCharConfig = {}): Extension {
  return [specialChars.of(config), specialCharPlugin, specialCharTheme];
}
