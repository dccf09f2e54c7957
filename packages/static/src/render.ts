import { Tree } from "@lezer/common";
import { highlightTree } from "@lezer/highlight";
import { activeHighlighters, completeSyntaxTree, ensureSyntaxTree } from "@quoin/language";
import { EditorState, type EditorStateConfig, RangeSetBuilder } from "@quoin/state";
import { Decoration, type DecorationSet, sketchEditor } from "@quoin/view";
import { StaticStyles } from "./class-names";
import { LAYOUT_CSS, scrollerMarkup } from "./layout";
import { openTag } from "./markup";

/** What to render: what an `EditorView` would be given. */
export interface StaticConfig extends EditorStateConfig {
  /** A state, instead of `doc` and `extensions`. */
  state?: EditorState;
}

/** An editor, rendered. */
export interface StaticEditor {
  /** The markup of its outer element. */
  html: string;
  /** All the styles that it needs, fit for a `<style>` element. They do not depend on the document. */
  css: string;
}

/** The tree of the whole document, without the nested languages that have yet to load. */
export function wholeTree(state: EditorState): Tree {
  return ensureSyntaxTree(state, state.doc.length, Infinity) ?? Tree.empty;
}

function highlighting(state: EditorState, tree: Tree): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  const marks = new Map<string, Decoration>();
  highlightTree(tree, activeHighlighters(state), (from, to, classes) => {
    if (!marks.has(classes)) marks.set(classes, Decoration.mark({ class: classes }));
    builder.add(from, to, marks.get(classes)!);
  });
  return builder.finish();
}

function render(state: EditorState, tree: Tree): StaticEditor {
  const sketch = sketchEditor(state, highlighting(state, tree));
  const styles = new StaticStyles(sketch.styleModules, sketch.editorAttributes.class);
  const tabs = `cm-staticTabs${state.tabSize}`;
  const outer = openTag(
    "div",
    { ...sketch.editorAttributes, class: `${sketch.editorAttributes.class} cm-static ${tabs}` },
    styles,
  );
  // Nothing draws a selection here, so the browser's own must not be hidden.
  const themes = styles.css.replace(/^.*::selection.*transparent !important.*\n?/gm, "");
  return {
    html: `${outer}${scrollerMarkup(sketch, styles)}</div>`,
    css: `${themes}\n.${tabs} .cm-content {tab-size: ${state.tabSize}}\n${LAYOUT_CSS}`,
  };
}

/**
 * Renders what a read-only editor shows, with no DOM. View plugins do not run, and a widget appears only if it has
 * a `toHTML` method. A nested language that has not been loaded stays plain; see `renderStaticAsync`.
 */
export function renderStatic(config: StaticConfig = {}): StaticEditor {
  const state = config.state ?? EditorState.create(config);
  // Fields that read the tree get to see all of it.
  const tree = wholeTree(state);
  return render(state.update({}).state, tree);
}

/** `renderStatic`, after the nested languages that the document uses have loaded. */
export async function renderStaticAsync(config: StaticConfig = {}): Promise<StaticEditor> {
  const state = config.state ?? EditorState.create(config);
  await completeSyntaxTree(state);
  return renderStatic({ state });
}
