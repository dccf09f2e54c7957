import type { ChangeDesc, Text } from "@quoin/state";
import { setChildren } from "../../browser/dom";
import type { EditorView } from "../../editor-view";
import type { Span } from "../drawn-ranges";
import { createElement, createOrnament } from "../elements";

/** The most characters, and the most lines, in a group. A longer line is cut, at a space if it has one. */
const GROUP_LENGTH = 4000;
const GROUP_LINES = 200;

/** How many lines one call of `cover` copies, give or take a group. */
const LINES_AT_A_TIME = 2000;

/** Neighbouring lines under one hidden element, which spares the browser their style and layout. */
interface Group extends Span {
  readonly dom: HTMLElement;
  /** For each child of `dom`, where its text starts, counted from `from`. */
  readonly offsets: readonly number[];
}

export function hideUntilFound(element: HTMLElement): HTMLElement {
  element.setAttribute("hidden", "until-found");
  return element;
}

/** Text that the browser can search but does not show, on both sides of the content so that it is met in order. */
export class HiddenCopy {
  readonly before: HTMLElement;
  readonly after: HTMLElement;
  private groups: readonly Group[] = [];
  /** What has happened to the document since `groups` had their positions. */
  private changes: ChangeDesc | null = null;

  constructor(private readonly view: EditorView) {
    this.before = createOrnament(view, "cm-findInPage");
    this.after = createOrnament(view, "cm-findInPage");
    view.contentDOM.before(this.before);
    view.contentDOM.after(this.after);
  }

  follow(changes: ChangeDesc): void {
    this.changes = this.changes?.composeDesc(changes) ?? changes;
  }

  /** Where the text of `line` starts in the document, if that is one of the copied lines. */
  startOf(line: Element): number | null {
    const group = this.groups.find(({ dom }) => dom === line.parentNode);
    if (!group) return null;
    const pos = group.from + group.offsets[[...group.dom.children].indexOf(line)];
    return this.changes?.mapPos(pos) ?? pos;
  }

  /**
   * Makes the copy hold `spans`, with what starts before `pivot` in front of the content. Returns false if it has
   * done only a part, and must be called again.
   */
  cover(spans: readonly Span[], pivot: number): boolean {
    const old = this.unchangedGroups();
    const groups: Group[] = [];
    let budget = LINES_AT_A_TIME;
    const fill = (from: number, to: number): void => {
      while (from < to && budget > 0) {
        const group = this.copy(from, to);
        groups.push(group);
        budget -= group.offsets.length + 1;
        from = group.to;
      }
    };
    let next = 0;
    for (const span of spans) {
      let pos = span.from;
      for (; next < old.length && old[next].to <= span.to; next++) {
        if (old[next].from < pos) continue;
        fill(pos, old[next].from);
        groups.push(old[next]);
        pos = old[next].to;
      }
      fill(pos, span.to);
    }
    this.groups = groups;
    this.changes = null;
    const elements = (early: boolean) =>
      groups.flatMap(({ from, dom }) => (from < pivot === early ? dom : []));
    setChildren(this.before, elements(true));
    setChildren(this.after, elements(false));
    return budget > 0;
  }

  destroy(): void {
    this.before.remove();
    this.after.remove();
  }

  /** Leaves out the groups that an edit touched, and those cut inside a word by an edge that may be gone now. */
  private unchangedGroups(): Group[] {
    const { changes } = this;
    const { doc } = this.view.state;
    return this.groups.flatMap((group) => {
      if (changes?.touchesRange(group.from, group.to)) return [];
      const from = changes?.mapPos(group.from) ?? group.from;
      const to = from + group.to - group.from;
      const isFull = to - from >= GROUP_LENGTH / 2;
      return isFull || (isLineEdge(doc, from) && isLineEdge(doc, to)) ? { ...group, from, to } : [];
    });
  }

  /** The first group of `from`–`limit`. */
  private copy(from: number, limit: number): Group {
    const { view } = this;
    let text = view.state.doc.sliceString(from, Math.min(limit, from + GROUP_LENGTH));
    if (from + text.length < limit)
      text = text.slice(0, text.lastIndexOf("\n") + 1 || text.lastIndexOf(" ") + 1 || text.length);
    const dom = hideUntilFound(createElement(view, "div"));
    const offsets: number[] = [];
    let offset = 0;
    for (const line of text.split("\n", GROUP_LINES)) {
      if (/\S/.test(line)) {
        dom.appendChild(hideUntilFound(createElement(view, "div"))).textContent = line;
        offsets.push(offset);
      }
      offset += line.length + 1;
    }
    return { from, to: from + Math.min(offset, text.length), dom, offsets };
  }
}

function isLineEdge(doc: Text, pos: number): boolean {
  const line = doc.lineAt(pos);
  return pos === line.from || pos === line.to;
}
