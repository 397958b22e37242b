import { expect, test } from "vitest";
import { createProject } from "../support/cli.ts";

const locales = { english: "en", german: "de", french: "fr", "sr-CS": "sr-Latn", cn: "zh-Hans" };

const setUp = (pathOf = (name) => `locales/${name}.json`) =>
  createProject({
    "verbind.config.json": { locales },
    [pathOf("english")]: { open: "Open", close: "Close" },
    [pathOf("german")]: { open: "Auf" },
    [pathOf("sr-CS")]: { open: "Otvori" },
    [pathOf("cn")]: { open: "打开" },
  });

test("--locale and --source-locale take a name from the setting locales", async () => {
  const { run } = setUp();
  const status = await run("status", "--locale", "german", "--source-locale", "english", "--json");
  expect(JSON.parse(status.stdout)).toMatchObject({ sourceLocale: "en", languages: [{ locale: "de" }] });
  const checked = async (pattern) => {
    const { stdout } = await run("check", "--locale", pattern, "--json", "--all");
    return JSON.parse(stdout).problems.map(({ locale }) => locale);
  };
  expect(await checked("sr-CS")).toEqual(["sr-Latn"]);
  expect(await checked("!cn,!german")).toEqual(["sr-Latn"]);
});

test.each([
  ["fr", (name) => `locales/${name}.json`],
  ["french", (name) => `locales/${name}/shop.json`],
])("add %s names its files as the setting does", async (name, pathOf) => {
  const { stdout } = await setUp(pathOf).run("add", name);
  expect(stdout).toContain(`created  ${pathOf("french")}\nStarted fr.`);
});

test("a name from the setting heads a column of a pack", async () => {
  const { run, write, read } = setUp();
  write("back.csv", "key,cn\nclose,关闭\n");
  expect(await run("unpack", "back.csv")).toMatchObject({ code: 0 });
  expect(read("locales/cn.json")).toContain("关闭");
});

test("a name from the setting heads a column of a catalog", async () => {
  const { run, read } = createProject({
    "verbind.config.json": { locales },
    "locales/all.csv": "key,en,cn\nopen,Open,\n",
    "back.csv": "key,zh-Hans\nopen,打开\n",
  });
  await run("unpack", "back.csv");
  expect(read("locales/all.csv")).toBe("key,en,cn\nopen,Open,打开\n");
});
