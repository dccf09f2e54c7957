import type { Transaction } from "@quoin/state";
import type { StyleModule } from "style-mod";
import { type Attrs, NO_ATTRIBUTES, writeAttributes } from "../decoration/attributes";
import type { EditorView } from "../editor-view";
import {
  announce,
  collectAttributes,
  contentAttributes,
  cspNonce,
  editable,
  editorAttributes,
  styleModule,
} from "../extension/facets";
import { styleModulesOf } from "../theme/core-styles";
import { mountStyles } from "../theme/mount";

/** Long enough for a screen reader to have picked an announcement up. */
const ANNOUNCEMENT_MS = 2000;

const CONTENT_ATTRIBUTES: Attrs = {
  class: "cm-content",
  spellcheck: "false",
  autocorrect: "off",
  autocapitalize: "off",
  writingsuggestions: "false",
  translate: "no",
  role: "textbox",
  "aria-multiline": "true",
};

/** The elements round the content, with their attributes and styles. */
export class Frame {
  readonly outer: HTMLElement;
  readonly scroller: HTMLElement;
  readonly content: HTMLElement;
  private readonly announcer: HTMLElement;
  private announcementTimer: number | undefined;
  private outerAttrs = NO_ATTRIBUTES;
  private contentAttrs = NO_ATTRIBUTES;
  private mounted: { root: DocumentOrShadowRoot; modules: readonly StyleModule[] } | null = null;

  constructor(
    private readonly view: EditorView,
    document: Document,
  ) {
    const element = (className: string): HTMLElement =>
      Object.assign(document.createElement("div"), { className });
    this.outer = element("cm-editor");
    this.announcer = this.outer.appendChild(element("cm-announced"));
    this.announcer.setAttribute("aria-live", "polite");
    this.scroller = this.outer.appendChild(element("cm-scroller"));
    this.content = this.scroller.appendChild(element("cm-content"));
  }

  /** Follows the view's state. If that may change how text is laid out, has it measured anew. */
  sync(): void {
    const { view, outerAttrs, contentAttrs } = this;
    const mounted = this.mountStyles();
    this.writeAttributes();
    const differs = (a: Attrs, b: Attrs): boolean =>
      unfocused(a.class) !== unfocused(b.class) || a.style !== b.style || a.dir !== b.dir;
    if (!mounted && !differs(outerAttrs, this.outerAttrs) && !differs(contentAttrs, this.contentAttrs))
      return;
    const wraps = (attrs: Attrs): boolean => /\bcm-lineWrapping\b/.test(attrs.class);
    if (wraps(contentAttrs) !== wraps(this.contentAttrs)) view.geometry.wraps = wraps(this.contentAttrs);
    view.measures.restyled();
  }

  announce(transactions: readonly Transaction[]): void {
    const texts = transactions.flatMap(({ effects }) =>
      effects.filter((effect) => effect.is(announce)).map(({ value }) => value as string),
    );
    if (texts.length === 0) return;
    const { announcer } = this;
    announcer.replaceChildren(
      ...texts.map((textContent) =>
        Object.assign(announcer.ownerDocument.createElement("div"), { textContent }),
      ),
    );
    clearTimeout(this.announcementTimer);
    this.announcementTimer = setTimeout(() => announcer.replaceChildren(), ANNOUNCEMENT_MS);
  }

  destroy(): void {
    clearTimeout(this.announcementTimer);
  }

  private mountStyles(): boolean {
    const { root, state } = this.view;
    const modules = state.facet(styleModule);
    if (this.mounted?.root === root && this.mounted.modules === modules) return false;
    this.mounted = { root, modules };
    mountStyles(root as Document | ShadowRoot, styleModulesOf(state), state.facet(cspNonce));
    return true;
  }

  private writeAttributes(): void {
    const { view } = this;
    const { state } = view;
    const isEditable = state.facet(editable);
    const focused = view.inputState.focus.reported ? " cm-focused" : "";
    const outer = collectAttributes(
      view,
      { class: `cm-editor${focused} ${view.themeClasses}`.trim() },
      state.facet(editorAttributes),
    );
    const own: Attrs = {
      ...CONTENT_ATTRIBUTES,
      contenteditable: String(isEditable),
      style: `tab-size: ${state.tabSize}`,
    };
    if (isEditable) own.tabindex = "0";
    if (state.readOnly) own["aria-readonly"] = "true";
    const content = collectAttributes(view, own, state.facet(contentAttributes));
    if (!("aria-labelledby" in content)) content["aria-label"] ??= state.phrase("Editor");

    writeAttributes(this.outer, this.outerAttrs, outer);
    writeAttributes(this.content, this.contentAttrs, content);
    // Keys can scroll the editor only if something in it takes the focus.
    if (content.tabindex !== this.contentAttrs.tabindex || this.contentAttrs === NO_ATTRIBUTES)
      this.scroller.tabIndex = "tabindex" in content ? -1 : 0;
    this.outerAttrs = outer;
    this.contentAttrs = content;
  }
}

function unfocused(classes = ""): string {
  return classes.replace(" cm-focused", "");
}
