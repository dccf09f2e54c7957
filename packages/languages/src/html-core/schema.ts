// What completion knows about HTML's elements and attributes.
import { words } from "../shared/nodes";
import { TAG_NAMES } from "../shared/tag-names";

/** Attributes by name, each with the values to suggest, or null for none. */
export type Attributes = Record<string, null | readonly string[]>;

/** Describes an element to completion. */
export interface TagSpec {
  /** Its own attributes, each with the values to suggest, or null for none. */
  attrs?: Record<string, null | readonly string[]>;
  /** False if it does not take the global attributes. */
  globalAttrs?: boolean;
  /** The elements that it may hold. By default, any. */
  children?: readonly string[];
}

export interface Schema {
  readonly tags: ReadonlyMap<string, TagSpec>;
  readonly globalAttributes: Attributes;
}

export const EVENTS = `blur change click contextmenu dblclick dragstart drop error focus input keydown keyup load
  mousedown mouseenter mouseleave mousemove mouseout mouseover mouseup paste pointerdown pointerup reset resize scroll
  select submit toggle unload wheel`;

// In these lists, `name=a|b` is an attribute with its values.
const GLOBAL = `accesskey autocapitalize=none|sentences|words|characters autofocus class
  contenteditable=true|false|plaintext-only dir=ltr|rtl|auto draggable=true|false hidden=hidden|until-found id inert
  inputmode=text|decimal|numeric|tel|search|email|url|none lang popover=auto|manual slot spellcheck=true|false style
  tabindex title translate=yes|no role=alert|button|checkbox|dialog|img|link|list|listitem|menu|navigation|none|status|tab
  aria-controls aria-current aria-describedby aria-disabled=true|false aria-expanded=true|false aria-hidden=true|false
  aria-label aria-labelledby aria-live=off|polite|assertive aria-pressed=true|false aria-selected=true|false`;
const TARGET = "target=_blank|_self|_parent|_top";
const LINK = `href download rel=noopener|noreferrer|nofollow|external|next|prev ${TARGET}`;
const CORS = "crossorigin=anonymous|use-credentials";
const MEDIA = `src autoplay controls loop muted preload=none|metadata|auto ${CORS}`;
const CONTROL = "name disabled form";
const TEXT = "autocomplete=on|off maxlength minlength placeholder readonly required";
const SIZE = "width height";

function ownAttributes(): Record<string, string> {
  return {
    a: `${LINK} hreflang type`,
    area: `${LINK} alt coords shape=rect|circle|poly|default`,
    audio: MEDIA,
    base: `href ${TARGET}`,
    blockquote: "cite",
    button: `${CONTROL} type=submit|reset|button value formaction popovertarget`,
    canvas: SIZE,
    col: "span",
    colgroup: "span",
    data: "value",
    del: "cite datetime",
    details: "open name",
    dialog: "open",
    embed: `src type ${SIZE}`,
    fieldset: CONTROL,
    form: `action method=get|post|dialog name novalidate autocomplete=on|off ${TARGET}
      enctype=application/x-www-form-urlencoded|multipart/form-data|text/plain`,
    iframe: `src srcdoc name allow sandbox loading=lazy|eager ${SIZE}`,
    img: `src alt srcset sizes usemap loading=lazy|eager decoding=sync|async|auto ${SIZE} ${CORS}`,
    input: `${CONTROL} ${TEXT} accept checked list max min multiple pattern size step value
      type=text|button|checkbox|color|date|datetime-local|email|file|hidden|image|month|number|password|radio|range|reset|search|submit|tel|time|url|week`,
    ins: "cite datetime",
    label: "for",
    li: "value",
    link: `href as media sizes type integrity rel=stylesheet|icon|preload|modulepreload|manifest|canonical ${CORS}`,
    map: "name",
    meta: "charset=utf-8 content name=viewport|description|author|keywords|robots|theme-color http-equiv",
    meter: "value min max low high optimum",
    object: `data type name ${SIZE}`,
    ol: "reversed start type=1|a|A|i|I",
    optgroup: "disabled label",
    option: "disabled label selected value",
    output: "for form name",
    progress: "value max",
    q: "cite",
    script: `src type=module|importmap|text/javascript async defer integrity nomodule ${CORS}`,
    select: `${CONTROL} multiple required size`,
    slot: "name",
    source: "src srcset sizes type media",
    style: "media",
    td: "colspan rowspan headers",
    textarea: `${CONTROL} ${TEXT} cols rows wrap=soft|hard`,
    th: "colspan rowspan headers abbr scope=row|col|rowgroup|colgroup",
    time: "datetime",
    track: "src srclang label default kind=subtitles|captions|descriptions|chapters|metadata",
    video: `${MEDIA} poster playsinline ${SIZE}`,
  };
}

const CHILDREN: Record<string, string> = {
  colgroup: "col",
  datalist: "option",
  dl: "dt dd div",
  head: "base link meta noscript script style template title",
  html: "head body",
  ol: "li script template",
  optgroup: "option",
  picture: "source img",
  select: "option optgroup hr",
  table: "caption colgroup thead tbody tfoot tr",
  tbody: "tr",
  tfoot: "tr",
  thead: "tr",
  tr: "td th",
  ul: "li script template",
};

function readAttributes(list: string): Attributes {
  const entries = words(list).map((entry) => entry.split("="));
  return Object.fromEntries(entries.map(([name, values]) => [name, values?.split("|") ?? null]));
}

/** HTML's own elements and attributes, with an application's added. */
export function makeSchema(
  extraTags: Record<string, TagSpec> = {},
  extraAttributes: Attributes = {},
): Schema {
  const own = ownAttributes();
  const tags = new Map<string, TagSpec>();
  for (const name of words(TAG_NAMES))
    tags.set(name, { attrs: readAttributes(own[name] ?? ""), children: CHILDREN[name]?.split(" ") });
  for (const [name, spec] of Object.entries(extraTags)) tags.set(name, spec);
  const handlers = EVENTS.replace(/\w+/g, "on$&");
  return { tags, globalAttributes: { ...readAttributes(`${GLOBAL} ${handlers}`), ...extraAttributes } };
}
