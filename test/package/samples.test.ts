// Every sample in the docs is compiled against the built package, or run. Those that state results run in test/docs too.
// The pages that a reader follows step by step are tested in test/apps instead.
import { execFile } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scripts } from "../../package.json";
import { FOLLOWED_PAGES } from "../apps/steps.ts";
import { createProject } from "../support/cli.ts";
import { SAMPLES as ALL_SAMPLES, ROOT } from "../support/docs.ts";
import { startEditor } from "../support/editor.ts";
import { createApp } from "../support/vite.ts";
import { tool } from "./consumer.ts";

const SAMPLES = ALL_SAMPLES.filter(({ path }) => !FOLLOWED_PAGES.includes(path));
const samplesIn = (...languages) => SAMPLES.filter(({ language }) => languages.includes(language));

const CODE = ["js", "jsx", "ts", "tsx", "vue"];

test("no sample is in a language that nothing tests", () => {
  // Blocks of `text` are diagrams, and error messages.
  const tested = samplesIn(...CODE, "json", "jsonc", "po", "sh", "console", "html", "text");
  expect(SAMPLES.length, "samples found").toBeGreaterThan(50);
  expect(SAMPLES.filter((sample) => !tested.includes(sample))).toEqual([]);
});

const isSchema = ({ code }) => code.includes("interface Register");

test.each([
  ["code", samplesIn(...CODE).filter((sample) => !isSchema(sample))],
  ["schema", SAMPLES.filter(isSchema)],
])("the samples of %s compile", async (_, samples) => {
  const files = samples.map(({ name, language, code }) => [
    `${name}.${language}`,
    language === "vue" && !code.includes("<template>")
      ? `<script setup>\nconst count = 1;\n</script>\n<template>${code}</template>`
      : code,
  ]);
  const app = createApp(Object.fromEntries(files));
  cpSync(join(import.meta.dirname, "samples"), app.root, { recursive: true });
  for (const name of ["lit", "vue", "vite", "zod", "@lit-labs", "@testing-library"])
    symlinkSync(join(ROOT, "test/node_modules", name), app.path(`node_modules/${name}`));
  for (const name of ["@types", "@lit", "vitest"])
    symlinkSync(join(ROOT, "node_modules", name), app.path(`node_modules/${name}`));
  const output = await new Promise((resolve) =>
    execFile(tool("vue-tsc"), { cwd: app.root }, (error, stdout) =>
      resolve(stdout || (error?.message ?? "")),
    ),
  );
  expect(files.length, "samples found").toBeGreaterThan(0);
  expect(output).toBe("");
});

const FILES = {
  "locales/en.json": { "mail.del": "Delete", "mail.send": "Send" },
  "locales/de.json": {},
  "locales/fr.json": {},
  "de.po": 'msgid "a"\nmsgstr "b"\n',
  "res/values-it/strings.xml": '<resources><string name="a">b</string></resources>',
  "job.translated.json": { format: "verbind-answers", version: 1, changes: [] },
};

/** Where a project keeps a file with this content. */
const pathFor = (code) => {
  if (code.includes("msgid")) return "locales/de.po";
  if (code.includes('"sources"')) return "locales/verbind.status.json";
  if (code.includes("plural,")) return "locales/en.json";
  return "verbind.config.json";
};

test.each(samplesIn("json", "jsonc", "po"))("the file in $name is read without a fault", async ({ code }) => {
  const folders = Object.fromEntries(
    ["i18n", "Areas/Sales/i18n", "vendor/lang", "brands/acme"].map((folder) => [
      `${folder}/en.json`,
      { a: "A" },
    ]),
  );
  const project = createProject({ ...FILES, ...folders, [pathFor(code)]: code });
  expect(await project.run("status", "--dry-run")).toMatchObject({ code: 0, stderr: "" });
});

const lines = samplesIn("sh", "console").flatMap(({ language, code }) =>
  code
    .split("\n")
    .flatMap((line) =>
      language === "sh" || line.startsWith("$ ") ? line.replace(/^\$ |^[A-Z_]+=\S+ | +#.*/g, "") || [] : [],
    ),
);

test.each(lines.filter((line) => line.startsWith("npx verbind ") && !line.endsWith(" edit")))(
  "%s is a valid call",
  async (line) => {
    const offline = `--import ${pathToFileURL(join(ROOT, "test/support/loopback-only.js"))}`;
    const project = createProject(FILES, { NODE_OPTIONS: offline, DEEPL_API_KEY: "none" });
    if (line.includes("unpack job.xlsx")) await project.run("pack", "--out", "job.xlsx");
    const { code, stderr } = await project.run(...line.replaceAll('"', "").split(" ").slice(2));
    // These two find work that they cannot do here.
    expect(code, `the exit code, after: ${stderr}`).toBe(Number(/--severity|--provider/.test(line)));
    expect(stderr).not.toMatch(/^ +at /m);
  },
);

test("the other calls start the editor, or are of npm", async () => {
  const others = lines.filter(
    (line) => !line.startsWith("npx verbind ") && !line.startsWith("npm install git+"),
  );
  expect(others.filter((line) => !(/^npm (?:run )?(\S+)/.exec(line)?.[1] in scripts))).toEqual([]);
  expect(lines).toContain("npx verbind edit");
  expect((await startEditor(createProject(FILES))).url).toContain("127.0.0.1");
});
