// Compares a package's declarations with those of the package that it stands for.
//
// Classes with private members never match across packages. So the other package's declarations are read as if
// written against ours: each exported type is renamed, and every mention of it means our type of that name. Then
// the two can be compared one member at a time.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { root } from "../../../scripts/lib/workspace.js";

const { SymbolFlags, TypeFlags, SignatureKind, ModifierFlags } = ts;

function declaresType(node) {
  return (
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node)
  );
}

function exportsOf(file) {
  return file.statements
    .filter((node) => ts.isExportDeclaration(node) && node.exportClause)
    .flatMap((node) => node.exportClause.elements)
    .map(({ name, propertyName }) => ({ name: name.text, local: (propertyName ?? name).text }));
}

/** The declarations in `text`, rewritten, with a variable for each side of each thing to compare. */
function rewrite(text, ours, standIns) {
  const file = ts.createSourceFile("theirs.d.ts", text, ts.ScriptTarget.Latest, true);
  const edits = [];
  const added = [`import * as Ours from "${ours}";`];
  const exported = exportsOf(file).map(({ name, local }) => {
    const nodes = file.statements.filter((node) => declaresType(node) && node.name.text === local);
    const [node] = nodes;
    const isValue = !node || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node);
    const isReexport = !node && !new RegExp(`declare \\w+ ${local.replace("$", "\\$")}\\b`).test(text);
    if (isReexport) return { name };
    if (isValue)
      added.push(
        `declare const theirValue_${name}: typeof ${node ? "Their_" : ""}${local};`,
        `declare const ourValue_${name}: typeof Ours.${name};`,
      );
    if (!node) return { name, isValue };
    for (const each of nodes) edits.push([each.name.getStart(), each.name.end, `Their_${local}`]);
    const isPrivate = (member) => ts.getCombinedModifierFlags(member) & ModifierFlags.Private;
    for (const member of node.members?.filter((each) => each.name && isPrivate(each)) ?? [])
      edits.push([member.getStart(), member.end, ""]);
    const values = node.typeParameters?.map(
      (each, index) => each.constraint?.getText() ?? `{ tag: ${index} }`,
    );
    const args = values ? `<${values.join()}>` : "";
    added.push(
      `import { ${name} as ${local} } from "${ours}";`,
      `declare const theirType_${name}: Their_${local}${args};`,
      `declare const ourType_${name}: ${local}${args};`,
    );
    return { name, isValue, node };
  });
  for (const [from, to, insert] of edits.sort((a, b) => b[0] - a[0]))
    text = text.slice(0, from) + insert + text.slice(to);
  text = text.replace(
    /(from |import\()['"]([^'"]+)['"]/g,
    (_, lead, name) => `${lead}"${standIns[name] ?? name}"`,
  );
  return { text: `${text}\n${added.join("\n")}`, exported };
}

function readDeclarations(folder) {
  const text = fs.readFileSync(path.join(folder, "dist/index.d.ts"), "utf8");
  if (!text.includes("'@codemirror/streamparser'")) return text;
  // That package is a part of @codemirror/language's API, so it is read as if it stood in the same file.
  const part = readDeclarations(path.join(fs.realpathSync(folder), "../streamparser"));
  return (
    text.replace(/^.* from '@codemirror\/streamparser';$/gm, "") +
    part.replace(/^export type .*/m, "").replace("interface StreamParser<", () => "interface StreamParser$1<")
  );
}

/** Whether `symbol` is left out of our published declarations, or hidden in them. */
function isHidden(symbol, hiding = ModifierFlags.Private) {
  return symbol.declarations?.every(
    (node) =>
      ts.getCombinedModifierFlags(node) & hiding ||
      ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal"),
  );
}

/** Gathers what one package lacks, as sentences. */
class Comparison {
  problems = [];
  compared = 0;

  constructor(checker, file) {
    this.checker = checker;
    this.file = file;
  }

  variable(name) {
    const symbol = this.checker.resolveName(name, this.file, SymbolFlags.Variable, false);
    return this.checker.getTypeOfSymbol(symbol);
  }

