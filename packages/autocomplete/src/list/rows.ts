import { type EditorView, logException } from "@quoin/view";
import { settings } from "../config";
import { type Candidate, matchedStretches, sectionOf } from "../ranking/ranking";

export function element(
  view: EditorView,
  tag: string,
  className: string,
  ...content: (Node | string)[]
): HTMLElement {
  const dom = view.dom.ownerDocument.createElement(tag);
  if (className) dom.className = className;
  dom.append(...content);
  return dom;
}

function icon(view: EditorView, type: string | undefined): Node {
  const classes = (type?.match(/\S+/g) ?? []).map((name) => ` cm-completionIcon-${name}`);
  const dom = element(view, "div", "cm-completionIcon" + classes.join(""));
  dom.setAttribute("aria-hidden", "true");
  return dom;
}

function label(view: EditorView, candidate: Candidate): Node {
  const text = candidate.completion.displayLabel || candidate.completion.label;
  const edges = [0, ...matchedStretches(candidate), text.length];
  const pieces = edges.slice(1).flatMap<Node | string>((end, index) => {
    const piece = text.slice(edges[index], end);
    if (!piece) return [];
    return index % 2 ? element(view, "span", "cm-completionMatchedText", piece) : piece;
  });
  return element(view, "span", "cm-completionLabel", ...pieces);
}

/** The element for one option. */
export function optionRow(view: EditorView, candidate: Candidate, id: string): HTMLElement {
  const { icons, addToOptions, optionClass } = view.state.facet(settings);
  const { completion } = candidate;
  const { type, detail } = completion;
  const parts = [
    ...addToOptions,
    { position: 20, render: () => (icons ? icon(view, type) : null) },
    { position: 50, render: () => label(view, candidate) },
    { position: 80, render: () => (detail ? element(view, "span", "cm-completionDetail", detail) : null) },
  ];
  const row = element(view, "li", optionClass(completion));
  row.id = id;
  row.setAttribute("role", "option");
  for (const part of parts.sort((a, b) => a.position - b.position)) {
    try {
      const node = part.render(completion, view.state, view);
      if (node) row.append(node);
    } catch (error) {
      logException(view.state, error, "Rendering a completion");
    }
  }
  return row;
}

/** The heading that goes above `candidate`, if it is the first of its section. */
export function headingRow(view: EditorView, candidate: Candidate, previous?: Candidate): HTMLElement | null {
  const section = sectionOf(candidate.completion);
  if (!section || section.name === (previous && sectionOf(previous.completion)?.name)) return null;
  return section.header ? section.header(section) : element(view, "completion-section", "", section.name);
}
