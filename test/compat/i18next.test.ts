import fc from "fast-check";
import { createI18n } from "verbind";
import i18next, { attach, changeLanguage, createInstance, t, withTranslation } from "verbind/i18next";
import { describe, expect, test, vi } from "vitest";
import { createPair, createStore } from "./i18next-pair.ts";

/** Runs the same code on both libraries. */
const expectSame = async ({ real, layer }, run) => expect(await run(layer)).toEqual(await run(real));

// It comes first, because nothing undoes `attach`.
test("before attach, it warns once, shows keys and defaults, and keeps listeners for later", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const listener = vi.fn();
  i18next.on("languageChanged", listener);
  expect([i18next.language, i18next.isInitialized, warn.mock.calls]).toEqual([undefined, false, []]);
  expect([t("save"), t("save", "Keep")]).toEqual(["save", "Keep"]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("attach(i18n)")]]);

  const { store } = await createStore();
  expect(attach(store, { defaultNS: "common" })).toBe(i18next);
  await changeLanguage("de");
  i18next.off("languageChanged", listener);
  expect([t("save"), listener.mock.calls]).toEqual(["Speichern", [["en"], ["de"]]]);
});

const CALLS = [
  ["save"],
  ["common:save"],
  ["views/settings:title"],
  ["views/settings:account:name", { who: "Ada" }],
  ["views/settings:title", { ns: "app" }],
  ["title", { ns: "app" }],
  ["title", { ns: ["common", "views/settings"] }],
  ["Note: be careful"],
  ["onlyEnglish"],
  ["empty"],
  ["blank"],
  ["hello", { name: "<b>Ada</b> & {{name}}" }],
  ["hello"],
  ["hello", { name: undefined }],
  ["hello", { name: null }],
  ["hello", { name: false }],
  ["hello", { name: 12345 }],
  ["hello", { replace: { name: "Ada" }, name: "Bo" }],
  ["hello", { name: "Ada", interpolation: { escapeValue: false } }],
  ["user", { user: { name: "Ada" } }],
  ["price", { amount: 12 }],
  ["quote", { name: "Ada" }],
  ["terms", { name: "Ada" }],
  ["save", { lng: "ar" }],
  ["save", { count: 2 }],
  ...[0, 1, 2, 12345].map((count) => ["item", { count }]),
  ["item"],
  ["item_one", { count: 7 }],
  ["day"],
  ["day", { count: 1 }],
  ...[1, 2, 3, 11].map((count) => ["place", { count, ordinal: true }]),
  ...["male", "female", "robot", "", undefined].map((context) => ["friend", { context }]),
  ["friend", { context: "male", count: 2 }],
  ["gender.male"],
  [["nothing", "save"]],
  [["nothing", "app:nor.this"]],
  ["nothing"],
  ["nowhere:nothing"],
  ["nothing", "A default"],
  ["nothing", ""],
  ["save", "A default"],
  ["nothing", "It's {{ name }}'s {turn} <b>{{n, number}}</b>", { name: "Ada", n: 12 }],
  ["nothing", { defaultValue: "$t(save) it" }],
  ["nothing", { defaultValue: undefined }],
  ...[0, 1, 5].map((count) => [
    "nothing",
    { count, defaultValue_one: "One", defaultValue: "{{count}} more" },
  ]),
  ["A sentence for {{name}}", { name: "Ada" }],
  ["menu", { returnObjects: true, what: "it" }],
  ["steps", { returnObjects: true }],
  ["faq", { returnObjects: true }],
  ["gender", { returnObjects: true }],
  ["save", { returnObjects: true }],
  ["nothing", { returnObjects: true, defaultValue: [] }],
  ["steps.1"],
  [undefined],
];

describe.each(["en", "de", "de-AT"])("in %s", (language) => {
  test("t gives what i18next gives", async () => {
    const pair = await createPair(language);
    await expectSame(pair, (i18n) => CALLS.map((call) => [call, i18n.t(...call)]));
  });

  test("exists gives what i18next gives, and reports nothing", async () => {
    const pair = await createPair(language);
    const calls = [
      ["save"],
      ["menu"],
      ["item"],
      ["item", { count: 1 }],
      ["title"],
      ["app:title"],
      ["onlyEnglish"],
    ];
    await expectSame(pair, (i18n) => calls.map((call) => [call, i18n.exists(...call)]));
    expect(pair.errors).toEqual([]);
  });

  test("getFixedT fixes a language, namespaces and a prefix", async () => {
    await expectSame(await createPair(language), (i18n) => [
      i18n.getFixedT("ar")("save"),
      i18n.getFixedT("ar")("save", { lng: "de" }),
      i18n.getFixedT(null, ["app", "common"])("save"),
      i18n.getFixedT(null, "views/settings", "account")(["nothing", "name"], { who: "Ada" }),
      i18n.getFixedT(null, "views/settings", "account")("title", { keyPrefix: "" }),
    ]);
  });
});

test.each([
  { fallbackNS: "views/settings" },
  { defaultNS: ["app", "common"] },
  { nsSeparator: false },
  { nsSeparator: "::" },
  { parseMissingKeyHandler: (key, text) => `[${key} ${text}]` },
])("attach's option %j does what init's does", async (options) => {
  const calls = [["title"], ["save"], ["app:title"], ["app::title"], ["nothing", "Text"]];
  await expectSame(await createPair("de", options), (i18n) => calls.map((call) => i18n.t(...call)));
});

