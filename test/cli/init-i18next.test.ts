import { describe, expect, test } from "vitest";
import { initialized, inPage, install, replaceSetUp, typeErrors } from "../support/init.ts";

const DEPENDENCIES = {
  react: "19",
  i18next: "25",
  "react-i18next": "15",
  "i18next-browser-languagedetector": "8",
};

const TRANSLATIONS = {
  "public/locales/en/common.json": { hello: "Hello, {{name}}", note: "Note" },
  "public/locales/en/app.json": { title: "Title" },
  "public/locales/de/common.json": { hello: "Hallo, {{name}}", note: "" },
  "public/locales/de/app.json": { title: "Titel" },
};

const IMPORTS = `import i18n from "i18next";
import LanguageDetector from "i18next-browser-languagedetector";
import Backend from "i18next-http-backend";
import { initReactI18next } from "react-i18next";
`;

/** A set-up file with these further options. */
const setUp = (options = "", plugins = ".use(LanguageDetector)") => `${IMPORTS}
i18n.use(Backend)${plugins}.use(initReactI18next).init({
  fallbackLng: "en",
  ns: ["common", "app"],
  interpolation: { escapeValue: false },
  ${options}
});

export default i18n;
`;

/** Runs `init` in an app, and follows its steps. */
const move = async (code, files = {}) => {
  const manifest = { type: "module", dependencies: DEPENDENCIES };
  const project = await initialized({
    "package.json": manifest,
    ...TRANSLATIONS,
    "src/i18n.js": code,
    ...files,
  });
  const text = replaceSetUp(project);
  install(project);
  return { ...project, text };
};

const START = 'const { default: i18n, store } = await import("./src/i18n.js"); await store.ready;';

describe("the config", () => {
  test("has the layer, the default namespace and the fallback language", async () => {
    const { config, stdout } = await move(
      setUp().replace('fallbackLng: "en"', "fallbackLng: FALLBACK") + 'import { FALLBACK } from "@/shared";',
      {
        "src/shared/index.ts": 'export const FALLBACK = "de-DE" as const;',
      },
    );
    expect(stdout).toMatch(/^Found react with i18next, and 4 translation files in de, en\./);
    expect(config).toMatchObject({
      compat: "i18next",
      syntax: "i18next",
      looseKeys: true,
      defaultChannel: "common",
      sourceLocale: "de",
    });
    expect(config).not.toHaveProperty("dir");
  });

  test("has the syntax icu with i18next-icu", async () => {
    const { config, text } = await move(`import ICU from "i18next-icu";\n${setUp("", ".use(new ICU())")}`);
    expect(config.syntax).toBe("icu");
    expect(text).not.toContain("ICU");
  });

  test("names the folder that the set-up loads, and says which others there are", async () => {
    const { config, stdout } = await move(setUp('backend: { loadPath: "/langs/{{lng}}.json" }'), {
      "public/langs/en.json": { a: "Yes" },
    });
    expect(config.dir).toBe("public/langs");
    expect(stdout).toContain("These folders hold translations: public/langs, public/locales.");
  });

  test("is printed if there is one, without what that has", async () => {
    const { stdout } = await move(setUp(), {
      "verbind.config.json": '{ "sourceLocale": "en", "syntax": "i18next" }',
    });
    expect(stdout).toContain(
      'Add to verbind.config.json:\n    "compat": "i18next",\n    "defaultChannel": "common",\n    "looseKeys": true\n',
    );
  });
});

