import { describe, hasMember, isCount, jsonError, secondCopyError } from "../errors";
import { limits } from "../limits";
import { RopeBuilder } from "../text/rope-builder";
import { checkText, Text, toText } from "../text/text";
import { compose, partition, rebase } from "./algebra";
import { ChangeDesc } from "./change-desc";
import { mergeChanges } from "./merge";
import { KEPT, type Sections, SectionWriter, visitEdits } from "./sections";

/**
 * A change to a document: one edit, a change set, or any nesting of them in arrays. All positions refer to the
 * document before the change.
 */
export type ChangeSpec =
  { from: number; to?: number; insert?: string | Text } | ChangeSet | readonly ChangeSpec[];

/** A group of edits to a document of one exact length. */
export class ChangeSet extends ChangeDesc {
  /** @internal The inserted text of each section, up to the last that has any. */
  readonly inserted: readonly Text[];

  private constructor(sections: Sections, inserted: readonly Text[]) {
    super(sections);
    this.inserted = inserted;
  }

  /** The document that these edits make of `doc`. */
  apply(doc: Text): Text {
    if (checkText(doc).length !== this.length)
      throw new RangeError(
        `Applying change set to a document with the wrong length: it needs ${this.length}, not ${doc.length}`,
      );
    const { sections, inserted } = this;
    // Replacing one by one copies a chunk for each edit, which is a waste when chunks have several.
    if (
      sections.length > limits.unindexedSections * 2 &&
      sections.length * limits.chunkLength > doc.length * 4
    )
      return this.rebuild(doc);
    for (let at = 0, pos = 0; at < sections.length; at += 2) {
      const insertLength = sections[at + 1];
      if (insertLength >= 0)
        doc = doc.replace(pos, pos + sections[at], insertLength > 0 ? inserted[at >> 1] : Text.empty);
      pos += insertLength < 0 ? sections[at] : insertLength;
    }
    return doc;
  }

  private rebuild({ rope }: Text): Text {
    const { sections, inserted } = this;
    const builder = new RopeBuilder();
    for (let at = 0, pos = 0; at < sections.length; pos += sections[at], at += 2) {
      if (sections[at + 1] < 0) builder.add(rope, pos, pos + sections[at]);
      else if (sections[at + 1] > 0) builder.add(inserted[at >> 1].rope, 0, sections[at + 1]);
    }
    return new Text(builder.finish());
  }

  /** The same as `map`. */
  mapDesc(other: ChangeDesc, before: boolean = false): ChangeDesc {
    return written(rebase(this, other, before, this.inserted));
  }

  /** The change set that undoes this one. `doc` is the document from before this change. */
  invert(doc: Text): ChangeSet {
    const { sections } = this;
    const removed: Text[] = [];
    for (let at = 0, pos = 0; at < sections.length; pos += sections[at], at += 2) {
      if (sections[at + 1] < 0) continue;
      while (removed.length < at >> 1) removed.push(Text.empty);
      removed.push(doc.slice(pos, pos + sections[at]));
    }
    return new ChangeSet(this.invertedDesc.sections, removed);
  }

  /** One change set that does this one and then `other`, which starts from this one's result. */
  compose(other: ChangeSet): ChangeSet {
    if (this.empty) return other;
    return other.empty ? this : written(compose(this, other, this.inserted, other.inserted));
  }

  /**
   * This change set, adjusted to apply after `other`, which starts from the same document. Where both insert at
   * one position, `other` comes first, unless `before` is true. So `a.compose(b.map(a))` and
   * `b.compose(a.map(b, true))` make the same document.
   */
  map(other: ChangeDesc, before: boolean = false): ChangeSet {
    return other.empty ? this : written(rebase(this, other, before, this.inserted));
  }

  /**
   * Calls `f` for each changed stretch, with its extent in the old (A) and the new (B) document and its new
   * text. Edits that touch are reported as one, unless `individual` is true.
   */
  iterChanges(
    f: (fromA: number, toA: number, fromB: number, toB: number, inserted: Text) => void,
    individual: boolean = false,
  ): void {
    visitEdits(this, f, individual);
  }

  /** This change without its inserted text. */
  get desc(): ChangeDesc {
    return new ChangeDesc(this.sections);
  }

  /** @internal Takes out what falls inside `ranges`, which are sorted pairs of positions. */
  filter(ranges: readonly number[]): { changes: ChangeSet; filtered: ChangeDesc } {
    const { outside, inside } = partition(this, this.inserted, ranges);
    return { changes: written(outside), filtered: new ChangeDesc(inside.sections) };
  }

