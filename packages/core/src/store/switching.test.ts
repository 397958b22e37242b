import fc from "fast-check";
import { createI18n } from "verbind";
import { describe, expect, test, vi } from "vitest";
import { manualProvider, outcome, watched } from "../../../../test/support/core.ts";
import { settle } from "../../../../test/support/stores.ts";

const setUp = (options, providerOptions) => {
  const provider = manualProvider(["de", "fr", "ja"], providerOptions);
  const seen = watched({ messages: { en: { a: "en" }, it: { a: "it" } }, providers: [provider], ...options });
  const shown = [];
  seen.i18n.subscribe(() => shown.push(seen.i18n.t("a")));
  const arrive = async (locale, channel) => {
    provider.last(locale, channel).arrive({ a: locale });
    await settle();
  };
  return Object.assign(seen, { provider, shown, arrive });
};

test("with everything at hand, a switch is done in one notification before it returns", () => {
  const { i18n, shown } = setUp();
  const onLocale = vi.fn();
  i18n.on("locale", onLocale);
  i18n.setLocale(["xx", "it"]);
  i18n.setLocale("it");
  expect(shown).toEqual(["it"]);
  expect(onLocale.mock.calls).toEqual([["it", "en"]]);
});

test("a switch loads all channels in parallel, and shows them together", async () => {
  const { i18n, provider, arrive } = setUp({}, { channels: ["default", "tip"] });
  const done = i18n.setLocale("de-AT");
  expect(provider.asked()).toEqual(["de/default", "de/tip"]);
  await arrive("de");
  expect(i18n.locale).toBe("en");
  expect(i18n.t("a")).toBe("en");
  expect(await outcome(done)).toBe("pending");
  await arrive("de", "tip");
  expect(i18n.locale).toBe("de-AT");
  expect(i18n.t("a", {}, { channel: "tip" })).toBe("de");
  expect(i18n.state.loading).toBeUndefined();
});

test("progress is the mean of the catalogs that are loading", () => {
  const { i18n, provider } = setUp({}, { channels: ["default", "tip"] });
  i18n.setLocale("de");
  expect(i18n.state.loading).toEqual({ locale: "de", progress: 0 });
  provider.last("de").progress(0.5);
  expect(i18n.state.loading).toEqual({ locale: "de", progress: 0.25 });
});

