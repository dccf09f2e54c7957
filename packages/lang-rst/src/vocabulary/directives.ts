/** How a directive's argument and body are read. */
export interface DirectiveSpec {
  /**
   * What follows the `::`. `"plain"` (the default) is left as it is; `"text"` has inline markup;
   * `"language"` names the language of the body; `"code"` is code in `language`; with `"none"`, text there
   * starts the body.
   */
  readonly argument?: "plain" | "text" | "language" | "code" | "none";
  /**
   * What the body holds. `"rst"` (the default) is body elements; `"code"` is code; `"text"` is left as it is;
   * `"inline"` has inline markup only; `"entries"` names one document a line, as in a `toctree`.
   */
  readonly body?: "rst" | "code" | "text" | "inline" | "entries";
  /** The language of its code, unless the argument names one. By default, that of the last `highlight`. */
  readonly language?: string;
  /** The names of its options, for completion. If the list is empty, a field is part of the body. */
  readonly options?: readonly string[];
}

const COMMON = "class name";
const IMAGE = `alt height width scale align target loading ${COMMON}`;
const TABLE = `align width widths ${COMMON}`;
const SOURCE = `caption dedent emphasize-lines force linenos lineno-start ${COMMON}`;
const GRAPH = `alt align caption layout graphviz_dot ${COMMON}`;
const OBJECT =
  "no-index no-index-entry no-contents-entry no-typesetting noindex noindexentry nocontentsentry";
const PYTHON = `${OBJECT} module canonical annotation single-line-parameter-list`;
const AUTODOC = `members undoc-members private-members special-members inherited-members exclude-members
  imported-members member-order show-inheritance synopsis platform deprecated annotation no-value no-index noindex`;
const TEST = "hide options pyversion skipif trim-doctest-flags no-trim-doctest-flags";

function prefixed(domain: string, names: string): string {
  return names.replace(/\S+/g, `${domain}:$&`);
}

