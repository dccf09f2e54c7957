import type { EditorView, Panel, ViewUpdate } from "@quoin/view";
import type { Located } from "../diagnostic-set";
import { accessKeys, element, type Locate, runAction } from "../display/render";
import { choose, type LintState, lintState, togglePanel } from "../state";
import { ItemList } from "./item-list";

/** When an edit removes one of more diagnostics than this, the list catches up only after `PAUSE` milliseconds. */
const MANY = 1000;
const PAUSE = 250;

const STEPS: Record<string, number> = { ArrowUp: -1, PageUp: -1, ArrowDown: 1, PageDown: 1 };

/** Lists the diagnostics. An edit that leaves them all in place costs it nothing. */
export class LintPanel implements Panel {
  readonly dom: HTMLElement;
  private readonly list: ItemList;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly locate: Locate = (diagnostic) => this.lint.diagnostics.find(diagnostic);

  constructor(private readonly view: EditorView) {
    this.list = new ItemList(view, this.locate);
    this.list.dom.addEventListener("keydown", (event) => {
      const isPlain = !event.ctrlKey && !event.altKey && !event.metaKey;
      if (isPlain && this.handleKey(event.key)) event.preventDefault();
    });
    this.list.dom.addEventListener("click", (event) => {
      const diagnostic = !event.defaultPrevented && this.list.diagnosticAt(event.target as Node);
      if (diagnostic) this.goTo(this.locate(diagnostic));
    });
    const close = element(view, "button", "", "×");
    close.type = "button";
    close.name = "close";
    close.setAttribute("aria-label", view.state.phrase("close"));
    close.addEventListener("click", () => this.close());
    this.dom = element(view, "div", "cm-panel-lint", this.list.dom, close);
    this.refill();
  }

  update(update: ViewUpdate): void {
    const { diagnostics, chosen } = this.lint;
    const before = update.startState.field(lintState);
    const shrank = diagnostics.size !== before.diagnostics.size;
    if (diagnostics.origin !== before.diagnostics.origin || (shrank && diagnostics.size <= MANY))
      this.refill();
    else if (shrank) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.refill(), PAUSE);
    } else if (chosen?.diagnostic !== before.chosen?.diagnostic) {
      if (this.list.select(chosen?.diagnostic)) this.reveal();
      else this.refill();
    }
  }

  destroy(): void {
    clearTimeout(this.timer);
    if (this.dom.contains(this.view.root.activeElement)) this.view.focus();
  }

  focus(): void {
    this.list.dom.focus();
  }

  private get lint(): LintState {
    return this.view.state.field(lintState);
  }

  private refill(): void {
    const { diagnostics, chosen } = this.lint;
    clearTimeout(this.timer);
    this.list.show(diagnostics.all, chosen?.diagnostic);
    this.list.select(chosen?.diagnostic);
    this.reveal();
  }

  private reveal(): void {
    const { list } = this;
    this.view.requestMeasure({
      key: this,
      read: () => list.scrollTopForSelected(),
      write: (top) => (list.dom.scrollTop = top),
    });
  }

  private close(): void {
    this.view.dispatch({ effects: togglePanel.of(false) });
    this.view.focus();
  }

  private goTo(target: Located | undefined): void {
    if (!target) return;
    const selection = { anchor: target.from, head: target.to };
    this.view.dispatch({ selection, scrollIntoView: true, effects: choose.of(target) });
  }

  private handleKey(key: string): boolean {
    const { diagnostics, chosen } = this.lint;
    if (key === "Escape") this.close();
    else if (key === "Enter") this.view.focus();
    else if (key === "Home" || key === "End") this.goTo(diagnostics.all.at(key === "Home" ? 0 : -1));
    else if (key in STEPS) {
      const { all } = diagnostics;
      const index = all.findIndex(({ diagnostic }) => diagnostic === chosen?.diagnostic);
      this.goTo(all.at((index + STEPS[key]) % all.length));
    } else {
      const actions = chosen?.diagnostic.actions ?? [];
      // Digits reach the actions whose names have no letter to spare.
      const action = /^[1-9]$/.test(key)
        ? actions[Number(key) - 1]
        : actions[accessKeys(actions).findIndex((letter) => letter.toLowerCase() === key.toLowerCase())];
      if (!chosen || !action) return false;
      runAction(this.view, chosen.diagnostic, action, this.locate);
    }
    return true;
  }
}

export function createPanel(view: EditorView): Panel {
  return new LintPanel(view);
}
