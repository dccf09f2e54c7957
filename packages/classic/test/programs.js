// Seeded programs of API calls. They run in the page, and return a log of all that can be observed.
/* global CodeMirror */
import { seeded } from "../../../test/support/random.js";
import { describe, node, record, selections } from "./in-page.js";

const WORDS = [
  "a",
  "foo",
  "bar_1",
  " ",
  " ",
  "  ",
  "\t",
  "\n",
  "\n",
  "\n\n",
  "(",
  ")",
  "{",
  "}",
  ".",
  ";",
  "if (x) {",
  "\n  ",
  "é",
  "e\u0301",
  "😀",
  "// c",
  '"s"',
];
const ORIGINS = [undefined, "+input", "+input", "+delete", "*drag", "paste"];
const COMMANDS =
  `selectAll singleSelection killLine deleteLine delLineLeft goDocStart goDocEnd goLineStart goLineStartSmart
  goLineEnd goCharLeft goCharRight goColumnLeft goColumnRight goWordLeft goWordRight goGroupLeft goGroupRight
  delCharBefore delCharAfter delWordBefore delWordAfter delGroupBefore delGroupAfter indentAuto indentMore indentLess
  insertTab insertSoftTab defaultTab transposeChars newlineAndIndent openLine`.split(/\s+/);
const LAYOUT_COMMANDS =
  `goLineUp goLineDown goLineUp goLineDown goPageUp goPageDown goLineLeft goLineRight goLineLeftSmart
  delWrappedLineLeft delWrappedLineRight`.split(/\s+/);

export const EDITOR_EVENTS =
  `beforeChange change changes cursorActivity beforeSelectionChange optionChange swapDoc
  keyHandled inputRead electricInput overwriteToggle markerAdded markerCleared`.replace(/\s+/g, " ");

class Program {
  log = [];
  marks = [];
  handles = [];
  generations = [];

  constructor(seed, kinds) {
    this.random = seeded(seed);
    this.kinds = kinds;
    const { chance, pick } = this.random;
    const measures = kinds.includes("layout") || kinds.includes("scroll");
    this.measures = measures;
    this.words = measures ? WORDS.filter((word) => !/[^\0-~]/.test(word)) : WORDS;
    const options = {
      value: this.text(kinds.includes("scroll") ? 400 : measures ? 150 : 25),
      mode: pick(["javascript", "null"]),
      historyEventDelay: pick([1e9, 1e9, -1]),
      undoDepth: pick([200, 200, 8]),
      indentWithTabs: chance(0.2),
      selectionsMayTouch: chance(0.2),
    };
    this.log.push(`seed ${seed} ${JSON.stringify(options)}`);
    this.cm = CodeMirror(document.body, options);
    this.docs = [this.cm.getDoc()];
    record(this.log, this.cm, "cm", EDITOR_EVENTS);
    if (kinds.includes("scroll")) record(this.log, this.cm, "cm", "viewportChange");
    record(
      this.log,
      this.cm.getDoc(),
      "doc",
      "beforeChange change cursorActivity beforeSelectionChange historyAdded",
    );
  }

  text(most = 4) {
    return Array.from({ length: this.random.between(most > 4 ? most / 2 : 0, most) }, () =>
      this.random.pick(this.words),
    ).join("");
  }

  /** Mostly inside the document, and never inside a character. */
  pos(doc = this.cm, near) {
    const { between, chance } = this.random;
    const line = near
      ? near.line + between(0, 1) * between(0, 2)
      : between(doc.firstLine() - Number(chance(0.05)), doc.lastLine() + Number(chance(0.05)));
    const text = doc.getLine(line) ?? "";
    let ch = chance(0.2) ? 0 : between(0, text.length + 1);
    if (/[\udc00-\udfff]|\u0301/.test(text[ch] ?? "")) ch++;
    return CodeMirror.Pos(line, ch);
  }

  span(doc) {
    const from = this.pos(doc);
    return [from, this.random.chance(0.25) ? from : this.pos(doc, from)];
  }

