// The packs and status files here are built as version 0.1.0 made them, with a row for each form and each Rails file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createFiles } from "../../../../../test/support/files.ts";
import { openProject } from "../../model/read.ts";
import { readStatus } from "../../status/file.ts";
import { fingerprint } from "../../status/fingerprint.ts";
import { jobOf } from "../../status/job.ts";
import { printStamp } from "./stamp.ts";
import { unpack } from "./unpack.ts";

const SOURCE = { it_one: "{0} item", it_other: "{0} items" };

const packOf = (rows) => {
  const lines = rows.map(([channel, key, source, message]) => {
    const stamp = printStamp({ channel, key, source, translations: [{ message: "" }] }, ["de"]);
    return [channel, key, source, message, stamp].join();
  });
  return ["channel,key,en,de,stamp", ...lines].join("\n");
};

const unpackInto = async (files, rows) => {
  const { root } = createFiles({ ...files, "job.csv": packOf(rows) });
  const { notices } = await unpack(await openProject({ root }), join(root, "job.csv"));
  return { notices, read: (path) => readFileSync(join(root, "locales", path), "utf8") };
};

test("a pack with a row for each form fills the plural", async () => {
  const { notices, read } = await unpackInto({ "locales/en.json": SOURCE, "locales/de.json": {} }, [
    ["default", "it_one", "{0} item", "{0} Ding"],
    ["default", "it_other", "{0} items", "{0} Dinge"],
  ]);
  expect([JSON.parse(read("de.json")), notices]).toEqual([{ it_one: "{0} Ding", it_other: "{0} Dinge" }, []]);
});

test("a pack that names a Rails file as its channel fills that file's translation", async () => {
  const files = {
    "locales/en.yml": "en:\n  hi: Hi\n",
    "locales/de.yml": "de:\n",
    "locales/auth.en.yml": "en:\n  bye: Bye\n",
    "locales/auth.de.yml": "de:\n",
  };
  const { notices, read } = await unpackInto(files, [
    ["default", "hi", "Hi", "Hallo"],
    ["auth", "bye", "Bye", "Tschüs"],
  ]);
  expect([read("de.yml"), read("auth.de.yml"), notices]).toEqual([
    "de:\n  hi: Hallo\n",
    "de:\n  bye: Tschüs\n",
    [],
  ]);
});

test("a plural is a draft or outdated if the status file says so of one form", async () => {
  const record = { channel: "default", key: "it_one" };
  const { root } = createFiles({
    "locales/en.json": SOURCE,
    "locales/de.json": { it_one: "{0} Ding", it_other: "{0} Dinge" },
    "locales/fr.json": { it_one: "{0} chose", it_other: "{0} choses" },
    "locales/verbind.status.json": {
      version: 1,
      keys: [],
      sources: [{ ...record, source: "{0} thing", texts: `fr:${fingerprint("{0} chose")}` }],
      translations: { de: [{ ...record, source: "{0} item", text: fingerprint("{0} Ding"), draft: true }] },
    },
  });
  const project = await openProject({ root });
  const [row] = jobOf(project, await readStatus(project), ["de", "fr"]).rows;
  expect(row.translations.map(({ state }) => state)).toEqual(["draft", "outdated"]);
});
