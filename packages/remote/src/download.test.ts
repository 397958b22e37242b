import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { readCsv, readJson } from "verbind/formats";
import { describe, expect, test, vi } from "vitest";
import { catalog, catalogServer, dropped, reply } from "../../../test/support/remote.ts";

const german = catalog({ a: "Deutsch" });

const failureOf = (i18n) => i18n.setLocale("de").catch((error) => error);

describe("the URL", () => {
  const pathFor = async (pattern, locale, channel) => {
    const server = await catalogServer(german);
    const url =
      typeof pattern === "string" ? server.url + pattern : (name) => new URL(pattern(name), server.url);
    await server.provider({ url }).load({ locale, channel });
    return server.requests[0].url;
  };

  test.each([
    ["/{locale}/{channel}.json", "zh_Hant", "views/settings", "/zh_Hant/views/settings.json"],
    ["/{locale}/{channel}.json", "a/../b", "c?d#e\\f $&", "/a%2F..%2Fb/c%3Fd%23e%5Cf%20%24%26.json"],
    ["/{locale}/{channel}", "{channel}", "%2e%2e", "/%7Bchannel%7D/%252e%252e"],
    ["/t?l={locale}&c={channel}", "de&x=1", "a/b", "/t?l=de%26x%3D1&c=a%2Fb"],
    [({ locale }) => `/${locale}.json`, "de", "default", "/de.json"],
  ])("%s with %j and %j is %j", async (pattern, locale, channel, path) => {
    expect(await pathFor(pattern, locale, channel)).toBe(path);
  });

  test.each([
    ["..", "a"],
    ["de", "../a"],
    ["de", "/a"],
    ["de", "a/./b"],
  ])("refuses %j and %j", async (locale, channel) => {
    await expect(pathFor("/{locale}/{channel}", locale, channel)).rejects.toThrow("cannot be part of a URL");
  });
});

describe("an error names the URL and the fault", () => {
  const cut = (_, response) =>
    response.writeHead(200, { "content-length": 99 }).write('{"a":', () => response.destroy());
  const stalled = (_, response) => response.writeHead(200).write("{");

  test.each([
    ["an HTML page", reply("\ufeff\n<!DOCTYPE html><p>App</p>"), "the reply is an HTML page"],
    ["404", reply("", 404), "status 404 Not Found"],
    ["500", reply("{}", 500), "status 500"],
    ["no body", reply("", 204), "the reply is empty"],
    ["broken JSON", reply('{"a":'), "the reply cannot be read"],
    ["a list", reply("[]"), "no object of messages"],
    ["null", reply("null"), "no object of messages"],
    ["Latin-1", reply(Buffer.from('{"a":"ä"}', "latin1")), "utf-8"],
    ["a cut connection", cut, "the connection was cut"],
    ["no reply", dropped, "the request failed"],
    ["a large reply", reply(" ".repeat(2001)), "over 2000 bytes"],
    [
      "a reply that unpacks large",
      reply(gzipSync(" ".repeat(1e6)), 200, { "content-encoding": "gzip" }),
      "over 2000 bytes",
    ],
    ["silence", () => {}, "no answer for 50 ms", { timeout: 50 }],
    ["silence in the body", stalled, "no answer for 50 ms", { timeout: 50 }],
  ])("for %s", async (_, answer, fault, options) => {
    const server = await catalogServer(answer);
    const { i18n } = server.visit({ maxBytes: 2000, ...options });
    const error = await failureOf(i18n);
    expect(error.code).toBe("load-failed");
    expect(i18n.t("a")).toBe("English");
    expect(error.message).toContain(`${server.url}/de/default.json: `);
    expect(error.message).toContain(fault);
  });
});

describe("retries", () => {
  test("get past failures that may pass", async () => {
    const server = await catalogServer(dropped, reply("", 503), german);
    const { i18n, errors } = server.visit({ retries: undefined });
    await i18n.setLocale("de");
    expect(i18n.t("a")).toBe("Deutsch");
    expect(errors).toEqual([]);
  });

  test.each([
    ["are bounded", reply("", 500), 2],
    ["are not made after 404", reply("", 404), 1],
    ["are not made after a bad reply", reply("<html>"), 1],
    ["are not made if the server asks for a long wait", reply("", 429, { "retry-after": "3600" }), 1],
  ])("%s", async (_, answer, requests) => {
    const server = await catalogServer(answer);
    await failureOf(server.visit({ retries: 1 }).i18n);
    expect(server.requests).toHaveLength(requests);
  });

  test("wait longer each time, and as long as Retry-After says", async () => {
    const inTen = new Date(Date.now() + 10_000).toUTCString();
    const busy = [{}, {}, { "retry-after": "7" }, { "retry-after": inTen }].map((headers) =>
      reply("", 503, headers),
    );
    const server = await catalogServer(...busy, german);
    const pauses = [];
    const { setTimeout } = globalThis;
    vi.spyOn(Math, "random").mockReturnValue(0);
    vi.spyOn(globalThis, "setTimeout").mockImplementation((callback, delay) => {
      if (callback.name !== "end") return setTimeout(callback, delay);
      pauses.push(delay);
      return setTimeout(callback);
    });
    await server.visit({ retries: 4 }).i18n.setLocale("de");
    expect(pauses).toEqual([250, 500, 7000, expect.toSatisfy((delay) => delay > 2000 && delay <= 10_000)]);
  });
});