/** Names, how they are read, and their options. */
const GROUPS: readonly (readonly [string, DirectiveSpec, string?])[] = [
  // docutils
  [
    "attention caution danger error hint important note tip warning seealso todo",
    { argument: "none" },
    COMMON,
  ],
  ["admonition topic", { argument: "text" }, COMMON],
  ["rubric", { argument: "text" }, `heading-level ${COMMON}`],
  ["sidebar", { argument: "text" }, `subtitle ${COMMON}`],
  ["image", {}, IMAGE],
  ["figure", {}, `figwidth figclass ${IMAGE}`],
  ["line-block parsed-literal", { argument: "none", body: "inline" }, COMMON],
  ["code", { argument: "language", body: "code" }, `number-lines ${SOURCE}`],
  ["math", { argument: "code", body: "code", language: "math" }, `label nowrap ${COMMON}`],
  ["epigraph highlights pull-quote header footer replace acks", { argument: "none" }, ""],
  ["compound", { argument: "none" }, COMMON],
  ["container", {}, "name"],
  ["table", { argument: "text" }, TABLE],
  [
    "csv-table",
    { argument: "text", body: "inline" },
    `header header-rows stub-columns file url encoding delim quote keepspace escape ${TABLE}`,
  ],
  ["list-table", { argument: "text" }, `header-rows stub-columns ${TABLE}`],
  ["contents", { argument: "text" }, "depth local backlinks class"],
  ["sectnum section-numbering", {}, "depth prefix suffix start"],
  ["target-notes", { argument: "none" }, COMMON],
  ["unicode", {}, "ltrim rtrim trim"],
  [
    "include",
    {},
    `start-line end-line start-after end-before literal code number-lines encoding tab-width parser ${COMMON}`,
  ],
  ["raw", { argument: "language", body: "code", language: "text" }, "file url encoding class"],
  ["role", {}, "class format language"],
  ["meta", { argument: "none" }, ""],
  ["date default-role title", {}],

  // Sphinx
  ["code-block sourcecode", { argument: "language", body: "code" }, SOURCE],
  ["highlight highlightlang", { argument: "language" }, "force linenothreshold"],
  [
    "literalinclude",
    {},
    `language lines start-after end-before start-at end-at pyobject prepend append diff encoding tab-width lineno-match ${SOURCE}`,
  ],
  [
    "toctree",
    { argument: "none", body: "entries" },
    `maxdepth caption numbered titlesonly glob reversed hidden includehidden ${COMMON}`,
  ],
  [
    "versionadded versionchanged versionremoved deprecated deprecated-removed centered",
    { argument: "text" },
    "",
  ],
  ["sectionauthor moduleauthor codeauthor", { argument: "text" }],
  ["hlist", { argument: "none" }, "columns"],
  ["glossary", { argument: "none" }, "sorted"],
  ["index", { body: "text" }, "name"],
  ["productionlist", { body: "text" }],
  [
    "only ifconfig tabularcolumns default-domain rst-class cssclass program currentmodule py:currentmodule",
    {},
    "",
  ],
  ["todolist c:namespace-pop cpp:namespace-pop", { argument: "none" }, ""],
  ["c:namespace c:namespace-push cpp:namespace cpp:namespace-push", {}, ""],
  ["c:alias cpp:alias", {}, "maxdepth noroot"],
  ["describe object option cmdoption envvar confval", {}, OBJECT],
  ["module py:module js:module", {}, `platform synopsis deprecated ${OBJECT}`],
  ["function py:function decorator py:decorator", {}, `async ${PYTHON}`],
  [
    "method py:method classmethod py:classmethod staticmethod py:staticmethod decoratormethod py:decoratormethod",
    {},
    `abstractmethod async classmethod final property staticmethod ${PYTHON}`,
  ],
  ["data py:data attribute py:attribute py:type", {}, `type value ${PYTHON}`],
  ["property py:property", {}, `abstractmethod classmethod type ${PYTHON}`],
  ["class py:class exception py:exception", {}, `final ${PYTHON}`],
  [prefixed("c", "member var function macro struct union enum enumerator type"), {}, OBJECT],
  [
    prefixed(
      "cpp",
      `class struct function member var type enum enum-struct enum-class enumerator union concept`,
    ),
    {},
    `tparam-line-spec ${OBJECT}`,
  ],
  [prefixed("js", "function method class data attribute"), {}, OBJECT],
  [prefixed("rst", "directive role"), {}, OBJECT],
  ["rst:directive:option", {}, `type ${OBJECT}`],
  [
    prefixed("auto", "module class exception function decorator data method attribute property").replaceAll(
      ":",
      "",
    ),
    {},
    AUTODOC,
  ],
  ["autosummary", { argument: "none", body: "entries" }, "toctree template nosignatures recursive caption"],
  ["doctest", { body: "code", language: "pycon" }, TEST],
  ["testcode testsetup testcleanup", { body: "code", language: "python" }, TEST],
  ["testoutput", { body: "text" }, TEST],
  ["ipython", { body: "code", language: "python" }, "suppress verbatim doctest okexcept okwarning"],
  ["graphviz graph digraph", { body: "code", language: "dot" }, GRAPH],
  ["inheritance-diagram", {}, "parts private-bases caption top-classes"],
];

/** The directives of docutils, and of Sphinx and the extensions that come with it. */
export const knownDirectives: ReadonlyMap<string, DirectiveSpec> = new Map(
  GROUPS.flatMap(([names, spec, options]) => {
    const full = options === undefined ? spec : { ...spec, options: options.match(/\S+/g) ?? [] };
    return names.split(/\s+/).map((name) => [name, full] as const);
  }),
);

export function findDirective(name: string): DirectiveSpec | undefined {
  return knownDirectives.get(name.startsWith("std:") ? name.slice(4) : name);
}