describe("the last call wins", () => {
  test("a slow switch and then a fast one end on the second, and the first is never shown", async () => {
    const { i18n, shown, arrive, provider } = setUp();
    const slow = i18n.setLocale("de");
    i18n.setLocale("fr");
    await arrive("fr");
    expect(await outcome(slow)).toBe("resolved");
    expect(provider.last("de").signal.aborted).toBe(true);
    await arrive("de");
    expect(i18n.locale).toBe("fr");
    expect(shown.includes("de")).toBe(false);
  });

  test("going back to the current locale ends the loading", async () => {
    const { i18n, arrive } = setUp();
    i18n.setLocale("de");
    i18n.setLocale("en");
    expect(i18n.state.loading).toBeUndefined();
    await arrive("de");
    expect(i18n.locale).toBe("en");
  });

  test("a switch in the tick of creation wins over the first load, and `ready` waits for it", async () => {
    const { i18n, arrive } = setUp({ locale: "de" });
    i18n.setLocale("fr");
    await arrive("de");
    expect(await outcome(i18n.ready)).toBe("pending");
    await arrive("fr");
    expect(await outcome(i18n.ready)).toBe("resolved");
    expect(i18n.t("a")).toBe("fr");
  });

  test("the failure of an overtaken switch is not reported", async () => {
    const { i18n, provider, errors } = setUp();
    const first = i18n.setLocale("de");
    await i18n.setLocale("it");
    await settle();
    provider.last("de").fail(Error("aborted"));
    expect(await outcome(first)).toBe("resolved");
    expect(errors).toEqual([]);
    expect(i18n.state.error).toBeUndefined();
  });

  test("two calls for one locale share a request", async () => {
    const { i18n, provider, arrive } = setUp();
    i18n.setLocale("de");
    i18n.setLocale("de");
    await settle();
    await arrive("de");
    expect(provider.asked()).toEqual(["de/default"]);
    expect(i18n.locale).toBe("de");
  });

  test("a request that another waits for is not aborted", async () => {
    const { i18n, arrive } = setUp();
    const fork = i18n.fork({ locale: "de" });
    i18n.setLocale("de");
    await i18n.setLocale("it");
    await settle();
    await arrive("de");
    expect(await outcome(fork.ready)).toBe("resolved");
    expect(fork.t("a")).toBe("de");
  });

  test("a listener may switch again", () => {
    const { i18n } = setUp();
    i18n.on("locale", (locale) => locale === "it" && i18n.setLocale("en"));
    i18n.setLocale("it");
    expect(i18n.state.locale).toBe("en");
    expect(i18n.t("a")).toBe("en");
  });

  test("an error listener may switch away from a locale whose provider throws", async () => {
    const providers = [{ locales: ["de"], load: () => JSON.parse("{") }];
    const { i18n } = watched({ messages: { en: {}, it: {} }, providers });
    i18n.on("error", () => i18n.setLocale("it"));
    expect(await outcome(i18n.setLocale("de"))).toBe("resolved");
    expect(i18n.state).toMatchObject({ locale: "it", loading: undefined, error: undefined });
  });

  test("the progress of a superseded switch is not shown", () => {
    const { i18n, provider } = setUp();
    i18n.setLocale("de");
    i18n.setLocale("it");
    provider.last("de").progress(0.5);
    expect(i18n.state).toMatchObject({ locale: "it", loading: undefined });
  });

  test("a superseded switch does not abort a reload that it has joined", async () => {
    const { i18n, provider, arrive } = setUp();
    i18n.setLocale("de");
    const reloaded = i18n.reload({ locale: "de" });
    i18n.setLocale("de");
    await i18n.setLocale("it");
    await arrive("de");
    expect(provider.last("de").signal.aborted).toBe(false);
    expect(await outcome(reloaded)).toBe("resolved");
  });

  test("in any order of calls, answers and failures", { timeout: 60_000 }, async () => {
    const locale = fc.constantFrom("de", "fr", "en");
    const step = fc.tuple(fc.constantFrom("switch", "switch", "pin", "arrive", "fail", "wait"), locale);
    const check = async (initial, steps, last) => {
      const { i18n, provider } = setUp({ locale: initial });
      const calls = [i18n.ready];
      for (const [action, name] of steps) {
        if (action === "switch") calls.push(i18n.setLocale(name).catch(() => {}));
        if (action === "pin") calls.push(i18n.translator({ locale: name }).pending);
        if (action === "arrive") provider.last(name)?.arrive({ a: name });
        if (action === "fail") provider.last(name)?.fail(Error("offline"));
        if (action === "wait") await settle();
      }
      await settle();
      calls.push(i18n.setLocale(last));
      await settle();
      for (const request of provider.requests) request.arrive({ a: request.locale });
      expect(await outcome(Promise.all(calls))).toBe("resolved");
      expect(i18n.state).toMatchObject({ locale: last, loading: undefined, error: undefined });
      expect(i18n.t("a")).toBe(last);
    };
    await fc.assert(fc.asyncProperty(locale, fc.array(step), locale, check), { seed: 1, numRuns: 300 });
  });
});