  isTheirs(declaration) {
    return declaration?.getSourceFile() === this.file;
  }

  theirMembers(type) {
    return type.getProperties().filter((member) => this.isTheirs(member.declarations?.[0]));
  }

  ourMember(type, theirs) {
    // The name of a member that is keyed by a symbol is the same within one program.
    const member = type.getProperties().find(({ escapedName }) => escapedName === theirs.escapedName);
    const isProtected = ts.getCombinedModifierFlags(theirs.declarations[0]) & ModifierFlags.Protected;
    const hiding = isProtected ? ModifierFlags.Private : ModifierFlags.NonPublicAccessibilityModifier;
    return member && !isHidden(member, hiding) ? member : undefined;
  }

  assignable(name, source, target, direction) {
    this.compared++;
    if (this.checker.isTypeAssignableTo(source, target)) return;
    const [from, to] = [source, target].map((type) =>
      this.checker.typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
      ),
    );
    this.problems.push(`${name}: ${direction}: ${from} is not assignable to ${to}`);
  }

  /** Something that the package gives its users. */
  provides(name, theirs, ours) {
    this.assignable(name, ours, theirs, "ours cannot stand for theirs");
    this.findParts(name, theirs, [ours]);
  }

  /** Something that users may write themselves. */
  accepts(name, theirs, ours) {
    this.assignable(name, theirs, ours, "ours does not accept theirs");
    this.findParts(name, theirs, [ours]);
  }

  members(prefix, theirs, ours, compare) {
    for (const member of this.theirMembers(theirs)) {
      const name = prefix + this.checker.symbolToString(member);
      const our = this.ourMember(ours, member);
      if (our) compare(name, member, our);
      else this.problems.push(`${name} is missing`);
    }
  }

  /**
   * Assignability overlooks a missing option or trailing parameter. This looks for each one that is reachable from
   * `theirs` in any of the types `candidates`.
   */
  findParts(name, theirs, candidates, seen = new Set()) {
    const { checker } = this;
    const ours = candidates.flatMap((type) => (type.isUnion() ? type.types : [type]));
    if (seen.has(theirs) || ours.includes(theirs) || ours.some((type) => type.flags & TypeFlags.Any)) return;
    const inner = new Set(seen).add(theirs);
    const find = (part, type, types) => this.findParts(part, type, types, inner);
    if (theirs.isUnionOrIntersection()) return theirs.types.forEach((type) => find(name, type, ours));
    if (!(theirs.flags & TypeFlags.Object) || theirs.symbol?.name.startsWith("Their_")) return;

    const argumentsOf = (type) =>
      type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
    for (const [index, type] of argumentsOf(theirs).entries()) {
      const others = ours.flatMap((our) => argumentsOf(our)[index] ?? []);
      if (others.length > 0) find(name, type, others);
    }
    for (const member of this.theirMembers(theirs)) {
      this.compared++;
      const found = ours.flatMap((type) => this.ourMember(type, member) ?? []);
      const types = found.map((symbol) => checker.getTypeOfSymbol(symbol));
      if (found.length === 0) this.problems.push(`${name}.${member.name} is missing`);
      else find(`${name}.${member.name}`, checker.getTypeOfSymbol(member), types);
    }
    for (const signature of theirs.getCallSignatures())
      this.findParameters(
        name,
        signature,
        ours.flatMap((type) => type.getCallSignatures()),
        find,
      );
  }

  findParameters(name, theirs, ours, find) {
    if (!this.isTheirs(theirs.declaration) || ours.length === 0) return;
    for (const [index, parameter] of theirs.parameters.entries()) {
      const types = ours
        .filter((our) => index < our.parameters.length || ts.hasRestParameter(our.declaration))
        .map((our) => our.getTypeParameterAtPosition(index));
      const part = `${name}(${parameter.name})`;
      if (types.length === 0) this.problems.push(`${part} is missing`);
      else find(part, theirs.getTypeParameterAtPosition(index), types);
    }
    find(
      `${name}()`,
      theirs.getReturnType(),
      ours.map((our) => our.getReturnType()),
    );
  }

  constructors(name, theirs, ours) {
    const open = (type) =>
      this.checker
        .getSignaturesOfType(type, SignatureKind.Construct)
        .filter(({ declaration }) => !declaration || !isHidden({ declarations: [declaration] }));
    for (const signature of open(theirs).filter(({ declaration }) => this.isTheirs(declaration))) {
      if (open(ours).length === 0) this.problems.push(`new ${name} is missing`);
      this.findParameters(`new ${name}`, signature, open(ours), (part, type, [our]) => {
        if (!part.endsWith("()") && !signature.typeParameters) this.accepts(part, type, our);
      });
    }
  }

  export({ name, isValue, node }) {
    const { checker } = this;
    const sides = (kind) => [this.variable(`their${kind}_${name}`), this.variable(`our${kind}_${name}`)];
    const byType = (method) => (part, theirs, ours) =>
      this[method](part, checker.getTypeOfSymbol(theirs), checker.getTypeOfSymbol(ours));
    if (!node) return isValue && this.provides(name, ...sides("Value"));
    if (ts.isEnumDeclaration(node))
      return this.members(`${name}.`, ...sides("Value"), (part, ...members) => {
        const [theirs, ours] = members.map((member) => checker.getConstantValue(member.valueDeclaration));
        if (theirs !== ours) this.problems.push(`${part} is ${ours}, not ${theirs}`);
      });
    const [theirs, ours] = sides("Type");
    if (ours.flags & TypeFlags.Any) return this.problems.push(`${name} has other type parameters`);
    if (ts.isTypeAliasDeclaration(node)) return this.accepts(name, theirs, ours);
    if (ts.isClassDeclaration(node)) {
      this.members(`${name}.`, ...sides("Value"), byType("provides"));
      this.members(`${name}#`, theirs, ours, byType("provides"));
      return this.constructors(name, ...sides("Value"));
    }
    this.members(`${name}#`, theirs, ours, byType("accepts"));
    for (const member of ours.getProperties()) {
      const their = theirs.getProperties().find(({ escapedName }) => escapedName === member.escapedName);
      const isRequired = (symbol) => symbol && !(symbol.flags & SymbolFlags.Optional);
      if (isRequired(member) && !isHidden(member) && !isRequired(their))
        this.problems.push(`${name}#${member.name} must be optional`);
    }
  }
}

