import { expect, test } from "vitest";
import { edit, read, readAll } from "../../../../test/support/formats.ts";

const TITLES = '{ "title": { "male": "Herr {name}", "female": "", "other": "{name}" }, "open": "Öffnen" }';

test("a reader lists each form under its own key, apart from the messages", () => {
  const [{ messages, forms }] = read("de.json", TITLES).catalogs;
  expect(Object.keys(messages)).toEqual(["title", "open"]);
  expect(forms).toEqual({ "title.male": "Herr {name}", "title.female": "{name}", "title.other": "{name}" });
});

test("a catalog without forms has no such field", () => {
  expect(read("de.json", '{ "open": "Öffnen" }').catalogs[0]).not.toHaveProperty("forms");
});

test("files that are read together also have the source's forms in each translation", () => {
  const { catalogs } = readAll({
    "en.json": '{ "files_one": "One file", "files_other": "{{count}} files" }',
    "ja.json": '{ "files_other": "{{count}}個" }',
  });
  expect(catalogs[1].forms).toEqual({ files_one: "{count}個", files_other: "{count}個" });
});

test("writing a catalog that was read neither repeats its forms nor brings them back", () => {
  expect(edit("de.json", TITLES, { open: "Auf" }).text).toBe(TITLES.replace("Öffnen", "Auf"));
  expect(JSON.parse(edit("de.json", TITLES, { title: undefined }).text)).toEqual({ open: "Öffnen" });
});
