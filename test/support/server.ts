import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
};

/** An HTTP server on a free port of the loopback address. `requests` lists what it was asked. */
export const serve = async (handle) => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    handle(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
};

/** Answers with the texts in `files`, by path, and else from `folder`. No inline script or `eval` may run. */
export const staticFiles = (files, folder) => async (request, response) => {
  const path = new URL(request.url, "http://127.0.0.1").pathname.replace(/\/$/, "/index.html");
  const body = files[path] ?? (folder && (await readFile(join(folder, path)).catch(() => undefined)));
  response.writeHead(body === undefined ? 404 : 200, {
    "content-type": TYPES[extname(path)] ?? "text/plain",
    "content-security-policy": "script-src 'self'",
  });
  response.end(body);
};

/** A page that runs `/main.js`. */
export const pageWith = (body) =>
  `<!doctype html><html lang="en"><title>Test</title><link rel="icon" href="data:,">` +
  `<script type="module" src="/main.js"></script><body>${body}`;
