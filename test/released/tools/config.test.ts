import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";
import { errorsIn } from "../support/texts.ts";

const FORMAT = `export default {
  extensions: [".lang"],
  read: (bytes) => ({ catalogs: [{ messages: { open: new TextDecoder().decode(bytes) } }] }),
};`;

const CONFIG = {
  version: 1,
  dir: [
    { path: "texts", channel: "default" },
    { path: "vendor", channel: "library" },
  ],
  ignore: ["broken*"],
  sourceLocale: "en",
  syntax: "icu",
  defaultChannel: "common",
  pluralOrder: { ru: ["=0", "one", "few", "many"] },
  formats: ["./format.mjs"],
  types: false,
  code: { include: ["app/**"], exclude: ["app/stories/**"], functions: { say: "library" } },
  check: {
    severity: { "unused-key": "error" },
    waive: [{ code: "unused-key", key: "errors.*", file: "texts/*", locale: "en", channel: "default" }],
  },
  translate: {
    provider: "ollama",
    model: "small",
    baseUrl: "http://127.0.0.1:1",
    context: "Notes",
    batchSize: 5,
    timeout: 10,
    retries: 1,
  },
};

const FILES = {
  "format.mjs": FORMAT,
  "texts/en.json": { spare: "Spare", errors: { offline: "Offline" } },
  "texts/broken.de.json": "{",
  "vendor/en.lang": "Open",
  "app/main.js": 'say("open");',
  "app/stories/story.js": 'say("excluded");',
  "other/tool.js": 'say("outside");',
};

test.concurrent.each([
  { name: "verbind.config.json", content: CONFIG },
  { name: "verbind.config.ts", content: `export default ${JSON.stringify(CONFIG)} satisfies object;` },
])("$name takes every setting", async ({ name, content }) => {
  const { stdout } = await createProject({ ...FILES, [name]: content }).run("check", "--json");
  expect(errorsIn(JSON.parse(stdout).problems)).toMatchObject([{ code: "unused-key", key: "spare" }]);
});
