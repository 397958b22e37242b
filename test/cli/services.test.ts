import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { KEY, withServices } from "../support/services.ts";

const SOURCE = {
  files: "{name} has {count, plural, one {# file} other {# files}}",
  terms: " Read <link>Tom's & Ann's terms</link>\nby {day, date, long} ",
};

const FILES = { "locales/en.json": SOURCE, "locales/ru.json": {} };

const ONE = { "locales/en.json": { a: "a" }, "locales/de.json": {} };

const ADDRESSES = {
  deepl: "https://api.deepl.com/v2/translate",
  google: "https://translation.googleapis.com/language/translate/v2",
  libretranslate: "https://libretranslate.com/languages",
  ollama: "http://127.0.0.1:11434/api/chat",
  openai: "https://api.openai.com/v1/chat/completions",
  claude: "https://api.anthropic.com/v1/messages",
};

const PROVIDERS = [...Object.keys(ADDRESSES), "azure"];

test.each(PROVIDERS)("%s keeps arguments and tags, and gives Russian its forms", async (provider) => {
  const project = await withServices(FILES);
  expect(await project.translate(provider)).toMatchObject({
    code: 0,
    stdout: "2 drafts saved, 0 rejected.\n",
  });
  expect(project.catalog("ru")).toEqual({
    files:
      "{count, plural, one {{name} HAS # FILE} few {{name} HAS # FILES} many {{name} HAS # FILES} other {{name} HAS # FILES}}",
    terms: " READ <link>TOM'S & ANN'S TERMS</link>\nBY {day, date, long} ",
  });
  expect(JSON.stringify([project.bodies, project.requests.map(({ url }) => url)])).not.toMatch(
    /plural,|, date|\?/,
  );
});

test.each(["deepl", "google", "libretranslate"])(
  "%s gives back signs that only look like HTML",
  async (provider) => {
    const texts = { a: "from < 5 to > 9, {n} <3", b: "x&nbsp;y &amp; z & {n} &lt;" };
    const project = await withServices({ ...ONE, "locales/en.json": texts });
    await project.translate(provider);
    expect(project.catalog("de")).toEqual({ a: "FROM < 5 TO > 9, {n} <3", b: "X&nbsp;Y &amp; Z & {n} &lt;" });
  },
);

test.each(PROVIDERS.filter((name) => name !== "ollama"))(
  "%s stops at a wrong key, and prints none of it",
  async (provider) => {
    const project = await withServices({ ...FILES, "locales/de.json": {} }, { key: "wr0ng-key" });
    const { code, stdout, stderr } = await project.translate(provider);
    expect([code, project.bodies.length, stderr]).toEqual([
      1,
      1,
      expect.stringMatching(/has failed for de: it answers 40/),
    ]);
    expect(stdout + stderr).not.toContain("wr0ng");
  },
);

test.each(Object.entries(ADDRESSES))("without a base URL, %s would ask %s", async (provider, address) => {
  const project = await withServices(ONE);
  expect((await project.run("translate", "--provider", provider, "--model", "m")).stderr).toContain(
    `blocked ${address}\n`,
  );
});

test("a free key of DeepL would go to the free API", async () => {
  const project = await withServices(ONE, { key: "abc:fx" });
  expect((await project.run("translate", "--provider", "deepl")).stderr).toContain(
    "blocked https://api-free.deepl.com/",
  );
});

test.each([
  ["deepl", "target_lang", ["ES-419", "NB", "PT-BR", "PT-PT", "ZH-HANS", "ZH-HANT"]],
  ["google", "target", ["es", "no", "pt", "pt-PT", "zh-CN", "zh-TW"]],
  ["libretranslate", "target", ["es", "nb", "pb", "pt", "zh", "zt"]],
])("%s gets its own codes, and is not asked for a script that it lacks", async (provider, field, codes) => {
  const locales = ["es-MX", "nb", "pt-BR", "pt-PT", "sr-Latn", "zh-CN", "zh-TW"];
  const project = await withServices({
    "locales/en.json": { a: "a" },
    ...Object.fromEntries(locales.map((locale) => [`locales/${locale}.json`, {}])),
  });
  expect((await project.translate(provider)).stderr).toContain("it does not know sr-Latn");
  expect(project.bodies.map((body) => body[field])).toEqual(codes);
});

