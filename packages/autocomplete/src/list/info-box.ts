import { type EditorView, logException } from "@quoin/view";
import type { Completion, CompletionInfo } from "../completion";
import { element } from "./rows";

export const INFO_CLASS = "cm-tooltip cm-completionInfo";

/** Shows the `info` of one option, once there is any. */
export class InfoBox {
  dom: HTMLElement | null = null;
  private content: { dom: Node | string; destroy?(): void } | null = null;
  private closed = false;

  constructor(
    private readonly view: EditorView,
    readonly completion: Completion,
    private readonly attach: (dom: HTMLElement) => void,
  ) {}

  open(): void {
    const { info } = this.completion;
    const fail = (error: unknown) => logException(this.view.state, error, "A completion's info");
    try {
      const given = typeof info === "function" ? info(this.completion) : info;
      if (given && typeof given === "object" && "then" in given)
        given.then((late) => this.show(late)).catch(fail);
      else this.show(given);
    } catch (error) {
      fail(error);
    }
  }

  close(): void {
    this.closed = true;
    this.dom?.remove();
    this.content?.destroy?.();
  }

  private show(info: CompletionInfo | string | undefined): void {
    if (!info) return;
    this.content = typeof info === "string" || "nodeType" in info ? { dom: info } : info;
    if (this.closed) this.close();
    else this.attach((this.dom = element(this.view, "div", INFO_CLASS, this.content.dom)));
  }
}
