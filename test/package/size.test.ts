import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "./consumer.ts";

/** What an app ships for these imports, with its framework left out. */
const bundle = async (contents, conditions) => {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: ROOT },
    tsconfigRaw: {},
    conditions,
    external: ["react", "react-dom", "vue", "lit"],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    legalComments: "none",
    logOverride: { "ignored-bare-import": "silent" },
    write: false,
  });
  if (warnings.length) throw new Error(warnings[0].text);
  return outputFiles[0].text;
};

test.each([
  ["react", "I18nProvider, Trans, useT", 15_000],
  ["vue", "I18nPlugin, Trans, useT", 15_500],
  ["lit", "I18nController, provideI18n, translate", 16_000],
  ["i18next", "attach, Trans, useTranslation", 20_000],
  ["vue-i18n", "attach, useI18n", 18_700],
])("the core with verbind/%s (%s) is at most %i bytes", async (adapter, names, budget) => {
  const code = await bundle(
    `export { createI18n } from "verbind"; export { ${names} } from "verbind/${adapter}";`,
  );
  const bytes = gzipSync(code, { level: 9 }).length;
  console.log(`${adapter}: ${bytes} bytes min+gzip`);
  expect(bytes).toBeLessThanOrEqual(budget);
});

test.each(["", "/dom", "/remote", "/server", "/react/server"])(
  "what is not used of verbind%s ships nothing",
  async (path) => {
    const code = await bundle(
      `import * as unused from "verbind${path}"; export { matchLocale } from "verbind";`,
    );
    const alone = await bundle(`export { matchLocale } from "verbind";`);
    expect(code.length).toBe(alone.length);
    expect(code.length).toBeLessThan(2500);
  },
);

test("the store comes without the separate imports", async () => {
  expect(await bundle(`export { createI18n } from "verbind";`)).not.toMatch(
    /RelativeTimeFormat|numberingSystem|no plain text|String\.raw|ƀ/,
  );
});

test.each([
  ["readJson", /onObjectBegin/],
  ["readPo", /msgid_plural/],
  ["readYaml", /YAMLParseError/],
  ["readXlsx", /sharedStrings/],
])("%s comes without the other formats", async (name, own) => {
  const code = await bundle(`export { ${name} } from "verbind/formats";`);
  const signs = [
    /onObjectBegin/,
    /msgid_plural/,
    /YAMLParseError/,
    /sharedStrings/,
    /TOMLKeyValue/,
    /TermReference/,
    /Papa/,
  ];
  expect(signs.filter((sign) => sign.test(code))).toEqual([own]);
});

test("warnings ship only under the condition development, which has the same exports", async () => {
  const everything = `export * from "verbind";`;
  expect(await bundle(everything)).not.toMatch(/Did you mean|console\.warn/);
  expect(await bundle(everything, ["development"])).toMatch(/Did you mean/);
  const [development, production] = await Promise.all(
    ["development", "index"].map((name) => import(`${ROOT}/dist/${name}.js`)),
  );
  expect(Object.keys(development)).toEqual(Object.keys(production));
});

// Safari before 16.4 refuses a whole script that has one.
test.each(["", "/react", "/vue", "/lit", "/dom", "/remote"])(
  "verbind%s has no look-behind in a regular expression",
  async (path) => {
    expect(await bundle(`export * from "verbind${path}";`, ["development"])).not.toMatch(/\(\?<[=!]/);
  },
);

test("matchLocale comes without the store and the parser", async () => {
  expect(await bundle(`export { matchLocale } from "verbind";`)).not.toMatch(/AbortController|selectordinal/);
});
