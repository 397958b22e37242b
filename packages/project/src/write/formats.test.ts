import { describe, expect, test } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { addLocale } from "../commands/add.ts";
import { checkFiles } from "../commands/check/check.ts";
import { valuesType } from "../commands/compile/values-type.ts";
import { extract } from "../commands/extract.ts";
import { renameKey } from "../commands/rename/rename.ts";
import { resolveConfig } from "../config/load.ts";
import { splitMessage } from "../message/forms.ts";
import { sourceKeys } from "../model/keys.ts";
import { messageAt } from "../model/project.ts";
import { readStatus } from "../status/file.ts";
import { formerMessageAt, spellingsAt } from "../status/former.ts";
import { jobOf } from "../status/job.ts";
import { progressOf } from "../status/progress.ts";
import { respellTranslation } from "../status/respell.ts";
import { changeProject } from "./change.ts";
import { saveTranslations } from "./save.ts";

const setUp = async (catalogs) => {
  const files = createFiles(
    Object.fromEntries(Object.entries(catalogs).map(([path, content]) => [`locales/${path}`, content])),
  );
  const config = await resolveConfig({ root: files.root });
  const change = (work) => changeProject(config, work);
  const save = (key, message) =>
    change((project) => {
      const ref = { locale: "de", channel: project.channels[0], key };
      const source = messageAt(project, { ...ref, locale: "en" });
      return saveTranslations(project, [{ ...ref, message, source }]);
    });
  const messages = (locale) => change((project) => project.catalogOf(locale, project.channels[0]).messages);
  return { ...files, change, save, messages };
};

const catalog = (strings) => JSON.stringify({ sourceLanguage: "en", strings }, null, 2);

const STRINGSDICT = `<plist><dict><key>files</key><dict>
<key>NSStringLocalizedFormatKey</key><string>%#@items@</string>
<key>items</key><dict><key>NSStringFormatValueTypeKey</key><string>lu</string>
<key>one</key><string>%lu file</string><key>other</key><string>%lu files</string></dict>
</dict></dict></plist>`;

describe("a new locale takes the form of its source, and its key can be renamed", () => {
  test.each([
    ["en.toml", '[menu]\nopen = "Open {0:N2}"\n', "menu.open", "de.toml", '[menu]\nopen = "Auf {0:N2}"\n'],
    ["en.ini", '[menu]\nopen = "Open {0:N2}"\n', "menu.open", "de.ini", '[menu]\nopen = "Auf {0:N2}"\n'],
    [
      "en/app.ftl",
      "menu =\n  .open = Open {$user-name}\n",
      "menu.open",
      "de/app.ftl",
      "menu =\n    .open = Auf {$user-name}\n",
    ],
    ["App.strings", "open=Open {n:n2@int}\n", "open", "App.de.strings", "[Resources]\nopen=Auf {n:n2@int}\n"],
    ["App.strings", "open=Open\nis:Opna\n", "open", "App.strings", "open=Open\nis:Opna\nde:Auf\n"],
    [
      "en.xml",
      '<t lang="en">\n  <g name="menu">\n    <s key="open" max="9" value="Open"/>\n  </g>\n</t>',
      "menu.open",
      "de.xml",
      '<t lang="de">\n  <g name="menu">\n    <s key="open" max="9" value="Auf" />\n  </g>\n</t>\n',
    ],
    [
      "I18N.xml",
      "<I18N>\n <Entry>\n  <Key>Open</Key>\n </Entry>\n</I18N>",
      "Open",
      "I18N.xml",
      '<I18N>\n <Entry>\n  <Key>Open</Key>\n  <Value lang="de">Auf</Value>\n </Entry>\n</I18N>',
    ],
    [
      "Localizable.xcstrings",
      catalog({ "Open %lld": {} }),
      "Open %lld",
      "Localizable.xcstrings",
      catalog({
        "Open %lld": { localizations: { de: { stringUnit: { state: "translated", value: "Auf %lld" } } } },
      }),
    ],
  ])("%s: %#", async (path, content, key, translationPath, translated) => {
    const { change, save, read, messages } = await setUp({ [path]: content });
    expect((await change((project) => addLocale(project, "de"))).problems).toEqual([]);
    const message = (await messages("en"))[key].replace("Open", "Auf");
    await save(key, message);
    expect(read(`locales/${translationPath}`)).toBe(translated);

    await change((project) => renameKey(project, key, "file.show"));
    expect(await messages("de")).toEqual({ "file.show": message });
  });
});

