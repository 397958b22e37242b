import { I18nPlugin, reactiveI18n, useFormatters, useLocale } from "verbind/vue";
import { expect, test } from "vitest";
import { computed, createSSRApp, isProxy, ref, toRefs, watchSyncEffect } from "vue";
import { createSlowStore, createStore, settle } from "../../../test/support/stores.ts";

test("text and state follow the store outside any component", async () => {
  const { i18n } = createStore();
  const reactive = reactiveI18n(i18n);
  const { t, strings } = reactive;
  const { locale } = toRefs(reactive);
  const label = computed(() => t("file"));
  const text = computed(() => strings.file);
  const direction = computed(() => reactive.state.dir);
  expect(label.value).toBe("File");
  expect(text.value).toBe("File");
  expect(direction.value).toBe("ltr");
  await reactive.setLocale("ar");
  expect(label.value).toBe("ملف");
  expect(text.value).toBe("ملف");
  expect(direction.value).toBe("rtl");
  expect(locale.value).toBe("ar");
  expect(isProxy(reactive.state)).toBe(false);
});

test("a fork follows its own locale, the shared catalogs and a channel that loads later", async () => {
  const help = { locales: ["de"], channels: ["help"], load: async () => ({ file: "Hilfe" }) };
  const { i18n } = createStore({ providers: [help], lazy: ["help"] });
  const { t } = reactiveI18n(i18n.fork({ locale: "de" }));
  const label = computed(() => `${t("file")}|${t("file", {}, { channel: "help" })}`);
  expect(label.value).toBe("Datei|");
  await settle();
  expect(label.value).toBe("Datei|Hilfe");
  i18n.add("de", { file: "Akte" });
  await i18n.setLocale("ru");
  expect(label.value).toBe("Akte|Hilfe");
});

test("progress runs only what reads it", async () => {
  const { i18n, requests } = createSlowStore();
  const reactive = reactiveI18n(i18n);
  const texts = [];
  const progress = [];
  watchSyncEffect(() => texts.push(reactive.t("file")));
  watchSyncEffect(() => progress.push(reactive.loading?.progress));
  const switched = i18n.setLocale("de");
  requests.de.progress(0.5);
  requests.de.arrive();
  await switched;
  expect(texts).toEqual(["File", "Datei"]);
  expect(progress).toEqual([undefined, 0, 0.5, undefined]);
});

test("state is fresh before the app is mounted, as in a router's first guard", async () => {
  const { i18n } = createStore();
  const app = createSSRApp({}).use(I18nPlugin, i18n);
  const { locale, languages, setLocale } = app.runWithContext(useLocale);
  const { number } = app.runWithContext(useFormatters);
  const path = computed(() => `/${locale.value}/${number(0.5)}`);
  const languageCount = languages.value.length;
  expect(path.value).toBe("/en/0.5");
  await setLocale("de");
  i18n.add("fr", {});
  expect(locale.value).toBe("de");
  expect(path.value).toBe("/de/0,5");
  expect(languages.value).toHaveLength(languageCount + 1);
});

test("a request's fork is not kept alive", async () => {
  const { i18n } = createStore();
  const translators = Array.from({ length: 20 }, () => {
    const fork = i18n.fork({ locale: "de" });
    const { t } = reactiveI18n(fork);
    expect(computed(() => t("file")).value).toBe("Datei");
    return new WeakRef(fork.translator());
  });
  await settle();
  globalThis.gc();
  expect(translators.filter((translator) => translator.deref())).toHaveLength(0);
});

test("strings can be awaited, serialized and put in a ref without a key being missed", async () => {
  const { i18n, errors } = createStore({ missing: "throw" });
  for (const strings of [i18n.strings, reactiveI18n(i18n).strings]) {
    expect(JSON.stringify(await Promise.resolve(strings))).toBe("{}");
    expect(ref(strings).value.file).toBe("File");
  }
  i18n.add("en", { toJSON: "Export" });
  expect(i18n.strings.toJSON).toBe("Export");
  expect(errors).toEqual([]);
});