  call(target, method, ...args) {
    this.log.push(
      `${method}(${args.map((arg) => (arg instanceof Node ? "node" : describe(arg))).join(", ")})`,
    );
    const result = target[method](...args);
    if (result !== undefined && !(result instanceof CodeMirror.TextMarker))
      this.log.push(`  = ${describe(result)}`);
    return result;
  }

  edit(doc = this.cm) {
    const { pick, chance, between } = this.random;
    const options = pick([
      undefined,
      undefined,
      { origin: "+move" },
      { origin: "*mouse" },
      { bias: -1 },
      { scroll: false },
    ]);
    const range = () =>
      (([anchor, head]) => (chance(0.5) ? { anchor, head } : { anchor: head, head: anchor }))(this.span(doc));
    pick([
      () => this.call(doc, "replaceRange", this.text(), ...this.span(doc), pick(ORIGINS)),
      () => this.call(doc, "replaceRange", this.text(), ...this.span(doc), pick(ORIGINS)),
      () => this.call(doc, "replaceSelection", this.text(), pick([undefined, "around", "start", "end"])),
      () =>
        this.call(
          doc,
          "replaceSelections",
          doc.listSelections().map(() => this.text()),
          pick([undefined, "around"]),
        ),
      () => this.call(doc, "setCursor", this.pos(doc), null, options),
      () => this.call(doc, "setSelection", ...this.span(doc), options),
      () =>
        this.call(
          doc,
          "setSelections",
          Array.from({ length: between(1, 3) }, range),
          pick([undefined, 0]),
          options,
        ),
      () => this.call(doc, "addSelection", ...this.span(doc)),
      () => this.call(doc, "extendSelection", this.pos(doc), chance(0.5) ? this.pos(doc) : undefined),
      () => this.call(doc, "setExtending", chance(0.3)),
      () => this.call(doc, pick(["undo", "undo", "redo"])),
      () => this.call(doc, pick(["undo", "redo", "undoSelection", "redoSelection"])),
      () => chance(0.2) && this.call(doc, "setValue", this.text(20)),
    ])();
  }

  history() {
    const { cm, random } = this;
    random.pick([
      () => this.call(cm, "getHistory"),
      () => this.call(cm, "markClean"),
      () => this.generations.push(this.call(cm, "changeGeneration", random.chance(0.5))),
      () => this.call(cm, "isClean", random.pick(this.generations)),
      () => random.chance(0.3) && this.call(cm, "setHistory", JSON.parse(JSON.stringify(cm.getHistory()))),
      () => random.chance(0.2) && this.call(cm, "clearHistory"),
    ])();
  }

  query() {
    const { cm, random } = this;
    const { pick, between } = random;
    pick([
      () => this.call(cm, "getRange", ...this.span()),
      () => this.call(cm, pick(["getSelection", "getSelections"]), pick([undefined, "|"])),
      () => this.call(cm, "getCursor", pick(["from", "to", "anchor", "head", true, false])),
      () => this.call(cm, "posFromIndex", between(-2, 60)),
      () => this.call(cm, "indexFromPos", this.pos()),
      () => this.call(cm, "findWordAt", cm.clipPos(this.pos())),
      () =>
        this.call(
          cm,
          "findPosH",
          this.pos(),
          between(-3, 3),
          pick(["char", "column", "word", "group", "codepoint"]),
        ),
      () => this.call(cm, "getTokenTypeAt", this.pos()),
      () => this.log.push(describe({ ...cm.getTokenAt(this.pos(), true), state: 0 })),
    ])();
  }

  command() {
    const { cm, random } = this;
    if (random.chance(0.1))
      this.call(
        cm,
        "indentLine",
        this.pos().line,
        random.pick([undefined, "prev", "add", "subtract", 3, -1]),
      );
    else {
      const name = random.pick(COMMANDS);
      // Behind a fold, CodeMirror 5 stops short of the line's end.
      if (name !== "goLineEnd" || !this.kinds.includes("fold")) this.call(cm, "execCommand", name);
    }
  }

