// Runs the recipes of docs/testing.md, with the page's own packages, files and commands.
import { mkdtemp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { allInstalled, installed, run, tool, useTarball } from "../package/consumer.ts";
import { stepsOf, writeStep } from "./steps.ts";

const packed = useTarball();
const STEPS = stepsOf("docs/testing.md");
const INSTALL = "npm install --save-dev ";

const SET_UP = "Set up Vitest";
const INLINE = "Inline messages and missing keys";
const I18NEXT = "Apps on the i18next layer";
const VUE_I18N = "Apps on the vue-i18n layer";
const RECIPES = {
  frameworks: [SET_UP, "React", "Vue", "Lit", INLINE],
  i18next: [SET_UP, I18NEXT],
  vueI18n: [SET_UP, VUE_I18N],
  jest: [SET_UP, "React", INLINE, "Jest"],
  jestLayer: [SET_UP, I18NEXT, "Jest", "Jest and the layers"],
};

/** The page names no versions. Those of this checkout, and these, run on the oldest Node that Verbind supports. */
const VERSIONS = { jest: "jest@30", "jest-environment-jsdom": "jest-environment-jsdom@30" };

let workspace;

beforeAll(async () => {
  const named = STEPS.flatMap(({ command }) =>
    command?.startsWith(INSTALL) ? command.slice(INSTALL.length).split(" ") : [],
  );
  const pinned = named.map((name) => VERSIONS[name] ?? (/@\d+$/.test(name) ? name : installed(name)));
  const frameworks = await allInstalled("vite", "react", "react-dom", "@types/react", "vue", "lit");
  const others = ["happy-dom@20", "@vitejs/plugin-vue@6", packed.tarball];
  workspace = await packed.install("package/app", [...(await Promise.all(pinned)), ...frameworks, ...others]);
});

/** An app with the files of these sections, and the commands that they run. All apps share one install. */
const createApp = async (sections) => {
  const app = await mkdtemp(join(workspace, "app-"));
  await writeFile(join(app, "package.json"), '{ "type": "module" }');
  const steps = STEPS.filter(({ section }) => sections.includes(section));
  for (const step of steps.filter(({ file }) => file)) await writeStep(app, step);
  const commands = steps.flatMap(({ command }) => (command?.startsWith("npx ") ? command : []));
  return { app, commands };
};

/** The page leaves the framework's plugin to the reader. */
const addVuePlugin = async (app) => {
  const path = join(app, "vite.config.ts");
  const config = (await readFile(path, "utf8")).replace("plugins: [", "plugins: [vue(), ");
  await writeFile(path, `import vue from "@vitejs/plugin-vue";\n${config}`);
};

/** Runs Vitest or Jest, which fail if a test does, and gives the number of tests that have passed. */
const passedIn = async (app, command) => {
  await run(app, ...command.split(" "), "--outputFile=results.json");
  return JSON.parse(await readFile(join(app, "results.json"), "utf8")).numPassedTests;
};

const VITEST = "npx --no vitest run --reporter=json";

const typeErrorsIn = async (app) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "preserve",
    target: "es2022",
    jsx: "react-jsx",
    types: ["vitest/globals"],
  };
  await writeFile(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  return run(app, tool("vue-tsc"));
};

test("every section with a sample is in a recipe", () => {
  expect(new Set(Object.values(RECIPES).flat())).toEqual(new Set(STEPS.map(({ section }) => section)));
});

test("the tests of React, Vue, Lit and inline messages pass under jsdom and happy-dom, and compile", async () => {
  const { app } = await createApp(RECIPES.frameworks);
  await addVuePlugin(app);
  expect(await passedIn(app, VITEST), "jsdom").toBe(5);
  expect(await passedIn(app, `${VITEST} --environment=happy-dom`), "happy-dom").toBe(5);
  expect(await typeErrorsIn(app)).toBe("");
});

test("under Vitest, the names of i18next lead to its layer, and one can be mocked without the other", async () => {
  const { app } = await createApp(RECIPES.i18next);
  const code = `
    import i18next from "i18next";
    import { useTranslation } from "react-i18next";
    vi.mock("react-i18next", () => ({ useTranslation: () => ({ t: (key) => key }) }));
    test("is mocked", () => expect(useTranslation().t("inbox")).toBe("inbox"));
    test("is not mocked", () => expect(i18next.dir("ar")).toBe("rtl"));`;
  await writeStep(app, { file: "src/mock.test.js", code });
  expect(await passedIn(app, VITEST)).toBe(3);
});

test("under Vitest, the name of vue-i18n leads to its layer", async () => {
  const { app } = await createApp(RECIPES.vueI18n);
  expect(await passedIn(app, VITEST)).toBe(1);
});

test.each([
  ["React and of inline messages", RECIPES.jest, 3],
  ["the i18next layer", RECIPES.jestLayer, 1],
])("Jest passes the tests of %s", async (_, sections, count) => {
  const { app, commands } = await createApp(sections);
  const [compile, jest] = commands;
  await run(app, ...compile.split(" "));
  expect(await passedIn(app, `${jest} --json`)).toBe(count);
});
