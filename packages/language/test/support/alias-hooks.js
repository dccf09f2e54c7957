// Module hooks: `aliased:NAME` loads a second copy of a CodeMirror package, which runs on Quoin.
const REPLACED = /^@codemirror\/(state|view|language|autocomplete|lint|streamparser)$/;
const MARK = "?aliased";

export async function resolve(specifier, context, next) {
  const name = specifier.replace(/^aliased:/, "");
  const inAliased = context.parentURL?.endsWith(MARK) && name.startsWith("@codemirror/");
  if (name === specifier && !inAliased) return next(specifier, context);
  const replaced = REPLACED.exec(name)?.[1];
  if (replaced) return next(`@quoin/${replaced === "streamparser" ? "language" : replaced}`, context);
  const found = await next(name, context);
  return { ...found, url: found.url + MARK };
}
