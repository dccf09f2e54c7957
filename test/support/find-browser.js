// Finds a browser to test in, fetching one if it must.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../../scripts/lib/workspace.js";

const BROWSERS = {
  chromium: {
    variables: ["QUOIN_CHROMIUM", "PUPPETEER_EXECUTABLE_PATH", "CHROME_BIN"],
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    download: "chrome",
    debian: "chromium",
  },
  firefox: {
    variables: ["QUOIN_FIREFOX", "FIREFOX_BIN"],
    commands: ["firefox-esr", "firefox"],
    download: "firefox",
    debian: "firefox-esr",
  },
};

export const isRoot = process.getuid?.() === 0;

function fromEnvironment({ variables }) {
  const variable = variables.find((name) => process.env[name]);
  if (!variable) return null;
  const file = process.env[variable];
  if (!fs.existsSync(file)) throw new Error(`${variable} is ${file}, which does not exist`);
  return file;
}

function fromPath({ commands }) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  const candidates = commands.flatMap((command) =>
    folders.map((folder) => path.join(folder, command + suffix)),
  );
  return candidates.find((file) => fs.existsSync(file));
}

function fromDownload({ download }) {
  console.log(`Asking puppeteer for ${download}…`);
  const command = path.join(root, "node_modules/.bin/puppeteer");
  const options = { encoding: "utf8", timeout: 300_000, shell: process.platform === "win32" };
  const { status, stdout } = spawnSync(command, ["browsers", "install", download], options);
  const file = status === 0 && /^\S+@\S+ (.+)$/m.exec(stdout)?.[1];
  // On a bare system the download lacks the libraries that it needs.
  return file && (process.platform !== "linux" || spawnSync(file, ["--version"]).status === 0) ? file : null;
}

function fromDebian(browser) {
  if (!isRoot || !fs.existsSync("/etc/debian_version")) return null;
  console.log(`Installing Debian's ${browser.debian}…`);
  const options = {
    stdio: ["ignore", "ignore", "inherit"],
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  };
  spawnSync("apt-get", ["update"], options);
  spawnSync("apt-get", ["install", "-y", browser.debian, "fonts-dejavu-core"], options);
  return fromPath(browser);
}

/** The path of the executable of `name`: "chromium" or "firefox". */
export function findBrowser(name) {
  const browser = BROWSERS[name];
  if (!browser) throw new Error(`Unknown browser "${name}"; choose from ${Object.keys(BROWSERS).join(", ")}`);
  const file = fromEnvironment(browser) || fromPath(browser) || fromDownload(browser) || fromDebian(browser);
  if (file) return file;
  throw new Error(
    `The browser tests need ${name}, and none was found or could be downloaded. Install it ` +
      `(on Debian: apt-get install ${browser.debian}), or set ${browser.variables[0]} to its executable.`,
  );
}