describe("a failure", () => {
  test("to load changes neither locale nor text, and can be retried at once", async () => {
    const { i18n, provider, arrive, errors } = setUp();
    const cause = Error("offline");
    const failed = i18n.setLocale("de").catch((reason) => reason);
    provider.last("de").fail(cause);
    const error = await failed;
    expect(error).toMatchObject({ code: "load-failed", locale: "de", channel: "default", cause });
    expect(i18n.state.error).toEqual(error);
    expect(i18n.locale).toBe("en");
    expect(i18n.t("a")).toBe("en");
    expect(errors).toEqual([error]);
    i18n.setLocale("de");
    await arrive("de");
    expect(i18n.t("a")).toBe("de");
    expect(i18n.state.error).toBeUndefined();
  });

  test("to match rejects, and leaves a switch under way alone", async () => {
    const { i18n, arrive } = setUp();
    i18n.setLocale("de");
    await expect(i18n.setLocale("ko")).rejects.toMatchObject({ code: "unsupported-locale", locale: "ko" });
    await arrive("de");
    expect(i18n.locale).toBe("de");
  });

  test("that a provider throws at once rejects too", async () => {
    const { i18n } = watched({ providers: [{ locales: ["de"], load: () => JSON.parse("{") }] });
    expect(await outcome(i18n.setLocale("de"))).toBe("load-failed");
    expect(i18n.locale).toBe("en");
  });
});

describe("at start-up", () => {
  test.each([["ko"], [[]], [undefined], [null], ["*"], [[undefined, "ko"]]])(
    "%j means the fallback locale",
    (locale) => {
      expect(createI18n({ locale, fallbackLocale: "it", messages: { en: {}, it: {} } }).locale).toBe("it");
    },
  );

  test("text is the best at hand, or empty, and nothing is missing", async () => {
    const { i18n, errors, arrive } = setUp({ locale: "de", missing: "throw" });
    expect(i18n.t("a")).toBe("en");
    expect(i18n.t("b")).toBe("");
    expect(errors).toEqual([]);
    await arrive("de");
    expect(i18n.t("a")).toBe("de");
  });

  test("a failed load means the fallback locale, and `ready` resolves", async () => {
    const { i18n, provider } = setUp({ locale: "de" });
    provider.last("de").fail(Error("offline"));
    await i18n.ready;
    expect(i18n.locale).toBe("en");
    expect(i18n.t("a")).toBe("en");
    expect(i18n.state.error.code).toBe("load-failed");
  });

  test("a fork whose load has failed shows its locale once that arrives", async () => {
    const { i18n, provider, arrive } = setUp();
    const fork = i18n.fork({ locale: "de" });
    provider.last("de").fail(Error("offline"));
    await fork.ready;
    expect(fork.t("a")).toBe("en");
    expect(fork.state.error.code).toBe("load-failed");
    i18n.setLocale("de");
    await arrive("de");
    expect(fork.t("a")).toBe("de");
  });

  test("one catalog that fails while another is loading ends the wait with the other", async () => {
    const { i18n, provider, arrive } = setUp({ fallbackLocale: "fr", locale: "de" });
    const { pending } = i18n.translator();
    provider.last("de").fail(Error("offline"));
    expect(await outcome(pending)).toBe("pending");
    await arrive("fr");
    expect(await outcome(pending)).toBe("resolved");
    expect(i18n.t("a")).toBe("fr");
  });

  test("a fallback that fails to load leaves the locale its own text", async () => {
    const { i18n, provider, arrive } = setUp({ locale: "de", fallbackLocale: "fr" });
    provider.last("fr").fail(Error("offline"));
    await settle();
    await arrive("de");
    await i18n.ready;
    expect(i18n.locale).toBe("de");
    expect(i18n.t("a")).toBe("de");
  });
});

test("a superseded switch also aborts a channel that came into use while it waited", async () => {
  const provider = manualProvider(["fr"], { channels: ["default", "help"] });
  const { i18n } = watched({ messages: { en: {} }, providers: [provider], lazy: ["help"] });
  const toFrench = i18n.setLocale("fr");
  await i18n.load({ channel: "help" });
  provider.last("fr").arrive({});
  expect(await outcome(toFrench)).toBe("pending");
  await i18n.setLocale("en");
  expect(provider.last("fr", "help").signal.aborted).toBe(true);
});
