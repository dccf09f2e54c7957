import { StateEffect, StateField } from "@quoin/state";
import { EditorView } from "../../editor-view";
import { createElement } from "../elements";
import { getPanel, type Panel, type PanelConstructor, showPanel } from "./panels";

type DialogConfig = {
  /** Makes the content, which should have a `<form>`. Without it, one is made of `label`, `input` and `submitLabel`. */
  content?: (view: EditorView, close: () => void) => HTMLElement;
  /** The text of the dialog. */
  label?: string;
  /** The attributes of an input after the label. Without them there is none. */
  input?: { [attr: string]: string };
  /** The text of the submit button, `"OK"` by default. */
  submitLabel?: string;
  /** Classes for the panel. */
  class?: string;
  /** A selector for the element to focus on opening, or true for the first input or button. */
  focus?: string | boolean;
  /** Puts the dialog above the editor instead of below. */
  top?: boolean;
};

const openDialog = StateEffect.define<PanelConstructor>();
const closeDialog = StateEffect.define<PanelConstructor>();

const dialogTheme = EditorView.baseTheme({
  ".cm-dialog": { position: "relative", padding: "2px 19px 4px 6px" },
  ".cm-dialog label": { fontSize: "80%" },
  ".cm-dialog-close": {
    position: "absolute",
    top: "3px",
    right: "4px",
    padding: 0,
    border: "none",
    backgroundColor: "inherit",
    color: "inherit",
    font: "inherit",
    fontSize: "14px",
  },
});

const dialogs = StateField.define<readonly PanelConstructor[]>({
  create: () => [],
  update(open, { effects }) {
    for (const effect of effects) {
      if (effect.is(openDialog)) open = [effect.value, ...open];
      else if (effect.is(closeDialog)) open = open.filter((dialog) => dialog !== effect.value);
    }
    return open;
  },
  provide: (field) => [showPanel.computeN([field], (state) => state.field(field)), dialogTheme],
});

function simpleForm(view: EditorView, config: DialogConfig): HTMLElement {
  const form = createElement(view, "form");
  if (config.input) {
    const input = createElement(view, "input");
    for (const [name, value] of Object.entries(config.input)) {
      if (name === "style") input.style.cssText = value;
      else input.setAttribute(name, value);
    }
    if (/^(text|password|number|email|tel|url|search)$/.test(input.type)) input.classList.add("cm-textfield");
    input.name ||= "input";
    const label = createElement(view, "label");
    label.append(`${config.label ?? ""}: `, input);
    form.append(label);
  } else form.append(config.label ?? "");
  const submit = createElement(view, "button", "cm-button");
  submit.type = "submit";
  submit.textContent = config.submitLabel ?? "OK";
  form.append(" ", submit);
  return form;
}

function dialogPanel(
  view: EditorView,
  config: DialogConfig,
  settle: (form: HTMLFormElement | null) => void,
): Panel {
  const dom = createElement(view, "div", config.class ? `${config.class} cm-dialog` : "cm-dialog");
  function finish(form: HTMLFormElement | null): void {
    if (dom.contains(view.root.activeElement)) view.focus();
    settle(form);
  }
  const content = config.content ? config.content(view, () => finish(null)) : simpleForm(view, config);
  const close = createElement(view, "button", "cm-dialog-close");
  close.type = "button";
  close.textContent = "×";
  close.setAttribute("aria-label", view.state.phrase("close"));
  close.addEventListener("click", () => finish(null));
  dom.append(content, close);

  dom.addEventListener("submit", (event) => {
    event.preventDefault();
    finish(event.target as HTMLFormElement);
  });
  dom.addEventListener("keydown", (event) => {
    if (event.isComposing || event.defaultPrevented) return;
    const target = event.target as HTMLElement;
    // A form without a submit button may not submit on Enter by itself.
    const form = event.key === "Enter" && !target.matches("button, textarea, a") && target.closest("form");
    if (!form && event.key !== "Escape") return;
    event.preventDefault();
    finish(form || null);
  });

  return {
    dom,
    top: config.top,
    mount() {
      const { focus } = config;
      if (!focus) return;
      const find = (selector: string) => dom.querySelector<HTMLInputElement>(selector);
      const field = focus === true ? (find("input") ?? find("button")) : find(focus);
      field?.focus();
      field?.select?.();
    },
    destroy: () => settle(null),
  };
}

/**
 * Opens a panel with a message or a question. `result` gives the submitted form, or null if the dialog was
 * dismissed. A transaction made in answer should carry `close`; otherwise the dialog closes right after.
 */
export function showDialog(
  view: EditorView,
  config: DialogConfig,
): { close: StateEffect<unknown>; result: Promise<HTMLFormElement | null> } {
  let resolve: (form: HTMLFormElement | null) => void;
  const result = new Promise<HTMLFormElement | null>((given) => (resolve = given));
  const create: PanelConstructor = (view) =>
    dialogPanel(view, config, (form) => {
      resolve(form);
      // Registered now, so that it runs after the handlers of whoever opened the dialog.
      void result.then(() => {
        if (getPanel(view, create)) view.dispatch({ effects: close });
      });
    });
  const close = closeDialog.of(create);
  const install = view.state.field(dialogs, false) ? [] : [StateEffect.appendConfig.of(dialogs)];
  view.dispatch({ effects: [...install, openDialog.of(create)] });
  return { close, result };
}

/** The panel of the open dialog that has the class `className`, if there is one. */
export function getDialog(view: EditorView, className: string): Panel | null {
  const open = (view.state.field(dialogs, false) ?? []).map((create) => getPanel(view, create));
  return open.find((panel) => panel?.dom.classList.contains(className)) ?? null;
}
