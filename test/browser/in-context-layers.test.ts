import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { createApp, verbindPlugin } from "../support/vite.ts";

const open = useBrowser();

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script><main></main>';

const SET_UP = `
  import { createI18n } from "verbind";
  import { options } from "virtual:verbind";
  const store = createI18n({ ...options, locale: "de" });`;

const I18NEXT_APP = {
  "verbind.config.json": { compat: "i18next", defaultChannel: "common" },
  "main.js": `${SET_UP}
    import { createElement as e } from "react";
    import { createRoot } from "react-dom/client";
    import { Trans, useTranslation } from "react-i18next";
    import { attach } from "verbind/i18next";
    attach(store, { defaultNS: "common" });
    const App = () => {
      const { t } = useTranslation();
      const texts = [t("save"), t("shop:cart", { count: 2 }), t("shop:cart_one", { count: 1 }), e(Trans, {}, "terms")];
      return texts.map((text, key) => e("p", { key }, text));
    };
    createRoot(document.querySelector("main")).render(e(App));`,
  "locales/en/common.json": { save: "Save", terms: "<strong>Terms</strong>" },
  "locales/en/shop.json": { cart_one: "{{count}} item", cart_other: "{{count}} items" },
  "locales/de/common.json": { save: "Sichern" },
};

const VUE_APP = {
  "verbind.config.json": { compat: "vue-i18n", syntax: "vue-i18n" },
  "main.js": `${SET_UP}
    import { attach } from "verbind/vue-i18n";
    import { createApp, h } from "vue";
    import { I18nT, useI18n } from "vue-i18n";
    const setup = () => {
      const { t } = useI18n();
      return () => [t("save"), t("cart", 2), t("cart"), h(I18nT, { keypath: "terms" }, () => "Terms")].map((text) => h("p", [text]));
    };
    createApp({ setup }).use(attach(store)).mount("main");`,
  "locales/en.json": { save: "Save", cart: "one item | {n} items", terms: "See {0}" },
  "locales/de.json": { save: "Sichern" },
};

test.each([
  ["i18next", I18NEXT_APP],
  ["vue-i18n", VUE_APP],
])("Alt+click finds the messages that the %s layer shows, and saves them", async (_, files) => {
  const app = createApp({ "index.html": PAGE, ...files });
  for (const name of ["react", "react-dom", "vue"])
    symlinkSync(join(import.meta.dirname, "../node_modules", name), app.path(`node_modules/${name}`));
  const server = await createServer({
    root: app.root,
    configFile: false,
    logLevel: "silent",
    plugins: [await verbindPlugin()],
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const page = await open(server.resolvedUrls.local[0]);
  await eventually(() => page.innerText("p")).toBe("Sichern");
  page.problems = page.problems.filter((text) => !text.startsWith("Feature flags"));

  const editor = page.frameLocator("dialog iframe");
  const pick = async (index) => {
    await page.click(`p >> nth=${index}`, { modifiers: ["Alt"], position: { x: 3, y: 8 } });
    await editor.locator("textarea:focus").waitFor();
    return editor.locator("h2").innerText();
  };
  const keys = [];
  for (const index of [1, 2, 3]) {
    keys.push(await pick(index));
    await editor.getByRole("button", { name: "Close" }).click();
    await page.locator("dialog").waitFor({ state: "detached" });
  }
  keys.push(await pick(0));
  expect(keys).toEqual(["cart", "cart", "terms", "save"]);
  await editor.locator("textarea").fill("Speichern");
  await page.keyboard.press("Enter");
  await eventually(() => page.innerText("p")).toBe("Speichern");
});
