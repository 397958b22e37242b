import { createI18n, VerbindError } from "verbind";
import { describe, expect, test, vi } from "vitest";
import { createStore, errorsOf, messages } from "../support/texts.ts";

const NOON = Date.UTC(2026, 11, 31, 12);

const show = (message, values, options) =>
  createI18n({ messages: { en: { message } }, timeZone: "UTC", ...options }).t("message", values);

describe("the options of createI18n", () => {
  test("are all optional", () => {
    expect(createI18n().locale).toBe("en");
  });

  test("locale is one locale or a list of preferences, and fallbackLocale fills the gaps", () => {
    expect(createStore({ locale: "de" }).t("open")).toBe("Öffnen");
    expect(createStore({ locale: "de" }).t("help")).toBe("Help");
    expect(createStore({ locale: ["ja", "de_ch"] }).locale).toBe("de-CH");
    expect(createStore({ locale: "ja", fallbackLocale: "de" }).t("open")).toBe("Öffnen");
  });

  test("fallbacks names other languages to try, or turns them off", () => {
    const swiss = createStore({ messages: { ...messages, rm: {} }, locale: "rm", fallbacks: { rm: ["de"] } });
    expect(swiss.t("open")).toBe("Öffnen");
    expect(createStore({ locale: "de", fallbacks: false }).resolve("help")).toBeUndefined();
  });

  test("keepEmpty shows an empty text", () => {
    const options = { locale: "de", messages: { en: { unit: "pieces" }, de: { unit: "" } } };
    expect(createI18n(options).t("unit")).toBe("pieces");
    expect(createI18n({ ...options, keepEmpty: true }).t("unit")).toBe("");
  });

  test("missing shows the key, throws, or calls a function", () => {
    const byKey = createStore({ missing: "key" });
    const byFunction = createStore({ missing: ({ key, channel, locale }) => `${locale}/${channel}/${key}` });
    const throwing = createStore({ missing: "throw" });
    for (const i18n of [byKey, byFunction, throwing]) errorsOf(i18n);
    expect(byKey.t("absent")).toBe("absent");
    expect(byFunction.t("absent")).toBe("en/default/absent");
    expect(() => throwing.t("absent")).toThrow(expect.objectContaining({ code: "missing-key" }));
  });

  test("intercept sees each look-up and may supply the message", () => {
    const intercept = vi.fn(({ key }) => (key === "absent" ? "Supplied for {name}" : undefined));
    const { t } = createStore({ intercept });
    expect(t("open")).toBe("Open");
    expect(intercept.mock.calls[0][0]).toMatchObject({
      key: "open",
      channel: "default",
      locale: "en",
      message: "Open",
    });
    expect(t("absent", { name: "Zara" })).toBe("Supplied for Zara");
  });

  test("formatLocale, timeZone, formats and isolate decide how values are written", () => {
    const formats = { money: { style: "currency", currency: "EUR" } };
    expect(show("{n, number}", { n: 1234.5 }, { formatLocale: "de" })).toBe("1.234,5");
    expect(show("{at, time, ::Hm}", { at: NOON }, { timeZone: "Asia/Tokyo" })).toBe("21:00");
    expect(show("{n, number, money}", { n: 5 }, { formats })).toBe("€5.00");
    expect(show("Hi {name}", { name: "Zara" }, { isolate: true })).toBe("Hi \u2068Zara\u2069");
  });

  test("languages names the languages", () => {
    const { state } = createStore({ locale: "de", languages: { de: "Hochdeutsch" } });
    expect(state.language.name).toBe("Hochdeutsch");
  });

  test("loaded catalogs are not asked of the providers", () => {
    const load = vi.fn();
    const i18n = createI18n({
      loaded: { default: { en: messages.en } },
      providers: [{ locales: ["en"], load }],
    });
    expect(i18n.t("open")).toBe("Open");
    expect(load).not.toHaveBeenCalled();
  });

  test("a lazy channel loads on first use", async () => {
    const load = vi.fn(async () => ({ open: "How to open" }));
    const i18n = createStore({ lazy: ["help"], providers: [{ locales: ["en"], channels: ["help"], load }] });
    await i18n.ready;
    expect(load).not.toHaveBeenCalled();
    expect(i18n.t("open", undefined, { channel: "help" })).toBe("");
    await i18n.translator({ channel: "help" }).pending;
    expect(i18n.t("open", undefined, { channel: "help" })).toBe("How to open");
    expect(i18n.translator({ channel: "help" }).pending).toBeUndefined();
  });
});

