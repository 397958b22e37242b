import { createI18n as createForProduction } from "verbind";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { manualProvider } from "../../../../test/support/core.ts";
import { createI18n } from "../development.ts";

const en = { hello: "Hello, {name}", menu: { file: "File" }, day: "{0, date}", broken: "{" };
const channels = { tooltip: { en: { save: "Saves the file" } } };
const later = (answer) => [{ locales: ["en"], load: async () => answer }];

let warnings;

beforeEach(() => {
  warnings = [];
  vi.spyOn(console, "warn").mockImplementation((text) => warnings.push(text));
  vi.spyOn(console, "error").mockImplementation(() => {});
});

const showTwice = async (i18n) => {
  await i18n.ready;
  return [i18n.t("menu.file"), i18n.fork().t("menu.file")];
};

describe.each([
  ["a provider that returns a module", { providers: later({ default: en }) }, /a module.*\.default/],
  [
    "a provider that returns a module with named exports",
    { providers: later({ ...en, default: en, [Symbol.toStringTag]: "Module" }) },
    /a module/,
  ],
  ["a provider that returns a Response", { providers: later(new Response("{}")) }, /a Response.*json\(\)/],
  ["a provider that returns text", { providers: later("{}") }, /a string.*JSON\.parse/],
  ["messages without the locale level", { messages: en }, /messages has no locale level.*"en": { "hello"/],
  ["nested messages without it", { messages: { nav: { home: "Home" }, app: en } }, /no locale level.*"nav"/],
  [
    "a channel without it",
    { messages: { en }, channels: { tips: en } },
    /channels\.tips has no locale level/,
  ],
  [
    "i18next's option",
    { messages: { en }, fallbackLng: "en" },
    /"fallbackLng".*Did you mean "fallbackLocale"/,
  ],
  ["a misspelled option", { messages: { en }, timezone: "UTC" }, /"timezone".*Did you mean "timeZone"/],
  ["an option like no other", { messages: { en }, debug: true }, /no option "debug".*Remove it/],
  [
    "a city that is no time zone",
    { messages: { en }, timeZone: "Europe/Munich" },
    /Europe\/Munich.*Europe\/Berlin/,
  ],
  ["a misspelled time zone", { messages: { en }, timeZone: "Asia/Tokio" }, /Did you mean "Asia\/Tokyo"/],
  ["a formatLocale that is no tag", { messages: { en }, formatLocale: "German!" }, /formatLocale "German!"/],
  [
    "a fallbackLocale without a catalog",
    { messages: { en }, fallbackLocale: "fr" },
    /"fr" has no catalog.*one of en/,
  ],
  ["the default fallbackLocale without one", { messages: { de: en } }, /"en" has no catalog.*one of de/],
  [
    "a lazy channel that does not exist",
    { messages: { en }, channels, lazy: ["tooltips"] },
    /Did you mean "tooltip"/,
  ],
  [
    "t before the first load",
    { providers: later(en) },
    /"menu\.file" was read before.*i18n\.ready/,
    (i18n) => [i18n.t("menu.file"), i18n.strings.hello, i18n.parts("hello")],
  ],
  [
    "a channel that does not exist",
    { messages: { en }, channels },
    /The channel "help" does not exist.*default, tooltip/,
    async (i18n) => {
      await i18n.load({ channel: "help" });
      return ["a", "b"].map((key) => i18n.translator({ channel: "help" })(key));
    },
  ],
  [
    "a time zone from a request",
    { messages: { en } },
    /The timeZone "Mars"/,
    (i18n) => {
      i18n.configure({ timeZone: "Mars" });
      return i18n.fork({ timeZone: "Mars" }).t("day", [0]);
    },
  ],
  ["i18next's order of arguments", {}, /add\(locale, messages/, (i18n) => i18n.add("en", "admin", en)],
  [
    "an event that does not exist",
    {},
    /Did you mean "fallback"/,
    (i18n) => void i18n.on("fallbak", () => {}),
  ],
  ["adding a promise", {}, /add is a promise.*Await/, (i18n) => i18n.add("en", Promise.resolve(en))],
])("%s", (_, options, warning, use = showTwice) => {
  test("gets one warning in development", async () => {
    await use(createI18n(options));
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  test("gets none in production, which shows the same text", async () => {
    const shown = await use(createForProduction(options));
    expect(warnings).toEqual([]);
    expect(await use(createI18n(options))).toEqual(shown);
  });
});

test.each([
  ["one language without a fallback", { locale: "de", messages: { de: en } }],
  ["a fallback that a relative serves", { fallbackLocale: "en", messages: { "en-US": en } }],
  ["locales with odd names", { fallbackLocale: "pirate", messages: { pirate: en, "sr@latin": en } }],
  ["a key named default", { messages: { en: { ...en, default: { a: "A" } } } }],
  ["a snapshot", { snapshotVersion: 1, loaded: { default: { en } } }],
  ["no catalog yet", {}],
])("%s gets no warning", async (_, options) => {
  await showTwice(createI18n(options));
  expect(warnings).toEqual([]);
});

test("a lazy channel that is added at once gets no warning", async () => {
  const i18n = createI18n({ messages: { en }, lazy: ["admin"] });
  i18n.add("en", { a: "A" }, { channel: "admin" });
  await showTwice(i18n);
  expect(warnings).toEqual([]);
});

test("an adapter's first render, a switch, a lazy channel and a library's channel get no warning", async () => {
  const provider = manualProvider(["en", "de"], { channels: ["default", "help"] });
  const i18n = createI18n({ providers: [provider], lazy: ["help"] });
  i18n.translator()("hello");
  provider.last("en").arrive(en);
  await i18n.ready;
  void i18n.setLocale("de");
  i18n.t("menu.file");
  i18n.t("a", {}, { channel: "help" });
  i18n.add("en", { a: "A" }, { channel: "widgets", defaults: true });
  i18n.t("b", {}, { channel: "widgets" });
  expect(warnings).toEqual([]);
});

describe("an error says what to do", () => {
  const failing = { locales: ["fr"], load: () => Promise.reject(Error("offline")) };

  test.each([
    [(i18n) => i18n.t("menu.fiel"), 'Did you mean "menu.file"?'],
    [(i18n) => i18n.t("file"), 'Did you mean "menu.file"?'],
    [(i18n) => i18n.t("menu"), '"menu" is a group of messages'],
    [(i18n) => i18n.t("save"), 'Pass { channel: "tooltip" }'],
    [(i18n) => i18n.t("tooltip:save"), 'Did you mean "save" in the channel "tooltip"?'],
    [(i18n) => i18n.t("something.else"), 'Add "something.else" to the catalog of "en"'],
    [(i18n) => i18n.t("save", {}, { channel: "tooltips" }), 'Did you mean "tooltip"?'],
    [(i18n) => i18n.t("hello"), "needs {name}, which is undefined"],
    [(i18n) => i18n.t("day", ["soon"]), "{0} cannot show its value. Pass a Date"],
    [(i18n) => i18n.t("hello", { name: {} }), "Pass text or a number"],
    [(i18n) => i18n.t("broken"), 'Fix the message "broken" in the catalog of "en"'],
    [(i18n) => i18n.setLocale("fr"), "Check its URL or import"],
    [(i18n) => i18n.setLocale("tlh"), "The locales are: en, fr."],
  ])("after %s", async (use, sentence) => {
    const errorFrom = async (create) => {
      const i18n = create({ messages: { en }, channels, providers: [failing] });
      let heard;
      i18n.on("error", (error) => {
        heard = error;
      });
      const thrown = await Promise.resolve(use(i18n)).catch((error) => error);
      return heard ?? thrown;
    };
    const explained = await errorFrom(createI18n);
    const plain = await errorFrom(createForProduction);
    expect(explained.message).toContain(sentence);
    expect(explained.stack).toContain(sentence);
    expect(explained.code).toBe(plain.code);
    expect(plain.message).not.toContain(sentence);
  });
});
