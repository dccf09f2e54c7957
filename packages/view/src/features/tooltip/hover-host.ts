import { Facet } from "@quoin/state";
import type { Rect } from "../../browser/dom";
import type { EditorView } from "../../editor-view";
import type { ViewUpdate } from "../../extension/view-update";
import { createElement } from "../elements";
import type { Tooltip, TooltipView } from "./tooltip";
import { type Shown, TooltipList } from "./tooltip-list";
import { getTooltip, showTooltip } from "./tooltips";

/** The open tooltips of all hover sources. */
export const hoverSections = Facet.define<readonly Tooltip[], readonly Tooltip[]>({
  combine: (lists) => lists.flat(),
});

/** The one tooltip that holds the hover tooltips as its sections. */
class HoverHost implements TooltipView {
  readonly dom: HTMLElement;
  private readonly sections: TooltipList<Shown>;

  constructor(view: EditorView) {
    this.dom = createElement(view, "div", "cm-tooltip-hover");
    this.sections = new TooltipList(view, (section, previous) => {
      section.view.dom.classList.add("cm-tooltip-section");
      if (previous) previous.view.dom.after(section.view.dom);
      else this.dom.prepend(section.view.dom);
      return section;
    });
    this.sections.sync(view.state.facet(hoverSections));
  }

  mount(): void {
    this.sections.mount(this.sections.entries);
  }

  update(update: ViewUpdate): void {
    this.sections.mount(this.sections.sync(update.state.facet(hoverSections), update));
  }

  positioned(space: Rect): void {
    for (const { view } of this.sections.entries) view.positioned?.(space);
  }

  destroy(): void {
    this.sections.destroy();
  }

  get offset(): TooltipView["offset"] {
    return this.agreed("offset");
  }

  get getCoords(): TooltipView["getCoords"] {
    const owner = this.sections.entries.find(({ view }) => view.getCoords)?.view;
    return this.agreed("getCoords")?.bind(owner);
  }

  get overlap(): boolean | undefined {
    return this.agreed("overlap");
  }

  get resize(): boolean | undefined {
    return this.agreed("resize");
  }

  /** The value of an option, if all the sections that give one give the same. */
  private agreed<Name extends keyof TooltipView>(name: Name): TooltipView[Name] | undefined {
    const given = this.sections.entries.map(({ view }) => view[name]).filter((value) => value !== undefined);
    return given.every((value) => value === given[0]) ? given[0] : undefined;
  }
}

function createHost(view: EditorView): TooltipView {
  return new HoverHost(view);
}

export const hoverHost = showTooltip.compute([hoverSections], (state) => {
  const sections = state.facet(hoverSections);
  if (sections.length === 0) return null;
  return {
    pos: Math.min(...sections.map(({ pos }) => pos)),
    end: Math.max(...sections.map(({ pos, end }) => end ?? pos)),
    create: createHost,
    above: sections[0].above,
    strictSide: sections.every(({ strictSide }) => strictSide),
    arrow: sections.some(({ arrow }) => arrow),
    clip: sections.some(({ clip }) => clip !== false),
  };
});

/** The element around the hover tooltips, while there are some. */
export function hoverHostElement(view: EditorView): HTMLElement | null {
  const host = view.state.facet(showTooltip).find((tooltip) => tooltip?.create === createHost);
  return (host && getTooltip(view, host)?.dom) ?? null;
}
