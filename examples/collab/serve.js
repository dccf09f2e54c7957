// Serves an example's page, and takes WebSocket connections from that page alone. Both examples use it.
import fs from "node:fs";
import http from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { WebSocketServer } from "ws";
import { fromSource } from "../../scripts/lib/page.js";
import { MAX_MESSAGE_BYTES, REFUSED } from "./limits.js";

async function buildFiles(client) {
  const entryPoints = [fileURLToPath(client)];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    write: false,
    format: "esm",
    target: "es2022",
    // An installed Quoin needs only esbuild's `alias` option. Here the packages are read from their sources.
    plugins: [fromSource],
  });
  return new Map([
    ["/", ["text/html", fs.readFileSync(new URL("index.html", import.meta.url))]],
    ["/client.js", ["text/javascript", outputFiles[0].contents]],
  ]);
}

/** Ends one connection. A close reason has room for 123 bytes. */
function refuse(socket, error) {
  socket.close(
    REFUSED,
    String(error.message)
      .replace(/[^ -~]/g, "?")
      .slice(0, 120),
  );
}

/**
 * Listens on 127.0.0.1, at the port in `PORT` or else `defaultPort`. `connect(socket)` returns the function that
 * handles that socket's messages; if that throws, the socket is closed with the reason, and the rest carry on.
 */
export async function serve({ client, defaultPort, connect }) {
  const files = await buildFiles(client);
  const server = http.createServer((request, response) => {
    const [type, body] = files.get(request.url) ?? ["text/plain", "Not found"];
    response
      .writeHead(files.has(request.url) ? 200 : 404, { "content-type": `${type}; charset=utf-8` })
      .end(body);
  });
  const origins = () => ["127.0.0.1", "localhost"].map((host) => `http://${host}:${server.address().port}`);

  // Browsers let any site open a WebSocket to this machine, but they say truly which site it is.
  const verifyClient = ({ origin }, answer) => answer(origins().includes(origin), 403);
  const sockets = new WebSocketServer({ server, maxPayload: MAX_MESSAGE_BYTES, verifyClient });
  sockets.on("error", (error) => {
    console.error(`Cannot listen: ${error.message}. Set PORT to another port.`);
    process.exit(1);
  });
  sockets.on("connection", (socket) => {
    const handle = connect(socket);
    // `ws` has already closed a socket that sent too much, or a broken frame.
    socket.on("error", (error) => console.warn(`Dropped a connection: ${error.message}`));
    socket.on("message", (data) => {
      try {
        if (socket.readyState === socket.OPEN) handle(data);
      } catch (error) {
        refuse(socket, error);
      }
    });
  });
  server.listen(Number(process.env.PORT || defaultPort), "127.0.0.1", () =>
    console.log(`Open ${origins()[0]}/ in two windows`),
  );
}
