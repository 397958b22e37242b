import { fileProvider } from "verbind/node";
import { describe, expect, test } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { brief, readAll } from "../../../../test/support/formats.ts";

const textsOf = ({ catalogs }) =>
  Object.fromEntries(catalogs.map(({ locale, channel, messages }) => [`${locale} ${channel}`, messages]));

describe("Rails' files", () => {
  test("are one key space", () => {
    const result = readAll({
      "en.yml": "en:\n  hi: Hi",
      "auth.en.yml": "en:\n  auth:\n    bye: Bye",
      "de.yml": "de:\n  hi: Hallo\n  auth:\n    bye: Tschüs",
    });
    expect([textsOf(result), result.problems]).toEqual([
      { "en default": { hi: "Hi", "auth.bye": "Bye" }, "de default": { hi: "Hallo", "auth.bye": "Tschüs" } },
      [],
    ]);
  });

  test("are one key space although one of them is empty", () => {
    const result = readAll({
      "en.yml": "en:\n  hi: Hi",
      "auth.en.yml": "en:\n  bye: Bye",
      "auth.de.yml": "",
    });
    expect(textsOf(result)).toEqual({ "en default": { hi: "Hi", bye: "Bye" }, "de default": {} });
  });

  test("stay channels if they have the same keys", () => {
    const result = readAll({ "en.yml": "en:\n  title: Shop", "admin.en.yml": "en:\n  title: Admin" });
    expect(textsOf(result)).toEqual({ "en default": { title: "Shop" }, "en admin": { title: "Admin" } });
  });
});

describe("a file whose path and content agree", () => {
  const german = '{"@@locale":"de","a":"Straße"}';

  test.each(["fr", "de-CH"])("is not displaced by a copy for %s that declares its locale", (locale) => {
    const result = readAll({ "app_de.arb": german, [`app_${locale}.arb`]: '{"@@locale":"de","a":"Rue"}' });
    expect([textsOf(result), brief(result)]).toEqual([
      { "de default": { a: "Straße" }, [`${locale} default`]: { a: "Rue" } },
      ["locale-mismatch 1"],
    ]);
  });

  test("keeps its texts beside a file that only adds to them", () => {
    const result = readAll({
      "app_de.arb": german,
      "app_fr.arb": '{"@@locale":"de","a":"1","b":"2","c":"3"}',
    });
    expect([textsOf(result), brief(result)]).toEqual([
      { "de default": { a: "Straße", b: "2", c: "3" } },
      ["locale-mismatch 1"],
    ]);
  });
});

test.each([
  ["Base.lproj/Localizable.strings", "en.lproj/Localizable.strings", (text) => `"a"="${text}";`],
  [
    "values/strings.xml",
    "values-en/strings.xml",
    (text) => `<resources><string name="a">${text}</string></resources>`,
  ],
])("%s gives way to %s without a warning", (base, own, content) => {
  const result = readAll({ [own]: content("own"), [base]: content("base") });
  expect([textsOf(result), result.problems]).toEqual([{ "en default": { a: "own" } }, []]);
});

test("the source locale is the one that most files declare", () => {
  const xliff = (source, target) =>
    `<xliff version="1.2"><file source-language="${source}" target-language="${target}"><body>` +
    `<trans-unit id="a"><source>A</source><target>B</target></trans-unit></body></file></xliff>`;
  const result = readAll({
    "messages.ar.xlf": xliff("ar", "ar"),
    "messages.de.xlf": xliff("en", "de"),
    "messages.en.xlf": xliff("en", "en"),
  });
  expect(result.sourceLocale).toBe("en");
});

test("an Android folder may have a region that is not registered", () => {
  const strings = (text) => `<resources><string name="a">${text}</string></resources>`;
  const result = readAll({
    "values/strings.xml": strings("Yes"),
    "values-sr-rSP/strings.xml": strings("Да"),
  });
  expect(textsOf(result)).toEqual({ "en default": { a: "Yes" }, "sr-SP default": { a: "Да" } });
  expect(result.problems).toEqual([]);
});

describe("Angular's messages.xlf above src/locale", () => {
  const angular = (language, id, target = "") =>
    `<xliff version="1.2"><file source-language="en" ${language} original="ng2.template"><body>` +
    `<trans-unit id="${id}"><source>Hi</source>${target}</trans-unit></body></file></xliff>`;
  const filesWith = (id) => ({
    "ui/messages.xlf": angular("", "1"),
    "ui/src/locale/messages.de_DE.xlf": angular('target-language="de"', id, "<target>Hallo</target>"),
  });

  test.each([
    [["ui"], ["default", "src"]],
    [
      ["ui", "ui/src/locale"],
      ["ui", "ui/src", "default"],
    ],
    [
      ["ui/src/locale", "ui"],
      ["ui", "ui/src", "default"],
    ],
  ])("is the source of those translations with the dir %j", async (dir, channels) => {
    const { root } = createFiles(filesWith("1"));
    const provider = await fileProvider(dir, { root });
    expect([provider.channels, provider.problems]).toEqual([channels, []]);
    for (const name of provider.channels)
      expect(provider.load({ locale: "de", channel: name })).toEqual({ 1: "Hallo" });
  });

  test("stays apart from translations of other keys", () => {
    expect(Object.keys(textsOf(readAll(filesWith("2"))))).toEqual(["en ui/src", "en ui", "de ui/src"]);
  });
});
