import {
  type Input,
  type NodePropSource,
  type NodeSet,
  Parser,
  type ParseWrapper,
  type PartialParse,
  type TreeFragment,
} from "@lezer/common";
import { type DirectiveSpec, findDirective } from "../vocabulary/directives";
import { findRole, type RoleSpec } from "../vocabulary/roles";
import type { Dialect } from "./dialect";
import { SEGMENT_LENGTH } from "./limits";
import { baseNodeSet } from "./nodes";
import { RstParse } from "./parse";
import { type Range, Source } from "./source";

/** What `RstParser.configure` can change. */
export interface RstParserConfig {
  /** Props to add to the node types. */
  props?: readonly NodePropSource[];
  /** Further directives, by name. They take the place of known ones with the same name. */
  directives?: Readonly<Record<string, DirectiveSpec>>;
  /** Further roles, by name. They take the place of known ones with the same name. */
  roles?: Readonly<Record<string, RoleSpec>>;
  /** Gives the parser for code in a language, whose name is in lower case, and empty if none is named. */
  codeParser?: (language: string) => Parser | null;
  /** Wraps each parse, as `parseMixed` does. */
  wrap?: ParseWrapper;
  /** Lets tests cut small documents into many segments. @internal */
  segmentLength?: number;
}

function extend<Spec>(
  known: ReadonlyMap<string, Spec>,
  added: Readonly<Record<string, Spec>> = {},
): Map<string, Spec> {
  return new Map([
    ...known,
    ...Object.entries(added).map(([name, spec]) => [name.toLowerCase(), spec] as const),
  ]);
}

/** An incremental parser for reStructuredText. Its trees hold block structure and inline markup alike. */
export class RstParser extends Parser {
  /** The types of the nodes in its trees. */
  readonly nodeSet: NodeSet;
  /** The directives that were added to the known ones. @internal */
  readonly directives: ReadonlyMap<string, DirectiveSpec>;
  /** The roles that were added to the known ones. @internal */
  readonly roles: ReadonlyMap<string, RoleSpec>;
  /** @internal */
  readonly dialect: Dialect;
  /** @internal */
  readonly segmentLength: number;
  private readonly wrappers: readonly ParseWrapper[];

  /** @internal */
  constructor(base: RstParser | null, config: RstParserConfig) {
    super();
    const nodeSet = base?.nodeSet ?? baseNodeSet;
    this.nodeSet = config.props ? nodeSet.extend(...config.props) : nodeSet;
    this.directives = extend(base?.directives ?? new Map(), config.directives);
    this.roles = extend(base?.roles ?? new Map(), config.roles);
    this.dialect = {
      directive: (name) => this.directives.get(name) ?? findDirective(name),
      role: (name) => this.roles.get(name) ?? findRole(name),
      codeParser: config.codeParser ?? base?.dialect.codeParser ?? (() => null),
    };
    this.segmentLength = config.segmentLength ?? base?.segmentLength ?? SEGMENT_LENGTH;
    this.wrappers = [...(base?.wrappers ?? []), ...(config.wrap ? [config.wrap] : [])];
  }

  /** A parser like this one, with `config` added. */
  configure(config: RstParserConfig): RstParser {
    return new RstParser(this, config);
  }

  /** Starts a parse. Call `startParse` or `parse`, which fill in the arguments. */
  createParse(input: Input, fragments: readonly TreeFragment[], ranges: readonly Range[]): PartialParse {
    const parse: PartialParse = new RstParse(this, new Source(input, ranges), fragments);
    return this.wrappers.reduce((inner, wrap) => wrap(inner, input, fragments, ranges), parse);
  }
}

/** The parser with nothing added: it knows docutils' and Sphinx's directives, and parses no embedded code. */
export const parser = new RstParser(null, {});
