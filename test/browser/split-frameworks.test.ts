// A split build under each adapter, under the i18next layer, and with a server's HTML.
import { pathToFileURL } from "node:url";
import * as vite from "vite";
import { describe, expect, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { pageWith } from "../support/server.ts";
import { buildApp, createAppWith, serveApp, SPLIT_APP } from "../support/split.ts";

const open = useBrowser();

/** Records each text that the page shows, even for less than a frame. */
const WATCH = `
  globalThis.shown = [];
  new MutationObserver(() => {
    const text = document.querySelector("main").textContent;
    if (text && shown.at(-1) !== text) shown.push(text);
  }).observe(document.body, { subtree: true, childList: true, characterData: true });`;

const STORE = `
  import { createI18n } from "verbind";
  import { options } from "virtual:verbind";
  ${WATCH}
  const i18n = (globalThis.i18n = createI18n({ ...options, locale: "de" }));`;

const REACT_APP = {
  "app.js": `
    import { createElement as h, lazy, Suspense } from "react";
    import { I18nProvider, useT } from "verbind/react";
    const Shop = lazy(() => import("./shop.js"));
    const Title = () => useT()("title");
    export const App = ({ i18n, isShop }) =>
      h(I18nProvider, { i18n }, h(Title), h(Suspense, null, isShop && h(Shop)));`,
  "shop.js": `
    import { createElement as h } from "react";
    import { useT } from "verbind/react";
    export default () => h("p", null, "|" + useT()("shop.buy"));`,
};

const APPS = {
  React: {
    packages: ["react", "react-dom"],
    files: {
      ...REACT_APP,
      "main.js": `${STORE}
        import { createElement as h } from "react";
        import { createRoot } from "react-dom/client";
        import { App } from "./app.js";
        const root = createRoot(document.querySelector("main"));
        i18n.ready.then(() => root.render(h(App, { i18n })));
        globalThis.go = () => root.render(h(App, { i18n, isShop: true }));`,
    },
  },
  Vue: {
    packages: ["vue"],
    files: {
      "main.js": `${STORE}
        import { createApp, defineAsyncComponent, h, ref } from "vue";
        import { I18nPlugin, useT } from "verbind/vue";
        const Shop = defineAsyncComponent(() => import("./shop.js"));
        const isShop = ref(false);
        const setup = () => {
          const t = useT();
          return () => [t("title"), isShop.value && h(Shop)];
        };
        i18n.ready.then(() => createApp({ setup }).use(I18nPlugin, i18n).mount("main"));
        globalThis.go = () => (isShop.value = true);`,
      "shop.js": `
        import { h } from "vue";
        import { useT } from "verbind/vue";
        export default {
          setup() {
            const t = useT();
            return () => h("p", "|" + t("shop.buy"));
          },
        };`,
    },
  },
  Lit: {
    packages: ["lit", "@lit/context"],
    files: {
      "main.js": `${STORE}
        import { html, render } from "lit";
        import { provideI18n, translate } from "verbind/lit";
        const main = document.querySelector("main");
        provideI18n(document.body, i18n);
        const show = (route) => render(html\`\${translate("title")}\${route}\`, main);
        i18n.ready.then(() => show());
        globalThis.go = async () => show((await import("./shop.js")).default());`,
      "shop.js": `
        import { html } from "lit";
        import { translate } from "verbind/lit";
        export default () => html\`<p>|\${translate("shop.buy")}</p>\`;`,
    },
  },
};

const PAGE = { "index.html": pageWith("<main></main>") };

/** Under Vitest, a build would take Lit's version for development, and Vue asks for flags that its plugin sets. */
const PRODUCTION = {
  resolve: { conditions: ["browser", "production"] },
  define: {
    __VUE_OPTIONS_API__: false,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  },
};

test.for(Object.keys(APPS))("in %s, a route comes with its text and switches in place", async (name) => {
  const { files, packages } = APPS[name];
  const app = createAppWith({ ...SPLIT_APP, ...PAGE, ...files }, packages);
  await buildApp(vite, app, PRODUCTION);
  const server = await serveApp(app);
  const page = await open(server.url);
  await eventually(() => page.evaluate("shown")).toEqual(["Laden"]);
  expect(server.text()).not.toContain("Kaufen");

  await page.evaluate("go()");
  const paragraph = await page.waitForSelector("p");
  await page.evaluate("i18n.setLocale('fr')");
  await eventually(() => page.evaluate("shown")).toEqual(["Laden", "Laden|Kaufen", "Magasin|Acheter"]);
  expect(await paragraph.evaluate(({ isConnected }) => isConnected)).toBe(true);
});

test("the i18next layer finds contexts, plurals, groups and other namespaces without a further request", async () => {
  const catalogs = (locale, suffix) => ({
    [`locales/${locale}/common.json`]: { title: `Title${suffix}`, save: `Save${suffix}`, unused: "Unused" },
    [`locales/${locale}/shop.json`]: {
      friend: `Friend${suffix}`,
      friend_male: `Boyfriend${suffix}`,
      item_one: `Item${suffix}`,
      item_other: `Items${suffix}`,
      steps: [`One${suffix}`, `Two${suffix}`],
      other: "Unused",
    },
  });
  const files = {
    ...PAGE,
    ...catalogs("en", ""),
    ...catalogs("de", "!"),
    "verbind.config.json": { split: true, compat: "i18next", syntax: "i18next", defaultChannel: "common" },
    "main.js": `${STORE}
      import { attach } from "verbind/i18next";
      attach(i18n, { defaultNS: "common" });
      globalThis.go = async () => (await import("./shop.js")).default(["ma", "le"].join(""), "robot");`,
    "shop.js": `
      import i18next from "i18next";
      export default (context, unknown) => [
        i18next.t("shop:friend", { context }),
        i18next.t("shop:friend", { context: unknown, count: 2 }),
        i18next.t("shop:item", { count: 2 }),
        i18next.t("shop:steps", { returnObjects: true }),
        i18next.t("save", { ns: ["shop", "common"] }),
        i18next.t("shop:nowhere", "Default"),
      ];`,
  };
  const app = createAppWith(files, ["react"]);
  await buildApp(vite, app);
  const server = await serveApp(app);
  const page = await open(server.url);
  await page.evaluate("i18n.ready");
  expect(await page.evaluate("go()")).toEqual([
    "Boyfriend!",
    "Friend!",
    "Items!",
    ["One!", "Two!"],
    "Save!",
    "Default",
  ]);
  await page.evaluate("i18n.setLocale('en')");
  expect(server.text()).not.toContain("Unused");
});

describe("a page from a server", () => {
  const hydrate = async (dehydrateOptions) => {
    const files = {
      ...SPLIT_APP,
      ...REACT_APP,
      ...PAGE,
      "server.js": `
        import { createElement as h } from "react";
        import { prerender } from "react-dom/static";
        import { createI18n } from "verbind";
        import { dehydrate, serialize } from "verbind/server";
        import { options } from "virtual:verbind";
        import { App } from "./app.js";
        const i18n = createI18n(options).fork({ locale: "de" });
        await i18n.ready;
        const { prelude } = await prerender(h(App, { i18n, isShop: true }));
        export const html = await new Response(prelude).text();
        export const snapshot = serialize(dehydrate(i18n, ${JSON.stringify(dehydrateOptions)}));`,
      "main.js": `
        import { createElement as h } from "react";
        import { hydrateRoot } from "react-dom/client";
        import { createI18n } from "verbind";
        import { options } from "virtual:verbind";
        import { App } from "./app.js";
        ${WATCH}
        const i18n = createI18n({ ...options, ...JSON.parse(document.querySelector("#i18n").textContent) });
        i18n.load().then(() => {
          hydrateRoot(document.querySelector("main"), h(App, { i18n, isShop: true }));
          globalThis.i18n = i18n;
        });`,
    };
    const app = createAppWith(files, ["react", "react-dom"]);
    await buildApp(vite, app);
    await buildApp(vite, app, { build: { ssr: "server.js", outDir: "server" } });
    const { html, snapshot } = await import(pathToFileURL(app.path("server/server.js")).href);
    const body = `<main>${html}</main><script type="application/json" id="i18n">${snapshot}</script>`;
    app.write("dist/index.html", app.read("dist/index.html").replace("<main></main>", body));

    const server = await serveApp(app);
    const page = await open(server.url);
    const paragraph = await page.waitForSelector("p");
    // React marks an element once it has hydrated it.
    await eventually(() => paragraph.evaluate((element) => Object.keys(element).length)).toBeGreaterThan(0);
    const before = server.locales();
    await page.evaluate("i18n.setLocale('fr')");
    await eventually(() => page.evaluate("shown")).toEqual(["Magasin|Acheter"]);
    return { snapshot, before };
  };

  test("hydrates from its pieces if the snapshot has no text", async () => {
    const { snapshot, before } = await hydrate({ keys: {} });
    expect(snapshot).not.toContain("Laden");
    expect(before).toEqual(["de", "de"]);
  });

  test("needs no pieces if the snapshot has whole catalogs", async () => {
    expect((await hydrate({})).before).toEqual([]);
  });
});
