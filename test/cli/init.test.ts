import { describe, expect, test } from "vitest";
import { createProject } from "../support/cli.ts";
import { initialized, inPage, install, runNode, typeErrors } from "../support/init.ts";

test("sets a new Vite app up, says what is left, and changes no file", async () => {
  const files = {
    "package.json": '{"dependencies":{"vue":"3"}}',
    "tsconfig.json": "{}",
    "vite.config.ts": "mine",
    "src/main.ts": "mine",
  };
  const { run, list, read } = createProject(files);
  expect((await run("init")).stdout).toMatch(
    /^Found vue, and no translation files\.[^]*verbind\/vite[^]*i18n\.ready[^]*I18nPlugin/,
  );
  expect(list().filter((path) => files[path] !== read(path))).toEqual([
    "src/i18n.ts",
    "src/locales/en.json",
    "src/verbind-env.d.ts",
    "verbind.config.json",
  ]);
  expect(JSON.parse(read("verbind.config.json"))).toMatchObject({ split: true });
  expect((await run("init")).stdout).not.toContain("Created");
});

test("does not split the text of an app that already has the plugin", async () => {
  const { run, list } = createProject({ "vite.config.ts": 'import { verbind } from "verbind/vite";' });
  await run("init");
  expect(list()).toContain("locales/en.json");
  expect(list()).not.toContain("verbind.config.json");
});

test("finds files that lie deeper, and compiles where there is no Vite", async () => {
  const { run, read } = createProject({
    "package.json": '{"dependencies":{"react":"19"}}',
    "config/locales/de.yml": "de:\n  a: x",
    "i18n.js": "mine",
  });
  expect((await run("init")).stdout).toMatch(
    /Found react, and 1 translation file in de[^]*verbind compile[^]*i18n\.js exists/,
  );
  expect([JSON.parse(read("verbind.config.json")).dir, read("i18n.js"), read("verbind/index.d.ts")]).toEqual([
    "config/locales",
    "mine",
    expect.stringContaining('"a": {}'),
  ]);
});

describe("the new store", () => {
  const FILES = {
    "package.json": { type: "module" },
    "src/locales/en.json": { hello: "Hello" },
    "src/locales/de.json": { hello: "Hallo" },
  };

  test("follows the browser, saves a choice and sets the page's language", async () => {
    const project = await initialized(FILES);
    install(project);
    const body = `
      const { i18n } = await import("./src/i18n.js");
      await i18n.ready;
      const first = [i18n.t("hello"), document.documentElement.lang];
      await i18n.setLocale("en");
      return [...first, localStorage.getItem("verbind.locale")];`;
    expect(await inPage(project, { languages: ["de"] }, body)).toEqual(["Hallo", "de", "en"]);
    const saved = { languages: ["en"], storage: { "verbind.locale": "de" } };
    expect(await inPage(project, saved, body)).toEqual(["Hallo", "de", "en"]);
  });

  test("can be imported without a browser", async () => {
    const project = await initialized(FILES);
    install(project);
    project.write(
      "main.js",
      'import { i18n } from "./src/i18n.js";\nawait i18n.ready;\nconsole.log(i18n.t("hello"));',
    );
    expect(await runNode(project, "main.js")).toBe("Hello\n");
  });

  test("compiles, and builds for Vite 5's default target", async () => {
    const project = await initialized({
      ...FILES,
      "package.json": { type: "module", devDependencies: { vite: "^5.4.0" } },
      "tsconfig.json": "{}",
      "index.html": '<script type="module" src="/src/i18n.ts"></script>',
    });
    install(project);
    expect(await typeErrors(project, "src/i18n.ts")).toBe("");
    expect(await runNode(project, "node_modules/vite-5/bin/vite.js", "build")).toContain("built in");
  });
});

