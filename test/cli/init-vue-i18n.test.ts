import { describe, expect, test } from "vitest";
import { initialized, inPage, install, replaceSetUp, runNode, typeErrors } from "../support/init.ts";

const TRANSLATIONS = {
  "src/i18n/lang/en.json": { hello: "Hello, {name}", note: "Note", cars: "car | cars" },
  "src/i18n/lang/de.json": { hello: "Hallo, {name}", note: "" },
};

/** A set-up file with these options. */
const setUp = (options) => `import { createI18n } from "vue-i18n";
import de from "./lang/de.json";
import en from "./lang/en.json";

export const i18n = createI18n({ messages: { en, de }, ${options} });
`;

const manifest = (versions = {}) => ({
  type: "module",
  dependencies: { vue: "3", "vue-i18n": "^11.1.0", ...versions },
});

/** Runs `init` in an app, and follows its steps. */
const move = async (code, files = {}) => {
  const project = await initialized({
    "package.json": manifest(),
    ...TRANSLATIONS,
    "src/i18n/index.js": code,
    ...files,
  });
  const text = replaceSetUp(project);
  install(project);
  return { ...project, text };
};

const START = 'const { i18n, store } = await import("./src/i18n/index.js"); await store.ready;';

const UNPLUGIN = 'import plugin from "@intlify/unplugin-vue-i18n/vite";';

test("the config has the layer, the folder and the fallback language", async () => {
  const { config } = await move(setUp('locale: "en", fallbackLocale: "de"'));
  expect(config).toMatchObject({
    compat: "vue-i18n",
    syntax: "vue-i18n",
    looseKeys: true,
    dir: "src/i18n/lang",
    sourceLocale: "de",
  });
});

describe("the printed file", () => {
  test("starts in the language that the app has saved, and leaves saving to the app", async () => {
    const options = `locale: localStorage.getItem("mine") || "en", fallbackLocale: "en", legacy: false,
      numberFormats: { de: { money: { style: "currency", currency: "EUR" } } }`;
    const body = `${START}
      const { t, n, locale } = i18n.global;
      const shown = [locale.value, t("hello", { name: "Ada" }), t("note"), t("cars", 2), n(5, "money")];
      await store.setLocale("en");
      return [...shown, { ...localStorage }];`;
    const result = await inPage(await move(setUp(options)), { storage: { mine: "de" } }, body);
    expect(result).toEqual(["de", "Hallo, Ada", "", "cars", "5,00\u00a0€", { mine: "de" }]);
  });

  test("has vue-i18n's defaults: the Legacy API, and en-US", async () => {
    expect(await inPage(await move(setUp("")), {}, `${START} return i18n.global.locale;`)).toBe("en-US");
  });

  test("has the Legacy API only if the bundler's plugin has left it in", async () => {
    const code = setUp("legacy: true");
    expect((await move(code, { "vite.config.js": UNPLUGIN })).text).not.toContain("legacy");
    const config = `${UNPLUGIN}\nplugin({ compositionOnly: false });`;
    expect((await move(code, { "vite.config.js": config })).text).toContain("legacy: true");
  });

  test.each([
    ["11.2.8", false],
    ["11.3.0", true],
  ])("has the te of vue-i18n %s", async (version, isFound) => {
    const project = await move(setUp('locale: "de", fallbackLocale: "en"'), {
      "node_modules/vue-i18n/package.json": { version },
    });
    expect(await inPage(project, {}, `${START} return i18n.global.te("cars");`)).toBe(isFound);
  });

  test("has text at the first render if it is the app's entry, and Vite takes a top-level await", async () => {
    const main = `import { createSSRApp, h } from "vue";
import { renderToString } from "vue/server-renderer";
import { createI18n, useI18n } from "vue-i18n/dist/vue-i18n.esm-bundler.js";
import messages from "@intlify/unplugin-vue-i18n/messages";

const App = { setup() { const { t } = useI18n(); return () => h("p", t("hello", { name: "Ada" })); } };
const app = createSSRApp(App).use(createI18n({ legacy: false, locale: "de", messages }));
renderToString(app).then(console.log);
`;
    const project = await move("", { "src/main.js": main, "package.json": manifest({ vite: "^7.0.0" }) });
    await runNode(project, "node_modules/vite/bin/vite.js", "build", "--ssr", "src/main.js");
    expect(await runNode(project, "dist/main.js")).toBe("<p>Hallo, Ada</p>\n");
  });

  test("has no top-level await on Vite 6, where a step says how to wait", async () => {
    const { text, stdout } = await move(setUp(""), { "package.json": manifest({ vite: "^6.0.0" }) });
    expect(text).not.toContain("await");
    expect(stdout).toContain("store.ready.then(");
  });

  test("compiles, and keeps a default export", async () => {
    const code = `import { createI18n } from "vue-i18n";
import en from "./i18n/lang/en.json";

type Schema = typeof en;
const datetimeFormats = { en: { short: { year: "numeric" } } } as const;

export default createI18n<[Schema], "en">({ locale: "en", datetimeFormats, messages: { en } });
`;
    const project = await move("", { "src/setup.ts": code, "package.json": manifest({ vite: "^7.0.0" }) });
    expect(project.text).toContain("export default attach(store, { legacy: true, datetimeFormats });");
    expect(await typeErrors(project, "src/setup.ts")).toBe("");
  });
});

