import { describe, expect, test } from "vitest";
import { brief, edit, read } from "../../../../test/support/formats.ts";
import { formerMessage } from "./former-message.ts";
import { json } from "../containers/tree/json.ts";
import { assembleOne } from "./single-file.ts";

const readJson = (messages, options) => read("en.json", JSON.stringify(messages), options);

describe("a guess that the files do not settle", () => {
  const prices = { a: "Total: ${amount}", b: "${amount} a month", c: "Hi {name}" };

  test("keeps a dollar sign before an amount, beside {name}", () => {
    expect(readJson(prices).catalogs[0].messages).toEqual(prices);
  });

  test.each([
    ["icu", prices, "a"],
    ["template", { a: "Total: ${amount}" }, "a"],
    ["template", { a: "Hi ${name}", b: "In ${city}", c: "Type {word}" }, "c"],
    ["i18next", { a: "Hi {{name}}", b: "In {{city}}", c: "%s left" }, "c"],
  ])("is %s for %j, with a warning that names the setting", (syntax, messages, key) => {
    const { catalogs, problems } = readJson(messages);
    expect(catalogs[0].syntax).toBe(syntax);
    expect(problems).toMatchObject([
      { code: "guessed-syntax", severity: "warning", key, message: expect.stringContaining('"syntax"') },
    ]);
    expect(readJson(messages, { syntax }).problems).toEqual([]);
  });

  test.each([
    [{ a: "Hi ${name}", b: "Total: ${amount}" }],
    [{ a: "${amount}", b: "{n, plural, other {#}}" }],
    [{ a: "${amount}", b: "{x}", c: "{y}", d: "{z}" }],
  ])("is not reported for %j", (messages) => {
    expect(readJson(messages).problems).toEqual([]);
  });
});

test("three forms between pipes need an order in Russian, also without a placeholder", () => {
  const file = '{"a":"яблоко | яблока | яблок"}';
  expect(brief(read("ru.json", file))).toEqual(["plural-order 1"]);
  expect(brief(read("ru.json", file, { pluralOrder: { ru: ["one", "few", "many"] } }))).toEqual([]);
});

describe("a .NET type without a format", () => {
  const file = '{"a":"{n@int} on {when@DateTime} by {who@string}"}';
  const message = "{n, number, ::group-off} on {when, date, ::yMdjms} by {who}";

  test("makes a number or a date, and is written back", () => {
    expect(read("en.json", file).catalogs[0].messages.a).toBe(message);
    expect(edit("en.json", file, { a: message.replace("on", "at") }).text).toBe(file.replace("on", "at"));
  });

  test("is known in the spelling of version 0.1.0", () => {
    const assembly = assembleOne(file, json, { filename: "en.json" });
    expect(formerMessage(assembly, assembly.sheets[0], "a", message)).toBe("{n} on {when} by {who}");
  });
});