describe("messages", () => {
  test.each([
    ["{0} of {1}", [1, "two"], "1 of two"],
    ["Hi {{name}}", { name: "Zara" }, "Hi Zara"],
    ["{n, plural, offset:1 =0 {nobody} one {you and # other} other {#}}", { n: 2 }, "you and 1 other"],
    ["{n, selectordinal, one {#st} two {#nd} other {#th}}", { n: 22 }, "22nd"],
    ["{gender, select, female {her} other {their}}", { gender: "female" }, "her"],
    ["{n, number, percent}", { n: 0.25 }, "25%"],
    ["{n, number, ::currency/EUR .00}", { n: 5 }, "€5.00"],
    ["{day, date, long}", { day: new Date(NOON) }, "December 31, 2026"],
    ["{day, date, ::yMMMd}", { day: NOON }, "Dec 31, 2026"],
    ["'{'it''s'}' l'{name}", { name: "eau" }, "{it's} l'eau"],
    ["a < b <b>{none}</b><br/>", { none: null }, "a < b <b></b><br/>"],
    [{ one: "# item", other: "# items" }, { count: 2 }, "2 items"],
    [{ male: "He", female: "She", other: "They" }, { gender: "female" }, "She"],
  ])("%j shows its values", (message, values, text) => {
    expect(show(message, values)).toBe(text);
  });

  test("nested objects and arrays are dotted keys", () => {
    const { t } = createI18n({ messages: { en: { menu: { file: "File" }, days: ["Mon", "Tue"] } } });
    expect(t("menu.file")).toBe("File");
    expect(t("days.1")).toBe("Tue");
  });
});

describe("a store's members", () => {
  test("t, strings and resolve look keys up, also when detached from the store", () => {
    const { t, strings, resolve } = createStore({ locale: "de" });
    expect(t("greeting", { name: "Zara" })).toBe("Hallo, Zara!");
    expect(t("open", undefined, { channel: "tooltip", locale: "en" })).toBe("Open a note");
    expect(strings.open).toBe("Öffnen");
    expect(resolve("help")).toMatchObject({ message: "Help", locale: "en", channel: "default" });
    expect(resolve("open", { channel: "tooltip" })).toMatchObject({ message: "Notiz öffnen", locale: "de" });
  });

  test("parts gives text, tags and values, with keys that survive a switch", () => {
    const i18n = createStore();
    const name = { type: "avatar" };
    const parts = i18n.parts("terms", { name });
    expect(parts).toMatchObject([
      "Read the ",
      { name: "link", key: expect.any(String), children: ["terms"] },
      ", ",
      {
        name: "b",
        key: expect.any(String),
        element: "b",
        children: [{ name: "name", key: expect.any(String), value: name }],
      },
    ]);
    expect(i18n.parts("terms", { name }, { locale: "de" }).at(-1).key).toBe(parts[1].key);
  });

  test("translator gives the same function until its text can have changed", async () => {
    const i18n = createStore();
    const tooltip = i18n.translator({ channel: "tooltip" });
    expect(tooltip("open")).toBe("Open a note");
    expect(tooltip.parts("open")).toEqual(["Open a note"]);
    expect(i18n.translator({ channel: "tooltip" })).toBe(tooltip);
    await i18n.setLocale("de");
    expect(i18n.translator({ channel: "tooltip" })).not.toBe(tooltip);
    expect(i18n.translator()("open")).toBe("Öffnen");
  });

  test("state describes the locale and the languages", () => {
    const i18n = createI18n({ locale: "ar-EG", messages: { en: {}, ar: {} } });
    const arabic = { locale: "ar", name: "العربية", dir: "rtl" };
    expect(i18n.state).toMatchObject({
      locale: "ar-EG",
      dir: "rtl",
      language: arabic,
      languages: [{ locale: "en", name: "English", dir: "ltr" }, arabic],
    });
  });

  test("setLocale switches to loaded text synchronously, and notifies until a listener leaves", async () => {
    const i18n = createStore();
    const subscriber = vi.fn();
    const onLocale = vi.fn();
    const unsubscribe = i18n.subscribe(subscriber);
    const stopListening = i18n.on("locale", onLocale);
    const switching = i18n.setLocale(["ja", "de"]);
    expect(i18n.t("open")).toBe("Öffnen");
    await switching;
    unsubscribe();
    stopListening();
    await i18n.setLocale("en");
    expect(subscriber).toHaveBeenCalledOnce();
    expect(onLocale).toHaveBeenCalledExactlyOnceWith("de", "en");
  });

  test("add overrides text, or supplies defaults", () => {
    const i18n = createStore();
    i18n.add("en", { open: "Unfold" }, { channel: "tooltip" });
    i18n.add("en", { open: "Unused", close: "Close" }, { defaults: true });
    i18n.add("fr", { open: "Ouvrir" });
    expect(i18n.t("open", undefined, { channel: "tooltip" })).toBe("Unfold");
    expect(i18n.t("open")).toBe("Open");
    expect(i18n.t("close")).toBe("Close");
    expect(i18n.t("open", undefined, { locale: "fr" })).toBe("Ouvrir");
  });

  test("fork has a locale and format settings of its own, and configure changes those", async () => {
    const i18n = createStore({ timeZone: "UTC" });
    i18n.add("en", { stamp: "{n, number} {at, time, ::Hm}" });
    const values = { n: 1.5, at: NOON };
    const fork = i18n.fork({ locale: "de", formatLocale: "en", timeZone: "Asia/Tokyo" });
    await fork.ready;
    expect(fork.t("open")).toBe("Öffnen");
    expect(fork.t("stamp", values)).toBe("1.5 21:00");
    expect(i18n.t("stamp", values)).toBe("1.5 12:00");
    i18n.configure({ formatLocale: "de", timeZone: "Europe/Berlin" });
    expect(i18n.t("stamp", values)).toBe("1,5 13:00");
  });
});

