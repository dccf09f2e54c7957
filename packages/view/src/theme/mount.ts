import { StyleModule } from "style-mod";
import { isShadowRoot } from "../browser/dom";

/** The constructed sheet that stands in for `<style>` in a document whose security policy forbids that. */
interface Fallback {
  readonly sheet: CSSStyleSheet;
  modules: readonly StyleModule[];
}

const fallbacks = new WeakMap<Document, Fallback>();
const allowedNonces = new WeakMap<Document, string>();

function allowsStyleElements(document: Document, nonce: string): boolean {
  if (allowedNonces.get(document) === nonce || !document.head || !document.defaultView) return true;
  // Each refusal is reported as a violation, so there is no asking where the page states its policy.
  const policy =
    document.querySelector('meta[http-equiv="content-security-policy" i]')?.getAttribute("content") ?? "";
  if (!nonce && /style-src(?![^;]*'unsafe-inline')/.test(policy)) return false;
  const probe = document.createElement("style");
  if (nonce) probe.nonce = nonce;
  const allowed = document.head.appendChild(probe).sheet !== null;
  probe.remove();
  if (allowed) allowedNonces.set(document, nonce);
  return allowed;
}

/**
 * Makes `modules` apply in `root`, later ones winning. A `<style>` element at the start of the head is
 * preferred, as the page's own rules then win ties; constructed sheets always come after the page's.
 */
export function mountStyles(
  root: Document | ShadowRoot,
  modules: readonly StyleModule[],
  nonce: string,
): void {
  if (isShadowRoot(root) || (!fallbacks.has(root) && allowsStyleElements(root, nonce))) {
    StyleModule.mount(root, modules, nonce ? { nonce } : undefined);
    return;
  }
  const fallback = fallbacks.get(root) ?? { sheet: new root.defaultView!.CSSStyleSheet(), modules: [] };
  fallbacks.set(root, fallback);
  // Other editors' modules stay, behind the module that they followed, so that their order holds too.
  const merged = [...modules];
  fallback.modules.forEach((module, index) => {
    if (!merged.includes(module)) merged.splice(merged.indexOf(fallback.modules[index - 1]) + 1, 0, module);
  });
  if (merged.some((module, index) => module !== fallback.modules[index]))
    fallback.sheet.replaceSync(merged.map((module) => module.getRules()).join("\n"));
  fallback.modules = merged;
  if (!root.adoptedStyleSheets.includes(fallback.sheet))
    root.adoptedStyleSheets = [fallback.sheet, ...root.adoptedStyleSheets];
}
