// `node --import` this file to load `@quoin/*` and `.ts` files from source, with no build.
import { register } from "node:module";

register("./source-hooks.js", import.meta.url);