describe("the printed file", () => {
  test("shows the texts of the default namespace and of others, and keeps an empty one", async () => {
    const project = await move(setUp());
    const body = `${START} return [i18n.t("hello", { name: "Ada" }), i18n.t("app:title"), i18n.t("note")];`;
    expect(await inPage(project, { languages: ["de"] }, body)).toEqual(["Hallo, Ada", "Titel", ""]);
  });

  test("has the options of attach, and falls back from an empty text if the old one did", async () => {
    const options = `returnEmptyString: false, defaultNS: "app", fallbackNS: "common", nsSeparator: "|", lng: "de",
      parseMissingKeyHandler(key) { return mark(key); }, react: { useSuspense: false, bindI18n: "languageChanged" },`;
    const project = await move(`const mark = (key) => "?" + key;\n${setUp(options)}`);
    const body = `${START} store.on("error", () => {}); return ["title", "app|title", "note", "gone"].map((key) => i18n.t(key));`;
    expect(await inPage(project, {}, body)).toEqual(["Titel", "Titel", "Note", "?gone"]);
    expect(project.text).toContain("react: { useSuspense: false }");
  });

  test.each([
    ["the detector's key", "", { storage: { i18nextLng: "de" } }],
    ["the detector's parameter", "", { search: "?lng=de" }],
    ["a key of the app's", 'detection: { lookupLocalStorage: "mine" }', { storage: { mine: "de" } }],
    ["a parameter of the app's", 'detection: { lookupQuerystring: "hl" }', { search: "?hl=de" }],
    ["a cookie", 'detection: { caches: ["cookie"], lookupCookie: "hl" }', { cookie: "hl=de" }],
    [
      "storage, if the order has no query",
      'detection: { order: ["localStorage", "navigator"] }',
      { search: "?lng=en", storage: { i18nextLng: "de" } },
    ],
    ["a fixed lng", 'lng: "de"', { storage: { i18nextLng: "en" } }],
    ["an expression for lng", 'lng: localStorage.getItem("mine") ?? "en"', { storage: { mine: "de" } }],
    ["the detector, if lng is empty", 'lng: localStorage.getItem("mine")', { languages: ["de"] }],
  ])("takes the language from %s", async (_, options, page) => {
    const project = await move(setUp(options));
    expect(await inPage(project, page, `${START} return i18n.t("app:title");`)).toBe("Titel");
  });

  const SWITCH = `${START}
    await i18n.changeLanguage("de");
    return { saved: { ...localStorage }, lang: document.documentElement.lang };`;

  test("saves a choice where the detector did", async () => {
    expect(await inPage(await move(setUp()), {}, SWITCH)).toEqual({
      saved: { i18nextLng: "de" },
      lang: "de",
    });
  });

  test.each([
    ["has no detector", setUp("", "")],
    ["has told the detector to save nothing", setUp("detection: { caches: [] }")],
  ])("leaves saving to an app that %s", async (_, code) => {
    expect(await inPage(await move(code), {}, SWITCH)).toEqual({ saved: {}, lang: "" });
  });

  test("keeps the other code and the names of the exports, and drops what only the old set-up has used", async () => {
    const project = await move(`import { createInstance } from "i18next";
import { initReactI18next } from "react-i18next";
import common from "../public/locales/en/common.json";

export const store = "mine";
// All texts.
const resources = { en: { common } };
const options = { resources, defaultNS: "common", lng: "de" };
export const instance = createInstance(options);
if (store) instance.use(initReactI18next);
export const started = instance.init();
export const title = () => instance.t("app:title");
`);
    const body = `const app = await import("./src/i18n.js");
      const t = await app.started;
      return [app.store, app.title(), t("hello", { name: "Ada" }), app.instance.language];`;
    expect(await inPage(project, {}, body)).toEqual(["mine", "Titel", "Hallo, Ada", "de"]);
    expect(project.text).not.toMatch(/resources|All texts|common\.json/);
    expect(project.stdout).toContain("keeps its other code and exports (store, instance, started, title)");
  });

  test("sets up within a function if the old one did, and calls init's callback", async () => {
    const project = await move(`import i18next from "i18next";
export default (lng, done) => i18next.init({ lng, defaultNS: "app" }, (error, t) => done([!error, t("title")]));
`);
    const body = `const app = await import("./src/i18n.js"); return new Promise((done) => app.default("de", done));`;
    expect(await inPage(project, {}, body)).toEqual([true, "Titel"]);
  });

  test("compiles", async () => {
    const code = `${IMPORTS}import type { TFunction } from "i18next";

const KEY = "mine";
export const title = (t: TFunction): string => t("app:title");

void i18n.use(Backend).use(LanguageDetector).use(initReactI18next).init(
  {
    fallbackLng: { "de-CH": ["de"], default: ["en"] },
    detection: { order: ["localStorage", "navigator"], lookupLocalStorage: KEY },
    parseMissingKeyHandler: (key) => key.toUpperCase(),
    react: { nsMode: "fallback" },
  },
  (_, t) => console.log(t("app:title")),
);

export default i18n;
`;
    const project = await move("", { "src/setup.ts": code, "vite.config.ts": "mine" });
    expect(await typeErrors(project, "src/setup.ts")).toBe("");
  });
});

