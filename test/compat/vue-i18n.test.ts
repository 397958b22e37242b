// @vitest-environment jsdom
import { createI18n } from "verbind";
import { fileProvider } from "verbind/node";
import { I18nProvider, useT } from "verbind/vue";
import * as layerModule from "verbind/vue-i18n";
import { describe, expect, test } from "vitest";
import { createApp, nextTick, watch } from "vue";
import * as realModule from "vue-i18n";
import { createFiles } from "../support/files.ts";
import { withoutComments } from "../support/vue.ts";

const { attach } = layerModule;

const MESSAGES = {
  en: {
    hello: "Hello, {name}!",
    save: "Save",
    empty: "",
    onlyEnglish: "Only English",
    list: "{0} and {1}",
    linked: "@:save now",
    mail: "a{'@'}b",
    car: "car | cars",
    apple: "no apples | one apple | {count} apples",
    banana: "{n} banana | {n} bananas",
    posts: "{0} post | {0} posts",
    total: "Total: {count}",
    menu: { file: "File" },
    steps: ["Plan", "Do"],
    terms: "Read the {link}, {name}.",
    markup: "<b>{0}</b><br>and <i>more</i>",
    unread: "{n} message from {who} | {n} messages from {who}",
  },
  de: { hello: "Hallo, {name}!", save: "Speichern", car: "Auto | Autos", terms: "{name}, lies die {link}." },
  pt_BR: { save: "Salvar" },
};

const FORMATS = {
  datetimeFormats: {
    en: {
      short: { month: "short", day: "numeric", timeZone: "UTC" },
      year: { era: "long", timeZone: "UTC" },
    },
    de: { short: { month: "long", day: "2-digit", timeZone: "UTC" } },
  },
  numberFormats: {
    en: { money: { style: "currency", currency: "USD" } },
    de: { money: { style: "currency", currency: "EUR" } },
  },
};

const createStore = async (locale) => {
  const contents = Object.entries(MESSAGES).map(([name, messages]) => [`${name}.json`, messages]);
  const files = await fileProvider(createFiles(Object.fromEntries(contents)).root, { syntax: "vue-i18n" });
  const store = createI18n({ providers: [files], keepEmpty: true, locale });
  store.on("error", () => {});
  await store.ready;
  return store;
};

/** Runs the same code on both libraries. It gets the plugin and the module. */
const expectSame = async (locale, run, options = {}) => {
  const quiet = { missingWarn: false, fallbackWarn: false, warnHtmlMessage: false };
  const settings = { legacy: false, ...FORMATS, ...options };
  const real = realModule.createI18n({
    locale,
    fallbackLocale: "en",
    messages: MESSAGES,
    ...quiet,
    ...settings,
  });
  const layer = attach(await createStore(locale), settings);
  expect(await run(layer, layerModule)).toEqual(await run(real, realModule));
};

/** Mounts a component, and returns a function that gives its HTML. A warning from Vue throws. */
const mount = (plugin, component) => {
  const root = document.createElement("main");
  const app = createApp({ ...component }).use(plugin);
  app.config.warnHandler = (warning) => expect.fail(warning);
  app.mount(root);
  return Object.assign(() => withoutComments(root.innerHTML), { root });
};

