/** DOM attributes by name. */
export type Attrs = { [name: string]: string };

export const NO_ATTRIBUTES: Attrs = {};

/** `base` with `added` on top: classes and styles accumulate, other attributes are replaced. */
export function mergeAttributes(base: Attrs, added: Attrs): Attrs {
  const merged = { ...base, ...added };
  if (base.class && "class" in added)
    merged.class = added.class ? `${base.class} ${added.class}` : base.class;
  if (base.style && "style" in added)
    merged.style = added.style ? `${base.style};${added.style}` : base.style;
  return merged;
}

export function sameAttributes(a: Attrs, b: Attrs): boolean {
  if (a === b) return true;
  for (const name in a) if (a[name] !== b[name]) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}

/** Takes `element` from the attributes `old` to `wanted`. */
export function writeAttributes(element: HTMLElement, old: Attrs, wanted: Attrs): void {
  if (old === wanted) return;
  for (const name in old) if (!(name in wanted)) element.removeAttribute(name);
  for (const name in wanted) {
    if (old[name] === wanted[name]) continue;
    if (wanted[name] == null) element.removeAttribute(name);
    // A content security policy forbids the `style` attribute, but not the style object.
    else if (name === "style") element.style.cssText = wanted.style;
    else element.setAttribute(name, wanted[name]);
  }
}

export function readAttributes(element: Element): Attrs {
  return Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value]));
}
