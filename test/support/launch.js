import puppeteer from "puppeteer";
import { atEnd } from "./clean-up.js";
import { findBrowser, isRoot } from "./find-browser.js";

const OPTIONS = {
  chromium: {
    browser: "chrome",
    // Chromium refuses to start as root with its sandbox on.
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-component-update",
      ...(isRoot ? ["--no-sandbox"] : []),
    ],
    ignoreDefaultArgs: ["--hide-scrollbars"],
  },
  firefox: { browser: "firefox", extraPrefsFirefox: { "focusmanager.testmode": true } },
};

/** The browsers to test in, from `QUOIN_BROWSERS`. */
export const browserNames = (process.env.QUOIN_BROWSERS || "chromium").split(",");

/** Starts a headless browser, which the caller closes. */
export async function launch(name = "chromium") {
  const executablePath = findBrowser(name);
  return puppeteer.launch({
    ...OPTIONS[name],
    executablePath,
    timeout: 120_000,
    defaultViewport: { width: 1000, height: 700 },
  });
}

const running = new Map();

/** The one browser of this name that all test files share. */
export function sharedBrowser(name) {
  if (!running.has(name)) {
    const starting = launch(name);
    running.set(name, starting);
    atEnd(() =>
      starting.then(
        (browser) => browser.close(),
        () => {},
      ),
    );
  }
  return running.get(name);
}
