// `npm run example:react-ssr`. Renders the application for each request, and serves the script that hydrates it.
import http from "node:http";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { fromSource } from "../../scripts/lib/page.js";
import { App } from "./app.tsx";

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("client.tsx", import.meta.url))],
  bundle: true,
  write: false,
  format: "esm",
  jsx: "automatic",
  // An installed Quoin needs no plugin. Here its packages are read from their sources.
  plugins: [fromSource],
});

const page = () => `<!doctype html>
<html lang="en">
  <head>
    <title>Quoin and React</title>
    <link rel="icon" href="data:," />
    <style>body { font-family: system-ui, sans-serif; max-width: 45em; margin: 2em auto }</style>
    <script type="module" src="/client.js"></script>
  </head>
  <body><div id="root">${renderToString(createElement(App))}</div></body>
</html>`;

const server = http.createServer(({ url }, response) => {
  const send = (status, type, body) =>
    response.writeHead(status, { "content-type": `${type}; charset=utf-8` }).end(body);
  if (url === "/") send(200, "text/html", page());
  else if (url === "/client.js") send(200, "text/javascript", outputFiles[0].contents);
  else send(404, "text/plain", "Not found");
});

server.on("error", (error) => {
  console.error(`Cannot listen: ${error.message}. Set PORT to another port.`);
  process.exit(1);
});
server.listen(Number(process.env.PORT || 8083), "127.0.0.1", () =>
  console.log(`Open http://127.0.0.1:${server.address().port}/`),
);
