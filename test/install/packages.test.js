import assert from "node:assert/strict";
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import ts from "typescript";
import { findFiles, listLibraries, readManifest, root } from "../../scripts/lib/workspace.js";
import { INSTALL_TIMEOUT, packageTarballs, rootTarball } from "./support.js";

/** The packages that the code and the declarations in `dist` import. */
function importedBy(folder) {
  const specifiers = findFiles(path.join(folder, "dist"), /(?<!\.min)\.(js|d\.ts)$/).flatMap((file) =>
    ts.preProcessFile(fs.readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName),
  );
  const bare = specifiers.filter((specifier) => !specifier.startsWith(".") && !isBuiltin(specifier));
  return new Set(bare.map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]));
}

const whole = readManifest(root);

for (const { name, folder, manifest } of [{ folder: root, manifest: whole }, ...listLibraries()])
  describe(`the packed ${manifest.name}`, () => {
    let tarball;

    before(async function () {
      this.timeout(INSTALL_TIMEOUT);
      const file = name
        ? path.join(await packageTarballs(), `quoin-${name}-${manifest.version}.tgz`)
        : await rootTarball();
      tarball = new Uint8Array(fs.readFileSync(file));
    });

    it("satisfies publint", async () => {
      const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, level: "warning" });
      assert.deepEqual(
        messages.map((message) => formatMessage(message, pkg, { color: false })),
        [],
      );
    });

    it("has the right types for import, require and bundlers", async () => {
      const notModules = Object.keys(manifest.exports).filter((subpath) =>
        /\.(css|json|min\.m?js)$/.test(subpath),
      );
      const { types, problems } = await checkPackage(createPackageFromTarballData(tarball), {
        excludeEntrypoints: notModules,
      });
      assert.ok(types);
      // The oldest resolution ignores `exports`. Only the root package makes up for that.
      assert.deepEqual(
        problems.filter(({ resolutionKind }) => !name || resolutionKind !== "node10"),
        [],
      );
    });

    it("depends on what it imports, and on nothing else", () => {
      const imported = importedBy(folder);
      imported.delete(manifest.name);
      const { dependencies = {}, peerDependencies = {} } = manifest;
      const missing = [...imported].filter((each) => !(each in dependencies || each in peerDependencies));
      const unused = Object.keys(dependencies).filter((each) => !imported.has(each));
      assert.deepEqual({ missing, unused }, { missing: [], unused: [] });
    });

    if (name)
      it("asks for the same versions as the root package", () => {
        for (const [each, range] of Object.entries(manifest.dependencies ?? {}))
          if (!each.startsWith("@quoin/"))
            assert.equal(whole.dependencies[each], range, `${each} in the root's package.json`);
      });
  });
