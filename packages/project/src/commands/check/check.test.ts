import { describe, expect, test } from "vitest";
import { createFiles } from "../../../../../test/support/files.ts";
import { openProject } from "../../model/read.ts";
import { readStatus } from "../../status/file.ts";
import { jobOf } from "../../status/job.ts";
import { progressOf } from "../../status/progress.ts";
import { saveTranslations } from "../../write/save.ts";
import { extract } from "../extract.ts";
import { gather, packOf } from "../pack/gather.ts";
import { workloadOf } from "../translate/workload.ts";
import { buildReport } from "./build-report.ts";
import { checkBuild, checkFiles, checkProject } from "./check.ts";
import { titleFault } from "./titles.ts";

const open = (files) => openProject({ root: createFiles(files).root });

const problemsOf = async (files, options) => (await checkProject(await open(files), options)).problems;

const brief = async (files, options) =>
  (await problemsOf(files, options)).map(({ code, locale, key }) =>
    [code, locale, key].filter(Boolean).join(" "),
  );

/** The keys that `status`, a pack and the drafts take for a locale's work. All three must agree. */
const workOf = async (files, locale) => {
  const project = await open(files);
  const [{ missing }] = progressOf(jobOf(project, await readStatus(project), [locale]));
  const { rows } = await gather(project, { locale: [locale], todo: true });
  const drafts = (await workloadOf(project, { locale: [locale] })).get(locale);
  expect([missing, drafts.length]).toEqual([rows.length, rows.length]);
  return rows.map(({ key }) => key);
};

const catalogs = (messages) =>
  Object.fromEntries(Object.entries(messages).map(([locale, texts]) => [`locales/${locale}.json`, texts]));

describe("a regional variant", () => {
  const FILES = catalogs({
    en: { a: "One", b: "Two", c: "Three" },
    "en-GB": { a: "One" },
    pt: { a: "Um" },
    "pt-BR": { b: "Dois" },
  });

  test("inherits only what its parent has", async () => {
    expect(await workOf(FILES, "pt-BR")).toEqual(["c"]);
    expect(await workOf(FILES, "en-GB")).toEqual([]);
  });

  test("is not reported beside its parent", async () => {
    expect(await brief(FILES)).toEqual(["missing-translation pt b", "missing-translation pt c"]);
    expect(await brief(FILES, { locales: ["pt-BR"] })).toEqual(["missing-translation pt-BR c"]);
  });
});

test("a ResX text that is locked as a whole is nobody's work", async () => {
  const data = (name, comment) =>
    `<data name="${name}"><value>Text</value><comment>${comment}</comment></data>`;
  const texts = [data("a", "{Locked} A brand"), data("b", "@Invariant"), data("c", '{Locked="Text"}')];
  const files = {
    "locales/App.resx": `<root>${texts.join("")}</root>`,
    "locales/App.de.resx": "<root></root>",
  };
  expect(await workOf(files, "de")).toEqual(["c"]);
  expect((await brief(files)).filter((line) => line.startsWith("missing"))).toEqual([
    "missing-translation de c",
  ]);
});

