import { beforeAll, expect, test } from "vitest";
import { ENTRIES } from "../support/names.ts";
import { createProject } from "../support/project.ts";

const project = createProject();
let exported;

beforeAll(async () => {
  project.install();
  exported = await project.evaluate(`
    const names = {};
    for (const entry of ${JSON.stringify(ENTRIES.map(({ entry }) => entry))}) {
      names[entry] = Object.keys(await import(entry));
    }
    console.log(JSON.stringify(names));`);
});

test.each(ENTRIES)("Node imports the values of $entry", ({ entry, values }) => {
  expect(exported[entry]).toEqual(expect.arrayContaining(values));
});

test("the config's schema and the manifest are exported", async () => {
  const { schema, manifest } = await project.evaluate(`
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const schema = require("verbind/config.schema.json");
    console.log(JSON.stringify({ schema, manifest: require("verbind/package.json") }));`);
  const settings =
    "$schema version dir ignore sourceLocale syntax defaultChannel pluralOrder formats types code check translate";
  expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(settings.split(" ")));
  expect(manifest.name).toBe("verbind");
});
