// Builds an app with the setting `split`, and serves it so that a test can see, hold and fail each request.
import { existsSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { pageWith, serve, staticFiles } from "./server.ts";
import { createApp, verbindPlugin } from "./vite.ts";

/** Text that is too long to be merged with another part's. */
export const filler = (word) => `${word} `.repeat(600 / word.length).trim();

/** A page without a framework. `show` adds a text, and `frames` has the page's text after each commit. */
const MAIN = `
  import { createI18n } from "verbind";
  import { options } from "virtual:verbind";
  const more = JSON.parse(new URLSearchParams(location.search).get("options") ?? "{}");
  const i18n = createI18n({ ...options, locale: "de", ...more });
  const texts = [() => i18n.t("title")];
  const frames = [];
  const render = () => {
    document.body.textContent = texts.map((text) => text()).join("|");
    if (frames.at(-1) !== document.body.textContent) frames.push(document.body.textContent);
  };
  const routes = { shop: () => import("./shop.js"), help: () => import("./help.js") };
  const show = (text) => (texts.push(text), render());
  const go = async (name) => show((await routes[name]()).default);
  Object.assign(globalThis, { i18n, show, go, frames, errors: [] });
  i18n.on("error", ({ code }) => errors.push(code));
  i18n.ready.then(() => (render(), i18n.subscribe(render)));`;

export const SPLIT_APP = {
  "index.html": pageWith(""),
  "main.js": MAIN,
  "shop.js": `
    import "./shop.css";
    globalThis.atImport = i18n.t("shop.buy");
    export default () => [i18n.t("shop.buy"), i18n.t("shop.new"), i18n.t("shop.items", { count: 2 })].join();
    export const terms = () => i18n.t("shop.terms");`,
  "shop.css": "body { color: green }",
  "help.js": `
    const topic = location.hash.slice(1) || "pay";
    export default () => i18n.t(\`help.\${topic}\`);`,
  "verbind.config.json": { split: true },
  "locales/en.json": {
    title: "Store",
    shop: {
      buy: "Buy",
      new: "New",
      items_one: "{count} item",
      items_other: "{count} items",
      terms: filler("Terms"),
    },
    help: { pay: "Paying", ship: filler("Shipping") },
    status: { late: "Late", lost: "Lost" },
  },
  "locales/de.json": {
    title: "Laden",
    shop: { buy: "Kaufen", items_one: "{count} Ding", items_other: "{count} Dinge", terms: "AGB" },
    help: { pay: "Zahlen", ship: "Versand" },
    status: { late: "Verspätet" },
  },
  "locales/fr.json": {
    title: "Magasin",
    shop: { buy: "Acheter", new: "Nouveau" },
    help: { pay: "Payer" },
    status: { late: "En retard" },
  },
};

/** An app that can import these packages of this checkout. */
export const createAppWith = (files, packages = []) => {
  const app = createApp(files);
  for (const name of packages) {
    const path = app.path(`node_modules/${name}`);
    const installed = ["..", "../.."].map((root) => join(import.meta.dirname, root, "node_modules", name));
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(installed.find(existsSync)), path);
  }
  return app;
};

/** Builds an app, and returns what the build has printed. */
export const buildApp = async (vite, app, config = {}) => {
  const printed = [];
  const customLogger = { ...vite.createLogger("silent"), info: (line) => printed.push(line) };
  const plugins = [await verbindPlugin()];
  const quiet = { configFile: false, logLevel: "silent", css: { postcss: {} } };
  await vite.build({ ...quiet, root: app.root, customLogger, plugins, ...config });
  return printed.join("\n");
};

/** Serves a built app. `hold` keeps back the answers to matching paths, until its result's `release` or `fail`. */
export const serveApp = async (app, folder = "dist") => {
  const answer = staticFiles({}, app.path(folder));
  const holds = new Set();
  const server = await serve(async (request, response) => {
    const hold = [...holds].find(({ pattern }) => pattern.test(request.url));
    if (await hold?.hasFailed) return response.writeHead(503).end();
    return answer(request, response);
  });
  onTestFinished(server.close);

  const paths = (pattern) => server.requests.map(({ url }) => url).filter((url) => pattern.test(url));
  const textPaths = () => paths(/\/text\//);
  return {
    url: server.url,
    paths,
    /** The locale of each request for text so far. */
    locales: () => textPaths().map((path) => /text\/(.+)-\w+\//.exec(path)[1]),
    /** All text that has been asked for so far. */
    text: () =>
      textPaths()
        .map((path) => app.read(folder + path))
        .join(),
    hold(pattern) {
      const hold = { pattern };
      hold.hasFailed = new Promise((resolve) => {
        hold.end = resolve;
      });
      holds.add(hold);
      const ending = (hasFailed) => () => {
        holds.delete(hold);
        hold.end(hasFailed);
      };
      return { release: ending(false), fail: ending(true) };
    },
  };
};