test("DeepL gets its codes for regions and renamed languages, and markers where it handles no tags", async () => {
  const codes = {
    "de-AT": "DE",
    "de-CH": "DE-CH",
    "fa-AF": "PRS",
    fil: "TL",
    "fr-BE": "FR",
    "fr-CA": "FR-CA",
    he: "HE",
    kok: "GOM",
    ku: "KMR",
    no: "NB",
  };
  const project = await withServices({
    "locales/en.json": { a: "hi <b>{name}</b>" },
    ...Object.fromEntries(Object.keys(codes).map((locale) => [`locales/${locale}.json`, {}])),
  });
  expect((await project.translate("deepl")).stdout).toBe("10 drafts saved, 0 rejected.\n");
  expect(project.bodies.map((body) => body.target_lang)).toEqual(Object.values(codes));
  expect([project.bodies[1].text, project.catalog("de-CH")]).toEqual([
    ["hi X1 X2 X3"],
    { a: "HI <b>{name}</b>" },
  ]);
});

test("a language that the service refuses does not stop the others", async () => {
  const project = await withServices({ ...ONE, "locales/af.json": {} });
  expect(await project.translate("deepl")).toMatchObject({
    code: 1,
    stdout: "1 draft saved, 0 rejected, 1 left for the next run.\n",
  });
});

test("requests keep to the batch size, and to the service's limits on texts and bytes", async () => {
  const sizes = async (count, length, ...flags) => {
    const source = Object.fromEntries(
      Array.from({ length: count }, (_, index) => [`k${index}`, "a".repeat(length)]),
    );
    const project = await withServices({ ...ONE, "locales/en.json": source });
    await project.translate("deepl", ...flags);
    return project.bodies.map(({ text }) => text.length);
  };
  expect([
    await sizes(5, 1, "--batch-size", "2"),
    await sizes(60, 1, "--batch-size", "999"),
    await sizes(3, 45_000),
  ]).toEqual([
    [2, 2, 1],
    [50, 10],
    [2, 1],
  ]);
});

test.each([
  ["deepl", [429, {}, { "retry-after": "1" }], 1],
  ["claude", [529, { error: { message: "Overloaded" } }, { "retry-after": "0" }], 0],
  ["azure", [429, {}, { "retry-after": "9", "retry-after-ms": "20" }], 0],
  ["claude", [409, {}, { "retry-after": "0" }], 0],
  ["openai", [503, {}, { "retry-after": "Thu, 01 Jan 2015 00:00:00 GMT" }], 0],
  ["google", [403, { error: { message: "User Rate Limit Exceeded" } }], 1],
])("%s is asked again after %j", async (provider, answer, seconds) => {
  const project = await withServices(ONE, { interfere: (count) => (count === 1 ? answer : undefined) });
  expect(await project.translate(provider)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`Trying again in ${seconds} s.`),
  });
  expect(project.bodies).toHaveLength(2);
});

test.each([
  ["deepl", [456, { message: "Quota exceeded" }], 1, "456: Quota exceeded"],
  ["google", [403, { error: { message: "Daily Limit Exceeded" } }], 1, "Daily Limit"],
  ["openai", [429, { error: { message: "No credit", code: "insufficient_quota" } }], 1, "No credit"],
  ["deepl", [429, {}, { "retry-after": "7200" }], 1, "a pause of 120 minutes"],
  ["deepl", [500, { message: `Bad ${KEY}\x1b[2J` }, { "retry-after": "0" }], 3, "500: Bad [key] [2J\n"],
  ["deepl", [307, {}, { location: "/elsewhere" }], 1, "a redirect, which is not followed"],
  ["deepl", [200, { other: 1 }], 1, "its answer has no list of translations"],
])("%s is given up after %j", async (provider, answer, requests, cause) => {
  const project = await withServices(ONE, { interfere: () => answer });
  expect(await project.translate(provider, "--retries", "2")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(cause),
  });
  expect(project.requests).toHaveLength(requests);
});

