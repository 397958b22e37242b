import fc from "fast-check";
import { remoteProvider } from "verbind/remote";
import { describe, expect, test, vi } from "vitest";
import { catalog, catalogServer, dropped, memoryStorage, reply } from "../../../test/support/remote.ts";

const [first, second] = [catalog({ a: "eins" }), catalog({ a: "zwei" })];

/** A server, and the storage of somebody who has been there once. */
const afterOneVisit = async () => {
  const server = await catalogServer(first);
  const storage = memoryStorage();
  await server.visit({ storage }).i18n.setLocale("de");
  const visit = async (options) => {
    const seen = server.visit({ storage, ...options }, { locale: "de" });
    await seen.i18n.ready;
    return seen;
  };
  return { server, storage, visit };
};

test("after one visit, the language works offline, and that is no error", async () => {
  const { server, visit } = await afterOneVisit();
  server.answer(dropped);
  const { i18n, errors } = await visit();
  await i18n.reload();
  expect(i18n.t("a")).toBe("eins");
  expect(errors).toEqual([]);
});

test("the copy shows at once, and a fresh one replaces it with one request", async () => {
  const { server, visit } = await afterOneVisit();
  server.answer(second);
  const { i18n } = await visit();
  expect(i18n.t("a")).toBe("eins");
  await expect.poll(() => i18n.t("a")).toBe("zwei");
  expect(server.requests).toHaveLength(2);
  server.answer(dropped);
  expect((await visit()).i18n.t("a")).toBe("zwei");
});

test.each([reply("<html>"), reply("{"), reply("", 404), reply("{}", 500)])(
  "a bad reply is reported, and replaces nothing",
  async (bad) => {
    const { server, storage, visit } = await afterOneVisit();
    const before = [...storage.items];
    server.answer(bad);
    const { i18n, codes } = await visit();
    await expect.poll(codes).toEqual(["load-failed"]);
    await expect(i18n.reload()).rejects.toThrow(server.url);
    expect(i18n.t("a")).toBe("eins");
    expect([...storage.items]).toEqual(before);
  },
);

test("reload asks by ETag, and waits for the answer", async () => {
  const server = await catalogServer(first, first, second);
  const { i18n } = server.visit({}, { locale: "de" });
  await i18n.ready;
  await i18n.reload();
  expect(i18n.t("a")).toBe("eins");
  expect(server.requests[1].headers["if-none-match"]).toEqual(expect.stringMatching(/^"\w+"$/));
  await i18n.reload();
  expect(i18n.t("a")).toBe("zwei");
});

test("an earlier request that answers later does not replace the copy", async () => {
  let answerLate;
  const server = await catalogServer((...args) => {
    answerLate = () => first(...args);
  }, second);
  const storage = memoryStorage();
  const provider = server.provider({ storage });
  const early = provider.load({ locale: "de", channel: "default" });
  await expect.poll(() => answerLate).toBeDefined();
  await provider.load({ locale: "de", channel: "default" });
  answerLate();
  expect(await early).toEqual({ a: "zwei" });
  expect([...storage.items.values()][0]).toEqual(expect.stringContaining("zwei"));
});

test("with `optional`, bundled text serves when there is neither server nor copy", async () => {
  const server = await catalogServer(dropped);
  const { i18n, codes } = server.visit({ optional: true }, { messages: { en: {}, de: { a: "gebündelt" } } });
  await i18n.setLocale("de");
  expect(i18n.t("a")).toBe("gebündelt");
  expect(codes()).toEqual(["load-failed"]);
});

test(
  "with `optional`, a silent server holds nobody up, and its text comes late",
  { timeout: 20_000 },
  async () => {
    let answerLate;
    const server = await catalogServer((...args) => {
      answerLate = () => first(...args);
    });
    const { i18n, codes } = server.visit({ optional: true });
    await i18n.setLocale("de");
    expect(i18n.t("a")).toBe("English");
    expect(codes()).toEqual(["load-failed"]);
    answerLate();
    await expect.poll(() => i18n.t("a")).toBe("eins");
  },
);

test.each([
  [{ url: "/{locale}" }, "a list of locales"],
  [{ url: "/{{lng}}.json", locales: [] }, "has {{lng}}"],
])("the options %j are refused", (options, fault) => {
  expect(() => remoteProvider(options)).toThrow(fault);
});

