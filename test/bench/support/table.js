import { median } from "./sides.js";

function show(value) {
  if (value === Infinity) return "over 10,000";
  return Math.abs(value) < 30 ? value.toFixed(1) : Math.round(value).toLocaleString("en");
}

function cell(samples) {
  if (samples.length === 0) return "–";
  const [low, high] = [Math.min(...samples), Math.max(...samples)];
  return show(median(samples)) + (low < high ? ` (${show(low)}–${show(high)})` : "");
}

/** Samples by row and editor. `titles` names the editors; those whose key starts with `quoin` are ours. */
export class Table {
  #rows = new Map();

  constructor(editors, titles) {
    this.editors = editors;
    this.titles = titles;
  }

  record(row, editor, value) {
    if (!this.#rows.has(row)) this.#rows.set(row, Object.fromEntries(this.editors.map((name) => [name, []])));
    this.#rows.get(row)[editor].push(value);
  }

  /** Prints medians with their range, and how many times ours goes into the best peer's. */
  print() {
    const { editors } = this;
    const line = (cells) => console.log(`| ${cells.join(" | ")} |`);
    line(["Work", ...editors.map((editor) => this.titles[editor]), "Best peer ÷ Quoin"]);
    line(Array(editors.length + 2).fill("---"));
    for (const [row, samples] of this.#rows) {
      const medians = (ours) =>
        editors
          .filter((editor) => editor.startsWith("quoin") === ours && samples[editor].length > 0)
          .map((editor) => median(samples[editor]));
      const peers = medians(false);
      const ratios =
        peers.length > 0 ? medians(true).map((own) => (Math.min(...peers) / own).toFixed(2)) : [];
      line([row, ...editors.map((editor) => cell(samples[editor])), ratios.join(", ")]);
    }
  }
}
