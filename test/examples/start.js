import { spawn } from "node:child_process";
import { readManifest, root } from "../../scripts/lib/workspace.js";

/** Runs the last command of the example's npm script, on a free port. */
export async function start(name) {
  const [, ...args] = readManifest(root).scripts[`example:${name}`].split(" && ").at(-1).split(" ");
  const server = spawn(process.execPath, args, { cwd: root, env: { ...process.env, PORT: "0" } });
  let output = "";
  const url = await new Promise((resolve, reject) => {
    server.stdout.on("data", (data) => resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(data)?.[0]));
    server.stderr.on("data", (data) => (output += data));
    server.on("exit", () => reject(new Error(`The server stopped: ${output}`)));
  });
  return { server, url };
}