describe("the other steps", () => {
  test("name each option and plugin that is not carried over", async () => {
    const options = `debug: true, saveMissing: true, brandNew: 1, ...more(), detection: { order: ["path", "navigator"], cookieDomain: "a" },
      backend: { loadPath: "https://example.com/{{lng}}/{{ns}}" },`;
    const { stdout } = await move(
      `import sprintf from "i18next-sprintf-postprocessor";\n${setUp(options, ".use(LanguageDetector).use(sprintf)")}`,
    );
    const parts = [
      'backend: If a server makes these files, add remoteProvider({ url: "https://example.com/{locale}/{channel}"',
      "i18next-sprintf-postprocessor: There are no post-processors.",
      "detection.order: The store does not look in path.",
      "more(): These options cannot be read here.",
      'saveMissing: Listen with store.on("missing"',
      "brandNew: Verbind has no such option.",
      "detection.cookieDomain: ",
      "Not needed any more: ns, debug.",
    ];
    for (const part of parts) expect(stdout).toContain(`- ${part}`);
  });

  test("name the code that will throw on the layer", async () => {
    const { stdout } = await move(
      `${setUp()}import { getI18n } from "react-i18next";\nexport const get = getI18n;`,
      {
        "src/load.js": 'i18n.addResourceBundle("de", "app", {});',
        "src/server.js": setUp(),
      },
    );
    expect(stdout).toContain("- getI18n is not in verbind/i18next.");
    expect(stdout).toContain("- addResourceBundle throws on the layer, and is in src/load.js.");
    expect(stdout).toContain("- src/server.js calls init too");
  });

  test("name what other files import and the layer lacks", async () => {
    const { stdout } = await move(setUp(), {
      "src/a.tsx": 'import { Trans, /* old, */ withTranslation as wrap } from "react-i18next";',
      "src/b.ts":
        'import i18n, {\n  type TFunction,\n  type ParseKeys,\n} from "i18next";\ni18n.cloneInstance();',
    });
    expect(stdout.match(/does not support .*?\.tsx?/g)).toEqual([
      "does not support withTranslation, which is imported in src/a.tsx",
      "does not support ParseKeys, which is imported in src/b.ts",
    ]);
    expect(stdout).toContain("- cloneInstance throws on the layer, and is in src/b.ts.");
  });

  test.each([
    ['["en", "de-DE"]', undefined],
    ['["en"]', "Every language that has a file is offered, also de"],
    ["languages()", "Every language that has a file is offered"],
  ])("mention supportedLngs only if it may have left a file out: %s", async (list, note) => {
    const { stdout } = await move(setUp(`supportedLngs: ${list}`));
    expect(/supportedLngs: (.*?)\./.exec(stdout)?.[1]).toBe(note);
  });

  test("say for which languages the page now runs from right to left", async () => {
    const arabic = { "public/locales/ar/app.json": { title: "عنوان" } };
    expect((await move(setUp(), arabic)).stdout).toContain('<html dir="rtl"> for ar.');
    expect((await move(setUp("", ""), arabic)).stdout).not.toContain("rtl");
    expect((await move(setUp())).stdout).not.toContain("rtl");
  });

  test("say what the app's tests need", async () => {
    const { stdout } = await move(setUp("resources: {}"), {
      "package.json": { dependencies: { ...DEPENDENCIES, vite: "^4.5.0", vitest: "^0.34.0" } },
      "vite.config.js": 'alias: { i18next: "verbind/i18next" }',
      "vitest.config.js": "mine",
      "src/App.test.jsx": setUp(),
      ".storybook/preview.js": setUp(),
    });
    expect(stdout).toContain("Add this alias to vitest.config.js:");
    expect(stdout).toContain("beforeAll(() => store.ready);");
    expect(stdout).toContain(
      "Tests call init, which throws on the layer, in .storybook/preview.js, src/App.test.jsx.",
    );
  });

  test("say that a file's top-level keys have been namespaces", async () => {
    const { stdout } = await move(`import en from "./en.json";\n${setUp("resources: { en }")}`);
    expect(stdout).toContain("The top-level keys of your files are namespaces");
  });

  test("warn only an app that has had its values escaped", async () => {
    expect((await move(setUp().replace("escapeValue: false", ""))).stdout).toMatch(
      /^WARNING: .* Verbind never does/m,
    );
    expect((await move(setUp())).stdout).not.toContain("WARNING");
  });

  test("give the alias without Vite, and the packages to add and remove", async () => {
    const dependencies = { i18next: "25", "i18next-http-backend": "3", "i18next-parser": "9" };
    const { stdout } = await move(setUp(), { "package.json": { dependencies }, "yarn.lock": "" });
    expect(stdout).toContain('alias: { "i18next$": "verbind/i18next", "react-i18next$": "verbind/i18next" }');
    expect(stdout).toContain("yarn add react\n");
    expect(stdout).toContain("yarn remove i18next i18next-http-backend\n");
  });

  test("have no file once the app has moved", async () => {
    const { run } = await move(setUp());
    expect((await run("init")).stdout).not.toMatch(/Created|Replace|Add to/);
  });
});

test("creates nothing for an app whose messages are in code", async () => {
  const { stdout, list } = await initialized({
    "package.json": { dependencies: DEPENDENCIES },
    "src/i18n.js": setUp(),
  });
  expect(stdout).toMatch(/no translation files[^]*save them as JSON/);
  expect(list()).toEqual(["package.json", "src/i18n.js"]);
});

test("takes an app that has i18next but never imports it for a new one", async () => {
  const { stdout, config } = await initialized({ "package.json": { dependencies: DEPENDENCIES } });
  expect(stdout).toContain("Created i18n.js");
  expect(config).toBe(false);
});
