// The documents of the editor benchmarks, made from the specifications in the folder of test material.
import fs from "node:fs";
import path from "node:path";

/** Each has a strong word and a plain one, by which to tell that it is coloured. */
const HEAD = "Start **firstmarked** firstplain text.\n\n";
const TAIL = "\n\nEnd **lastmarked** lastplain text.\n";
/** Typing goes after this, in the middle of the document. */
export const PLACE = "A paragraph to type in:";

export function prose(folder, language, size) {
  const names =
    language === "rst" ? ["rst-restructuredtext.rst", "rst-directives.rst"] : ["commonmark-0.31.2.md"];
  const text = names.map((name) => fs.readFileSync(path.join(folder, "specs", name), "utf8")).join("\n\n");
  const copies = Math.round(size / text.length);
  const whole = `${text}\n`.repeat(copies);
  // Before a title, so that no block is cut in two.
  const title = language === "rst" ? /\n\n(?=\w.*\n={4,}\n)/g : /\n\n(?=## [A-Z]\w+ \w+\n\n[A-Z])/g;
  title.lastIndex = whole.length / 2;
  const middle = title.exec(whole).index;
  return `${HEAD}${whole.slice(0, middle)}\n\n${PLACE} here.${whole.slice(middle)}${TAIL}`;
}

/** `unit` repeated to `size`, with the place to type in the middle. */
export function repeated(unit, size, before = "", place = `${PLACE} `) {
  const half = unit.repeat(size / unit.length / 2);
  return `${HEAD}${before}${half}${place}${half}${TAIL}`;
}

export const SENTENCE = "Some words of prose, with *emphasis* and (a remark) among the plain ones. ";