/**
 * Reads both sides of `standIns` (`{theirPackage: ourPackage}`). Returns a function that compares one of their
 * packages, and gives `problems`, the names of its exported `values`, and how many things it `compared`.
 * `edit(name, text)` may alter their declarations first.
 */
export function loadDeclarations(standIns, edit = (_, text) => text) {
  const config = ts.readConfigFile(path.join(root, "tsconfig.base.json"), ts.sys.readFile).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const packages = Object.entries(standIns).map(([theirs, ours], index) => {
    const text = readDeclarations(path.join(root, "node_modules", theirs));
    return {
      theirs,
      file: path.join(root, `theirs-${index}.d.ts`),
      ...rewrite(edit(theirs, text), ours, standIns),
    };
  });
  const host = ts.createCompilerHost(options, true);
  const { readFile } = host;
  host.readFile = (name) =>
    packages.find(({ file }) => file === path.normalize(name))?.text ?? readFile(name);
  const program = ts.createProgram(
    packages.map(({ file }) => file),
    options,
    host,
  );
  const checker = program.getTypeChecker();

  return (name) => {
    const { file, exported } = packages.find(({ theirs }) => theirs === name);
    const source = program.getSourceFile(file);
    const comparison = new Comparison(checker, source);
    const module = checker.getAliasedSymbol(checker.resolveName("Ours", source, SymbolFlags.Alias, false));
    const ours = new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, symbol]));
    for (const entry of exported) {
      const symbol = ours.get(entry.name);
      const target = symbol?.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      if (!target?.declarations || isHidden(target)) comparison.problems.push(`${entry.name} is missing`);
      else comparison.export(entry);
    }
    const values = exported.filter(({ isValue }) => isValue).map((entry) => entry.name);
    return { problems: [...new Set(comparison.problems)], compared: comparison.compared, values };
  };
}
