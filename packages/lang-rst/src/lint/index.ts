import type { SyntaxNodeRef } from "@lezer/common";
import type { Diagnostic } from "@quoin/lint";
import type { EditorState } from "@quoin/state";
import { isDoubtful } from "../names/mentions";
import { namesOf } from "../names/names";
import { Node } from "../parser/nodes";
import { Survey, type Visit } from "../survey/survey";
import { each, runTask, type Task, wholeTree } from "../survey/task";
import { checkArgument, checkBody, checkDefinition, checkGapBefore, checkLiteralMark } from "./blank-lines";
import { checkComment } from "./comments";
import { checkUnclosed } from "./inline";
import { type Problem, toDiagnostic } from "./problem";
import { checkNames, type RstLintConfig } from "./references";
import { checkTablePart } from "./tables";
import { checkLevels, checkStubUnderline, checkTitle, checkTransition, type Heading } from "./titles";

export type { RstLintConfig };

const CHECKS: Partial<Record<Node, typeof checkBody>> = {
  [Node.Title]: checkTitle,
  [Node.Paragraph]: checkStubUnderline,
  [Node.Transition]: checkTransition,
  [Node.LiteralMark]: checkLiteralMark,
  [Node.Comment]: checkComment,
  [Node.Definition]: checkDefinition,
  [Node.DirectiveArgument]: checkArgument,
  [Node.DirectiveBody]: checkBody,
  [Node.UnclosedMark]: checkUnclosed,
  [Node.TableBorder]: checkTablePart,
  [Node.TableHeader]: checkTablePart,
  [Node.TableRow]: checkTablePart,
  [Node.MalformedRow]: checkTablePart,
};

function checkNode(ref: SyntaxNodeRef, visit: Visit<Problem | Heading>): void {
  const { found } = visit;
  const count = found.length;
  if (ref.type.is("Block")) checkGapBefore(ref.node, visit as Visit<Problem>);
  CHECKS[ref.type.id as Node]?.(ref.node, visit as Visit<Problem>);
  if (found.length > count && isDoubtful(ref.node, visit)) found.length = count;
}

const survey = new Survey(checkNode);

function* lint(state: EditorState, config: RstLintConfig): Task<Diagnostic[]> {
  const tree = yield* wholeTree(state);
  if (!tree) return [];
  const problems: Problem[] = [];
  const headings: Heading[] = [];
  yield* each(yield* survey.of(tree, state.doc), (fact) => {
    if ("style" in fact) headings.push(fact);
    else problems.push(fact);
  });
  yield* checkLevels(headings, problems);
  yield* checkNames(yield* namesOf(state), state.doc, config, problems);
  const diagnostics: Diagnostic[] = [];
  yield* each(problems, (problem) => diagnostics.push(toDiagnostic(state, problem)));
  return diagnostics.sort((a, b) => a.from - b.from);
}

/**
 * A lint source, to pass to `linter`: it finds faulty titles, unclosed inline markup, unknown and duplicate
 * targets, missing blank lines and broken tables, and offers fixes. For a large document it returns a promise.
 */
export function rstLinter(
  config: RstLintConfig = {},
): (view: { readonly state: EditorState }) => Diagnostic[] | Promise<Diagnostic[]> {
  return (view) => {
    const { state } = view;
    const result = runTask(state, lint(state, config), () => view.state.doc !== state.doc);
    return result instanceof Promise ? result.then((diagnostics) => diagnostics ?? []) : result;
  };
}