test("the other steps name the plural rules, the escaping, the plugin and the packages", async () => {
  const options = 'pluralRules: { "ru-RU": () => 0 }, escapeParameter: true, modifiers: {}';
  const { stdout } = await move(
    `${setUp(options)}export const add = (more) => i18n.global.setLocaleMessage("fr", more);`,
    {
      "package.json": manifest({ "@intlify/unplugin-vue-i18n": "6" }),
      "vite.config.js": UNPLUGIN,
    },
  );
  expect(stdout).toContain('"pluralOrder": { "ru-RU": ["one", "few", "many"] }');
  expect(stdout).toContain("- modifiers: Custom modifiers are not applied.");
  expect(stdout).toContain("- setLocaleMessage throws on the layer, and is in src/i18n/index.js.");
  expect(stdout).toContain("WARNING: Your set-up sets escapeParameter");
  expect(stdout).toContain("Remove @intlify/unplugin-vue-i18n from vite.config.js.");
  expect(stdout).toContain("npm uninstall @intlify/unplugin-vue-i18n vue-i18n\n");
});

test("names the code that will throw on the layer, in each run until it is changed", async () => {
  const { stdout, run, write } = await move(setUp(""), {
    "src/A.vue": `<template><i18n-n :value="1" />{{ $tc("cars", 2) }}</template>\n<i18n lang="json">{}</i18n>`,
    "src/b.js": "const { t, tm: list } = useI18n({ messages });\ni18n.global.rt(list);",
    "src/fine.vue": `<template>\n<i18n-t keypath="note" /></template><script>const { t } = useI18n(); const { tm, messages } = chat;</script>`,
  });
  const refusedIn = (output) => output.match(/(?<=- ).* throws on the layer, and is in \S+/g);
  const inScript = ["tm", "rt", "useI18n with a local scope"].map(
    (name) => `${name} throws on the layer, and is in src/b.js.`,
  );
  const inComponent = ["$tc", "An <i18n> block", "<i18n-n>"].map(
    (name) => `${name} throws on the layer, and is in src/A.vue.`,
  );
  expect(refusedIn(stdout).sort()).toEqual([...inScript, ...inComponent].sort());

  write("src/A.vue", "<template />");
  expect(refusedIn((await run("init")).stdout)).toEqual(inScript);
});

test("says so if the new file still imports translations", async () => {
  const { stdout } = await move(`${setUp("")}export const names = [en.note];`);
  expect(stdout).toContain("- The new file still imports ./lang/en.json.");
});

test("says so if no file has the set-up", async () => {
  const { stdout, config } = await initialized({
    "package.json": manifest(),
    ...TRANSLATIONS,
    "src/App.vue": '<script setup>import { useI18n } from "vue-i18n";</script>',
  });
  expect(stdout).toContain("No file imports vue-i18n and calls its createI18n.");
  expect(config.compat).toBe("vue-i18n");
});