describe("a provider", () => {
  test("is asked in its own spelling, names its language and reports progress", async () => {
    let request;
    let finish;
    const load = (asked) =>
      new Promise((resolve) => {
        request = asked;
        finish = resolve;
      });
    const i18n = createStore({ providers: [{ locales: [{ locale: "pt_BR", name: "Brasileiro" }], load }] });
    const switching = i18n.setLocale("pt-BR");
    await expect.poll(() => request).toMatchObject({ locale: "pt_BR", channel: "default" });
    request.progress(0.5);
    expect(i18n.state.loading).toMatchObject({ locale: "pt-BR", progress: 0.5 });
    finish({ open: "Abrir" });
    await switching;
    expect(i18n.t("open")).toBe("Abrir");
    expect(i18n.state.language.name).toBe("Brasileiro");
    expect(i18n.state.loading).toBeUndefined();
  });

  test("has its signal aborted when a switch is superseded", async () => {
    const load = vi.fn(() => new Promise(() => {}));
    const i18n = createStore({ providers: [{ locales: ["fr"], load }] });
    const superseded = i18n.setLocale("fr");
    await i18n.setLocale("de");
    await superseded;
    expect(load.mock.calls[0][0].signal.aborted).toBe(true);
    expect(i18n.locale).toBe("de");
  });

  test("is asked by load, again by reload, and again when its watch reports a change", async () => {
    let open = "Ouvrir";
    const watch = vi.fn(() => () => {});
    const i18n = createStore({ providers: [{ locales: ["fr"], load: async () => ({ open }), watch }] });
    const french = () => i18n.resolve("open", { locale: "fr" }).message;
    await i18n.load({ locale: "fr" });
    expect(i18n.locale).toBe("en");
    expect(french()).toBe("Ouvrir");
    open = "Déplier";
    await i18n.reload({ locale: "fr" });
    expect(french()).toBe("Déplier");
    open = "Afficher";
    const changed = watch.mock.calls[0][0];
    changed({ locale: "fr", channel: "default" });
    await expect.poll(french).toBe("Afficher");
  });

  test("is not asked for a fallback that it covers", async () => {
    const load = vi.fn(async ({ locale }) => messages[locale]);
    const covers = vi.fn((locale, _channel, other) => locale === "de" && other === "en");
    await createI18n({ locale: "de", providers: [{ locales: ["en", "de"], load, covers }] }).ready;
    expect(covers).toHaveBeenCalledWith("de", "default", "en");
    expect(load.mock.calls.map(([request]) => request.locale)).toEqual(["de"]);
  });

  test("that is optional may fail", async () => {
    const load = () => Promise.reject(new Error("offline"));
    const i18n = createStore({ providers: [{ locales: ["de"], optional: true, load }] });
    const errors = errorsOf(i18n);
    await i18n.setLocale("de");
    expect(i18n.t("open")).toBe("Öffnen");
    expect(errors).toMatchObject([{ code: "load-failed" }]);
  });
});

describe("errors", () => {
  test("VerbindError takes a code, a place and a cause", () => {
    const cause = new Error("offline");
    const place = { key: "open", channel: "tooltip", locale: "de" };
    const error = new VerbindError("load-failed", place, cause);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ code: "load-failed", ...place });
    expect(error.cause).toBe(cause);
  });

  test.each([
    { code: "missing-key", key: "absent", text: "absent" },
    { code: "missing-value", key: "greeting", text: "Hallo, {name}!" },
    { code: "invalid-value", key: "due", values: { day: new Date(Number.NaN) }, text: "{day}" },
    { code: "invalid-message", key: "help", text: "Help" },
  ])("$code is reported, and text is still shown", ({ code, key, values, text }) => {
    const i18n = createStore({ locale: "de" });
    i18n.add("de", { due: "{day, date}", help: "Hilfe {" });
    const errors = errorsOf(i18n);
    expect(i18n.t(key, values)).toBe(text);
    expect(errors[0]).toMatchObject({ code, key, channel: "default", locale: "de" });
    expect(errors[0]).toBeInstanceOf(VerbindError);
  });

  test("the event missing names the look-up", () => {
    const i18n = createStore();
    const onMissing = vi.fn();
    errorsOf(i18n);
    i18n.on("missing", onMissing);
    i18n.t("absent");
    expect(onMissing).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ key: "absent", channel: "default", locale: "en" }),
    );
  });

  test("a switch that fails rejects, and keeps the locale", async () => {
    const cause = new Error("offline");
    const i18n = createStore({ providers: [{ locales: ["fr"], load: () => Promise.reject(cause) }] });
    errorsOf(i18n);
    await expect(i18n.setLocale("ja")).rejects.toMatchObject({ code: "unsupported-locale" });
    await expect(i18n.setLocale("fr")).rejects.toMatchObject({ code: "load-failed", locale: "fr", cause });
    expect(i18n.state.error.code).toBe("load-failed");
    expect(i18n.locale).toBe("en");
  });
});
