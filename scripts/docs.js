// Writes the API reference to `.build/api`. With `--check` it writes nothing. Either way it fails if an export, or
// a public member of one, has no doc comment, or a comment links to nothing.
import path from "node:path";
import { parseArgs } from "node:util";
import { Application, Converter } from "typedoc";
import { listLibraries, modulesOf, root, sourceOf } from "./lib/workspace.js";

const { values } = parseArgs({ options: { check: { type: "boolean" } } });

// A name that is exported twice gets its page in the first module, which should be the one that defines it.
const height = (manifest) => Object.keys(manifest.dependencies ?? {}).filter(sourceOf).length;
const manifests = listLibraries().map(({ manifest }) => manifest);
const modules = manifests.sort((a, b) => height(a) - height(b)).flatMap(modulesOf);
const posix = (file) => file.replaceAll(path.sep, "/");

const typedoc = await Application.bootstrapWithPlugins({
  name: "Quoin",
  entryPoints: modules.map(sourceOf).map(posix),
  tsconfig: path.join(root, "tsconfig.json"),
  readme: "none",
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  // Checking types is `tsc`'s job.
  skipErrorChecking: true,
  validation: { notDocumented: true, invalidLink: true, notExported: false },
  requiredToBeDocumented:
    "Class Interface Enum EnumMember TypeAlias Variable Function Property Method Accessor".split(" "),
  packagesRequiringDocumentation: manifests.map(({ name }) => name),
  logLevel: "Warn",
});

// TypeDoc names a module by its folder.
typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const module of project.children) module.name = module.name.replace(/^([^/]+)\/src/, "quoin/$1");
});

// The fields of an unnamed type, such as `{from, to}`, are explained by whatever has that type.
const warn = typedoc.logger.validationWarning.bind(typedoc.logger);
typedoc.logger.validationWarning = (message, ...place) =>
  message.includes(".__type.") || warn(message, ...place);

const project = await typedoc.convert();
if (project) typedoc.validate(project);
if (!project || typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) process.exit(1);

if (!values.check) {
  await typedoc.generateDocs(project, path.join(root, ".build/api"));
  console.log("The API reference is at .build/api/index.html");
}
