// Random documents that are dense in markup, much of it half typed.

const MARKERS = [
  ..."- |* |-|1. |2. |#. |a) |(i) |(ii) |:f: |:a b:|-a  |--long=x  |>>> |... |.. |..|.. [1] |.. _t: |__ |-- |\t".split(
    "|",
  ),
  ...["| ", ".. |s| replace:: ", ".. note:: ", ".. x::", ".. code:: python", ".. math:: ", ".. toctree::"],
  ...[".. highlight:: python", ".. default-role:: math", ".. parsed-literal::", ".. raw:: html", "In [1]: "],
];
const TEXTS = [
  ...[
    "",
    "text",
    "text",
    "ab",
    "*e* x",
    "t::",
    "::",
    "a : b",
    "====",
    "----",
    "==",
    "~~~~~~~",
    "== ==",
    "a  b",
  ],
  ...[
    "+---+---+",
    "| a | b |",
    "+===+===+",
    "| *a    |",
    "日本",
    "http://a.b",
    "`a",
    "b`_",
    ":math:`x`",
    "x = 1",
  ],
];
const BLOCKS = [
  "Title\n=====\n",
  "Part\n----\n",
  "=====\n Top\n=====\n",
  "+---+-----+\n| a | *b  |\n+===+=====+\n| c | d*  |\n+---+ - e |\n| f |     |\n+---+-----+\n",
  "== ==\na  b\n== ==\nc  *d\n   e*\n\nf  g\n== ==\n",
  ".. code-block:: python\n   :linenos:\n\n   if x:\n\n      y\n",
];

export function randomLine(random) {
  let line = "";
  while (random.chance(line ? 0.2 : 0.45)) line += random.pick(MARKERS);
  return line + random.pick(TEXTS);
}

export function randomDocument(random, lineCount) {
  let text = "";
  for (let indent = ""; lineCount > 0; lineCount--) {
    if (random.chance(0.4)) indent = " ".repeat(random.pick([0, 0, 0, 0, 1, 2, 2, 3, 3, 4, 6]));
    text += (random.chance(0.1) ? random.pick(BLOCKS) : randomLine(random) + "\n").replace(
      /^(?=.)/gm,
      indent,
    );
    if (random.chance(0.5)) text += "\n";
  }
  return text;
}

/** A change to `text`, as a writer or a paste might make it. */
export function randomEdit(random, text) {
  const from = random.between(0, text.length);
  const to = Math.min(text.length, from + random.pick([0, 0, 0, 1, 1, 5, 40]));
  const insert = random.chance(0.2)
    ? randomDocument(random, 2)
    : random.pick(["", "", "x", " ", "   ", "\n", "\n\n", "*", "`", "=", ":", "::", "|", "\\", "\r\n", "😀"]);
  return { from, to, insert };
}
