// Mocha would `require()` a `.js` test, which skips the hooks that load packages from source. It imports this file.
import { pathToFileURL } from "node:url";

const files = JSON.parse(process.env.QUOIN_TEST_FILES);
for (const file of files) await import(pathToFileURL(file).href);
