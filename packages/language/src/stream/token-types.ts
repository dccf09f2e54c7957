import { NodeSet, NodeType } from "@lezer/common";
import { styleTags, type Tag, tags } from "@lezer/highlight";

type TagTable = { [name: string]: Tag | readonly Tag[] | ((tag: Tag) => Tag) };

/** CodeMirror 5's names for styles that Lezer calls something else. */
const OLD_NAMES: Record<string, string> = {
  attribute: "attributeName",
  builtin: "variableName.standard",
  def: "variableName.definition",
  error: "invalid",
  header: "heading",
  property: "propertyName",
  qualifier: "modifier",
  "string-2": "string.special",
  tag: "tagName",
  type: "typeName",
  variable: "variableName",
  "variable-2": "variableName.special",
};

const reported = new Set<string>();

function warnOnce(message: string): void {
  if (!reported.has(message)) console.warn(message);
  reported.add(message);
}

function lookUp<T>(table: Record<string, T>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** The tags for one style, such as "variableName.definition". */
function tagsOf(style: string, own: TagTable): readonly Tag[] {
  let found: readonly Tag[] = [];
  for (const part of style.split(".")) {
    const meaning = lookUp(own, part) ?? lookUp(tags as TagTable, part);
    if (!meaning) warnOnce(`Unknown highlighting tag ${part}`);
    else if (typeof meaning === "function") {
      if (found.length === 0) warnOnce(`The highlighting modifier ${part} has no tag before it`);
      found = found.map(meaning);
    } else if (found.length > 0) warnOnce(`The highlighting tag ${part} stands where a modifier should`);
    else found = [meaning].flat();
  }
  return found;
}

/** The node types of one stream language. They are made as its tokenizer comes up with new styles. */
export class TokenTypes {
  readonly nodeSet: NodeSet;
  private readonly types: NodeType[];
  private readonly ids = new Map<string, number>();

  /** `top` must have the id 1. */
  constructor(
    readonly top: NodeType,
    private readonly own: TagTable,
  ) {
    this.types = [NodeType.none, top];
    this.nodeSet = new NodeSet(this.types);
  }

  /** The id of the node type for `style`; 0 if it stands for no tag. */
  idOf(style: string): number {
    let id = this.ids.get(style);
    if (id === undefined) this.ids.set(style, (id = this.define(style)));
    return id;
  }

  private define(style: string): number {
    const renamed = !lookUp(this.own, style) && lookUp(OLD_NAMES, style);
    if (renamed) return this.idOf(renamed);
    const styleTagList = style.split(" ").flatMap((part) => (part ? tagsOf(part, this.own) : []));
    if (styleTagList.length === 0) return 0;
    const id = this.types.length;
    const name = style.replaceAll(" ", "_");
    // The name may hold characters that mean something in a selector, so the rule is made for a plain one.
    const rule = styleTags({ Token: styleTagList })(NodeType.define({ id, name: "Token" }))!;
    this.types.push(NodeType.define({ id, name, props: [rule] }));
    return id;
  }
}
