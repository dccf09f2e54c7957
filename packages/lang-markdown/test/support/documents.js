// Seeded documents that are dense in markup, and edits to them.
const PREFIXES = [
  "> ",
  ">",
  "- ",
  "* ",
  "+ ",
  "1. ",
  "2) ",
  "10. ",
  "-   ",
  "-\t",
  " ",
  "  ",
  "  ",
  "   ",
  "    ",
  "\t",
  ">\t",
];
const LINES = [
  "",
  "",
  "",
  "",
  "",
  " ",
  "```",
  "```js",
  "````",
  "~~~",
  "---",
  "===",
  "***",
  "- - -",
  "-",
  "1.",
  "#",
  "## a ##",
  "<div>",
  "</div>",
  "<pre>",
  "</pre>",
  "<!--",
  "-->",
  "<?x",
  "?>",
  "<b>",
  "[a]: /u",
  "[b]: <v> 't'",
  "[A]:",
  '"t"',
  "'t",
  "/w",
  "[b*]: /x",
  "[c",
  "d]: /y",
];
const WORDS = [
  "a",
  "b",
  "foo",
  " ",
  " ",
  " ",
  "  ",
  "*",
  "*",
  "**",
  "***",
  "_",
  "__",
  "`",
  "``",
  "[",
  "[",
  "]",
  "]",
  "![",
  "[a]",
  "[b]",
  "[b*]",
  "[c d]",
  "[]",
  "(",
  ")",
  "](/u)",
  '](<u> "t")',
  "\\",
  "\\*",
  "\\[",
  "&amp;",
  "&#35;",
  "&x;",
  "<",
  ">",
  "<b>",
  '<a b="c">',
  "</b>",
  "<!--",
  "-->",
  "<ab:c>",
  "<a@b.c>",
  "#",
  "!",
  ".",
  "-",
  '"',
  "é",
  "“",
  ":",
];
const EXTENDED_LINES = [
  "| a | b |",
  "| - | :-: |",
  "a | b",
  "-|-",
  "|-|",
  "[ ] a",
  "[x] b",
  "[^n]: note",
  "$$",
  "$$x$$",
  "[!NOTE]",
  "...",
  ":::",
  "::: tip",
];
const EXTENDED_WORDS = [
  "~",
  "~~",
  "^",
  "|",
  "$",
  "$a_i$",
  ":a:",
  "[^n]",
  "www.a.b",
  "http://a.b/c",
  "a@b.c",
  "[[",
  "]]",
];

/** A line of words, with markup of the extensions if `extended`. */
export function randomWords(random, extended, count = random.between(1, 8)) {
  return Array.from({ length: count }, () =>
    random.pick(extended && random.chance(0.25) ? EXTENDED_WORDS : WORDS),
  ).join("");
}

export function randomDocument(random, lineCount, extended = false) {
  let text = "";
  let prefix = "";
  for (let line = 0; line < lineCount; line++) {
    // Lines tend to stay in the containers of the line above.
    if (random.chance(0.4)) prefix = "";
    else if (random.chance(0.7)) prefix = prefix.replace(/[^>\t]/g, " ");
    while (random.chance(0.3)) prefix += random.pick(PREFIXES);
    const whole = random.pick(extended && random.chance(0.4) ? EXTENDED_LINES : LINES);
    text += prefix + (random.chance(0.5) ? whole : randomWords(random, extended)) + "\n";
  }
  return text;
}

/** A change to `text`, as `{from, to, insert}`. */
export function randomEdit(random, text, extended = false) {
  let from = random.between(0, text.length);
  if (random.chance(0.3)) from = text.lastIndexOf("\n", from) + 1;
  const to = Math.min(text.length, from + random.pick([0, 0, 0, 1, 1, 3, 20]));
  const insert = random.pick([
    "",
    "",
    "\n",
    "\n\n",
    "x",
    random.pick(PREFIXES),
    randomWords(random, extended, 1),
    randomDocument(random, 1, extended),
  ]);
  return { from, to, insert };
}

const FAR_REACHING = [
  '<a b="',
  '">',
  "[a](b '",
  "')",
  "[a](<",
  ">)",
  "<!--",
  "-->",
  "$",
  "`",
  "``",
  "*a ",
  " a*",
  "**",
  "[",
  "[",
  "![",
  "]",
  "]",
  "](u)",
  "~~",
];

/** One long paragraph, in which markup may be dense, or so sparse that delimiters pair up over a long way. */
export function randomParagraph(random, length) {
  const [first, prefix] = random.pick([
    ["", ""],
    ["", ""],
    ["> ", "> "],
    ["- [ ] ", "  "],
    ["# ", ""],
  ]);
  const lineBreaks = first === "# " ? 0 : random.pick([0, 0.3]);
  const density = random.pick([0.003, 0.02, 0.3]);
  const filler = random.pick([
    ["word ", "more "],
    ["語", "文字"],
    ["*a* ", "[a] ", "word "],
  ]);
  let text = `[b]: /u\n\n${first}a`;
  while (text.length < length) {
    if (random.chance(density))
      text += random.chance(0.5) ? random.pick(FAR_REACHING) : randomWords(random, true, 2);
    else text += random.pick(filler).repeat(3) + (random.chance(lineBreaks) ? `\n${prefix}a` : "");
  }
  return text + random.pick(["", "\n===", "\n\n[a]: /v"]);
}
