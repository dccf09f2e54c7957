import { type EditorView, type Panel, runScopeHandlers, type ViewUpdate } from "@quoin/view";
import { settings } from "../config";
import { goToMatch, replaceEveryMatch, replaceSelectedMatch, selectEveryMatch } from "../find";
import { SearchQuery } from "../query/search-query";
import { scopeField, toggleSearchInSelection } from "../scope";
import { getSearchQuery, setSearchQuery } from "../state";
import { describeFault, describeMatches } from "./status";

let panelsMade = 0;

/** Rewriting a live region with the same text would have it read out again. */
function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** The default search panel. Its fields' names and its classes are part of the API. */
export class SearchPanel implements Panel {
  readonly dom: HTMLElement;
  readonly top: boolean;
  private readonly search: HTMLInputElement;
  private readonly replace: HTMLInputElement;
  private readonly options: Record<"caseSensitive" | "regexp" | "wholeWord", HTMLInputElement>;
  private readonly inSelection: HTMLInputElement;
  private readonly count: HTMLElement;
  private readonly fault: HTMLElement;
  /** The query that the fields show. */
  private query: SearchQuery;

  constructor(
    private readonly view: EditorView,
    private readonly close: () => void,
  ) {
    this.top = !!view.state.facet(settings).top;
    this.dom = this.element("div", { class: "cm-search" });
    this.dom.addEventListener("keydown", (event) => this.keyPressed(event));
    this.count = this.element("span", { class: "cm-search-count", role: "status" });
    this.fault = this.element("div", {
      class: "cm-search-error",
      role: "status",
      id: `cm-search-${panelsMade++}`,
    });
    const text = { class: "cm-textfield", autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
    this.search = this.input({
      ...text,
      name: "search",
      "main-field": "true",
      "aria-describedby": this.fault.id,
    });
    this.replace = this.input({ ...text, name: "replace" });
    const box = (name: string) => this.input({ type: "checkbox", name });
    this.options = { caseSensitive: box("case"), regexp: box("re"), wholeWord: box("word") };
    this.inSelection = this.element("input", { type: "checkbox", name: "selection", form: "" });
    this.inSelection.addEventListener("change", () => toggleSearchInSelection(view));
    this.show((this.query = getSearchQuery(view.state)));
    this.layOut();
    this.refresh();
  }

  mount(): void {
    this.search.focus();
    this.search.select();
  }

  update({ state, startState }: ViewUpdate): void {
    if (state.readOnly !== startState.readOnly) this.layOut();
    this.refresh();
  }

  private element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    attributes: Record<string, string>,
    ...content: (Node | string)[]
  ): HTMLElementTagNameMap[Tag] {
    const element = this.view.dom.ownerDocument.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...content);
    return element;
  }

  private input(attributes: Record<string, string>): HTMLInputElement {
    // The empty `form` keeps the field out of a form that the editor is in.
    const input = this.element("input", { ...attributes, form: "" });
    for (const type of ["input", "change", "keyup"]) input.addEventListener(type, () => this.commit());
    return input;
  }

  private layOut(): void {
    const { view, options, dom } = this;
    const { state } = view;
    const button = (name: string, phrase: string, command: (view: EditorView) => boolean) => {
      const element = this.element(
        "button",
        { class: "cm-button", name, type: "button" },
        state.phrase(phrase),
      );
      element.addEventListener("click", () => this.run(command));
      return element;
    };
    const labelled = (box: HTMLElement, phrase: string) =>
      this.element("label", {}, box, state.phrase(phrase));
    const named = (field: HTMLInputElement, phrase: string) => {
      field.setAttribute("aria-label", (field.placeholder = state.phrase(phrase)));
      return field;
    };
    const close = this.element(
      "button",
      { name: "close", type: "button", "aria-label": state.phrase("close") },
      "×",
    );
    close.addEventListener("click", this.close);
    const replacing = [
      this.element("br", {}),
      named(this.replace, "Replace"),
      button("replace", "replace", replaceSelectedMatch),
      button("replaceAll", "replace all", replaceEveryMatch),
    ];
    const hadFocus = dom.contains(view.root.activeElement);
    dom.replaceChildren(
      named(this.search, "Find"),
      button("next", "next", () => goToMatch(view, true)),
      button("prev", "previous", () => goToMatch(view, false)),
      button("select", "all", selectEveryMatch),
      labelled(options.caseSensitive, "match case"),
      labelled(options.regexp, "regexp"),
      labelled(options.wholeWord, "by word"),
      labelled(this.inSelection, "in selection"),
      this.count,
      ...(state.readOnly ? [] : replacing),
      this.fault,
      close,
    );
    if (hadFocus) this.search.focus();
  }

  private refresh(): void {
    const { state } = this.view;
    const query = getSearchQuery(state);
    if (query !== this.query) this.show((this.query = query));
    this.inSelection.checked = !!state.field(scopeField);
    this.inSelection.disabled =
      !this.inSelection.checked && state.selection.ranges.every(({ empty }) => empty);
    const matches = describeMatches(state);
    // The old count stays until the new one comes, which is usually before the next frame.
    if (matches !== null) setText(this.count, matches);
    this.count.setAttribute("aria-busy", String(matches === null));
    setText(this.fault, describeFault(state));
    this.search.setAttribute("aria-invalid", String(!!query.error));
  }

  private show(query: SearchQuery): void {
    this.search.value = query.search;
    this.replace.value = query.replace;
    for (const [name, box] of Object.entries(this.options))
      box.checked = query[name as keyof typeof this.options];
  }

  private commit(): void {
    // Not the state's query: a field fires "change" when it is removed, which can be in the middle of an update.
    const old = this.query;
    // A text field drops line breaks, which is no edit by the user.
    const read = ({ value }: HTMLInputElement, text: string) =>
      value === text.replace(/[\r\n]/g, "") ? text : value;
    const query = new SearchQuery({
      ...old,
      search: read(this.search, old.search),
      replace: read(this.replace, old.replace),
      caseSensitive: this.options.caseSensitive.checked,
      regexp: this.options.regexp.checked,
      wholeWord: this.options.wholeWord.checked,
    });
    if (!query.eq(old)) this.view.dispatch({ effects: setSearchQuery.of((this.query = query)) });
  }

  private run(command: (view: EditorView) => boolean): void {
    this.commit();
    if (getSearchQuery(this.view.state).valid) command(this.view);
    else this.search.focus();
  }

  private keyPressed(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (runScopeHandlers(this.view, event, "search-panel")) return event.preventDefault();
    if (event.key !== "Enter") return;
    if (event.target === this.search) {
      this.run((view) => goToMatch(view, !event.shiftKey));
      this.search.select();
    } else if (event.target === this.replace) this.run(replaceSelectedMatch);
    else return;
    event.preventDefault();
  }
}