const CALLS = [
  ["save"],
  ["menu.file"],
  ["onlyEnglish"],
  ["empty"],
  ["mail"],
  ["steps.1"],
  ["markup", ["x"]],
  ["hello", { name: "<b>Ada</b> {name}" }],
  ["hello"],
  ...[null, undefined, false, 0, 12345].map((name) => ["hello", { name }]),
  ["list", ["a", "b"]],
  ["list", ["a"]],
  ...["car", "apple", "banana"].flatMap((key) => [
    [key],
    ...[0, 1, 2, 12345, -1].map((count) => [key, count]),
  ]),
  ["apple", { count: 2 }],
  ["apple", { count: "too many" }, 100],
  ["apple", 10, { named: { count: "ten" } }],
  ["banana", { n: 1 }],
  ["banana", { n: "1,000" }, 1000],
  ["posts", ["1k"], 1000],
  ["total", 5],
  ["save", 5],
  ["save", {}, { locale: "de" }],
  ["car", 2, { locale: "en" }],
  ["nothing"],
  ["nothing", "A default"],
  ["save", "A default"],
  ["nothing", { name: "Ada" }, "It's {name}{'@'}home"],
  ["nothing", 2, { default: "one | {n} of them" }],
  ["Hi {name}", { name: "Ada" }, { default: true }],
  ["nothing", {}, { missingWarn: false }],
];

const DAY = new Date(Date.UTC(2026, 11, 24, 12));

describe.each(["en", "de"])("in %s", (locale) => {
  test("t gives what vue-i18n gives", async () => {
    await expectSame(locale, ({ global }) => CALLS.map((call) => [call, global.t(...structuredClone(call))]));
  });

  test("te gives what vue-i18n gives", async () => {
    const calls = [
      ["save"],
      ["onlyEnglish"],
      ["onlyEnglish", "en"],
      ["hello", "pt_BR"],
      ["nothing"],
      ["menu"],
    ];
    await expectSame(locale, ({ global }) => calls.map((call) => [call, global.te(...call)]));
  });

  test("d and n give what vue-i18n gives", async () => {
    await expectSame(locale, ({ global: { d, n } }) => [
      d(DAY),
      d(DAY, "short"),
      d(DAY.getTime(), "short", "de"),
      d(DAY.toISOString(), { key: "short", year: "numeric" }),
      d(DAY, "year"),
      d(DAY, { dateStyle: "full" }),
      n(1234.5),
      n(1234.5, "money"),
      n(1234.5, "money", "de"),
      n(1234.5, "money", { currency: "CHF" }),
      n(0.5, { style: "percent" }),
    ]);
  });

  test("templates and <i18n-t> render what vue-i18n renders", async () => {
    const template = `
      <p :title="$t('hello', { name: 'Ada' })">{{ $t("car", 2) }} {{ $te("save") }} {{ $n(5, "money") }} {{ $i18n.locale }}</p>
      <i18n-t keypath="terms" tag="p" class="note" scope="global">
        <template #link><a href="/terms">{{ $t("save") }}</a></template>
        <template #name>Ada</template>
      </i18n-t>
      <i18n-t keypath="terms" scope="global" locale="de"><template #name>Bo</template></i18n-t>
      <i18n-t keypath="list" scope="global"><b>one</b> two</i18n-t>
      <i18n-t keypath="markup" scope="global"><u>one</u></i18n-t>
      <i18n-t keypath="unread" scope="global" :plural="2"><template #who><i>Ada</i></template></i18n-t>
      <i18n-t keypath="unread" scope="global" plural="1"><template #n><b>One</b></template></i18n-t>
      <i18n-t keypath="nothing" scope="global" />`;
    await expectSame(locale, (plugin) => mount(plugin, { template })());
  });
});

test("setting the locale in any way updates the page, as in vue-i18n", async () => {
  await expectSame("en", async (plugin, { useI18n }) => {
    let composer;
    const html = mount(plugin, {
      setup() {
        composer = useI18n({ useScope: "global" });
        return { t: composer.t, locale: composer.locale };
      },
      template: `<button @click="$i18n.locale = 'de'">{{ locale }} {{ t("save") }} {{ $t("save") }}</button>`,
    });
    const log = [];
    const steps = [
      () => html.root.querySelector("button").click(),
      ...["pt_BR", "fr", "en"].map((name) => () => Object.assign(composer.locale, { value: name })),
      () => Object.assign(plugin.global.locale, { value: "de" }),
    ];
    for (const step of steps) {
      step();
      log.push(plugin.global.locale.value);
      await nextTick();
      log.push(html());
    }
    return log;
  });
});

