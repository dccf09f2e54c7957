import { describeInBrowsers } from "../../../../test/support/browser.js";

const globals = {
  Q: ["@quoin/state", "@quoin/view", "@quoin/language", "@quoin/commands", "@quoin/languages"],
  H: [new URL("in-page.js", import.meta.url)],
};

/** `describeInBrowsers`, with the editor and its languages as `Q` and `in-page.js` as `H`. */
export function describeWithLanguages(title, declare) {
  describeInBrowsers(title, { globals }, declare);
}