describe("a key that only a stale translation has", () => {
  const po = (date, ids, text = "x") =>
    [
      `msgid ""\nmsgstr "POT-Creation-Date: ${date} 10:00+0000\\n"\n`,
      ...ids.map((id) => `msgid "${id}"\nmsgstr "${text}"\n`),
    ].join("\n");
  const FILES = {
    "locales/de.po": po("2019-01-01", ["Open", "Old"]),
    "locales/fr.po": po("2024-01-01", ["Open", "Save"]),
  };
  const TEMPLATE = { "locales/messages.pot": po("2024-01-01", ["Open", "Save"], "") };

  test.each([
    ["a template", TEMPLATE],
    ["the source locale's file", { "locales/en.po": po("2018-01-01", ["Open", "Save"], "") }],
    ["a later translation", {}],
  ])("is nobody's work, as %s shows", async (_, more) => {
    const files = { ...FILES, ...more };
    expect([await workOf(files, "de"), await workOf(files, "fr")]).toEqual([["Save"], []]);
    expect(await brief(files)).toEqual(["extra-key de Old", "missing-translation de Save"]);
  });

  test("is still work if the source locale's file has only a few keys", async () => {
    const files = { ...FILES, "locales/en.po": po("2024-01-01", ["Colour"], "Color") };
    expect((await workOf(files, "fr")).sort()).toEqual(["Colour", "Old"]);
  });

  test("is still work if the template is one that extract has created, which may have only the new keys", async () => {
    const header = [
      "MIME-Version: 1.0",
      "Content-Type: text/plain; charset=UTF-8",
      "Content-Transfer-Encoding: 8bit",
    ];
    const files = {
      "locales/messages.pot": `msgid ""\nmsgstr ""\n${header.map((line) => `"${line}\\n"\n`).join("")}\nmsgid "New"\nmsgstr ""\n`,
      "locales/de.po": po("2024-01-01", ["Open", "New"]),
      "locales/fr.po": po("2024-01-01", ["New"]),
      "a.js": 'i18n.t("Open"); i18n.t("New")',
    };
    expect(await workOf(files, "fr")).toEqual(["Open"]);
    expect(await brief(files)).toEqual(["missing-translation fr Open"]);
  });

  test("keeps its text in a pack, and gets into a first template, if only the dates make it stale", async () => {
    const packed = async (files) =>
      (await gather(await open(files), { locale: ["de"] })).rows.map(({ key }) => key);
    expect(await packed(FILES)).toContain("Old");
    expect(await packed({ ...FILES, ...TEMPLATE })).not.toContain("Old");

    const { root, read } = createFiles({ ...FILES, "a.js": 'i18n.t("Fresh")' });
    await extract(await openProject({ root }));
    expect(read("locales/messages.pot")).toContain('msgid "Old"');
  });

  test("is an error if code uses it and the template lacks it", async () => {
    const code = { "a.js": 'i18n.t("Open"); i18n.t("Save"); i18n.t("Old")' };
    expect(await brief({ ...FILES, ...TEMPLATE, ...code })).toContain("unknown-key Old");
    expect(await brief({ ...FILES, ...code })).not.toContain("unknown-key Old");
  });
});

describe("one cause", () => {
  const translated = { a: "A", hi: "Hi {name}", gone: "Gone" };
  const FILES = catalogs({
    en: { a: "A", hi: "Hi {user}", fresh: "Fresh" },
    de: translated,
    es: translated,
    fr: translated,
    ja: {},
  });

  test("is reported once, with the locales that it reaches", async () => {
    const problems = await problemsOf(FILES, { severity: { "empty-file": "off" } });
    expect(problems.map(({ file, message }) => `${file}: ${message}`)).toEqual([
      "locales/de.json: it has {name}, and the source only {user} (also in es, fr)",
      "locales/de.json: the source locale en has no such key (also in es, fr)",
      "locales/en.json: it has no text in de, es, fr",
      'locales/ja.json: ja has no text in the channel "default", and needs 3 messages',
    ]);
  });

  test("is listed in every place on request", async () => {
    expect(await problemsOf(FILES, { all: true, severity: { "empty-file": "off" } })).toHaveLength(12);
  });

  test("leaves a build with one line for the missing translations, unless those are errors", async () => {
    const project = await open(FILES);
    const linesFor = (level) =>
      buildReport(checkFiles(project, { severity: { "missing-translation": level } }), project).filter(
        (line) => line.includes("missing"),
      );
    expect(linesFor("warning")).toEqual([
      "6 translations are missing (3 in ja, 1 in de, 1 in es, 1 in fr). Run `verbind status --list` for the keys.",
    ]);
    expect(linesFor("error")[0]).toContain('error missing-translation: "fresh"');
  });
});

