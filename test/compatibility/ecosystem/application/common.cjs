// Some extensions are published as CommonJS alone.
window.requiredState = require("@codemirror/state");
