// The status files here hold the messages that version 0.1.0 read. The translations are model-written.
import { expect, test } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { messageAt } from "../model/project.ts";
import { openProject } from "../model/read.ts";
import { readStatus } from "./file.ts";
import { fingerprint } from "./fingerprint.ts";

const android = (one, other) =>
  `<resources><plurals name="k"><item quantity="one">${one}</item><item quantity="other">${other}</item></plurals></resources>`;

const CASES = [
  {
    title: "a reference to a form that the translation lacks",
    files: {
      "locales/en.json": { k: "See $t(f_one)", f_one: "a file", f_other: "{{count}} files" },
      "locales/de.json": { k: "Siehe $t(f_one)", f_one: "", f_other: "Dateien" },
    },
    source: "See a file",
    text: "Siehe a file",
  },
  {
    title: "a reference to a form that the source lacks",
    files: {
      "locales/en.json": { k: "See $t(f_few)", f_one: "a file", f_other: "files" },
      "locales/de.json": { k: "Siehe da" },
    },
    source: "See f_few",
    text: "Siehe da",
  },
  {
    title: "an empty form of an Android plural",
    files: {
      "locales/values/strings.xml": android("A file", "Files"),
      "locales/values-de/strings.xml": android("", "Dateien"),
    },
    source: "{count, plural, one {A file} other {Files}}",
    text: "{count, plural, one {} other {Dateien}}",
  },
  {
    title: "Java's properties that were taken for ICU",
    files: {
      "locales/messages_en.properties": "k={0} has {1,number}",
      "locales/messages_de.properties": "k={0} hat {1,number}",
    },
    source: "{0} has {1,number}",
    text: "{0} hat {1,number}",
  },
];

test.each(CASES)("a record is converted for $title", async ({ files, source, text }) => {
  const ref = { channel: "default", key: "k" };
  const stored = { ...ref, source, texts: `de:${fingerprint(text)}` };
  const { root } = createFiles({
    ...files,
    "locales/verbind.status.json": { version: 1, keys: [], sources: [stored] },
  });
  const project = await openProject({ root });
  const today = (locale) => messageAt(project, { ...ref, locale });

  const { sources } = await readStatus(project);
  expect(sources).toEqual([{ ...ref, source: today("en"), texts: `de:${fingerprint(today("de"))}` }]);
  expect(sources).not.toEqual([stored]);
});
