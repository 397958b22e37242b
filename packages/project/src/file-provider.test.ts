import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { createI18n } from "verbind";
import { fileProvider } from "verbind/node";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createFiles } from "../../../test/support/files.ts";

const open = async (contents, dir, options) => {
  const files = createFiles(contents);
  const problems = [];
  const provider = await fileProvider(dir, {
    root: files.root,
    onProblem: (problem) => problems.push(problem),
    ...options,
  });
  onTestFinished(provider.close);
  const i18n = createI18n({ locale: "de", providers: [provider] });
  i18n.on("error", () => {});
  return {
    ...files,
    provider,
    problems,
    i18n,
    languages: () => i18n.state.languages.map(({ locale }) => locale),
  };
};

const eventually = (read) => expect.poll(read, { timeout: 10_000 });

test("finds the folder, the locales and the channels, in any mix of formats", async () => {
  const { i18n, languages, problems } = await open({
    "src/i18n/index.ts": "",
    "public/Locale/en.json": { a: "A" },
    "public/Locale/zh_Hant.yaml": "a: 甲",
    "public/Locale/de/views/tip.po": 'msgid "a"\nmsgstr "Tipp"',
    "public/Locale/README.md": "",
    "public/Locale/.de.json.swp": "{",
  });
  expect([languages(), i18n.t("a", {}, { channel: "views/tip" }), problems]).toEqual([
    ["en", "de", "zh-Hant"],
    "Tipp",
    [],
  ]);
});

test("a project's only channel is also the default one, and an envelope names its language", async () => {
  const { i18n } = await open({ "lang/Errors.de.json": { localized: "Dütsch", data: { a: "Ä" } } });
  expect([i18n.t("a"), i18n.t("a", {}, { channel: "Errors" }), i18n.state.language.name]).toEqual([
    "Ä",
    "Ä",
    "Dütsch",
  ]);
});

test("one bad file is reported, by default to the console, and the others load", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const { i18n, provider } = await open({ "l/de.json": { a: "Ä" }, "l/fr.json": '{\n"a": }' }, "l", {
    onProblem: undefined,
  });
  expect([i18n.t("a"), provider.problems]).toMatchObject(["Ä", [{ file: "l/fr.json", line: 2 }]]);
  expect(logged.mock.calls).toEqual([
    [expect.stringContaining("l/fr.json:2: error invalid-file: it is not valid JSON")],
  ]);
});

test(
  "watching shows edited, added and deleted files, and keeps the text of a half-saved one",
  { timeout: 60_000 },
  async () => {
    const { i18n, write, path, languages, problems, provider } = await open(
      { "locales/de.json": { a: "1" } },
      "locales",
      { watch: true },
    );
    write("locales/de.json", { a: "2" });
    await eventually(() => i18n.t("a")).toBe("2");
    write("locales/fr/messages.yaml", "a: un");
    await eventually(languages).toEqual(["de", "fr"]);

    for (const [half, code] of [
      ["", "empty-file"],
      ['{"a": "3', "invalid-file"],
    ]) {
      write("locales/de.json", half);
      await eventually(() => problems.at(-1)?.code).toBe(code);
      expect(i18n.t("a")).toBe("2");
    }
    write("locales/de.json", { a: "2" });
    await eventually(() => provider.problems).toEqual([]);
    rmSync(path("locales/fr"), { recursive: true });
    await eventually(languages).toEqual(["de"]);
  },
);

describe("the config", () => {
  const areas = {
    "i18n/de/resources.yaml": "a: top",
    "Areas/Sales/i18N/de/resources.yaml": "a: sales",
    "other/de.json": { a: "other" },
  };

  test("names several roots, each of which is a channel", async () => {
    const config = { version: 1, dir: ["i18n", "Areas/*/i18n", { path: "other", channel: "mine" }] };
    const { i18n } = await open({ ...areas, "verbind.config.json": config });
    expect(["default", "Sales", "mine"].map((channel) => i18n.t("a", {}, { channel }))).toEqual([
      "top",
      "sales",
      "other",
    ]);
  });

  test("wins over the defaults, and loses to options", async () => {
    const files = {
      "verbind.config.json":
        '// A comment\n{ "syntax": "printf", "defaultChannel": "common", "ignore": ["x.*"] }',
      "locales/de/common.json": { a: "{0} %s" },
      "locales/de/b.json": "{}",
      "locales/x.json": "{",
    };
    const shown = async (options) => (await open(files, undefined, options)).i18n.t("a", ["v"]);
    expect([await shown(), await shown({ syntax: "dotnet" })]).toEqual(["{0} v", "v %s"]);
  });

  test("in TypeScript, or through a module, adds a format", async () => {
    const format =
      '{ extensions: [".lang"], read: (bytes: Uint8Array) => ({ catalogs: [{ syntax: "printf", messages: { a: new TextDecoder().decode(bytes) } }] }) }';
    for (const files of [
      { "verbind.config.ts": `export default { formats: [${format}] };` },
      { "verbind.config.json": { formats: ["./lang.ts"] }, "lang.ts": `export default ${format};` },
    ]) {
      expect((await open({ ...files, "locales/de.lang": "%s!" })).i18n.t("a", ["x"])).toBe("x!");
    }
  });

  test.each([
    [
      '{\n"sourcelocal": "en"}',
      'verbind.config.json:2: unknown setting "sourcelocal"; did you mean "sourceLocale"?',
    ],
    ['{"syntax": "i18n-next"}', 'did you mean "i18next"?'],
    ['{"dir": [{"channel": 1}]}', '"dir.0" needs "path"'],
    ['{"dir": 5}', '"dir" must be a text or a list'],
    ['{"version": 2}', '"version" is 2, and must be one of 1'],
    ['{"sourceLocale": "English"}', "no locale"],
    ['{"dir": "nowhere"}', "nowhere does not exist"],
    ["{\n\n,", "verbind.config.json:3: it is not valid JSON"],
    ["[]", "the config must be an object"],
    ["{}", "No folder of translations"],
  ])("%j is refused", async (config, message) => {
    await expect(open({ "verbind.config.json": config })).rejects.toThrow(message);
  });

  test("has a schema whose every syntax is known", async () => {
    const { properties } = JSON.parse(
      readFileSync(join(import.meta.dirname, "../../../config.schema.json"), "utf8"),
    );
    const shown = await Promise.all(
      properties.syntax.enum.map(async (syntax) =>
        (await open({ "lang/de.json": { a: "it's" } }, undefined, { syntax })).i18n.t("a"),
      ),
    );
    expect(shown).toEqual(Array(11).fill("it's"));
  });
});
