// Serves the built page on this computer, on PORT or 8080, or on any free port if that one is taken.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";

const server = createServer((_, response) => {
  response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(readFileSync("dist/index.html"));
});
server.once("error", () => server.listen(0, "127.0.0.1"));
server.on("listening", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Cutpoint is at http://127.0.0.1:${port}/`);
});
server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1");
