const anchored = { end: new WeakMap<RegExp, RegExp>(), both: new WeakMap<RegExp, RegExp>() };

/** A version of `pattern` that must reach the end of the text, or span all of it, and keeps no position. */
export function anchor(pattern: RegExp, side: "end" | "both"): RegExp {
  let result = anchored[side].get(pattern);
  if (!result) {
    const source = `${side === "both" ? "^" : ""}(?:${pattern.source})$`;
    anchored[side].set(pattern, (result = new RegExp(source, pattern.flags.replace(/[gy]/g, ""))));
  }
  return result;
}

/** `characters`, made safe to stand between square brackets in a pattern, with or without the `u` flag. */
export function escapeInClass(characters: Iterable<string>): string {
  return [...characters].join("").replace(/[\\\]^[-]/g, "\\$&");
}
