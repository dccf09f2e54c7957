import { type EditorState, type Extension, Prec } from "@quoin/state";
import { StyleModule, type StyleSpec } from "style-mod";
import { darkTheme, styleModule, themeClass } from "../extension/facets";

/** Styles by selector. `&` is the editor's outer element; a selector without it matches inside that. */
export type ThemeSpec = { [selector: string]: StyleSpec };

const BASE_CLASS = StyleModule.newName();
const LIGHT_CLASS = StyleModule.newName();
const DARK_CLASS = StyleModule.newName();

function scopedModule(spec: ThemeSpec, scopes: Record<string, string>): StyleModule {
  function scopeOf(marker: string): string {
    if (marker in scopes) return `.${scopes[marker]}`;
    throw new RangeError(
      `Unsupported selector: ${marker} means nothing here; use ${Object.keys(scopes).join(", ")}`,
    );
  }
  const finish = (selector: string): string =>
    selector.includes("&") ? selector.replace(/&\w*/g, scopeOf) : `${scopeOf("&")} ${selector}`;
  return new StyleModule(spec, { finish });
}

export function baseThemeModule(spec: ThemeSpec): StyleModule {
  return scopedModule(spec, { "&": BASE_CLASS, "&light": LIGHT_CLASS, "&dark": DARK_CLASS });
}

export function baseTheme(spec: ThemeSpec): Extension {
  return Prec.lowest(styleModule.of(baseThemeModule(spec)));
}

export function theme(spec: ThemeSpec, dark: boolean): Extension {
  const name = StyleModule.newName();
  return [
    themeClass.of(name),
    styleModule.of(scopedModule(spec, { "&": name })),
    dark ? darkTheme.of(true) : [],
  ];
}

export function themeClasses(state: EditorState): string {
  return `${BASE_CLASS} ${state.facet(darkTheme) ? DARK_CLASS : LIGHT_CLASS} ${state.facet(themeClass)}`;
}
