// Some extensions are published as CommonJS alone.
globalThis.requiredState = require("@codemirror/state");