const saying = (message, reason = "stop") => ({ choices: [{ message, finish_reason: reason }] });

test.each([
  ["openai", saying({ content: null, refusal: "I can't help." }), "the model refuses: I can't help."],
  ["azure", saying({}, "content_filter"), "content filter"],
  ["openai", saying({ content: "Sorry, not with {name}." }), "without translations: Sorry, not with {name}."],
  ["openai", saying({ content: '{"error":"Not allowed"}' }), "Not allowed"],
  ["openai", { error: { message: "No credit", code: 402 } }, "an error: No credit"],
  ["openai", { choices: [{ error: { message: "Upstream failed" } }] }, "an error: Upstream failed"],
  ["claude", { content: [], stop_reason: "refusal" }, "the model refuses"],
  ["ollama", { error: "out of memory" }, "an error: out of memory"],
])("%s stops at %j with status 200, and gives the reason", async (provider, answer, reason) => {
  const files = { ...FILES, "locales/de.json": {} };
  const project = await withServices(files, { interfere: () => [200, answer] });
  expect(await project.translate(provider)).toMatchObject({
    code: 1,
    stdout: "0 drafts saved, 0 rejected, 4 left for the next run.\n",
    stderr: expect.stringContaining(reason),
  });
  expect(project.requests).toHaveLength(1);
});

test("a request that is not answered ends at the time-out", async () => {
  const project = await withServices(ONE, { interfere: () => new Promise(() => {}) });
  expect((await project.translate("deepl", "--timeout", "0.2", "--retries", "0")).stderr).toContain(
    "it has not answered in 0.2 s",
  );
});

test("a model that fails on one text is asked for fewer, so that only that one is rejected", async () => {
  const cutOff = [200, { choices: [{ message: { content: '{"1": "' }, finish_reason: "length" }] }];
  const project = await withServices(
    {
      ...ONE,
      "locales/en.yaml": "# A verb.\nb: bad\nc: c\n",
      "verbind.config.json": { translate: { context: "A shop." } },
    },
    { interfere: (_, { messages }) => (messages[1].content.includes("bad") ? cutOff : undefined) },
  );
  expect([(await project.translate("openai")).stderr, project.catalog("de")]).toEqual([
    expect.stringContaining('rejected de "b"'),
    { a: "A", c: "C" },
  ]);
  expect(JSON.stringify(project.bodies[0])).toMatch(/into German \(de\).*A shop\..*A verb\./);
});

test.skipIf(process.platform !== "linux")(
  "a key comes from the keyring, if the environment has none",
  async () => {
    const script = `#!/bin/sh\n[ "$*" = "lookup service verbind account deepl" ] && echo ${KEY}\n`;
    const project = await withServices({ ...ONE, "bin/secret-tool": script }, { key: "" });
    expect(await project.translate("deepl")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("set DEEPL_API_KEY"),
    });
    chmodSync(project.path("bin/secret-tool"), 0o755);
    expect((await project.translate("deepl")).code).toBe(0);
  },
);

test.each([
  [{ provider: "deepl", apiKey: KEY }, 'remove "translate.apiKey"'],
  [{ provider: "deepl", baseUrl: `http://me:${KEY}@127.0.0.1` }, "have no user, password or query"],
  [{ provider: "deeple" }, 'did you mean "deepl"?'],
  [{ provider: "claude" }, "Claude needs --model"],
  [{ provider: "azure", model: "m" }, "needs its endpoint"],
  [{ provider: "deepl", batchSize: 0 }, '"translate.batchSize" must be at least 1'],
  [{}, "Name a provider"],
])("the settings %j are refused", async (translate, cause) => {
  const { code, stderr } = await (
    await withServices({ ...ONE, "verbind.config.json": { translate } })
  ).run("translate");
  expect([code, stderr, stderr]).toEqual([
    2,
    expect.stringContaining(cause),
    expect.not.stringContaining(KEY),
  ]);
});
