// Runs the Nuxt site of the tests, and reads its pages.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { env } from "../package/consumer.ts";
import { eventually } from "../support/browser.ts";

const HOST = "127.0.0.1";
const NUXT = "node_modules/nuxt/bin/nuxt.mjs";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".json": "application/json" };

const start = (app, args, variables) => {
  const child = spawn("node", args, {
    cwd: app,
    env: { ...env, NUXT_TELEMETRY_DISABLED: "1", ...variables },
  });
  const running = { output: "", exited: once(child, "exit"), kill: () => child.kill() };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (data) => {
      running.output += data;
    });
  }
  return running;
};

/** Runs a command of Nuxt with some environment variables, and gives its output. */
export const nuxt = async (app, command, variables) => {
  const running = start(app, [NUXT, command], variables);
  const [code] = await running.exited;
  if (code !== 0) throw new Error(`nuxt ${command} has failed:\n${running.output}`);
  return running.output;
};

const listen = async (handle) => {
  const server = createServer(handle).listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  return { port, origin: `http://${HOST}:${port}`, stop: () => once(server.close(), "close") };
};

const serveWith = async (app, argsFor, variables) => {
  const { port, origin, stop: release } = await listen();
  await release();
  const running = start(app, argsFor(`${port}`), { HOST, PORT: `${port}`, ...variables });
  const stop = () => {
    running.kill();
    return running.exited;
  };
  // The dev server answers with 503 until it has built the app.
  const isReady = async () =>
    (await fetch(`${origin}/api/post`).catch(() => ({ status: 503 }))).status !== 503;
  for (let tries = 0; !(await isReady()); tries++) {
    if (tries > 600) await stop().then(() => Promise.reject(new Error(running.output)));
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  return { origin, stop, output: () => running.output };
};

/** Starts the server that `nuxt build` has made. The result has its `origin`, its `output()` and `stop`. */
export const serveBuild = (app, variables) => serveWith(app, () => [".output/server/index.mjs"], variables);

/** The same for `nuxt dev`. */
export const serveDev = (app) => serveWith(app, (port) => [NUXT, "dev", "--host", HOST, "--port", port]);

/** Serves what `nuxt generate` has made under a base path, as a static host does. */
export const serveFiles = (app, base) =>
  listen(async (request, response) => {
    const path = decodeURI(new URL(request.url, "http://localhost").pathname);
    const read = (file) => readFile(join(app, ".output/public", file));
    const file = extname(path) ? path : `${path}/index.html`;
    const body = path.startsWith(base) && (await read(file.slice(base.length)).catch(() => undefined));
    const type = body ? (TYPES[extname(file)] ?? "text/plain") : "text/html";
    response.writeHead(body ? 200 : 404, { "Content-Type": type, Connection: "close" });
    response.end(body || (await read("404.html")));
  });

/** Waits until Nuxt has hydrated the page. */
export const hydrated = (page) =>
  eventually(() => page.evaluate(() => globalThis.useNuxtApp?.().isHydrating).catch(() => true)).toBe(false);

/** Everything on a page that must agree about its language. */
export const shownOn = (page) =>
  page
    .evaluate(() => ({
      path: decodeURI(location.pathname + location.search),
      lang: `${document.documentElement.lang} ${document.documentElement.dir}`,
      title: document.title,
      heading: document.querySelector("h1")?.textContent,
      link: document.querySelector("nav a")?.textContent,
      picker: document.querySelector("select")?.value,
    }))
    // The page is navigating.
    .catch(() => undefined);

/** Records a page's redirects, and the bodies of all its responses. */
export const record = (page) => {
  const traffic = { redirects: [], bodies: [] };
  page.on("response", (response) => {
    const { location } = response.headers();
    if (location) traffic.redirects.push(decodeURI(location));
    else traffic.bodies.push(response.text().catch(() => ""));
  });
  return { redirects: traffic.redirects, text: async () => (await Promise.all(traffic.bodies)).join("\n") };
};