test.each([
  ["en.toml", 'Old = "Old"\n'],
  ["en.ini", "Old=Old\n"],
  ["en.ftl", "Old = Old\n"],
  ["App.strings", "Old=Old\nde:Alt\n"],
  ["en.xml", "<t><Old>Old</Old></t>"],
  ["I18N.xml", '<I18N><Entry><Key>Old</Key><Value lang="de">Alt</Value></Entry></I18N>'],
  ["en.lproj/Localizable.stringsdict", STRINGSDICT],
  ["Localizable.xcstrings", catalog({ Old: { localizations: { de: { stringUnit: { value: "Alt" } } } } })],
])("extract adds and prunes keys in %s", async (path, content) => {
  const { change, write, messages } = await setUp({ [path]: content });
  write("src/app.js", 'import { createI18n } from "verbind";\nconst { t } = createI18n();\nt("Fresh");\n');
  await change((project) => extract(project, { prune: true }));
  expect(await messages("en")).toEqual({ Fresh: "Fresh" });
});

test("a plural goes to a .stringsdict, and another text to the .strings file beside it", async () => {
  const { save, read } = await setUp({
    "de.lproj/Localizable.strings": "",
    "en.lproj/Localizable.strings": '"open" = "Open";\n',
    "en.lproj/Localizable.stringsdict": STRINGSDICT,
  });
  const plural = await save("files", "{count, plural, one {{count} Datei} other {{count} Dateien}}");
  const plain = await save("open", "Auf");
  expect([...plural.outcomes, ...plain.outcomes].map(({ result, remarks }) => [result, remarks])).toEqual([
    ["changed", []],
    ["changed", []],
  ]);
  expect(read("locales/de.lproj/Localizable.strings")).toBe('"open" = "Auf";\n');
  expect(read("locales/de.lproj/Localizable.stringsdict")).toMatch(
    /<dict>\n\t<key>files<[^]*>%#@items@<[^]*>lu<[^]*\n\t\t\t<string>%lu Datei</,
  );
});

test("a key of a .stringsdict is renamed in its place", async () => {
  const { change, read } = await setUp({ "en.lproj/Localizable.stringsdict": STRINGSDICT });
  await change((project) => renameKey(project, "files", "documents"));
  expect(read("locales/en.lproj/Localizable.stringsdict")).toBe(
    STRINGSDICT.replace(">files<", ">documents<"),
  );
});

test("a translation that needs no plural keeps the source's variable, so its number keeps its name", async () => {
  const { save, messages } = await setUp({
    "de.lproj/Localizable.strings": "",
    "en.lproj/Localizable.stringsdict": STRINGSDICT,
  });
  await save("files", "Dateien: {count}");
  expect(await messages("de")).toEqual({ files: "{count, plural, other {Dateien: {count}}}" });
});

test("a string catalog's keys that are stale or marked as not to be translated are nobody's work", async () => {
  const strings = { Open: {}, Acme: { shouldTranslate: false }, Gone: { extractionState: "stale" } };
  const { change } = await setUp({ "Localizable.xcstrings": catalog(strings) });
  expect(await change((project) => sourceKeys(project, project.channels[0]))).toEqual(["Open"]);
});

describe("an argument that is formatted by its type", () => {
  test.each([
    ["en.properties", "a={0} of {1}\n", "{0} of {1}", "{0} von", "{0, auto, datetime} von"],
    [
      "en.ftl",
      "a = { $os ->\n  [mac-os] { $n }\n *[other] No\n}\n",
      "{os, select, mac_os {{n}} other {No}}",
      "{os, select, mac_os {{n}!} other {Nein}}",
      "{os, select, mac-os {{n, auto}!} other {Nein}}",
    ],
  ])("in %s is known by the spelling of version 0.1.0 too", async (path, content, former, sent, saved) => {
    const { change } = await setUp({ [path]: content });
    await change((project) => {
      const ref = { locale: "en", channel: "default", key: "a" };
      expect(formerMessageAt(project, ref)).toBe(former);
      expect(respellTranslation(sent, spellingsAt(project, { ...ref, locale: "de" }))).toBe(saved);
    });
  });

  test("takes a Date in the generated types", () => {
    expect(valuesType("{n, auto}", [], undefined)).toBe("{ n: string | number | bigint | Date | null }");
  });

  test("is shown to a translator by its name alone", () => {
    const { forms, join } = splitMessage("{n, auto} of {n, number, percent}", "", "en", "de");
    expect(forms[0].source).toBe("{n} of {n, number, percent}");
    expect(join(["nur {n}"])).toEqual({ message: "nur {n, auto}" });
  });
});