describe("storage", () => {
  const blocked = () => JSON.parse("{");

  test.each([
    ["is blocked", { getItem: blocked, setItem: blocked }],
    ["is damaged", { getItem: () => "{", setItem: async () => blocked() }],
    ["holds a copy that cannot be read", { getItem: () => '{"version":1,"text":"{"}', setItem() {} }],
    ["holds a later version", { getItem: () => '{"version":2,"text":"{}"}', setItem() {} }],
  ])("that %s is harmless", async (_, storage) => {
    const { i18n, errors } = (await catalogServer(first)).visit({ storage });
    await i18n.setLocale("de");
    expect(i18n.t("a")).toBe("eins");
    expect(errors).toEqual([]);
  });

  test("opens a copy of version 1", async () => {
    const storage = {
      getItem: () => String.raw`{"version":1,"etag":"\"x\"","text":"{\"a\":\"alt\"}"}`,
      setItem() {},
    };
    const { i18n } = (await catalogServer(dropped)).visit({ storage });
    await i18n.setLocale("de");
    expect(i18n.t("a")).toBe("alt");
  });

  test("gives back any bytes", async () => {
    const text = fc.string({ unit: "binary" }).map((value) => new TextEncoder().encode(`\ufeff${value}`));
    const check = async (body) => {
      const options = {
        url: "/de",
        locales: ["de"],
        retries: 0,
        storage: memoryStorage(),
        read: (bytes) => ({ bytes }),
      };
      const load = (fetch) =>
        remoteProvider({ ...options, fetch }).load({ locale: "de", channel: "default" });
      await load(async () => new Response(body));
      expect(await load(() => Promise.reject(Error("offline")))).toEqual({ bytes: body });
    };
    await fc.assert(fc.asyncProperty(fc.oneof(text, fc.uint8Array({ minLength: 1 })), check), { seed: 1 });
  });
});

describe("a copy that the server does not allow", () => {
  const noStore = reply('{"a":"geheim"}', 200, { "cache-control": "private, No-Store" });

  test("a no-store reply is shown, and is not stored", async () => {
    const server = await catalogServer(noStore);
    const storage = memoryStorage();
    const { i18n } = server.visit({ storage });
    await i18n.setLocale("de");
    await i18n.reload();
    expect([i18n.t("a"), storage.items.size]).toEqual(["geheim", 0]);
  });

  test.each([noStore, reply("", 304, { "cache-control": "no-store" })])(
    "a no-store reply removes the older copy",
    async (answer) => {
      const { server, storage, visit } = await afterOneVisit();
      storage.removeItem = (key) => storage.items.delete(key);
      server.answer(answer);
      await visit();
      await expect.poll(() => storage.items.size).toBe(0);
    },
  );

  test.each([true, false])("status 410 drops the copy and its text (optional: %s)", async (optional) => {
    const { server, storage, visit } = await afterOneVisit();
    server.answer(reply("", 410));
    const { i18n, codes } = await visit({ optional, poll: 5 });
    await expect.poll(() => i18n.t("a")).toBe("English");
    // This storage has no `removeItem`.
    await expect.poll(() => [...storage.items.values()]).toEqual([""]);
    await expect.poll(() => server.requests.length).toBeGreaterThan(4);
    expect(codes()).toEqual(["load-failed"]);

    server.answer(dropped);
    expect((await visit({ optional: true })).i18n.t("a")).toBe("English");
    server.answer(second);
    await expect.poll(() => i18n.t("a")).toBe("zwei");
  });

  test("status 410 at a reload removes the text too", async () => {
    const server = await catalogServer(first, reply("", 410));
    const { i18n, codes } = server.visit();
    await i18n.setLocale("de");
    await i18n.reload();
    expect([i18n.t("a"), codes()]).toEqual(["English", ["load-failed"]]);
  });
});

describe("polling", () => {
  test.each([
    ["a later", [first]],
    ["the first", []],
  ])("waits as long as Retry-After in %s reply says", async (_, before) => {
    const server = await catalogServer(...before, reply("", 429, { "retry-after": "120" }), second);
    const { i18n, codes } = server.visit({ poll: 5, optional: true }, { locale: "de" });
    await expect.poll(codes).toEqual(["load-failed"]);
    await new Promise((resolve) => setTimeout(resolve, 60));
    expect(server.requests).toHaveLength(before.length + 1);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 120_000);
    await expect.poll(() => i18n.t("a")).toBe("zwei");
  });

  test("notifies only of a change, reports a fault once, and ends on its signal", async () => {
    const server = await catalogServer(first);
    const controller = new AbortController();
    const seen = server.visit({ poll: 5, signal: controller.signal }, { locale: "de" });
    const threePolls = (from = server.requests.length) =>
      expect.poll(() => server.requests.length).toBeGreaterThan(from + 2);
    await seen.i18n.ready;
    seen.notifications = 0;
    await threePolls();
    expect(seen.notifications).toBe(0);
    server.answer(reply("", 404));
    await threePolls();
    expect(seen.codes()).toEqual(["load-failed"]);
    server.answer(second);
    await expect.poll(() => seen.i18n.t("a")).toBe("zwei");

    controller.abort();
    const count = server.requests.length;
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(server.requests.length).toBeLessThanOrEqual(count + 1);
  });

  test("recovers from a first load that failed", async () => {
    const server = await catalogServer(reply("", 503), first);
    const { i18n, codes } = server.visit({ poll: 5, optional: true }, { locale: "de" });
    await expect.poll(() => i18n.t("a")).toBe("eins");
    expect(codes()).toEqual(["load-failed"]);
  });

  test("reaches catalogs that came in a snapshot", async () => {
    const server = await catalogServer(second);
    const { i18n } = server.visit({ poll: 5 }, { locale: "de", loaded: { default: { de: { a: "eins" } } } });
    expect(i18n.t("a")).toBe("eins");
    await expect.poll(() => i18n.t("a")).toBe("zwei");
  });
});
