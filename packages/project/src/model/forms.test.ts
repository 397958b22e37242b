import { createI18n } from "verbind";
import { fileProvider } from "verbind/node";
import { describe, expect, test } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { chunkOf } from "../commands/compile/chunk.ts";
import { typesOf } from "../commands/compile/types.ts";
import { holderOf, servedMessages } from "./forms.ts";
import { sourceKeys } from "./keys.ts";
import { openProject } from "./read.ts";

const FILES = {
  "locales/en.json": {
    gender: { male: "Man", female: "Woman", other: "Other" },
    items_one: "{{count}} item in the #1 basket",
    items_other: "{{count}} items in the basket",
    guests: { male: { one: "his guest", other: "his guests" }, other: "their guests" },
  },
  "locales/de.json": { gender: { male: "Mann" }, items_one: "", items_other: "{{count}} Artikel" },
  "locales/ja.json": { items_other: "{{count}}個", guests: "客" },
};

const open = () => openProject({ root: createFiles(FILES).root });

describe("a form of a plural or select", () => {
  test.each([
    ["en", "gender.male", "Man"],
    ["en", "gender", "Other"],
    ["en", "items_one", "5 item in the #1 basket"],
    ["en", "guests.male", "his guests"],
    ["en", "guests.male.one", "his guest"],
    ["de", "gender.male", "Mann"],
    ["de", "gender.female", "Woman"],
    ["de", "items_one", "5 Artikel"],
    ["ja", "items_one", "5個"],
    ["ja", "guests.male.one", "客"],
  ])("in %s, %s is %s", async (locale, key, text) => {
    const provider = await fileProvider("locales", { root: createFiles(FILES).root });
    const i18n = createI18n({ locale, fallbackLocale: "en", providers: [provider] });
    expect(i18n.t(key, { count: 5 })).toBe(text);
  });

  test("leads to the message that holds it, and is not separate work", async () => {
    const project = await open();
    const keys = ["gender.male", "items_one", "guests.male.one", "gender", "items_few"];
    expect(keys.map((key) => holderOf(project, "default", key))).toEqual([
      "gender",
      "items",
      "guests",
      undefined,
      undefined,
    ]);
    expect(sourceKeys(project, "default")).toEqual(["gender", "items", "guests"]);
  });

  test("is compiled without a second copy of its text", async () => {
    const project = await open();
    const code = chunkOf(project, project.catalogOf("en", "default"));
    const chunk = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    expect(chunk.default).toEqual(servedMessages(project, "en", "default"));
    expect(code.match(/items in the basket/g)).toHaveLength(1);
  });

  test("is in the generated types", async () => {
    const types = typesOf(await open(), "");
    expect(types).toContain('"gender.male": {};');
    expect(types).toMatch(/"items_one": { count: /);
  });
});