test("with legacy, the global locale is a string", async () => {
  const run = ({ global, mode }) => {
    global.locale = "de";
    return [mode, global.locale, global.t("save"), global.fallbackLocale];
  };
  await expectSame("en", run, { legacy: true });
});

test("availableLocales lists every language, and teFallback looks in the fallback locale", async () => {
  const { global } = attach(await createStore("de"), { teFallback: true });
  expect(global.availableLocales).toEqual(["de", "en", "pt-BR"]);
  expect([global.te("onlyEnglish"), global.te("onlyEnglish", "de")]).toEqual([true, false]);
});

test("a locale that has to load reads as set, is watched with its text, and goes back if it fails", async () => {
  const load = async ({ locale }) => (locale === "fr" ? Promise.reject(Error("offline")) : { a: locale });
  const store = createI18n({ providers: [{ locales: ["en", "de", "fr"], load }] });
  store.on("error", () => {});
  await store.ready;
  const { locale, t } = attach(store).global;
  const seen = [];
  watch(locale, (name) => seen.push([name, t("a")]), { flush: "sync" });
  locale.value = "de";
  expect([locale.value, seen]).toEqual(["de", []]);
  await expect.poll(() => seen).toEqual([["de", "de"]]);
  locale.value = "fr";
  await expect.poll(() => store.state.error).toBeDefined();
  expect([locale.value, seen.length]).toEqual(["de", 1]);
});

test("both APIs share one store, and follow an <I18nProvider>", async () => {
  const store = await createStore("en");
  const Both = {
    setup: () => ({ layer: layerModule.useI18n().t, own: useT() }),
    template: `<i>{{ layer("save") }} {{ own("save") }} {{ $t("car", 2) }}</i><b v-t="'save'" />`,
  };
  const html = mount(attach(store), {
    components: { Both, I18nProvider },
    template: `<Both /><I18nProvider locale="pt-BR"><Both /></I18nProvider>`,
  });
  await store.setLocale("de");
  await nextTick();
  expect(html()).toBe(
    "<i>Speichern Speichern Autos</i><b>Speichern</b><i>Salvar Salvar cars</i><b>Salvar</b>",
  );
});

test.each([
  [({ global }) => global.tm("steps"), /tm\. Call t for each key/],
  [({ global }) => global.setLocaleMessage("de", {}), /setLocaleMessage\. Files are loaded/],
  [({ global }) => global.messages, /messages\. Call t/],
  [({ global }) => global.t("save", {}, { escapeParameter: true }), /escapeParameter of t\. Use <i18n-t>/],
  [({ global }) => global.n(1, "odd"), /unknown format "odd"\. Define it in the option numberFormats/],
  [() => attach(createI18n(), { pluralRules: {} }), /pluralRules of attach\. Set pluralOrder/],
  [() => layerModule.createI18n({}), /createI18n\. Create the store/],
  [() => layerModule.useI18n({ messages: {} }), /messages of useI18n\. Move/],
  [() => layerModule.useI18n({ useScope: "local" }), /scope "local"\. Move/],
  ...[
    [{ template: `{{ $tc("car", 2) }}` }, /\$tc\. Use t/],
    [{ template: `<i18n-n :value="1" />` }, /<i18n-n>\. Use n/],
    [{ template: `<p v-t="{ path: 'save' }" />` }, /v-t with a path\. Write/],
    [{ template: `{{ $t("save") }}`, i18n: { messages: {} } }, /<i18n> block\. Move/],
  ].map(([component, message]) => [
    (plugin) => {
      const app = createApp(component).use(plugin);
      app.config.warnHandler = () => {};
      app.mount(document.createElement("main"));
    },
    message,
  ]),
])("what is not supported throws an error with the way round, case %#", async (call, message) => {
  const plugin = attach(await createStore("en"));
  expect(() => call(plugin)).toThrow(message);
});
