import { type EditorState, Facet } from "@quoin/state";

/** One level of indentation: a run of one whitespace character. Two spaces by default. */
export const indentUnit = Facet.define<string, string>({
  combine([unit = "  "]) {
    if (!/^(\s)\1*$/.test(unit))
      throw new Error(
        `Invalid indent unit: ${JSON.stringify(unit)} is not a run of one whitespace character`,
      );
    return unit;
  },
});

/** The width of one level of indentation, in columns. */
export function getIndentUnit(state: EditorState): number {
  const unit = state.facet(indentUnit);
  return unit.length * (unit[0] === "\t" ? state.tabSize : 1);
}

/** Whitespace that is `cols` columns wide. If the unit is tabs, it is as many tabs as fit and then spaces. */
export function indentString(state: EditorState, cols: number): string {
  const character = state.facet(indentUnit)[0];
  const width = cols > 0 ? Math.ceil(cols) : 0;
  if (character !== "\t") return character.repeat(width);
  return "\t".repeat(Math.floor(width / state.tabSize)) + " ".repeat(width % state.tabSize);
}
