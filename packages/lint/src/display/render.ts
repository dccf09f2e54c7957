import type { EditorView } from "@quoin/view";
import type { Action, Diagnostic } from "../diagnostic";
import type { Located } from "../diagnostic-set";

/** Tells where a diagnostic is by now, if it is still there. */
export type Locate = (diagnostic: Diagnostic) => Located | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  view: EditorView,
  tag: Tag,
  className: string,
  ...children: (string | Node)[]
): HTMLElementTagNameMap[Tag] {
  const dom = view.dom.ownerDocument.createElement(tag);
  if (className) dom.className = className;
  dom.append(...children);
  return dom;
}

export function runAction(view: EditorView, diagnostic: Diagnostic, action: Action, locate: Locate): void {
  const found = locate(diagnostic);
  if (found) action.apply(view, found.from, found.to);
}

/** For each action, the first letter of its name that no earlier action took; empty if there is none. */
export function accessKeys(actions: readonly Action[] = []): string[] {
  const taken = new Set<string>();
  return actions.map(({ name }) => {
    const key = name.match(/[a-z]/gi)?.find((letter) => !taken.has(letter.toLowerCase())) ?? "";
    taken.add(key.toLowerCase());
    return key;
  });
}

/** `key` is undefined outside the panel. */
function actionButton(view: EditorView, { name, markClass }: Action, key: string | undefined): HTMLElement {
  // An option of a list box may hold nothing that takes the focus, so there the keys stand in for that.
  const button = element(view, key === undefined ? "button" : "span", "cm-diagnosticAction");
  if (markClass) button.className += ` ${markClass}`;
  if (key === undefined) button.setAttribute("type", "button");
  else button.setAttribute("role", "button");
  const at = key ? name.indexOf(key) : -1;
  if (at < 0) button.append(name);
  else button.append(name.slice(0, at), element(view, "u", "", key!), name.slice(at + 1));
  const { state } = view;
  button.setAttribute(
    "aria-label",
    key ? state.phrase('Action: $1 (access key "$2")', name, key) : state.phrase("Action: $", name),
  );
  return button;
}

/** The list item for a diagnostic. */
export function renderDiagnostic(
  view: EditorView,
  diagnostic: Diagnostic,
  locate: Locate,
  inPanel = false,
): HTMLLIElement {
  const { severity, source, actions = [] } = diagnostic;
  const text = element(
    view,
    "span",
    "cm-diagnosticText",
    diagnostic.renderMessage?.(view) ?? diagnostic.message,
  );
  const item = element(view, "li", `cm-diagnostic cm-diagnostic-${severity}`, text);
  const keys = inPanel ? accessKeys(actions) : [];
  actions.forEach((action, index) => {
    const button = item.appendChild(actionButton(view, action, keys[index]));
    // The focus stays where it is, as the button may be gone in a moment.
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", (event) => {
      event.preventDefault();
      runAction(view, diagnostic, action, locate);
    });
  });
  if (source) item.append(element(view, "div", "cm-diagnosticSource", source));
  return item;
}

/** A tooltip lists no more than this many. */
const MOST_IN_TOOLTIP = 50;

export function renderTooltip(
  view: EditorView,
  diagnostics: readonly Diagnostic[],
  locate: Locate,
): HTMLElement {
  const items = diagnostics.slice(0, MOST_IN_TOOLTIP).map((shown) => renderDiagnostic(view, shown, locate));
  const more = diagnostics.length - items.length;
  if (more > 0) items.push(element(view, "li", "cm-diagnostic", view.state.phrase("$ more", more)));
  return element(view, "ul", "cm-tooltip-lint", ...items);
}
