import { verbind } from "verbind/vite";
import { build, createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { createMail } from "../support/mail.ts";
import { createProject, waitFor } from "../support/project.ts";

const APP = {
  "package.json": { type: "module" },
  "src/main.js": `
    import { createI18n } from "verbind";
    import { options } from "virtual:verbind";
    export const show = async (locale) => {
      const i18n = createI18n({ ...options, locale, providers: [...options.providers] });
      await i18n.ready;
      return { fallbackLocale: options.fallbackLocale, greeting: i18n.t("greeting", { name: "Zara" }) };
    };`,
};
const CONVENTIONAL = {
  ...APP,
  "locales/en.json": { greeting: "Hello {name}" },
  "locales/de.yaml": "greeting: Hallo {name}\n",
};

const configFor = (project, options) => {
  project.install();
  return { root: project.root, configFile: false, logLevel: "silent", plugins: [verbind(options)] };
};

const buildApp = (project, options) =>
  build({ ...configFor(project, options), build: { ssr: "src/main.js" } });

const showBuilt = (project, locale) =>
  project.evaluate(`
    import { show } from "./dist/main.js";
    console.log(JSON.stringify(await show("${locale}")));`);

const serve = async (project, options) => {
  const server = await createServer({
    ...configFor(project, options),
    server: { host: "127.0.0.1", port: 0 },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  return server.listen();
};

/** The address of the editor that the dev server gives to the page, if any. */
const editorAddress = async (server) => {
  const { code } = await server.transformRequest("virtual:verbind");
  const path = /\/@verbind\/editor\/\?token=[\w-]+/.exec(code)?.[0];
  return path && new URL(path, server.resolvedUrls.local[0]);
};

test("without options, a build has the conventional folder as virtual:verbind, and writes the types", async () => {
  const project = createProject(CONVENTIONAL);
  await buildApp(project);
  expect(await showBuilt(project, "de")).toEqual({ fallbackLocale: "en", greeting: "Hallo Zara" });
  expect(project.read("src/verbind-env.d.ts")).toContain("greeting");
});

test("the plugin takes the config's path and its settings", async () => {
  const project = createMail(APP);
  const settings = {
    dir: "words",
    sourceLocale: "de",
    defaultChannel: "common",
    syntax: "rails",
    types: "texts.d.ts",
  };
  await buildApp(project, { config: project.path("settings.json"), ...settings });
  expect(await showBuilt(project, "en")).toEqual({ fallbackLocale: "de", greeting: "Hello Zara" });
  expect(project.read("texts.d.ts")).toContain("greeting");
});

test("the plugin takes ignore, formats, pluralOrder and types: false", async () => {
  const project = createProject({ ...APP, "locales/en.lang": "Hi {name}", "locales/broken.en.json": "{" });
  const format = {
    extensions: [".lang"],
    read: (bytes) => ({ catalogs: [{ messages: { greeting: new TextDecoder().decode(bytes) } }] }),
  };
  await buildApp(project, {
    ignore: ["broken*"],
    formats: [format],
    pluralOrder: { en: ["one", "other"] },
    types: false,
  });
  expect((await showBuilt(project, "en")).greeting).toBe("Hi Zara");
  expect(project.has("src/verbind-env.d.ts")).toBe(false);
});

test("an error in the source locale fails the build", async () => {
  const project = createProject({ ...CONVENTIONAL, "locales/en.json": "{" });
  await expect(buildApp(project, { sourceLocale: "en" })).rejects.toThrow("en.json");
});

test("the dev server follows the files, and serves the editor", async () => {
  const project = createProject(CONVENTIONAL);
  const server = await serve(project);
  const greet = async () => {
    const { show } = await server.ssrLoadModule("/src/main.js");
    return (await show("de")).greeting;
  };
  expect(await greet()).toBe("Hallo Zara");
  project.write("locales/de.yaml", "greeting: Servus {name}\n");
  await waitFor(async () => expect(await greet()).toBe("Servus Zara"));
  const response = await fetch(await editorAddress(server));
  expect(response.status).toBe(200);
  expect(response.headers.get("content-type")).toContain("text/html");
});

test("inContext: false leaves the editor out", async () => {
  const server = await serve(createProject(CONVENTIONAL), { inContext: false });
  expect(await editorAddress(server)).toBeUndefined();
});
