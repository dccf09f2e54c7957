// What indent guides and hanging indents share: lines are decorated by the width of their leading whitespace.
import { type EditorState, type Extension, type Line, RangeSetBuilder } from "@quoin/state";
import type { Decoration, DecorationSet } from "../../decoration/decoration";
import type { EditorView } from "../../editor-view";
import { ViewPlugin } from "../../extension/view-plugin";
import type { ViewUpdate } from "../../extension/view-update";
import { createElement } from "../elements";

/** Indentation is read up to this many characters. */
const DEEPEST = 400;

/** The columns of whitespace that `line` starts with, or null if it has nothing else. */
export function indentationOf({ doc, tabSize }: EditorState, line: Line): number | null {
  const text = doc.sliceString(line.from, Math.min(line.to, line.from + DEEPEST));
  let columns = 0;
  for (const character of text) {
    if (character === " ") columns++;
    else if (character === "\t") columns += tabSize - (columns % tabSize);
    else return columns;
  }
  return line.length > DEEPEST ? columns : null;
}

/** A CSS length of `count` spaces. */
export function spaces(count: number): string {
  return `calc(${count} * var(--cm-space, 1ch))`;
}

/** Sets `--cm-space` for a proportional font, in which a space is not `1ch` wide. */
class SpaceWidth {
  private measuredAt = -1;
  private destroyed = false;

  constructor(private readonly view: EditorView) {
    this.update();
  }

  update(): void {
    const { view } = this;
    if (view.defaultCharacterWidth === this.measuredAt) return;
    this.measuredAt = view.defaultCharacterWidth;
    view.requestMeasure({ key: this, read: spaceInDigits, write: (ratio) => this.publish(ratio) });
  }

  destroy(): void {
    this.publish(1);
    this.destroyed = true;
  }

  private publish(ratio: number): void {
    const value = Math.abs(ratio - 1) > 0.001 ? `${ratio}ch` : null;
    if (!this.destroyed) this.view.scrollDOM.style.setProperty("--cm-space", value);
  }
}

function spaceInDigits(view: EditorView): number {
  const context = createElement(view, "canvas").getContext("2d");
  if (!context) return 1;
  const { fontSize, fontFamily } = getComputedStyle(view.contentDOM);
  context.font = `${fontSize} ${fontFamily}`;
  return context.measureText(" ").width / context.measureText("0").width;
}

const spaceWidth = ViewPlugin.fromClass(SpaceWidth);

/** Gives each line of the viewport the line decoration that `choose` picks for it. */
export function decorateLines(choose: (view: EditorView, line: Line) => Decoration | null): Extension {
  function build(view: EditorView): DecorationSet {
    const builder = new RangeSetBuilder<Decoration>();
    for (const { from } of view.viewportLineBlocks) {
      const decoration = choose(view, view.state.doc.lineAt(from));
      if (decoration) builder.add(from, from, decoration);
    }
    return builder.finish();
  }
  const plugin = ViewPlugin.define(
    (view) => ({
      decorations: build(view),
      update({ geometryChanged, viewportChanged, transactions }: ViewUpdate) {
        if (geometryChanged || viewportChanged || transactions.some((tr) => tr.reconfigured))
          this.decorations = build(view);
      },
    }),
    { decorations: (value) => value.decorations },
  );
  return [plugin, spaceWidth];
}