  layout() {
    const { cm, random } = this;
    if (random.chance(0.2))
      this.call(cm, "findPosV", this.pos(), random.between(-3, 3), random.pick(["line", "page"]));
    else this.call(cm, "execCommand", random.pick(LAYOUT_COMMANDS));
  }

  mark(doc = this.cm, special = {}) {
    const { pick, chance } = this.random;
    if (chance(0.15) && this.marks.length > 0) return this.call(pick(this.marks), "clear");
    if (chance(0.2))
      return chance(0.5)
        ? this.call(doc, "findMarks", ...this.span(doc))
        : this.call(doc, "findMarksAt", this.pos(doc));
    const options = {
      inclusiveLeft: chance(0.3),
      inclusiveRight: chance(0.3),
      clearWhenEmpty: chance(0.8),
      ...special,
    };
    const mark = chance(0.25)
      ? doc.setBookmark(this.pos(doc), { insertLeft: chance(0.5) })
      : this.call(doc, "markText", ...this.span(doc), {
          className: "m",
          addToHistory: chance(0.1),
          ...options,
        });
    mark.label = this.marks.push(mark);
    record(this.log, mark, `mark${mark.label}`, "clear hide unhide");
  }

  atom() {
    const { pick, chance } = this.random;
    const special = pick([
      { atomic: true },
      { atomic: true, selectLeft: chance(0.5), selectRight: chance(0.5) },
      { readOnly: true },
      { atomic: true, clearOnEnter: true },
    ]);
    if (chance(0.4)) this.mark(this.cm, special);
  }

  fold() {
    const { chance } = this.random;
    const [from, to] = this.span().map((at) => this.cm.clipPos(at));
    if (
      !chance(0.4) ||
      this.cm
        .findMarks(CodeMirror.Pos(from.line, -1), CodeMirror.Pos(to.line + 1, 0))
        .some((mark) => mark.collapsed)
    )
      return;
    const mark = this.call(this.cm, "markText", from, to, {
      collapsed: true,
      ...(chance(0.5) && { clearOnEnter: true }),
    });
    mark.label = this.marks.push(mark);
  }

  line() {
    const { cm, random } = this;
    const handle = cm.getLineHandle(cm.clipPos(this.pos()).line);
    if (!this.handles.includes(handle))
      record(this.log, handle, `line${this.handles.push(handle)}`, "change delete");
    const where = random.pick(["text", "wrap", "background", "gutter"]);
    this.call(
      cm,
      random.pick(["addLineClass", "addLineClass", "removeLineClass"]),
      handle,
      where,
      random.pick(["a", "b", "a b"]),
    );
    if (random.chance(0.2)) cm.addLineWidget(handle, node("widget"), { above: random.chance(0.5) });
    const { line, text, textClass, bgClass, wrapClass, widgets } = cm.lineInfo(handle);
    this.log.push(describe({ line, text, textClass, bgClass, wrapClass, widgets: widgets?.length }));
  }

  link() {
    const { docs, random } = this;
    const doc = random.pick(docs);
    // In an operation, the events of documents without an editor come at a known time.
    this.cm.operation(() => {
      if (docs.length < 4 && random.chance(0.25)) {
        const from = random.between(doc.firstLine(), doc.lastLine());
        const part = random.chance(0.4) && { from, to: random.between(from + 1, doc.lastLine() + 1) };
        docs.push(
          this.call(doc, "linkedDoc", part || { sharedHist: random.chance(0.5) && docs.length === 1 }),
        );
      } else if (doc === docs[0]) {
        this.edit(doc);
        // CodeMirror 5 damages a selection that undo has restored, when a linked document changes.
        doc.setSelection(CodeMirror.Pos(0, 0), CodeMirror.Pos(1e3));
        doc.setCursor(this.pos(doc));
      } else this.call(doc, "replaceRange", this.text(), ...this.span(doc));
    });
  }

