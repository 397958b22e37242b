import { expect, test } from "vitest";
import { manualProvider, watched } from "../../../../test/support/core.ts";

const messages = {
  en: { a: "A", b: "B", empty: "E", broken: "K" },
  de: { a: "Ä", empty: "", broken: "{" },
  "de-AT": {},
  zxx: { brand: "Acme" },
};

const listening = (options) => {
  const store = watched({ messages, ...options });
  const heard = [];
  store.i18n.on("fallback", (event) => heard.push(event));
  return { ...store, heard };
};

test("a text from another language is announced once, in all forks and settings", () => {
  const { i18n, heard } = listening({ locale: "de-AT", channels: { tips: { en: { b: "{0}" } } } });
  for (const store of [i18n, i18n, i18n.fork({ timeZone: "Asia/Tokyo" })]) {
    store.t("b");
    store.t("b", [1], { channel: "tips" });
  }
  expect(heard).toEqual([
    { key: "b", channel: "default", locale: "de-AT", from: "en" },
    { key: "b", channel: "tips", locale: "de-AT", from: "en" },
  ]);
});

test("an empty or invalid translation falls back too", () => {
  const { i18n, heard } = listening({ locale: "de" });
  i18n.t("empty");
  i18n.t("broken");
  expect(heard.map(({ key }) => key)).toEqual(["empty", "broken"]);
});

test("a parent's text, text in no language, a missing key and resolve announce nothing", () => {
  const { i18n, heard } = listening({ locale: "de-AT" });
  for (const key of ["a", "brand", "nowhere"]) i18n.t(key);
  i18n.resolve("b");
  expect(heard).toEqual([]);
});

test("a stopgap during a download is not announced", async () => {
  const provider = manualProvider(["fr"]);
  const { i18n, heard } = listening({ locale: "fr", providers: [provider] });
  expect(i18n.t("a")).toBe("A");
  provider.last("fr").arrive({ a: "À" });
  await i18n.ready;
  i18n.t("a");
  i18n.t("b");
  expect(heard.map(({ key }) => key)).toEqual(["b"]);
});

test("a key with only an invalid message is not also called missing", () => {
  const { i18n, codes } = watched({ messages: { en: { k: "{" } } });
  const missing = [];
  i18n.on("missing", (lookup) => missing.push(lookup));
  expect(i18n.t("k")).toBe("k");
  expect(codes()).toEqual(["invalid-message"]);
  expect(missing).toEqual([]);
});

test("the option missing throws the invalid message's error for such a key", () => {
  const { i18n } = watched({ messages: { en: { k: "{" } }, missing: "throw" });
  expect(() => i18n.t("k")).toThrow(expect.objectContaining({ code: "invalid-message", key: "k" }));
});
