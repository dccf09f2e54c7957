"""Prints what docutils makes of reStructuredText files when it enters their directives.

Usage: directives.py FILE... < VOCABULARY

VOCABULARY is JSON: for each known directive, its `DirectiveSpec`. No directive or role is run; docutils splits each
directive into argument, options and body, and parses the bodies that hold rst.

One JSON line a file: {"file", "parsesCleanly", "messages": [[level, text]], "directives": [[name, argument, [option],
body]]}, where `body` names the kinds of block in the body.
Directives inside table cells are left out.
"""
import json
import sys

from docutils import frontend, nodes, utils
from docutils.parsers.rst import Directive, Parser, states
from docutils.transforms import references

VOCABULARY = json.load(sys.stdin)


class directive(nodes.General, nodes.Element):
    pass


class AnyOption(dict):
    def __bool__(self):
        return True

    def __missing__(self, name):
        return lambda value: value


class Generic(Directive):
    has_content = True

    def run(self):
        node = directive(kind=self.name.lower(), argument=" ".join("".join(self.arguments).split()))
        node["options"] = list(self.options)
        self.add_name(node)
        if self.spec.get("argument") == "text" and self.arguments:
            text, _ = self.state.inline_text(self.arguments[0], self.lineno)
            node += nodes.inline("", "", *text)
        if self.name == "contents":
            node["names"].append(nodes.fully_normalize_name(node["argument"] or "Contents"))
            self.state.document.note_implicit_target(node)
        body = self.spec.get("body", "rst")
        if body == "rst":
            self.state.nested_parse(self.content, self.content_offset, node)
        elif body == "inline" and self.name != "csv-table":
            text, _ = self.state.inline_text("\n".join(self.content), self.lineno)
            node += nodes.inline("", "", *text)
        return [nodes.inline("", "", node) if isinstance(self.state, states.SubstitutionDef) else node]


def run_directive(body, match, **presets):
    name = match.group(1)
    spec = VOCABULARY.get(name.lower())
    takes_argument = spec.get("argument") != "none" if spec else bool(match.string[match.end():].strip())
    members = {
        "spec": spec or {},
        "optional_arguments": int(takes_argument),
        "final_argument_whitespace": not spec or spec.get("argument") != "language",
        "option_spec": None if spec and spec.get("options") == [] else AnyOption(),
    }
    return body.run_directive(type("Generic", (Generic,), members), match, name, {})


states.Body.directive = run_directive
states.Body.explicit.constructs = [
    (run_directive if method.__name__ == "directive" else method, pattern)
    for method, pattern in states.Body.explicit.constructs
]
states.Inliner.interpreted = lambda self, source, text, role, line: ([nodes.inline(source, text)], [])


def describe_directives(parent, found):
    for node in parent.children:
        if isinstance(node, directive):
            blocks = [child for child in node.children if not isinstance(child, (nodes.inline, nodes.system_message))]
            kinds = " ".join(block.tagname.title().replace("_", "") for block in blocks)
            found.append([node["kind"], node["argument"], node["options"], kinds])
        if isinstance(node, nodes.Element) and not isinstance(node, (nodes.table, nodes.system_message)):
            describe_directives(node, found)
    return found


def describe(path):
    settings = frontend.get_default_settings(Parser)
    settings.report_level = settings.halt_level = 5
    document = utils.new_document(path, settings)
    messages = []
    document.reporter.attach_observer(lambda message: messages.append([message["level"], message[0].astext()]))
    with open(path, encoding="utf-8-sig") as source:
        Parser().parse(source.read(), document)
    found = describe_directives(document, [])
    clean = all(level < 2 for level, _ in messages)
    for reference in document.findall(nodes.substitution_reference):
        if reference["refname"].lower() not in document.substitution_names:
            messages.append([3, f"Undefined substitution referenced: \"{reference['refname']}\"."])
    document.transformer.add_transforms(
        [
            references.PropagateTargets,
            references.AnonymousHyperlinks,
            references.IndirectHyperlinks,
            references.Footnotes,
            references.ExternalTargets,
            references.InternalTargets,
            references.DanglingReferences,
        ]
    )
    document.transformer.apply_transforms()
    messages = [message for message in messages if not message[1].endswith("is not referenced.")]
    return {"file": path, "parsesCleanly": clean, "messages": messages, "directives": found}


for path in sys.argv[1:]:
    print(json.dumps(describe(path)))
