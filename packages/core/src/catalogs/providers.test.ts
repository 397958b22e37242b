import { describe, expect, test, vi } from "vitest";
import { manualProvider, outcome, watched } from "../../../../test/support/core.ts";
import { settle } from "../../../../test/support/stores.ts";

const fixed = (messages, options) => ({ locales: ["en"], load: () => messages, ...options });

test("later sources win, key by key", async () => {
  const from = (name, keys) => Object.fromEntries([...keys].map((key) => [key, name]));
  const { i18n } = watched({
    messages: { en: from("messages", "bcde") },
    providers: [fixed(from("first", "cde")), fixed(from("second", "de")), fixed(undefined)],
  });
  i18n.add("en", from("added", "e"));
  i18n.add("en", from("defaults", "abcde"), { defaults: true });
  await i18n.reload();
  expect([..."abcde"].map((key) => i18n.t(key))).toEqual([
    "defaults",
    "messages",
    "first",
    "second",
    "added",
  ]);
});

test("a provider is asked only for what it declared, in its own spelling, and once", async () => {
  const provider = manualProvider(["zh_Hant", "de"], { channels: ["tip"] });
  const { i18n } = watched({ messages: { en: {} }, providers: [provider] });
  i18n.setLocale("zh-TW");
  i18n.load({ locale: "zh-Hant" });
  i18n.fork({ locale: "zh-HK" }).t("a", {}, { channel: "other" });
  expect(provider.asked()).toEqual(["zh_Hant/tip"]);
});

test("a provider is not asked for a fallback that it covers, but the others are", async () => {
  const provider = manualProvider(["en", "de"], {
    covers: (locale, _, other) => locale === "de" && other === "en",
  });
  const { i18n } = watched({ locale: "de", messages: { en: { a: "A" } }, providers: [provider] });
  expect(provider.asked()).toEqual(["de/default"]);
  expect(i18n.t("a")).toBe("A");
  i18n.setLocale("en");
  expect(provider.asked()).toEqual(["de/default", "en/default"]);
});

test("an optional provider's failure is reported, and the rest is used", async () => {
  const provider = manualProvider(["de"], { optional: true });
  const { i18n, codes } = watched({ messages: { en: {}, de: { a: "bundled" } }, providers: [provider] });
  const done = i18n.setLocale("de");
  provider.last("de").fail(Error("offline"));
  await done;
  expect(i18n.t("a")).toBe("bundled");
  expect(codes()).toEqual(["load-failed"]);
  expect(i18n.state.error).toBeUndefined();
  const reloaded = i18n.reload();
  provider.last("de").arrive({ a: "remote" });
  await reloaded;
  expect(i18n.t("a")).toBe("remote");
});

test("load fetches a locale, so that the switch is immediate", async () => {
  const seen = watched({ providers: [fixed(Promise.resolve({ a: "A" }), { locales: ["de"] })] });
  await seen.i18n.load({ locale: "de" });
  expect(seen.i18n.locale).toBe("en");
  expect(seen.notifications).toBe(0);
  seen.i18n.setLocale("de");
  expect(seen.i18n.t("a")).toBe("A");
});

describe("a lazy channel or pinned locale", () => {
  const setUp = () => {
    const provider = manualProvider(["en", "de"], { channels: ["help"] });
    const messages = { en: {}, de: {} };
    return Object.assign(watched({ messages, providers: [provider], lazy: ["help"] }), { provider });
  };

  test("loads on first use, and is empty until then", async () => {
    const seen = setUp();
    const { i18n, provider, errors } = seen;
    expect(provider.asked()).toEqual([]);
    expect(i18n.t("a", {}, { channel: "help" })).toBe("");
    expect(seen.notifications).toBe(0);
    provider.last("en", "help").arrive({ a: "A" });
    await i18n.translator({ channel: "help" }).pending;
    expect(i18n.t("a", {}, { channel: "help" })).toBe("A");
    expect(seen.notifications).toBe(1);
    expect(errors).toEqual([]);
  });

  test("that is first used during a switch is part of it", async () => {
    const provider = manualProvider(["de"], { channels: ["default", "help"] });
    const { i18n } = watched({ providers: [provider], lazy: ["help"] });
    const done = i18n.setLocale("de");
    i18n.t("a", {}, { channel: "help" });
    provider.last("de").arrive({});
    expect(await outcome(done)).toBe("pending");
    provider.last("de", "help").arrive({ a: "Hilfe" });
    await done;
    expect(i18n.t("a", {}, { channel: "help" })).toBe("Hilfe");
  });

  test("that fails is not asked for at each use, but again by load", async () => {
    const { i18n, provider } = setUp();
    const read = () => i18n.t("a", {}, { channel: "help" });
    i18n.subscribe(read);
    read();
    provider.last("en", "help").fail(Error("offline"));
    await settle();
    expect(read()).toBe("a");
    expect(provider.requests).toHaveLength(1);
    const loaded = i18n.load({ channel: "help" });
    provider.last("en", "help").arrive({ a: "A" });
    await loaded;
    expect(read()).toBe("A");
  });
});

