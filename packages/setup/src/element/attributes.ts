import { EditorState, type Extension } from "@quoin/state";
import { EditorView, placeholder } from "@quoin/view";
import { nameFromLabels } from "../form-field";
import { basicSetup, minimalSetup } from "../setups";
import { darkTheme, lightTheme } from "../theme/themes";
import type { QuoinEditorElement } from "./types";

const COPIED = ["aria-label", "aria-invalid", "spellcheck"];

/** The attributes that `extensionsFor` reads. */
export const FOLLOWED_ATTRIBUTES: string[] = [
  ...COPIED,
  ...["aria-labelledby", "aria-describedby", "theme", "setup", "wrap", "placeholder", "readonly", "required"],
];

/** Makes the editor as high as the element, whichever of them sets the height. */
const fillElement = EditorView.theme({
  "&": { flex: "auto", minHeight: "0" },
  ".cm-scroller": { flex: "auto", minHeight: "0", overflow: "auto" },
});

/** An id means nothing inside the shadow tree, so the text that it refers to is copied. */
function referredText(element: HTMLElement, attribute: string): string {
  const root = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids
    .map((id) => root.getElementById?.(id)?.textContent ?? "")
    .join(" ")
    .trim();
}

/** Makes an editor look and act as the element's attributes and labels say. */
export function extensionsFor(element: QuoinEditorElement, systemIsDark: boolean): Extension {
  const disabled = element.matches(":disabled");
  const content = {
    "aria-required": element.required && "true",
    "aria-disabled": disabled && "true",
    "aria-description": referredText(element, "aria-describedby"),
    ...Object.fromEntries(COPIED.map((name) => [name, element.getAttribute(name)])),
    "aria-label":
      referredText(element, "aria-labelledby") ||
      element.getAttribute("aria-label") ||
      nameFromLabels(element.labels, element),
  };
  const given = Object.entries(content).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return [
    element.setup === "minimal" ? minimalSetup : basicSetup,
    element.theme === "dark" || (element.theme === "auto" && systemIsDark) ? darkTheme : lightTheme,
    fillElement,
    EditorView.contentAttributes.of(Object.fromEntries(given)),
    element.wrap === "off" ? [] : EditorView.lineWrapping,
    element.placeholder ? placeholder(element.placeholder) : [],
    element.readOnly || disabled ? EditorState.readOnly.of(true) : [],
    disabled ? EditorView.editable.of(false) : [],
  ];
}
