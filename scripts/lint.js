// Runs every static check, and fails if any of them does.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { root } from "./lib/workspace.js";

const checks = [
  ["prettier", "--check", "--log-level", "warn", "."],
  ["eslint", "--max-warnings", "0", "."],
  ["tsc"],
  ["depcruise", "packages", "--no-progress"],
  ["scripts/docs.js", "--check"],
  ["scripts/check-manual.js"],
];

const failed = checks.filter(([tool, ...args]) => {
  console.log(`> ${tool}`);
  const options = { cwd: root, stdio: "inherit" };
  if (tool.endsWith(".js")) return spawnSync(process.execPath, [tool, ...args], options).status !== 0;
  const command = path.join(root, "node_modules/.bin", tool);
  return spawnSync(command, args, { ...options, shell: process.platform === "win32" }).status !== 0;
});

if (failed.length > 0) {
  console.error(`Failed: ${failed.map(([tool]) => tool).join(", ")}`);
  process.exit(1);
}
