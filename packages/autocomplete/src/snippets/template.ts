/** A place to be filled in. Places with the same `stop` are edited together; stops count from 0, in tab order. */
export interface Place {
  readonly stop: number;
  readonly from: number;
  readonly to: number;
}

interface Field {
  readonly number: number | null;
  readonly name: string;
}

/** A line of a template. */
interface TemplateLine {
  /** How many tabs it starts with, each standing for one level of indentation. */
  readonly depth: number;
  readonly pieces: readonly { text: string; field?: Field }[];
}

const PLACEHOLDER = /[$#]\{((?:\\[{}]|[^{}])*)\}/;

const unescape = (text: string) => text.replace(/\\(?=[{}])/g, "");

/** Numbered fields come first, then the others as they were written, and number 0 last. */
function tabOrder({ number }: Field): number {
  return number === null ? Number.MAX_SAFE_INTEGER - 1 : number || Number.MAX_SAFE_INTEGER;
}

/** A parsed snippet. */
export class Template {
  private readonly fields: Field[] = [];
  private readonly lines: readonly TemplateLine[];

  constructor(source: string) {
    this.lines = source.split(/\r\n?|\n/).map((line, index) => {
      const depth = index ? line.search(/[^\t]|$/) : 0;
      const parts = line.slice(depth).split(PLACEHOLDER);
      return {
        depth,
        pieces: parts.map((part, at) => (at % 2 ? this.placeholder(part) : { text: unescape(part) })),
      };
    });
    this.fields.sort((a, b) => tabOrder(a) - tabOrder(b));
  }

  /** The lines to insert at `start`, and where their places will be. */
  expand(start: number, indentation: string, indentUnit: string): { lines: string[]; places: Place[] } {
    const places: Place[] = [];
    const lines = this.lines.map(({ depth, pieces }, index) => {
      let line = index ? indentation + indentUnit.repeat(depth) : "";
      for (const { text, field } of pieces) {
        const from = start + line.length;
        if (field) places.push({ stop: this.fields.indexOf(field), from, to: from + text.length });
        line += text;
      }
      start += line.length + 1;
      return line;
    });
    return { lines, places };
  }

  private placeholder(content: string): { text: string; field: Field } {
    const numbered = /^(\d+)(?::([^]*))?$/.exec(content);
    const number = numbered && Number(numbered[1]);
    const name = unescape(numbered ? (numbered[2] ?? "") : content);
    let field = this.fields.find((known) =>
      numbered ? known.number === number : name && known.name === name,
    );
    if (!field) this.fields.push((field = { number, name }));
    return { text: name, field };
  }
}