test("a used key that the source lacks is one error, even if a translation has it", async () => {
  const files = {
    ...catalogs({ en: { a: "A" }, de: { a: "Ä", b: "B" }, zxx: { brand: "Acme" } }),
    "a.js": 'i18n.t("a"); i18n.t("b"); i18n.t("brand")',
  };
  expect(await problemsOf(files)).toMatchObject([
    {
      code: "unknown-key",
      severity: "error",
      key: "b",
      message: "the source locale en lacks it, although de has it",
    },
  ]);
});

describe("there is no error", () => {
  test("for an added built-in tag", async () => {
    const files = catalogs({
      en: { a: "Now", b: "Now" },
      de: { a: "<em>Jetzt</em>", b: "<link>Jetzt</link>" },
    });
    expect(await brief(files)).toEqual(["unknown-tag de b"]);
  });

  test("for an empty key", async () => {
    expect(
      await brief({ ...catalogs({ en: { a: "A" } }), "a.js": 'i18n.t("a"); i18n.t(title ?? "")' }),
    ).toEqual(["unresolved-key"]);
  });

  test.each([
    ["a.js", 'i18n.t("mail.hi", { name })', true],
    ["a.js", 'const shared = { name: "Zara" }; i18n.t("mail.hi", { ...shared })', true],
    ["a.js", "i18n.t(`mail.${kind}`, { name })", true],
    ["a.jsx", '<Trans k="mail.hi" values={{ name }} />', true],
    ["a.vue", '<template><Trans k="mail.hi" :values="{ name }" /></template>', true],
    ["a.html", `<p data-t="mail.hi" data-t-values='{"name":"Zara"}'></p>`, true],
    ["a.js", 'i18n.t("mail.hi", { name }); i18n.t("mail.hi")', false],
    ["a.js", 'i18n.t("mail.hi", { name }); i18n.t(`mail.${kind}`)', false],
    ["a.js", 'i18n.t("mail.hi", props)', false],
  ])("for an argument of a translation only if every call passes it: %s %s", async (path, code, isPassed) => {
    const files = {
      ...catalogs({ en: { "mail.hi": "Hello" }, de: { "mail.hi": "Hallo {name}" } }),
      [path]: code,
    };
    expect(await brief(files)).toEqual(isPassed ? [] : ["unknown-argument de mail.hi"]);

    // A build, a pack and a save agree with the check.
    const project = await open(files);
    expect((await checkBuild(project)).map(({ code }) => code)).toEqual(isPassed ? [] : ["unknown-argument"]);
    expect(packOf(await gather(project, {})).rows[0].texts[0].state).toBe(isPassed ? "translated" : "faulty");
    const change = {
      locale: "de",
      channel: "default",
      key: "mail.hi",
      message: "Hi {name}",
      source: "Hello",
    };
    const { outcomes } = await saveTranslations(project, [change]);
    expect(outcomes[0].result).toBe(isPassed ? "changed" : "refused");
  });
});

describe("the rule for titles", () => {
  test("applies to the English texts of the keys that the config names", async () => {
    const text = "The old man and the sea";
    const files = catalogs({
      en: { "a.title": text, "b.title": "Open Recent File", body: text },
      de: { "a.title": "Der alte Mann", "b.title": "Datei öffnen", body: "Text" },
    });
    expect(await brief(files)).toEqual([]);
    const config = { check: { titles: ["*.title"], severity: { "title-case": "warning" } } };
    expect(await brief({ ...files, "verbind.config.json": config })).toEqual(["not-title-case en a.title"]);
  });

  test.each([
    "The Old Man and the Sea",
    "Sign In with iPhone: A Guide to example.com",
    "What It Is For",
    "Don't Re-enter {name}'s <b>Password</b>",
    "{n, plural, one {# File} other {# Files}} to Delete",
  ])("takes %s", (title) => {
    expect(titleFault(title, "en-GB")).toBeUndefined();
  });

  test.each([
    ["the Old man And The Sea", '"The" for "the", "Man" for "man", "and" for "And", "the" for "The"'],
    ["Delete {n, plural, one {the File} other {# files}}", '"Files" for "files"'],
  ])("corrects %s", (title, corrections) => {
    expect(titleFault(title, "en")).toBe(`it is a title; write ${corrections}`);
  });
});