describe("the folder of translations", () => {
  const inFolder = (folder) => ({ [`${folder}/en.json`]: { a: "Yes" }, [`${folder}/de.json`]: { a: "Ja" } });

  test.each(["messages", "src/langs", "app/strings", "src/assets/i18n", "public/static/languages"])(
    "is found at %s, and named in the config",
    async (folder) => {
      const { stdout, config } = await initialized(inFolder(folder));
      expect(stdout).toContain("2 translation files in en, de");
      expect(config.dir).toBe(folder);
    },
  );

  test("is found in a browser extension", async () => {
    const { config } = await initialized({ "_locales/en/messages.json": { a: { message: "Yes" } } });
    expect(config.dir).toBe("_locales");
  });

  test.each(["public/locales", "src/i18n/locales", "src/i18n/messages"])(
    "stays the usual one where that has %s",
    async (folder) => {
      const { stdout, config } = await initialized({ ...inFolder(folder), ...inFolder("messages") });
      expect(stdout).toContain("2 translation files");
      expect(config).toBe(false);
    },
  );

  test.each([
    ["records", { "messages/1.json": { from: "Ada" }, "messages/inbox.json": { subject: "Hello" } }],
    [
      "grammars",
      Object.fromEntries(["cs", "python", "rust"].map((name) => [`languages/${name}.json`, { name }])),
    ],
    ["figures", { "languages/de.json": { speakers: 90, rtl: false }, "languages/fr.json": { speakers: 80 } }],
    [
      "code",
      {
        "messages/de.json": { a: "Ja" },
        ...Object.fromEntries([..."abcd"].map((name) => [`messages/${name}.ts`, "1"])),
      },
    ],
  ])("is not one of %s", async (_, files) => {
    const { stdout, config } = await initialized(files);
    expect(stdout).toMatch(/^Found no framework, and no translation files\.\nCreated locales\/en\.json/);
    expect(config).toBe(false);
  });

  test("is printed if there is a config", async () => {
    const { stdout } = await initialized({ ...inFolder("messages"), "verbind.config.json": "{}" });
    expect(stdout).toContain('Add to verbind.config.json:\n    "dir": "messages"\n');
  });
});

test("finds the Vite config that a script names", async () => {
  const { stdout, list } = await initialized({
    "package.json": { scripts: { build: "vite build --config ./config/vite.js" } },
    "config/vite.js": "mine",
  });
  expect(stdout).toContain("Add the plugin to config/vite.js");
  expect(list()).not.toContain("vite.config.js");
});

test("compiles for a Vite that is too old for the plugin", async () => {
  const { stdout } = await initialized({ "package.json": { devDependencies: { vite: "^4.5.0" } } });
  expect(stdout).toContain("verbind compile --out verbind");
});

describe("a framework that is too old", () => {
  test.each([
    ["vue", "^3.2.0", "3.2.37", "npm install vue@3.5"],
    ["vue", "^2.7.0", undefined, "npm install vue@3.5"],
    ["react", "17.0.2", undefined, "npm install react@18 react-dom@18"],
    ["lit", "*", "2.8.0", "npm install lit@3"],
    ["vue", "^3.2.0", "3.5.1", undefined],
    ["vue", "^3.2.0", undefined, undefined],
    ["react", "^17 || ^18", undefined, undefined],
    ["react", "catalog:", undefined, undefined],
  ])("is told from %s %s, installed as %s", async (name, range, version, command) => {
    const { stdout } = await initialized({
      "package.json": { dependencies: { [name]: range } },
      ...(version && { [`node_modules/${name}/package.json`]: { version } }),
    });
    expect(/Upgrade first:\n +(.*)/.exec(stdout)?.[1]).toBe(command);
  });
});

describe("the tests' config", () => {
  test.each([
    ["export default {};", "vite.config.ts and vitest.config.ts"],
    ['import base from "./vite.config";', "vite.config.ts"],
    ['import { verbind } from "verbind/vite";', "vite.config.ts"],
  ])("needs the plugin only if it stands alone: %s", async (text, places) => {
    const { stdout } = await initialized({ "vite.config.ts": "mine", "vitest.config.ts": text });
    expect(stdout).toContain(`Add the plugin to ${places}:`);
  });

  test("has a step with Jest", async () => {
    const { stdout } = await initialized({ "package.json": { devDependencies: { jest: "30" } } });
    expect(stdout).toMatch(/^Jest .*docs\/testing\.md/m);
  });
});

test("has no step left once all have been followed", async () => {
  const { run, write } = await initialized({
    "package.json": { dependencies: { react: "19" } },
    "vite.config.js": "mine",
    "src/main.jsx": "mine",
    "src/main.test.jsx": 'import { I18nProvider } from "verbind/react";',
  });
  write("vite.config.js", 'import { verbind } from "verbind/vite";');
  expect((await run("init")).stdout).toContain("Give the store to your app");
  write("src/main.jsx", 'import { Trans, I18nProvider } from "verbind/react";');
  expect((await run("init")).stdout).toBe("Found react, and 1 translation file in en.\n");
});

test("creates nothing above the app that the translations belong to, unless it is given their folder", async () => {
  const files = {
    "web/package.json": { dependencies: { react: "19" } },
    "web/public/locales/en.json": { a: "Yes" },
  };
  const { run, list } = createProject(files);
  expect(await run("init")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("belong to one: web."),
  });
  expect(list()).toEqual(Object.keys(files));
  expect((await run("init", "--dir", "web/public/locales")).stdout).toContain("Created");
});

test("names a package.json that cannot be read, and creates nothing", async () => {
  const { run, list } = createProject({ "package.json": "{" });
  expect(await run("init")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("package.json cannot be read"),
  });
  expect(list()).toEqual(["package.json"]);
});
