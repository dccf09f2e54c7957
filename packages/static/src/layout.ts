// A live editor measures its lines, and sizes the gutters' elements to match. Here the browser has to do that:
// the gutters and the content are subgrids of one grid, with a row for each line.
import type { EditorSketch, SketchGutter, SketchRow } from "@quoin/view";
import type { StaticStyles } from "./class-names";
import { markupOf, openTag } from "./markup";

/** Firefox has no grid of more than 10,000 rows, so a long document is a stack of grids. */
const ROWS_PER_GRID = 4000;

const SUBGRID = "display: grid !important; grid-template: subgrid / 100%; grid-row: 1 / -1";

/** The first and last row are empty, and take up the content's padding. */
export const LAYOUT_CSS = `.cm-static.cm-editor > .cm-scroller.cm-staticStack {display: grid !important; grid-template-columns: minmax(max-content, 1fr); align-items: stretch !important}
.cm-static.cm-editor > .cm-staticStack.cm-staticWrapping {grid-template-columns: minmax(0, 1fr)}
.cm-static .cm-staticGrid {display: grid; grid-template: repeat(var(--rows, ${ROWS_PER_GRID + 1}), auto) 1fr / auto minmax(0, 1fr) auto}
.cm-static .cm-staticGrid > .cm-gutters {${SUBGRID}; grid-template-columns: none; grid-auto-flow: column; position: sticky; height: auto}
.cm-static .cm-staticGrid > .cm-gutters-after {grid-column: 3}
.cm-static .cm-staticGrid > .cm-gutters > .cm-gutter {${SUBGRID}; grid-template-columns: auto}
.cm-static .cm-staticGrid .cm-gutterElement {height: 0; min-height: 100%}
.cm-static .cm-staticGrid .cm-gutterElement:first-child {min-height: 0; visibility: hidden}
.cm-static .cm-staticGrid > .cm-content {${SUBGRID}; grid-column: 2}
.cm-static .cm-staticGrid > .cm-content::before, .cm-static .cm-staticGrid > .cm-content::after {content: ""}
.cm-static .cm-staticGrid > .cm-content::after {grid-row: -2}
.cm-static .cm-staticGrid + .cm-staticGrid > .cm-content {padding-top: 0 !important}
.cm-static .cm-staticGrid:not(:last-child) > .cm-content {padding-bottom: 0 !important}
.cm-static .cm-staticGrid .cm-staticWrapper {${SUBGRID}; grid-row: span var(--rows)}`;

interface Row extends Omit<SketchRow, "node"> {
  readonly html: string;
}

function rowsMarkup(rows: readonly Row[], depth: number, styles: StaticStyles): string {
  const parts: string[] = [];
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    const range = rows[start].wrappers[depth];
    if (!range) {
      parts.push(rows[start].html);
      continue;
    }
    while (rows[end]?.wrappers[depth] === range) end++;
    const { tagName, attributes } = range.wrapper;
    const placed = {
      ...attributes,
      class: `${attributes.class ?? ""} cm-staticWrapper`,
      style: `--rows: ${end - start};${attributes.style ?? ""}`,
    };
    parts.push(
      openTag(tagName, placed, styles),
      rowsMarkup(rows.slice(start, end), depth + 1, styles),
      `</${tagName}>`,
    );
  }
  return parts.join("");
}

function guttersMarkup(
  gutters: readonly SketchGutter[],
  side: string,
  rows: readonly Row[],
  styles: StaticStyles,
): string {
  const cell = (html: string): string => `<div class="cm-gutterElement">${html}</div>`;
  const columns = gutters
    .filter((gutter) => gutter.side === side)
    .map(({ class: className, spacer, label }) => {
      const cells = label
        ? rows.map(({ lineStart }) =>
            lineStart === null ? "<div></div>" : cell(markupOf(label(lineStart), styles)),
          )
        : [];
      return `${openTag("div", { class: `cm-gutter ${className}` }, styles)}${cell(markupOf(spacer, styles))}${cells.join("")}</div>`;
    });
  return columns.length > 0
    ? `<div class="cm-gutters cm-gutters-${side}" aria-hidden="true">${columns.join("")}</div>`
    : "";
}

export function scrollerMarkup(
  { gutters, contentAttributes, rows: sketched }: EditorSketch,
  styles: StaticStyles,
): string {
  const rows = Array.from(sketched, ({ node, lineStart, wrappers }) => ({
    html: markupOf(node, styles),
    lineStart,
    wrappers,
  }));
  const content = (shown: readonly Row[]): string =>
    `${openTag("div", contentAttributes, styles)}${rowsMarkup(shown, 0, styles)}</div>`;
  if (gutters.length === 0) return `<div class="cm-scroller" tabindex="0">${content(rows)}</div>`;

  const grids: string[] = [];
  for (let start = 0; start < rows.length; start += ROWS_PER_GRID) {
    const shown = rows.slice(start, start + ROWS_PER_GRID);
    const [before, after] = ["before", "after"].map((side) => guttersMarkup(gutters, side, shown, styles));
    grids.push(
      `<div class="cm-staticGrid" style="--rows: ${shown.length + 1}">${before}${content(shown)}${after}</div>`,
    );
  }
  const wrapping = /\bcm-lineWrapping\b/.test(contentAttributes.class) ? " cm-staticWrapping" : "";
  return `<div class="cm-scroller cm-staticStack${wrapping}" tabindex="0">${grids.join("")}</div>`;
}