  filter() {
    const { cm, random } = this;
    const [type, handle] = random.pick([
      ["beforeChange", (change) => change.update && change.cancel()],
      ["beforeChange", (change) => change.update?.(null, null, ["X", "Y"])],
      ["beforeSelectionChange", (event) => event.update([event.ranges[0]])],
      ["change", () => cm.replaceRange("!", CodeMirror.Pos(0, 0))],
      ["cursorActivity", () => cm.setCursor(0, 1)],
      ["changes", () => cm.replaceSelection("?")],
    ]);
    this.log.push(`once ${type}`);
    cm.on(type, function once(_cm, event) {
      cm.off(type, once);
      handle(event);
    });
  }

  scroll() {
    const { cm, random } = this;
    const { pick, between } = random;
    const system = pick(["local", "page", "window"]);
    const rounded = (box) => this.log.push(describe(Object.values(box).map(Math.round)));
    const inText = { left: between(0, 30) * 8 + 1, top: between(-2, 60) * 15 + 7 };
    pick([
      () => this.call(cm, "scrollTo", null, between(0, 600)),
      () => this.call(cm, "scrollIntoView", this.pos(), pick([0, 20])),
      () => this.call(cm, "scrollIntoView", (([from, to]) => ({ from, to }))(this.span())),
      () => this.call(cm, "scrollIntoView", { left: 0, right: 5, top: inText.top, bottom: inText.top + 40 }),
      () => this.call(cm, "setCursor", this.pos()),
      () =>
        this.call(
          cm,
          "execCommand",
          pick(["goPageDown", "goPageUp", "goLineDown", "goDocEnd", "newlineAndIndent", "undo"]),
        ),
      () => this.call(cm, "coordsChar", inText, "local"),
      () => this.call(cm, "lineAtHeight", inText.top, system),
      () => this.call(cm, "heightAtLine", this.pos().line, system),
      () => rounded(cm.charCoords(this.pos(), system)),
      () => rounded(cm.cursorCoords(this.pos(), system)),
    ])();
    const { top, height, clientHeight } = cm.getScrollInfo();
    if (!cm.curOp) this.log.push(describe({ top, height, clientHeight, ...cm.getViewport() }));
  }

  step() {
    this[this.random.pick(this.kinds)]();
  }

  observe() {
    // CodeMirror 5 indents by outdated states for a while after an edit.
    this.cm.getStateAfter(null, true);
    for (const doc of this.docs)
      this.log.push(
        `  ${doc.firstLine()} ${JSON.stringify(doc.getValue())} ${selections(doc)} ${describe(doc.historySize())} ${doc.isClean()}`,
      );
    if (this.marks.length > 0)
      this.log.push(
        `  ${describe(this.marks.map((mark) => mark.find()))} ${describe(this.cm.getAllMarks())}`,
      );
    if (this.handles.length > 0)
      this.log.push(`  ${describe(this.handles.map((handle) => this.cm.getLineNumber(handle)))}`);
    const { view } = this.cm;
    if (view && view.state.doc.toString() !== this.cm.getValue()) this.log.push("the view has another text");
  }
}

/** Runs `steps` calls of the `kinds` that `Program` has methods for. */
export function runProgram(seed, kinds, steps) {
  const program = new Program(seed, kinds);
  // The history goes by the clock, which here ticks once a step.
  const { now } = Date;
  let time = now() + 1e6;
  Date.now = () => time;
  try {
    for (let step = 0; step < steps; step++) {
      time++;
      // The viewport that CodeMirror 5 ends up with depends on how often it has scrolled on the way.
      if (program.random.chance(0.15) && !kinds.includes("scroll")) {
        program.log.push("operation");
        program.cm.operation(() => [0, 1, 2].forEach(() => program.step()));
      } else program.step();
      program.observe();
    }
  } catch (error) {
    program.log.push(`threw ${error.stack}`);
  } finally {
    Date.now = now;
    program.cm.getWrapperElement().remove();
  }
  // Which side of a boundary a point is on comes down to rounding.
  return program.measures ? program.log.map((entry) => entry.replace(/(\d:\d+)[ab]/g, "$1")) : program.log;
}
