import type { BlockInfo } from "@quoin/view";
import type { Editor } from "../editor";
import { arrange, element, place } from "./dom";
import { textPart } from "./geometry";

const LINE_NUMBERS = "CodeMirror-linenumbers";
const NUMBER_CLASSES = "CodeMirror-linenumber CodeMirror-gutter-elt";
const BORROWED = ["color", "background-color", "font-weight", "font-style"];

/** An entry of the `gutters` option. */
export type GutterSpec = string | { className: string; style?: string | null };

interface Column {
  readonly name: string;
  readonly dom: HTMLElement;
  left: number;
  width: number;
}

/** The elements beside one line, and what they were made from. */
interface Row {
  readonly shows: readonly unknown[];
  readonly wrapper: HTMLElement;
  readonly background: HTMLElement | null;
  where?: string;
}

/** The gutters are bare columns. Numbers and markers lie over them, in a row for each drawn line. */
export class Gutters {
  readonly backdrop = element("CodeMirror-gutters");
  readonly rowLayer = element("CodeMirror-gutter-rows");
  width = 0;
  private columns: Column[] = [];
  private rows = new Map<number, Row>();
  private numberWidth = 0;
  /** The length of the label that the widths were measured for; -1 if they have to be measured. */
  private fittedTo = -1;

  constructor(private readonly cm: Editor) {
    this.rowLayer.setAttribute("aria-hidden", "true");
  }

  /** Follows the options. */
  configure(): void {
    const { gutters, lineNumbers, fixedGutter } = this.cm.options;
    const specs = (gutters ?? []).map((spec) =>
      typeof spec === "string" ? { className: spec, style: null } : spec,
    );
    if (!specs.some(({ className }) => className === LINE_NUMBERS)) specs.push({ className: LINE_NUMBERS });
    this.columns = specs
      .filter(({ className }) => lineNumbers || className !== LINE_NUMBERS)
      .map(({ className, style }) => {
        const dom = element(`CodeMirror-gutter ${className}`);
        if (style) dom.style.cssText = style;
        return { name: className, dom, left: 0, width: 0 };
      });
    this.backdrop.replaceChildren(...this.columns.map(({ dom }) => dom));
    this.backdrop.style.display = this.columns.length > 0 ? "" : "none";
    this.backdrop.parentElement!.classList.toggle("CodeMirror-loose-gutters", !fixedGutter);
    this.invalidate();
  }

  invalidate(): void {
    this.fittedTo = -1;
  }

  /** Makes room for the longest number, and reads where the columns are. Returns whether it had to. */
  fit(): boolean {
    const { display, doc } = this.cm;
    const numbers = this.columns.find(({ name }) => name === LINE_NUMBERS);
    const label = numbers ? this.labelOf(doc.lastLine()) : "";
    if (
      (label.length === this.fittedTo && this.backdrop.offsetWidth === this.width) ||
      !display.wrapper.offsetWidth
    )
      return false;
    this.fittedTo = label.length;
    if (numbers) {
      const text = element("", label);
      const sample = display.measure.appendChild(element(NUMBER_CLASSES, text));
      numbers.dom.style.width = "";
      const padding = sample.offsetWidth - text.offsetWidth;
      this.numberWidth = Math.max(text.offsetWidth, numbers.dom.offsetWidth - padding) + 1;
      place(numbers.dom, { width: this.numberWidth + padding });
      sample.remove();
    }
    for (const column of this.columns) {
      const { offsetLeft, clientLeft, clientWidth } = column.dom;
      Object.assign(column, { left: offsetLeft + clientLeft + this.backdrop.clientLeft, width: clientWidth });
    }
    this.width = this.backdrop.offsetWidth;
    // The text starts on a whole pixel.
    const fraction = this.width - this.backdrop.getBoundingClientRect().width;
    this.backdrop.style.marginRight = Math.abs(fraction) < 1 ? `${fraction}px` : "";
    display.scroller.style.setProperty("--gutters-width", `${this.width}px`);
    this.rows.clear();
    return true;
  }

  /** The gutter at a horizontal position in the window, or null if that is beyond them. */
  nameAt(x: number): string | null {
    if (this.columns.length === 0 || x >= Math.floor(this.backdrop.getBoundingClientRect().right))
      return null;
    return (this.columns.find(({ dom }) => dom.getBoundingClientRect().right >= x) ?? this.columns.at(-1)!)
      .name;
  }

  /** `offset` is the padding above the first line. */
  draw(blocks: readonly BlockInfo[], offset: number, scale: number): void {
    const rows = new Map<number, Row>();
    for (const block of blocks) {
      const text = textPart(block);
      if (!text) continue;
      const { line } = this.cm.doc.posAt(text.from);
      const row = this.rowFor(line);
      if (!row) continue;
      rows.set(line, row);
      const where = [offset, block.top, block.height, text.top, text.height].join();
      if (where === row.where) continue;
      row.where = where;
      place(row.wrapper, { top: offset + text.top / scale, height: text.height / scale });
      if (row.background)
        place(row.background, { top: offset + block.top / scale, height: block.height / scale });
    }
    this.rows = rows;
    arrange(
      this.rowLayer,
      [...rows.values()].flatMap(({ background, wrapper }) => [
        ...(background ? [background] : []),
        ...(this.columns.length > 0 ? [wrapper] : []),
      ]),
    );
  }

  private labelOf(line: number): string {
    const { lineNumberFormatter, firstLineNumber = 1 } = this.cm.options;
    return String((lineNumberFormatter ?? String)(line + firstLineNumber));
  }

  /** Themes reach a line's number through its `wrap` class. The row is not inside that element, so it borrows the result. */
  private styleAsWrapped(row: HTMLElement, cells: readonly HTMLElement[], wrapClass: string): void {
    const outer = this.rowLayer.appendChild(element("", row));
    const read = (): string[][] =>
      cells.map((cell) => BORROWED.map((name) => getComputedStyle(cell).getPropertyValue(name)));
    const plain = read();
    outer.className = wrapClass;
    read().forEach((values, cell) =>
      values.forEach(
        (value, index) =>
          value !== plain[cell][index] && cells[cell].style.setProperty(BORROWED[index], value),
      ),
    );
    outer.remove();
  }

  private rowFor(line: number): Row | null {
    const { gutterMarkers, gutterClass, wrapClass } = this.cm.doc.handles.peek(line) ?? {};
    const contents = this.columns.map(
      ({ name }) => gutterMarkers?.[name] || (name === LINE_NUMBERS ? this.labelOf(line) : null),
    );
    const shows = [gutterClass, wrapClass, ...contents];
    const old = this.rows.get(line);
    if (old?.shows.every((item, index) => item === shows[index])) return old;
    if (!gutterClass && contents.every((content) => content === null)) return null;
    const cells = this.columns.flatMap(({ left, width }, index) => {
      const content = contents[index];
      if (typeof content === "string")
        return place(element(NUMBER_CLASSES, content), { left, width: this.numberWidth });
      return content ? place(element("CodeMirror-gutter-elt", content), { left, width }) : [];
    });
    const classes = gutterClass ? ` ${gutterClass}` : "";
    const wrapper = element(`CodeMirror-gutter-wrapper${classes}`, ...cells);
    if (wrapClass) this.styleAsWrapped(wrapper, cells, wrapClass);
    return {
      shows,
      wrapper,
      background: gutterClass
        ? place(element(`CodeMirror-gutter-background${classes}`), { width: this.width })
        : null,
    };
  }
}