test("any default text comes out as it does in i18next", async () => {
  const { real, layer } = await createPair();
  const pieces = fc.constantFrom("a", " ", "'", "''", "{", "}", "#", "<", ">", "<b>", "</b>", " {{name}} ");
  const texts = fc.array(pieces, { minLength: 1, maxLength: 8 }).map((all) => all.join(""));
  const isPlain = (text) => !text.replaceAll("{{name}}", "").includes("{{");
  const property = fc.property(texts.filter(isPlain), (text) => {
    expect(layer.t("nothing", text, { name: "Ada" })).toBe(real.t("nothing", text, { name: "Ada" }));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the language, its direction and its events follow changeLanguage as in i18next", async () => {
  await expectSame(await createPair(), async (i18n) => {
    const log = [];
    const listener = (language) => log.push(["event", language, i18n.t("save")]);
    i18n.on("languageChanged", listener);
    for (const language of ["de-AT", "ar", "ar", "fr", "en"]) {
      const fixed = await i18n.changeLanguage(language);
      log.push([i18n.language, i18n.resolvedLanguage, i18n.languages, i18n.dir(), fixed("save")]);
    }
    i18n.off("languageChanged", listener);
    await i18n.changeLanguage("de");
    return [log, i18n.dir("he"), i18n.dir("ja"), i18n.isInitialized];
  });
});

test("both APIs share one store", async () => {
  const { store, layer } = await createPair();
  const listener = vi.fn();
  layer.on("languageChanged", listener);
  await store.setLocale("de");
  layer.off("languageChanged");
  expect([layer.language, layer.t("save"), listener.mock.calls]).toEqual(["de", "Speichern", [["de"]]]);
  await layer.changeLanguage("ar");
  expect(store.t("save")).toBe("حفظ");
});

test("a missing key or value is reported to the store, unless a default stands in", async () => {
  const { layer, errors } = await createPair();
  layer.t("nothing", "A default");
  layer.t("app:nothing");
  layer.t("hello");
  layer.t("item");
  expect(errors.map(({ code, channel, key }) => `${code} ${channel} ${key}`)).toEqual([
    "missing-key app nothing",
    "missing-value common hello",
    "missing-value common item",
  ]);
});

test("the default namespace is the default channel of a store that has no channel of that name", () => {
  const store = createI18n({ messages: { en: { a: "A" } } });
  expect([attach(store).t("translation:a"), attach(store, { defaultNS: "main" }).t("main:a")]).toEqual([
    "A",
    "A",
  ]);
});

describe("with catalogs that take time", () => {
  const createSlow = (load = async ({ locale, channel }) => ({ a: `${locale} ${channel}` })) => {
    const store = createI18n({
      lazy: ["help"],
      providers: [{ locales: ["en", "de"], channels: ["default", "help"], load }],
    });
    store.on("error", () => {});
    return attach(store);
  };

  test("it says when it has started, and loads a lazy namespace on request", async () => {
    const layer = createSlow();
    expect(layer.isInitialized).toBe(false);
    await new Promise((resolve) => layer.on("initialized", resolve));
    expect([layer.isInitialized, layer.hasLoadedNamespace("help")]).toEqual([true, false]);
    await layer.loadNamespaces(["help"]);
    expect([layer.hasLoadedNamespace("help"), layer.t("help:a")]).toEqual([true, "en help"]);
  });

  test("a switch that fails keeps the language, and gives the error to its callback", async () => {
    const layer = createSlow(async ({ locale }) => (locale === "de" ? Promise.reject(Error("offline")) : {}));
    const callback = vi.fn();
    await layer.changeLanguage("de", callback);
    expect([layer.language, callback.mock.calls[0][0].code]).toEqual(["en", "load-failed"]);
  });
});

test.each([
  [() => i18next.init({}), /init\. Create the store/],
  [() => i18next.addResourceBundle("en", "common", {}), /addResourceBundle\. Use the store's add/],
  [() => i18next.options.supportedLngs, /options\. .*state\.languages/],
  [() => i18next.on("missingKey", () => {}), /"missingKey"\. .*on\("missing"\)/],
  [() => t("save", { postProcess: "upper" }), /postProcess of t\. Call/],
  [
    () => t("save", { interpolation: { escapeValue: true } }),
    /interpolation of t\. Values are never escaped/,
  ],
  [() => t("nothing", "{{a, uppercase}}"), /"uppercase" in a default text\. Move/],
  [() => t(($) => $.save), /a selector as a key\. Pass/],
  [() => attach(createI18n(), { fallbackLng: "en" }), /fallbackLng of attach\. Set fallbackLocale/],
  [() => attach(createI18n(), { react: { bindI18n: "x" } }), /bindI18n/],
  [() => withTranslation(), /withTranslation\. Call useTranslation/],
  [() => createInstance(), /createInstance\. Use the store's fork/],
])("what is not supported throws an error with the way round, case %#", async (call, message) => {
  await createPair();
  expect(call).toThrow(
    expect.objectContaining({ code: "unsupported-api", message: expect.stringMatching(message) }),
  );
});