describe("a locale that is added to a file of several locales", () => {
  const entries = (...keys) => `<I18N>${keys.map((key) => `<Entry>${key}</Entry>`).join("")}</I18N>`;

  test.each([
    ["Localizable.xcstrings", catalog({ "Open %@": {}, Close: {} }), { Close: "Close" }, 1],
    ["Localizable.xcstrings", catalog({ Close: {}, "…": {} }), { "…": "…" }, 0],
    ["I18N.xml", entries('<Key>Close</Key><Value lang="de">Zu</Value>'), { Close: "Zu" }, 1],
    ["App.strings", "close=Close\nis:Loka\n", { close: "Close" }, 1],
  ])("gets no empty text in %s, but a copy of what it showed: %#", async (path, content, copy, draft) => {
    const { change, messages } = await setUp({ [path]: content });
    await change((project) => addLocale(project, "de-AT"));
    expect(await messages("de-AT")).toEqual(copy);
    const job = await change(async (project) => jobOf(project, await readStatus(project), ["de-AT"]));
    expect(progressOf(job)).toMatchObject([{ draft }]);
  });
});

describe("in a string catalog, a translation", () => {
  const unit = (value) => ({ stringUnit: { state: "translated", value } });
  const plural = (one, other) => ({ variations: { plural: { one: unit(one), other: unit(other) } } });
  const codesOf = async (key, en, de) => {
    const { change } = await setUp({ "App.xcstrings": catalog({ [key]: { localizations: { en, de } } }) });
    return change((project) => checkFiles(project).map(({ code }) => code));
  };

  test.each([
    ["is a plural where the source is none", "posts", unit("%lld posts"), plural("%lld Post", "%lld Posts")],
    ["is none where the source is one", "posts", plural("%lld post", "%lld posts"), unit("Posts: %lld")],
    ["counts a second value", "a", unit("%@: %lld posts"), plural("%@: %lld Post", "%@: %lld Posts")],
    ["is a plural on a number that only the key has", "liked %lld", unit("liked"), plural("mag", "mögen")],
    ["shows a value that only the key has", "hello %@", unit("Hello"), unit("Hallo %@")],
  ])("has no fault if it %s", async (_, key, en, de) => {
    expect(await codesOf(key, en, de)).toEqual([]);
  });

  test.each([
    ["liked", unit("liked"), plural("mag", "mögen")],
    ["hello %@", unit("Hello %@"), unit("Hallo %@ %@")],
    ["posts", plural("%lld post", "%lld posts"), unit("%lld Posts von %@")],
  ])("of %s cannot use a value that no call passes", async (key, en, de) => {
    expect(await codesOf(key, en, de)).toEqual(["unknown-argument"]);
  });

  const POSTS = "{count, plural, one {{count} Post} other {{count} Posts}}";
  test.each([
    ["posts", unit("%lld posts"), POSTS, plural("%lld Post", "%lld Posts")],
    ["posts %d", unit("Posts"), POSTS, plural("%d Post", "%d Posts")],
    ["posts %@ %lld", unit("Posts"), POSTS, plural("%2$lld Post", "%2$lld Posts")],
    ["posts %lld", unit("Posts"), "{0} Posts", unit("%lld Posts")],
    ["posts", plural("%lld post", "%lld posts"), "Posts: {0}", unit("Posts: %lld")],
    ["posts", unit("%lld posts by %@"), "{count} Posts von {1}", unit("%lld Posts von %@")],
  ])("of %s is saved with the position and type that the calls pass: %#", async (key, en, message, de) => {
    const { save, read } = await setUp({
      "App.xcstrings": catalog({ [key]: { localizations: { en, de: unit("Alt") } } }),
    });
    expect((await save(key, message)).outcomes).toMatchObject([{ result: "changed" }]);
    expect(JSON.parse(read("locales/App.xcstrings")).strings[key].localizations.de).toEqual(de);
  });

  test("that is a plural on the second number stays one on that number", async () => {
    const pages = { argNum: 2, formatSpecifier: "lld", ...plural("%arg Seite", "%arg Seiten") };
    const de = { ...unit("%lld von %#@pages@"), substitutions: { pages } };
    const strings = { a: { localizations: { en: unit("%lld of %lld pages"), de } } };
    const { save, read, messages } = await setUp({ "App.xcstrings": catalog(strings) });
    const { outcomes } = await save("a", (await messages("de")).a.replace("Seiten", "Blätter"));
    expect(outcomes).toMatchObject([{ result: "changed", remarks: [] }]);
    expect(read("locales/App.xcstrings")).toBe(catalog(strings).replace("Seiten", "Blätter"));
  });
});
