import type { Extension } from "@quoin/state";
import { Decoration, type DecorationSet } from "../../decoration/decoration";
import { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { MatchDecorator } from "./match-decorator";

class Matches {
  set: DecorationSet;

  constructor(
    view: EditorView,
    private readonly finder: MatchDecorator,
  ) {
    this.set = finder.createDeco(view);
  }

  update(change: ViewUpdate): void {
    this.set = this.finder.updateDeco(change, this.set);
  }
}

function matchPlugin(finder: MatchDecorator): Extension {
  return ViewPlugin.define((view) => new Matches(view, finder), { decorations: ({ set }) => set });
}

const space = Decoration.mark({ class: "cm-highlightSpace" });
const tab = Decoration.mark({ class: "cm-highlightTab" });

const whitespacePlugin = matchPlugin(
  new MatchDecorator({
    regexp: /[ \t]/g,
    decoration: ([found]) => (found === " " ? space : tab),
    boundary: /\S/,
  }),
);

// Gradients, because a security policy may forbid `data:` images.
const whitespaceTheme = EditorView.baseTheme({
  ".cm-highlightSpace": {
    backgroundImage: "radial-gradient(circle closest-side, #aaa 85%, transparent)",
    backgroundPosition: "50% 55%",
    backgroundSize: ".22em .22em",
    backgroundRepeat: "no-repeat",
  },
  ".cm-highlightTab": {
    backgroundImage:
      "conic-gradient(from 240deg at 100% 50%, #999 60deg, transparent 0), linear-gradient(#999, #999)",
    backgroundPosition: "right 1px top 50%, 50% 50%",
    backgroundSize: ".35em .5em, calc(100% - 4px) 1px",
    backgroundRepeat: "no-repeat",
  },
  "@media (forced-colors: active)": { ".cm-highlightSpace, .cm-highlightTab": { forcedColorAdjust: "none" } },
});

/** Shows each space as a dot (`cm-highlightSpace`) and each tab as an arrow (`cm-highlightTab`). */
export function highlightWhitespace(): Extension {
  return [whitespacePlugin, whitespaceTheme];
}

const trailing = Decoration.mark({ class: "cm-trailingSpace" });

// The look-behind keeps a long run of spaces inside a line from being tried once for each space.
const trailingPlugin = matchPlugin(
  new MatchDecorator({
    regexp: /(?<!\s)\s+$/g,
    // In a long line, `$` also matches where the searched slice ends.
    decoration: ([found], { state }, pos) =>
      state.doc.lineAt(pos).to === pos + found.length ? trailing : null,
  }),
);

const trailingTheme = EditorView.baseTheme({
  ".cm-trailingSpace": { backgroundColor: "#ff332255" },
  "@media (forced-colors: active)": { ".cm-trailingSpace": { outline: "1px dotted", outlineOffset: "-1px" } },
});

/** Gives whitespace at the end of a line the class `cm-trailingSpace`. */
export function highlightTrailingWhitespace(): Extension {
  return [trailingPlugin, trailingTheme];
}
