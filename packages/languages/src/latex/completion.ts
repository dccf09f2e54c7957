import type { Completion, CompletionContext, CompletionResult } from "@quoin/autocomplete";
import { syntaxTree } from "@quoin/language";
import { words } from "../shared/nodes";

const ENVIRONMENTS = `abstract align align* aligned array bmatrix cases center description document enumerate equation
  equation* figure gather itemize matrix minipage multline pmatrix proof quote split table tabular theorem verbatim`;

const COMMANDS = `author begin bibliography caption centering chapter cite date documentclass emph end eqref footnote
  hline href include includegraphics input item label maketitle newcommand newpage paragraph part ref renewcommand
  section subsection subsubsection tableofcontents textbf textit texttt title url usepackage
  alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi
  varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega
  approx bar binom cap cdot cdots cos cup dot equiv exists exp forall frac geq hat in infty int langle ldots left
  leftarrow leq lim ln log mapsto mathbb mathbf mathcal mathrm max min nabla neq operatorname overline partial pm prod
  quad rangle right rightarrow Rightarrow sim sin sqrt subset subseteq sum tan text tilde times to vec`;

/** Completes common commands after a backslash, and environments after `\begin{` and `\end{`. */
export function latexCompletionSource(context: CompletionContext): CompletionResult | null {
  const { name } = syntaxTree(context.state).resolveInner(context.pos, -1);
  if (name === "comment" || name === "string") return null;
  const environment = context.matchBefore(/\\(begin|end)\{[a-zA-Z*]*$/);
  if (environment) {
    const options = words(ENVIRONMENTS).map((label): Completion => ({ label, type: "type" }));
    return { from: environment.from + environment.text.indexOf("{") + 1, options, validFor: /^[a-zA-Z*]*$/ };
  }
  const command = context.matchBefore(/\\+[a-zA-Z]*$/);
  // Backslashes pair off as line breaks.
  const backslashes = command ? command.text.lastIndexOf("\\") + 1 : 0;
  if (!command || backslashes % 2 === 0 || (command.text.length === backslashes && !context.explicit))
    return null;
  const options = words(COMMANDS).map((word): Completion => ({ label: `\\${word}`, type: "function" }));
  return { from: command.from + backslashes - 1, options, validFor: /^\\[a-zA-Z]*$/ };
}