test("an overtaken switch closes its request, and does not retry", async () => {
  const server = await catalogServer(() => {});
  const { i18n, errors } = server.visit({ retries: 2 });
  i18n.setLocale("de");
  await expect.poll(() => server.requests).toHaveLength(1);
  await i18n.setLocale("en");
  await expect.poll(() => server.requests[0].socket.destroyed).toBe(true);
  expect(server.requests).toHaveLength(1);
  expect(errors).toEqual([]);
});

const json = Buffer.from(JSON.stringify({ a: randomBytes(100_000).toString("hex") }));
const packed = gzipSync(json);

test.each([
  ["sized", json, { "content-length": json.length }],
  ["unsized", json, {}],
  ["compressed", packed, { "content-length": packed.length, "content-encoding": "gzip" }],
])("the progress of a %s reply rises, and stays below 1", async (_, body, headers) => {
  let finish;
  const server = await catalogServer((request, response) => {
    response.writeHead(200, headers).write(body.subarray(0, body.length / 2));
    finish = () => response.end(body.subarray(body.length / 2));
  });
  const { i18n } = server.visit();
  const seen = [];
  i18n.subscribe(() => i18n.state.loading && seen.push(i18n.state.loading.progress));
  const done = i18n.setLocale("de");
  await expect.poll(() => seen.at(-1)).toBeGreaterThan(0.2);
  const halfway = seen.at(-1);
  finish();
  await done;
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toSatisfy((last) => last > halfway && last < 1);
});

describe("reading", () => {
  /** As in React Native, a reply has no stream. */
  const withoutBody = async (url, init) =>
    Object.defineProperty(await fetch(url, init), "body", { value: undefined });

  test("takes a reply without a body stream, within the same limit", async () => {
    const server = await catalogServer(german, reply(" ".repeat(101)));
    const { i18n } = server.visit({ fetch: withoutBody, maxBytes: 100 });
    await i18n.setLocale("de");
    expect(i18n.t("a")).toBe("Deutsch");
    await expect(i18n.reload()).rejects.toThrow("over 100 bytes");
  });

  test.each([Buffer.from('\ufeff{"a":"ä"}'), Buffer.from('\ufeff{"a":"ä"}', "utf16le")])(
    "takes JSON with a byte-order mark",
    async (body) => {
      const { i18n } = (await catalogServer(reply(body, 200, { "content-type": "text/html" }))).visit();
      await i18n.setLocale("de");
      expect(i18n.t("a")).toBe("ä");
    },
  );

  test("takes any format through a reader of verbind/formats", async () => {
    const server = await catalogServer(reply("key,en,de\na,x,Deutsch"), reply('key,de\na,"x'));
    const { i18n } = server.visit({ read: readCsv });
    await i18n.setLocale("de");
    await expect(i18n.reload()).rejects.toThrow("line 2");
    expect(i18n.t("a")).toBe("Deutsch");
  });

  test("serves the forms of a select under their own keys too", async () => {
    const server = await catalogServer(catalog({ title: { male: "Herr", female: "Frau", other: "Person" } }));
    const { i18n } = server.visit({ read: readJson });
    await i18n.setLocale("de");
    expect([i18n.t("title.male"), i18n.t("title", { gender: "female" })]).toEqual(["Herr", "Frau"]);
  });

  test("goes through a reader of the app's, and requests through its fetch", async () => {
    const server = await catalogServer(reply("a=Deutsch"));
    const read = vi.fn(async (bytes) => Object.fromEntries([new TextDecoder().decode(bytes).split("=")]));
    const signedIn = (url, init) =>
      fetch(url, { ...init, headers: { ...init.headers, authorization: "Bearer test" } });
    const { i18n } = server.visit({ read, fetch: signedIn });
    await i18n.setLocale("de");
    expect(i18n.t("a")).toBe("Deutsch");
    expect(server.requests[0].headers.authorization).toBe("Bearer test");
    expect(read.mock.calls[0][1]).toEqual({ locale: "de", channel: "default", filename: "default.json" });
  });
});
