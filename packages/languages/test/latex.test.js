import assert from "node:assert/strict";
import { latex } from "@quoin/languages/latex";
import { finished, linesOf, ours, parsed } from "../../language/test/support/libraries.js";

function tokens(doc, config) {
  const found = [];
  for (const node = ours.syntaxTree(parsed(ours, doc, latex(config))).cursor(); node.next();)
    if (node.name !== "bracket")
      found.push(`${node.name.replace("variableName.special", "math")}:${doc.slice(node.from, node.to)}`);
  return found.join(" ");
}

const DOCUMENT = String.raw`\begin{document}
\section{One}
\begin{itemize}
  \item a
  \begin{quote}
    b \emph{
      c
    }
  \end{quote}
\end{itemize}

\subsection{Inner}
\[
  x
\]

\section*{Two}
text
\end{document}`;

describe("latex()", () => {
  for (const [behaviour, doc, expected, config] of [
    [
      "tells commands, escapes and comments apart",
      "\\foo 5\\% a % b",
      "tagName:\\foo escape:\\% comment:% b",
    ],
    [
      "styles the arguments it knows",
      "\\section[s]{T} \\ref{a}",
      "section:\\section heading:T tagName:\\ref atom:a",
    ],
    [
      "enters and leaves formulas",
      "a $b^2$$c$ d",
      "keyword:$ math:b operator:^ number:2 keyword:$$ math:c keyword:$",
    ],
    [
      "reads math environments",
      "\\begin{align}x\\end{align}y",
      "begin:\\begin atom:align math:x end:\\end atom:align",
    ],
    [
      "starts in math mode",
      "x \\text{if $y$} z",
      "math:x tagName:\\text keyword:$ math:y keyword:$ math:z",
      { math: true },
    ],
    ["stays in math mode over a blank line", "x\n\ny", "math:x math:y", { math: true }],
    ["ends an unclosed formula with its paragraph", "$a\n\nb", "keyword:$ math:a"],
    ["leaves verbatim text alone", "\\verb|$%| \\url{a%b} c", "string:\\verb|$%| tagName:\\url url:a%b"],
    [
      "leaves verbatim environments alone",
      "\\begin{verbatim}\n$%\n\n\\end{verbatim} a",
      "begin:\\begin atom:verbatim string:$% end:\\end atom:verbatim",
    ],
  ])
    it(behaviour, () => assert.equal(tokens(doc, config), expected));

  it("indents environments, groups and displayed formulas, but not the document", () => {
    const state = parsed(ours, DOCUMENT.replace(/^ +/gm, ""), latex());
    assert.equal(ours.indentRange(state, 0, state.doc.length).apply(state.doc).toString(), DOCUMENT);
  });

  it("folds environments and sections", () => {
    const state = parsed(ours, DOCUMENT, latex());
    const folds = linesOf(state).flatMap(({ from, to, number }) => {
      const range = ours.foldable(state, from, to);
      return range ? `${number}-${state.doc.lineAt(range.to).number}` : [];
    });
    assert.deepEqual(folds, ["1-19", "2-15", "3-10", "5-9", "12-15", "17-18"]);
  });

  it("finds the end of a long environment, also after an edit", () => {
    let state = parsed(ours, `\\begin{a}\n${"\\begin{b}\nx\n\\end{b}\n".repeat(5000)}\\end{a}\n`, latex());
    assert.equal(ours.foldable(state, 0, 9).to, state.doc.length - 8);
    const { from } = state.doc.line(6002);
    state = finished(ours, state.update({ changes: { from, insert: "\\end{a}\n" } }).state);
    assert.equal(ours.foldable(state, 0, 9).to, from);
  });
});
