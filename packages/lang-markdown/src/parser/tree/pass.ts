import type { Input, PartialParse, Tree, TreeFragment } from "@lezer/common";
import { parser as blockGrammar } from "../block/blocks.generated";
import { BlockContext } from "../block/context";
import type { InlineText } from "../block/context";
import { BlockScanner } from "../block/scanner";
import { trackContainers } from "../block/tokens";
import { mergeMarks } from "../element";
import type { MarkdownParser } from "../markdown-parser";
import type { Source } from "../source";
import { Assembler } from "./assembler";
import { Labels } from "./labels";
import { LongText } from "./long-text";
import { Packer } from "./packer";
import type { Steps } from "./packer";
import { RunFinder } from "./reuse";
import type { Run } from "./run";

/** The block grammar's tokenizer reads from the source itself, so the LR parser need not fetch any text. */
const NO_TEXT: Input = { length: 0, lineChunks: false, chunk: () => "", read: () => "" };

/** One pass over a document: stretch by stretch it reuses old runs, or parses blocks and then their text. */
export class Pass {
  /** The source position up to which the tree is finished. */
  pos: number;
  /** Whether this pass only parses the stale runs of the pass before it again. */
  readonly isCorrection: boolean;
  readonly scanner: BlockScanner;
  readonly finder: RunFinder;
  readonly labels: Labels;
  readonly packer: Packer;
  private readonly assembler: Assembler;

  constructor(
    private readonly parser: MarkdownParser,
    private readonly source: Source,
    fragments: readonly TreeFragment[],
    stale: ReadonlySet<Run> | null,
    parse: PartialParse,
  ) {
    const finder = (this.finder = new RunFinder(parser, source, fragments, stale));
    this.isCorrection = !!stale;
    this.labels = new Labels(source, finder.labels, this.isCorrection);
    const cx = new BlockContext(parser, source, finder, this.labels, parse);
    this.scanner = new BlockScanner(cx, (pos) => !finder.isEmpty && !!finder.find(pos, this.keyAt(pos)));
    this.packer = new Packer(parser, source, fragments, parse);

    const hasByteOrderMark = source.peek(source.start, source.start + 1) === "\uFEFF";
    this.pos = cx.firstLineStart = source.start + (hasByteOrderMark ? 1 : 0);
    this.scanner.skipTo(this.pos);
    this.assembler = new Assembler(this.scanner, this.packer, this.pos);
  }

  /** Whether the tree is missing something because the pass was stopped. */
  get wasCut(): boolean {
    return this.scanner.wasCut || this.packer.limit < Infinity;
  }

  private keyAt(pos: number): string {
    return this.assembler.keyAt(pos, this.scanner.cx.block);
  }

  /** Returns the run that holds the whole document. */
  *run(): Steps<Run> {
    const { parser, scanner, source, assembler, labels } = this;
    const { cx } = scanner;
    const grammar = blockGrammar.configure({
      contextTracker: trackContainers(scanner),
      strict: true,
      bufferLength: 4096,
    });
    for (;;) {
      const { pos } = scanner;
      const old = pos < scanner.stop && this.finder.find(pos, this.keyAt(pos));
      if (old) {
        assembler.reuse(old, pos);
        scanner.skipTo(pos + old.terms!.length);
      } else {
        scanner.startStretch();
        labels.pos = this.pos;
        const blocks = grammar.startParse(
          NO_TEXT,
          [],
          [{ from: Math.min(pos, source.length), to: source.length }],
        );
        let blockTree: Tree | null;
        while (!(blockTree = blocks.advance())) {
          if (scanner.isPaused) while (!scanner.resume()) yield;
        }
        labels.pos = scanner.pos;
        const long: InlineText[] = [];
        for (const inline of cx.inlines) {
          const { element, text, offset } = inline;
          if (text === null || text.length > 2 * parser.runLength) long.push(inline);
          else element.children = mergeMarks(parser.parseInline(text, offset), element.children);
        }
        const lookups = labels.takeLookups();
        for (const inline of long) assembler.addSegments(yield* new LongText(this, inline).parse());
        yield* assembler.addStretch(blockTree, lookups);
        if (scanner.finished) return assembler.finish(cx.lineStart);
      }
      this.pos = Math.min(scanner.pos, source.length);
      yield;
    }
  }
}