  /** A form of the change set that JSON can hold. */
  toJSON(): any {
    const { sections, inserted } = this;
    const json: unknown[] = [];
    for (let at = 0; at < sections.length; at += 2) {
      const [length, insertLength] = [sections[at], sections[at + 1]];
      json.push(
        insertLength < 0 ? length : insertLength ? [length, ...inserted[at >> 1].toJSON()] : [length],
      );
    }
    return json;
  }

  /** The change set for `changes` to a document of length `length`. Strings are split at `lineSep`, if given. */
  static of(changes: ChangeSpec, length: number, lineSep?: string): ChangeSet {
    const reader = new SpecReader(length, lineSep);
    reader.read(changes);
    return reader.finish();
  }

  /** The change set that does nothing to a document of length `length`. */
  static empty(length: number): ChangeSet {
    return new ChangeSet(length > 0 ? [length, KEPT] : [], []);
  }

  /** Reads what `toJSON` wrote. */
  static fromJSON(json: any): ChangeSet {
    if (!Array.isArray(json)) throw jsonError("ChangeSet", "the value", "an array", json);
    const sections: number[] = [];
    const inserted: Text[] = [];
    for (const [index, item] of json.entries()) {
      if (isCount(item)) {
        sections.push(item, KEPT);
        continue;
      }
      if (!Array.isArray(item)) throw jsonError("ChangeSet", `item ${index}`, "a length or an array", item);
      const [length, ...lines] = item;
      if (!isCount(length)) throw jsonError("ChangeSet", `item ${index}[0]`, "a length", length);
      const bad = lines.findIndex((line) => typeof line !== "string");
      if (bad >= 0) throw jsonError("ChangeSet", `item ${index}[${bad + 1}]`, "a string", lines[bad]);
      if (lines.length > 0) {
        while (inserted.length < index) inserted.push(Text.empty);
        inserted.push(Text.of(lines));
      }
      sections.push(length, inserted[index]?.length ?? 0);
    }
    return new ChangeSet(sections, inserted);
  }

  /** @internal */
  static createSet(sections: Sections, inserted: readonly Text[]): ChangeSet {
    return new ChangeSet(sections, inserted);
  }
}

function written(writer: SectionWriter): ChangeSet {
  return ChangeSet.createSet(writer.sections, writer.inserted);
}

/** Reads a spec as runs of edits that are in order, and merges the runs. */
class SpecReader {
  private readonly runs: ChangeSet[] = [];
  private writer: SectionWriter | null = null;
  private pos = 0;

  constructor(
    private readonly length: number,
    private readonly separator: string | undefined,
  ) {}

  read(spec: ChangeSpec): void {
    if (Array.isArray(spec)) {
      for (const part of spec) this.read(part);
    } else if (spec instanceof ChangeSet) {
      if (spec.length !== this.length)
        throw new RangeError(`Mismatched change set length (got ${spec.length}, expected ${this.length})`);
      this.endRun();
      this.runs.push(spec);
    } else {
      this.readEdit(spec as { from: number });
    }
  }

  private readEdit(spec: { from: number; to?: number; insert?: string | Text }): void {
    if (typeof spec?.from !== "number") {
      if (spec?.constructor === Object && Object.values(spec).every((value) => value === undefined)) return;
      if (hasMember(spec, "iterChanges")) throw secondCopyError("This change set");
      throw new RangeError(`Invalid change ${describe(spec)}: it needs a position \`from\``);
    }
    const { from, to = from, insert } = spec;
    if (!(isCount(from) && isCount(to) && from <= to && to <= this.length))
      throw new RangeError(`Invalid change range ${from} to ${to} in a document of length ${this.length}`);
    const text = insert ? toText(insert, this.separator) : Text.empty;
    if (from === to && text.length === 0) return;
    if (from < this.pos) this.endRun();
    this.writer ??= new SectionWriter();
    this.writer.keep(from - this.pos);
    this.writer.edit(to - from, text.length, text);
    this.pos = to;
  }

  private endRun(): void {
    if (!this.writer) return;
    this.writer.keep(this.length - this.pos);
    this.runs.push(written(this.writer));
    this.writer = null;
    this.pos = 0;
  }

  finish(): ChangeSet {
    this.endRun();
    const { runs } = this;
    if (runs.length < 2) return runs[0] ?? ChangeSet.empty(this.length);
    return mergeChanges(runs, written);
  }
}