describe("reload", () => {
  const setUp = async (options) => {
    const provider = manualProvider(["en", "de"], options);
    const seen = watched({ providers: [provider] });
    provider.last("en").arrive({ a: "old" });
    await seen.i18n.ready;
    return Object.assign(seen, { provider });
  };

  test("keeps the old text until the new is there, and asks only for what has been loaded", async () => {
    const { i18n, provider } = await setUp();
    const done = i18n.reload();
    expect(i18n.t("a")).toBe("old");
    expect(provider.asked()).toEqual(["en/default", "en/default"]);
    provider.last("en").arrive({ a: "new" });
    await done;
    expect(i18n.t("a")).toBe("new");
  });

  test("that fails keeps the old text", async () => {
    const { i18n, provider } = await setUp();
    const done = i18n.reload();
    provider.last("en").fail(Error("offline"));
    expect(await outcome(done)).toBe("load-failed");
    expect(i18n.t("a")).toBe("old");
  });

  test("twice ends on the later answer", async () => {
    const { i18n, provider } = await setUp();
    const both = Promise.all([i18n.reload(), i18n.reload()]);
    provider.requests[2].arrive({ a: "later" });
    provider.requests[1].arrive({ a: "earlier" });
    await both;
    expect(i18n.t("a")).toBe("later");
  });

  test("of another scope asks for nothing", async () => {
    const { i18n, provider } = await setUp();
    await Promise.all([i18n.reload({ locale: "de" }), i18n.reload({ channel: "tip" })]);
    expect(provider.requests).toHaveLength(1);
  });

  test("follows a provider's word that text or languages have changed", async () => {
    const watch = vi.fn();
    const { i18n, provider } = await setUp({ watch });
    provider.locales = ["en", "de", "fr"];
    watch.mock.calls[0][0]({ locale: "en" });
    provider.last("en").arrive({ a: "new" });
    await settle();
    expect(i18n.t("a")).toBe("new");
    expect(i18n.state.languages).toHaveLength(3);
  });
});

describe("add", () => {
  test("brings a language, and notifies", async () => {
    const seen = watched({ messages: { en: {} } });
    seen.i18n.add("pt_BR", { a: "A" }, { channel: "tip" });
    expect(seen.notifications).toBe(1);
    expect(seen.i18n.state.languages[1].locale).toBe("pt-BR");
    await seen.i18n.setLocale("pt");
    expect(seen.i18n.t("a", {}, { channel: "tip" })).toBe("A");
  });

  test("replaces a key that was shown as missing", () => {
    const { i18n } = watched();
    i18n.t("a");
    i18n.add("en", { a: "A" });
    expect(i18n.t("a")).toBe("A");
  });

  test("of defaults brings no language, and does not hide the app's regional text", () => {
    const { i18n } = watched({ locale: "de", messages: { "de-DE": { a: "app" } } });
    for (const locale of ["de", "fr"]) i18n.add(locale, { a: "library", b: "library" }, { defaults: true });
    expect(i18n.t("a")).toBe("app");
    expect(i18n.t("b")).toBe("library");
    expect(i18n.state.languages).toHaveLength(1);
  });
});
