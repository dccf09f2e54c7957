// A short document in each language, with the constructs that indent or fold.

export const javascript = `import { a, b } from "c";
/* A comment
   of two lines */
function outer(first,
               second) {
  let list = [
    1, (2 + 3), "(",
    { key: value,
      other:
        4 },
  ];
  if (first)
    run(second, () => {
      return \`a \${b}
c\`;
    });
  else {
    // nothing (yet
  }
  switch (first) {
    case 1:
      break;
    default:
      loop: for (const item of list) continue loop;
  }
  try {
    list.map((item) =>
      item * 2);
  }
  catch (error) {}
  return list
    .filter(Boolean);
}
class Shape extends Base {
  area() {
    return /[)]/.test(this.name);
  }
}
`;

export const tsx = `interface Props {
  name: string;
  size: {
    width: number;
  };
}
enum Kind {
  One,
}
const page = (
  <div class="a"
    id={name}>
    {items.map((item) => (
      <Item.Row
        key={item} />
    ))}
    {
      more
    }
    <b>text</b>
  </div>
);
`;

export const json = `{
  "name": "a [b",
  "list": [
    1, [2, 3],
    {
      "deep": null
    }
  ],
  "empty": {}
}
`;

export const css = `@import url("a.css");
/* note { */
a:hover, .b > c {
  color: rgb(1, 2, 3);
  --gap: 4px;
  transition: color 1s,
    width 2s;
}
@media (min-width: 10px) {
  p[lang="en"] {
    margin: 0;
  }
}
@keyframes spin {
  from {
    top: 0;
  }
}
`;

export const html = `<!doctype html>
<html>
  <head>
    <style>
      p {
        color: red;
      }
    </style>
    <script>
      function go(a) {
        return [a, 1];
      }
    </script>
  </head>
  <body onclick="go(1)" style="top: 0">
    <!-- a (note) -->
    <p class="a"
      id="b">Some <b>text</b> &amp; (more)
      <br>
    </p>
    <ul>
      <li>one</li>
    </ul>
  </body>
</html>
`;

export const python = `import os.path as paths
from math import pi, tau

@decorated
def outer(first,
          second=2):
  """Summary.

  More."""
  table = {
    "a": [
      1, (2, 3),
    ],
  }
  if first:
    # a comment
    for item in table:
      print(item)
    else:
      pass
  elif second: return 1
  else:
    try:
      run(
        first,
      )
    except ValueError as error:
      raise
    finally:
      pass

  match first:
    case 1:
      pass
    case other:
      pass
  return table

class Shape:
  def area(self):
    return f"{self.name}"
`;
