export { json, jsonLanguage } from "./language";
export { jsonParseLinter } from "./lint";
