import {
  type Change,
  isBlank,
  Item,
  lineHead,
  type ListSyntax,
  rewriteItem,
  selectedLines,
  selectionCommand,
  skipSpace,
  textOf,
} from "@quoin/prose";
import type { EditorState, Line, StateCommand, Text } from "@quoin/state";
import { type Enumerator, enumeratorLabel, readEnumerator } from "../parser/block/enumerators";
import { blocksOfLine, indentOf, isVerbatim, TAB_SIZE } from "./context";

function enumeratorOf(doc: Text, item: Item): Enumerator | null {
  const marker = textOf(doc, item.mark);
  // Whether a letter is a Roman numeral depends on how its list starts.
  const first = /^\(?[ivxlcdm][.)]$/i.test(marker) ? Item.of(item.node?.parent!.firstChild) : null;
  return readEnumerator(marker, first ? readEnumerator(textOf(doc, first.mark))?.sequence : undefined);
}

function writeEnumerator({ prefix, sequence, suffix }: Enumerator, number: number): string {
  return prefix + (enumeratorLabel(sequence, number) ?? "#") + suffix;
}

export const listSyntax: ListSyntax = {
  tabSize: TAB_SIZE,
  needsBlankLines: true,
  numberOf(doc, item) {
    const enumerator = enumeratorOf(doc, item);
    return enumerator && enumerator.sequence !== "#" ? enumerator.ordinal : null;
  },
  markerFor(doc, model, number) {
    const enumerator = enumeratorOf(doc, model);
    return enumerator ? writeEnumerator(enumerator, number) : textOf(doc, model.mark);
  },
  itemAt(state, line) {
    const path = blocksOfLine(state, line);
    const index = path.findLastIndex(({ name }) => name === "ListItem");
    const item = Item.of(path[index]);
    if (!item || item.mark.from >= line.from) return item;
    const block = path[index + 1];
    return block?.name === "Paragraph" && block.prevSibling?.name === "ListMark" ? item : null;
  },
};

function enumeratorOn(doc: Text, line: Line, expected?: string): Enumerator | null {
  return readEnumerator(lineHead(doc, { from: skipSpace(doc, line.from, line.to), to: line.to }), expected);
}

/**
 * The lines round `start` that begin with an enumerator like its own, in its column. A wrong number ends a list,
 * or makes a paragraph of it, so the tree cannot tell which items belong together.
 */
function fellowLines(doc: Text, start: Line): Line[] {
  const model = enumeratorOn(doc, start)!;
  const column = indentOf(doc, start);
  const kindOf = ({ prefix, sequence, suffix }: Enumerator) =>
    prefix + sequence.replace("i", "a").replace("I", "A") + suffix;
  const search = (step: number) => {
    const found = [];
    for (let number = start.number + step; number >= 1 && number <= doc.lines; number += step) {
      const line = doc.line(number);
      if (isBlank(doc, line) || indentOf(doc, line) > column) continue;
      const enumerator = indentOf(doc, line) === column ? enumeratorOn(doc, line) : null;
      if (!enumerator || kindOf(enumerator) !== kindOf(model)) break;
      found.push(line);
    }
    return found;
  };
  return [...search(-1).reverse(), start, ...search(1)];
}

function endOfItem(doc: Text, first: Line): number {
  const column = indentOf(doc, first);
  let line = first;
  while (line.number < doc.lines) {
    const next = doc.line(line.number + 1);
    if (!isBlank(doc, next) && indentOf(doc, next) <= column) break;
    line = next;
  }
  return line.to;
}

function renumber(state: EditorState, lines: readonly Line[]): Change[] {
  const { doc } = state;
  const first = enumeratorOn(doc, lines[0])!;
  const [top] = blocksOfLine(state, lines[0]);
  return lines.flatMap((line, index) => {
    const from = skipSpace(doc, line.from);
    const item = Item.pending(
      { from, to: from + enumeratorOn(doc, line)!.length },
      top,
      endOfItem(doc, line),
    );
    return rewriteItem(doc, listSyntax, item, writeEnumerator(first, first.ordinal + index));
  });
}

/** Makes each selected enumerated list count up from its first item, also where wrong numbers have broken it. */
export const renumberList: StateCommand = selectionCommand((state) => {
  const { doc } = state;
  let done = -1;
  return selectedLines(state).flatMap((selected) => {
    const path = selected.from > done ? blocksOfLine(state, selected) : [];
    if (path.length === 0 || path.some((node) => isVerbatim(node) || node.name === "Table")) return [];
    const line = doc.lineAt(listSyntax.itemAt(state, selected)?.mark.from ?? selected.from);
    if (Number.isNaN(enumeratorOn(doc, line)?.ordinal ?? NaN)) return [];
    const lines = fellowLines(doc, line);
    done = endOfItem(doc, lines.at(-1)!);
    return renumber(state, lines);
  });
});
